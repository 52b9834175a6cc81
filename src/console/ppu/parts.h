/* The mechanisms that the PPU's stepper and its shortcuts share.
 * Source: NESdev Wiki, "PPU rendering", "PPU scrolling" and "PPU sprite evaluation". */
#ifndef DC_PPU_PARTS_H
#define DC_PPU_PARTS_H

#include "console/ppu/ppu.h"

enum {
    DC_FIRST_EVALUATION_DOT = 65,
    DC_FIRST_SPRITE_DOT = 257,
    DC_FIRST_PREFETCH_DOT = 321,
    DC_FIRST_IDLE_DOT = 337,
    DC_COUNTING_DOT = 339,

    DC_V_HORIZONTAL = 0x041F,
    DC_V_VERTICAL = 0x7BE0,
    DC_A12 = 0x1000,

    DC_FLIP_X = 0x40,
    DC_FLIP_Y = 0x80,

    /* Dots from a pixel, or a comparison, to its flag in $2002. */
    DC_HIT_DELAY = 2,
    DC_OVERFLOW_DELAY = 1,

    DC_WATCH_A12 = DC_WATCH_A12_RISE | DC_WATCH_A12_FALL,
    DC_WATCH_READS = DC_WATCH_LATCH_TILES | DC_WATCH_PPU_DATA | DC_WATCH_PPU_ADDRESS,
    /* The MMC3's: longer than the gap between two tiles' patterns, shorter than any other. */
    DC_USUAL_A12_FILTER = 3
};

void dc_ppu_dot(dc_ppu *p);
/* Each makes up to `room` dots, and returns false when it can make none. */
bool dc_ppu_run_span(dc_ppu *p, int64_t room);
bool dc_ppu_run_lines(dc_ppu *p, int64_t room);

static inline bool dc_rendering(const dc_ppu_state *s)
{
    return s->layers & (DC_MASK_TILES | DC_MASK_SPRITES);
}

static inline bool dc_on_fetch_line(const dc_ppu *p)
{
    return p->s->line < DC_HEIGHT || p->s->line == p->timing->prerender_line;
}

/* Whether rendering has the bus and OAM. */
static inline bool dc_fetching(const dc_ppu *p)
{
    return dc_rendering(p->s) && dc_on_fetch_line(p);
}

static inline bool dc_delays_pending(const dc_ppu_state *s)
{
    const dc_ppu_delays *d = &s->delays;
    return d->layers | d->tables | d->address | d->read | d->write | d->hit | d->overflow;
}

/* Counts `dots` as made. They must not pass the end of the frame. */
static inline void dc_advance(dc_ppu *p, unsigned dots)
{
    dc_ppu_state *s = p->s;
    unsigned dot = s->dot + dots;
    s->clock += dots;
    s->line = (uint16_t)(s->line + dot / DC_DOTS_PER_LINE);
    s->dot = (uint16_t)(dot % DC_DOTS_PER_LINE);
}

/* The clock just before a dot is made: in this frame if it is still to come, else in the next,
 * where it may be one less. */
static inline int64_t dc_clock_at(const dc_ppu *p, int line, int dot)
{
    int ahead = (line - p->s->line) * DC_DOTS_PER_LINE + dot - p->s->dot;
    if (ahead < 0)
        ahead += (p->timing->prerender_line + 1) * DC_DOTS_PER_LINE - 1;
    return p->s->clock + ahead;
}

static inline void dc_disturb_sprites(dc_ppu *p)
{
    p->sprites_disturbed_at = p->s->clock;
    p->census.valid = false;
    p->plans_changed = true;
}

/* Whether the evaluation on the line that began `dots_ago` started from sprite 0, which the
 * sprite fetches before it see to, and has run undisturbed. */
static inline bool dc_evaluation_regular(const dc_ppu *p, int dots_ago)
{
    int since_fetches = DC_DOTS_PER_LINE - DC_FIRST_PREFETCH_DOT + 1;
    return p->s->clock - p->sprites_disturbed_at >= dots_ago + since_fetches;
}

/* ---- Scrolling ---- */

static inline uint16_t dc_next_column(unsigned v)
{
    return (uint16_t)((v & 31) == 31 ? v ^ DC_V_HORIZONTAL : v + 1);
}

/* Row 29 carries into the next nametable. Rows 30 and 31 are attributes, and do not. */
static inline uint16_t dc_next_line(unsigned v)
{
    if (v < 0x7000)
        return (uint16_t)(v + 0x1000);
    v &= 0x0FFF;
    unsigned row = v & 0x3E0;
    return (uint16_t)(row == 29 << 5 ? v ^ row ^ 0x800 : row == 31 << 5 ? v ^ row : v + 32);
}

static inline uint16_t dc_with_bits(unsigned v, unsigned t, unsigned bits)
{
    return (uint16_t)((v & ~bits) | (t & bits));
}

/* ---- Addresses ---- */

static inline uint16_t dc_name_address(unsigned v)
{
    return 0x2000 | (v & 0x0FFF);
}

static inline uint16_t dc_attribute_address(unsigned v)
{
    return 0x23C0 | (v & 0x0C00) | (v >> 4 & 0x38) | (v >> 2 & 7);
}

static inline uint8_t dc_palette_of(uint8_t attribute, unsigned v)
{
    return attribute >> ((v >> 4 & 4) | (v & 2)) & 3;
}

static inline unsigned dc_tile_table(const dc_ppu_state *s)
{
    return s->tables & DC_CTRL_TILE_TABLE ? 0x1000 : 0;
}

static inline uint16_t dc_tile_address(const dc_ppu_state *s, unsigned tile, unsigned v)
{
    return (uint16_t)(dc_tile_table(s) | tile << 4 | v >> 12);
}

static inline unsigned dc_sprite_height(const dc_ppu_state *s)
{
    return s->tables & DC_CTRL_TALL ? 16 : 8;
}

/* The comparison sees eight bits of the line, so the pre-render line counts as a low one. */
static inline unsigned dc_sprite_row(unsigned line, uint8_t y)
{
    return (line & 0xFF) - y;
}

/* `sprite` is four bytes of OAM. */
static inline uint16_t dc_sprite_address(const dc_ppu_state *s, const uint8_t *sprite, unsigned row)
{
    unsigned tile = sprite[1];
    row ^= sprite[2] & DC_FLIP_Y ? 15 : 0;
    if (s->tables & DC_CTRL_TALL)
        return (uint16_t)((tile & 1) << 12 | (tile & 0xFE) << 4 | (row & 8) << 1 | (row & 7));
    return (uint16_t)((s->tables & DC_CTRL_SPRITE_TABLE) << 9 | tile << 4 | (row & 7));
}

static inline uint8_t dc_reversed(uint8_t bits)
{
    return (uint8_t)(dc_spread_bits[bits] * 0x0102040810204080ULL >> 56);
}

/* A pattern byte as a sprite unit takes it: blank when the row is out of range. */
static inline uint8_t dc_sprite_pixels(const dc_ppu_state *s, const uint8_t *sprite, unsigned row,
                                       uint8_t pattern)
{
    if (row >= dc_sprite_height(s))
        return 0;
    return sprite[2] & DC_FLIP_X ? dc_reversed(pattern) : pattern;
}

/* ---- The bus ---- */

void dc_ppu_tell_board(dc_ppu *p, uint16_t addr, int64_t clock);

/* Puts an address on the pins, in the dot after `clock`. */
static inline void dc_drive(dc_ppu *p, uint16_t addr, int64_t clock)
{
    unsigned watch = p->board->watch;
    if (watch & DC_WATCH_PPU_ADDRESS || (watch & DC_WATCH_A12 && (addr ^ p->s->bus) & DC_A12))
        dc_ppu_tell_board(p, addr, clock);
    p->s->bus = addr;
}

static inline uint8_t dc_read_at(dc_ppu *p, uint16_t addr, int64_t clock)
{
    p->board->ppu_time = clock * p->timing->ppu_divider;
    return dc_slot_ppu_read(p->board, addr);
}

static inline const uint8_t *dc_mapped_bytes(const dc_board *b, unsigned addr)
{
    return b->ppu_readable[addr >> DC_PPU_PAGE_BITS] + addr % DC_PPU_PAGE;
}

static inline const dc_line_hooks *dc_line_hooks_of(const dc_board *b)
{
    return b->watch & DC_WATCH_PPU_DATA ? b->type->ppu_lines : NULL;
}

/* A sprite's pattern from `addr` on, read behind the board's back. */
static inline const uint8_t *dc_sprite_pattern(const dc_board *b, uint16_t addr)
{
    const dc_line_hooks *hooks = dc_line_hooks_of(b);
    return hooks ? hooks->pattern(b, addr, 0, NULL) : dc_mapped_bytes(b, addr);
}

/* A $2007 access while rendering is not using the bus. */
void dc_ppu_read_data(dc_ppu *p);
void dc_ppu_write_data(dc_ppu *p);

/* ---- Sprites ---- */

/* The second dot of a pair, from 66 to 256. Returns true for an overflow. */
static inline bool dc_evaluate(dc_ppu_state *s, unsigned dot)
{
    dc_evaluation *e = &s->evaluation;
    bool in_range = dc_sprite_row(s->line, e->buffer) < dc_sprite_height(s), overflow = false;
    unsigned addr = s->oam_addr;
    /* When writes to secondary OAM are off, they become reads. */
    if (e->done || e->full)
        e->buffer = e->found[e->found_addr];
    else
        e->found[e->found_addr] = e->buffer;
    if (dot == DC_FIRST_EVALUATION_DOT + 1)
        e->zero_found = in_range;

    if (e->done || (!e->copying && !in_range)) {
        /* With eight found, the byte index moves too, and the search goes diagonal. */
        addr = ((addr + 4) & ~3U) | (e->full && !e->done ? (addr + 1) & 3 : 0);
    } else {
        overflow = e->full && !e->copying;
        e->copying = (e->copying - 1) & 3;
        addr++;
        /* X goes through the comparison too, and out of range it realigns the address. */
        if (!e->copying && (!in_range || e->full))
            addr &= ~3U;
        e->done = e->full && !e->copying;
        if (!e->full) {
            e->found_addr = (e->found_addr + 1) & 31;
            e->full = !e->found_addr;
        }
    }
    e->done |= addr > 0xFF;
    s->oam_addr = (uint8_t)addr;
    return overflow;
}

/* Dots `first` to `last` of a visible line, whole pairs from 1 to 256. Returns the dot of the
 * first overflow, or 0. */
unsigned dc_ppu_evaluate_dots(dc_ppu *p, unsigned first, unsigned last);

const dc_sprite_census *dc_ppu_census(dc_ppu *p);
/* The dot at which a regular evaluation of `line` overflows, or 0. */
unsigned dc_ppu_overflow_dot(dc_ppu *p, unsigned line);
/* Of eight pixels from `x`, the first highest, those where sprite 0 may hit. */
uint8_t dc_hittable(const dc_ppu_state *s, unsigned x);
/* The dot at which sprite 0 hits on an undisturbed `line` that starts from `v`, or 0. */
unsigned dc_ppu_hit_dot(const dc_ppu *p, unsigned line, unsigned v);

/* Lays eight pixels of a sprite under those already on the line. */
DC_INLINE void dc_lay_sprite(uint8_t *at, uint64_t low, uint64_t high, uint8_t attributes)
{
    uint64_t there = dc_load_bytes(at);
    uint64_t free = ((low | high) & ~(there >> 4)) * 0xFF;
    uint64_t colour = 0x10U | (attributes & 3U) << 2 | (attributes & DC_BEHIND);
    dc_store_bytes(at, there | ((low | high << 1 | colour * DC_EACH_BYTE) & free));
}

/* With the sprite limit off, draws the sprites that the next line drops into p->extra_sprites. */
void dc_ppu_find_extra_sprites(dc_ppu *p);

/* For each pattern fetch of a line, in order from dot 0, whether A12 is high. */
enum { DC_FIRST_SPRITE_GROUP = 33, DC_FIRST_PREFETCH_GROUP = 41, DC_GROUPS_PER_LINE = 43 };
uint64_t dc_ppu_high_groups(dc_ppu *p, unsigned line);
/* Those of them that the board counts; `before` is the level of the group before the first. */
static inline uint64_t dc_counted_groups(const dc_board *b, uint64_t high, bool before)
{
    bool filtered = b->watch & DC_WATCH_A12_RISE && b->a12_filter >= DC_USUAL_A12_FILTER;
    return filtered ? high & ~(high << 1 | before) : high;
}

/* ---- Colour ---- */

static inline unsigned dc_palette_slot(unsigned addr)
{
    return addr & (addr & 3 ? 0x1F : 0x0F);
}

/* What the chip puts out for an entry of palette RAM: an index into p->palette. */
static inline unsigned dc_output_colour(const dc_ppu *p, unsigned slot)
{
    unsigned mask = p->s->mask, emphasis = mask >> 5;
    /* The PAL chips swap red and green. */
    if (p->timing->region != DC_REGION_NTSC)
        emphasis = (emphasis & 4) | (emphasis & 1) << 1 | (emphasis >> 1 & 1);
    return emphasis << 6 | (p->s->palette[slot] & (mask & DC_MASK_GREY ? 0x30U : 0x3FU));
}

/* With rendering off, the backdrop shows, unless v points into the palette. */
static inline unsigned dc_blank_slot(const dc_ppu_state *s)
{
    return (s->v & 0x3F00) == 0x3F00 ? dc_palette_slot(s->v) : 0;
}

const dc_colours *dc_ppu_colours(dc_ppu *p);
/* Blanks in `planes` the tile pixels that the mask hides. */
void dc_ppu_mask_tiles(const dc_ppu_state *s, uint8_t *plane);

/* A light gun sees this many pixels each way from its aim. */
enum { DC_LIGHT_RADIUS = 3 };

static inline bool dc_light_gun_sees_line(const dc_ppu *p, int line)
{
    return (unsigned)(line - p->aim_y + DC_LIGHT_RADIUS) <= 2 * DC_LIGHT_RADIUS;
}

#endif
