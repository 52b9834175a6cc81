/* Cartridge copies of disk games, by Whirlwind Manu and others. They put ROM and RAM wherever the
 * game had the Disk System's RAM. Banks are 8 KiB unless said.
 *
 * Source: the NESdev Wiki's page for each mapper number. */
#include "boards/irq_timer.h"

enum { BANK, MIRRORING, EXTRA };

/* 42 (mask $E003): $8000 CHR; $E000 the bank at $6000; $E001 [H...]; $E002 [E.] enables a 15-bit
 * counter, whose top two bits together raise the IRQ. */
static void map_42(dc_board *b)
{
    dc_map_prg(b, 0x6000, 8, dc_register(b, BANK) & 15);
    dc_map_chr(b, 0x0000, 8, dc_register(b, EXTRA) & 15);
    dc_mirror_horizontal_if(b, dc_bit(dc_register(b, MIRRORING), 3));
}

static void write_42(dc_board *b, uint16_t addr, uint8_t value)
{
    switch (addr & 0xE003) {
    case 0x8000: dc_set_register(b, EXTRA, value); break;
    case 0xE000: dc_set_register(b, BANK, value); break;
    case 0xE001: dc_set_register(b, MIRRORING, value); break;
    case 0xE002: dc_timer_enable(b, value & 2, 0x6000, 0x8000); break;
    default: break;
    }
}

const dc_board_type dc_board_conversion_42 = {
    .mappers = DC_MAPPERS({42, "Mario Baby, Ai Senshi Nicol", "referee, unit tests"}),
    DC_CYCLE_TIMER(0x8000, 0xFFFF, write_42),
    .configure = dc_without_work_ram,
    .map_banks = map_42,
};

/* 55: NROM with 2 KiB more of ROM at $6000, and 2 KiB of RAM at $7000. */
static void configure_malee(dc_board_needs *needs)
{
    dc_assume_work_ram(needs, 2);
}

static void map_malee(dc_board *b)
{
    dc_map_prg(b, 0x6000, 2, 16);
    dc_map_prg(b, 0x6800, 2, 16);
    dc_map_prg(b, 0x8000, 32, 0);
}

const dc_board_type dc_board_malee = {
    .mappers = DC_MAPPERS({55, "MARIO1-MALEE2", "unit tests"}),
    .configure = configure_malee,
    .map_banks = map_malee,
};

/* Shows 8 KiB `bank` of RAM at $B800-$D7FF. */
static void map_ram_at_b800(dc_board *b, int bank)
{
    dc_map_cpu(b, 0xB800, 8 * DC_KIB, b->prg_ram, bank);
}

/* 103: $8000 is the bank at $6000; $E000 [H...]; $F000 [R ....] reads ROM in place of the RAM at
 * $6000 and $B800, which still takes writes. */
static void configure_103(dc_board_needs *needs)
{
    dc_assume_work_ram(needs, 16);
}

static void map_103(dc_board *b)
{
    if (dc_bit(dc_register(b, EXTRA), 4)) {
        dc_map_prg(b, 0x6000, 8, dc_register(b, BANK) & 15);
        dc_map_prg(b, 0x8000, 32, -1);
    } else {
        dc_map_wram(b, 0, true, true);
        map_ram_at_b800(b, 1);
    }
    dc_mirror_horizontal_if(b, dc_bit(dc_register(b, MIRRORING), 3));
}

static void write_103(dc_board *b, uint16_t addr, uint8_t value)
{
    bool ram = addr < 0x8000 || (addr >= 0xB800 && addr < 0xD800);
    size_t offset = addr < 0x8000 ? addr - 0x6000U : addr - 0xB800U + 8 * DC_KIB;
    if (ram && b->prg_ram.size)
        b->prg_ram.data[offset % b->prg_ram.size] = value;
    else if (addr >> 12 == 0x8)
        dc_set_register(b, BANK, value);
    else if (addr >= 0xE000)
        dc_set_register(b, addr < 0xF000 ? MIRRORING : EXTRA, value);
}

const dc_board_type dc_board_conversion_103 = {
    .mappers = DC_MAPPERS({103, "Doki Doki Panic copy", "referee, unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_103),
    .configure = configure_103,
    .map_banks = map_103,
};

/* 108: one latch for the bank at $6000 and for CHR. It starts at $F000 on submapper 1 and $E000 on
 * 2; submapper 4 switches only CHR. */
static int submapper_108(const dc_board *b)
{
    if (b->submapper)
        return b->submapper;
    if (b->chr_rom.size)
        return b->chr_rom.size > 16 * DC_KIB ? 2 : 4;
    return b->cartridge->header_vertical ? 3 : 1;
}

static void map_108(dc_board *b)
{
    dc_map_prg(b, 0x6000, 8, submapper_108(b) == 4 ? -1 : dc_latched_data(b));
    dc_map_chr(b, 0x0000, 8, dc_latched_data(b));
}

static void write_108(dc_board *b, uint16_t addr, uint8_t value)
{
    int submapper = submapper_108(b);
    if (submapper > 2 || addr >= (submapper == 1 ? 0xF000 : 0xE000))
        dc_latch_write(b, addr, value);
}

const dc_board_type dc_board_conversion_108 = {
    .mappers = DC_MAPPERS({108, "Whirlwind Manu DH-08, LE05, LH28, LH54", "unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, write_108),
    .configure = dc_without_work_ram,
    .map_banks = map_108,
};

/* 120: $41FF is the bank at $6000. */
static void map_lh15(dc_board *b)
{
    dc_map_prg(b, 0x6000, 8, dc_latched_data(b) & 7);
    dc_map_prg(b, 0x8000, 32, 2);
}

const dc_board_type dc_board_lh15 = {
    .mappers = DC_MAPPERS({120, "Whirlwind Manu LH15", "unit tests"}),
    DC_LATCH(0x4100, 0x5FFF, dc_latch_write_if_a8),
    .configure = dc_without_work_ram,
    .map_banks = map_lh15,
};

/* 125: $6000 is the bank there; RAM is at $C000. The wiki only supposes copies of the register up
 * to $7FFF. Other emulators have none, and a disk game may well still write to what was its RAM. */
static void map_lh32(dc_board *b)
{
    dc_map_prg(b, 0x6000, 8, dc_latched_data(b) & 15);
    dc_map_cpu(b, 0xC000, 8 * DC_KIB, b->prg_ram, 0);
}

const dc_board_type dc_board_lh32 = {
    .mappers = DC_MAPPERS({125, "Whirlwind Manu LH32", "referee, unit tests"}),
    DC_LATCH(0x6000, 0x6000, dc_latch_write),
    .map_banks = map_lh32,
};

/* 309: $8000 is the bank there; $E000 is [H...]. */
static void map_lh51(dc_board *b)
{
    dc_map_prg(b, 0x8000, 8, dc_register(b, BANK) & 15);
    dc_mirror_horizontal_if(b, dc_bit(dc_register(b, MIRRORING), 3));
}

static void write_lh51(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0xA000 || addr >= 0xE000)
        dc_set_register(b, addr < 0xA000 ? BANK : MIRRORING, value);
}

const dc_board_type dc_board_lh51 = {
    .mappers = DC_MAPPERS({309, "Whirlwind Manu LH51", "referee, unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_lh51),
    .map_banks = map_lh51,
};

/* 415: [H PPPP], the bank at $6000. */
static void map_0353(dc_board *b)
{
    dc_map_prg(b, 0x6000, 8, dc_latched_data(b) & 15);
    dc_mirror_horizontal_if(b, dc_bit(dc_latched_data(b), 4));
}

const dc_board_type dc_board_conversion_0353 = {
    .mappers = DC_MAPPERS({415, "0353 (Lucky Rabbit)", "unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write),
    .configure = dc_without_work_ram,
    .map_banks = map_0353,
};

/* 535: $E000 is [E.], restarting the timer; $F000 is the bank at $6000. */
static void map_lh53(dc_board *b)
{
    dc_map_prg(b, 0x6000, 8, dc_register(b, BANK));
    map_ram_at_b800(b, 0);
}

static void write_lh53(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >= 0xF000)
        dc_set_register(b, BANK, value);
    else if (value & 2)
        dc_timer_restart(b, 7560);
    else
        dc_timer_disable(b);
}

const dc_board_type dc_board_lh53 = {
    .mappers = DC_MAPPERS({535, "Whirlwind Manu LH53", "unit tests"}),
    DC_CYCLE_TIMER(0xE000, 0xFFFF, write_lh53),
    .map_banks = map_lh53,
};

/* 538: $C000-$DFFF picks the banks at $6000 and $8000 together. */
static void map_538(dc_board *b)
{
    int bank = dc_latched_data(b) & 15;
    dc_map_prg(b, 0x6000, 8, bank | 1);
    dc_map_prg(b, 0x8000, 8, (bank & 9) == 1 ? 10 : bank & ~1);
}

const dc_board_type dc_board_conversion_538 = {
    .mappers = DC_MAPPERS({538, "60-1064-16L (Super Soccer Champion)", "unit tests"}),
    DC_LATCH(0xC000, 0xDFFF, dc_latch_write),
    .configure = dc_without_work_ram,
    .map_banks = map_538,
};

/* 548: $4800 latches A~[A. BC..], C also stopping the counter; $5000 makes ABC XOR 5 the 16 KiB
 * bank at $8000. The IRQ is raised while bits 0, 2 and 5 of the counter's 640s are all set. */
enum { CTC15_STEP = 640, CTC15_STEPS = 64, CTC15_PATTERN = 37 };

static void map_ctc15(dc_board *b)
{
    dc_map_prg_halves(b, dc_register(b, BANK), 3);
}

static void power_on_ctc15(dc_board *b)
{
    dc_set_register(b, EXTRA, 7);
    dc_set_register(b, BANK, 7);
}

static void write_ctc15(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)value;
    if (addr >= 0x5000) {
        dc_set_register(b, BANK, dc_register(b, EXTRA) ^ 5U);
    } else {
        dc_set_register(b, EXTRA, (addr >> 3 & 4) | (addr >> 2 & 3));
        dc_timer_enable(b, !(addr & 4), 0, CTC15_STEP * CTC15_STEPS);
    }
}

static void run_ctc15(dc_board *b, uint32_t cycles)
{
    const dc_irq_timer *timer = b->regs;
    dc_timer_run(b, cycles);
    b->irq = b->irq && (timer->count / CTC15_STEP & CTC15_PATTERN) == CTC15_PATTERN;
}

static uint32_t ctc15_until_step(const dc_board *b)
{
    const dc_irq_timer *timer = b->regs;
    return timer->enabled ? CTC15_STEP - timer->count % CTC15_STEP : DC_NEVER;
}

const dc_board_type dc_board_ctc15 = {
    .mappers = DC_MAPPERS({548, "Co Tung CTC-15", "unit tests"}),
    DC_TIMER_REGISTERS(0x4800, 0x57FF, write_ctc15),
    .power_on = power_on_ctc15,
    .run = run_ctc15,
    .cycles_to_irq = ctc15_until_step,
    .map_banks = map_ctc15,
};
