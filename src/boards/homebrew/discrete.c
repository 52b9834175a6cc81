/* Homebrew boards of one latch, or of none.
 *
 * Source: NESdev Wiki, "INES Mapper 029", "INES Mapper 218" and "NES 2.0 Mapper" 324, 409 and
 * 429. */
#include "boards/latch.h"

static void configure_32k_chr(dc_board_needs *needs)
{
    dc_assume_chr_ram(needs, 32);
}

/* 29: [...P PPCC] */
static void map_cufrom(dc_board *b)
{
    dc_map_prg(b, 0x8000, 16, dc_bits(dc_latched_data(b), 4, 2));
    dc_map_chr(b, 0x0000, 8, dc_bits(dc_latched_data(b), 1, 0));
}

const dc_board_type dc_board_cufrom = {
    .mappers = DC_MAPPERS({29, "Sealie RET-CUFROM", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write),
    .configure = configure_32k_chr,
    .map_banks = map_cufrom,
};

/* 218: the console's 2 KiB serve the PPU's whole space. The header's mirroring bits say which of
 * A10 to A13 picks the page. */
static void configure_magic_floor(dc_board_needs *needs)
{
    dc_assume_chr_ram(needs, 0);
}

static void map_magic_floor(dc_board *b)
{
    bool vertical = b->cartridge->header_vertical;
    unsigned line = b->cartridge->header_four_screen ? 12U + vertical : 11U - vertical;
    for (unsigned addr = 0; addr < 0x4000; addr += DC_PPU_PAGE)
        dc_map_ppu(b, addr, DC_PPU_PAGE, b->vram, dc_bit(addr, line));
}

const dc_board_type dc_board_magic_floor = {
    .mappers = DC_MAPPERS({218, "Single chip (Magic Floor)", "unit tests"}),
    .configure = configure_magic_floor,
    .map_banks = map_magic_floor,
};

/* 324: [KOOO LIII], outer and inner UNROM banks. A rise of K loads O and L, unless L locked them.
 * Reset clears only those. */
static void map_farid(dc_board *b)
{
    uint8_t data = dc_latched_data(b);
    dc_map_as_unrom(b, dc_bits(data, 6, 4) << 3 | dc_bits(data, 2, 0));
}

static void write_farid(dc_board *b, uint16_t addr, uint8_t value)
{
    uint8_t old = dc_latched_data(b), data = dc_bus_conflict(b, addr, value);
    bool load_outer = !(old & 0x88) && data & 0x80;
    dc_latch_write(b, addr, (uint8_t)dc_merge_bits(old, data, load_outer ? 0xFF : 0x87));
}

static void reset_farid(dc_board *b)
{
    dc_latch_write(b, 0x8000, dc_latched_data(b) & 0x87);
}

const dc_board_type dc_board_farid_unrom = {
    .mappers = DC_MAPPERS({324, "Farid UNROM 8-in-1", "unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, write_farid),
    .reset = reset_farid,
    .map_banks = map_farid,
};

/* 409: A11-A0 are the 16 KiB bank at $8000. */
static void map_dpcmcart(dc_board *b)
{
    dc_map_prg(b, 0x8000, 16, dc_bits(dc_latched_addr(b), 11, 0));
}

const dc_board_type dc_board_dpcmcart = {
    .mappers = DC_MAPPERS({409, "retroUSB DPCMcart", "unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write),
    .map_banks = map_dpcmcart,
};

/* 429: [SPPP PPCC], S the one nametable on submapper 1. It starts in PRG bank 1. */
static void map_fcfc1(dc_board *b)
{
    uint8_t data = dc_latched_data(b);
    dc_map_as_gnrom(b, dc_bits(data, 6, 2), dc_bits(data, 1, 0));
    if (b->submapper == 1)
        dc_mirror_one_screen(b, dc_bit(data, 7));
}

static void power_on_fcfc1(dc_board *b)
{
    dc_latch_write(b, 0x8000, 1 << 2);
}

const dc_board_type dc_board_fcfc1 = {
    .mappers = DC_MAPPERS({429, "Milowork FCFC1", "unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write),
    .power_on = power_on_fcfc1,
    .map_banks = map_fcfc1,
};
