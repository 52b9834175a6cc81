#include "boards/mmc3/clone.h"

#include <string.h>

void dc_mmc3_clone_configure(dc_board_needs *needs)
{
    const dc_mmc3_clone *clone = needs->type->details;
    dc_info *info = needs->info;
    if (!info->chr_ram_size && !info->chr_nvram_size && !needs->cartridge->exact_sizes)
        info->chr_ram_size = clone->chr_ram_kib * DC_KIB;
}

void dc_mmc3_clone_reset(dc_board *b)
{
    const dc_mmc3_clone *clone = b->type->details;
    dc_mmc3_regs *r = b->regs;
    memset(r->outer, 0, sizeof r->outer);
    memcpy(r->outer, clone->start, sizeof clone->start);
}

void dc_mmc3_clone_power_on(dc_board *b)
{
    const dc_mmc3_clone *clone = b->type->details;
    dc_mmc3_power_on(b);
    dc_mmc3_chip(b)->nec = clone->nec;
    dc_mmc3_clone_reset(b);
}

void dc_mmc3_clone_map(dc_board *b)
{
    const dc_mmc3_clone *clone = b->type->details;
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    if (clone->wire)
        clone->wire(b, &banks);
    dc_mmc3_map(b, &banks);
}

void dc_mmc3_clone_write(dc_board *b, uint16_t addr, uint8_t value)
{
    const dc_mmc3_clone *clone = b->type->details;
    if (!clone->mask || (addr & clone->mask) != clone->match) {
        (clone->write ? clone->write : dc_mmc3_write)(b, addr, value);
        return;
    }
    bool locked = dc_mmc3_latch(b, clone->lock_index) & clone->lock_bits;
    if (!locked && (!clone->guarded || dc_mmc3_ram_writable(b)))
        dc_mmc3_set_outer(b, addr & clone->index_mask, clone->from_address ? addr & 0xFF : value);
}

void dc_mmc3_prg_block(dc_mmc3_banks *banks, int block, bool large)
{
    dc_mmc3_confine_prg(banks, large ? 0x1F : 0x0F, block << 4);
}

void dc_mmc3_chr_block(dc_mmc3_banks *banks, int block, bool large)
{
    dc_mmc3_confine_chr(banks, large ? 0xFF : 0x7F, block << 7);
}

void dc_mmc3_block(dc_mmc3_banks *banks, int block, bool large)
{
    dc_mmc3_prg_block(banks, block, large);
    dc_mmc3_chr_block(banks, block, large);
}

void dc_mmc3_single_screen(dc_mmc3_banks *banks, bool second)
{
    dc_mmc3_mirror(banks, second ? DC_MIRROR_SINGLE_1 : DC_MIRROR_SINGLE_0);
}

void dc_mmc3_ground_a14(dc_mmc3_banks *banks, bool wide)
{
    int a14 = wide ? 2 : 0;
    for (int i = 0; i < 2; i++) {
        banks->prg[i + 2] = banks->prg[i] | a14;
        banks->prg[i] &= ~a14;
    }
}

void dc_mmc3_ground_a13_a14(dc_mmc3_banks *banks, bool wide)
{
    dc_mmc3_nrom(banks, (banks->prg[0] & 0xFF) >> 1, wide);
}

void dc_mmc3_double_chr(dc_mmc3_banks *banks, unsigned windows)
{
    dc_mmc3_banks chip = *banks;
    for (int i = 0; i < 8; i++)
        banks->chr[i] = chip.chr[windows >> (12 - i / 2 * 4) & 7] * 2 + (i & 1);
}

void dc_mmc3_unbanked_chr_ram(dc_mmc3_banks *banks)
{
    dc_mmc3_cnrom(banks, 0);
    banks->chr_in_ram = 0xFF;
}

void dc_mmc3_chr_a18(dc_mmc3_banks *banks, unsigned lines)
{
    for (int i = 0; i < 8; i++)
        banks->chr[i] |= lines >> i / 2 & 1 ? 0x100 : 0;
}

void dc_mmc3_show_pads(dc_board *b, bool shown)
{
    dc_hook_reads(b, 0x8000, 0xFFFF, shown);
}

uint8_t dc_mmc3_read_pads(dc_board *b, uint16_t addr, uint8_t value)
{
    return addr >= 0x8000 ? b->config->dip_switches : value;
}

int dc_mmc3_shuffle(int value, uint32_t order)
{
    int result = 0;
    for (int bit = 0; bit < 8; bit++)
        result |= (value >> (order >> bit * 4 & 7) & 1) << bit;
    return result;
}
