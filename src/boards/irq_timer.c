#include "boards/irq_timer.h"

const dc_field dc_irq_timer_fields[] = {
    DC_ARRAY("registers", dc_irq_timer, file.value), DC_FIELD("irq_count", dc_irq_timer, count),
    DC_FIELD("irq_rise", dc_irq_timer, rise),        DC_FIELD("irq_period", dc_irq_timer, period),
    DC_FIELD("irq_enabled", dc_irq_timer, enabled),  DC_END,
};

void dc_timer_enable(dc_board *b, bool enabled, uint32_t rise, uint32_t period)
{
    dc_irq_timer *timer = b->regs;
    if (!enabled || !timer->enabled) {
        timer->count = 0;
        b->irq = false;
    }
    timer->enabled = enabled;
    timer->rise = rise;
    timer->period = period;
}

void dc_timer_disable(dc_board *b)
{
    dc_timer_enable(b, false, 0, DC_TIMER_HOLDS);
}

void dc_timer_restart(dc_board *b, uint32_t clocks)
{
    dc_timer_disable(b);
    dc_timer_enable(b, true, clocks, DC_TIMER_HOLDS);
}

void dc_timer_run(dc_board *b, uint32_t clocks)
{
    dc_irq_timer *timer = b->regs;
    uint64_t count = (uint64_t)timer->count + clocks;
    timer->count = (uint32_t)(timer->period ? count % timer->period : DC_MIN(count, timer->rise));
    b->irq = timer->enabled && timer->count >= timer->rise;
}

uint32_t dc_timer_until_irq(const dc_board *b)
{
    const dc_irq_timer *timer = b->regs;
    if (!timer->enabled)
        return DC_NEVER;
    if (timer->count < timer->rise)
        return timer->rise - timer->count;
    if (!b->irq)
        return 1;
    return timer->period > timer->count ? timer->period - timer->count : DC_NEVER;
}
