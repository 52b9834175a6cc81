/* Kaiser's cartridge copies of disk games. Banks are 8 KiB unless said.
 *
 * Source: the NESdev Wiki's page for each mapper number. */
#include "boards/irq_timer.h"

/* Four 2 KiB banks at `addr`, from the registers at `first` and up. */
static void map_quarters(dc_board *b, unsigned addr, unsigned first)
{
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_prg(b, addr + slot * 0x800, 2, dc_register(b, first + slot));
}

/* 302: $8000-$9FFF is [V]. $B000-$E003 are nibbles of eight 2 KiB banks, from $8000 and then from
 * $6000. */
enum { KS7057_MIRRORING = 8 };

static void map_ks7057(dc_board *b)
{
    map_quarters(b, 0x8000, 0);
    map_quarters(b, 0x6000, 4);
    dc_mirror_horizontal_if(b, !(dc_register(b, KS7057_MIRRORING) & 1));
}

static void write_ks7057(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0xA000) {
        dc_set_register(b, KS7057_MIRRORING, value);
    } else if (addr >= 0xB000) {
        unsigned index = (addr - 0xB000U) >> 12 << 1 | (addr >> 1 & 1), shift = (addr & 1) * 4;
        int bank = dc_merge_bits(dc_register(b, index), value << shift, 0xF << shift);
        dc_set_register(b, index, (unsigned)bank);
    }
}

const dc_board_type dc_board_ks7057 = {
    .mappers = DC_MAPPERS({302, "Kaiser KS7057", "referee, unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xEFFF, write_ks7057),
    .configure = dc_without_work_ram,
    .map_banks = map_ks7057,
};

/* 303: $4A00 latches A~[P.. PP..], and $5100 makes that the 16 KiB at $8000. $4020, $4021, $4025
 * and $4030 are the Disk System's; with no $4022, the timer is taken to start at $4021. */
enum { KS7017_BANK, KS7017_NEXT_BANK, KS7017_TIMER_LOW, KS7017_CONTROL };

static void map_ks7017(dc_board *b)
{
    dc_map_prg_halves(b, dc_register(b, KS7017_BANK), 2);
    dc_mirror_horizontal_if(b, dc_bit(dc_register(b, KS7017_CONTROL), 3));
}

static void write_ks7017(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >> 8 == 0x4A)
        dc_set_register(b, KS7017_NEXT_BANK, (addr >> 4 & 4) | (addr >> 2 & 3));
    else if (addr >> 8 == 0x51)
        dc_set_register(b, KS7017_BANK, dc_register(b, KS7017_NEXT_BANK));
    else if (addr == 0x4020)
        dc_set_register(b, KS7017_TIMER_LOW, value);
    else if (addr == 0x4021)
        dc_timer_restart(b, value * 256U + dc_register(b, KS7017_TIMER_LOW) + 1);
    else if (addr == 0x4025)
        dc_set_register(b, KS7017_CONTROL, value);
}

static uint8_t read_ks7017(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr != 0x4030)
        return value;
    bool raised = b->irq;
    if (raised)
        dc_timer_disable(b);
    return (uint8_t)dc_merge_bits(value, raised, 1);
}

const dc_board_type dc_board_ks7017 = {
    .mappers = DC_MAPPERS({303, "Kaiser KS7017", "unit tests"}),
    DC_CYCLE_TIMER(0x4020, 0x51FF, write_ks7017),
    .cpu_read = read_ks7017,
    .map_banks = map_ks7017,
};

/* 305: A12-A11 pick which 2 KiB of $6000-$7FFF a write switches. The first 32 KiB are fixed above,
 * in reverse order. */
static void map_ks7031(dc_board *b)
{
    map_quarters(b, 0x6000, 0);
    for (unsigned slot = 0; slot < 16; slot++)
        dc_map_prg(b, 0x8000 + slot * 0x800, 2, 15 - (int)slot);
}

static void write_ks7031(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr >> 11 & 3, value);
}

const dc_board_type dc_board_ks7031 = {
    .mappers = DC_MAPPERS({305, "Kaiser KS7031", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_ks7031),
    .configure = dc_without_work_ram,
    .map_banks = map_ks7031,
};

/* 306: $D903 (as a mask too) latches A~[Mpp PP..], the bank at $6000; without M, pp is 2. */
static void map_ks7016(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    dc_map_prg(b, 0x6000, 8, dc_bit(a, 6) ? DC_MIN(dc_bits(a, 5, 2), 11) : 8 | dc_bits(a, 3, 2));
}

static void write_ks7016(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xD903) == 0xD903)
        dc_latch_write(b, addr, value);
}

const dc_board_type dc_board_ks7016 = {
    .mappers = DC_MAPPERS({306, "Kaiser KS7016", "unit tests"}),
    DC_LATCH(0xD903, 0xFFFF, write_ks7016),
    .configure = dc_without_work_ram,
    .map_banks = map_ks7016,
};

/* 346: $E0A0 picks the first 32 KiB, and $EE36 the second, where it starts. */
static void map_ks7012(dc_board *b)
{
    dc_map_prg(b, 0x8000, 32, dc_latched_addr(b) != 0xE0A0);
}

static void write_ks7012(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr == 0xE0A0 || addr == 0xEE36)
        dc_latch_write(b, addr, value);
}

const dc_board_type dc_board_ks7012 = {
    .mappers = DC_MAPPERS({346, "Kaiser KS7012", "unit tests"}),
    DC_LATCH(0xE0A0, 0xEE36, write_ks7012),
    .map_banks = map_ks7012,
};

/* 554: reads of a few addresses latch A~[BB BB..], for $6000 and for CHR. */
static void map_ks7010(dc_board *b)
{
    int bank = dc_bits(dc_latched_addr(b), 5, 2);
    dc_map_prg(b, 0x6000, 8, bank);
    dc_map_prg_halves(b, 5, 3);
    dc_map_chr(b, 0x0000, 8, bank);
    dc_hook_reads(b, 0xCAB6, 0xCAD7, true);
    dc_hook_reads(b, 0xEBE2, 0xEE33, true);
    dc_hook_reads(b, 0xFFFC, 0xFFFD, true);
}

static uint8_t read_ks7010(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr >= 0xCAB6 && addr <= 0xCAD6) || addr == 0xEBE2 || addr == 0xEE32 || addr == 0xFFFC)
        dc_latch_write(b, addr, value);
    return value;
}

const dc_board_type dc_board_ks7010 = {
    .mappers = DC_MAPPERS({554, "Kaiser KS7010", "unit tests"}),
    .regs_size = sizeof(dc_latch),
    .fields = dc_latch_fields,
    .configure = dc_without_work_ram,
    .cpu_read = read_ks7010,
    .map_banks = map_ks7010,
};
