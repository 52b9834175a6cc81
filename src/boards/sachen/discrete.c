/* Sachen's boards of one latch, and those that add only a check against copiers.
 *
 * Source: the NESdev Wiki's page for each mapper number. */
#include "boards/latch.h"

/* 133: [.... .PCC] at $4100. */
static void map_sa72008(dc_board *b)
{
    dc_map_as_gnrom(b, dc_bit(dc_latched_data(b), 2), dc_bits(dc_latched_data(b), 1, 0));
}

const dc_board_type dc_board_sa72008 = {
    .mappers = DC_MAPPERS({133, "Sachen 72008", "referee, unit tests"}),
    DC_LATCH(0x4100, 0x5FFF, dc_latch_write_if_a8),
    .map_banks = map_sa72008,
};

/* 145 at $4100, 149 at $8000: [C... ....] */
static void map_sa72007(dc_board *b)
{
    dc_map_chr(b, 0x0000, 8, dc_bit(dc_latched_data(b), 7));
}

const dc_board_type dc_board_sa72007 = {
    .mappers = DC_MAPPERS({145, "Sachen SA-72007", "referee, unit tests"}),
    DC_LATCH(0x4100, 0x5FFF, dc_latch_write_if_a8),
    .map_banks = map_sa72007,
};

const dc_board_type dc_board_sa0036 = {
    .mappers = DC_MAPPERS({149, "Sachen SA-0036", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .map_banks = map_sa72007,
};

/* 143: NROM, where $4100 and its copies read back A5-A0 inverted. */
static uint8_t read_tca01(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)b;
    return (addr & 0xE100) == 0x4100 ? (uint8_t)dc_merge_bits(value, ~addr, 0x3F) : value;
}

const dc_board_type dc_board_tca01 = {
    .mappers = DC_MAPPERS({143, "Sachen TCA01", "unit tests"}),
    .cpu_read = read_tca01,
};

/* 533: [LLLC ....]; $E000-$EFFF reads the whole nibble back in its low bits. */
static void map_sachen3014(dc_board *b)
{
    dc_map_chr(b, 0x0000, 8, dc_bit(dc_latched_data(b), 4));
    dc_hook_reads(b, 0xE000, 0xEFFF, true);
}

static uint8_t read_sachen3014(dc_board *b, uint16_t addr, uint8_t value)
{
    return addr >> 12 == 0xE ? (uint8_t)dc_merge_bits(value, dc_latched_data(b) >> 4, 0xF) : value;
}

const dc_board_type dc_board_sachen3014 = {
    .mappers = DC_MAPPERS({533, "Sachen 3014", "unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .cpu_read = read_sachen3014,
    .map_banks = map_sachen3014,
};

/* 553: NROM-128, where $8000-$BFFF reads a constant. */
static void map_sachen3013(dc_board *b)
{
    dc_hook_reads(b, 0x8000, 0xBFFF, true);
}

static uint8_t read_sachen3013(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)b;
    return addr >> 14 == 2 ? 0x3A : value;
}

const dc_board_type dc_board_sachen3013 = {
    .mappers = DC_MAPPERS({553, "Sachen 3013", "unit tests"}),
    .cpu_read = read_sachen3013,
    .map_banks = map_sachen3013,
};
