/* The parts of the APU's channels that the MMC5 copies.
 * Source: NESdev Wiki, "APU Envelope", "APU Length Counter" and "APU Pulse". */
#ifndef DC_APU_UNITS_H
#define DC_APU_UNITS_H

#include "base/field.h"

typedef struct {
    bool start; /* set by a write to the channel's fourth register */
    bool loop;  /* also halts the length counter */
    bool constant;
    uint8_t period; /* also the constant volume */
    uint8_t divider, decay;
} dc_envelope;

extern const dc_field dc_envelope_fields[];

/* By the top five bits of a channel's fourth register. */
extern const uint8_t dc_length_table[32];

/* Bit n is the output at step n. A restart goes to step 0, and steps count up. */
extern const uint8_t dc_pulse_duty[4];

/* --LC VVVV */
static inline void dc_envelope_write(dc_envelope *e, uint8_t value)
{
    e->loop = value & 0x20;
    e->constant = value & 0x10;
    e->period = value & 0x0F;
}

static inline void dc_envelope_clock(dc_envelope *e)
{
    if (e->start) {
        e->start = false;
        e->decay = 15;
        e->divider = e->period;
    } else if (e->divider) {
        e->divider--;
    } else {
        e->divider = e->period;
        if (e->decay || e->loop)
            e->decay = (e->decay - 1) & 0x0F;
    }
}

static inline int dc_envelope_volume(const dc_envelope *e)
{
    return e->constant ? e->period : e->decay;
}

#endif
