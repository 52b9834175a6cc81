/* Mappers 30 and 111: homebrew boards whose games save by rewriting their own flash ROM.
 *
 *   30, UNROM 512   $8000-$FFFF  NCCP PPPP  nametable, 8 KiB CHR RAM bank, 16 KiB PRG bank
 *   111, GTROM      $5000-$5FFF  ..NC PPPP  8 KiB of nametables, CHR RAM bank, 32 KiB PRG bank
 *                   $7000-$7FFF  the same
 *
 * An UNROM 512 without bus conflicts has its register at $C000-$FFFF alone, and with the battery
 * bit the flash chip takes the other writes. The save is the whole chip.
 * Source: NESdev Wiki, "UNROM 512" and "GTROM". */
#include "boards/board.h"
#include "chips/flash.h"

#include <string.h>

enum { SUB_CONFLICTS = 2, SUB_SWITCHED_MIRRORING = 3 };

typedef struct {
    uint8_t latch;
    dc_flash flash;
} regs;

static const dc_field fields[] = {
    DC_FIELD("latch", regs, latch),
    DC_GROUP("flash", regs, flash, dc_flash_fields),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    bool gtrom = info->mapper == 111;
    if (gtrom || !needs->cartridge->exact_sizes) {
        info->prg_ram_size = info->prg_nvram_size = info->chr_nvram_size = 0;
        info->chr_ram_size = 32 * DC_KIB;
    }
    if (gtrom || (info->battery && info->submapper != SUB_CONFLICTS)) {
        needs->extra_size = needs->cartridge->prg.size;
        needs->save_extra = true;
    }
}

static void load(dc_board *b)
{
    if (b->extra.size) {
        memcpy(b->extra.data, b->prg_rom.data, b->extra.size);
        b->prg_rom = dc_read_only(b->extra);
    }
}

static void write_flash(dc_board *b, uint32_t address, uint8_t value)
{
    regs *r = b->regs;
    dc_flash_write(&r->flash, b->extra.data, b->extra.size, address, value);
}

static uint8_t read_flash(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    return addr >= 0x8000 && r->flash.identifying ? dc_flash_identity(b->extra.size, addr) : value;
}

/* All of $2000-$3EFF is RAM of its own, so $3000 is no mirror. */
static void map_ram_nametables(dc_board *b, int bank)
{
    dc_map_ppu(b, 0x2000, 8 * DC_KIB, b->chr_ram, bank);
}

static void unrom512_map(dc_board *b)
{
    const regs *r = b->regs;
    bool high_bit = r->latch & 0x80;
    dc_map_prg(b, 0x8000, 16, r->latch & 0x1F);
    dc_map_chr(b, 0x0000, 8, r->latch >> 5 & 3);
    dc_hook_reads(b, 0x8000, 0xFFFF, r->flash.identifying);
    if (b->submapper == SUB_SWITCHED_MIRRORING)
        dc_mirror(b, high_bit ? DC_MIRROR_VERTICAL : DC_MIRROR_HORIZONTAL);
    else if (b->cartridge->header_four_screen && !b->cartridge->header_vertical)
        for (unsigned slot = 0; slot < 4; slot++)
            dc_map_nametable(b, slot, high_bit);
    else if (b->cartridge->header_four_screen && b->chr_ram.size >= 32 * DC_KIB)
        map_ram_nametables(b, 3);
}

static void unrom512_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (b->submapper == SUB_CONFLICTS || (b->submapper == 0 && !b->extra.size))
        r->latch = dc_bus_conflict(b, addr, value);
    else if (addr >= 0xC000)
        r->latch = value;
    else if (b->extra.size)
        write_flash(b, (r->latch & 0x1FU) << 14 | (addr & 0x3FFF), value);
    unrom512_map(b);
}

const dc_board_type dc_board_unrom512 = {
    .mappers = DC_MAPPERS({30, "UNROM 512", "referee, unit tests, games"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .configure = configure,
    .load = load,
    .map_banks = unrom512_map,
    .cpu_write = unrom512_write,
    .cpu_read = read_flash,
};

static void gtrom_map(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_prg(b, 0x8000, 32, r->latch & 0x0F);
    dc_map_chr(b, 0x0000, 8, r->latch >> 4 & 1);
    map_ram_nametables(b, 2 + (r->latch >> 5 & 1));
    dc_hook_reads(b, 0x8000, 0xFFFF, r->flash.identifying);
}

static void gtrom_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >= 0x8000)
        write_flash(b, (r->latch & 0x0FU) << 15 | (addr & 0x7FFF), value);
    else if ((addr & 0x5000) == 0x5000)
        r->latch = value;
    gtrom_map(b);
}

/* The latch does not see R/W, so a read loads it with open bus. */
static uint8_t gtrom_read(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0x8000)
        gtrom_write(b, addr, value);
    return read_flash(b, addr, value);
}

extern const dc_board_type dc_board_parallel_mmc1;

static const dc_board_type *gtrom_variant(const dc_cartridge *cartridge)
{
    return cartridge->chr.size ? &dc_board_parallel_mmc1 : NULL;
}

const dc_board_type dc_board_gtrom = {
    .mappers = DC_MAPPERS({111, "GTROM", "unit tests"}),
    .variant = gtrom_variant,
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x5000,
    .configure = configure,
    .load = load,
    .map_banks = gtrom_map,
    .cpu_write = gtrom_write,
    .cpu_read = gtrom_read,
};
