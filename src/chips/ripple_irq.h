/* A ripple counter of CPU cycles whose bit 10 is the IRQ: it comes and goes every 1024 cycles. */
#ifndef DC_RIPPLE_IRQ_H
#define DC_RIPPLE_IRQ_H

#include "base/base.h"

enum { DC_RIPPLE_IRQ = 1024 };

/* Returns the state of the line. */
static inline bool dc_ripple_irq_run(uint16_t *count, uint32_t cycles)
{
    *count = (uint16_t)(*count + cycles);
    return *count & DC_RIPPLE_IRQ;
}

static inline uint32_t dc_ripple_irq_cycles_left(uint16_t count)
{
    return DC_RIPPLE_IRQ - count % DC_RIPPLE_IRQ;
}

#endif
