/* The kernels with AArch64's NEON. */
#include "vector/kernels.h"

#ifdef DC_HAS_NEON
#include <arm_neon.h>

typedef uint8x16_t vec;
#define VEC_BYTES 16
#define TARGET
#define KERNELS dc_neon_kernels

#define splat(byte) vdupq_n_u8((uint8_t)(byte))
#define store vst1q_u8
#define load_tiles vld1q_u8
#define load_ordered vld1q_u8
#define load_lanes(p, q) vld1q_u8(p)
#define shuffle vqtbl1q_u8
#define zip_low vzip1q_u8
#define zip_high vzip2q_u8
#define add vaddq_u8
#define both vandq_u8
#define either vorrq_u8
#define unless(mask, v) vbicq_u8(v, mask)
#define is_zero vceqzq_u8
#define eighth(v) vshrq_n_u8(v, 3)

static const uint8_t pixel_order[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

DC_INLINE void store_pixels(uint32_t *out, vec blue, vec green, vec red)
{
    uint8x16x4_t channels = {{blue, green, red, splat(0)}};
    vst4q_u8((uint8_t *)out, channels);
}

DC_INLINE void add_scaled(uint32_t *sums, const int16_t *taps, uint32_t height)
{
    for (int i = 0; i < 8; i += 4) {
        uint32x4_t wide = vreinterpretq_u32_s32(vmovl_s16(vld1_s16(taps + i)));
        vst1q_u32(sums + i, vmlaq_n_u32(vld1q_u32(sums + i), wide, height));
    }
}

#include "vector/shuffles.inc"
#endif
