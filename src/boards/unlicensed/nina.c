/* American Video Entertainment's NINA-03 and NINA-06, and the boards that copy their latch.
 *
 * Source: NESdev Wiki, "NINA-003-006", "INES Mapper 113" and "INES Mapper 148". */
#include "boards/latch.h"

/* 79 and 146 at $4100, 148 at $8000: [.... PCCC] */
static void map_nina(dc_board *b)
{
    dc_map_as_gnrom(b, dc_bit(dc_latched_data(b), 3), dc_bits(dc_latched_data(b), 2, 0));
}

const dc_board_type dc_board_nina = {
    .mappers = DC_MAPPERS({79, "NINA-03, NINA-06", "referee, unit tests"},
                          {146, "Sachen 3015", "unit tests"}),
    DC_LATCH(0x4100, 0x5FFF, dc_latch_write_if_a8),
    .map_banks = map_nina,
};

const dc_board_type dc_board_sa008a = {
    .mappers = DC_MAPPERS({148, "Sachen SA-008-A, Tengen 800008", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .map_banks = map_nina,
};

/* 113: [VCPP PCCC], V for vertical mirroring. */
static void map_ntd8(dc_board *b)
{
    uint8_t data = dc_latched_data(b);
    dc_map_as_gnrom(b, dc_bits(data, 5, 3), dc_bit(data, 6) << 3 | dc_bits(data, 2, 0));
    dc_mirror_horizontal_if(b, !dc_bit(data, 7));
}

const dc_board_type dc_board_ntd8 = {
    .mappers = DC_MAPPERS({113, "HES NTD-8", "referee, unit tests"}),
    DC_LATCH(0x4100, 0x5FFF, dc_latch_write_if_a8),
    .map_banks = map_ntd8,
};
