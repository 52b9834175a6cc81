/* Nintendo's own MMC3 multicarts. A latch takes the place of work RAM.
 *
 *   37  .... .QBB  Q: second 128 KiB of PRG and CHR. PRG A16 is high when BB is 3, and otherwise
 *                  the chip's own ANDed with Q
 *   47  .... ...B  128 KiB of PRG and CHR
 *
 * Source: NESdev Wiki, "INES Mapper 037" and "INES Mapper 047". */
#include "boards/mmc3/clone.h"

static void wire_37(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0), block = dc_bit(latch, 2);
    bool force_a16 = (latch & 3) == 3;
    dc_mmc3_confine_prg(banks, block && !force_a16 ? 0x0F : 0x07, block << 4 | force_a16 << 3);
    dc_mmc3_chr_block(banks, block, false);
    banks->wram = DC_OPEN_BUS;
}

const dc_board_type dc_board_pal_zz = {
    .mappers = DC_MAPPERS({37, "Nintendo PAL-ZZ", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_37, DC_MMC3_AT_6000, .guarded = true),
};

static void wire_47(dc_board *b, dc_mmc3_banks *banks)
{
    dc_mmc3_block(banks, dc_mmc3_latch(b, 0) & 1, false);
    banks->wram = DC_OPEN_BUS;
}

const dc_board_type dc_board_nes_qj = {
    .mappers = DC_MAPPERS({47, "Nintendo NES-QJ", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_47, DC_MMC3_AT_6000, .guarded = true),
};
