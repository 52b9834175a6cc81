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
#define DC_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define DC_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#else
#define DC_INLINE static inline
#define DC_NOINLINE
#define DC_LIKELY(condition) (condition)
#define DC_UNLIKELY(condition) (condition)
#endif

#if defined(__GNUC__) && !defined(_WIN32)
#define DC_PRINTF(text, first) __attribute__((format(printf, text, first)))
#else
#define DC_PRINTF(text, first)
#endif

#define DC_MIN(a, b) ((a) < (b) ? (a) : (b))
#define DC_MAX(a, b) ((a) > (b) ? (a) : (b))

/* Fills `error`, which may be NULL, and returns false. */
bool dc_fail(dc_error *error, dc_status status, const char *format, ...) DC_PRINTF(3, 4);

/* The CRC-32 of zip and PNG. Start with 0, and pass the result back to go on. */
uint32_t dc_crc32(uint32_t crc, const void *data, size_t size);

#endif
