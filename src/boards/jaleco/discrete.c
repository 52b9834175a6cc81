/* Jaleco's latches at $6000-$7FFF, where they leave no room for RAM.
 *
 * Source: NESdev Wiki, "INES Mapper 087", "INES Mapper 101" and "INES Mapper 140". */
#include "boards/latch.h"

/* 87: [.... ..LH], the CHR bank's low and high bits. 101 is a dump with them in order. */
static void map_j87(dc_board *b)
{
    uint8_t data = dc_latched_data(b);
    dc_map_chr(b, 0x0000, 8, b->mapper == 87 ? dc_bit(data, 0) << 1 | dc_bit(data, 1) : data);
}

const dc_board_type dc_board_j87 = {
    .mappers = DC_MAPPERS({87, "Jaleco J87", "referee, unit tests"},
                          {101, "Jaleco JF-10, bits in order", "referee, unit tests"}),
    DC_LATCH(0x6000, 0x7FFF, dc_latch_write),
    .configure = dc_without_work_ram,
    .map_banks = map_j87,
};

/* 140: [..PP CCCC] */
static void map_jf11(dc_board *b)
{
    dc_map_as_gnrom(b, dc_bits(dc_latched_data(b), 5, 4), dc_bits(dc_latched_data(b), 3, 0));
}

const dc_board_type dc_board_jf11 = {
    .mappers = DC_MAPPERS({140, "Jaleco JF-11, JF-14", "referee, unit tests"}),
    DC_LATCH(0x6000, 0x7FFF, dc_latch_write),
    .configure = dc_without_work_ram,
    .map_banks = map_jf11,
};
