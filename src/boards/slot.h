/* The cartridge slot: the console's side of the board interface. */
#ifndef DC_SLOT_H
#define DC_SLOT_H

#include "boards/board.h"

/* NULL when no board has this number. */
const dc_board_type *dc_find_board(int mapper, const dc_board_info **info);

/* Names the cartridge's board in its info, and lets the board correct the sizes there. Returns
 * NULL for an unsupported mapper. */
const dc_board_type *dc_slot_describe(dc_cartridge *cartridge, dc_board_needs *needs);

/* `cartridge`, `config` and `mixer` must outlive the board. Power it on next. */
bool dc_slot_open(dc_board *b, dc_cartridge *cartridge, const dc_config *config, dc_mixer *mixer,
                  dc_error *error);
void dc_slot_close(dc_board *b);

/* Clears the registers. The caller has filled the RAM. */
void dc_slot_power_on(dc_board *b);
void dc_slot_reset(dc_board *b);
/* Derives the mapping afresh from the registers. */
void dc_slot_remap(dc_board *b);

/* Brings the board's counters and sound up to `time`. */
void dc_slot_run(dc_board *b, dc_time time);

/* Whether the board hears writes to any address from `low` to `high`. */
static inline bool dc_slot_hears_writes(const dc_board *b, unsigned low, unsigned high)
{
    const dc_board_type *type = b->type;
    unsigned first = type->first_register ? type->first_register : 0x4020;
    unsigned last = type->last_register ? type->last_register : 0xFFFF;
    return type->cpu_write && ((high >= first && low <= last) || b->watch & DC_WATCH_CPU_WRITES);
}

static inline bool dc_slot_hears_read(const dc_board *b, uint16_t addr)
{
    unsigned page = addr >> DC_CPU_PAGE_BITS;
    unsigned first = b->type->first_register;
    return b->type->cpu_read && (addr >= 0x4020 || (first && addr >= first)) &&
           (!b->cpu_readable[page] || b->hooked_pages >> page & 1);
}

uint8_t dc_slot_cpu_read(dc_board *b, uint16_t addr, uint8_t open_bus);
void dc_slot_cpu_write(dc_board *b, uint16_t addr, uint8_t value);

static inline bool dc_is_latch_tile(unsigned addr)
{
    return (unsigned)((addr & 0x2FFF) - 0xFD0) < 0x20;
}

static inline uint8_t dc_slot_ppu_byte(const dc_board *b, unsigned addr)
{
    return b->ppu_readable[addr >> DC_PPU_PAGE_BITS][addr & (DC_PPU_PAGE - 1)];
}

static inline uint8_t dc_slot_ppu_read(dc_board *b, uint16_t addr)
{
    uint8_t value = dc_slot_ppu_byte(b, addr);
    if (b->watch & DC_WATCH_PPU_DATA && b->type->ppu_read)
        value = b->type->ppu_read(b, addr, value);
    if (b->watch & DC_WATCH_LATCH_TILES && dc_is_latch_tile(addr))
        b->type->ppu_latch(b, addr);
    return value;
}

void dc_slot_ppu_write(dc_board *b, uint16_t addr, uint8_t value);

#endif
