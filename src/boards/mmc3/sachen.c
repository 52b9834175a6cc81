/* Sachen's MMC3 boards.
 *
 * Source: NESdev Wiki, "NES 2.0 Mapper" 262, 512 and 513. */
#include "boards/mmc3/clone.h"

/* ---- 262: $4100 is .R.. ABDC (CHR RAM; CHR A18 of each 2 KiB); a read gives the title ---- */

static void wire_262(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    dc_mmc3_chr_a18(banks, (unsigned)dc_mmc3_shuffle(latch, 0x1023));
    if (latch & 0x40)
        dc_mmc3_unbanked_chr_ram(banks);
}

static uint8_t read_262(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr != 0x4100)
        return value;
    return (value & 0x7F) | (b->config->dip_switches & 1) << 7;
}

const dc_board_type dc_board_street_heroes = {
    .mappers = DC_MAPPERS({262, "Sachen Street Heroes", "referee, unit tests"}),
    DC_MMC3_CLONE(.wire = wire_262, .mask = 0xFFFF, .match = 0x4100, .chr_ram_kib = 8),
    .cpu_read = read_262,
};

/* ---- 512: $4100 is 1 for four more nametables, and 2 or 3 for CHR RAM. Each takes half of one
 * 8 KiB RAM. Work RAM cannot be turned off ---- */

static void configure_512(dc_board_needs *needs)
{
    needs->info->chr_ram_size = 8 * DC_KIB;
}

static void map_512(dc_board *b)
{
    int mode = dc_mmc3_latch(b, 0) & 3;
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    banks.wram = b->prg_ram;
    if (mode & 2) {
        dc_mmc3_confine_chr(&banks, 3, 0);
        banks.chr_in_ram = 0xFF;
    }
    dc_mmc3_map(b, &banks);
    for (unsigned i = 0; i < 4; i++) {
        if (mode == 1)
            dc_map_ppu(b, 0x2000 + i * DC_PPU_PAGE, DC_PPU_PAGE, b->chr_ram, 4 + (int)i);
        else
            dc_map_nametable(b, i, banks.nametable[i]);
    }
}

static void write_512(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xE100) == 0x4100)
        dc_mmc3_set_outer(b, 0, value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_zhongguo_daheng = {
    .mappers = DC_MAPPERS({512, "Sachen Zhongguo Daheng", "unit tests"}),
    DC_MMC3_BOARD,
    .configure = configure_512,
    .map_banks = map_512,
    .cpu_write = write_512,
};

/* ---- 513: the top two bits of the CHR banks choose 512 KiB for the switched PRG banks ---- */

static void wire_513(dc_board *b, dc_mmc3_banks *banks)
{
    for (int i = 0; i < 4; i++) {
        bool fixed = banks->prg[i] < 0;
        banks->prg[i] = (banks->prg[i] & 0x3F) | (fixed ? 0 : dc_mmc3_latch(b, 0) & 0xC0);
    }
    dc_mmc3_confine_chr(banks, 0x1F, 0);
}

/* The game must keep those bits alike in all its CHR banks, so the latest speaks for them. */
static void write_513(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & DC_MMC3_DECODED) == DC_MMC3_BANK && (dc_mmc3_chip(b)->select & 7) < 6)
        dc_mmc3_set_outer(b, 0, value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_sa9602b = {
    .mappers = DC_MAPPERS({513, "Sachen SA-9602B", "unit tests"}),
    DC_MMC3_CLONE(.wire = wire_513, .write = write_513),
    .first_register = 0x8000,
};
