/* Irem's boards of one latch.
 *
 * Source: NESdev Wiki, "INES Mapper 077", "INES Mapper 078" and "INES Mapper 097". */
#include "boards/latch.h"

/* 77: [CCCC PPPP], 2 KiB of CHR ROM at $0000. An 8 KiB RAM fills $0800-$27FF, and the console's
 * own the last two nametables. */
static void configure_lrog017(dc_board_needs *needs)
{
    needs->info->chr_ram_size = 8 * DC_KIB;
}

static void map_lrog017(dc_board *b)
{
    dc_map_prg(b, 0x8000, 32, dc_bits(dc_latched_data(b), 3, 0));
    dc_map_chr(b, 0x0000, 2, dc_bits(dc_latched_data(b), 7, 4));
    for (unsigned page = 1; page <= 4; page++)
        dc_map_ppu(b, page * 0x800, 2 * DC_KIB, b->chr_ram, (int)page & 3);
    dc_map_ppu(b, 0x2800, 2 * DC_KIB, b->vram, 0);
}

const dc_board_type dc_board_lrog017 = {
    .mappers = DC_MAPPERS({77, "Irem LROG017", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .configure = configure_lrog017,
    .map_banks = map_lrog017,
};

/* 78: [CCCC MPPP]. M is the one nametable in Cosmo Carrier (submapper 1), and vertical mirroring
 * in Holy Diver (submapper 3), which iNES headers mark with the four-screen bit. */
static void configure_if12(dc_board_needs *needs)
{
    if (needs->info->mirroring == DC_MIRROR_FOUR_SCREEN)
        needs->info->mirroring = DC_MIRROR_HORIZONTAL;
}

static void map_if12(dc_board *b)
{
    uint8_t data = dc_latched_data(b);
    dc_map_prg(b, 0x8000, 16, dc_bits(data, 2, 0));
    dc_map_chr(b, 0x0000, 8, dc_bits(data, 7, 4));
    if (b->submapper == 3 || (b->submapper == 0 && b->cartridge->header_four_screen))
        dc_mirror_horizontal_if(b, !dc_bit(data, 3));
    else
        dc_mirror_one_screen(b, dc_bit(data, 3));
}

const dc_board_type dc_board_if12 = {
    .mappers = DC_MAPPERS({78, "Irem IF-12, Jaleco JF-16", "referee, unit tests, test ROMs"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_with_conflict),
    .configure = configure_if12,
    .map_banks = map_if12,
};

/* 97: [V..P PPPP] at $8000-$BFFF, 16 KiB at $C000 above the last bank. */
static void map_tam_s1(dc_board *b)
{
    dc_map_prg_halves(b, -1, dc_bits(dc_latched_data(b), 4, 0));
    dc_mirror_horizontal_if(b, !dc_bit(dc_latched_data(b), 7));
}

const dc_board_type dc_board_tam_s1 = {
    .mappers = DC_MAPPERS({97, "Irem TAM-S1", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xBFFF, dc_latch_write),
    .map_banks = map_tam_s1,
};
