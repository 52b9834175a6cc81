#include "boards/slot.h"

#include <stdlib.h>
#include <string.h>

enum { VRAM_SIZE = 0x1000, TRAINER_OFFSET = 0x1000, ALIGNMENT = 16 };

const dc_board_type *dc_slot_describe(dc_cartridge *cartridge, dc_board_needs *needs)
{
    const dc_board_info *entry = NULL;
    const dc_board_type *type = dc_find_board(cartridge->info.mapper, &entry);
    *needs = (dc_board_needs){.info = &cartridge->info, .cartridge = cartridge};
    if (!type)
        return NULL;
    cartridge->info.board = entry->name;
    const dc_board_type *variant = type->variant ? type->variant(cartridge) : NULL;
    if (variant)
        type = variant;
    needs->type = type;
    if (type->configure)
        type->configure(needs);
    /* The Vs. System's main board has work RAM of its own. */
    dc_info *info = needs->info;
    if (info->system == DC_SYSTEM_VS && !info->prg_ram_size && !info->prg_nvram_size)
        info->prg_ram_size = 2 * DC_KIB;
    return type;
}

static size_t round_up(size_t size, size_t unit)
{
    return (size + unit - 1) / unit * unit;
}

/* RAM that is smaller than a page gets a whole one. */
static size_t at_least_a_page(size_t size, size_t page)
{
    return size && size < page ? page : size;
}

static dc_block rom(dc_bytes bytes)
{
    return (dc_block){(uint8_t *)bytes.data, bytes.size, false};
}

static bool allocate(dc_board *b, const dc_board_needs *needs)
{
    const dc_info *info = needs->info;
    dc_block regs = {.size = b->type->regs_size};
    b->vram.size = VRAM_SIZE;
    b->prg_ram.size = at_least_a_page(info->prg_nvram_size + info->prg_ram_size, DC_CPU_PAGE);
    b->chr_ram.size = at_least_a_page(info->chr_nvram_size + info->chr_ram_size, DC_PPU_PAGE);
    b->extra.size = needs->extra_size;

    dc_block *blocks[] = {&regs, &b->vram, &b->prg_ram, &b->chr_ram, &b->extra};
    for (size_t i = 0; i < DC_COUNT(blocks); i++)
        b->storage.size += round_up(blocks[i]->size, ALIGNMENT);
    uint8_t *next = b->storage.data = calloc(1, b->storage.size);
    if (!next)
        return false;
    for (size_t i = 0; i < DC_COUNT(blocks); i++) {
        *blocks[i] = (dc_block){next, blocks[i]->size, true};
        next += round_up(blocks[i]->size, ALIGNMENT);
    }
    b->regs = regs.data;

    if (needs->save_extra)
        b->save = b->extra;
    else if (info->prg_nvram_size)
        b->save = (dc_block){b->prg_ram.data, info->prg_nvram_size, true};
    else if (info->chr_nvram_size)
        b->save = b->chr_ram;
    return true;
}

bool dc_slot_open(dc_board *b, dc_cartridge *cartridge, const dc_config *config, dc_mixer *mixer,
                  dc_error *error)
{
    dc_board_needs needs;
    *b = (dc_board){
        .type = dc_slot_describe(cartridge, &needs),
        .mapper = cartridge->info.mapper,
        .submapper = cartridge->info.submapper,
        .cartridge = cartridge,
        .config = config,
        .mixer = mixer,
        .prg_rom = rom(cartridge->prg),
        .chr_rom = rom(cartridge->chr),
        .cpu_divider = 12,
    };
    if (!b->type)
        return dc_fail(error, DC_ERROR_UNSUPPORTED, "mapper %d is not supported", b->mapper);
    if (!allocate(b, &needs))
        return dc_fail(error, DC_ERROR_MEMORY, "out of memory");
    b->voices = needs.voices;
    b->chr = b->chr_rom.size ? b->chr_rom : b->chr_ram;
    if (b->type->load)
        b->type->load(b);
    return true;
}

void dc_slot_close(dc_board *b)
{
    free(b->storage.data);
    b->storage.data = NULL;
}

static void map_defaults(dc_board *b)
{
    b->watch = 0;
    b->hooked_pages = 0;
    dc_map_cpu(b, 0x4000, 8 * DC_KIB, DC_OPEN_BUS, 0);
    dc_map_wram(b, 0, true, true);
    dc_map_prg(b, 0x8000, 32, -1);
    dc_map_chr(b, 0x0000, 8, 0);
    dc_mirror(b, DC_MIRROR_AUTO);
    b->changed_pages = UINT32_MAX;
}

void dc_slot_remap(dc_board *b)
{
    map_defaults(b);
    if (b->type->map_banks)
        b->type->map_banks(b);
}

void dc_slot_power_on(dc_board *b)
{
    dc_bytes trainer = b->cartridge->trainer;
    if (trainer.size && b->prg_ram.size >= TRAINER_OFFSET + trainer.size)
        memcpy(b->prg_ram.data + TRAINER_OFFSET, trainer.data, trainer.size);
    memset(b->regs, 0, b->type->regs_size);
    b->irq = false;
    b->now = 0;
    map_defaults(b);
    if (b->type->power_on)
        b->type->power_on(b);
    dc_slot_remap(b);
}

void dc_slot_reset(dc_board *b)
{
    if (b->type->reset) {
        b->type->reset(b);
        dc_slot_remap(b);
    }
}

void dc_slot_run(dc_board *b, dc_time time)
{
    if (time <= b->now)
        return;
    if (b->type->run)
        b->type->run(b, (uint32_t)(time - b->now));
    b->now = time;
}

uint8_t dc_slot_cpu_read(dc_board *b, uint16_t addr, uint8_t open_bus)
{
    uint8_t value = dc_mapped_byte(b, addr, open_bus);
    return dc_slot_hears_read(b, addr) ? b->type->cpu_read(b, addr, value) : value;
}

void dc_slot_cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    uint8_t *page = b->cpu_writable[addr >> DC_CPU_PAGE_BITS];
    if (page && addr >= 0x4020)
        page[addr & (DC_CPU_PAGE - 1)] = value;
    if (dc_slot_hears_writes(b, addr, addr))
        b->type->cpu_write(b, addr, value);
}

void dc_slot_ppu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    uint8_t *page = b->ppu_writable[addr >> DC_PPU_PAGE_BITS];
    if (page)
        page[addr & (DC_PPU_PAGE - 1)] = value;
    if (b->watch & (DC_WATCH_PPU_DATA | DC_WATCH_PPU_WRITES) && b->type->ppu_write)
        b->type->ppu_write(b, addr, value);
}
