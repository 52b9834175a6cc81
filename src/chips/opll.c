#include "chips/opll.h"

#include "chips/own_clock.h"

enum { MODULATOR, CARRIER };

/* A patch: each pair has the modulator's byte first. */
enum { FLAGS = 0, SCALING = 2, TIMBRE = 3, ATTACK_DECAY = 4, SUSTAIN_RELEASE = 6 };
enum { KEY_SCALES_RATE = 0x10, SUSTAINED = 0x20, VIBRATO = 0x40, TREMOLO = 0x80 };
enum { HALF_WAVE = 0x08 }; /* the carrier's is the next bit up */

enum { KEY = 0x10, SLOW_RELEASE = 0x20 };
enum { TEST_NO_ENVELOPE = 0x01, TEST_NO_LFO = 0x02, TEST_NO_PHASE = 0x04, TEST_FAST_LFO = 0x08 };

enum {
    RESONATOR_HERTZ = 3579545,
    SAMPLE_CLOCKS = 72,
    PHASE_MASK = (1 << 19) - 1,
    TREMOLO_STEP = 64, /* samples */
    TREMOLO_STEPS = 210,
    TREMOLO_PERIOD = TREMOLO_STEP * TREMOLO_STEPS,
    VIBRATO_STEP = 1024,
    VIBRATO_STEPS = 8,
    VIBRATO_PERIOD = VIBRATO_STEP * VIBRATO_STEPS,
    /* Puts the NSFe specification's pseudo-square 11 dB above an APU pulse. */
    OUTPUT_LEVEL = 31
};

static const dc_field operator_fields[] = {
    DC_FIELD_MAX("phase", dc_opll_operator, phase, PHASE_MASK),
    DC_GROUP("envelope", dc_opll_operator, envelope, dc_opll_envelope_fields),
    DC_END,
};

static const dc_field channel_fields[] = {
    DC_GROUPS("operators", dc_opll_channel, operators, operator_fields),
    DC_ARRAY("feedback", dc_opll_channel, feedback),
    DC_FIELD("frequency", dc_opll_channel, frequency),
    DC_FIELD("note", dc_opll_channel, note),
    DC_FIELD("voice", dc_opll_channel, voice),
    DC_END,
};

const dc_field dc_opll_fields[] = {
    DC_GROUPS("channels", dc_opll, channels, channel_fields),
    DC_FIELD_MAX("wait", dc_opll, wait, DC_MAX_FINE_WAIT),
    DC_FIELD("counter", dc_opll, counter),
    DC_FIELD_MAX("tremolo", dc_opll, tremolo, TREMOLO_PERIOD - 1),
    DC_FIELD_MAX("vibrato", dc_opll, vibrato, VIBRATO_PERIOD - 1),
    DC_ARRAY("custom", dc_opll, custom),
    DC_FIELD("test", dc_opll, test),
    DC_FIELD("selected", dc_opll, selected),
    DC_END,
};

/* ---- Registers ---- */

static void write_note(dc_opll_channel *channel, uint8_t value)
{
    if (value & ~channel->note & KEY)
        channel->operators[MODULATOR].envelope.stage = DC_OPLL_DAMP;
    /* The modulator has no release: it goes on as if the key were held. */
    if ((value ^ channel->note) & KEY)
        channel->operators[CARRIER].envelope.stage = value & KEY ? DC_OPLL_DAMP : DC_OPLL_RELEASE;
    channel->note = value;
}

void dc_opll_write(dc_opll *chip, uint8_t value)
{
    unsigned group = chip->selected >> 4, index = chip->selected & 0x0F;
    if (chip->selected < DC_OPLL_PATCH_SIZE)
        chip->custom[index] = value;
    else if (chip->selected == 0x0F)
        chip->test = value;
    else if (index >= DC_OPLL_CHANNELS)
        return;
    else if (group == 1)
        chip->channels[index].frequency = value;
    else if (group == 2)
        write_note(&chip->channels[index], value);
    else if (group == 3)
        chip->channels[index].voice = value;
}

void dc_opll_reset(dc_opll *chip)
{
    *chip = (dc_opll){.wait = chip->wait, .vibrato = chip->vibrato};
}

/* ---- What the registers ask of an operator ---- */

typedef struct {
    dc_opll_contour contour;
    uint32_t phase_step;
    unsigned attenuation; /* all but the envelope's */
    bool half_wave;
} operator_setting;

static unsigned frequency_of(const dc_opll_channel *channel)
{
    return (channel->note & 1U) << 8 | channel->frequency;
}

static unsigned octave_of(const dc_opll_channel *channel)
{
    return channel->note >> 1 & 7;
}

static dc_opll_contour contour_of(const dc_opll_channel *channel, const uint8_t *patch, int which)
{
    unsigned flags = patch[FLAGS + which], release = patch[SUSTAIN_RELEASE + which] & 0x0F;
    unsigned key_off = flags & SUSTAINED ? release : 7;
    const unsigned rates[DC_OPLL_STAGES] = {
        [DC_OPLL_RELEASE] = channel->note & SLOW_RELEASE ? 5 : key_off,
        [DC_OPLL_DAMP] = 12,
        [DC_OPLL_ATTACK] = patch[ATTACK_DECAY + which] >> 4,
        [DC_OPLL_DECAY] = patch[ATTACK_DECAY + which] & 0x0F,
        [DC_OPLL_SUSTAIN] = flags & SUSTAINED ? 0 : release,
    };
    unsigned pitch = (channel->note & 0x0FU) >> (flags & KEY_SCALES_RATE ? 0 : 2);
    dc_opll_contour contour = {.sustain_level = patch[SUSTAIN_RELEASE + which] >> 4};
    for (int stage = 0; stage < DC_OPLL_STAGES; stage++)
        contour.rates[stage] = (uint8_t)(rates[stage] ? DC_MIN(rates[stage] * 4 + pitch, 63) : 0);
    return contour;
}

static uint32_t phase_step_of(const dc_opll *chip, const dc_opll_channel *channel, unsigned flags)
{
    static const uint8_t doubled_multiples[16] = {1,  2,  4,  6,  8,  10, 12, 14,
                                                  16, 18, 20, 20, 24, 24, 30, 30};
    static const int8_t vibrato_halves[VIBRATO_STEPS] = {0, 1, 2, 1, 0, -1, -2, -1};
    int frequency = (int)frequency_of(channel), doubled = 2 * frequency;
    if (flags & VIBRATO)
        doubled += (frequency >> 6) * vibrato_halves[chip->vibrato / VIBRATO_STEP] / 2;
    return (uint32_t)doubled * doubled_multiples[flags & 0x0F] << octave_of(channel) >> 2;
}

/* Higher notes are quieter, by 1.5, 3 or 6 dB an octave. */
static unsigned key_scaling(const dc_opll_channel *channel, unsigned depth)
{
    static const uint8_t top_octave[16] = {0,  48,  64,  74,  80,  86,  90,  94,
                                           96, 100, 102, 104, 106, 108, 110, 112};
    unsigned full = top_octave[frequency_of(channel) >> 5], less = 16 * (7 - octave_of(channel));
    return depth && full > less ? (full - less) >> (3 - depth) : 0;
}

static operator_setting setting_of(const dc_opll *chip, const dc_opll_channel *channel,
                                   const uint8_t *patch, int which)
{
    unsigned flags = patch[FLAGS + which], tremolo = chip->tremolo / TREMOLO_STEP;
    unsigned attenuation =
        which == CARRIER ? 8 * (channel->voice & 0x0FU) : 2 * (patch[SCALING] & 0x3FU);
    attenuation += key_scaling(channel, patch[SCALING + which] >> 6);
    if (flags & TREMOLO)
        attenuation += DC_MIN(tremolo, TREMOLO_STEPS - tremolo) / 8;
    return (operator_setting){
        .contour = contour_of(channel, patch, which),
        .phase_step = phase_step_of(chip, channel, flags),
        .attenuation = attenuation,
        .half_wave = patch[TIMBRE] & HALF_WAVE << which,
    };
}

/* ---- Synthesis ---- */

/* An operator through a stretch of samples in which only its phase moves. */
typedef struct {
    uint32_t phase, phase_step;
    unsigned attenuation;   /* in 256ths of a halving */
    int positive, negative; /* masks for the two halves of the wave */
} oscillator;

static oscillator oscillator_of(const dc_opll *chip, const dc_opll_operator *op,
                                const operator_setting *setting)
{
    unsigned level = chip->test & TEST_NO_ENVELOPE ? 0 : dc_opll_level(&op->envelope);
    bool held = chip->test & TEST_NO_PHASE, on = level < DC_OPLL_OFF;
    return (oscillator){
        .phase = held ? 0 : op->phase,
        .phase_step = held ? 0 : setting->phase_step,
        .attenuation = 16 * DC_MIN(level + setting->attenuation, DC_OPLL_QUIETEST),
        .positive = on ? -1 : 0,
        .negative = on && !setting->half_wave ? -1 : 0,
    };
}

/* The next 12-bit output. The chip multiplies by adding logarithms, and negates by inverting. */
static inline int oscillate(oscillator *o, int modulation)
{
    unsigned angle = (o->phase >> 9) + (unsigned)modulation;
    unsigned log = dc_opll_log_sine[(angle & 0x100 ? ~angle : angle) & 0xFF] + o->attenuation;
    int amplitude = dc_opll_power[log & 0xFF] >> (log >> 8);
    o->phase += o->phase_step;
    return (angle & 0x200 ? ~(amplitude & o->negative) : amplitude) & o->positive;
}

/* Feedback makes the modulator part of the state, so it runs even without `outputs`. */
static void synthesize(dc_opll_channel *channel, oscillator modulator, oscillator carrier,
                       unsigned feedback, int16_t *outputs, uint32_t samples)
{
    int last = channel->feedback[0], before = channel->feedback[1];
    channel->operators[CARRIER].phase = (carrier.phase + samples * carrier.phase_step) & PHASE_MASK;
    for (uint32_t i = 0; i < samples; i++) {
        int modulation = oscillate(&modulator, feedback ? (last + before) >> (8 - feedback) : 0);
        before = last;
        last = modulation;
        if (outputs)
            outputs[i] = (int16_t)(oscillate(&carrier, 2 * modulation) >> 3);
    }
    channel->operators[MODULATOR].phase = modulator.phase & PHASE_MASK;
    channel->feedback[0] = (int16_t)last;
    channel->feedback[1] = (int16_t)before;
}

/* Nothing is heard until the next key-on, which restarts the phases: they can stand still. */
static bool has_ended(const dc_opll *chip, const dc_opll_channel *channel)
{
    const dc_opll_envelope *envelope = &channel->operators[CARRIER].envelope;
    return dc_opll_level(envelope) >= DC_OPLL_OFF && envelope->stage != DC_OPLL_DAMP &&
           envelope->stage != DC_OPLL_ATTACK && !(chip->test & TEST_NO_ENVELOPE);
}

/* Runs for samples in which the LFOs stand still. Leaves `outputs` alone where it is silent,
 * and returns whether it sounded at all. */
static bool run_channel(const dc_opll *chip, dc_opll_channel *channel, const uint8_t *patch,
                        int16_t *outputs, uint32_t samples)
{
    dc_opll_operator *ops = channel->operators;
    const operator_setting settings[2] = {setting_of(chip, channel, patch, MODULATOR),
                                          setting_of(chip, channel, patch, CARRIER)};
    bool sounded = false;
    for (uint32_t done = 0, span = 0; done < samples; done += span) {
        unsigned counter = chip->counter + done;
        span = samples - done;
        for (int which = MODULATOR; which <= CARRIER; which++) {
            const dc_opll_contour *contour = &settings[which].contour;
            if (dc_opll_envelope_clock(&ops[which].envelope, contour, counter) && which == CARRIER)
                ops[MODULATOR].phase = ops[CARRIER].phase = 0;
            uint32_t rest = dc_opll_envelope_rest(&ops[which].envelope, contour, counter);
            span = DC_MIN(span, rest);
        }
        if (has_ended(chip, channel))
            continue;
        sounded = true;
        synthesize(channel, oscillator_of(chip, &ops[MODULATOR], &settings[MODULATOR]),
                   oscillator_of(chip, &ops[CARRIER], &settings[CARRIER]), patch[TIMBRE] & 7,
                   outputs ? outputs + done : NULL, span);
    }
    return sounded;
}

/* Fully released, with a modulator that has decayed or was never keyed. */
static bool is_at_rest(const dc_opll *chip, const dc_opll_channel *channel)
{
    const dc_opll_envelope *modulator = &channel->operators[MODULATOR].envelope;
    return has_ended(chip, channel) && !channel->operators[CARRIER].envelope.loudness &&
           !modulator->loudness && modulator->stage != DC_OPLL_DAMP &&
           modulator->stage != DC_OPLL_ATTACK && modulator->stage != DC_OPLL_DECAY;
}

/* ---- Time ---- */

static uint32_t samples_to_lfo_step(const dc_opll *chip)
{
    if (chip->test & TEST_FAST_LFO)
        return 1;
    return DC_MIN(TREMOLO_STEP - chip->tremolo % TREMOLO_STEP,
                  VIBRATO_STEP - chip->vibrato % VIBRATO_STEP);
}

static void count_samples(dc_opll *chip, uint32_t samples)
{
    bool fast = chip->test & TEST_FAST_LFO;
    chip->counter = (uint16_t)(chip->counter + samples);
    if (chip->test & TEST_NO_LFO)
        return;
    chip->tremolo = (chip->tremolo + (fast ? TREMOLO_STEP : samples)) % TREMOLO_PERIOD;
    chip->vibrato = (chip->vibrato + (fast ? VIBRATO_STEP : samples)) % VIBRATO_PERIOD;
}

/* A stretch of samples: the first at `first` after `now`, in fine time. */
typedef struct {
    dc_time now;
    uint64_t first, period;
    uint32_t count;
} sample_times;

static dc_time time_of(const sample_times *times, uint32_t sample)
{
    return times->now + (dc_time)((times->first + sample * times->period) >> DC_FINE_BITS);
}

/* The channels change together, so they go to the mixer as one step and not as six. */
static void run_channels(dc_opll *chip, const uint8_t *patches, dc_mixer *mixer,
                         const sample_times *times)
{
    int sums[TREMOLO_STEP] = {0};
    uint32_t changes = 1;
    for (int i = 0; i < DC_OPLL_CHANNELS; i++) {
        dc_opll_channel *channel = &chip->channels[i];
        dc_voice voice = DC_VOICE_VRC7 + i;
        if (is_at_rest(chip, channel) && !mixer->scoping)
            continue;
        int16_t outputs[TREMOLO_STEP] = {0};
        unsigned number = channel->voice >> 4;
        bool sounded = run_channel(chip, channel,
                                   number ? patches + number * DC_OPLL_PATCH_SIZE : chip->custom,
                                   dc_mixer_listens(mixer) ? outputs : NULL, times->count);
        for (uint32_t n = 0; n < times->count && mixer->scoping; n++)
            dc_mixer_trace(mixer, voice, time_of(times, n), outputs[n] * OUTPUT_LEVEL);
        if (!sounded || mixer->silent || mixer->muted >> voice & 1)
            continue;
        for (uint32_t n = 0; n < times->count; n++)
            sums[n] += outputs[n];
        changes = times->count;
    }
    for (uint32_t n = 0; n < changes; n++)
        dc_mixer_sound(mixer, DC_VOICE_VRC7, time_of(times, n),
                       sums[n] * OUTPUT_LEVEL * mixer->gain[DC_VOICE_VRC7] / DC_UNITY_GAIN);
}

void dc_opll_run(dc_opll *chip, const uint8_t *patches, dc_mixer *mixer, dc_time now,
                 uint32_t cycles)
{
    uint64_t end = (uint64_t)cycles << DC_FINE_BITS;
    sample_times times = {.now = now, .first = chip->wait};
    if (chip->test & TEST_NO_LFO)
        chip->tremolo = chip->vibrato = 0;
    while (times.first < end) {
        times.period = dc_fine_time(mixer, SAMPLE_CLOCKS, RESONATOR_HERTZ);
        uint64_t left = (end - times.first - 1) / times.period + 1;
        times.count = (uint32_t)DC_MIN(left, samples_to_lfo_step(chip));
        run_channels(chip, patches, mixer, &times);
        count_samples(chip, times.count);
        times.first += times.count * times.period;
    }
    chip->wait = times.first - end;
}
