/* A divider that counts down to zero, and on the next cycle reloads and gives a clock. */
#ifndef DC_DIVIDER_H
#define DC_DIVIDER_H

#include "base/base.h"

/* Lets `cycles` pass, and returns the clocks given. They come `period` cycles apart, the first
 * after *count + 1. */
static inline uint32_t dc_divider_run(uint32_t *count, uint32_t period, uint32_t cycles)
{
    if (cycles <= *count) {
        *count -= cycles;
        return 0;
    }
    cycles -= *count + 1;
    *count = period - 1 - cycles % period;
    return 1 + cycles / period;
}

#endif
