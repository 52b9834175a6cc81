/* The channels' timers and the two non-linear mixers. Source: NESdev Wiki, "APU Mixer".
 *
 * A channel that cannot be heard is moved on in closed form, and one that can goes from one change
 * of its output to the next. Unobservable because nothing but the output depends on the timers. */
#include "console/apu/parts.h"

enum { SHORT_NOISE = 0x80, NOISE_BITS = 15, LONGEST_NOISE_RUN = NOISE_BITS - 6 };

void dc_apu_make_levels(dc_apu *apu)
{
    const double scale = DC_PULSE_LEVEL / (95.88 / (8128.0 / 15 + 100));
    apu->pulse_levels[0] = apu->tnd_levels[0] = 0;
    for (int sum = 1; sum < (int)DC_COUNT(apu->pulse_levels); sum++)
        apu->pulse_levels[sum] = (int16_t)(scale * 95.88 / (8128.0 / sum + 100) + 0.5);
    for (int sum = 1; sum < DC_TND_LEVELS; sum++)
        apu->tnd_levels[sum] =
            (int16_t)(scale * 159.79 / (22638.0 * DC_DMC_WEIGHT / sum + 100) + 0.5);
}

/* Moves a timer past `time`, and returns how often it ran out. */
static uint32_t expire(dc_time *due, dc_time time, uint32_t period)
{
    if (*due > time)
        return 0;
    uint32_t count = (uint32_t)(time - *due) / period + 1;
    *due += (dc_time)count * period;
    return count;
}

static bool wanted(const dc_mixer *mixer, dc_voice voice)
{
    return mixer->scoping || (!mixer->silent && !(mixer->muted >> voice & 1));
}

static int unmuted(const dc_mixer *mixer, dc_voice voice, int output)
{
    return mixer->muted >> voice & 1 ? 0 : output;
}

DC_INLINE void sound(dc_mixer *mixer, dc_voice voice, dc_time time, int level)
{
    dc_mixer_sound(mixer, voice, time, level * mixer->gain[voice] / DC_UNITY_GAIN);
}

/* ---- Pulses ---- */

static uint32_t pulse_period(const dc_pulse *pulse)
{
    return (pulse->period + 1U) * 2;
}

static void advance_pulse(dc_pulse *pulse, dc_time time)
{
    pulse->step = (pulse->step + expire(&pulse->due, time, pulse_period(pulse))) & 7;
}

typedef struct {
    int volume, output;
    dc_time flip;        /* when the output next changes */
    uint32_t lengths[2]; /* of its low and high parts */
} square;

static square square_of(const dc_apu *apu, int channel)
{
    static const uint8_t high_steps[4] = {1, 2, 4, 6};
    const dc_pulse *pulse = &apu->s->pulses[channel];
    square wave = {.volume = dc_envelope_volume(&pulse->envelope), .flip = DC_NO_EVENT};
    if (!wave.volume || !apu->s->lengths[channel] || dc_sweep_mutes(pulse, channel) ||
        !wanted(apu->mixer, (dc_voice)channel))
        return wave;
    unsigned ahead = (dc_pulse_duty[pulse->duty] * 0x101U) >> pulse->step;
    uint32_t period = pulse_period(pulse);
    wave.output = ahead & 1 ? wave.volume : 0;
    wave.flip = pulse->due + (dc_time)(dc_lowest_bit(ahead & 1 ? ~ahead : ahead) - 1) * period;
    wave.lengths[1] = high_steps[pulse->duty] * period;
    wave.lengths[0] = 8 * period - wave.lengths[1];
    return wave;
}

static void mix_pulses(dc_apu *apu, const square *waves, dc_time time)
{
    dc_mixer *mixer = apu->mixer;
    for (int i = 0; mixer->scoping && i < 2; i++)
        dc_mixer_trace(mixer, (dc_voice)i, time, apu->pulse_levels[waves[i].output]);
    sound(mixer, DC_VOICE_PULSE_1, time,
          apu->pulse_levels[unmuted(mixer, DC_VOICE_PULSE_1, waves[0].output) +
                            unmuted(mixer, DC_VOICE_PULSE_2, waves[1].output)]);
}

void dc_apu_catch_up_pulses(dc_apu *apu)
{
    const dc_time time = apu->s->now;
    if (apu->pulses_at == time)
        return;
    square waves[2] = {square_of(apu, DC_PULSE_1), square_of(apu, DC_PULSE_2)};
    for (dc_time now = apu->pulses_at; now < time; now = DC_MIN(waves[0].flip, waves[1].flip)) {
        for (square *wave = waves; wave < waves + 2; wave++) {
            if (wave->flip == now) {
                wave->output ^= wave->volume;
                wave->flip += wave->lengths[wave->output != 0];
            }
        }
        mix_pulses(apu, waves, now);
    }
    advance_pulse(&apu->s->pulses[0], time);
    advance_pulse(&apu->s->pulses[1], time);
    apu->pulses_at = time;
}

/* ---- Triangle, noise and DMC ---- */

/* As many feedback bits as lie clear of the tap can be made at once. */
DC_INLINE uint16_t shifted_noise(unsigned shift, uint8_t control, unsigned bits)
{
    unsigned feedback = shift ^ shift >> (control & SHORT_NOISE ? 6 : 1);
    return (shift >> bits | feedback << (NOISE_BITS - bits)) & 0x7FFF;
}

DC_INLINE void advance_noise(dc_apu *apu, dc_time time)
{
    dc_noise *noise = &apu->s->noise;
    uint32_t count = expire(&noise->due, time, apu->tables->noise_periods[noise->control & 15]);
    unsigned shift = noise->shift;
    for (; count >= NOISE_BITS - 1 && !(noise->control & SHORT_NOISE); count -= NOISE_BITS - 1)
        shift = shifted_noise(shift, 0, NOISE_BITS - 1);
    for (unsigned bits; count; count -= bits) {
        bits = DC_MIN(count, LONGEST_NOISE_RUN);
        shift = shifted_noise(shift, noise->control, bits);
    }
    noise->shift = (uint16_t)shift;
}

static void advance_dmc(dc_dmc *dmc, dc_time time)
{
    while (dmc->due <= time && (!dmc->silent || dmc->buffer_full))
        dc_dmc_clock(dmc);
    dmc->bits_left = (dmc->bits_left - expire(&dmc->due, time, dmc->period)) & 7;
}

static int triangle_output(const dc_triangle *triangle, bool ultrasonic)
{
    if (ultrasonic) /* far above hearing: only its mean gets through */
        return 15 * DC_TRIANGLE_WEIGHT / 2;
    return (triangle->step < 16 ? 15 - triangle->step : triangle->step - 16) * DC_TRIANGLE_WEIGHT;
}

/* The mixer's level for these outputs, with the DMC's as it stands. */
DC_INLINE int tnd_level(const dc_apu *apu, int triangle, int noise)
{
    const dc_mixer *mixer = apu->mixer;
    int sum = unmuted(mixer, DC_VOICE_TRIANGLE, triangle) + unmuted(mixer, DC_VOICE_NOISE, noise) +
              unmuted(mixer, DC_VOICE_DMC, apu->s->dmc.level * DC_DMC_WEIGHT);
    return apu->tnd_levels[sum] * mixer->gain[DC_VOICE_TRIANGLE] / DC_UNITY_GAIN;
}

/* Sounds the noise's changes before `time`, over a triangle and DMC that hold still. */
DC_INLINE void play_noise(dc_apu *apu, dc_time now, dc_time time, int triangle, int volume)
{
    dc_mixer *mixer = apu->mixer;
    dc_noise noise = apu->s->noise;
    const dc_time period = apu->tables->noise_periods[noise.control & 15];
    const int levels[2] = {tnd_level(apu, triangle, volume), tnd_level(apu, triangle, 0)};
    const bool scoping = mixer->scoping;
    for (;;) {
        unsigned quiet = noise.shift & 1;
        dc_mixer_sound(mixer, DC_VOICE_TRIANGLE, now, levels[quiet]);
        if (scoping)
            dc_mixer_trace(mixer, DC_VOICE_NOISE, now, apu->tnd_levels[quiet ? 0 : volume]);
        /* The register holds its next outputs: skip those that are the same. */
        unsigned run = dc_lowest_bit((noise.shift ^ (0U - quiet)) | 1U << LONGEST_NOISE_RUN);
        now = noise.due + (run - 1) * period;
        if (now >= time)
            break;
        noise.shift = shifted_noise(noise.shift, noise.control, run);
        noise.due = now + period;
    }
    apu->s->noise.due = noise.due;
    apu->s->noise.shift = noise.shift;
    advance_noise(apu, time);
}

void dc_apu_run_waves(dc_apu *apu, dc_time time)
{
    dc_apu_state *s = apu->s;
    dc_mixer *mixer = apu->mixer;
    dc_triangle *triangle = &s->triangle;
    bool stepping = s->lengths[DC_TRIANGLE] && triangle->linear;
    bool ultrasonic = stepping && triangle->period < 2;
    int volume =
        s->lengths[DC_NOISE] ? dc_envelope_volume(&s->noise.envelope) * DC_NOISE_WEIGHT : 0;

    for (dc_time now = s->now, next; now < time && dc_mixer_listens(mixer); now = next) {
        dc_time triangle_due = stepping && !ultrasonic ? triangle->due : DC_NO_EVENT;
        dc_time dmc_due = !s->dmc.silent || s->dmc.buffer_full ? s->dmc.due : DC_NO_EVENT;
        next = DC_MIN(DC_MIN(triangle_due, dmc_due), time);
        int output = triangle_output(triangle, ultrasonic);
        if (mixer->scoping) {
            dc_mixer_trace(mixer, DC_VOICE_TRIANGLE, now, apu->tnd_levels[output]);
            dc_mixer_trace(mixer, DC_VOICE_DMC, now,
                           apu->tnd_levels[(size_t)s->dmc.level * DC_DMC_WEIGHT]);
        }
        if (volume || mixer->scoping)
            play_noise(apu, now, next, output, volume);
        else
            dc_mixer_sound(mixer, DC_VOICE_TRIANGLE, now, tnd_level(apu, output, 0));
        if (triangle_due == next) {
            triangle->step = (triangle->step + 1) & 31;
            triangle->due += triangle->period + 1;
        }
        if (dmc_due == next)
            dc_dmc_clock(&s->dmc);
    }

    uint32_t steps = expire(&triangle->due, time, triangle->period + 1U);
    triangle->step = (triangle->step + (stepping ? steps : 0)) & 31;
    advance_noise(apu, time);
    advance_dmc(&s->dmc, time);
    s->now = time;
}
