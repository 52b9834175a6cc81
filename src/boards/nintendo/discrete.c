/* Nintendo's boards of one data latch at $8000-$FFFF. Where larger homebrew boards extend a bank
 * number, the extra bits are decoded; they wrap away on a small ROM.
 *
 * Mappers 2, 3 and 7 have bus conflicts only as submapper 2. Nintendo's boards mostly had them, but
 * their games avoid them, while hacks and unlicensed games with the same numbers need them absent.
 *
 * Source: NESdev Wiki, "UxROM", "CNROM", "AxROM", "CPROM", "GxROM", "INES Mapper 094" and
 * "INES Mapper 180". */
#include "boards/latch.h"

/* 2: [PPPP PPPP], 16 KiB at $8000 below the last bank. */
static void map_uxrom(dc_board *b)
{
    dc_map_prg(b, 0x8000, 16, dc_latched_data(b));
}

const dc_board_type dc_board_uxrom = {
    .mappers = DC_MAPPERS({2, "UxROM", "referee, unit tests, test ROMs"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_by_submapper),
    .map_banks = map_uxrom,
};

/* 94: [...P PP..] */
static void map_un1rom(dc_board *b)
{
    dc_map_prg(b, 0x8000, 16, dc_bits(dc_latched_data(b), 4, 2));
}

const dc_board_type dc_board_un1rom = {
    .mappers = DC_MAPPERS({94, "UN1ROM", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .map_banks = map_un1rom,
};

/* 180: UNROM with AND gates, which fix the first bank and switch $C000. */
static void map_unrom_and(dc_board *b)
{
    dc_map_prg_halves(b, 0, dc_latched_data(b));
}

const dc_board_type dc_board_unrom_and = {
    .mappers = DC_MAPPERS({180, "UNROM (Crazy Climber)", "referee, unit tests, test ROMs"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .map_banks = map_unrom_and,
};

/* 3: [CCCC CCCC] */
static void map_cnrom(dc_board *b)
{
    dc_map_chr(b, 0x0000, 8, dc_latched_data(b));
}

const dc_board_type dc_board_cnrom = {
    .mappers = DC_MAPPERS({3, "CNROM", "referee, unit tests, test ROMs"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_by_submapper),
    .map_banks = map_cnrom,
};

/* 7: [...S PPPP], S the one nametable. */
static void map_axrom(dc_board *b)
{
    dc_map_prg(b, 0x8000, 32, dc_bits(dc_latched_data(b), 3, 0));
    dc_mirror_one_screen(b, dc_bit(dc_latched_data(b), 4));
}

const dc_board_type dc_board_axrom = {
    .mappers = DC_MAPPERS({7, "AxROM", "referee, unit tests, test ROMs"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_by_submapper),
    .map_banks = map_axrom,
};

/* 13: [.... ..CC], 4 KiB of CHR RAM at $1000. */
static void configure_cprom(dc_board_needs *needs)
{
    dc_assume_chr_ram(needs, 16);
}

static void map_cprom(dc_board *b)
{
    dc_map_chr(b, 0x1000, 4, dc_bits(dc_latched_data(b), 1, 0));
}

const dc_board_type dc_board_cprom = {
    .mappers = DC_MAPPERS({13, "CPROM", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .configure = configure_cprom,
    .map_banks = map_cprom,
};

/* 66: [PPPP CCCC] */
static void map_gxrom(dc_board *b)
{
    dc_map_as_gnrom(b, dc_bits(dc_latched_data(b), 7, 4), dc_bits(dc_latched_data(b), 3, 0));
}

const dc_board_type dc_board_gxrom = {
    .mappers = DC_MAPPERS({66, "GxROM", "referee, unit tests, test ROMs"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .map_banks = map_gxrom,
};
