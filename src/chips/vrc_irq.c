#include "chips/vrc_irq.h"

enum { LINE_THIRDS = 341 };

const dc_field dc_vrc_irq_fields[] = {
    DC_FIELD("latch", dc_vrc_irq, latch),
    DC_FIELD("counter", dc_vrc_irq, counter),
    DC_FIELD_MAX("prescaler", dc_vrc_irq, prescaler, LINE_THIRDS - 1),
    DC_FIELD("enabled", dc_vrc_irq, enabled),
    DC_FIELD("enable_on_acknowledge", dc_vrc_irq, enable_on_acknowledge),
    DC_FIELD("cycle_mode", dc_vrc_irq, cycle_mode),
    DC_FIELD("pending", dc_vrc_irq, pending),
    DC_END,
};

void dc_vrc_irq_control(dc_vrc_irq *irq, uint8_t value)
{
    irq->enable_on_acknowledge = value & 1;
    irq->enabled = value & 2;
    irq->cycle_mode = value & 4;
    irq->pending = false;
    irq->prescaler = 0;
    if (irq->enabled)
        irq->counter = irq->latch;
}

void dc_vrc_irq_acknowledge(dc_vrc_irq *irq)
{
    irq->pending = false;
    irq->enabled = irq->enable_on_acknowledge;
}

void dc_vrc_irq_write(dc_vrc_irq *irq, unsigned reg, uint8_t value)
{
    if (reg == 0)
        irq->latch = value;
    else if (reg == 1)
        dc_vrc_irq_control(irq, value);
    else if (reg == 2)
        dc_vrc_irq_acknowledge(irq);
}

void dc_vrc_irq_run(dc_vrc_irq *irq, uint32_t cycles)
{
    if (!irq->enabled)
        return;
    uint32_t clocks = cycles, left = 0x100U - irq->counter;
    if (!irq->cycle_mode) {
        uint64_t thirds = irq->prescaler + (uint64_t)cycles * 3;
        clocks = (uint32_t)(thirds / LINE_THIRDS);
        irq->prescaler = (uint16_t)(thirds % LINE_THIRDS);
    }
    if (clocks < left) {
        irq->counter = (uint8_t)(irq->counter + clocks);
    } else {
        irq->counter = (uint8_t)(irq->latch + (clocks - left) % (0x100U - irq->latch));
        irq->pending = true;
    }
}

uint32_t dc_vrc_irq_cycles_left(const dc_vrc_irq *irq)
{
    if (!irq->enabled || irq->pending)
        return DC_NEVER;
    uint32_t clocks = 0x100U - irq->counter;
    return irq->cycle_mode ? clocks : (clocks * LINE_THIRDS - irq->prescaler + 2) / 3;
}
