/* Draws undisturbed lines straight from memory, without the chip's latches and shifters.
 *
 * Unobservable because nothing has changed since the fetches and the evaluation for the first line
 * began, so the pipeline holds just what memory says; because the flags and A12 are worked out for
 * every line; and because the same catch-up goes on through the last line's horizontal blank,
 * which fills every latch and shifter afresh. With the picture off, that is all there is to do. */
#include "console/ppu/parts.h"

#include <string.h>

enum { LIMIT = 8, HBLANK_DOTS = DC_DOTS_PER_LINE - DC_FIRST_SPRITE_DOT };

static uint64_t mirrored(uint64_t bytes)
{
    bytes = bytes >> 32 | bytes << 32;
    bytes = (bytes >> 16 & 0x0000FFFF0000FFFF) | (bytes & 0x0000FFFF0000FFFF) << 16;
    return (bytes >> 8 & 0x00FF00FF00FF00FF) | (bytes & 0x00FF00FF00FF00FF) << 8;
}

/* Front to back into p->sprite_lines, for lines `first` up to `end`. */
static void lay_sprites(dc_ppu *p, unsigned first, unsigned end)
{
    const dc_ppu_state *s = p->s;
    const unsigned height = dc_sprite_height(s);
    const bool limited = p->sprite_limit && dc_ppu_census(p)->crowded;
    uint8_t taken[DC_HEIGHT];
    if (limited)
        memset(taken, 0, sizeof taken);
    for (const uint8_t *sprite = s->oam; sprite < s->oam + 256; sprite += 4) {
        unsigned top = sprite[0] + 1U;
        unsigned line = DC_MAX(top, first), stop = DC_MIN(top + height, end);
        if (line >= stop)
            continue;
        const uint8_t attributes = sprite[2], x = sprite[3];
        const unsigned flip = attributes & DC_FLIP_Y ? height - 1 : 0;
        const uint8_t *pattern = dc_sprite_pattern(p->board, dc_sprite_address(s, sprite, flip));
        for (; line < stop; line++) {
            if (limited && taken[line]++ >= LIMIT)
                continue;
            unsigned row = (line - top) ^ flip;
            const uint8_t *bits = pattern + row + (row & 8);
            uint64_t low = dc_spread_bits[bits[0]], high = dc_spread_bits[bits[8]];
            if (attributes & DC_FLIP_X)
                low = mirrored(low), high = mirrored(high);
            dc_lay_sprite(p->sprite_lines[line] + x, low, high, attributes);
        }
    }
}

static void let_board_choose_tiles(dc_ppu *p, unsigned v, const uint8_t *names,
                                   const uint8_t **patterns)
{
    for (unsigned i = 0; i < DC_LINE_TILES; i++, v = dc_next_column(v)) {
        uint8_t palette = p->row.palettes[i] / 4;
        patterns[i] = dc_line_hooks_of(p->board)->pattern(
            p->board, dc_tile_address(p->s, names[i], 0), dc_name_address(v), &palette);
        p->row.palettes[i] = (uint8_t)(palette * 4);
    }
}

static void fetch_row(dc_ppu *p, unsigned v)
{
    const dc_board *b = p->board;
    const uint8_t *const *pages = b->ppu_readable + (dc_tile_table(p->s) >> DC_PPU_PAGE_BITS);
    const unsigned per_page = DC_PPU_PAGE / 16, quadrant = v >> 4 & 4;
    /* Both nametables side by side. */
    uint8_t names[64], palettes[64 + DC_PLANE_SIZE];
    for (unsigned half = 0, at = v & ~31U; half < 2; half++, at ^= 0x400) {
        memcpy(names + (size_t)half * 32, dc_mapped_bytes(b, dc_name_address(at)), 32);
        uint64_t attributes =
            dc_load_bytes(dc_mapped_bytes(b, dc_attribute_address(at))) >> quadrant;
        DC_UNROLL
        for (unsigned i = 0; i < 4; i++, attributes >>= 16) {
            uint64_t pair = (attributes & 0x0F) | (attributes & 0x0F00) << 24;
            pair = (pair << 2 | pair << 16) & 0x000C000C000C000C;
            dc_store_bytes(palettes + (size_t)(half * 32 + i * 8), pair * 0x101);
        }
    }
    const uint8_t *patterns[DC_LINE_TILES];
    DC_UNROLL
    for (unsigned i = 0; i < DC_LINE_TILES; i++) {
        size_t tile = names[(v & 31) + i];
        patterns[i] = pages[tile / per_page] + tile % per_page * 16;
    }
    memcpy(p->row.palettes, palettes + (v & 31), DC_PLANE_SIZE);
    if (dc_line_hooks_of(b))
        let_board_choose_tiles(p, v, names + (v & 31), patterns);
    p->kernels->turn_tiles(patterns, &p->row);
    if ((p->s->layers & (DC_MASK_TILES | DC_MASK_LEFT_TILES)) !=
        (DC_MASK_TILES | DC_MASK_LEFT_TILES))
        for (int plane = 0; plane < 16; plane++)
            dc_ppu_mask_tiles(p->s, p->row.planes[plane]);
}

/* `count` lines from `line`, all within one row of tiles. */
static void draw_row(dc_ppu *p, unsigned line, unsigned count, unsigned v)
{
    const dc_ppu_state *s = p->s;
    dc_draw_job job = {.row = &p->row,
                       .colours = dc_ppu_colours(p),
                       .fine_x = s->fine_x,
                       .fine_y = (int)(v >> 12),
                       .count = (int)count,
                       .sprites = p->sprite_lines + line,
                       .out = p->picture + (size_t)line * DC_WIDTH};
    if (s->layers & DC_MASK_SPRITES) {
        /* A bit for each line whose count, at most 64, is not zero. */
        uint64_t counts = dc_load_bytes(dc_ppu_census(p)->counts + line - 1);
        uint64_t any = (counts + 0x7F * DC_EACH_BYTE) >> 7 & DC_EACH_BYTE;
        job.sprite_lines = (unsigned)(any * 0x0102040810204080ULL >> 56) & ((1U << count) - 1);
    }
    for (unsigned i = 0; !(s->layers & DC_MASK_LEFT_SPRITES) && job.sprite_lines >> i; i++)
        memset(job.sprites[i], 0, 8);
    fetch_row(p, v);
    p->kernels->draw_lines(&job);
}

static void look_for_hit(dc_ppu *p, unsigned line, unsigned count, unsigned v)
{
    dc_ppu_state *s = p->s;
    unsigned top = s->oam[0] + 1U;
    if (line + count <= top || line >= top + dc_sprite_height(s))
        return;
    for (unsigned i = 0; i < count && !(s->status & DC_STATUS_HIT); i++)
        if (dc_ppu_hit_dot(p, line + i, v + (i << 12)))
            s->status |= DC_STATUS_HIT;
}

static void look_for_overflow(dc_ppu *p, unsigned line, unsigned end)
{
    if (p->s->status & DC_STATUS_OVERFLOW || !dc_ppu_census(p)->crowded)
        return;
    for (; line < end && !(p->s->status & DC_STATUS_OVERFLOW); line++)
        if (p->census.counts[line] >= LIMIT && dc_ppu_overflow_dot(p, line))
            p->s->status |= DC_STATUS_OVERFLOW;
}

/* From dot 0 of `line` to the end of the picture on `last`. */
static void count_a12_edges(dc_ppu *p, unsigned line, unsigned last)
{
    dc_board *b = p->board;
    bool tiles_high = dc_tile_table(p->s);
    uint64_t groups = dc_counted_groups(b, dc_ppu_high_groups(p, last), tiles_high);
    uint32_t edges = dc_count_bits(groups & ((1ULL << DC_FIRST_SPRITE_GROUP) - 1));
    if (!(p->s->tables & DC_CTRL_TALL))
        edges += (last - line) * dc_count_bits(groups);
    for (; p->s->tables & DC_CTRL_TALL && line < last; line++)
        edges += dc_count_bits(dc_counted_groups(b, dc_ppu_high_groups(p, line), tiles_high));
    /* The last tile's fall is still to come. */
    if (b->watch & DC_WATCH_A12_FALL)
        edges -= tiles_high;
    if (edges)
        b->type->ppu_a12(b, edges);
}

static bool names_latch_tile(uint8_t tile)
{
    return dc_is_latch_tile((unsigned)tile << 4);
}

/* The first line before `end` that shows or fetches a tile that would move a CHR latch. */
static unsigned first_latch_line(const dc_ppu *p, unsigned end, unsigned v)
{
    const dc_ppu_state *s = p->s;
    /* The empty slots of 8x16 sprites fetch tile $FE. */
    if (s->tables & DC_CTRL_TALL)
        return 0;
    for (const uint8_t *sprite = s->oam; sprite < s->oam + 256; sprite += 4)
        if (names_latch_tile(sprite[1]) && sprite[0] + 8U >= s->line)
            end = DC_MIN(end, sprite[0]);
    for (unsigned line = s->line; line < end; line += 8 - (v >> 12), v = dc_next_line(v | 0x7000))
        for (unsigned i = 0, at = v; i <= DC_LINE_TILES; i++, at = dc_next_column(at))
            if (names_latch_tile(dc_slot_ppu_byte(p->board, dc_name_address(at))))
                return line;
    return end;
}

/* The first line before `end` that the board has to hear read by read. */
static unsigned board_allows_until(const dc_ppu *p, unsigned end, unsigned v)
{
    const dc_ppu_state *s = p->s;
    const dc_board *b = p->board;
    if (b->watch & DC_WATCH_PPU_ADDRESS || (b->watch & DC_WATCH_A12) == DC_WATCH_A12 ||
        (b->watch & DC_WATCH_A12 && b->a12_filter && b->a12_filter != DC_USUAL_A12_FILTER))
        return 0;
    if (b->watch & DC_WATCH_PPU_DATA) {
        if (!dc_line_hooks_of(b))
            return 0;
        unsigned allowed = dc_line_hooks_of(b)->allowed(b), top = s->oam[0] + 1U;
        end = DC_MIN(end, s->line + allowed);
        /* The search for a hit looks only at the mapped pages. */
        if (!(s->status & DC_STATUS_HIT) && s->line < top + dc_sprite_height(s))
            end = DC_MIN(end, top);
    }
    return b->watch & DC_WATCH_LATCH_TILES ? first_latch_line(p, end, v) : end;
}

bool dc_ppu_run_lines(dc_ppu *p, int64_t room)
{
    dc_ppu_state *s = p->s;
    const unsigned first = s->line;
    if (!dc_rendering(s) || first == 0 || first >= DC_HEIGHT || room < DC_DOTS_PER_LINE ||
        s->clock - p->fetches_disturbed_at <= HBLANK_DOTS ||
        !dc_evaluation_regular(p, DC_DOTS_PER_LINE))
        return false;
    unsigned end = first + (unsigned)DC_MIN(room / DC_DOTS_PER_LINE, DC_HEIGHT - first);
    if (p->aim_y - DC_LIGHT_RADIUS > (int)first)
        end = DC_MIN(end, (unsigned)(p->aim_y - DC_LIGHT_RADIUS));

    unsigned v = dc_with_bits(s->v, s->t, DC_V_HORIZONTAL);
    if (p->board->watch)
        end = board_allows_until(p, end, v);
    if (end <= first)
        return false;

    if (p->drawing && s->layers & DC_MASK_SPRITES)
        lay_sprites(p, first, end);
    for (unsigned line = first, count; line < end; line += count) {
        count = DC_MIN(8 - (v >> 12), end - line);
        if (p->drawing)
            draw_row(p, line, count, v);
        look_for_hit(p, line, count, v);
        v = dc_next_line(v + ((count - 1) << 12));
    }
    look_for_overflow(p, first, end);
    if (p->board->watch & DC_WATCH_A12)
        count_a12_edges(p, first, end - 1);

    /* The picture's 32 columns have taken v into the other nametable. */
    s->v = dc_with_bits(v, s->v ^ 0x400U, DC_V_HORIZONTAL);
    s->bus = (uint16_t)dc_tile_table(s);
    dc_advance(p, (end - 1 - first) * DC_DOTS_PER_LINE + DC_FIRST_SPRITE_DOT);
    dc_ppu_evaluate_dots(p, 1, DC_WIDTH);
    if (dc_line_hooks_of(p->board)) {
        p->board->ppu_time = (s->clock - 1) * p->timing->ppu_divider;
        dc_line_hooks_of(p->board)->passed(p->board, end - first);
    }
    return true;
}
