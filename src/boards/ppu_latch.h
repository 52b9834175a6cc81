/* A latch that takes the PPU's address each time it enters the nametables, so that a board can
 * give each part of the screen its own patterns. An attribute fetch follows its tile's directly,
 * and is therefore not latched. */
#ifndef DC_PPU_LATCH_H
#define DC_PPU_LATCH_H

#include "boards/latch.h"

typedef struct {
    dc_register_file file;
    uint16_t tile_addr;
    bool inside;
} dc_ppu_latch;

extern const dc_field dc_ppu_latch_fields[];

/* As DC_REGISTER_FILE, where `regs` is a dc_ppu_latch. */
#define DC_PPU_LATCH(first, last, write)                                                           \
    .regs_size = sizeof(dc_ppu_latch), .fields = dc_ppu_latch_fields, .first_register = (first),   \
    .last_register = (last), .cpu_write = (write)

static inline uint16_t dc_latched_tile(const dc_board *b)
{
    return ((const dc_ppu_latch *)b->regs)->tile_addr;
}

/* For ppu_address. `inside` says whether the board takes `addr` for a nametable's. Maps the banks
 * when any of the latched bits in `used` change. The latch must be the first member of `regs`. */
static inline void dc_ppu_latch_clock(dc_board *b, uint16_t addr, bool inside, unsigned used)
{
    dc_ppu_latch *latch = b->regs;
    bool entered = inside && !latch->inside;
    latch->inside = inside;
    if (!entered)
        return;
    unsigned changed = addr ^ latch->tile_addr;
    latch->tile_addr = addr;
    if (changed & used)
        b->type->map_banks(b);
}

#endif
