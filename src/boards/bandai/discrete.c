/* Bandai's boards of one data latch at $8000-$FFFF.
 *
 * Source: NESdev Wiki, "INES Mapper 070", "INES Mapper 152" and "INES Mapper 188". */
#include "boards/latch.h"

/* 70: [PPPP CCCC]. 152: [SPPP CCCC], S the one nametable; old headers mark that board as mapper 70
 * with four screens. */
static void configure_74161(dc_board_needs *needs)
{
    if (needs->info->mirroring == DC_MIRROR_FOUR_SCREEN)
        needs->info->mirroring = DC_MIRROR_SINGLE_0;
}

static void map_74161(dc_board *b)
{
    uint8_t data = dc_latched_data(b);
    bool one_screen = b->mapper == 152 || b->cartridge->header_four_screen;
    dc_map_prg(b, 0x8000, 16, dc_bits(data, one_screen ? 6 : 7, 4));
    dc_map_chr(b, 0x0000, 8, dc_bits(data, 3, 0));
    if (one_screen)
        dc_mirror_one_screen(b, dc_bit(data, 7));
}

const dc_board_type dc_board_bandai_74161 = {
    .mappers = DC_MAPPERS({70, "Bandai 74161", "referee, unit tests"},
                          {152, "Bandai 74161, one screen", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .configure = configure_74161,
    .map_banks = map_74161,
};

/* 188: [.HIB BBBB]; I picks the internal ROM, which the file holds before the expansion's. */
static void map_karaoke(dc_board *b)
{
    uint8_t data = dc_latched_data(b);
    bool internal = dc_bit(data, 4);
    dc_map_prg(b, 0xC000, 16, 7);
    if (internal || b->prg_rom.size > 128 * DC_KIB)
        dc_map_prg(b, 0x8000, 16, dc_bits(data, 2, 0) + (internal ? 0 : 8));
    else
        dc_map_cpu(b, 0x8000, 16 * DC_KIB, DC_OPEN_BUS, 0);
    dc_mirror_horizontal_if(b, dc_bit(data, 5));
}

/* $6000-$7FFF reads [.... .MBA]: the microphone, and its buttons, which are low when pressed.
 * DIP switches 0 to 2 stand in for them. */
static uint8_t read_karaoke(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >> 13 != 3)
        return value;
    return (uint8_t)dc_merge_bits(value, b->config->dip_switches ^ 3, 7);
}

const dc_board_type dc_board_karaoke_studio = {
    .mappers = DC_MAPPERS({188, "Bandai Karaoke Studio", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .configure = dc_without_work_ram,
    .cpu_read = read_karaoke,
    .map_banks = map_karaoke,
};
