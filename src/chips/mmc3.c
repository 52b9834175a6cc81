#include "chips/mmc3.h"

/* A12 must be low for three falling edges of M2 before its rise counts. */
enum { A12_FILTER = 3 };

const dc_field dc_mmc3_fields[] = {
    DC_FIELD("select", dc_mmc3_regs, chip.select),
    DC_ARRAY("bank", dc_mmc3_regs, chip.bank),
    DC_FIELD("mirroring", dc_mmc3_regs, chip.mirroring),
    DC_FIELD("protect", dc_mmc3_regs, chip.protect),
    DC_FIELD("irq_latch", dc_mmc3_regs, chip.irq_latch),
    DC_FIELD("irq_counter", dc_mmc3_regs, chip.irq_counter),
    DC_FIELD("irq_reload", dc_mmc3_regs, chip.irq_reload),
    DC_FIELD("irq_enabled", dc_mmc3_regs, chip.irq_enabled),
    DC_FIELD("nec", dc_mmc3_regs, chip.nec),
    DC_ARRAY("outer", dc_mmc3_regs, outer),
    DC_END,
};

/* The real chip starts at random. This is the start that careless programs expect. */
void dc_mmc3_power_on(dc_board *b)
{
    *dc_mmc3_chip(b) = (dc_mmc3){
        .bank = {0, 2, 4, 5, 6, 7, 0, 1},
        .mirroring = b->cartridge->info.mirroring == DC_MIRROR_HORIZONTAL,
        .protect = DC_MMC3_RAM_ENABLED,
    };
}

void dc_mmc3_set_outer(dc_board *b, unsigned index, uint8_t value)
{
    dc_mmc3_outer(b)[index] = value;
    b->type->map_banks(b);
}

/* ---- Banking ---- */

dc_mmc3_banks dc_mmc3_outputs(const dc_board *b)
{
    const dc_mmc3 *chip = dc_mmc3_chip(b);
    dc_mmc3_banks banks = {.prg = {-2, chip->bank[7], -2, -1}};
    banks.prg[chip->select & DC_MMC3_SWAP_PRG ? 2 : 0] = chip->bank[6];

    int swap = chip->select & DC_MMC3_SWAP_CHR ? 4 : 0;
    for (int i = 0; i < 4; i++) {
        banks.chr[i ^ swap] = (chip->bank[i / 2] & 0xFE) | (i & 1);
        banks.chr[(i + 4) ^ swap] = chip->bank[2 + i];
    }
    dc_mmc3_mirror(&banks, chip->mirroring & 1 ? DC_MIRROR_HORIZONTAL : DC_MIRROR_VERTICAL);
    if (chip->protect & DC_MMC3_RAM_ENABLED)
        banks.wram = dc_mmc3_ram_writable(b) ? b->prg_ram : dc_read_only(b->prg_ram);
    return banks;
}

void dc_mmc3_map_memory(dc_board *b, const dc_mmc3_banks *banks)
{
    dc_block prg = banks->prg_disabled ? DC_OPEN_BUS : b->prg_rom;
    dc_map_cpu(b, 0x6000, 8 * DC_KIB, banks->wram, banks->wram_bank);
    for (unsigned i = 0; i < 4; i++)
        dc_map_cpu(b, 0x8000 + i * 0x2000, 8 * DC_KIB, prg, banks->prg[i]);
    for (unsigned i = 0; i < 8; i++) {
        dc_block chr = banks->chr_in_ram >> i & 1 && b->chr_ram.size ? b->chr_ram : b->chr;
        dc_map_ppu(b, i * DC_PPU_PAGE, DC_PPU_PAGE, banks->protect_chr ? dc_read_only(chr) : chr,
                   banks->chr[i]);
    }
    if (b->cartridge->info.mirroring != DC_MIRROR_FOUR_SCREEN)
        for (unsigned i = 0; i < 4; i++)
            dc_map_nametable(b, i, banks->nametable[i]);
}

void dc_mmc3_map(dc_board *b, const dc_mmc3_banks *banks)
{
    dc_mmc3_map_memory(b, banks);
    b->a12_filter = A12_FILTER;
    dc_watch(b, b->watch | DC_WATCH_A12_RISE);
}

void dc_mmc3_confine_prg(dc_mmc3_banks *banks, int inner, int outer)
{
    for (int i = 0; i < 4; i++)
        banks->prg[i] = (banks->prg[i] & inner) | (outer & ~inner);
}

void dc_mmc3_confine_chr(dc_mmc3_banks *banks, int inner, int outer)
{
    for (int i = 0; i < 8; i++)
        banks->chr[i] = (banks->chr[i] & inner) | (outer & ~inner);
}

void dc_mmc3_unrom(dc_mmc3_banks *banks, int low_16k, int high_16k)
{
    for (int i = 0; i < 4; i++)
        banks->prg[i] = (i < 2 ? low_16k : high_16k) * 2 + (i & 1);
}

void dc_mmc3_nrom(dc_mmc3_banks *banks, int bank_16k, bool wide)
{
    dc_mmc3_unrom(banks, bank_16k & ~(int)wide, bank_16k | (int)wide);
}

void dc_mmc3_cnrom(dc_mmc3_banks *banks, int bank_8k)
{
    for (int i = 0; i < 8; i++)
        banks->chr[i] = bank_8k * 8 + i;
}

void dc_mmc3_select_chr_ram(dc_mmc3_banks *banks, int mask, int match)
{
    for (int i = 0; i < 8; i++)
        if ((banks->chr[i] & mask) == match)
            banks->chr_in_ram |= 1U << i;
}

void dc_mmc3_mirror(dc_mmc3_banks *banks, dc_mirroring mirroring)
{
    for (unsigned i = 0; i < 4; i++) {
        switch (mirroring) {
        case DC_MIRROR_HORIZONTAL: banks->nametable[i] = i >> 1; break;
        case DC_MIRROR_VERTICAL: banks->nametable[i] = i & 1; break;
        default: banks->nametable[i] = mirroring == DC_MIRROR_SINGLE_1; break;
        }
    }
}

/* The chip does not see PPU A13, so it banks $2000-$2FFF as it does $0000-$0FFF. */
void dc_mmc3_mirror_by_chr(dc_mmc3_banks *banks, unsigned bit)
{
    for (int i = 0; i < 4; i++)
        banks->nametable[i] = banks->chr[i] >> bit & 1;
}

/* ---- Registers ---- */

static void write_irq_register(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_mmc3 *chip = dc_mmc3_chip(b);
    dc_sync_ppu(b);
    switch (addr & DC_MMC3_DECODED) {
    case DC_MMC3_IRQ_LATCH: chip->irq_latch = value; break;
    case DC_MMC3_IRQ_RELOAD:
        chip->irq_counter = 0;
        chip->irq_reload = true;
        break;
    case DC_MMC3_IRQ_DISABLE:
        chip->irq_enabled = false;
        b->irq = false;
        break;
    default: chip->irq_enabled = true; break;
    }
}

/* Remaps when one of the `mapped` bits changes. */
static void set_register(dc_board *b, uint8_t *reg, uint8_t value, uint8_t mapped)
{
    bool changed = (*reg ^ value) & mapped;
    *reg = value;
    if (changed)
        b->type->map_banks(b);
}

void dc_mmc3_write(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_mmc3 *chip = dc_mmc3_chip(b);
    if (addr >= DC_MMC3_IRQ_LATCH) {
        write_irq_register(b, addr, value);
        return;
    }
    switch (addr & DC_MMC3_DECODED) {
    case DC_MMC3_SELECT: set_register(b, &chip->select, value, 0xF8); break;
    case DC_MMC3_BANK: set_register(b, &chip->bank[chip->select & 7], value, 0xFF); break;
    case DC_MMC3_MIRRORING: set_register(b, &chip->mirroring, value, 0xFF); break;
    case DC_MMC3_PROTECT: set_register(b, &chip->protect, value, 0xFF); break;
    default: break;
    }
}

/* ---- The scanline counter ---- */

static uint32_t clocks_to_zero(const dc_mmc3 *chip)
{
    return chip->irq_reload || !chip->irq_counter ? chip->irq_latch + 1U : chip->irq_counter;
}

static bool zero_raises_irq(const dc_mmc3 *chip)
{
    bool stuck_at_zero = !chip->irq_counter && !chip->irq_latch && !chip->irq_reload;
    return chip->irq_enabled && !(chip->nec && stuck_at_zero);
}

void dc_mmc3_clock(dc_board *b, uint32_t clocks)
{
    dc_mmc3 *chip = dc_mmc3_chip(b);
    if (!clocks)
        return;
    uint32_t to_zero = clocks_to_zero(chip);
    if (clocks < to_zero) {
        chip->irq_counter = (uint8_t)(to_zero - clocks);
    } else {
        if (zero_raises_irq(chip))
            b->irq = true;
        uint32_t period = chip->irq_latch + 1U;
        uint32_t past_zero = (clocks - to_zero) % period;
        chip->irq_counter = (uint8_t)(past_zero ? period - past_zero : 0);
    }
    chip->irq_reload = false;
}

uint32_t dc_mmc3_clocks_to_irq(const dc_board *b)
{
    const dc_mmc3 *chip = dc_mmc3_chip(b);
    return zero_raises_irq(chip) && !b->irq ? clocks_to_zero(chip) : DC_NEVER;
}
