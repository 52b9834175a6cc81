/* Color Dreams' latch: [CCCC PPPP] at $8000-$FFFF, for 8 KiB of CHR and 32 KiB of PRG.
 *
 * Source: NESdev Wiki, "Color Dreams" and "INES Mapper 144". */
#include "boards/latch.h"

static void map_color_dreams(dc_board *b)
{
    dc_map_as_gnrom(b, dc_bits(dc_latched_data(b), 3, 0), dc_bits(dc_latched_data(b), 7, 4));
}

const dc_board_type dc_board_color_dreams = {
    .mappers = DC_MAPPERS({11, "Color Dreams", "referee, unit tests, test ROMs"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_by_submapper),
    .map_banks = map_color_dreams,
};

/* 144: a resistor on the CPU's D0 lets the ROM win that bit of every conflict. */
static void write_death_race(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_latch_write_with_conflict(b, addr, value | 1);
}

const dc_board_type dc_board_death_race = {
    .mappers = DC_MAPPERS({144, "AGCI 50282 (Death Race)", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, write_death_race),
    .map_banks = map_color_dreams,
};
