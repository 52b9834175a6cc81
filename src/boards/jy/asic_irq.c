#include "boards/jy/asic_irq.h"

enum { SHORT_PRESCALER = 0x04, UP = 0x40, DOWN = 0x80 };

const dc_field dc_jy_irq_fields[] = {
    DC_FIELD("mode", dc_jy_irq, mode),
    DC_FIELD("prescaler", dc_jy_irq, prescaler),
    DC_FIELD("counter", dc_jy_irq, counter),
    DC_FIELD("xor", dc_jy_irq, flip),
    DC_FIELD("enabled", dc_jy_irq, enabled),
    DC_FIELD("pending", dc_jy_irq, pending),
    DC_END,
};

bool dc_jy_irq_counts(const dc_jy_irq *irq, dc_jy_source source)
{
    unsigned direction = irq->mode & (UP | DOWN);
    return irq->enabled && dc_jy_irq_source(irq) == source &&
           (direction == UP || direction == DOWN);
}

static void enable(dc_jy_irq *irq, bool enabled)
{
    irq->enabled = enabled;
    if (!enabled) {
        irq->pending = false;
        irq->prescaler = 0;
    }
}

void dc_jy_irq_write(dc_jy_irq *irq, uint16_t addr, uint8_t value)
{
    switch (addr & 7) {
    case 0: enable(irq, value & 1); break;
    case 1: irq->mode = value; break;
    case 2: enable(irq, false); break;
    case 3: enable(irq, true); break;
    case 4: irq->prescaler = value ^ irq->flip; break;
    case 5: irq->counter = value ^ irq->flip; break;
    case 6: irq->flip = value; break;
    default: break;
    }
}

static unsigned prescaler_bits(const dc_jy_irq *irq)
{
    return irq->mode & SHORT_PRESCALER ? 3 : 8;
}

/* The steps that the low `bits` of `value` can take without wrapping. */
static uint32_t room(const dc_jy_irq *irq, uint8_t value, unsigned bits)
{
    return (irq->mode & UP ? value ^ 0xFFU : value) & ((1U << bits) - 1);
}

/* Returns how often the low `bits` wrapped. */
static uint32_t step(const dc_jy_irq *irq, uint8_t *value, unsigned bits, uint32_t steps)
{
    uint32_t before_wrap = room(irq, *value, bits);
    *value = (uint8_t)(irq->mode & UP ? *value + steps : *value - steps);
    return steps > before_wrap ? 1 + ((steps - before_wrap - 1) >> bits) : 0;
}

void dc_jy_irq_clock(dc_jy_irq *irq, dc_jy_source source, uint32_t clocks)
{
    if (!dc_jy_irq_counts(irq, source))
        return;
    uint32_t carries = step(irq, &irq->prescaler, prescaler_bits(irq), clocks);
    if (step(irq, &irq->counter, 8, carries))
        irq->pending = true;
}

uint32_t dc_jy_irq_clocks_left(const dc_jy_irq *irq, dc_jy_source source)
{
    if (irq->pending || !dc_jy_irq_counts(irq, source))
        return DC_NEVER;
    unsigned bits = prescaler_bits(irq);
    return (room(irq, irq->counter, 8) << bits) + room(irq, irq->prescaler, bits) + 1;
}
