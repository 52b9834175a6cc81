/* What differs between regions. Source: NESdev Wiki, "Cycle reference chart". */
#ifndef DC_TIMING_H
#define DC_TIMING_H

#include "base/base.h"

enum { DC_DOTS_PER_LINE = 341 };

typedef struct {
    dc_region region;
    double master_clock;
    int cpu_divider, ppu_divider;
    /* Master clocks into a CPU cycle at which M2 rises and a PPU register is accessed, and at
     * which the interrupt lines are sampled. These fix one of the power-on alignments. */
    int access_phase, sample_phase;
    /* Greyscale and emphasis act on the way out, so they catch the pixels made since this. */
    int colour_phase;
    int vblank_line, prerender_line;
} dc_timing;

const dc_timing *dc_timing_for(dc_region region);

/* An APU cycle is a "get" CPU cycle, in which the DMA units may read, and then a "put" one. Which
 * of them comes first at power-on varies on a console; here it is the put. */
static inline bool dc_is_get_cycle(dc_time cycle)
{
    return cycle & 1;
}

static inline dc_time dc_get_cycle_after(dc_time cycle)
{
    return (cycle + 1) | 1;
}

static inline dc_time dc_put_cycle_after(dc_time cycle)
{
    return (cycle | 1) + 1;
}

/* How many dots have been made by `phase` master clocks into `cycle`. */
static inline int64_t dc_dots_by(const dc_timing *timing, dc_time cycle, int phase)
{
    uint64_t master = (uint64_t)(cycle * timing->cpu_divider + phase);
    return (int64_t)(timing->ppu_divider == 4 ? master / 4 : master / 5);
}

/* The first cycle by whose `phase` that many dots have been made. */
static inline dc_time dc_cycle_of_dot(const dc_timing *timing, int64_t dots, int phase)
{
    uint64_t master = (uint64_t)(dots * timing->ppu_divider - phase + timing->cpu_divider - 1);
    return (dc_time)(timing->cpu_divider == 12   ? master / 12
                     : timing->cpu_divider == 16 ? master / 16
                                                 : master / 15);
}

#endif
