/* When the PPU could next affect the CPU. Too early costs only time; too late is a bug.
 * Each function returns the clock just after the dot in question. */
#include "console/ppu/parts.h"

#define UNFORESEEN (INT64_MAX / 2)

static int64_t after(const dc_ppu *p, int line, int dot)
{
    return dc_clock_at(p, line, dot) + 1;
}

static int64_t after_this_line(const dc_ppu *p)
{
    return p->s->clock + DC_DOTS_PER_LINE - p->s->dot + 1;
}

static int64_t earlier(int64_t a, int64_t b)
{
    return DC_MIN(a, b);
}

/* ---- A board's IRQ ---- */

/* Group 0 is dot 0; the others rise on the fifth of their eight dots. */
static int dot_of_group(unsigned group)
{
    return group ? (int)group * 8 - 3 : 0;
}

static int64_t nth_group(const dc_ppu *p, int line, uint64_t groups, uint32_t n)
{
    for (; n > 1; n--)
        groups &= groups - 1;
    return after(p, line, dot_of_group(dc_lowest_bit(groups)));
}

/* A superset of the rises that are left on this line. */
static uint64_t rises_left(dc_ppu *p)
{
    const dc_ppu_state *s = p->s;
    unsigned next = s->dot ? (s->dot + 10U) / 8 : 0;
    uint64_t high = dc_ppu_high_groups(p, s->line < DC_HEIGHT ? s->line : 0) >> next << next;
    /* The group before counts as high only if A12 really has been, too recently for a filter. */
    bool recent = s->bus & DC_A12 || s->clock + dot_of_group(next) - s->dot - s->a12_fell_at <= 4;
    return dc_counted_groups(p->board, high | (uint64_t)recent << next >> 1, recent) >> next
                                                                                            << next;
}

static int64_t nth_a12_edge(dc_ppu *p, uint32_t n)
{
    const dc_ppu_state *s = p->s;
    const dc_board *b = p->board;
    /* A change of table between the two halves of a pattern fetch makes an edge of its own. */
    if ((b->watch & DC_WATCH_A12) == DC_WATCH_A12 ||
        (s->clock - p->fetches_disturbed_at < 4 && s->dot % 8 != 1))
        return s->clock + 1;
    /* Each fall follows a rise, unless A12 is high already. */
    if (b->watch & DC_WATCH_A12_FALL && s->bus & DC_A12 && !--n)
        return s->clock + 1;

    bool tall = s->tables & DC_CTRL_TALL, prerender = s->line >= DC_HEIGHT;
    if (tall && s->dot < DC_FIRST_PREFETCH_DOT &&
        (prerender || !dc_evaluation_regular(p, s->dot))) {
        /* The slots' tables are unknown: any group might count. */
        int64_t soonest = s->clock + 1 + (int64_t)(n - 1) * 4;
        if (s->dot < DC_FIRST_SPRITE_DOT && !dc_tile_table(s))
            soonest += DC_FIRST_SPRITE_DOT - s->dot;
        return earlier(soonest, after_this_line(p));
    }
    uint64_t groups = rises_left(p);
    for (int line = s->line;;) {
        if (dc_count_bits(groups) >= n)
            return nth_group(p, line, groups, n);
        if (prerender || (tall && !dc_evaluation_regular(p, s->dot - DC_DOTS_PER_LINE)))
            return after_this_line(p);
        n -= dc_count_bits(groups);
        if (++line == DC_HEIGHT)
            return UNFORESEEN;
        groups = dc_counted_groups(b, dc_ppu_high_groups(p, (unsigned)line), dc_tile_table(s));
        if (!tall) { /* every line is alike */
            uint32_t each = dc_count_bits(groups), alike = each ? (n - 1) / each : DC_HEIGHT;
            if (alike >= (uint32_t)(DC_HEIGHT - line))
                return UNFORESEEN;
            line += (int)alike;
            n -= alike * each;
        }
    }
}

static int64_t next_board_event(dc_ppu *p)
{
    const dc_board *b = p->board;
    const dc_ppu_state *s = p->s;
    uint32_t n = b->watch && b->type->ppu_clocks_to_irq ? b->type->ppu_clocks_to_irq(b) : DC_NEVER;
    if (n == DC_NEVER)
        return UNFORESEEN;
    if (dc_delays_pending(s) || (dc_fetching(p) && (s->corrupt_row || s->skipping)))
        return s->clock + 1;
    if (!dc_rendering(s))
        return UNFORESEEN;
    if (!dc_on_fetch_line(p))
        return after(p, p->timing->prerender_line, 0);
    if (b->watch & DC_WATCH_PPU_DATA) /* a read takes two dots */
        return s->clock + 2 * (int64_t)n - 1;
    return b->watch & DC_WATCH_A12 ? nth_a12_edge(p, n) : s->clock + 1;
}

int64_t dc_ppu_next_event(dc_ppu *p)
{
    int64_t event = earlier(after(p, DC_HEIGHT, 0), next_board_event(p));
    if (dc_ppu_nmi(p->s))
        return earlier(event, after(p, p->timing->prerender_line, 1));
    if (p->s->ctrl & DC_CTRL_NMI)
        return earlier(event, after(p, p->timing->vblank_line, 1));
    return event;
}

/* ---- $2002 ---- */

static int64_t next_hit(dc_ppu *p)
{
    const dc_ppu_state *s = p->s;
    const dc_sprite_unit *unit = &s->units[0];
    if (s->status & DC_STATUS_HIT || !(s->layers & DC_MASK_TILES && s->layers & DC_MASK_SPRITES))
        return UNFORESEEN;
    /* What is in the pipeline can hit no sooner than its X. */
    unsigned next_x = DC_MAX(s->dot, 1U) + (s->counting ? unit->x : 0);
    if (s->zero_loaded && unit->low | unit->high && next_x <= DC_WIDTH)
        return after(p, s->line, (int)next_x + DC_HIT_DELAY);
    if (!dc_evaluation_regular(p, s->dot))
        return after_this_line(p);

    unsigned v = dc_with_bits(s->dot > DC_WIDTH ? s->v : dc_next_line(s->v), s->t, DC_V_HORIZONTAL);
    unsigned top = s->oam[0] + 1U, end = DC_MIN(top + dc_sprite_height(s), (unsigned)DC_HEIGHT);
    for (unsigned line = s->line + 1U; top < end && line < end; line++, v = dc_next_line(v)) {
        if (line < top)
            continue;
        bool fetched = line == s->line + 1U && s->dot > DC_WIDTH;
        unsigned dot = fetched || p->board->watch & DC_WATCH_READS ? s->oam[3] + 1U
                                                                   : dc_ppu_hit_dot(p, line, v);
        if (dot)
            return after(p, (int)line, (int)dot + DC_HIT_DELAY);
    }
    return UNFORESEEN;
}

static int64_t next_overflow(dc_ppu *p)
{
    const dc_ppu_state *s = p->s;
    if (s->status & DC_STATUS_OVERFLOW)
        return UNFORESEEN;
    if (!dc_evaluation_regular(p, s->dot))
        return s->dot > DC_WIDTH ? after_this_line(p)
                                 : after(p, s->line, DC_MAX(s->dot, DC_FIRST_EVALUATION_DOT));
    for (unsigned line = s->line; dc_ppu_census(p)->crowded && line < DC_HEIGHT; line++) {
        unsigned dot = dc_ppu_overflow_dot(p, line);
        if (dot && (line > s->line || dot >= s->dot))
            return after(p, (int)line, (int)dot + DC_OVERFLOW_DELAY);
    }
    return UNFORESEEN;
}

int64_t dc_ppu_next_status_change(dc_ppu *p)
{
    const dc_ppu_state *s = p->s;
    int64_t change =
        earlier(after(p, p->timing->vblank_line, 1), after(p, p->timing->prerender_line, 1));
    if (dc_delays_pending(s) || (dc_fetching(p) && (s->corrupt_row || s->skipping)))
        return s->clock + 1;
    if (!dc_fetching(p))
        return change;
    if (s->line >= DC_HEIGHT)
        return earlier(change, after_this_line(p));
    return earlier(change, earlier(next_hit(p), next_overflow(p)));
}
