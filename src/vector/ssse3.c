/* The kernels with SSSE3. */
#include "vector/kernels.h"

#ifdef DC_HAS_X86_VECTORS
#include <tmmintrin.h>

typedef __m128i vec;
#define VEC_BYTES 16
#define TARGET __attribute__((target("ssse3")))
#define KERNELS dc_ssse3_kernels

#define splat(byte) _mm_set1_epi8((char)(byte))
#define store(to, v) _mm_storeu_si128((void *)(to), v)
#define load_tiles(p) _mm_loadl_epi64((const void *)(p))
#define load_ordered(p) _mm_loadu_si128((const void *)(p))
#define load_lanes(p, q) load_ordered(p)
#define shuffle _mm_shuffle_epi8
#define zip_low _mm_unpacklo_epi8
#define zip_high _mm_unpackhi_epi8
#define add _mm_add_epi8
#define both _mm_and_si128
#define either _mm_or_si128
#define unless _mm_andnot_si128
#define is_zero(v) _mm_cmpeq_epi8(v, splat(0))
#define eighth(v) both(_mm_srli_epi16(v, 3), splat(0x1F))

static const uint8_t pixel_order[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

TARGET DC_INLINE void store_pixels(uint32_t *out, vec blue, vec green, vec red)
{
    vec cool = zip_low(blue, green), warm = zip_low(red, splat(0));
    store(out, _mm_unpacklo_epi16(cool, warm));
    store(out + 4, _mm_unpackhi_epi16(cool, warm));
    cool = zip_high(blue, green), warm = zip_high(red, splat(0));
    store(out + 8, _mm_unpacklo_epi16(cool, warm));
    store(out + 12, _mm_unpackhi_epi16(cool, warm));
}

/* There is no 32-bit multiply, so the height goes in as two signed halves. */
TARGET DC_INLINE void add_scaled(uint32_t *sums, const int16_t *taps, uint32_t height)
{
    vec narrow = load_ordered(taps), bottom = _mm_set1_epi16((short)height);
    vec top = _mm_set1_epi16((short)((height + 0x8000) >> 16));
    vec low = _mm_mullo_epi16(narrow, bottom);
    vec high = _mm_add_epi16(_mm_mulhi_epi16(narrow, bottom), _mm_mullo_epi16(narrow, top));
    store(sums, _mm_add_epi32(load_ordered(sums), _mm_unpacklo_epi16(low, high)));
    store(sums + 4, _mm_add_epi32(load_ordered(sums + 4), _mm_unpackhi_epi16(low, high)));
}

#include "vector/shuffles.inc"
#endif
