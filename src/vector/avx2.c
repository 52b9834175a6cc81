/* The kernels with AVX2. */
#include "vector/kernels.h"

#ifdef DC_HAS_X86_VECTORS
#include <immintrin.h>

typedef __m256i vec;
#define VEC_BYTES 32
#define TARGET __attribute__((target("avx2")))
#define KERNELS dc_avx2_kernels

#define splat(byte) _mm256_set1_epi8((char)(byte))
#define store(to, v) _mm256_storeu_si256((void *)(to), v)
#define load_tiles(p) _mm256_broadcastq_epi64(_mm_loadl_epi64((const void *)(p)))
#define load_lanes(p, q) _mm256_loadu2_m128i((const void *)(q), (const void *)(p))
#define shuffle _mm256_shuffle_epi8
#define zip_low _mm256_unpacklo_epi8
#define zip_high _mm256_unpackhi_epi8
#define add _mm256_add_epi8
#define both _mm256_and_si256
#define either _mm256_or_si256
#define unless _mm256_andnot_si256
#define is_zero(v) _mm256_cmpeq_epi8(v, splat(0))
#define eighth(v) both(_mm256_srli_epi16(v, 3), splat(0x1F))

/* Zips stay within lanes, so the lanes take turns at four pixels each. */
static const uint8_t pixel_order[32] = {0, 1, 2, 3, 8,  9,  10, 11, 16, 17, 18, 19, 24, 25, 26, 27,
                                        4, 5, 6, 7, 12, 13, 14, 15, 20, 21, 22, 23, 28, 29, 30, 31};

TARGET DC_INLINE vec load_ordered(const uint8_t *pixels)
{
    return _mm256_permutevar8x32_epi32(_mm256_loadu_si256((const void *)pixels),
                                       _mm256_setr_epi32(0, 2, 4, 6, 1, 3, 5, 7));
}

TARGET DC_INLINE void store_pixels(uint32_t *out, vec blue, vec green, vec red)
{
    vec cool = zip_low(blue, green), warm = zip_low(red, splat(0));
    store(out, _mm256_unpacklo_epi16(cool, warm));
    store(out + 8, _mm256_unpackhi_epi16(cool, warm));
    cool = zip_high(blue, green), warm = zip_high(red, splat(0));
    store(out + 16, _mm256_unpacklo_epi16(cool, warm));
    store(out + 24, _mm256_unpackhi_epi16(cool, warm));
}

TARGET DC_INLINE void add_scaled(uint32_t *sums, const int16_t *taps, uint32_t height)
{
    vec wide = _mm256_cvtepi16_epi32(_mm_loadu_si128((const void *)taps));
    store(sums, _mm256_add_epi32(_mm256_loadu_si256((const void *)sums),
                                 _mm256_mullo_epi32(wide, _mm256_set1_epi32((int)height))));
}

#include "vector/shuffles.inc"
#endif
