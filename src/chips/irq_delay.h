/* An IRQ that reaches the CPU some cycles after its cause. `*delay` is 0 when none is on its way.
 */
#ifndef DC_IRQ_DELAY_H
#define DC_IRQ_DELAY_H

#include "base/base.h"

static inline uint32_t dc_irq_delay_left(uint8_t delay)
{
    return delay ? delay : DC_NEVER;
}

/* Returns whether the IRQ arrives within `cycles`. */
static inline bool dc_irq_delay_run(uint8_t *delay, uint32_t cycles)
{
    bool arrives = cycles >= dc_irq_delay_left(*delay);
    *delay -= (uint8_t)DC_MIN(cycles, *delay);
    return arrives;
}

#endif
