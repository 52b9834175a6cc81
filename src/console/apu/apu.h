/* The APU. It runs behind the CPU, from one change of level to the next. A tick at time t happens
 * at the start of cycle t, before that cycle's access. */
#ifndef DC_APU_H
#define DC_APU_H

#include "base/mixer.h"
#include "chips/apu_units.h"

enum { DC_PULSE_1, DC_PULSE_2, DC_TRIANGLE, DC_NOISE, DC_LENGTH_COUNTERS };

/* In each channel, `due` is when its timer next runs out. */
typedef struct {
    dc_envelope envelope;
    dc_time due;
    uint16_t period;
    uint8_t duty, step;
    uint8_t sweep, sweep_divider;
    bool sweep_reload;
} dc_pulse;

typedef struct {
    dc_time due;
    uint16_t period;
    uint8_t step, control, linear;
    bool reload;
} dc_triangle;

typedef struct {
    dc_envelope envelope;
    dc_time due;
    uint16_t shift;
    uint8_t control;
} dc_noise;

typedef struct {
    dc_time due;
    uint16_t period;
    uint8_t control, level, first_page, length;
    uint8_t shift, bits_left, buffer;
    bool silent, buffer_full, irq;
    uint16_t address, bytes_left;
    /* The DMA unit learns late that a sample has started or stopped. */
    dc_time starts_at, stops_at;
} dc_dmc;

typedef struct {
    dc_time start; /* of the running sequence */
    uint8_t step;
    bool five_steps, inhibit, flag;
    uint8_t written;    /* the last value of $4017 */
    dc_time restart_at; /* when that write takes hold; 0 once it has */
    dc_time clear_at;   /* when a read of $4015 clears the flag; 0 once it has */
} dc_frame_counter;

typedef struct {
    dc_time now;
    dc_pulse pulses[2];
    dc_triangle triangle;
    dc_noise noise;
    dc_dmc dmc;
    dc_frame_counter frame;
    uint8_t enabled, lengths[DC_LENGTH_COUNTERS];
    /* The last write to a channel, and its length counter before it. */
    dc_time raced_at;
    uint8_t raced_channel, raced_length;
    bool raced_halt;
} dc_apu_state;

extern const dc_field dc_apu_fields[];

/* The triangle, noise and DMC weigh about 22 : 15 : 8 in their shared mixer. */
enum { DC_TRIANGLE_WEIGHT = 22, DC_NOISE_WEIGHT = 15, DC_DMC_WEIGHT = 8 };
enum { DC_TND_LEVELS = 15 * DC_TRIANGLE_WEIGHT + 15 * DC_NOISE_WEIGHT + 127 * DC_DMC_WEIGHT + 1 };

typedef struct {
    uint16_t noise_periods[16], dmc_periods[16];
    uint16_t steps[2][6]; /* the frame counter's, by mode */
} dc_apu_tables;

typedef struct {
    dc_apu_state *s;
    dc_mixer *mixer;
    const dc_apu_tables *tables;
    dc_time pulses_at; /* they run further behind still, until something changes them */
    int16_t pulse_levels[31], tnd_levels[DC_TND_LEVELS];
} dc_apu;

void dc_apu_init(dc_apu *apu, dc_apu_state *state, dc_mixer *mixer, dc_region region);
void dc_apu_power_on(dc_apu_state *s, const dc_apu_tables *tables);
void dc_apu_reset(dc_apu *apu, dc_time now);
/* Whether a loaded state's times lie where running could have left them. */
bool dc_apu_plausible(const dc_apu_state *s, dc_time now);

/* Makes every tick up to and including `time`. */
void dc_apu_run(dc_apu *apu, dc_time time);
/* Brings the pulses level with the rest. */
void dc_apu_catch_up_pulses(dc_apu *apu);
void dc_apu_write(dc_apu *apu, dc_time time, unsigned reg, uint8_t value);
uint8_t dc_apu_read_status(dc_apu *apu, dc_time time);

static inline bool dc_apu_irq(const dc_apu_state *s)
{
    return (s->frame.flag & !s->frame.inhibit) | s->dmc.irq;
}

/* The earliest tick that could change the IRQ line. */
dc_time dc_apu_next_event(const dc_apu *apu);

/* The DMC's side of DMA. */
dc_time dc_dmc_next_fetch(const dc_apu_state *s);
bool dc_dmc_wants_byte(const dc_apu_state *s, dc_time time);
void dc_dmc_take_byte(dc_apu_state *s, dc_time time, uint8_t byte);

#endif
