/* Mapper 217, which covers two boards. The Golden Card is an MMC3 multicart, forerunner of 215:
 *
 *   $5000  [N... PPPP]  NROM-128 in place of the chip's PRG banks, until those next change
 *   $5001  [...p SOOO]  without S, 128 KiB blocks, p picking the half; 256 KiB of each ROM
 *   $5007  zero turns the scrambling off
 *
 * The 500-in-1 and 2000-in-1 latch a write's address at $8000-$FFFF: A3-A2 are 32 KiB of PRG, and
 * A2-A0 are 8 KiB of CHR.
 *
 * The NESdev Wiki names those two games and gives no registers, so both boards are unverified. The
 * first comes only from the referee's trace of other emulators, and the second from running the
 * referee's probe cartridge in FCEUX 2.6.5. That the two games use it is inferred. */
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

static void map_500_in_1(dc_board *b)
{
    dc_map_as_gnrom(b, dc_bits(dc_latched_addr(b), 3, 2), dc_bits(dc_latched_addr(b), 2, 0));
}

static const dc_board_type board_500_in_1 = {
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_500_in_1,
};

/* The latch reaches 64 KiB of CHR, which is less than one of the Golden Card's blocks. */
static const dc_board_type *variant(const dc_cartridge *cartridge)
{
    size_t chr = cartridge->chr.size;
    return chr && chr <= 64 * DC_KIB ? &board_500_in_1 : NULL;
}

const dc_board_type dc_board_golden_card = {
    .mappers = DC_MAPPERS({217, "Golden Card 6-in-1, 500-in-1", "other emulators only"}),
    .variant = variant,
    DC_MMC3_MULTICART(.wire = wire, .write = write, .start = {0x00, 0xFF, 0, 0x03}),
};
