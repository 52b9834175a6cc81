/* The 16-bit IRQ counter of the VRC3 and VRC5. It counts cycles upward, and reloads past $FFFF.
 * The hooks are for a board whose `regs` start with it.
 * Source: NESdev Wiki, "VRC3". */
#ifndef DC_WIDE_IRQ_H
#define DC_WIDE_IRQ_H

#include "boards/board.h"

typedef struct {
    uint16_t latch, counter;
    bool enabled, enable_on_acknowledge, low_byte_only;
} dc_wide_irq;

extern const dc_field dc_wide_irq_fields[];

/* .... .MEA  count in the low byte alone, enable, enable on acknowledge */
void dc_wide_irq_control(dc_board *b, uint8_t value);
void dc_wide_irq_acknowledge(dc_board *b);
void dc_wide_irq_run(dc_board *b, uint32_t cycles);
uint32_t dc_wide_irq_cycles_left(const dc_board *b);

#endif
