/* What every layer of the core uses. */
#ifndef DC_BASE_H
#define DC_BASE_H

#include "dotclock.h"

/* CPU cycles since power-on. */
typedef int64_t dc_time;

#define DC_KIB ((size_t)1024)
/* A distance, in cycles or clocks, to something that will not happen. */
#define DC_NEVER UINT32_MAX

#if defined(__GNUC__)
#define DC_INLINE static inline __attribute__((always_inline))
#define DC_NOINLINE __attribute__((noinline))
#define DC_UNROLL _Pragma("GCC unroll 16")
#define DC_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#else
#define DC_INLINE static inline
#define DC_NOINLINE
#define DC_UNROLL
#define DC_UNLIKELY(condition) (condition)
#endif

#if defined(__GNUC__) && !defined(_WIN32)
#define DC_PRINTF(text, first) __attribute__((format(printf, text, first)))
#else
#define DC_PRINTF(text, first)
#endif

#define DC_MIN(a, b) ((a) < (b) ? (a) : (b))
#define DC_MAX(a, b) ((a) > (b) ? (a) : (b))

/* The number of the lowest set bit, of which there must be one. */
DC_INLINE unsigned dc_lowest_bit(uint64_t bits)
{
#if defined(__GNUC__)
    return (unsigned)__builtin_ctzll(bits);
#else
    unsigned number = 0;
    for (; !(bits & 1); bits >>= 1)
        number++;
    return number;
#endif
}

DC_INLINE unsigned dc_count_bits(uint64_t bits)
{
    bits -= bits >> 1 & 0x5555555555555555;
    bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
    return (unsigned)(((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
}

/* Fills `error`, which may be NULL, and returns false. */
bool dc_fail(dc_error *error, dc_status status, const char *format, ...) DC_PRINTF(3, 4);

/* The CRC-32 of zip and PNG. Start with 0, and pass the result back to go on. */
uint32_t dc_crc32(uint32_t crc, const void *data, size_t size);

#endif
