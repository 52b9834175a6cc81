/* The J.Y. Company ASIC's IRQ counter: a prescaler and a counter, which both count up or down.
 *
 *   $C000  .... ...E  enable         $C001  DD.. .PSS  direction, 3-bit prescaler, source
 *   $C002  disable                   $C003  enable
 *   $C004  prescaler, XOR $C006      $C005  counter, XOR $C006
 *
 * What $C007 and bit 3 of $C001 do is unknown, and no game uses them.
 * Source: NESdev Wiki, "J.Y. Company ASIC". */
#ifndef DC_JY_IRQ_H
#define DC_JY_IRQ_H

#include "base/base.h"
#include "base/field.h"

typedef enum { DC_JY_CYCLES, DC_JY_A12, DC_JY_PPU_READS, DC_JY_CPU_WRITES } dc_jy_source;

typedef struct {
    uint8_t mode, prescaler, counter, flip;
    bool enabled, pending;
} dc_jy_irq;

extern const dc_field dc_jy_irq_fields[];

static inline dc_jy_source dc_jy_irq_source(const dc_jy_irq *irq)
{
    return (dc_jy_source)(irq->mode & 3);
}

bool dc_jy_irq_counts(const dc_jy_irq *irq, dc_jy_source source);
void dc_jy_irq_write(dc_jy_irq *irq, uint16_t addr, uint8_t value);
void dc_jy_irq_clock(dc_jy_irq *irq, dc_jy_source source, uint32_t clocks);
/* The clocks from `source` until `pending` is set, or DC_NEVER. */
uint32_t dc_jy_irq_clocks_left(const dc_jy_irq *irq, dc_jy_source source);

#endif
