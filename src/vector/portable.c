/* The kernels in plain C, eight pixels to a 64-bit word. */
#include "vector/kernels.h"

#include <string.h>

#define SPREAD(b) (((b)*0x8040201008040201ULL >> 7) & DC_EACH_BYTE)
#define SPREAD_4(b) SPREAD(b), SPREAD((b) + 1), SPREAD((b) + 2), SPREAD((b) + 3)
#define SPREAD_16(b) SPREAD_4(b), SPREAD_4((b) + 4), SPREAD_4((b) + 8), SPREAD_4((b) + 12)
#define SPREAD_64(b) SPREAD_16(b), SPREAD_16((b) + 16), SPREAD_16((b) + 32), SPREAD_16((b) + 48)
const uint64_t dc_spread_bits[256] = {SPREAD_64(0), SPREAD_64(64), SPREAD_64(128), SPREAD_64(192)};

static void turn_tiles(const uint8_t *const *patterns, dc_tile_row *row)
{
    for (int tile = 0; tile < DC_LINE_TILES; tile++)
        dc_turn_tile(patterns, row, tile);
}

static void overlay_sprites(uint8_t *indices, const uint8_t *line)
{
    for (int x = 0; x < DC_WIDTH; x += 8) {
        uint64_t sprites = dc_load_bytes(line + x), tiles = dc_load_bytes(indices + x);
        uint64_t hidden = sprites >> 5 & (tiles | tiles >> 1);
        uint64_t shown = (sprites >> 4 & ~hidden & DC_EACH_BYTE) * 0x1F;
        dc_store_bytes(indices + x, (tiles & ~shown) | (sprites & shown));
    }
}

static void draw_lines(const dc_draw_job *job)
{
    const dc_tile_row *row = job->row;
    const uint32_t *pixels = job->colours->pixels;
    for (int line = 0; line < job->count; line++) {
        uint8_t buffer[DC_LINE_TILES * 8], *indices = buffer + job->fine_x;
        const uint8_t *low = row->planes[job->fine_y + line];
        const uint8_t *high = row->planes[job->fine_y + line + 8];
        for (size_t tile = 0; tile < DC_LINE_TILES; tile++)
            dc_store_bytes(buffer + tile * 8, dc_spread_bits[low[tile]] |
                                                  dc_spread_bits[high[tile]] << 1 |
                                                  row->palettes[tile] * DC_EACH_BYTE);
        if (job->sprite_lines >> line & 1) {
            overlay_sprites(indices, job->sprites[line]);
            memset(job->sprites[line], 0, DC_WIDTH);
        }
        uint32_t *out = job->out + (size_t)line * DC_WIDTH;
        DC_UNROLL
        for (int x = 0; x < DC_WIDTH; x++)
            out[x] = pixels[indices[x]];
    }
}

const dc_kernels dc_portable_kernels = {turn_tiles, draw_lines, dc_mixer_add_steps};
