/* Cartridge copies of the disk game Super Mario Bros. 2, and multicarts that hold one. Each has a
 * counter chip in place of the Disk System's timer. Banks are 8 KiB unless said.
 *
 * Source: the NESdev Wiki's page for each mapper number. */
#include "boards/irq_timer.h"

enum { BANK, OUTER, EXTRA };
enum { DELAY = 4096 };

/* $6000, $8000, $A000, $C000 and $E000. */
static void map_five(dc_board *b, const int banks[5])
{
    for (unsigned slot = 0; slot < 5; slot++)
        dc_map_prg(b, 0x6000 + slot * 0x2000, 8, banks[slot]);
}

/* ---- 40: $8000 stops the timer and $A000 starts it; $E000 is the bank at $C000. On submapper 1,
 * $C000 latches A~[PPW NCCH], where N selects an NROM game in the second 64 KiB. ---- */

static void map_2722(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER);
    map_five(b, (const int[]){6, 4, 5, dc_register(b, BANK) & 7, 7});
    if (b->submapper != 1)
        return;
    if (dc_bit(outer, 3))
        dc_map_as_nrom(b, 4 | dc_bits(outer, 6, 5), dc_bit(outer, 4));
    dc_map_chr(b, 0x0000, 8, dc_bits(outer, 2, 1));
    dc_mirror_horizontal_if(b, outer & 1);
}

static void write_2722(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0xC000)
        dc_timer_enable(b, addr >= 0xA000, DELAY, 2 * DELAY);
    else if (addr < 0xE000)
        dc_set_register(b, OUTER, addr);
    else
        dc_set_register(b, BANK, value);
}

static void return_to_menu(dc_board *b)
{
    dc_set_register(b, OUTER, 0);
}

const dc_board_type dc_board_ntdec2722 = {
    .mappers = DC_MAPPERS({40, "NTDEC 2722, 2752", "referee, unit tests, test ROMs"}),
    DC_CYCLE_TIMER(0x8000, 0xFFFF, write_2722),
    .configure = dc_without_work_ram,
    .reset = return_to_menu,
    .map_banks = map_2722,
};

/* ---- 50: $4020 (mask $4120) is the bank at $C000, its three low bits rotated; $4120 enables the
 * timer. ---- */

static int n32_bank(const dc_board *b)
{
    uint8_t value = dc_register(b, BANK);
    return (value & 8) | dc_bit(value, 0) << 2 | dc_bits(value, 2, 1);
}

static void map_n32(dc_board *b)
{
    map_five(b, (const int[]){15, 8, 9, n32_bank(b), 11});
}

static void write_n32(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xE120) == 0x4020)
        dc_set_register(b, BANK, value);
    else if ((addr & 0xE120) == 0x4120)
        dc_timer_enable(b, value & 1, DELAY, DC_TIMER_HOLDS);
}

const dc_board_type dc_board_n32 = {
    .mappers = DC_MAPPERS({50, "N-32 (761214)", "referee, unit tests"}),
    DC_CYCLE_TIMER(0x4020, 0x5FFF, write_n32),
    .configure = dc_without_work_ram,
    .map_banks = map_n32,
};

/* ---- 416: that game in a multicart. $8000 is [PMp. NCH.]: N selects a game in the second 64 KiB,
 * which is 32 KiB wide with P, else 16 with M, else 8. ---- */

static void map_416(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER);
    int bank = 4 | dc_bit(outer, 7) << 1 | dc_bit(outer, 5), first = bank << 1;
    if (!dc_bit(outer, 3))
        map_five(b, (const int[]){7, 0, 1, n32_bank(b), 3});
    else if (outer & 0xC0)
        dc_map_as_nrom(b, bank, dc_bit(outer, 7));
    else
        map_five(b, (const int[]){7, first, first, first, first});
    dc_map_prg(b, 0x6000, 8, 7);
    dc_map_chr(b, 0x0000, 8, dc_bits(outer, 2, 1));
    dc_mirror_horizontal_if(b, dc_bit(outer, 2));
}

static void write_416(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >= 0x8000)
        dc_set_register(b, OUTER, value);
    else
        write_n32(b, addr, value);
}

const dc_board_type dc_board_multicart_416 = {
    .mappers = DC_MAPPERS({416, "4-in-1 with N-32", "unit tests"}),
    DC_CYCLE_TIMER(0x4020, 0xFFFF, write_416),
    .configure = dc_without_work_ram,
    .reset = return_to_menu,
    .map_banks = map_416,
};

/* ---- 43, 357 and 368: $4022 picks the bank at $C000 from a table; $4122 enables the timer. ----
 */

static void write_yung08(dc_board *b, uint16_t addr, uint8_t value)
{
    unsigned decoded = addr & 0xF1FF;
    if (decoded == 0x4022)
        dc_set_register(b, BANK, value & 7);
    if (decoded == 0x4122 || (decoded == 0x8122 && b->mapper == 43)) {
        dc_set_register(b, EXTRA, value);
        dc_timer_enable(b, value & 1, DELAY, DC_TIMER_HOLDS);
    }
}

static void map_tony(dc_board *b)
{
    static const uint8_t banks[] = {4, 3, 4, 4, 4, 7, 5, 6};
    dc_map_prg(b, 0x5000, 4, 16);
    map_five(b, (const int[]){2, 1, 0, banks[dc_register(b, BANK) & 7], 9});
}

const dc_board_type dc_board_tony = {
    .mappers = DC_MAPPERS({43, "TONY-I, YS-612", "unit tests"}),
    DC_CYCLE_TIMER(0x4022, 0x8FFF, write_yung08),
    .configure = dc_without_work_ram,
    .map_banks = map_tony,
};

static int yung08_bank(const dc_board *b)
{
    return dc_register(b, BANK) & 1 ? 3 : 4 + dc_bits(dc_register(b, BANK), 2, 1);
}

static void map_yung08(dc_board *b)
{
    map_five(b, (const int[]){2, 1, 0, yung08_bank(b), 8});
}

/* The game checks that $4122 reads back. */
static uint8_t read_yung08(dc_board *b, uint16_t addr, uint8_t value)
{
    return (addr & 0xF1FF) == 0x4122 ? 0x8A | (dc_register(b, EXTRA) & 0x35) : value;
}

const dc_board_type dc_board_yung08 = {
    .mappers = DC_MAPPERS({368, "YUNG-08", "unit tests"}),
    DC_CYCLE_TIMER(0x4022, 0x4FFF, write_yung08),
    .configure = dc_without_work_ram,
    .cpu_read = read_yung08,
    .map_banks = map_yung08,
};

/* Two DIP switches pick this game or one of three for UNROM. $4120 switches $6000 and $E000. */
enum { UNROM_BANK = EXTRA + 1 };

static void map_357(dc_board *b)
{
    int game = b->config->dip_switches & 3, lower = (dc_register(b, OUTER) & 1) << 1;
    if (game) {
        dc_map_as_unrom(b, game << 3 | (dc_register(b, UNROM_BANK) & 7));
    } else {
        dc_map_prg(b, 0x5000, 4, 16);
        map_five(b, (const int[]){2 - lower, 1, 0, yung08_bank(b), 10 - lower});
    }
    dc_mirror_horizontal_if(b, game == 3);
}

static void write_357(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >= 0x8000)
        dc_set_register(b, UNROM_BANK, value);
    else if ((addr & 0xF1FF) == 0x4120)
        dc_set_register(b, OUTER, value);
    else
        write_yung08(b, addr, value);
}

const dc_board_type dc_board_multicart_357 = {
    .mappers = DC_MAPPERS({357, "Bit Corp. 4602 4-in-1", "unit tests"}),
    DC_CYCLE_TIMER(0x4022, 0xFFFF, write_357),
    .configure = dc_without_work_ram,
    .map_banks = map_357,
};

/* ---- 304: $4027 picks bank 4 or 5 for $6000; $4068 enables the timer. ---- */

static void map_09034a(dc_board *b)
{
    map_five(b, (const int[]){4 | (dc_register(b, BANK) & 1), 0, 1, 2, 3});
}

static void write_09034a(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr == 0x4027)
        dc_set_register(b, BANK, value);
    else if (addr == 0x4068)
        dc_timer_enable(b, value & 1, 5750, DC_TIMER_HOLDS);
}

static uint8_t read_09034a(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)b;
    return addr >= 0x4042 && addr <= 0x4055 ? 0xFF : value;
}

const dc_board_type dc_board_whirlwind_09034a = {
    .mappers = DC_MAPPERS({304, "Whirlwind Manu 09-034A", "unit tests"}),
    DC_CYCLE_TIMER(0x4027, 0x4068, write_09034a),
    .configure = dc_without_work_ram,
    .cpu_read = read_09034a,
    .map_banks = map_09034a,
};
