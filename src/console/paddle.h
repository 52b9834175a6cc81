/* The Arkanoid paddle's converter. A strobe starts a timer that the knob sets; a counter runs until
 * the timer ends, up to 7 ms later, and only then reaches the shift register. So a game reads the
 * result of the strobe before.
 * Source: NESdev Wiki, "Arkanoid controller". */
#ifndef DC_PADDLE_H
#define DC_PADDLE_H

#include "base/base.h"
#include "base/field.h"

typedef struct {
    bool converting;
    dc_time counting_from, ends_at;
    uint16_t count; /* outside a conversion */
    uint8_t shift;
} dc_paddle;

extern const dc_field dc_paddle_fields[];

/* The strobe has changed to `high`. `knob` is the count that the timer would allow. */
void dc_paddle_strobe(dc_paddle *paddle, bool high, dc_time now, unsigned knob);
/* Returns the bit that the CPU reads, and shifts. */
bool dc_paddle_clock(dc_paddle *paddle, bool strobe, dc_time now);

#endif
