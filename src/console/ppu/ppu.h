/* The PPU. It runs behind the CPU and catches up when it is touched: by dots (dot.c, the
 * specification), by tiles (spans.c), or by whole lines (lines.c). */
#ifndef DC_PPU_H
#define DC_PPU_H

#include "boards/slot.h"
#include "console/timing.h"
#include "vector/kernels.h"

enum {
    DC_CTRL_STEP_32 = 0x04,
    DC_CTRL_SPRITE_TABLE = 0x08,
    DC_CTRL_TILE_TABLE = 0x10,
    DC_CTRL_TALL = 0x20,
    DC_CTRL_TABLES = 0x38,
    DC_CTRL_NMI = 0x80,

    DC_MASK_GREY = 0x01,
    DC_MASK_LEFT_TILES = 0x02,
    DC_MASK_LEFT_SPRITES = 0x04,
    DC_MASK_TILES = 0x08,
    DC_MASK_SPRITES = 0x10,
    DC_MASK_LAYERS = 0x1E,

    DC_OAM_ATTRIBUTE_BITS = 0xE3, /* OAM has no cells for the rest */

    DC_STATUS_OVERFLOW = 0x20,
    DC_STATUS_HIT = 0x40,
    DC_STATUS_VBLANK = 0x80
};

/* The search of OAM for the next line's sprites. */
typedef struct {
    uint8_t found[32]; /* secondary OAM */
    uint8_t found_addr;
    uint8_t buffer;  /* between the two OAMs, and what $2004 reads */
    uint8_t copying; /* bytes still to come of a sprite in range */
    bool full, done;
    bool zero_found; /* the first sprite looked at was in range */
} dc_evaluation;

/* One of the eight sprites of the current line, with its pixels in screen order. */
typedef struct {
    uint8_t x, attributes, low, high;
} dc_sprite_unit;

/* Effects on their way through the chip. Each moves down one bit a dot, and lands at bit 0. */
typedef struct {
    uint8_t layers, tables, address, read, write, hit, overflow;
} dc_ppu_delays;

typedef struct {
    int64_t clock;      /* dots made since power-on */
    uint16_t line, dot; /* the next one */
    bool odd_frame, skipping;

    uint8_t ctrl, mask, status, oam_addr;
    uint8_t layers, tables; /* DC_MASK_LAYERS and DC_CTRL_TABLES, once they have arrived */
    bool vblank_suppressed;
    uint16_t v, t;
    uint8_t fine_x;
    bool second_write;
    dc_ppu_delays delays;

    uint8_t io, io_ages[3]; /* in frames, of bits 0-4, bit 5 and bits 6-7 */
    uint8_t read_buffer, write_buffer;
    uint8_t stale_buffer; /* what a read sees before `refilled_at` */
    int64_t refilled_at;

    /* The address pins; the latch that holds their low byte; the last byte read through them. */
    uint16_t bus;
    uint8_t latch, bus_data;
    int64_t a12_fell_at;

    uint8_t tile, tile_palette, tile_low;
    uint16_t shifters[4]; /* the pattern's two planes, then the palette's two bits */

    dc_evaluation evaluation;
    dc_sprite_unit units[8];
    bool counting;    /* the units wait for their X, having passed dot 339 with rendering on */
    bool zero_loaded; /* unit 0 can hit */
    uint8_t corrupt_row;

    int64_t light_at; /* when the beam last lit the light gun's spot; 0 for never */
    uint8_t oam[256], palette[32];
} dc_ppu_state;

extern const dc_field dc_ppu_fields[];

/* What OAM comes to on each line of evaluation, when that starts from sprite 0. */
typedef struct {
    bool valid, crowded; /* some line has eight sprites or more */
    uint8_t counts[DC_HEIGHT + 16];
    uint8_t low_slots[DC_HEIGHT + 16]; /* bit n: the nth 8x16 sprite is from $0000 */
} dc_sprite_census;

typedef struct {
    dc_ppu_state *s;
    dc_board *board;
    const dc_timing *timing;
    const dc_kernels *kernels;
    dc_ppu_model model;
    bool reference, drawing, sprite_limit;
    int aim_x, aim_y;

    /* For the console, which clears them. */
    bool frame_ended;
    bool plans_changed; /* predictions no longer hold */
    bool running;       /* inside dc_ppu_run */

    /* The clock at the last change to anything that fetches or evaluation depend on. */
    int64_t fetches_disturbed_at, sprites_disturbed_at;
    dc_sprite_census census;
    bool colours_valid;
    dc_colours colours;
    uint32_t palette[DC_PALETTE_SIZE];

    /* Sprites past the eighth, for the line `extra_line`. */
    int extra_line;
    dc_sprite_line extra_sprites;
    dc_tile_row row;
    _Alignas(32) dc_sprite_line sprite_lines[DC_HEIGHT];
    _Alignas(64) uint32_t picture[DC_WIDTH * DC_HEIGHT];
} dc_ppu;

void dc_ppu_reset(dc_ppu *p);
/* Drops what was derived from the state or the board. */
void dc_ppu_forget(dc_ppu *p);
/* Whether a loaded state's position is one that `clock` dots could have led to. */
bool dc_ppu_plausible(const dc_ppu_state *s, const dc_timing *timing, int64_t clock);

/* Makes dots until `clock` have been made. */
void dc_ppu_run(dc_ppu *p, int64_t clock);
void dc_ppu_end_frame(dc_ppu *p);
/* The board is about to change what the PPU sees. */
void dc_ppu_disturb(dc_ppu *p);
/* Where the beam is at a clock within a few dots of the PPU's. */
void dc_ppu_position(const dc_ppu *p, int64_t clock, int *line, int *dot);

/* Registers, of a PPU that has caught up. A read of $2002 has two halves. */
uint8_t dc_ppu_read(dc_ppu *p, unsigned reg);
void dc_ppu_write(dc_ppu *p, unsigned reg, uint8_t value);
/* Whether a write changes greyscale or emphasis; and that part of it, which comes first. */
bool dc_ppu_write_recolours(const dc_ppu *p, unsigned reg, uint8_t value);
void dc_ppu_recolour(dc_ppu *p, uint8_t value);
uint8_t dc_ppu_take_vblank(dc_ppu *p, bool caught_up);
uint8_t dc_ppu_read_status(dc_ppu *p, uint8_t vblank);
/* As `count` writes to $2004 that end by `clock`. False, with nothing done, if rendering or
 * refresh could get in their way. */
bool dc_ppu_write_oam(dc_ppu *p, const uint8_t *bytes, int count, int64_t clock);

static inline bool dc_ppu_nmi(const dc_ppu_state *s)
{
    return s->status & s->ctrl & DC_STATUS_VBLANK;
}

/* The least clock at which the frame could end, or /NMI or a board's IRQ change. */
int64_t dc_ppu_next_event(dc_ppu *p);
/* The least clock at which a flag of $2002 could have changed. */
int64_t dc_ppu_next_status_change(dc_ppu *p);

/* Points a light gun at a pixel; outside the picture, at nothing. Call it between frames. */
void dc_ppu_aim(dc_ppu *p, int x, int y);
/* Lines since the beam drew something bright there, or DC_NEVER. Catch the PPU up first. */
uint32_t dc_ppu_light_age(const dc_ppu *p);

#endif
