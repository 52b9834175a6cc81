/* MMC3 multicarts whose one latch takes the address of a write, not its data. Unless it says
 * otherwise, the latch is at $6000-$7FFF and $A001 guards it. "Block" is A17 and up, of both ROMs.
 *
 * Source: NESdev Wiki, "NES 2.0 Mapper" 287, 321, 322, 327, 339, 344, 353, 370, 393, 430, 443, 444,
 * 455, 458, 460 and 516. */
#include "boards/mmc3/clone.h"

#define ADDRESS_LATCH(...)                                                                         \
    DC_MMC3_MULTICART(DC_MMC3_AT_6000, .from_address = true, .guarded = true, __VA_ARGS__)

/* ---- 287: ..PP NBBB (32 KiB bank; NROM; block). A pad makes the top B mean NROM too. Its page
 * draws data bits, but mapper 321's page and other emulators have the address ---- */

static void wire_287(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (latch & (b->config->dip_switches & 1 ? 0x0C : 0x08))
        dc_mmc3_nrom(banks, latch >> 3 & 6, true);
    dc_mmc3_block(banks, latch & 7, false);
}

const dc_board_type dc_board_411120c = {
    .mappers = DC_MAPPERS({287, "411120-C, K-3088", "unit tests"}),
    ADDRESS_LATCH(.wire = wire_287),
};

/* ---- 321: ..PP NB.. (32 KiB bank; NROM; block) ---- */

static void wire_321(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (latch & 8)
        dc_mmc3_nrom(banks, latch >> 3 & 6, true);
    dc_mmc3_block(banks, dc_bit(latch, 2), false);
}

const dc_board_type dc_board_820310 = {
    .mappers = DC_MAPPERS({321, "820310", "unit tests"}),
    ADDRESS_LATCH(.wire = wire_321),
};

/* ---- 322 and 339: LBMB BPPP (256 KiB; block; MMC3, not NROM; bank). 339 lacks the top two ---- */

static void wire_322(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0) & (b->mapper == 339 ? 0x3F : 0xFF);
    if (!(latch & 0x20))
        dc_mmc3_nrom(banks, latch & 7, b->mapper == 339 ? (latch & 6) == 6 : latch & 3);
    dc_mmc3_block(banks, (latch >> 4 & 4) | dc_bits(latch, 4, 3), (latch & 0xA0) == 0xA0);
}

const dc_board_type dc_board_k3033 = {
    .mappers = DC_MAPPERS({322, "K-3033", "unit tests"}, {339, "K-3006", "unit tests"}),
    ADDRESS_LATCH(.wire = wire_322),
};

/* ---- 327: ..CR PBBB (256 KiB of CHR; CHR RAM; 256 KiB of PRG; block, which locks unless 0) ----
 */

static void wire_327(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    dc_mmc3_prg_block(banks, latch & 7, latch & 0x08);
    dc_mmc3_chr_block(banks, latch & 7, latch & 0x20);
    if (latch & 0x10)
        dc_mmc3_unbanked_chr_ram(banks);
}

/* Only a power cycle brings this menu back. */
const dc_board_type dc_board_10_24_c_a1 = {
    .mappers = DC_MAPPERS({327, "10-24-C-A1", "unit tests"}),
    DC_MMC3_CLONE(.wire = wire_327, DC_MMC3_AT_6000, .from_address = true, .guarded = true,
                  .lock_bits = 7, .chr_ram_kib = 8),
};

/* ---- 344 and 430: .... XYBB. Y limits CHR to 128 KiB. On 344 it also is NROM, and X lets a pad
 * turn the ROM off; on 430, X is NROM ---- */

static void wire_344(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (b->mapper == 344 && latch & 4)
        dc_mmc3_ground_a13_a14(banks, false);
    if (b->mapper == 430 && latch & 8)
        dc_mmc3_ground_a14(banks, false);
    dc_mmc3_prg_block(banks, latch & 3, false);
    dc_mmc3_chr_block(banks, latch & 3, !(latch & 4));
    banks->prg_disabled = b->mapper == 344 && latch & 8 && b->config->dip_switches & 1;
}

const dc_board_type dc_board_gn26 = {
    .mappers = DC_MAPPERS({344, "GN-26", "unit tests"}, {430, "831031C, T-308", "unit tests"}),
    ADDRESS_LATCH(.wire = wire_344),
};

/* ---- 353: A13-A14 of a write to ROM with A7 high choose 256 KiB of PRG and 128 KiB of CHR. Three
 * of the four find a use for CHR A17, which their games keep alike in all banks ---- */

static void wire_353(dc_board *b, dc_mmc3_banks *banks)
{
    int block = dc_mmc3_latch(b, 0) & 3;
    bool chr_a17 = banks->chr[0] & 0x80;
    if (block == 0)
        dc_mmc3_mirror_by_chr(banks, 7);
    if (block == 2)
        dc_mmc3_prg_block(banks, chr_a17, false);
    for (int i = 0; block == 3 && !chr_a17 && i < 4; i++)
        banks->prg[i] = (banks->prg[i] & 0x0F) | (i & 2) << 3;
    dc_mmc3_prg_block(banks, block << 1, true);
    dc_mmc3_chr_block(banks, block, false);
    if (block == 2 && chr_a17)
        dc_mmc3_unbanked_chr_ram(banks);
}

static void write_353(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0x8FFF) == 0x8080)
        dc_mmc3_set_outer(b, 0, dc_bits(addr, 14, 13));
    else
        dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_81_03_05_c = {
    .mappers = DC_MAPPERS({353, "81-03-05-C", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_353, .write = write_353, .chr_ram_kib = 8),
    .first_register = 0x8000,
};

/* ---- 370: $5000 is ..PP PCCC, blocks whose top bit also makes them 256 KiB. CHR block 1 mirrors
 * as TxSROM does. A read gives the pad ---- */

static void wire_370(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if ((latch & 7) == 1)
        dc_mmc3_mirror_by_chr(banks, 7);
    dc_mmc3_prg_block(banks, dc_bits(latch, 5, 3), latch & 0x20);
    dc_mmc3_chr_block(banks, latch & 7, latch & 0x04);
}

static uint8_t read_370(dc_board *b, uint16_t addr, uint8_t value)
{
    return addr >> 12 == 5 ? (value & 0x7F) | (b->config->dip_switches & 1) << 7 : value;
}

const dc_board_type dc_board_f600 = {
    .mappers = DC_MAPPERS({370, "F600", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_370, .mask = 0xF000, .match = 0x5000, .from_address = true),
    .cpu_read = read_370,
};

/* ---- 393: ..MM RPPP (2: BNROM from R6, 3: UNROM; CHR RAM; PRG block) ---- */

static void wire_393(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if ((latch & 0x30) == 0x20)
        dc_mmc3_ground_a13_a14(banks, true);
    if ((latch & 0x30) == 0x30)
        dc_mmc3_unrom(banks, dc_mmc3_latch(b, 1), 7);
    dc_mmc3_prg_block(banks, latch & 7, false);
    if (latch & 8)
        dc_mmc3_unbanked_chr_ram(banks);
}

static void write_393(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >= 0x8000)
        dc_mmc3_set_outer(b, 1, value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_820720c = {
    .mappers = DC_MAPPERS({393, "820720C", "unit tests"}),
    ADDRESS_LATCH(.wire = wire_393, .write = write_393, .chr_ram_kib = 8),
};

/* ---- 443 and 444: ...X MMYZ. M is MMC3, NROM-256, the pads or NROM-128 ---- */

static void wire_443(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (latch & 4)
        dc_mmc3_ground_a13_a14(banks, !(latch & 8));
    dc_mmc3_show_pads(b, (latch & 0x0C) == 8);
    if (b->mapper == 443) {
        dc_mmc3_prg_block(banks, (latch & 2) | dc_bit(latch, 4), false);
        dc_mmc3_chr_block(banks, (latch & 1) << 1, true);
    } else {
        int chr_a18 = (b->submapper & 2 ? latch >> 3 : latch) & 2;
        dc_mmc3_prg_block(banks, latch & 3, false);
        dc_mmc3_chr_block(banks, chr_a18 | (latch & 1), b->submapper & 1);
    }
}

const dc_board_type dc_board_nc3000m = {
    .mappers = DC_MAPPERS({443, "NC3000M", "unit tests"}, {444, "NC7000M", "unit tests"}),
    ADDRESS_LATCH(.wire = wire_443),
    .cpu_read = dc_mmc3_read_pads,
};

/* ---- 455: at $4100. The address is ..B. .BCP (block; 256 KiB of CHR, of PRG), and the data
 * ...P PPWN (bank; 32 KiB; NROM) ---- */

static void wire_455(dc_board *b, dc_mmc3_banks *banks)
{
    int address = dc_mmc3_latch(b, 0), data = dc_mmc3_latch(b, 1);
    int block = (address >> 4 & 2) | dc_bit(address, 2);
    if (data & 1)
        dc_mmc3_nrom(banks, dc_bits(data, 4, 2), data & 2);
    dc_mmc3_prg_block(banks, block, address & 1 && !(data & 1));
    dc_mmc3_chr_block(banks, block, address & 2);
}

static void write_455(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xE100) == 0x4100) {
        dc_mmc3_outer(b)[1] = value;
        dc_mmc3_set_outer(b, 0, addr & 0xFF);
    }
    dc_mmc3_write(b, addr, value);
}

/* It is a guess that the menu ends the first 256 KiB. */
const dc_board_type dc_board_n625836 = {
    .mappers = DC_MAPPERS({455, "NTDEC N625836", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_455, .write = write_455, .start = {1}),
};

/* ---- 458: ..DW PPPP, or D... WPPP on submapper 1 (pads replace A0-A4; 32 KiB; bank). The
 * chip banks only CHR ---- */

static void wire_458(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    dc_mmc3_nrom(banks, latch & 0x0F, latch & (b->submapper ? 0x08 : 0x10));
    dc_mmc3_show_pads(b, latch & (b->submapper ? 0x80 : 0x20));
}

static uint8_t read_458(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0x8000)
        return value;
    return dc_mapped_byte(b, (addr & 0xFFE0) | (b->config->dip_switches & 0x1F), value);
}

const dc_board_type dc_board_k3102 = {
    .mappers = DC_MAPPERS({458, "K-3102, GN-23", "unit tests"}),
    ADDRESS_LATCH(.wire = wire_458),
    .cpu_read = read_458,
};

/* ---- 460: S.NW .CPP (a pad turns the ROM off; NROM; 32 KiB; CHR ROM, as on 197.2; block) ---- */

static void wire_460(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (latch & 0x20)
        dc_mmc3_ground_a14(banks, latch & 0x10);
    dc_mmc3_prg_block(banks, latch & 3, false);
    banks->prg_disabled = latch & 0x80 && b->config->dip_switches & 1;
    if (latch & 4)
        dc_mmc3_double_chr(banks, 0x0347);
    else
        dc_mmc3_unbanked_chr_ram(banks);
}

const dc_board_type dc_board_fc_29_40 = {
    .mappers = DC_MAPPERS({460, "FC-29-40, K-3101", "unit tests"}),
    ADDRESS_LATCH(.wire = wire_460, .chr_ram_kib = 8),
};

/* ---- 516: a write to ROM with A4 high is .... CCPP (CHR and PRG blocks) ---- */

static void wire_516(dc_board *b, dc_mmc3_banks *banks)
{
    dc_mmc3_prg_block(banks, dc_mmc3_latch(b, 0) & 3, false);
    dc_mmc3_chr_block(banks, dc_bits(dc_mmc3_latch(b, 0), 3, 2), false);
}

const dc_board_type dc_board_cocoma = {
    .mappers = DC_MAPPERS({516, "EduBank Cocoma Pack", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_516, .mask = 0x8010, .match = 0x8010, .from_address = true),
    .first_register = 0x8000,
};
