#include "base/mixer.h"

#include <string.h>

#define PI 3.14159265358979323846

enum { PHASES = 1 << DC_STEP_PHASE_BITS, COEFFICIENT_BITS = 16 };

const dc_field dc_mixer_fields[] = {
    DC_FIELD("fraction", dc_mixer_state, fraction),
    DC_ARRAY("heard", dc_mixer_state, heard),
    DC_ARRAY("tail", dc_mixer_state, tail),
    DC_ARRAY("filters", dc_mixer_state, filters),
    DC_END,
};

/* Series of our own, because the C library's differ between machines in their last bits. */
static double sine(double angle)
{
    angle -= 2 * PI * (int)(angle / (2 * PI));
    double term = angle, sum = angle;
    DC_UNROLL
    for (int n = 2; n < 28; n += 2) {
        term *= -angle * angle * (1.0 / (n * (n + 1)));
        sum += term;
    }
    return sum;
}

static double decay(double exponent)
{
    double term = 1, sum = 1;
    for (int n = 1; n < 32; n++) {
        term *= exponent / n;
        sum += term;
    }
    return 1 / sum;
}

/* A sinc cut off at 0.42 of the sample rate, under a Blackman window. */
static double impulse(double x)
{
    double turn = 2 * PI * x / DC_STEP_TAPS, angle = 2 * PI * 0.42 * x;
    double window = 0.42 + 0.5 * sine(turn + PI / 2) + 0.08 * sine(2 * turn + PI / 2);
    return window * sine(angle) / angle;
}

static void make_kernel(dc_mixer *mixer)
{
    const int centre = DC_STEP_TAPS / 2 - 1;
    for (int phase = 0; phase < PHASES; phase++) {
        double taps[DC_STEP_TAPS], sum = 0;
        for (int tap = 0; tap < DC_STEP_TAPS; tap++) {
            taps[tap] = impulse(tap - centre - (phase + 0.5) / PHASES);
            sum += taps[tap];
        }
        /* Rounding errors go to the centre tap, so that every step has its exact height. */
        int16_t *row = mixer->kernel + (size_t)phase * DC_STEP_WINDOW + DC_STEP_BLOCK;
        int left = 1 << DC_STEP_BITS;
        for (int tap = 0; tap < DC_STEP_TAPS; tap++) {
            double scaled = taps[tap] / sum * (1 << DC_STEP_BITS);
            row[tap] = (int16_t)(scaled + (scaled < 0 ? -0.5 : 0.5));
            left -= row[tap];
        }
        row[centre] = (int16_t)(row[centre] + left);
    }
}

/* How much of its charge a first-order filter keeps from one sample to the next. */
static int32_t kept(double hertz, double sample_rate)
{
    return (int32_t)(decay(2 * PI * hertz / sample_rate) * (1 << COEFFICIENT_BITS));
}

void dc_mixer_set_rate(dc_mixer *mixer, double sample_rate)
{
    if (!(sample_rate >= DC_MIN_SAMPLE_RATE * 0.95))
        sample_rate = DC_MIN_SAMPLE_RATE * 0.95;
    sample_rate = DC_MIN(sample_rate, DC_MAX_SAMPLE_RATE * 1.05);
    bool famicom = mixer->filter == DC_FILTER_FAMICOM;
    mixer->samples_per_cycle = (uint64_t)(sample_rate / mixer->clock_rate * 4294967296.0);
    mixer->high_pass[0] = kept(famicom ? 37 : 90, sample_rate);
    mixer->high_pass[1] = kept(440, sample_rate);
    mixer->low_pass = kept(14000, sample_rate);
}

void dc_mixer_init(dc_mixer *mixer, double clock_rate, double frame_rate, dc_filter filter,
                   double sample_rate)
{
    memset(mixer, 0, sizeof *mixer);
    mixer->clock_rate = clock_rate;
    mixer->filter = filter;
    mixer->add_steps = dc_mixer_add_steps;
    mixer->volume = DC_UNITY_GAIN;
    mixer->cycles_per_point = (uint32_t)(clock_rate / frame_rate / DC_SCOPE_POINTS);
    for (int voice = 0; voice < DC_VOICE_COUNT; voice++)
        mixer->gain[voice] = DC_UNITY_GAIN;
    make_kernel(mixer);
    dc_mixer_set_rate(mixer, sample_rate);
}

void dc_mixer_add_steps(dc_mixer *mixer)
{
    for (size_t n = 0; n < mixer->queued; n++) {
        const int16_t *taps;
        uint32_t height = mixer->queue[n].height;
        uint32_t *window = dc_step_window(mixer, mixer->queue[n], &taps);
        for (size_t i = 0; i < DC_STEP_WINDOW; i++)
            window[i] += height * (uint32_t)taps[i];
    }
    mixer->queued = 0;
}

static void fill_scope(dc_mixer *mixer, int voice, uint64_t point)
{
    while (mixer->scope_filled[voice] < DC_MIN(point, DC_SCOPE_POINTS))
        mixer->scope[voice][mixer->scope_filled[voice]++] = mixer->scope_level[voice];
}

void dc_mixer_trace(dc_mixer *mixer, dc_voice voice, dc_time time, int level)
{
    fill_scope(mixer, (int)voice,
               (uint64_t)(time - mixer->state.frame_start) / mixer->cycles_per_point);
    mixer->scope_level[voice] = (int16_t)level;
}

void dc_mixer_set(dc_mixer *mixer, dc_voice voice, dc_time time, int level)
{
    if (mixer->scoping)
        dc_mixer_trace(mixer, voice, time, level);
    level = mixer->muted >> voice & 1 ? 0 : level * mixer->gain[voice] / DC_UNITY_GAIN;
    dc_mixer_sound(mixer, voice, time, level);
}

/* The buffer holds differences, so summing it with a leak is the first high-pass filter. Leaves
 * levels in their place. */
DC_INLINE void filter_samples(dc_mixer *mixer, size_t count, bool second_high_pass)
{
    int32_t *filters = mixer->state.filters;
    int64_t first = filters[0], second = filters[1], smooth = filters[2];
    const int64_t keep_first = mixer->high_pass[0], keep_second = mixer->high_pass[1];
    const int64_t keep_smooth = mixer->low_pass;
    for (size_t i = 0; i < count; i++) {
        int64_t before = first;
        first = (first * keep_first >> COEFFICIENT_BITS) + (int32_t)mixer->steps[i];
        second =
            second_high_pass ? (second * keep_second >> COEFFICIENT_BITS) + first - before : first;
        smooth = (smooth * keep_smooth + second * ((1 << COEFFICIENT_BITS) - keep_smooth)) >>
                 COEFFICIENT_BITS;
        mixer->steps[i] = (uint32_t)smooth;
    }
    filters[0] = (int32_t)first;
    filters[1] = (int32_t)second;
    filters[2] = (int32_t)smooth;
}

/* In whole blocks, which compilers make vectors of. */
static void finish_samples(dc_mixer *mixer, size_t count)
{
    for (size_t block = 0; block < count; block += DC_STEP_BLOCK) {
        const uint32_t *levels = mixer->steps + block;
        int16_t *samples = mixer->samples + block;
        for (size_t i = 0; i < DC_STEP_BLOCK; i++) {
            int32_t sample = (int32_t)(levels[i] + (1 << (DC_STEP_BITS - 1))) >> DC_STEP_BITS;
            sample = DC_MIN(sample, INT16_MAX);
            samples[i] = (int16_t)DC_MAX(sample, INT16_MIN);
        }
    }
    for (size_t i = 0; mixer->volume != DC_UNITY_GAIN && i < count; i++)
        mixer->samples[i] = (int16_t)((int64_t)mixer->samples[i] * mixer->volume / DC_UNITY_GAIN);
}

void dc_mixer_end_frame(dc_mixer *mixer, dc_time time)
{
    uint64_t end = dc_mixer_position(mixer, time);
    size_t count = (size_t)(end >> 32);
    mixer->sample_count = mixer->silent ? 0 : count;
    if (!mixer->silent) {
        mixer->add_steps(mixer);
        for (int tap = 0; tap < DC_STEP_TAPS; tap++)
            mixer->steps[tap] += mixer->state.tail[tap];
        if (mixer->filter == DC_FILTER_NES)
            filter_samples(mixer, count, true);
        else
            filter_samples(mixer, count, false);
        finish_samples(mixer, count);
        memcpy(mixer->state.tail, mixer->steps + count, sizeof mixer->state.tail);
        memset(mixer->steps, 0, (count + DC_STEP_TAPS) * sizeof mixer->steps[0]);
    }
    for (int voice = 0; mixer->scoping && voice < DC_VOICE_COUNT; voice++) {
        fill_scope(mixer, voice, DC_SCOPE_POINTS);
        mixer->scope_filled[voice] = 0;
    }
    mixer->state.fraction = (uint32_t)end;
    mixer->state.frame_start = time;
}
