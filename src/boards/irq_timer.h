/* The IRQ timer of boards made from counter chips. It counts up on every clock: CPU cycles, or
 * edges of A12 if the board makes these its PPU hooks. */
#ifndef DC_IRQ_TIMER_H
#define DC_IRQ_TIMER_H

#include "boards/latch.h"

typedef struct {
    dc_register_file file;
    /* While enabled, the IRQ is raised from `rise` until the count wraps at `period`. With a
     * period of DC_TIMER_HOLDS, the count stops at `rise`. */
    uint32_t count, rise, period;
    bool enabled;
} dc_irq_timer;

enum { DC_TIMER_HOLDS = 0 };

extern const dc_field dc_irq_timer_fields[];

/* As DC_REGISTER_FILE, where `regs` is a dc_irq_timer that counts cycles; or edges. */
#define DC_TIMER_REGISTERS(first, last, write)                                                     \
    .regs_size = sizeof(dc_irq_timer), .fields = dc_irq_timer_fields, .first_register = (first),   \
    .last_register = (last), .cpu_write = (write)
#define DC_CYCLE_TIMER(first, last, write)                                                         \
    DC_TIMER_REGISTERS(first, last, write), .run = dc_timer_run, .cycles_to_irq = dc_timer_until_irq
#define DC_A12_TIMER(first, last, write)                                                           \
    DC_TIMER_REGISTERS(first, last, write), .ppu_a12 = dc_timer_run,                               \
                                            .ppu_clocks_to_irq = dc_timer_until_irq

/* Disabling acknowledges the IRQ and holds the count at zero. Enabling twice changes nothing. */
void dc_timer_enable(dc_board *b, bool enabled, uint32_t rise, uint32_t period);
void dc_timer_disable(dc_board *b);
/* Acknowledges, and raises the IRQ after `clocks` from now. */
void dc_timer_restart(dc_board *b, uint32_t clocks);

void dc_timer_run(dc_board *b, uint32_t clocks);
uint32_t dc_timer_until_irq(const dc_board *b);

#endif
