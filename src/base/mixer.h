/* Turns the voices' level changes into band-limited, filtered samples. */
#ifndef DC_MIXER_H
#define DC_MIXER_H

#include "base/base.h"
#include "base/field.h"

enum {
    DC_PULSE_LEVEL = 4000, /* one APU pulse at full volume, peak to peak */
    DC_UNITY_GAIN = 256,
    DC_STEP_TAPS = 16,
    DC_STEP_PHASE_BITS = 7,
    DC_STEP_BITS = 13, /* a step's taps add up to 1 << DC_STEP_BITS */
    DC_MAX_FRAME_SAMPLES = 4608
};

/* The part of the mixer that is saved. */
typedef struct {
    dc_time frame_start;           /* between frames, the console's cycle */
    uint32_t fraction;             /* of a sample, at frame_start */
    int32_t heard[DC_VOICE_COUNT]; /* the level that each voice's steps add up to */
    uint32_t tail[DC_STEP_TAPS];   /* steps that reach into the next frame */
    int32_t filters[3];
} dc_mixer_state;

extern const dc_field dc_mixer_fields[];

typedef struct {
    dc_mixer_state state;
    bool silent;  /* output is off: voices may skip whatever only makes sound */
    bool scoping; /* voices must report every change, also those mixed elsewhere */
    uint64_t muted;
    int32_t gain[DC_VOICE_COUNT];
    int32_t volume; /* after the mix, for fades; DC_UNITY_GAIN is full */

    dc_filter filter;
    double clock_rate;
    uint64_t samples_per_cycle; /* 32.32 */
    int32_t high_pass[2], low_pass;
    int16_t kernel[1 << DC_STEP_PHASE_BITS][DC_STEP_TAPS];
    uint32_t steps[DC_MAX_FRAME_SAMPLES + DC_STEP_TAPS]; /* two's complement, free to wrap */
    int16_t samples[DC_MAX_FRAME_SAMPLES];
    size_t sample_count;

    uint32_t cycles_per_point;
    uint16_t scope_filled[DC_VOICE_COUNT];
    int16_t scope_level[DC_VOICE_COUNT];
    int16_t scope[DC_VOICE_COUNT][DC_SCOPE_POINTS];
} dc_mixer;

void dc_mixer_init(dc_mixer *mixer, double clock_rate, double frame_rate, dc_filter filter,
                   double sample_rate);
void dc_mixer_set_rate(dc_mixer *mixer, double sample_rate);

/* From `time` on, `voice` stands at `level`, within +-32,767. Each voice reports in order of
 * time, within the current frame. Repeating a level is harmless; do it once in every run, so
 * that muting and output switched back on take hold. */
void dc_mixer_set(dc_mixer *mixer, dc_voice voice, dc_time time, int level);

/* Whether levels are of any use, to the sound or to the scopes. */
static inline bool dc_mixer_listens(const dc_mixer *mixer)
{
    return !mixer->silent || mixer->scoping;
}

/* The two halves of dc_mixer_set, for the APU, whose voices mix before they get here. */
void dc_mixer_sound(dc_mixer *mixer, dc_voice voice, dc_time time, int level);
void dc_mixer_trace(dc_mixer *mixer, dc_voice voice, dc_time time, int level);

/* Fills `samples` with the sound up to `time`, where the next frame starts. */
void dc_mixer_end_frame(dc_mixer *mixer, dc_time time);

#endif
