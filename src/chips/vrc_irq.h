/* The IRQ counter of Konami's VRC4, VRC6 and VRC7, and of their copies.
 *
 * It counts up once a CPU cycle, or once every 113 2/3 to imitate scanlines. Past $FF it reloads
 * from the latch and pulls /IRQ. The board copies `pending` to its `irq` after each call.
 * Source: NESdev Wiki, "VRC IRQ". */
#ifndef DC_VRC_IRQ_H
#define DC_VRC_IRQ_H

#include "base/base.h"
#include "base/field.h"

typedef struct {
    uint8_t latch; /* the board writes this itself, whole or by nibbles */
    uint8_t counter;
    uint16_t prescaler; /* thirds of a cycle since the last scanline */
    bool enabled, enable_on_acknowledge, cycle_mode;
    bool pending;
} dc_vrc_irq;

extern const dc_field dc_vrc_irq_fields[];

/* .... .MEA  cycle mode, enable, enable on acknowledge */
void dc_vrc_irq_control(dc_vrc_irq *irq, uint8_t value);
void dc_vrc_irq_acknowledge(dc_vrc_irq *irq);
/* Register 0 is the whole latch, 1 the control and 2 the acknowledgement. */
void dc_vrc_irq_write(dc_vrc_irq *irq, unsigned reg, uint8_t value);

void dc_vrc_irq_run(dc_vrc_irq *irq, uint32_t cycles);
/* Until `pending` is next set, or DC_NEVER. */
uint32_t dc_vrc_irq_cycles_left(const dc_vrc_irq *irq);

#endif
