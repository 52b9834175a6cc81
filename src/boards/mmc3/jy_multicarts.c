/* MMC3 multicarts that J.Y. Company sold before it had an ASIC of its own, and their kin.
 *
 * Source: NESdev Wiki, "NES 2.0 Mapper" 267, 313, 361, 364, 366, 376, 383 and 411. */
#include "boards/mmc3/clone.h"

/* ---- 267: ..B. .BB. chooses 256 KiB of PRG and 128 KiB of CHR ---- */

static void wire_267(dc_board *b, dc_mmc3_banks *banks)
{
    int block = dc_mmc3_shuffle(dc_mmc3_latch(b, 0), 0x521) & 7;
    dc_mmc3_prg_block(banks, block << 1, true);
    dc_mmc3_chr_block(banks, block, false);
}

/* The menu sets bit 7 as it starts a game; that it is a lock is a guess. */
const dc_board_type dc_board_jy119 = {
    .mappers = DC_MAPPERS({267, "J.Y. JY-119", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_267, DC_MMC3_AT_6000, .lock_bits = 0x80),
};

/* ---- 313: each reset moves on to the next game. The submapper gives their sizes ---- */

static void wire_313(dc_board *b, dc_mmc3_banks *banks)
{
    int game = dc_mmc3_latch(b, 0);
    bool large_prg = b->submapper & 1, large_chr = b->submapper & 2;
    if (b->submapper == 4)
        dc_mmc3_prg_block(banks, game ? game + 1 : 0, game == 0);
    else
        dc_mmc3_prg_block(banks, game << large_prg, large_prg);
    dc_mmc3_chr_block(banks, game << large_chr, large_chr);
}

static void reset_313(dc_board *b)
{
    dc_mmc3_outer(b)[0] = (dc_mmc3_latch(b, 0) + 1) & 3;
}

const dc_board_type dc_board_reset_txrom = {
    .mappers = DC_MAPPERS({313, "Reset-based TxROM multicart", "referee, unit tests"}),
    DC_MMC3_CLONE(.wire = wire_313),
    .first_register = 0x8000,
    .reset = reset_313,
};

/* ---- 361: BBBB .... is the block. 366 latches the address, and its top bit is a lock ---- */

static void wire_361(dc_board *b, dc_mmc3_banks *banks)
{
    dc_mmc3_block(banks, dc_mmc3_latch(b, 0) >> 4 & (b->mapper == 366 ? 7 : 15), false);
}

const dc_board_type dc_board_yy841101c = {
    .mappers = DC_MAPPERS({361, "J.Y. YY841101C", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_361, .mask = 0xF000, .match = 0x7000),
};

const dc_board_type dc_board_gn45 = {
    .mappers = DC_MAPPERS({366, "GN-45", "referee, unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_361, DC_MMC3_AT_6000, .from_address = true, .lock_bits = 0x80),
};

/* ---- 364: .PSC .... (PRG A18; 128 KiB; CHR A18) ---- */

static void wire_364(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    dc_mmc3_prg_block(banks, latch >> 5 & 2, !(latch & 0x20));
    dc_mmc3_chr_block(banks, latch >> 3 & 2, !(latch & 0x20));
}

const dc_board_type dc_board_jy830832c = {
    .mappers = DC_MAPPERS({364, "J.Y. JY830832C", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_364, DC_MMC3_AT_6000),
};

/* ---- 376: $7000 is NBW. .PPP (NROM; A17; 32 KiB; bank), and $7001 is A18 ---- */

static void wire_376(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (latch & 0x80)
        dc_mmc3_nrom(banks, latch & 7, latch & 0x20);
    dc_mmc3_block(banks, (dc_mmc3_latch(b, 1) & 1) << 1 | dc_bit(latch, 6), false);
}

const dc_board_type dc_board_yy841155c = {
    .mappers = DC_MAPPERS({376, "J.Y. YY841155C", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_376, .mask = 0xF000, .match = 0x7000, .index_mask = 1),
};

/* ---- 383 ----
 * A write with A8 high latches the block from A4-A5, and PRG A15 from A13. Block 0 holds games of
 * 32, 32 and 64 KiB; a read of $8000-$BFFF there latches the chip's PRG A16 for all windows. Block
 * 3 inverts the chip's A14 input, and has ROM at $6000. */

enum { BLOCK_383, A15_383, A16_383 };

static void wire_383(dc_board *b, dc_mmc3_banks *banks)
{
    int block = dc_mmc3_latch(b, BLOCK_383) & 3;
    if (block == 0 && dc_mmc3_latch(b, A16_383))
        dc_mmc3_confine_prg(banks, 7, 8);
    else if (block == 0)
        dc_mmc3_confine_prg(banks, 3, dc_mmc3_latch(b, A15_383) ? 4 : 0);
    if (block == 3) {
        dc_mmc3_banks chip = *banks;
        for (int i = 0; i < 4; i++)
            banks->prg[i] = chip.prg[i ^ 2];
        banks->wram = b->prg_rom;
        banks->wram_bank = 0x3B;
    }
    dc_mmc3_block(banks, block, false);
    dc_hook_reads(b, 0x8000, 0xBFFF, block == 0);
}

static void write_383(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0x8100) == 0x8100) {
        dc_mmc3_outer(b)[A15_383] = dc_bit(addr, 13);
        dc_mmc3_set_outer(b, BLOCK_383, dc_bits(addr, 5, 4));
    }
    dc_mmc3_write(b, addr, value);
}

static uint8_t read_383(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0x8000)
        return value;
    uint8_t a16 = dc_mmc3_outputs(b).prg[dc_bit(addr, 13)] >> 3 & 1;
    if (a16 != dc_mmc3_latch(b, A16_383))
        dc_mmc3_set_outer(b, A16_383, a16);
    return dc_mapped_byte(b, addr, value);
}

const dc_board_type dc_board_yy840708c = {
    .mappers = DC_MAPPERS({383, "J.Y. YY840708C", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_383, .write = write_383),
    .cpu_read = read_383,
};

/* ---- 411 ----
 *   $5000  .N.C 12W0  NROM; CHR A18; the NROM bank's bits by number; 32 KiB
 *   $5001  .P.. pcL.  PRG A18; PRG A17; CHR A17; 256 KiB */

static void wire_411(dc_board *b, dc_mmc3_banks *banks)
{
    int first = dc_mmc3_latch(b, 0), second = dc_mmc3_latch(b, 1);
    if (first & 0x40)
        dc_mmc3_nrom(banks, dc_mmc3_shuffle(first, 0x230) & 7, first & 2);
    dc_mmc3_prg_block(banks, (second >> 5 & 2) | dc_bit(second, 3), second & 2);
    dc_mmc3_chr_block(banks, (first >> 3 & 2) | dc_bit(second, 2), second & 2);
}

const dc_board_type dc_board_a88s1 = {
    .mappers = DC_MAPPERS({411, "A88S-1", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_411, .mask = 0xF000, .match = 0x5000, .index_mask = 1,
                      .start = {0x80, 0x82}),
};
