/* Runs part of a line a tile at a time, from the stepper's state and back into it.
 *
 * Unobservable because no register or mapping changes within one catch-up, no delayed effect is
 * pending, and a board that watches hears the same accesses in the same order with their times. */
#include "console/ppu/parts.h"

#include <string.h>

/* The two dots of one access, starting at `clock`. */
DC_INLINE uint8_t fetch_byte(dc_ppu *p, uint16_t addr, int64_t clock, bool watched)
{
    if (!watched)
        return dc_slot_ppu_byte(p->board, addr);
    dc_drive(p, addr, clock);
    return dc_read_at(p, addr, clock + 1);
}

static void leave_bus(dc_ppu_state *s, uint16_t addr, uint8_t data)
{
    s->bus = addr;
    s->latch = (uint8_t)addr;
    s->bus_data = data;
}

/* ---- Tiles ---- */

DC_INLINE void fetch_tiles_with(dc_ppu *p, unsigned first, unsigned count, bool watched)
{
    dc_ppu_state *s = p->s;
    dc_tile_row *row = &p->row;
    unsigned v = s->v, line = dc_tile_address(s, 0, v), tile = 0;
    int64_t clock = s->clock;
    for (unsigned i = first; i < first + count; i++, clock += 8, v = dc_next_column(v)) {
        tile = fetch_byte(p, dc_name_address(v), clock, watched);
        row->palettes[i] =
            (uint8_t)(dc_palette_of(fetch_byte(p, dc_attribute_address(v), clock + 2, watched), v) *
                      4);
        row->planes[0][i] = fetch_byte(p, (uint16_t)(line | tile << 4), clock + 4, watched);
        row->planes[8][i] = fetch_byte(p, (uint16_t)(line | tile << 4 | 8), clock + 6, watched);
    }
    s->v = (uint16_t)v;
    s->tile = (uint8_t)tile;
}

/* Leaves in p->row, from `first`, the shifters' two tiles and then `count` more. */
static void fetch_tiles(dc_ppu *p, unsigned first, unsigned count)
{
    dc_ppu_state *s = p->s;
    dc_tile_row *row = &p->row;
    for (unsigned i = 0, shift = 8; i < 2; i++, shift = 0) {
        row->planes[0][first + i] = (uint8_t)(s->shifters[0] >> shift);
        row->planes[8][first + i] = (uint8_t)(s->shifters[1] >> shift);
        row->palettes[first + i] = (s->shifters[2] >> shift & 4) | (s->shifters[3] >> shift & 8);
    }
    unsigned watch = p->board->watch;
    if (watch & DC_WATCH_READS || (watch & DC_WATCH_A12 && (dc_tile_table(s) | s->bus) & DC_A12))
        fetch_tiles_with(p, first + 2, count, true);
    else
        fetch_tiles_with(p, first + 2, count, false);

    unsigned last = first + count + 1;
    s->tile_palette = row->palettes[last] / 4;
    s->tile_low = row->planes[0][last];
    s->shifters[0] = (uint16_t)(row->planes[0][last - 1] << 8 | row->planes[0][last]);
    s->shifters[1] = (uint16_t)(row->planes[8][last - 1] << 8 | row->planes[8][last]);
    for (unsigned i = 2, bit = 4; i < 4; i++, bit = 8)
        s->shifters[i] =
            (row->palettes[last - 1] & bit ? 0xFF00 : 0) | (row->palettes[last] & bit ? 0xFF : 0);
    leave_bus(s, dc_tile_address(s, s->tile, s->v) | 8, row->planes[8][last]);
}

/* Switching rendering within a tile can leave a palette changing part-way through one. */
static bool palettes_whole(const dc_ppu_state *s)
{
    unsigned low = s->shifters[2], high = s->shifters[3];
    return !(((low ^ low >> 1) | (high ^ high >> 1)) & 0x7F7F);
}

/* ---- Pixels ---- */

/* Raises a flag whose cause was `dots_ago` dots before the span's last. */
static void raise_flag(dc_ppu_state *s, uint8_t flag, uint8_t *delay, int takes, int dots_ago)
{
    if (dots_ago >= takes)
        s->status |= flag;
    else
        *delay |= (uint8_t)(1 << (takes - dots_ago - 1));
}

static unsigned unit_start(const dc_ppu_state *s, const dc_sprite_unit *unit)
{
    return s->counting ? unit->x : 0;
}

static void look_for_hit(dc_ppu *p, unsigned from, unsigned to)
{
    dc_ppu_state *s = p->s;
    const dc_sprite_unit *unit = &s->units[0];
    unsigned x = from + unit_start(s, unit);
    if (!s->zero_loaded || s->status & DC_STATUS_HIT || x >= to)
        return;
    const uint8_t *low = p->row.planes[0], *high = p->row.planes[8];
    unsigned i = (x + s->fine_x) / 8;
    unsigned tiles = (unsigned)(low[i] | high[i]) << 8 | low[i + 1] | high[i + 1];
    uint8_t hits = (uint8_t)(tiles >> (8 - (x + s->fine_x) % 8)) & (unit->low | unit->high) &
                   dc_hittable(s, x);
    x += dc_lowest_bit(dc_reversed(hits) | 0x100U);
    if (hits && x < to)
        raise_flag(s, DC_STATUS_HIT, &s->delays.hit, DC_HIT_DELAY, (int)(to - 1 - x));
}

static bool lay_units(dc_ppu *p, uint8_t *line, unsigned from)
{
    const dc_ppu_state *s = p->s;
    bool any = false;
    if (!(s->layers & DC_MASK_SPRITES))
        return false;
    for (const dc_sprite_unit *unit = s->units; unit < s->units + 8; unit++) {
        unsigned x = from + unit_start(s, unit);
        if (unit->low | unit->high && x < DC_WIDTH) {
            dc_lay_sprite(line + x, dc_spread_bits[unit->low], dc_spread_bits[unit->high],
                          unit->attributes);
            any = true;
        }
    }
    for (unsigned x = 0; p->extra_line == s->line && x < DC_WIDTH; x++, any = true)
        line[x] = line[x] ? line[x] : p->extra_sprites[x];
    if (!(s->layers & DC_MASK_LEFT_SPRITES))
        memset(line, 0, 8);
    return any;
}

static void draw(dc_ppu *p, unsigned from, unsigned to)
{
    const dc_ppu_state *s = p->s;
    uint32_t whole[DC_WIDTH], *out = p->picture + (size_t)s->line * DC_WIDTH;
    dc_ppu_mask_tiles(s, p->row.planes[0]);
    dc_ppu_mask_tiles(s, p->row.planes[8]);
    /* Pixels to the right will be drawn again; those to the left must stay. */
    dc_draw_job job = {.row = &p->row,
                       .colours = dc_ppu_colours(p),
                       .fine_x = s->fine_x,
                       .count = 1,
                       .sprites = p->sprite_lines,
                       .sprite_lines = lay_units(p, p->sprite_lines[0], from),
                       .out = from ? whole : out};
    p->kernels->draw_lines(&job);
    if (from)
        memcpy(out + from, whole + from, (to - from) * sizeof *out);
}

static void shift_units(dc_ppu_state *s, unsigned pixels)
{
    for (dc_sprite_unit *unit = s->units; unit < s->units + 8; unit++) {
        unsigned start = unit_start(s, unit);
        if (dc_rendering(s) && start < pixels) {
            unit->low = (uint8_t)(unit->low << DC_MIN(pixels - start, 8));
            unit->high = (uint8_t)(unit->high << DC_MIN(pixels - start, 8));
        }
        unit->x = (uint8_t)(unit->x - DC_MIN(unit->x, pixels));
    }
}

static void run_picture(dc_ppu *p, unsigned tiles)
{
    dc_ppu_state *s = p->s;
    unsigned from = s->dot - 1U, to = from + tiles * 8;
    fetch_tiles(p, from / 8, tiles);
    if (s->line < DC_HEIGHT) {
        look_for_hit(p, from, to);
        if (p->drawing)
            draw(p, from, to);
        unsigned overflow = dc_ppu_evaluate_dots(p, from + 1, to);
        if (overflow)
            raise_flag(s, DC_STATUS_OVERFLOW, &s->delays.overflow, DC_OVERFLOW_DELAY,
                       (int)(to - overflow));
    }
    shift_units(s, to - from);
    if (to == DC_WIDTH)
        s->v = dc_next_line(s->v);
}

/* ---- Horizontal blank ---- */

DC_INLINE void fetch_sprite(dc_ppu *p, unsigned slot, int64_t clock, bool watched)
{
    dc_ppu_state *s = p->s;
    const uint8_t *sprite = s->evaluation.found + (size_t)slot * 4;
    bool prerender = s->line >= DC_HEIGHT;
    /* The first slot's first address has its low byte from before the scroll is reloaded. */
    unsigned before = s->v;
    if (slot == 0)
        s->v = dc_with_bits(s->v, s->t, DC_V_HORIZONTAL);
    if (prerender && slot >= 3 && slot <= 5)
        before = s->v = dc_with_bits(s->v, s->t, DC_V_VERTICAL);
    uint16_t mixed = dc_name_address(dc_with_bits(s->v, before, 0xFF));
    if (watched) {
        dc_drive(p, dc_name_address(before), clock);
        if (mixed != s->bus)
            dc_drive(p, mixed, clock + 1);
        dc_read_at(p, mixed, clock + 1);
    }
    fetch_byte(p, dc_name_address(s->v), clock + 2, watched);

    unsigned row = dc_sprite_row(s->line, sprite[0]);
    uint16_t addr = dc_sprite_address(s, sprite, row);
    uint8_t low = fetch_byte(p, addr, clock + 4, watched);
    uint8_t high = fetch_byte(p, addr | 8, clock + 6, watched);
    s->units[slot] = (dc_sprite_unit){sprite[3], sprite[2], dc_sprite_pixels(s, sprite, row, low),
                                      dc_sprite_pixels(s, sprite, row, high)};
    leave_bus(s, addr | 8, high);
    if (prerender && slot == 2)
        s->v = dc_with_bits(s->v, s->t, DC_V_VERTICAL);
}

static void run_sprite_fetches(dc_ppu *p, unsigned slots)
{
    dc_ppu_state *s = p->s;
    dc_evaluation *e = &s->evaluation;
    unsigned first = (s->dot - DC_FIRST_SPRITE_DOT) / 8U, end = first + slots;
    int64_t clock = s->clock;
    for (unsigned slot = first; slot < end; slot++, clock += 8) {
        if (p->board->watch)
            fetch_sprite(p, slot, clock, true);
        else
            fetch_sprite(p, slot, clock, false);
    }
    s->oam_addr = 0;
    s->zero_loaded = e->zero_found;
    e->buffer = e->found[end * 4 - 1];
    e->found_addr = end * 4 & 31;
    if (end == 8)
        dc_ppu_find_extra_sprites(p);
}

static void run_idle_fetches(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    uint16_t addr = dc_name_address(s->v);
    fetch_byte(p, addr, s->clock, true);
    s->tile = fetch_byte(p, addr, s->clock + 2, true);
    leave_bus(s, addr, s->tile);
    s->counting = true;
}

/* ---- Rendering off ---- */

static bool run_blank(dc_ppu *p, int64_t room)
{
    dc_ppu_state *s = p->s;
    bool prerender = s->line >= DC_HEIGHT;
    /* The pre-render line's flags and its end are the stepper's. */
    if (prerender && (s->dot <= 1 || s->dot >= DC_FIRST_IDLE_DOT))
        return false;
    unsigned last = prerender ? DC_FIRST_IDLE_DOT : DC_DOTS_PER_LINE;
    unsigned end = s->dot + (unsigned)DC_MIN(room, last - s->dot);
    unsigned from = DC_MAX(s->dot, 1U) - 1, to = DC_MIN(end - 1, (unsigned)DC_WIDTH);
    if (from < to)
        shift_units(s, to - from);
    if (p->drawing && !prerender) {
        uint32_t pixel = p->palette[dc_output_colour(p, dc_blank_slot(s))];
        uint32_t *out = p->picture + (size_t)s->line * DC_WIDTH;
        unsigned x = from;
        for (; x < to && x % 8; x++)
            out[x] = pixel;
        /* Pixels to the right will be drawn again. */
        for (; x < to; x += 8)
            for (size_t i = 0; i < 8; i++)
                (out + x)[i] = pixel;
    }
    if (s->dot <= DC_COUNTING_DOT && end > DC_COUNTING_DOT)
        s->counting = false;
    dc_advance(p, end - s->dot);
    return true;
}

bool dc_ppu_run_span(dc_ppu *p, int64_t room)
{
    dc_ppu_state *s = p->s;
    if (!dc_rendering(s))
        return run_blank(p, room);
    bool prerender = s->line >= DC_HEIGHT;
    if (s->dot % 8 != 1 || (prerender && (s->dot == 1 || s->dot == DC_FIRST_IDLE_DOT)))
        return false;

    unsigned end = s->dot < DC_FIRST_SPRITE_DOT     ? DC_FIRST_SPRITE_DOT
                   : s->dot < DC_FIRST_PREFETCH_DOT ? DC_FIRST_PREFETCH_DOT
                   : s->dot < DC_FIRST_IDLE_DOT     ? DC_FIRST_IDLE_DOT
                                                    : DC_DOTS_PER_LINE;
    unsigned dots = end - s->dot <= room ? end - s->dot : (unsigned)room & ~7U;
    if (!dots || (!palettes_whole(s) && end != DC_FIRST_PREFETCH_DOT))
        return false;

    if (end == DC_FIRST_SPRITE_DOT) {
        run_picture(p, dots / 8);
    } else if (end == DC_FIRST_PREFETCH_DOT) {
        run_sprite_fetches(p, dots / 8);
    } else {
        s->evaluation.buffer = s->evaluation.found[0];
        s->evaluation.found_addr = 0;
        if (end == DC_FIRST_IDLE_DOT)
            fetch_tiles(p, 0, dots / 8);
        else
            run_idle_fetches(p);
    }
    dc_advance(p, dots);
    return true;
}
