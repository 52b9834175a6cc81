/* Time for chips that have a resonator of their own, in fractions of a CPU cycle. */
#ifndef DC_OWN_CLOCK_H
#define DC_OWN_CLOCK_H

#include "base/mixer.h"

enum { DC_FINE_BITS = 16 };

/* The longest wait that a state may hold: over a second. */
#define DC_MAX_FINE_WAIT ((uint64_t)1 << 38)

static inline uint64_t dc_cpu_hertz(const dc_mixer *mixer)
{
    return (uint64_t)(mixer->clock_rate + 0.5);
}

/* How long `clocks` periods of a clock of `hertz` last. */
static inline uint64_t dc_fine_time(const dc_mixer *mixer, uint32_t clocks, uint32_t hertz)
{
    return (dc_cpu_hertz(mixer) << DC_FINE_BITS) * clocks / hertz;
}

#endif
