#include "chips/square.h"

#include "chips/divider.h"

enum {
    STEPS = 16,
    ALL_HIGH = 0xFFFF,
    /* A wave that repeats this often, at 112 kHz, is heard as its mean. */
    ULTRASONIC_CYCLES = 16
};

const dc_field dc_square_fields[] = {
    DC_FIELD_MAX("count", dc_square, count, 0xFFFFF),
    DC_FIELD_MAX("step", dc_square, step, STEPS - 1),
    DC_END,
};

static bool is_high(dc_square_shape shape, unsigned step)
{
    return shape.pattern >> step % STEPS & 1;
}

static int mean_level(dc_square_shape shape)
{
    int high_steps = 0;
    for (unsigned step = 0; step < STEPS; step++)
        high_steps += is_high(shape, step);
    return shape.level * high_steps / STEPS;
}

static bool is_ultrasonic(dc_square_shape shape)
{
    bool repeats = shape.pattern >> 8 == (shape.pattern & 0xFF);
    return shape.period * (repeats ? STEPS / 2 : STEPS) <= ULTRASONIC_CYCLES;
}

static void play(const dc_square *square, dc_square_shape shape, dc_mixer *mixer, dc_time now,
                 uint32_t cycles)
{
    if (is_ultrasonic(shape)) {
        dc_mixer_set(mixer, shape.voice, now, mean_level(shape));
        return;
    }
    unsigned step = square->step;
    bool high = is_high(shape, step);
    dc_mixer_set(mixer, shape.voice, now, high ? shape.level : 0);
    if (!shape.level || !shape.pattern || shape.pattern == ALL_HIGH)
        return;
    for (dc_time time = now + square->count + 1; time <= now + cycles; time += shape.period) {
        if (is_high(shape, ++step) != high) {
            high = !high;
            dc_mixer_set(mixer, shape.voice, time, high ? shape.level : 0);
        }
    }
}

void dc_square_run(dc_square *square, dc_square_shape shape, dc_mixer *mixer, dc_time now,
                   uint32_t cycles)
{
    if (dc_mixer_listens(mixer))
        play(square, shape, mixer, now, cycles);
    square->step = (square->step + dc_divider_run(&square->count, shape.period, cycles)) % STEPS;
}
