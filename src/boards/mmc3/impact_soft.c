/* Mappers 406 and 451: Impact Soft's boards, whose games keep their scores in their own flash ROM.
 * They refuse to be won unless the chip has the right identity and there is no work RAM. The save
 * is the whole chip.
 *
 *   406.0  an MMC3 with A1 as its A0           406.1  an MMC3 with $8000 and $E000 swapped
 *   451    latches the address: $A000 mirroring, $C000 lines to an IRQ, $E000 banks
 *
 * The MP3 player of one release of mapper 451's game is not emulated.
 * Source: NESdev Wiki, "NES 2.0 Mapper 406" and "NES 2.0 Mapper 451". */
#include "boards/mmc3/clone.h"
#include "chips/flash.h"

#include <string.h>

typedef struct {
    dc_mmc3_regs mmc3;
    dc_flash flash;
} regs;

static const dc_field fields[] = {
    DC_GROUP("mmc3", regs, mmc3, dc_mmc3_fields),
    DC_GROUP("flash", regs, flash, dc_flash_fields),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    needs->info->prg_ram_size = needs->info->prg_nvram_size = 0;
    needs->extra_size = needs->cartridge->prg.size;
    needs->save_extra = true;
}

static void load(dc_board *b)
{
    memcpy(b->extra.data, b->prg_rom.data, b->extra.size);
    b->prg_rom = dc_read_only(b->extra);
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    if (b->mapper == 451) {
        int latch = dc_mmc3_latch(b, 0), inner = (latch & 2) << 2 | (latch & 1);
        for (int i = 0; i < 4; i++)
            banks.prg[i] = i << 4 | (i == 1 || i == 2 ? inner : 0);
        dc_mmc3_cnrom(&banks, latch & 1);
    }
    dc_mmc3_map(b, &banks);
    dc_hook_reads(b, 0x8000, 0xFFFF, r->flash.identifying);
}

static void write_406(dc_board *b, uint16_t addr, uint8_t value)
{
    if (b->submapper == 0)
        addr = (addr & 0xE000) | dc_bit(addr, 1);
    else if (addr < 0xA000 || addr >= 0xE000)
        addr ^= 0x6000;
    dc_mmc3_write(b, addr, value);
}

static void write_451(dc_board *b, uint16_t addr)
{
    uint8_t value = addr & 0xFF;
    switch (addr & 0xE000) {
    case 0xA000: dc_mmc3_write(b, DC_MMC3_MIRRORING, value); break;
    case 0xC000:
        dc_mmc3_write(b, DC_MMC3_IRQ_LATCH, value - 1);
        dc_mmc3_write(b, DC_MMC3_IRQ_RELOAD, 0);
        dc_mmc3_write(b, value == 0xFF ? DC_MMC3_IRQ_DISABLE : DC_MMC3_IRQ_ENABLE, 0);
        break;
    case 0xE000: dc_mmc3_set_outer(b, 0, value); break;
    default: break;
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    const uint8_t *page = b->cpu_readable[addr >> DC_CPU_PAGE_BITS];
    uint32_t address = (uint32_t)(page - b->extra.data) + addr % DC_CPU_PAGE;
    dc_flash_write_29f040(&r->flash, b->extra.data, b->extra.size, address, value);
    dc_hook_reads(b, 0x8000, 0xFFFF, r->flash.identifying);
    if (b->mapper == 451)
        write_451(b, addr);
    else
        write_406(b, addr, value);
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    static const uint8_t macronix[] = {0xC2, 0xA4}, amd[] = {0x01, 0xA4}, amic[] = {0x37, 0x86};
    const uint8_t *identity = b->mapper == 451 ? amic : b->submapper ? amd : macronix;
    return addr >= 0x8000 ? identity[addr & 1] : value;
}

const dc_board_type dc_board_impact_soft = {
    .mappers = DC_MAPPERS({406, "Impact Soft Haradius Zero", "unit tests"},
                          {451, "Impact Soft Haratyler", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    DC_MMC3_IRQ,
    .first_register = 0x8000,
    .configure = configure,
    .load = load,
    .power_on = dc_mmc3_power_on,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
};
