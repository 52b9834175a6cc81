/* The Sunsoft-1 and Sunsoft-2 chips, each one latch.
 *
 * Source: NESdev Wiki, "INES Mapper 089", "INES Mapper 093" and "INES Mapper 184". */
#include "boards/latch.h"

/* 184: [..HH .LLL] at $6000-$7FFF, 4 KiB of CHR each; H's third bit is tied high. */
static void map_sunsoft1(dc_board *b)
{
    dc_map_chr(b, 0x0000, 4, dc_bits(dc_latched_data(b), 2, 0));
    dc_map_chr(b, 0x1000, 4, dc_bits(dc_latched_data(b), 5, 4) | 4);
}

const dc_board_type dc_board_sunsoft1 = {
    .mappers = DC_MAPPERS({184, "Sunsoft-1", "referee, unit tests"}),
    DC_LATCH(0x6000, 0x7FFF, dc_latch_write),
    .configure = dc_without_work_ram,
    .map_banks = map_sunsoft1,
};

/* 89: [CPPP SCCC], S the one nametable. 93 has fixed mirroring, and its lowest CHR line enables
 * the CHR RAM. */
static void map_sunsoft2(dc_board *b)
{
    uint8_t data = dc_latched_data(b);
    dc_map_prg(b, 0x8000, 16, dc_bits(data, 6, 4));
    if (b->mapper == 93 && !b->chr_rom.size)
        dc_map_ppu(b, 0x0000, 8 * DC_KIB, dc_bit(data, 0) ? b->chr : DC_OPEN_BUS, 0);
    else
        dc_map_chr(b, 0x0000, 8, dc_bit(data, 7) << 3 | dc_bits(data, 2, 0));
    if (b->mapper == 89)
        dc_mirror_one_screen(b, dc_bit(data, 3));
}

/* The latch's first content is unknown. This one lets a game fill its CHR RAM at once. */
static void power_on_sunsoft2(dc_board *b)
{
    if (b->mapper == 93)
        dc_latch_write(b, 0x8000, 0x01);
}

const dc_board_type dc_board_sunsoft2 = {
    .mappers = DC_MAPPERS({89, "Sunsoft-2 on Sunsoft-3", "referee, unit tests"},
                          {93, "Sunsoft-2 on Sunsoft-3R", "unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .power_on = power_on_sunsoft2,
    .map_banks = map_sunsoft2,
};
