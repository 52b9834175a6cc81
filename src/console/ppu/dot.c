/* The PPU, one dot at a time: the specification that the shortcuts must equal.
 * Source: NESdev Wiki, "PPU rendering" and "PPU sprite evaluation"; AccuracyCoin's notes for the
 * bus, the stale shifters and OAM corruption. */
#include "console/palette.h"
#include "console/ppu/parts.h"

#include <string.h>

enum { OAM_ROW = 8, SKIP_DECISION_DOT = 338, POWER_ON_LEAD = 6 };

/* ---- Delayed effects ---- */

static bool lands(uint8_t *delay)
{
    bool landed = *delay & 1;
    *delay >>= 1;
    return landed;
}

/* Stopping mid-line leaves a row of OAM selected, which takes row 0's bytes when rendering next
 * starts. */
static void change_layers(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    bool was_rendering = dc_rendering(s);
    s->layers = s->mask & DC_MASK_LAYERS;
    if (was_rendering == dc_rendering(s))
        return;
    p->fetches_disturbed_at = p->sprites_disturbed_at = s->clock + 1;
    if (was_rendering && dc_on_fetch_line(p)) {
        bool evaluating = s->dot >= DC_FIRST_EVALUATION_DOT && s->dot < DC_FIRST_SPRITE_DOT;
        unsigned row = s->evaluation.found_addr;
        if (p->timing->region != DC_REGION_PAL)
            s->corrupt_row = (evaluating ? (row + 3) & ~3U : row) & 31;
        dc_drive(p, s->v & 0x3FFF, s->clock);
    }
}

static void change_tables(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    if ((s->tables ^ s->ctrl) & DC_CTRL_TALL)
        dc_disturb_sprites(p);
    s->tables = s->ctrl & DC_CTRL_TABLES;
}

/* While rendering, $2007 gets whatever the bus is doing, and steps v both ways at once. */
static void finish_data_access(dc_ppu *p, bool writing)
{
    dc_ppu_state *s = p->s;
    if (!dc_fetching(p)) {
        (writing ? dc_ppu_write_data : dc_ppu_read_data)(p);
        return;
    }
    if (writing) {
        dc_slot_ppu_write(p->board, s->bus, s->write_buffer);
    } else {
        /* Reading while the latch is open feeds the last byte back in as the address. */
        if (s->dot & 1) {
            s->latch = s->bus_data;
            s->bus_data = dc_read_at(p, (s->bus & 0x3F00) | s->latch, s->clock);
        }
        s->read_buffer = s->bus_data;
    }
    s->v = dc_next_line(dc_next_column(s->v));
}

static void move_delays(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    dc_ppu_delays *delays = &s->delays;
    if (delays->read | delays->write | delays->address | delays->tables)
        p->fetches_disturbed_at = s->clock + 1;
    if (lands(&delays->read))
        finish_data_access(p, false);
    if (lands(&delays->write))
        finish_data_access(p, true);
    if (lands(&delays->address)) {
        s->v = s->t;
        if (!dc_fetching(p))
            dc_drive(p, s->v & 0x3FFF, s->clock);
    }
    if (lands(&delays->tables))
        change_tables(p);
    if (lands(&delays->layers))
        change_layers(p);
    if (lands(&delays->hit))
        s->status |= DC_STATUS_HIT;
    if (lands(&delays->overflow))
        s->status |= DC_STATUS_OVERFLOW;
}

/* ---- OAM ---- */

static void copy_oam_row(dc_ppu *p, size_t to, size_t from)
{
    memcpy(p->s->oam + to * OAM_ROW, p->s->oam + from * OAM_ROW, OAM_ROW);
    dc_disturb_sprites(p);
}

static void start_oam(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    if (s->corrupt_row) {
        copy_oam_row(p, s->corrupt_row, 0);
        s->evaluation.found[s->corrupt_row] = s->evaluation.found[0];
        s->corrupt_row = 0;
    }
    /* A frame that starts with OAMADDR elsewhere copies that row over the first. */
    if (s->line >= DC_HEIGHT && s->dot == 1 && s->oam_addr >= OAM_ROW &&
        p->model == DC_PPU_COMPOSITE && p->timing->region != DC_REGION_PAL)
        copy_oam_row(p, 0, s->oam_addr / OAM_ROW);
}

static void search_oam(dc_ppu_state *s)
{
    dc_evaluation *e = &s->evaluation;
    if (s->dot < DC_FIRST_EVALUATION_DOT) {
        e->buffer = 0xFF;
        e->found_addr = s->dot / 2 & 31;
        e->copying = 0;
        e->full = e->done = false;
        if (!(s->dot & 1))
            e->found[s->dot / 2 - 1] = 0xFF;
    } else if (s->dot & 1) {
        e->buffer = s->oam[s->oam_addr];
    } else if (dc_evaluate(s, s->dot)) {
        s->delays.overflow |= 1 << DC_OVERFLOW_DELAY;
    }
}

/* ---- Fetches: an address and the latch on one dot, the read on the next. ---- */

/* The high lines follow `addr` in both dots; the low ones are the latch's in the second. */
static bool use_bus(dc_ppu *p, uint16_t addr)
{
    dc_ppu_state *s = p->s;
    if (s->dot & 1)
        s->latch = (uint8_t)addr;
    addr = (addr & 0x3F00) | s->latch;
    if (s->dot & 1 || addr != s->bus)
        dc_drive(p, addr, s->clock);
    if (!(s->dot & 1))
        s->bus_data = dc_read_at(p, addr, s->clock);
    return !(s->dot & 1);
}

static void reload_shifters(dc_ppu_state *s)
{
    const uint8_t bytes[4] = {s->tile_low, s->bus_data, s->tile_palette & 1 ? 0xFF : 0,
                              s->tile_palette & 2 ? 0xFF : 0};
    for (int i = 0; i < 4; i++)
        s->shifters[i] = (s->shifters[i] & 0xFF00) | bytes[i];
}

static void fetch_tile(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    /* The low plane shifts in zeros, the high plane ones, and the palette its latch. */
    s->shifters[0] = (uint16_t)(s->shifters[0] << 1);
    s->shifters[1] = (uint16_t)(s->shifters[1] << 1 | 1);
    for (int i = 2; i < 4; i++)
        s->shifters[i] = (uint16_t)(s->shifters[i] << 1 | (s->shifters[i] & 1));

    switch ((s->dot - 1) >> 1 & 3) {
    case 0:
        if (use_bus(p, dc_name_address(s->v)))
            s->tile = s->bus_data;
        break;
    case 1:
        if (use_bus(p, dc_attribute_address(s->v)))
            s->tile_palette = dc_palette_of(s->bus_data, s->v);
        break;
    case 2:
        if (use_bus(p, dc_tile_address(s, s->tile, s->v)))
            s->tile_low = s->bus_data;
        break;
    default:
        if (use_bus(p, dc_tile_address(s, s->tile, s->v) | 8)) {
            reload_shifters(s);
            s->v = dc_next_column(s->v);
        }
        if (s->dot == DC_WIDTH)
            s->v = dc_next_line(s->v);
        break;
    }
}

static void fetch_sprite(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    dc_evaluation *e = &s->evaluation;
    unsigned slot = (s->dot - DC_FIRST_SPRITE_DOT) / 8U, phase = (s->dot - 1) % 8U;
    const uint8_t *sprite = e->found + (size_t)slot * 4;
    unsigned row = dc_sprite_row(s->line, sprite[0]);
    dc_sprite_unit *unit = &s->units[slot];

    s->oam_addr = 0;
    s->zero_loaded = e->zero_found;
    e->buffer = sprite[DC_MIN(phase, 3)];
    e->found_addr = (slot * 4 + (phase == 7 ? 4 : DC_MIN(phase + 1, 3))) & 31;
    if (s->line >= DC_HEIGHT && s->dot >= 280 && s->dot <= 304)
        s->v = dc_with_bits(s->v, s->t, DC_V_VERTICAL);

    if (phase < 4)
        use_bus(p, dc_name_address(s->v));
    else if (use_bus(p, dc_sprite_address(s, sprite, row) | (phase < 6 ? 0 : 8)))
        *(phase < 6 ? &unit->low : &unit->high) = dc_sprite_pixels(s, sprite, row, s->bus_data);
    if (phase == 2)
        unit->attributes = e->buffer;
    if (phase == 3)
        unit->x = e->buffer;
    if (s->dot == DC_FIRST_SPRITE_DOT)
        s->v = dc_with_bits(s->v, s->t, DC_V_HORIZONTAL);
    if (s->dot == DC_FIRST_PREFETCH_DOT - 1)
        dc_ppu_find_extra_sprites(p);
}

static void fetch(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    start_oam(p);
    if (s->dot == 0) {
        /* A pattern fetch begins, and is never finished. */
        if (s->line < DC_HEIGHT)
            dc_drive(p, dc_tile_address(s, s->tile, s->v), s->clock);
    } else if (s->dot < DC_FIRST_SPRITE_DOT) {
        if (s->line < DC_HEIGHT)
            search_oam(s);
        fetch_tile(p);
    } else if (s->dot < DC_FIRST_PREFETCH_DOT) {
        fetch_sprite(p);
    } else {
        s->evaluation.buffer = s->evaluation.found[0];
        s->evaluation.found_addr = 0;
        if (s->dot < DC_FIRST_IDLE_DOT)
            fetch_tile(p);
        else if (use_bus(p, dc_name_address(s->v)))
            s->tile = s->bus_data;
    }
}

/* ---- Pixels ---- */

/* Returns the front sprite's pixel as in a dc_sprite_line. The counters run even with rendering
 * off; the shifters do not. */
static unsigned shift_sprites(dc_ppu_state *s, bool *zero_opaque)
{
    unsigned front = 0;
    for (int i = 7; i >= 0; i--) {
        dc_sprite_unit *unit = &s->units[i];
        bool waiting = unit->x && s->counting;
        unit->x -= unit->x > 0;
        if (waiting || !dc_rendering(s))
            continue;
        unsigned pixel = (unit->low >> 7) | (unit->high >> 7) << 1;
        unit->low = (uint8_t)(unit->low << 1);
        unit->high = (uint8_t)(unit->high << 1);
        if (pixel) {
            front = 0x10 | (unit->attributes & 3U) << 2 | pixel | (unit->attributes & DC_BEHIND);
            *zero_opaque = i == 0 && s->zero_loaded;
        }
    }
    return front;
}

static unsigned tile_pixel(const dc_ppu_state *s)
{
    unsigned pixel = 0;
    for (int i = 0; i < 4; i++)
        pixel |= (s->shifters[i] >> (15 - s->fine_x) & 1U) << i;
    return pixel & 3 ? pixel : 0;
}

static bool layer_shows(const dc_ppu_state *s, unsigned x, unsigned layer, unsigned left)
{
    return s->layers & layer && (x >= 8 || s->layers & left);
}

static void make_pixel(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    bool zero_opaque = false;
    unsigned x = s->dot - 1U, sprite = shift_sprites(s, &zero_opaque);
    if (s->line >= DC_HEIGHT)
        return;

    unsigned slot = layer_shows(s, x, DC_MASK_TILES, DC_MASK_LEFT_TILES) ? tile_pixel(s) : 0;
    unsigned seen = slot;
    if (layer_shows(s, x, DC_MASK_SPRITES, DC_MASK_LEFT_SPRITES)) {
        if (zero_opaque && slot && x != 255 && !(s->status & DC_STATUS_HIT) && !s->delays.hit)
            s->delays.hit = 1 << DC_HIT_DELAY;
        if (sprite && !(slot && sprite & DC_BEHIND))
            seen = slot = sprite & 0x1F;
        unsigned extra = !sprite && p->extra_line == s->line ? p->extra_sprites[x] : 0;
        if (extra && !(slot && extra & DC_BEHIND))
            slot = extra & 0x1F;
    }
    if (!dc_rendering(s))
        seen = slot = dc_blank_slot(s);

    if (p->drawing)
        p->picture[s->line * DC_WIDTH + x] = p->palette[dc_output_colour(p, slot)];
    if (dc_light_gun_sees_line(p, s->line) &&
        x - (unsigned)p->aim_x + DC_LIGHT_RADIUS <= 2 * DC_LIGHT_RADIUS &&
        dc_colour_is_bright(p->model, dc_output_colour(p, seen)))
        s->light_at = s->clock;
}

/* ---- The frame ---- */

/* How far the PPU leads the CPU out of reset varies on a console. Ours starts level, as traces are
 * expected to, and takes its lead in the first idle line, where only the time of the first vblank
 * shows it: 27,385 cycles after the first instruction, against about 27,384 on a console. */
static void end_picture(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    p->frame_ended = true;
    dc_drive(p, s->v & 0x3FFF, s->clock);
    if (s->clock == (int64_t)DC_HEIGHT * DC_DOTS_PER_LINE) {
        s->dot += POWER_ON_LEAD;
        p->plans_changed = true;
    }
}

/* Odd frames of the NTSC chip drop the first dot of the picture when rendering. The sprite
 * counters then get their start one pixel late. */
static void keep_time(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    bool prerender = s->line == p->timing->prerender_line;
    if (s->dot == 0 && s->line == DC_HEIGHT) {
        end_picture(p);
    } else if (s->dot == 1) {
        if (s->line == p->timing->vblank_line && !s->vblank_suppressed)
            s->status |= DC_STATUS_VBLANK;
        if (prerender)
            s->status = 0;
        s->counting |= s->skipping && dc_rendering(s);
        s->vblank_suppressed = s->skipping = false;
    } else if (s->dot == SKIP_DECISION_DOT && prerender) {
        s->skipping = s->odd_frame && s->mask & (DC_MASK_TILES | DC_MASK_SPRITES) &&
                      p->timing->region == DC_REGION_NTSC && p->model == DC_PPU_COMPOSITE;
    } else if (s->dot == DC_COUNTING_DOT && dc_on_fetch_line(p)) {
        s->counting = dc_rendering(s) && !s->skipping;
    }

    s->clock++;
    if (++s->dot < DC_DOTS_PER_LINE)
        return;
    s->dot = s->skipping;
    s->line = prerender ? 0 : s->line + 1;
    s->odd_frame ^= prerender;
}

void dc_ppu_dot(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    if (dc_on_fetch_line(p)) {
        if (s->dot >= 1 && s->dot <= DC_WIDTH)
            make_pixel(p);
        if (dc_rendering(s))
            fetch(p);
    }
    if (dc_delays_pending(s))
        move_delays(p);
    keep_time(p);
}
