/* Mapper 176: the 8025 chip set (FK23C), an MMC3 with outer banks and discrete modes.
 *
 *   $5xx0  PCRS PMMM  PRG A22; 8 KiB CHR; CHR RAM, or no CNROM latch; half the CHR; PRG A21; mode
 *                     0-2: MMC3 in all, 256 or 128 KiB; 3, 4: NROM in 16, 32 KiB; 5: UNROM
 *   $5xx1  .PPP PPPP  PRG A14-A20
 *   $5xx2  CCCC CCCC  CHR A13-A20
 *   $5xx3  .... ..E.  extended mode: R8 and R9 replace the fixed PRG banks; RA and RB split R0, R1
 *   $5xx5, $5xx6      PRG and CHR A21-A24
 *   $A001  ERX. .CWW  with X, on the FS005: RAM on; $5000 is registers, not RAM; CHR banks 0-7 are
 *                     RAM; work RAM bank
 *
 * A solder pad chooses the address line among A4-A11 that must be high. Each submapper has its own
 * part of the above. Mapper 523 is an FS005 with CHR banks of twice the size.
 * Source: NESdev Wiki, "INES Mapper 176" and "NES 2.0 Mapper 523". */
#include "boards/mmc3/clone.h"

enum { LP8002KB, FK23C, FS005, JX9003B, SMART_GENIUS, HST162 };
enum { MODE, PRG_BASE, CHR_BASE, EXTENSION, PRG_TOP = 5, CHR_TOP = 6 };
enum { CHR_8K = 0x40, CHR_RAM_OR_NO_LATCH = 0x20, HALF_CHR = 0x10 };
enum { NROM_128 = 3, NROM_256, UNROM };
enum { REGISTERS_AT_5000 = 0x40, RAM_CONFIGURED = 0x20, LOW_CHR_IN_RAM = 0x04 };

typedef struct {
    dc_mmc3_regs mmc3;
    uint8_t extra_bank[4]; /* R8 to RB */
    uint8_t latch;         /* of the UNROM and CNROM modes */
} regs;

static const dc_field fields[] = {
    DC_GROUP("mmc3", regs, mmc3, dc_mmc3_fields),
    DC_ARRAY("extra_bank", regs, extra_bank),
    DC_FIELD("latch", regs, latch),
    DC_END,
};

/* An old header names no submapper, so this is a guess from what the known cartridges hold. */
static int model_of(const dc_cartridge *cartridge)
{
    size_t prg = cartridge->prg.size / DC_KIB, chr = cartridge->chr.size / DC_KIB;
    if (cartridge->info.mapper != 176)
        return FS005;
    if (cartridge->info.format != DC_FORMAT_INES)
        return cartridge->info.submapper;
    if (cartridge->info.battery)
        return FS005;
    return prg <= 512 || (prg == 1024 && chr == 1024) ? FK23C : LP8002KB;
}

static bool is_model(const dc_board *b, int model)
{
    return model_of(b->cartridge) == model;
}

static bool extended(const dc_board *b)
{
    return dc_mmc3_latch(b, EXTENSION) & 2 && (is_model(b, FK23C) || is_model(b, FS005));
}

/* $A001 when it is the FS005's RAM configuration; otherwise 0. */
static int ram_configuration(const dc_board *b)
{
    int protect = dc_mmc3_chip(b)->protect;
    return protect & RAM_CONFIGURED && is_model(b, FS005) ? protect : 0;
}

static bool ram_at_5000(const dc_board *b)
{
    return ram_configuration(b) && !(ram_configuration(b) & REGISTERS_AT_5000);
}

static bool cnrom_mode(const dc_board *b)
{
    int bits = dc_mmc3_latch(b, MODE) & (CHR_8K | CHR_RAM_OR_NO_LATCH);
    return bits == CHR_8K && is_model(b, FK23C);
}

static void configure(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    if (needs->cartridge->exact_sizes)
        return;
    if (model_of(needs->cartridge) == FS005) {
        *(info->battery ? &info->prg_nvram_size : &info->prg_ram_size) = 32 * DC_KIB;
        info->chr_ram_size = 8 * DC_KIB;
    }
    /* UNIF's one name for submapper 0 is a board with both kinds of CHR. */
    if (info->format == DC_FORMAT_UNIF && model_of(needs->cartridge) == LP8002KB)
        info->chr_ram_size = 8 * DC_KIB;
    if (!info->chr_rom_size && !info->battery)
        info->chr_ram_size = 256 * DC_KIB;
}

static void reset(dc_board *b)
{
    regs *r = b->regs;
    *r = (regs){.mmc3.chip = r->mmc3.chip, .extra_bank = {0xFE, 0xFF, 0xFF, 0xFF}};
    r->mmc3.chip.protect = DC_MMC3_RAM_ENABLED;
}

static void power_on(dc_board *b)
{
    dc_mmc3_power_on(b);
    reset(b);
}

/* ---- Banking ---- */

static void wire_extended(const regs *r, dc_mmc3_banks *banks)
{
    const dc_mmc3 *chip = &r->mmc3.chip;
    banks->prg[chip->select & DC_MMC3_SWAP_PRG ? 0 : 2] = r->extra_bank[0];
    banks->prg[3] = r->extra_bank[1];
    int *chr = &banks->chr[chip->select & DC_MMC3_SWAP_CHR ? 4 : 0];
    for (size_t i = 0; i < 2; i++) {
        chr[i * 2] = chip->bank[i];
        chr[i * 2 + 1] = r->extra_bank[2 + i];
    }
}

/* In banks of 16 KiB. */
static int prg_base(const dc_board *b)
{
    const uint8_t *r = dc_mmc3_outer(b);
    int low = r[PRG_BASE] & 0x7F;
    switch (model_of(b->cartridge)) {
    case FS005:
        return low | (r[MODE] & 0x08) << 4 | (r[MODE] & 0x80) << 1 | (r[CHR_BASE] & 0xC0) << 3 |
               (r[CHR_BASE] & 0x20) << 6;
    case JX9003B: return low | (r[PRG_TOP] & 0x0F) << 7;
    case SMART_GENIUS: return low | (r[CHR_BASE] & 0x80);
    case HST162: return (low & 0x1F) | (r[PRG_TOP] & 0x3F) << 5;
    default: return low;
    }
}

static void wire_prg(const dc_board *b, dc_mmc3_banks *banks)
{
    const regs *r = b->regs;
    int base = prg_base(b), mode = extended(b) ? 0 : dc_mmc3_latch(b, MODE) & 7;
    bool eight_lines = extended(b) || is_model(b, FK23C) || is_model(b, JX9003B);
    if (mode == NROM_128 || mode == NROM_256)
        dc_mmc3_nrom(banks, base, mode == NROM_256);
    else if (mode >= UNROM)
        dc_mmc3_unrom(banks, (base & ~7) | (r->latch & 7), base | 7);
    else
        dc_mmc3_confine_prg(banks, mode == 0 && eight_lines ? 0xFF : 0x3F >> mode, base << 1);
}

static void wire_chr(const dc_board *b, dc_mmc3_banks *banks)
{
    const regs *r = b->regs;
    int mode = dc_mmc3_latch(b, MODE), base = dc_mmc3_latch(b, CHR_BASE);
    if (is_model(b, JX9003B))
        base |= (dc_mmc3_latch(b, CHR_TOP) & 0x0F) << 8;
    if (mode & CHR_8K) {
        int latched = !cnrom_mode(b) ? 0 : mode & HALF_CHR ? 1 : 3;
        dc_mmc3_cnrom(banks, (base & ~latched) | (r->latch & latched));
    } else {
        dc_mmc3_confine_chr(banks, mode & HALF_CHR ? 0x7F : 0xFF, base << 3);
    }
    if (b->mapper == 523)
        dc_mmc3_double_chr(banks, 0x0246);
    if (mode & CHR_RAM_OR_NO_LATCH && model_of(b->cartridge) <= FK23C)
        banks->chr_in_ram = 0xFF;
    if (ram_configuration(b) & LOW_CHR_IN_RAM)
        dc_mmc3_select_chr_ram(banks, ~7, 0);
}

static void wire_ram_configuration(dc_board *b, dc_mmc3_banks *banks)
{
    int configuration = ram_configuration(b), mirroring = dc_mmc3_chip(b)->mirroring;
    dc_block ram = configuration & DC_MMC3_RAM_ENABLED ? b->prg_ram : DC_OPEN_BUS;
    dc_map_cpu(b, 0x5000, 4 * DC_KIB, ram_at_5000(b) ? ram : DC_OPEN_BUS, 5);
    if (!configuration)
        return;
    banks->wram = ram;
    banks->wram_bank = configuration & 3;
    if (mirroring & 2)
        dc_mmc3_single_screen(banks, mirroring & 1);
}

static void map_banks(dc_board *b)
{
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    if (extended(b))
        wire_extended(b->regs, &banks);
    wire_prg(b, &banks);
    wire_chr(b, &banks);
    wire_ram_configuration(b, &banks);
    if (b->mapper == 523)
        dc_mmc3_mirror(&banks, b->cartridge->info.mirroring);
    dc_mmc3_map(b, &banks);
}

/* ---- Registers ---- */

static void write_outer(dc_board *b, uint16_t addr, uint8_t value)
{
    unsigned pad_line = 0x10U << (b->config->dip_switches & 7);
    if ((addr & 0xF800) == 0x4800 && is_model(b, HST162))
        dc_mmc3_set_outer(b, PRG_TOP, value);
    if ((addr & 0xF000) == 0x5000 && addr & pad_line && !ram_at_5000(b))
        dc_mmc3_set_outer(b, addr & (is_model(b, JX9003B) ? 7 : 3), value);
}

static void write_chip(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned index = r->mmc3.chip.select & 0x0F;
    addr &= 0xE003;
    if (addr == DC_MMC3_SELECT && (value & 0xFE) == 0x46 && is_model(b, FS005))
        value ^= 1;
    if (addr == DC_MMC3_BANK && index >= 8 && extended(b)) {
        if (index - 8 < DC_COUNT(r->extra_bank))
            r->extra_bank[index - 8] = value;
        map_banks(b);
    } else if (!(addr & 2)) {
        dc_mmc3_write(b, addr, value);
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr < 0x8000) {
        write_outer(b, addr, value);
        return;
    }
    if ((dc_mmc3_latch(b, MODE) & 7) >= UNROM || cnrom_mode(b)) {
        r->latch = value;
        map_banks(b);
    }
    write_chip(b, addr, value);
}

const dc_board_type dc_board_fk23c = {
    .mappers = DC_MAPPERS({176, "8025 (FK23C, FS005)", "unit tests"},
                          {523, "Jncota Fengshenbang", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    DC_MMC3_IRQ,
    .configure = configure,
    .power_on = power_on,
    .reset = reset,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
};
