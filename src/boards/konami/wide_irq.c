#include "boards/konami/wide_irq.h"

const dc_field dc_wide_irq_fields[] = {
    DC_FIELD("latch", dc_wide_irq, latch),
    DC_FIELD("counter", dc_wide_irq, counter),
    DC_FIELD("enabled", dc_wide_irq, enabled),
    DC_FIELD("enable_on_acknowledge", dc_wide_irq, enable_on_acknowledge),
    DC_FIELD("low_byte_only", dc_wide_irq, low_byte_only),
    DC_END,
};

void dc_wide_irq_control(dc_board *b, uint8_t value)
{
    dc_wide_irq *irq = b->regs;
    irq->enable_on_acknowledge = value & 1;
    irq->enabled = value & 2;
    irq->low_byte_only = value & 4;
    if (irq->enabled)
        irq->counter = irq->latch;
    b->irq = false;
}

void dc_wide_irq_acknowledge(dc_board *b)
{
    dc_wide_irq *irq = b->regs;
    irq->enabled = irq->enable_on_acknowledge;
    b->irq = false;
}

static uint32_t counting_bits(const dc_wide_irq *irq)
{
    return irq->low_byte_only ? 0xFF : 0xFFFF;
}

static uint32_t cycles_to_overflow(const dc_wide_irq *irq, uint32_t from)
{
    return (~from & counting_bits(irq)) + 1;
}

void dc_wide_irq_run(dc_board *b, uint32_t cycles)
{
    dc_wide_irq *irq = b->regs;
    if (!irq->enabled)
        return;
    uint32_t left = cycles_to_overflow(irq, irq->counter), mask = counting_bits(irq);
    uint32_t count = irq->counter + cycles;
    if (cycles >= left) {
        count = irq->latch + (cycles - left) % cycles_to_overflow(irq, irq->latch);
        b->irq = true;
    }
    irq->counter = (uint16_t)((irq->counter & ~mask) | (count & mask));
}

uint32_t dc_wide_irq_cycles_left(const dc_board *b)
{
    const dc_wide_irq *irq = b->regs;
    return irq->enabled && !b->irq ? cycles_to_overflow(irq, irq->counter) : DC_NEVER;
}
