/* MMC3 multicarts with several registers, which also offer NROM and CNROM modes.
 *
 * Source: NESdev Wiki, "INES Mapper 134"; "NES 2.0 Mapper" 260, 412 and 445. */
#include "boards/mmc3/clone.h"

/* ---- 134 ----
 *   $6000  LDCP 8...  lock; show the pads; CHR A19; PRG A19; 8 KiB CHR
 *   $6001  NTCC HSPP  NROM; 128 KiB of CHR; CHR A17-A18; NROM-128; 128 KiB of PRG; PRG A17-A18
 *   $6002  the 8 KiB CHR bank, whose low two bits escape the lock */

static void wire_134(dc_board *b, dc_mmc3_banks *banks)
{
    int mode = dc_mmc3_latch(b, 0), outer = dc_mmc3_latch(b, 1);
    if (outer & 0x80)
        dc_mmc3_ground_a13_a14(banks, !(outer & 0x08));
    if (mode & 0x08)
        dc_mmc3_cnrom(banks, dc_mmc3_latch(b, 2));
    dc_mmc3_prg_block(banks, (mode >> 2 & 4) | (outer & 3), !(outer & 0x04));
    dc_mmc3_chr_block(banks, (mode >> 3 & 4) | dc_bits(outer, 5, 4), !(outer & 0x40));
    dc_mmc3_show_pads(b, mode & 0x40);
}

static void write_134(dc_board *b, uint16_t addr, uint8_t value)
{
    const uint8_t *r = dc_mmc3_outer(b);
    if ((addr & 0xE000) == 0x6000 && !(r[0] & 0x80))
        dc_mmc3_set_outer(b, addr & 3, value);
    else if ((addr & 0xE003) == 0x6002)
        dc_mmc3_set_outer(b, 2, (r[2] & 0xFC) | (value & 3));
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_t4a54a = {
    .mappers = DC_MAPPERS({134, "T4A54A, WX-KB4K, BS-5652", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_134, .write = write_134),
    .cpu_read = dc_mmc3_read_pads,
};

/* ---- 260 ----
 *   $5000  L... .MMM  lock; 0-3: MMC3, with bit 1 for 128 KiB of PRG and bit 0 of CHR;
 *                     4: NROM-128; 5: NROM-256; 6, 7: CNROM with 16, 32 KiB. A read gives the pads
 *   $5001  16 KiB PRG bank      $5002  8 KiB CHR bank
 *   $8000  .... .HCC  in modes 4-7: horizontal mirroring; CNROM bank */

enum { ROM_LATCH_260 = 4 };

static void wire_260(dc_board *b, dc_mmc3_banks *banks)
{
    int mode = dc_mmc3_latch(b, 0) & 7, latch = dc_mmc3_latch(b, ROM_LATCH_260);
    int prg = dc_mmc3_latch(b, 1) & 0x3F, chr = dc_mmc3_latch(b, 2) & 0x7F;
    if (mode < 4) {
        dc_mmc3_prg_block(banks, prg >> 3, !(mode & 2));
        dc_mmc3_chr_block(banks, chr >> 4, !(mode & 1));
        return;
    }
    int latched = mode == 7 ? 3 : mode == 6;
    dc_mmc3_nrom(banks, prg, mode != 4);
    dc_mmc3_cnrom(banks, (chr & ~latched) | (latch & latched));
    dc_mmc3_mirror(banks, latch & 4 ? DC_MIRROR_HORIZONTAL : DC_MIRROR_VERTICAL);
}

static void write_260(dc_board *b, uint16_t addr, uint8_t value)
{
    /* $5003 is undocumented. Other emulators let it lock too. */
    bool locked = (dc_mmc3_latch(b, 0) | dc_mmc3_latch(b, 3)) & 0x80;
    if (addr >> 12 == 5 && !locked)
        dc_mmc3_set_outer(b, addr & 3, value);
    else if (addr >= 0x8000 && dc_mmc3_latch(b, 0) & 4)
        dc_mmc3_set_outer(b, ROM_LATCH_260, value);
    else
        dc_mmc3_write(b, addr, value);
}

static uint8_t read_260(dc_board *b, uint16_t addr, uint8_t value)
{
    return addr >> 12 == 5 ? (value & 0xFC) | (b->config->dip_switches & 3) : value;
}

const dc_board_type dc_board_hp10xx = {
    .mappers = DC_MAPPERS({260, "HP10xx, HP20xx", "referee, unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_260, .write = write_260),
    .cpu_read = read_260,
};

/* ---- 412 ----
 *   $6000  CCCC CC..  8 KiB CHR bank of NROM mode
 *   $6001  cpTS CPFL  CHR and PRG A17; 128 KiB of CHR, of PRG; CHR and PRG A18; PRG A18 is P; lock
 *   $6002  PPPP PWN.  16 KiB bank; 32 KiB; NROM mode */

static void wire_412(dc_board *b, dc_mmc3_banks *banks)
{
    int outer = dc_mmc3_latch(b, 1), nrom = dc_mmc3_latch(b, 2);
    if (nrom & 2) {
        dc_mmc3_nrom(banks, nrom >> 3, nrom & 4);
        dc_mmc3_cnrom(banks, dc_mmc3_latch(b, 0) >> 2);
        return;
    }
    int replaced = (outer & 0x10) | (outer & 2) << 4;
    dc_mmc3_confine_prg(banks, 0x3F & ~replaced, (outer >> 2 & 0x10) | (outer & 4) << 3);
    dc_mmc3_chr_block(banks, (outer >> 2 & 2) | outer >> 7, !(outer & 0x20));
}

const dc_board_type dc_board_henggedianzi_mmc3 = {
    .mappers = DC_MAPPERS({412, "Henggedianzi MMC3 and NROM", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_412, DC_MMC3_AT_6000, .index_mask = 3, .guarded = true,
                      .lock_index = 1, .lock_bits = 1),
};

/* ---- 445 ----
 *   $5000  .PPP ....  PRG block                     $5001  .CCC ....  CHR block
 *   $5002  .... T..S  128 KiB of CHR; of PRG        $5003  ..L. ....  lock */

static void wire_445(dc_board *b, dc_mmc3_banks *banks)
{
    dc_mmc3_prg_block(banks, dc_bits(dc_mmc3_latch(b, 0), 6, 4), !(dc_mmc3_latch(b, 2) & 1));
    dc_mmc3_chr_block(banks, dc_bits(dc_mmc3_latch(b, 1), 6, 4), !(dc_mmc3_latch(b, 2) & 8));
}

const dc_board_type dc_board_dg574b = {
    .mappers = DC_MAPPERS({445, "DG574B", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_445, .mask = 0xF000, .match = 0x5000, .index_mask = 3,
                      .lock_index = 3, .lock_bits = 0x20),
};
