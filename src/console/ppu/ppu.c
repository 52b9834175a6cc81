/* Catching up, and the PPU's life outside its registers. */
#include "console/ppu/parts.h"

#include <string.h>

/* The I/O latch holds a bit for about 0.6 seconds. */
enum { IO_DECAY_FRAMES = 36, LONG_AGO = 64, NO_AIM = -100 };

void dc_ppu_reset(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    s->ctrl = s->mask = s->layers = s->tables = s->fine_x = s->read_buffer = 0;
    s->t = 0;
    s->second_write = s->odd_frame = false;
    s->delays = (dc_ppu_delays){0};
}

void dc_ppu_disturb(dc_ppu *p)
{
    p->fetches_disturbed_at = p->s->clock;
    p->plans_changed = true;
}

void dc_ppu_forget(dc_ppu *p)
{
    dc_ppu_disturb(p);
    dc_disturb_sprites(p);
    p->colours_valid = false;
    p->extra_line = -1;
}

bool dc_ppu_plausible(const dc_ppu_state *s, const dc_timing *timing, int64_t clock)
{
    return s->clock <= clock && s->clock > clock - LONG_AGO && s->line <= timing->prerender_line &&
           s->a12_fell_at <= s->clock && s->a12_fell_at >= 0 && s->light_at <= s->clock &&
           s->light_at >= 0;
}

void dc_ppu_end_frame(dc_ppu *p)
{
    static const uint8_t groups[3] = {0x1F, 0x20, 0xC0};
    dc_ppu_state *s = p->s;
    for (int i = 0; i < 3; i++) {
        if (s->io_ages[i] < IO_DECAY_FRAMES)
            s->io_ages[i]++;
        else
            s->io &= (uint8_t)~groups[i];
    }
    /* No filter tells long ago from longer, and the shortcuts do not keep track. */
    s->a12_fell_at = DC_MAX(s->a12_fell_at, s->clock - LONG_AGO);
}

void dc_ppu_position(const dc_ppu *p, int64_t clock, int *line, int *dot)
{
    int frame = (p->timing->prerender_line + 1) * DC_DOTS_PER_LINE;
    int64_t at = (p->s->line * DC_DOTS_PER_LINE + p->s->dot + clock - p->s->clock) % frame;
    *line = (int)(at / DC_DOTS_PER_LINE);
    *dot = (int)(at % DC_DOTS_PER_LINE);
}

void dc_ppu_aim(dc_ppu *p, int x, int y)
{
    bool inside = x >= 0 && x < DC_WIDTH && y >= 0 && y < DC_HEIGHT;
    p->aim_x = inside ? x : NO_AIM;
    p->aim_y = inside ? y : NO_AIM;
}

uint32_t dc_ppu_light_age(const dc_ppu *p)
{
    int64_t lines = (p->s->clock - p->s->light_at) / DC_DOTS_PER_LINE;
    return p->s->light_at && lines < DC_NEVER ? (uint32_t)lines : DC_NEVER;
}

/* A filtered rise counts when enough falls of M2 have passed with A12 low. */
void dc_ppu_tell_board(dc_ppu *p, uint16_t addr, int64_t clock)
{
    dc_ppu_state *s = p->s;
    dc_board *b = p->board;
    if (b->watch & DC_WATCH_A12 && (addr ^ s->bus) & DC_A12) {
        bool counted = b->watch & (addr & DC_A12 ? DC_WATCH_A12_RISE : DC_WATCH_A12_FALL);
        if (!(addr & DC_A12))
            s->a12_fell_at = clock;
        else if (counted && b->a12_filter)
            counted = dc_cycle_of_dot(p->timing, clock + 1, p->timing->sample_phase) -
                          dc_cycle_of_dot(p->timing, s->a12_fell_at + 1, p->timing->sample_phase) >=
                      b->a12_filter;
        if (counted)
            b->type->ppu_a12(b, 1);
    }
    if (b->watch & DC_WATCH_PPU_ADDRESS) {
        b->ppu_time = clock * p->timing->ppu_divider;
        b->type->ppu_address(b, addr);
    }
}

const dc_colours *dc_ppu_colours(dc_ppu *p)
{
    for (unsigned slot = 0; !p->colours_valid && slot < 32; slot++) {
        uint32_t pixel = p->palette[dc_output_colour(p, slot & 3 ? slot : 0)];
        p->colours.pixels[slot] = pixel;
        for (int channel = 0; channel < 3; channel++)
            p->colours.channels[channel][slot] = (uint8_t)(pixel >> 8 * channel);
    }
    p->colours_valid = true;
    return &p->colours;
}

void dc_ppu_mask_tiles(const dc_ppu_state *s, uint8_t *plane)
{
    if (!(s->layers & DC_MASK_TILES)) {
        memset(plane, 0, DC_LINE_TILES);
    } else if (!(s->layers & DC_MASK_LEFT_TILES)) {
        plane[0] = 0;
        plane[1] &= 0xFF >> s->fine_x;
    }
}

/* Between the picture and the pre-render line, only two dots do anything. */
static bool run_vblank(dc_ppu *p, int64_t room)
{
    const dc_ppu_state *s = p->s;
    int at = s->line * DC_DOTS_PER_LINE + s->dot;
    int flag = p->timing->vblank_line * DC_DOTS_PER_LINE + 1;
    if (at == flag || at == DC_HEIGHT * DC_DOTS_PER_LINE)
        return false;
    int stop = at < flag ? flag : p->timing->prerender_line * DC_DOTS_PER_LINE;
    dc_advance(p, (unsigned)DC_MIN(room, stop - at));
    return true;
}

static bool take_shortcut(dc_ppu *p, int64_t room)
{
    const dc_ppu_state *s = p->s;
    if (p->reference || dc_delays_pending(s))
        return false;
    if (!dc_on_fetch_line(p))
        return run_vblank(p, room);
    if (s->skipping || dc_light_gun_sees_line(p, s->line) || (dc_rendering(s) && s->corrupt_row))
        return false;
    return (s->dot == 0 && dc_ppu_run_lines(p, room)) || dc_ppu_run_span(p, room);
}

void dc_ppu_run(dc_ppu *p, int64_t clock)
{
    /* A board that switches banks from a PPU hook asks to catch up, but is already on time. */
    if (p->running)
        return;
    p->running = true;
    while (p->s->clock < clock)
        if (!take_shortcut(p, clock - p->s->clock))
            dc_ppu_dot(p);
    p->running = false;
}
