/* The envelope of one of the OPLL's operators. Levels are attenuation, in steps of 0.375 dB.
 * Source: Wouter Vermaelen's measurements, "YM2413 Reverse Engineering Notes". */
#ifndef DC_OPLL_ENVELOPE_H
#define DC_OPLL_ENVELOPE_H

#include "base/base.h"
#include "base/field.h"

enum { DC_OPLL_OFF = 124, DC_OPLL_QUIETEST = 127 };

/* Key-on first damps the old note, and attacks once that is off. */
typedef enum {
    DC_OPLL_RELEASE,
    DC_OPLL_DAMP,
    DC_OPLL_ATTACK,
    DC_OPLL_DECAY,
    DC_OPLL_SUSTAIN,
    DC_OPLL_STAGES
} dc_opll_stage;

typedef struct {
    uint8_t stage;
    uint8_t loudness; /* DC_OPLL_QUIETEST less the level, so that zero is silence */
} dc_opll_envelope;

extern const dc_field dc_opll_envelope_fields[];

/* What the patch and the note ask for. */
typedef struct {
    uint8_t rates[DC_OPLL_STAGES]; /* 0 holds; otherwise 4 to 63 */
    uint8_t sustain_level;         /* in steps of 3 dB */
} dc_opll_contour;

static inline unsigned dc_opll_level(const dc_opll_envelope *envelope)
{
    return DC_OPLL_QUIETEST - envelope->loudness;
}

/* Lets sample number `counter` pass. Returns whether an attack began. */
bool dc_opll_envelope_clock(dc_opll_envelope *envelope, const dc_opll_contour *contour,
                            unsigned counter);

/* After that: how many samples on the next one lies that must be clocked, or DC_NEVER. */
uint32_t dc_opll_envelope_rest(const dc_opll_envelope *envelope, const dc_opll_contour *contour,
                               unsigned counter);

#endif
