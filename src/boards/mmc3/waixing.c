/* MMC3 boards for Chinese translations, most of them Waixing's. They find room for the characters
 * in a little CHR RAM beside the ROM, or in more PRG.
 *
 * Source: NESdev Wiki, "INES Mapper" 074, 165, 191, 192, 194, 195, 198, 199 and 245. */
#include "boards/mmc3/clone.h"

/* ---- 74, 192, 194: some CHR banks are always RAM ---- */

static void wire_fixed_ram(dc_board *b, dc_mmc3_banks *banks)
{
    if (b->mapper == 194)
        dc_mmc3_select_chr_ram(banks, 0xFE, 0x00);
    else
        dc_mmc3_select_chr_ram(banks, b->chr_ram.size > 2 * DC_KIB ? 0xFC : 0xFE, 0x08);
}

const dc_board_type dc_board_waixing_2k_chr_ram = {
    .mappers = DC_MAPPERS({74, "Waixing 43-393", "referee, unit tests"},
                          {194, "MMC3 with CHR RAM in banks 0 and 1", "referee, unit tests"}),
    DC_MMC3_CLONE(.wire = wire_fixed_ram, .chr_ram_kib = 2),
    .first_register = 0x8000,
};

const dc_board_type dc_board_waixing_fs308 = {
    .mappers = DC_MAPPERS({192, "Waixing FS308", "referee, unit tests"}),
    DC_MMC3_CLONE(.wire = wire_fixed_ram, .chr_ram_kib = 4),
    .first_register = 0x8000,
};

/* ---- 191: CHR A17 selects the RAM. The whole cartridge, submapper 1, has three more games and a
 * menu: $90AA chooses the fixed PRG banks, and 3 is the translation ---- */

static void wire_191(dc_board *b, dc_mmc3_banks *banks)
{
    bool whole = b->cartridge->exact_sizes ? b->submapper == 1 : b->chr_rom.size > 128 * DC_KIB;
    int game = whole ? dc_mmc3_latch(b, 0) & 3 : 3;
    for (int i = 2; whole && i < 4; i++)
        banks->prg[i] = (banks->prg[i] & ~6) | game << 1;
    if (game == 3)
        dc_mmc3_select_chr_ram(banks, 0x80, 0x80);
    dc_mmc3_chr_block(banks, game != 3, false);
}

static void write_191(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xF0FF) == 0x90AA)
        dc_mmc3_set_outer(b, 0, value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_xianfeng = {
    .mappers = DC_MAPPERS({191, "Xianfeng Dushen", "referee, unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_191, .write = write_191, .chr_ram_kib = 2),
    .first_register = 0x8000,
};

/* ---- 195, 198, 199: another 4 KiB of work RAM at $5000 ---- */

static void need_ram_at_5000(dc_board_needs *needs)
{
    if (!needs->cartridge->exact_sizes)
        needs->info->prg_ram_size += 4 * DC_KIB;
}

/* It follows the 8 KiB at $6000, or is all the RAM that there is. */
static void map_ram_at_5000(dc_board *b, dc_mmc3_banks *banks)
{
    if (b->prg_ram.size == 4 * DC_KIB)
        banks->wram = DC_OPEN_BUS;
    if (b->prg_ram.size != 8 * DC_KIB)
        dc_map_cpu(b, 0x5000, 4 * DC_KIB, b->prg_ram, 2);
}

static void map_large_tnrom(dc_board *b)
{
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    /* Mapper 198's banks from $40 up are in a second ROM, of 128 KiB. */
    if (b->mapper == 198 && b->prg_rom.size == 640 * DC_KIB)
        for (int i = 0; i < 4; i++)
            banks.prg[i] &= banks.prg[i] & 0x40 ? 0x4F : 0x3F;
    if (!b->chr_rom.size)
        dc_mmc3_unbanked_chr_ram(&banks);
    map_ram_at_5000(b, &banks);
    dc_mmc3_map(b, &banks);
}

/* With CHR ROM, mapper 199 is an old number for the FS005. */
static const dc_board_type *large_tnrom_variant(const dc_cartridge *cartridge)
{
    extern const dc_board_type dc_board_fk23c;
    return cartridge->info.mapper == 199 && cartridge->chr.size ? &dc_board_fk23c : NULL;
}

const dc_board_type dc_board_large_tnrom = {
    .mappers =
        DC_MAPPERS({198, "TNROM with 640 KiB", "unit tests"}, {199, "Waixing FS309", "unit tests"}),
    .variant = large_tnrom_variant,
    DC_MMC3_BOARD,
    .first_register = 0x8000,
    .configure = need_ram_at_5000,
    .map_banks = map_large_tnrom,
    .cpu_write = dc_mmc3_write,
};

/* ---- 195: a PPU write to ROM bank 1Z.D L.L. chooses which banks are RAM ---- */

static void configure_195(dc_board_needs *needs)
{
    need_ram_at_5000(needs);
    if (!needs->cartridge->exact_sizes)
        needs->info->chr_ram_size = 8 * DC_KIB;
}

static dc_mmc3_banks banks_195(const dc_board *b)
{
    static const uint8_t first_banks[] = {0x28, 0x00, 0x4C, 0x64, 0x46, 0x7C, 0x0A};
    int setting = dc_mmc3_latch(b, 0);
    unsigned choice = (setting >> 4 & 4) | (setting >> 2 & 2) | dc_bit(setting, 1);
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    if (!(setting & 0x10) && choice < DC_COUNT(first_banks))
        dc_mmc3_select_chr_ram(&banks, setting & 0x40 ? 0xFE : 0xFC, first_banks[choice]);
    return banks;
}

static void map_195(dc_board *b)
{
    dc_mmc3_banks banks = banks_195(b);
    for (int i = 0; i < 8; i++)
        if (banks.chr_in_ram >> i & 1 && b->chr_ram.size)
            banks.chr[i] &= 7;
    map_ram_at_5000(b, &banks);
    dc_mmc3_map(b, &banks);
    dc_watch(b, DC_WATCH_A12_RISE | DC_WATCH_PPU_WRITES);
}

static void ppu_write_195(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)value;
    if (addr >= 0x2000)
        return;
    int bank = dc_mmc3_outputs(b).chr[addr >> DC_PPU_PAGE_BITS];
    if (bank & 0x80)
        dc_mmc3_set_outer(b, 0, (uint8_t)bank);
}

const dc_board_type dc_board_waixing_fs303 = {
    .mappers = DC_MAPPERS({195, "Waixing FS303", "referee, unit tests"}),
    DC_MMC3_BOARD,
    .first_register = 0x8000,
    .configure = configure_195,
    .map_banks = map_195,
    .cpu_write = dc_mmc3_write,
    .ppu_write = ppu_write_195,
};

/* ---- 245: CHR A11 is PRG A19 ---- */

/* The game keeps that bit alike in all its CHR banks, so the first speaks for them. The chip's A12
 * input is grounded, and its counter never runs. */
static void map_245(dc_board *b)
{
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    dc_mmc3_confine_prg(&banks, 0x3F, (banks.chr[0] & 2) << 5);
    dc_mmc3_unbanked_chr_ram(&banks);
    dc_mmc3_map_memory(b, &banks);
}

const dc_board_type dc_board_waixing_f003 = {
    .mappers = DC_MAPPERS({245, "Waixing F003", "unit tests"}),
    DC_MMC3_REGS,
    .first_register = 0x8000,
    .power_on = dc_mmc3_power_on,
    .map_banks = map_245,
    .cpu_write = dc_mmc3_write,
};

/* ---- 165: an MMC2's latches choose R0 or R1, and R2 or R4; 4 KiB bank 0 is RAM ---- */

static void wire_165(dc_board *b, dc_mmc3_banks *banks)
{
    static const uint8_t registers[2][2] = {{0, 1}, {2, 4}};
    for (unsigned i = 0; i < 8; i++) {
        int bank = dc_mmc3_chip(b)->bank[registers[i / 4][dc_mmc3_latch(b, i / 4) & 1]];
        banks->chr[i] = (bank & 0xFC) | (int)(i & 3);
    }
    dc_mmc3_select_chr_ram(banks, 0xFC, 0x00);
    dc_watch(b, b->watch | DC_WATCH_LATCH_TILES);
}

/* The game flips the latches through $2007, at the first byte of each tile. */
static void ppu_latch_165(dc_board *b, uint16_t addr)
{
    bool tile_fe = (addr & 0xFF0) == 0xFE0;
    if (dc_mmc3_latch(b, dc_bit(addr, 12)) != tile_fe)
        dc_mmc3_set_outer(b, dc_bit(addr, 12), tile_fe);
}

const dc_board_type dc_board_mmc3_with_latches = {
    .mappers = DC_MAPPERS({165, "MMC3 with MMC2 latches", "referee, unit tests"}),
    DC_MMC3_CLONE(.wire = wire_165, .chr_ram_kib = 4),
    .first_register = 0x8000,
    .ppu_latch = ppu_latch_165,
};
