/* What sprite evaluation and sprite 0 come to, worked out without stepping. */
#include "console/ppu/parts.h"

#include <string.h>

enum { SPRITES = 64, LIMIT = 8, EVALUATION_PAIRS = 96 };

static void find_low_slots(dc_ppu *p)
{
    uint8_t taken[DC_HEIGHT + 16] = {0};
    for (const uint8_t *sprite = p->s->oam; sprite < p->s->oam + 256; sprite += 4)
        for (unsigned line = sprite[0]; sprite[0] < DC_HEIGHT && line < sprite[0] + 16U; line++)
            if (taken[line]++ < LIMIT)
                p->census.low_slots[line] |= (uint8_t)((~sprite[1] & 1) << (taken[line] - 1));
}

const dc_sprite_census *dc_ppu_census(dc_ppu *p)
{
    dc_sprite_census *census = &p->census;
    if (census->valid)
        return census;
    memset(census, 0, sizeof *census);
    unsigned height = dc_sprite_height(p->s);
    uint64_t seen = 0, even_tiles = 0;
    for (const uint8_t *sprite = p->s->oam; sprite < p->s->oam + 256; sprite += 4) {
        for (unsigned half = 0; sprite[0] < DC_HEIGHT && half < height; half += 8) {
            uint8_t *counts = census->counts + sprite[0] + half;
            uint64_t more = dc_load_bytes(counts) + DC_EACH_BYTE;
            dc_store_bytes(counts, more);
            seen |= more;
            even_tiles |= ~sprite[1] & 1U;
        }
    }
    census->crowded = seen & LIMIT * DC_EACH_BYTE;
    if (height == 16 && even_tiles && p->board->type->ppu_a12)
        find_low_slots(p);
    census->valid = true;
    return census;
}

/* A whole evaluation from sprite 0 that finds fewer than eight. Each sprite takes a pair of dots,
 * and three more when in range; the pairs left over step on through OAM. */
static void evaluate_sparse_line(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    dc_evaluation *e = &s->evaluation;
    unsigned height = dc_sprite_height(s), count = p->census.counts[s->line];
    uint8_t *next = e->found;
    for (const uint8_t *sprite = s->oam; next < e->found + (size_t)count * 4; sprite += 4) {
        memcpy(next, sprite, 4);
        next += dc_sprite_row(s->line, sprite[0]) < height ? 4 : 0;
    }
    if (dc_sprite_row(s->line, s->oam[252]) >= height)
        *next = s->oam[252];
    e->found_addr = (uint8_t)(count * 4);
    e->buffer = *next;
    e->done = true;
    e->zero_found = dc_sprite_row(s->line, s->oam[0]) < height;
    s->oam_addr = (uint8_t)(4 * (EVALUATION_PAIRS - SPRITES - 3 * count));
}

unsigned dc_ppu_evaluate_dots(dc_ppu *p, unsigned first, unsigned last)
{
    dc_ppu_state *s = p->s;
    dc_evaluation *e = &s->evaluation;
    if (first < DC_FIRST_EVALUATION_DOT) {
        unsigned cleared = DC_MIN(last, DC_FIRST_EVALUATION_DOT - 1U);
        memset(e->found + first / 2, 0xFF, cleared / 2 - first / 2);
        e->buffer = 0xFF;
        e->found_addr = cleared / 2 & 31;
        e->copying = 0;
        e->full = e->done = false;
        if (first == 1 && last == DC_WIDTH && !s->oam_addr &&
            dc_ppu_census(p)->counts[s->line] < LIMIT) {
            evaluate_sparse_line(p);
            return 0;
        }
        first = DC_FIRST_EVALUATION_DOT;
    }
    unsigned overflow = 0;
    for (unsigned dot = first + 1; dot <= last; dot += 2) {
        e->buffer = s->oam[s->oam_addr];
        if (dc_evaluate(s, dot) && !overflow)
            overflow = dot;
    }
    return overflow;
}

unsigned dc_ppu_overflow_dot(dc_ppu *p, unsigned line)
{
    const uint8_t *oam = p->s->oam;
    if (dc_ppu_census(p)->counts[line] < LIMIT)
        return 0;
    unsigned height = dc_sprite_height(p->s), n = 0;
    for (unsigned found = 0; found < LIMIT; n++)
        found += dc_sprite_row(line, oam[(size_t)n * 4]) < height;
    for (unsigned m = 0; n < SPRITES; n++, m = (m + 1) & 3)
        if (dc_sprite_row(line, oam[n * 4 + m]) < height)
            return DC_FIRST_EVALUATION_DOT + 1 + 2 * (n + 3 * LIMIT);
    return 0;
}

uint8_t dc_hittable(const dc_ppu_state *s, unsigned x)
{
    const unsigned both = DC_MASK_TILES | DC_MASK_SPRITES;
    if ((s->layers & both) != both || x >= 255)
        return 0;
    unsigned pixels = x > 247 ? 0xFFU << (x - 247) : 0xFF;
    return (uint8_t)(x < 8 && s->layers != DC_MASK_LAYERS ? pixels >> (8 - x) : pixels);
}

static unsigned opaque_bits(const dc_board *b, unsigned addr)
{
    return dc_slot_ppu_byte(b, addr) | dc_slot_ppu_byte(b, addr | 8);
}

unsigned dc_ppu_hit_dot(const dc_ppu *p, unsigned line, unsigned v)
{
    const dc_ppu_state *s = p->s;
    const uint8_t *sprite = s->oam;
    unsigned row = dc_sprite_row(line - 1, sprite[0]), x = sprite[3];
    if (row >= dc_sprite_height(s))
        return 0;
    uint8_t pattern = (uint8_t)opaque_bits(p->board, dc_sprite_address(s, sprite, row));
    unsigned column = (v & 31) + (x + s->fine_x) / 8, tiles = 0;
    for (unsigned i = column; i < column + 2; i++) {
        unsigned at = ((v & ~31U) | (i & 31)) ^ (i & 32) << 5;
        unsigned tile = dc_slot_ppu_byte(p->board, dc_name_address(at));
        tiles = tiles << 8 | opaque_bits(p->board, dc_tile_address(s, tile, v));
    }
    uint8_t hits = (uint8_t)(tiles >> (8 - (x + s->fine_x) % 8)) &
                   dc_sprite_pixels(s, sprite, row, pattern) & dc_hittable(s, x);
    return hits ? x + 1 + dc_lowest_bit(dc_reversed(hits)) : 0;
}

void dc_ppu_find_extra_sprites(dc_ppu *p)
{
    const dc_ppu_state *s = p->s;
    if (p->sprite_limit || !p->drawing || s->line >= DC_HEIGHT - 1 ||
        dc_ppu_census(p)->counts[s->line] <= LIMIT)
        return;
    memset(p->extra_sprites, 0, sizeof p->extra_sprites);
    p->extra_line = s->line + 1;
    unsigned found = 0;
    for (const uint8_t *sprite = s->oam; sprite < s->oam + 256; sprite += 4) {
        unsigned row = dc_sprite_row(s->line, sprite[0]);
        if (row >= dc_sprite_height(s) || found++ < LIMIT)
            continue;
        const uint8_t *pattern = dc_sprite_pattern(p->board, dc_sprite_address(s, sprite, row));
        uint8_t low = dc_sprite_pixels(s, sprite, row, pattern[0]);
        uint8_t high = dc_sprite_pixels(s, sprite, row, pattern[8]);
        dc_lay_sprite(p->extra_sprites + sprite[3], dc_spread_bits[low], dc_spread_bits[high],
                      sprite[2]);
    }
}

uint64_t dc_ppu_high_groups(dc_ppu *p, unsigned line)
{
    const uint64_t all = (1ULL << DC_GROUPS_PER_LINE) - 1, slots = 0xFFULL << DC_FIRST_SPRITE_GROUP;
    uint8_t tables = p->s->tables;
    /* Empty slots fetch tile $FF, which an 8x16 sprite has at $1000. */
    uint64_t sprites = tables & DC_CTRL_TALL           ? 0xFF & ~dc_ppu_census(p)->low_slots[line]
                       : tables & DC_CTRL_SPRITE_TABLE ? 0xFF
                                                       : 0;
    return (tables & DC_CTRL_TILE_TABLE ? all & ~slots : 0) | sprites << DC_FIRST_SPRITE_GROUP;
}
