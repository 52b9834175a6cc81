/* The inner loops that have vector versions. Every version gives the same bytes. */
#ifndef DC_KERNELS_H
#define DC_KERNELS_H

#include "base/mixer.h"

#if defined(__GNUC__) && (defined(__x86_64__) || defined(__i386__))
#define DC_HAS_X86_VECTORS 1
#elif defined(__aarch64__) && defined(__ARM_NEON) && !defined(__AARCH64EB__)
#define DC_HAS_NEON 1
#endif

enum {
    DC_LINE_TILES = 33, /* a scrolled line shows parts of this many */
    DC_PLANE_SIZE = 48, /* with room for wide loads */
    DC_SPRITE_LINE_SIZE = DC_WIDTH + 32,
    DC_BEHIND = 0x20
};

/* A row of tiles, turned so that each line's bytes lie side by side. */
typedef struct {
    _Alignas(16) uint8_t planes[16][DC_PLANE_SIZE]; /* line y has planes y and y + 8 */
    uint8_t palettes[DC_PLANE_SIZE];                /* 0, 4, 8 or 12 */
} dc_tile_row;

/* Palette RAM as pixels, with the backdrop in every transparent entry. */
typedef struct {
    _Alignas(16) uint8_t channels[3][32]; /* blue, green, red */
    uint32_t pixels[32];
} dc_colours;

/* 0 where transparent; else an index into dc_colours, with DC_BEHIND when behind the tiles. */
typedef uint8_t dc_sprite_line[DC_SPRITE_LINE_SIZE];

typedef struct {
    const dc_tile_row *row;
    const dc_colours *colours;
    int fine_x, fine_y, count; /* fine_y + count is at most 8 */
    dc_sprite_line *sprites;   /* one for each line; those in use are cleared */
    unsigned sprite_lines;     /* bit n: sprites[n] is in use */
    uint32_t *out;
} dc_draw_job;

typedef struct {
    /* From the 16 bytes of each of DC_LINE_TILES patterns. */
    void (*turn_tiles)(const uint8_t *const *patterns, dc_tile_row *row);
    void (*draw_lines)(const dc_draw_job *job);
    void (*add_steps)(dc_mixer *mixer);
} dc_kernels;

const dc_kernels *dc_choose_kernels(dc_vector_path path);

extern const dc_kernels dc_portable_kernels, dc_ssse3_kernels, dc_avx2_kernels, dc_neon_kernels;

/* Byte n of entry b is 1 where bit 7 - n of b is set, as read by dc_load_bytes. */
extern const uint64_t dc_spread_bits[256];

/* Eight bytes as a number, the first lowest. Compilers make single moves of these. */
DC_INLINE uint64_t dc_load_bytes(const uint8_t *b)
{
    return (uint64_t)b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24 |
           (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 |
           (uint64_t)b[7] << 56;
}

DC_INLINE void dc_store_bytes(uint8_t *b, uint64_t bytes)
{
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    __builtin_memcpy(b, &bytes, 8);
#else
    for (int i = 0; i < 8; i++)
        b[i] = (uint8_t)(bytes >> 8 * i);
#endif
}

#define DC_EACH_BYTE 0x0101010101010101ULL

DC_INLINE void dc_turn_tile(const uint8_t *const *patterns, dc_tile_row *row, int tile)
{
    const uint8_t *pattern = patterns[tile];
    DC_UNROLL
    for (int plane = 0; plane < 16; plane++)
        row->planes[plane][tile] = pattern[plane];
}

#endif
