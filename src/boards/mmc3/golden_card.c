/* Mapper 217, as other emulators have it: an MMC3 multicart, forerunner of mapper 215.
 *
 *   $5000  [N... PPPP]  NROM-128 in place of the chip's PRG banks, until those next change
 *   $5001  [...p SOOO]  without S, 128 KiB blocks, p picking the half; 256 KiB of each ROM
 *   $5007  zero turns the scrambling off
 *
 * The NESdev Wiki gives no registers, so these follow what the referee's probe cartridge sees. The
 * wiki gives the number to a 500-in-1 and a 2000-in-1, which may well be another board. */
#include "boards/mmc3/clone.h"

enum { MODE, OUTER, SELECTED, SCRAMBLED, NROM };

static void wire(dc_board *b, dc_mmc3_banks *banks)
{
    int mode = dc_mmc3_latch(b, MODE), outer = dc_mmc3_latch(b, OUTER);
    dc_mmc3_block(banks, (outer & 3) << 1 | (outer >> 4 & 1), outer & 8);
    if (dc_mmc3_latch(b, NROM))
        dc_mmc3_nrom(banks, (outer & 3) << 4 | (mode & 15), false);
}

/* Each choice of a bank register lets one write through. */
static void write_scrambled(dc_board *b, uint16_t addr, uint8_t value)
{
    static const uint8_t banks[] = {0, 6, 3, 7, 5, 2, 4, 1};
    uint8_t *latch = dc_mmc3_outer(b);
    switch (addr & DC_MMC3_DECODED) {
    case 0x8000: dc_mmc3_write(b, DC_MMC3_IRQ_LATCH, value); break;
    case 0x8001:
        latch[NROM] = false;
        dc_mmc3_write(b, DC_MMC3_SELECT, (value & 0xC0) | banks[value & 7]);
        latch[SELECTED] = true;
        dc_mmc3_clone_map(b);
        break;
    case 0xA000:
        if (latch[SELECTED] && (!(latch[MODE] & 0x80) || (dc_mmc3_chip(b)->select & 7) < 6)) {
            latch[SELECTED] = false;
            dc_mmc3_write(b, DC_MMC3_BANK, value);
        }
        break;
    case 0xA001: dc_mmc3_write(b, DC_MMC3_MIRRORING, value); break;
    default: dc_mmc3_write(b, addr, value); break;
    }
}

static void write(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr == 0x5000)
        dc_mmc3_outer(b)[NROM] = value >> 7;
    if (addr == 0x5000 || addr == 0x5001)
        dc_mmc3_set_outer(b, addr & 1, value);
    else if (addr == 0x5007)
        dc_mmc3_set_outer(b, SCRAMBLED, value);
    else
        (dc_mmc3_latch(b, SCRAMBLED) ? write_scrambled : dc_mmc3_write)(b, addr, value);
}

const dc_board_type dc_board_golden_card = {
    .mappers = DC_MAPPERS({217, "Golden Card 6-in-1", "referee, unit tests"}),
    DC_MMC3_MULTICART(.wire = wire, .write = write, .start = {0x00, 0xFF, 0, 0x03}),
};
