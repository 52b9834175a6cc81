/* Realtec's MMC3 multicarts, and boards that follow their pattern: a latch in place of work RAM
 * chooses a block of 128 or 256 KiB.
 *
 * Source: NESdev Wiki, "INES Mapper 052"; "NES 2.0 Mapper" 391, 395, 432, 441, 456 and 457. */
#include "boards/mmc3/clone.h"

/* ---- 52: LTCC SBPP (lock; 128 KiB of CHR; CHR A17-A18; 128 KiB of PRG; A19; PRG A17-A18) ---- */

enum { SUB_CHR_RAM_52 = 13, SUB_AB892 = 14 };

static void wire_52(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    int chr_a18 = b->submapper == SUB_AB892 ? latch & 2 : latch >> 4 & 2;
    dc_mmc3_prg_block(banks, latch & 7, !(latch & 0x08));
    dc_mmc3_chr_block(banks, (latch & 4) | chr_a18 | dc_bit(latch, 4), !(latch & 0x40));
    bool ram = (b->submapper == SUB_CHR_RAM_52 && (latch & 3) == 3) ||
               (b->submapper == SUB_AB892 && latch & 0x20);
    if (ram && b->chr_ram.size)
        dc_mmc3_unbanked_chr_ram(banks);
}

const dc_board_type dc_board_realtec_8213 = {
    .mappers = DC_MAPPERS({52, "Realtec 8213", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_52, DC_MMC3_AT_6000, .guarded = true, .lock_bits = 0x80),
};

/* ---- 391: LTGC SWPP, as 52 but for G: NROM, and W: 32 KiB. Address bit 8 is CHR A18 ---- */

static void wire_391(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (latch & 0x20)
        dc_mmc3_ground_a14(banks, latch & 4);
    dc_mmc3_prg_block(banks, latch & 3, !(latch & 0x08));
    dc_mmc3_chr_block(banks, dc_mmc3_latch(b, 1) << 1 | dc_bit(latch, 4), !(latch & 0x40));
}

static void write_391(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xE000) == 0x6000 && dc_mmc3_ram_writable(b) && !(dc_mmc3_latch(b, 0) & 0x80)) {
        dc_mmc3_outer(b)[1] = dc_bit(addr, 8);
        dc_mmc3_set_outer(b, 0, value);
    }
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_bs110 = {
    .mappers = DC_MAPPERS({391, "BS-110", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_391, .write = write_391),
};

/* ---- 441: LTCC SNPP, as 52 but for N: NROM-256 ---- */

static void wire_441(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (latch & 4)
        dc_mmc3_ground_a13_a14(banks, true);
    dc_mmc3_prg_block(banks, latch & 3, !(latch & 0x08));
    dc_mmc3_chr_block(banks, dc_bits(latch, 5, 4), !(latch & 0x40));
}

const dc_board_type dc_board_841026c = {
    .mappers = DC_MAPPERS({441, "841026C, 850335C", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_441, DC_MMC3_AT_6000, .guarded = true, .lock_bits = 0x80),
};

/* ---- 395 ----
 *   $6000  ..BB P...  A18-A19; PRG A20
 *   $6010  LTCc S..p  lock; 128 KiB of CHR; CHR A20; CHR A17; 128 KiB of PRG; PRG A17 */

static void wire_395(dc_board *b, dc_mmc3_banks *banks)
{
    int first = dc_mmc3_latch(b, 0), second = dc_mmc3_latch(b, 1), both = first >> 3 & 6;
    dc_mmc3_prg_block(banks, (first & 8) | both | (second & 1), !(second & 0x08));
    dc_mmc3_chr_block(banks, (second >> 2 & 8) | both | dc_bit(second, 4), !(second & 0x40));
}

static void write_395(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xE000) == 0x6000 && dc_mmc3_ram_writable(b) && !(dc_mmc3_latch(b, 1) & 0x80))
        dc_mmc3_set_outer(b, dc_bit(addr, 4), value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_realtec_8210 = {
    .mappers = DC_MAPPERS({395, "Realtec 8210", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_395, .write = write_395),
};

/* ---- 432 ----
 *   $6000  .... ...S  show the pads
 *   $6001  WNQP CTSB  32 KiB, or lock on submappers 2 and 3; NROM; by submapper: A19, show the
 *                     pads, 32 KiB or 512 KiB of CHR; PRG A18; CHR A18; 128 KiB of CHR, PRG; A17 */

static void wire_432(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 1);
    bool q = latch & 0x20;
    int both = (q && b->submapper == 0 ? 4 : 0) | (latch & 1);
    if (latch & 0x40)
        dc_mmc3_ground_a14(banks, b->submapper == 2 ? q : b->submapper < 2 && latch & 0x80);
    dc_mmc3_prg_block(banks, both | (latch >> 3 & 2), !(latch & 2));
    if (q && b->submapper == 3)
        dc_mmc3_double_chr(banks, 0x0347);
    else
        dc_mmc3_chr_block(banks, both | (latch >> 2 & 2), !(latch & 4));
    dc_mmc3_show_pads(b, dc_mmc3_latch(b, 0) & 1 || (q && b->submapper == 1));
}

static void write_432(dc_board *b, uint16_t addr, uint8_t value)
{
    bool locked = b->submapper >= 2 && dc_mmc3_latch(b, 1) & 0x80;
    if ((addr & 0xE000) == 0x6000 && dc_mmc3_ram_writable(b) && !locked)
        dc_mmc3_set_outer(b, addr & 1, value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_realtec_8090 = {
    .mappers = DC_MAPPERS({432, "Realtec 8090", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_432, .write = write_432),
    .cpu_read = dc_mmc3_read_pads,
};

/* ---- 456: $4100 is .... ..BB. 457: $6000 is .... LBBB (256 KiB; block) ---- */

static void wire_456(dc_board *b, dc_mmc3_banks *banks)
{
    dc_mmc3_block(banks, dc_mmc3_latch(b, 0) & 3, false);
}

const dc_board_type dc_board_realtec_k6c3001a = {
    .mappers = DC_MAPPERS({456, "Realtec K6C3001A", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_456, .mask = 0xE100, .match = 0x4100),
};

static void wire_457(dc_board *b, dc_mmc3_banks *banks)
{
    dc_mmc3_block(banks, dc_mmc3_latch(b, 0) & 7, dc_mmc3_latch(b, 0) & 8);
}

const dc_board_type dc_board_810431c = {
    .mappers = DC_MAPPERS({457, "810431C", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_457, DC_MMC3_AT_6000, .guarded = true),
};
