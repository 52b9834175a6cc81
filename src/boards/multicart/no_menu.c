/* Multicarts whose game is chosen by the reset button or by DIP switches.
 *
 * Source: NESdev Wiki, "INES Mapper 060", "INES Mapper 230" and "NES 2.0 Mapper 360". */
#include "boards/latch.h"

enum { RESETS, LATCH };

static void count_reset(dc_board *b)
{
    dc_set_register(b, LATCH, 0);
    dc_set_register(b, RESETS, dc_register(b, RESETS) + 1U);
}

static void write_latch(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)addr;
    dc_set_register(b, LATCH, value);
}

/* Four NROM-128 games in turn. */
static void map_60(dc_board *b)
{
    int game = dc_register(b, RESETS) & 3;
    dc_map_as_nrom(b, game, false);
    dc_map_chr(b, 0x0000, 8, game);
}

/* Larger files with this number are mapper 59's. */
static const dc_board_type *variant_60(const dc_cartridge *cartridge)
{
    extern const dc_board_type dc_board_multicart_59;
    return cartridge->prg.size > 64 * DC_KIB ? &dc_board_multicart_59 : NULL;
}

const dc_board_type dc_board_multicart_60 = {
    .mappers = DC_MAPPERS({60, "Reset-based 4-in-1", "unit tests"}),
    .variant = variant_60,
    .regs_size = sizeof(dc_register_file),
    .fields = dc_register_file_fields,
    .reset = count_reset,
    .map_banks = map_60,
};

/* Contra, as UNROM, in turn with a multicart in the 512 KiB after it: [.VNP PPPP]. */
static void map_230(dc_board *b)
{
    uint8_t data = dc_register(b, LATCH);
    bool contra = !(dc_register(b, RESETS) & 1);
    if (contra)
        dc_map_as_unrom(b, data & 7);
    else
        dc_map_as_nrom(b, 8 + dc_bits(data, 4, 0), !dc_bit(data, 5));
    dc_mirror_horizontal_if(b, !contra && !dc_bit(data, 6));
}

const dc_board_type dc_board_multicart_230 = {
    .mappers = DC_MAPPERS({230, "22-in-1 with Contra", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_latch),
    .reset = count_reset,
    .map_banks = map_230,
};

/* Five switches give the bank; the top one also selects horizontal mirroring. The first game fills
 * two banks. */
static void map_360(dc_board *b)
{
    int game = b->config->dip_switches & 31;
    dc_map_as_nrom(b, game, game == 0);
    dc_map_chr(b, 0x0000, 8, game);
    dc_mirror_horizontal_if(b, game & 16);
}

const dc_board_type dc_board_multicart_360 = {
    .mappers = DC_MAPPERS({360, "Bit Corp. 31-in-1", "unit tests"}),
    .map_banks = map_360,
};
