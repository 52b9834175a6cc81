/* MMC3 multicarts with one latch. Unless it says otherwise, the latch is at $6000-$7FFF and $A001
 * guards it. "Block" is A17 and up, of both ROMs.
 *
 * Source: NESdev Wiki, "INES Mapper" 044, 049 and 205; "NES 2.0 Mapper" 315, 333, 334, 345,
 * 348, 367, 392 and 467. */
#include "boards/mmc3/clone.h"

#define DATA_LATCH(...) DC_MMC3_MULTICART(DC_MMC3_AT_6000, .guarded = true, __VA_ARGS__)

/* ---- 44: the low bits of $A001 are the block; the last game has 256 KiB ---- */

static void wire_44(dc_board *b, dc_mmc3_banks *banks)
{
    int block = dc_mmc3_latch(b, 0) & 7;
    dc_mmc3_block(banks, block, block >= 6);
}

static void write_44(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & DC_MMC3_DECODED) == DC_MMC3_PROTECT)
        dc_mmc3_set_outer(b, 0, value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_super_big_7in1 = {
    .mappers = DC_MAPPERS({44, "Super Big 7-in-1", "referee, unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_44, .write = write_44),
    .first_register = 0x8000,
};

/* ---- 49: BBPP ...M (block; 32 KiB bank; MMC3, not NROM) ---- */

static void wire_49(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (!(latch & 1))
        dc_mmc3_nrom(banks, latch >> 3 & 6, true);
    dc_mmc3_block(banks, latch >> 6, false);
}

const dc_board_type dc_board_super_hik_4in1 = {
    .mappers = DC_MAPPERS({49, "Super HIK 4-in-1", "unit tests"}),
    DATA_LATCH(.wire = wire_49),
};

/* ---- 205: .... ..BB, unguarded. Below block 2, the chip's A17 is ORed in. A pad turns block 1
 * into 3. Mapper 367 latches the address ---- */

static void wire_205(dc_board *b, dc_mmc3_banks *banks)
{
    int block = dc_mmc3_latch(b, 0) & 3;
    if (block == 1 && b->config->dip_switches & 1)
        block = 3;
    dc_mmc3_block(banks, block, block == 0);
}

const dc_board_type dc_board_jc016 = {
    .mappers = DC_MAPPERS({205, "JC-016-2", "referee, unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_205, DC_MMC3_AT_6000),
};

const dc_board_type dc_board_jc016_by_address = {
    .mappers = DC_MAPPERS({367, "JC-016-2 with an address latch", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_205, DC_MMC3_AT_6000, .from_address = true),
};

/* ---- 259: .... BBBB, a 16 KiB bank; from 8 up the games have 32 KiB. The wiki has no registers
 * for it. This is unverified: it comes only from the referee's trace of other emulators ---- */

static void wire_259(dc_board *b, dc_mmc3_banks *banks)
{
    dc_mmc3_nrom(banks, dc_mmc3_latch(b, 0) & 0x0F, dc_mmc3_latch(b, 0) & 8);
}

static void write_259(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xE000) == 0x6000 && dc_mmc3_chip(b)->protect & DC_MMC3_RAM_ENABLED)
        dc_mmc3_set_outer(b, 0, value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_f15 = {
    .mappers = DC_MAPPERS({259, "F-15", "other emulators only"}),
    DC_MMC3_MULTICART(.wire = wire_259, .write = write_259),
};

/* ---- 315: .... xPyC (PRG block in bits 1-2; x and y are ORed into CHR A16 and A17; CHR A18).
 * 348: .... BB.. (block). On both, block 3 holds GNROM games ---- */

static void wire_315(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0), block = latch >> (b->mapper == 315 ? 1 : 2) & 3;
    if (block == 3)
        dc_mmc3_ground_a14(banks, true);
    dc_mmc3_prg_block(banks, block, false);
    if (b->mapper == 315)
        for (int i = 0; i < 8; i++)
            banks->chr[i] |= (dc_mmc3_shuffle(latch, 0x013) & 7) << 6;
    else
        dc_mmc3_chr_block(banks, block, false);
}

const dc_board_type dc_board_830134c = {
    .mappers = DC_MAPPERS({315, "830134C", "unit tests"}, {348, "830118C", "unit tests"}),
    DATA_LATCH(.wire = wire_315),
};

/* ---- 333: a write to ROM with A12 high is ...M BBPP (MMC3, not NROM; block; 32 KiB bank) ---- */

static void wire_333(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (!(latch & 0x10))
        dc_mmc3_nrom(banks, (latch & 3) << 1, true);
    dc_mmc3_block(banks, dc_bits(latch, 3, 2), false);
}

const dc_board_type dc_board_new_star_8in1 = {
    .mappers = DC_MAPPERS({333, "New Star GRM070", "referee, unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_333, .mask = 0x9000, .match = 0x9000),
    .first_register = 0x8000,
};

/* ---- 334: $6000 is .... .PP. (32 KiB bank), and a read of $6002 gives the pad ---- */

static void wire_334(dc_board *b, dc_mmc3_banks *banks)
{
    dc_mmc3_nrom(banks, dc_mmc3_latch(b, 0) & 6, true);
    banks->wram = DC_OPEN_BUS;
}

static uint8_t read_334(dc_board *b, uint16_t addr, uint8_t value)
{
    bool selected = (addr & 0xE003) == 0x6002 && dc_mmc3_chip(b)->protect & DC_MMC3_RAM_ENABLED;
    return selected ? (value & 0xFE) | (b->config->dip_switches & 1) : value;
}

const dc_board_type dc_board_5_20in1 = {
    .mappers = DC_MAPPERS({334, "5/20-in-1 1993 Copyright", "unit tests"}),
    DATA_LATCH(.wire = wire_334, .index_mask = 3),
    .cpu_read = read_334,
};

/* ---- 345: BBOS MMPP (PRG block; single screen, and which; 0 for AxROM; its bank) ---- */

static void wire_345(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (!(latch & 0x0C))
        dc_mmc3_nrom(banks, (latch & 3) << 1, true);
    dc_mmc3_prg_block(banks, latch >> 6, false);
    if (latch & 0x20)
        dc_mmc3_single_screen(banks, latch & 0x10);
}

const dc_board_type dc_board_l6in1 = {
    .mappers = DC_MAPPERS({345, "New Star L6IN1", "unit tests"}),
    DATA_LATCH(.wire = wire_345),
};

/* ---- 392: ...G .BBB, unguarded. Until G locks it, the menu's own ROM and RAM show ---- */

static void wire_392(dc_board *b, dc_mmc3_banks *banks)
{
    enum { MENU_BANK = 1024 / 16 };
    int latch = dc_mmc3_latch(b, 0);
    if (latch & 0x10) {
        dc_mmc3_block(banks, latch & 7, false);
    } else {
        dc_mmc3_nrom(banks, MENU_BANK, true);
        dc_mmc3_unbanked_chr_ram(banks);
    }
}

const dc_board_type dc_board_00202650 = {
    .mappers = DC_MAPPERS({392, "00202650", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_392, DC_MMC3_AT_6000, .lock_bits = 0x10, .chr_ram_kib = 8),
};

/* ---- 467: $9000 is HLMP PPPP (horizontal; large game; MMC3, not NROM-128; 16 KiB bank, of which
 * M is the top bit). CHR banks are as on 197.0, and the chip's swap bits are ignored ---- */

static void wire_467(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    if (latch & 0x20)
        dc_mmc3_confine_prg(banks, latch & 0x40 ? 0x0F : 0x03, (latch & 0x3F) << 1);
    else
        dc_mmc3_nrom(banks, latch & 0x1F, false);
    if (latch & 0x40) {
        dc_mmc3_double_chr(banks, 0x0145);
        dc_mmc3_confine_chr(banks, 0x1FF, 0x200);
    } else {
        dc_mmc3_cnrom(banks, banks->chr[0] >> 2);
    }
    dc_mmc3_mirror(banks, latch & 0x80 ? DC_MIRROR_HORIZONTAL : DC_MIRROR_VERTICAL);
}

static void write_467(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_mmc3_write(b, addr, (addr & DC_MMC3_DECODED) == DC_MMC3_SELECT ? value & 7 : value);
}

const dc_board_type dc_board_47_2 = {
    .mappers = DC_MAPPERS({467, "47-2", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_467, .write = write_467, .mask = 0xF000, .match = 0x9000),
    .first_register = 0x8000,
};
