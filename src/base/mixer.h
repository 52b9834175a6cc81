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
    DC_MAX_FRAME_SAMPLES = 4608,
    /* Steps are added to whole blocks of the buffer, so that each finds the last one's stores
     * where it left them. The taps slide instead, between runs of zeros. */
    DC_STEP_BLOCK = 8,
    DC_STEP_WINDOW = DC_STEP_TAPS + DC_STEP_BLOCK,
    DC_STEP_QUEUE = 128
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
    uint32_t place; /* in samples, with DC_STEP_PHASE_BITS of fraction */
    uint32_t height;
} dc_step;

typedef struct dc_mixer {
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
    /* Adds the queue to `steps`: dc_mixer_add_steps, or a vector version of it. */
    void (*add_steps)(struct dc_mixer *mixer);
    size_t queued;
    dc_step queue[DC_STEP_QUEUE];
    int16_t kernel[(DC_STEP_WINDOW << DC_STEP_PHASE_BITS) + DC_STEP_BLOCK];
    _Alignas(32) uint32_t steps[DC_MAX_FRAME_SAMPLES + DC_STEP_WINDOW]; /* free to wrap */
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

/* Where `time` falls in this frame's samples, in 32.32. */
static inline uint64_t dc_mixer_position(const dc_mixer *mixer, dc_time time)
{
    const uint64_t last = ((uint64_t)DC_MAX_FRAME_SAMPLES << 32) - 1;
    uint64_t position = (uint64_t)(time - mixer->state.frame_start) * mixer->samples_per_cycle +
                        mixer->state.fraction;
    return DC_MIN(position, last);
}

/* The two halves of dc_mixer_set, for the APU, whose voices mix before they get here. */
void dc_mixer_trace(dc_mixer *mixer, dc_voice voice, dc_time time, int level);

DC_INLINE void dc_mixer_sound(dc_mixer *mixer, dc_voice voice, dc_time time, int level)
{
    if (mixer->silent)
        return;
    uint32_t height = (uint32_t)level - (uint32_t)mixer->state.heard[voice];
    mixer->state.heard[voice] = level;
    size_t queued = mixer->queued;
    mixer->queue[queued] =
        (dc_step){(uint32_t)(dc_mixer_position(mixer, time) >> (32 - DC_STEP_PHASE_BITS)), height};
    if ((mixer->queued = queued + (height != 0)) == DC_STEP_QUEUE)
        mixer->add_steps(mixer);
}

/* The window of `steps` that a step adds to, and its taps there. */
DC_INLINE uint32_t *dc_step_window(dc_mixer *mixer, dc_step step, const int16_t **taps)
{
    size_t sample = step.place >> DC_STEP_PHASE_BITS, slide = sample % DC_STEP_BLOCK;
    size_t phase = step.place % (1 << DC_STEP_PHASE_BITS);
    *taps = mixer->kernel + phase * DC_STEP_WINDOW + DC_STEP_BLOCK - slide;
    return mixer->steps + (sample - slide);
}

void dc_mixer_add_steps(dc_mixer *mixer);

/* Fills `samples` with the sound up to `time`, where the next frame starts. */
void dc_mixer_end_frame(dc_mixer *mixer, dc_time time);

#endif
