#include "boards/latch.h"

#include <string.h>

const dc_field dc_latch_fields[] = {
    DC_FIELD("address", dc_latch, addr),
    DC_FIELD("data", dc_latch, data),
    DC_END,
};

void dc_latch_write(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_latch *latch = b->regs;
    latch->addr = addr;
    latch->data = value;
    b->type->map_banks(b);
}

void dc_latch_write_with_conflict(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_latch_write(b, addr, dc_bus_conflict(b, addr, value));
}

void dc_latch_write_by_submapper(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_latch_write(b, addr, b->submapper == 2 ? dc_bus_conflict(b, addr, value) : value);
}

void dc_latch_write_if_a8(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr & 0x100)
        dc_latch_write(b, addr, value);
}

const dc_field dc_register_file_fields[] = {DC_ARRAY("registers", dc_register_file, value), DC_END};

void dc_set_register(dc_board *b, unsigned index, unsigned value)
{
    dc_register_file *file = b->regs;
    file->value[index & 15] = (uint8_t)value;
    b->type->map_banks(b);
}

void dc_clear_on_reset(dc_board *b)
{
    memset(b->regs, 0, b->type->regs_size);
}

void dc_without_work_ram(dc_board_needs *needs)
{
    dc_assume_work_ram(needs, 0);
}

void dc_assume_work_ram(dc_board_needs *needs, unsigned kib)
{
    dc_info *info = needs->info;
    if (needs->cartridge->exact_sizes)
        return;
    info->prg_nvram_size = info->battery ? kib * DC_KIB : 0;
    info->prg_ram_size = info->battery ? 0 : kib * DC_KIB;
}

void dc_assume_chr_ram(dc_board_needs *needs, unsigned kib)
{
    if (!needs->cartridge->exact_sizes)
        needs->info->chr_ram_size = kib * DC_KIB;
}

uint8_t dc_read_by_pads(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0x8000)
        return value;
    return dc_mapped_byte(b, (uint16_t)dc_merge_bits(addr, b->config->dip_switches, 0xF), value);
}

void dc_map_chr_registers(dc_board *b, unsigned kib, unsigned first)
{
    for (unsigned slot = 0; slot < 8 / kib; slot++)
        dc_map_chr(b, slot * kib * 0x400, kib, dc_register(b, first + slot));
}

void dc_map_prg_registers(dc_board *b, unsigned count, unsigned first)
{
    for (unsigned slot = 0; slot < count; slot++)
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, dc_register(b, first + slot));
}

void dc_mirror_by_bits(dc_board *b, unsigned pages)
{
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_nametable(b, slot, dc_bit(pages, slot));
}
