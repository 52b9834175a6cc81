/* Sachen's two chips of eight three-bit registers: the 8259, and one marked "74LS374N".
 *
 *   $4100 (mask $C101)  selects a register; $4101 writes it, and on the 74LS374N reads it
 *   R0-R3  8259: CHR banks          R4, R6  more CHR bits, as each board wires them
 *   R5     32 KiB of PRG            R7      [MMS] mirroring; the 8259's simple mode
 *
 * Source: NESdev Wiki, "Sachen 8259" and "INES Mapper" 137, 150 and 243. */
#include "boards/latch.h"

enum { OUTER_CHR = 4, PRG, EXTRA_CHR, MODE, SELECT };

/* For dc_mirror_by_bits. */
enum { FIRST = 0x0, SECOND = 0xF, VERTICAL = 0xA, HORIZONTAL = 0xC, ALL_BUT_0 = 0xE, ONLY_3 = 0x8 };

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr & 0x100)
        dc_set_register(b, addr & 1 ? dc_register(b, SELECT) & 7 : SELECT, value & 7);
}

/* In the simple mode, R0 serves every CHR slot and the mirroring is that of MM = 0. */
static int inner_chr(const dc_board *b, unsigned slot)
{
    return dc_register(b, dc_register(b, MODE) & 1 ? 0 : slot);
}

static int mirroring_8259(const dc_board *b)
{
    return dc_register(b, MODE) & 1 ? 0 : dc_bits(dc_register(b, MODE), 2, 1);
}

/* The A and C boards pass one or two more PPU lines to a larger ROM. */
static void map_8259(dc_board *b)
{
    static const uint8_t layouts[] = {VERTICAL, HORIZONTAL, ALL_BUT_0, FIRST};
    unsigned shift = b->mapper == 138 ? 0 : 1U + (b->mapper == 139);
    dc_map_prg(b, 0x8000, 32, dc_register(b, PRG));
    for (unsigned slot = 0; slot < 4 && b->chr_rom.size; slot++) {
        int bank = dc_register(b, OUTER_CHR) << 3 | inner_chr(b, slot);
        dc_map_chr(b, slot * 0x800, 2, dc_merge_bits(bank << shift, (int)slot, (1 << shift) - 1));
    }
    dc_mirror_by_bits(b, layouts[mirroring_8259(b)]);
}

const dc_board_type dc_board_sachen8259 = {
    .mappers = DC_MAPPERS({135, "Sachen 8259A (old number)", "unit tests"},
                          {138, "Sachen 8259B", "referee, unit tests"},
                          {139, "Sachen 8259C", "referee, unit tests"},
                          {141, "Sachen 8259A", "referee, unit tests"}),
    DC_REGISTER_FILE(0x4100, 0x7FFF, cpu_write),
    .configure = dc_without_work_ram,
    .map_banks = map_8259,
};

static void map_8259d(dc_board *b)
{
    static const uint8_t layouts[] = {HORIZONTAL, VERTICAL, ALL_BUT_0, FIRST};
    dc_map_prg(b, 0x8000, 32, dc_register(b, PRG));
    for (unsigned slot = 0; slot < 4; slot++) {
        int a14 = dc_bit(dc_register(b, OUTER_CHR) * 2U, slot);
        int a13 = slot == 3 && dc_register(b, EXTRA_CHR) & 1;
        dc_map_chr(b, slot * 0x400, 1, a14 << 4 | a13 << 3 | inner_chr(b, slot));
    }
    dc_map_chr(b, 0x1000, 4, -1);
    dc_mirror_by_bits(b, layouts[mirroring_8259(b)]);
}

const dc_board_type dc_board_sachen8259d = {
    .mappers = DC_MAPPERS({137, "Sachen 8259D", "unit tests"}),
    DC_REGISTER_FILE(0x4100, 0x7FFF, cpu_write),
    .configure = dc_without_work_ram,
    .map_banks = map_8259d,
};

static void map_74ls374n(dc_board *b)
{
    static const uint8_t layouts[] = {ONLY_3, HORIZONTAL, VERTICAL, SECOND};
    int r2 = dc_register(b, 2) & 1, r4 = dc_register(b, OUTER_CHR) & 1;
    int r6 = dc_register(b, EXTRA_CHR) & 3;
    /* On 150, R2 serves only a misordered dump of 243's game. */
    int chr = b->mapper == 243 ? r6 << 2 | r4 << 1 | r2 : r2 << 3 | r4 << 2 | r6;
    dc_map_as_gnrom(b, dc_register(b, PRG) & 3, chr);
    dc_mirror_by_bits(b, layouts[dc_bits(dc_register(b, MODE), 2, 1)]);
}

/* Mapper 150's solder pad ties the chip's D2 high in place of the CPU's. */
static uint8_t tied_lines(const dc_board *b)
{
    return b->mapper == 150 && b->config->dip_switches & 1 ? 4 : 0;
}

static void write_74ls374n(dc_board *b, uint16_t addr, uint8_t value)
{
    cpu_write(b, addr, value | tied_lines(b));
}

static uint8_t read_74ls374n(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xC101) != 0x4101)
        return value;
    uint8_t selected = dc_register(b, dc_register(b, SELECT) & 7);
    return (uint8_t)dc_merge_bits(value, selected, 7 & ~tied_lines(b));
}

const dc_board_type dc_board_sachen74ls374n = {
    .mappers = DC_MAPPERS({150, "Sachen SA-015", "referee, unit tests"},
                          {243, "Sachen SA-020A", "referee, unit tests"}),
    DC_REGISTER_FILE(0x4100, 0x7FFF, write_74ls374n),
    .configure = dc_without_work_ram,
    .cpu_read = read_74ls374n,
    .map_banks = map_74ls374n,
};
