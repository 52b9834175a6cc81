/* What the APU's files share. */
#ifndef DC_APU_PARTS_H
#define DC_APU_PARTS_H

#include "console/apu/apu.h"
#include "console/timing.h"

#define DC_NO_EVENT (INT64_MAX / 2)

void dc_apu_make_levels(dc_apu *apu);
/* Runs the triangle, noise and DMC from s->now to `time`, between which nothing else happens. */
void dc_apu_run_waves(dc_apu *apu, dc_time time);

/* Where the sweep unit would take a pulse's period. Pulse 1 negates without the carry. */
static inline int dc_sweep_target(const dc_pulse *pulse, int channel)
{
    int change = pulse->period >> (pulse->sweep & 7);
    return pulse->period + (pulse->sweep & 8 ? -change - (channel == DC_PULSE_1) : change);
}

static inline bool dc_sweep_mutes(const dc_pulse *pulse, int channel)
{
    return pulse->period < 8 || dc_sweep_target(pulse, channel) > 0x7FF;
}

void dc_dmc_write(dc_apu *apu, unsigned reg, uint8_t value);
void dc_dmc_enable(dc_dmc *dmc, dc_time time, bool enabled);

/* One bit of the output unit. */
static inline void dc_dmc_clock(dc_dmc *dmc)
{
    int level = dmc->level + (dmc->shift & 1 ? 2 : -2);
    if (!dmc->silent && level >= 0 && level <= 127)
        dmc->level = (uint8_t)level;
    dmc->shift >>= 1;
    if (!dmc->bits_left--) {
        dmc->bits_left = 7;
        dmc->silent = !dmc->buffer_full;
        dmc->shift = dmc->buffer_full ? dmc->buffer : 0;
        dmc->buffer_full = false;
    }
    dmc->due += dmc->period;
}

#endif
