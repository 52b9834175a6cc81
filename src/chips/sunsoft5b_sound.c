#include "chips/sunsoft5b_sound.h"

#include "chips/divider.h"

enum { TONES = 3, NOISE = 3, ENVELOPE = 4, GENERATORS = 5 };
enum { NOISE_PERIOD = 0x06, DISABLES = 0x07, VOLUME = 0x08, ENVELOPE_PERIOD = 0x0B, SHAPE = 0x0D };
enum { HOLD = 0x01, ALTERNATE = 0x02, ATTACK = 0x04, CONTINUE = 0x08, USES_ENVELOPE = 0x10 };
enum { TICK_CYCLES = 16, RAMP_STEPS = 32, NOISE_BITS = 17, NOISE_TAP = 3 };

/* Steps of 1.5 dB. Volume 12, which is entry 25, lies 1.3 dB under an APU pulse. */
static const int16_t levels[RAMP_STEPS] = {
    0,   0,   65,   77,   92,   109,  129,  154,  183,  217,  258,  307,  365,  434,  515,  612,
    728, 865, 1028, 1222, 1452, 1726, 2051, 2438, 2898, 3444, 4093, 4865, 5782, 6872, 8167, 9706,
};

static const dc_field generator_fields[] = {
    DC_FIELD_MAX("count", dc_5b_generator, count, 0xFFFF),
    DC_FIELD_MAX("value", dc_5b_generator, value, (1 << NOISE_BITS) - 1),
    DC_END,
};

const dc_field dc_5b_sound_fields[] = {
    DC_GROUPS("generators", dc_5b_sound, generators, generator_fields),
    DC_FIELD_MAX("prescaler", dc_5b_sound, prescaler, TICK_CYCLES - 1),
    DC_ARRAY("registers", dc_5b_sound, registers),
    DC_FIELD("selected", dc_5b_sound, selected),
    DC_FIELD("started", dc_5b_sound, started),
    DC_END,
};

void dc_5b_sound_write(dc_5b_sound *chip, uint8_t value)
{
    if (chip->selected >= sizeof chip->registers)
        return;
    if (!chip->started)
        chip->generators[NOISE].value = 1;
    chip->started = true;
    chip->registers[chip->selected] = value;
    if (chip->selected == SHAPE)
        chip->generators[ENVELOPE] = (dc_5b_generator){0, 0};
}

/* In ticks. Zero acts as one. */
static uint32_t period_of(const dc_5b_sound *chip, int which)
{
    if (which == NOISE)
        return 2 * DC_MAX(chip->registers[NOISE_PERIOD] & 0x1FU, 1);
    const uint8_t *bytes = &chip->registers[which == ENVELOPE ? ENVELOPE_PERIOD : 2 * which];
    uint32_t period = (bytes[1] << 8 | bytes[0]) & (which == ENVELOPE ? 0xFFFFU : 0xFFFU);
    return DC_MAX(period, 1);
}

static uint32_t ticks_to_step(const dc_5b_sound *chip, int which)
{
    uint32_t period = period_of(chip, which), count = chip->generators[which].count;
    return count < period ? period - count : 1;
}

/* The feedback takes 14 shifts to reach the tap, so that many can be made at once. */
static uint32_t shift_noise(uint32_t bits, uint32_t steps)
{
    while (steps) {
        uint32_t shift = DC_MIN(steps, NOISE_BITS - NOISE_TAP);
        uint32_t feedback = (bits ^ bits >> NOISE_TAP) & ((1U << shift) - 1);
        bits = bits >> shift | feedback << (NOISE_BITS - shift);
        steps -= shift;
    }
    return bits;
}

static bool envelope_repeats(const dc_5b_sound *chip)
{
    return (chip->registers[SHAPE] & (CONTINUE | HOLD)) == CONTINUE;
}

static void advance(dc_5b_sound *chip, int which, uint32_t ticks)
{
    dc_5b_generator *generator = &chip->generators[which];
    uint32_t wait = ticks_to_step(chip, which);
    if (ticks < wait) {
        generator->count += ticks;
        return;
    }
    uint32_t period = period_of(chip, which), steps = 1 + (ticks - wait) / period;
    generator->count = (ticks - wait) % period;
    if (which < TONES)
        generator->value ^= steps & 1;
    else if (which == NOISE)
        generator->value = shift_noise(generator->value, steps);
    else if (envelope_repeats(chip))
        generator->value = (generator->value + steps) % (2 * RAMP_STEPS);
    else
        generator->value = DC_MIN(generator->value + steps, RAMP_STEPS);
}

static unsigned envelope_volume(const dc_5b_sound *chip)
{
    unsigned shape = chip->registers[SHAPE], position = chip->generators[ENVELOPE].value;
    bool rising = shape & ATTACK;
    if (position >= RAMP_STEPS) {
        if (!(shape & CONTINUE))
            return 0;
        if (shape & ALTERNATE)
            rising = !rising;
        if (shape & HOLD)
            position = RAMP_STEPS - 1;
    }
    return (rising ? position : ~position) % RAMP_STEPS;
}

static int level_of(const dc_5b_sound *chip, int channel)
{
    unsigned disables = chip->registers[DISABLES] >> channel;
    unsigned volume = chip->registers[VOLUME + channel];
    if (!((chip->generators[channel].value | disables) &
          (chip->generators[NOISE].value | disables >> 3) & 1))
        return 0;
    return levels[volume & USES_ENVELOPE ? envelope_volume(chip) : (volume & 0x0F) * 2 + 1];
}

/* Lists the generators that can still change a channel's level, and returns how many. */
static int find_sources(const dc_5b_sound *chip, int channel, int sources[3])
{
    unsigned disables = chip->registers[DISABLES] >> channel;
    unsigned volume = chip->registers[VOLUME + channel];
    int count = 0;
    bool moving = chip->generators[ENVELOPE].value < RAMP_STEPS || envelope_repeats(chip);
    if (volume & USES_ENVELOPE && moving)
        sources[count++] = ENVELOPE;
    else if (!(volume & USES_ENVELOPE ? envelope_volume(chip) : volume & 0x0F))
        return 0;
    if (!(disables & 0x01))
        sources[count++] = channel;
    if (!(disables & 0x08))
        sources[count++] = NOISE;
    return count;
}

/* Channels share generators, so each plays on a copy of the chip. */
static void play(dc_5b_sound chip, int channel, dc_mixer *mixer, dc_time now, uint32_t ticks)
{
    int sources[3], count = find_sources(&chip, channel, sources);
    dc_time last_tick = now + chip.prescaler + 1 - TICK_CYCLES;
    dc_mixer_set(mixer, DC_VOICE_5B + channel, now, level_of(&chip, channel));
    for (;;) {
        uint32_t wait = DC_NEVER;
        for (int i = 0; i < count; i++)
            wait = DC_MIN(wait, ticks_to_step(&chip, sources[i]));
        if (wait > ticks)
            return;
        for (int i = 0; i < count; i++)
            advance(&chip, sources[i], wait);
        ticks -= wait;
        last_tick += (dc_time)wait * TICK_CYCLES;
        dc_mixer_set(mixer, DC_VOICE_5B + channel, last_tick, level_of(&chip, channel));
    }
}

void dc_5b_sound_run(dc_5b_sound *chip, dc_mixer *mixer, dc_time now, uint32_t cycles)
{
    uint32_t prescaler = chip->prescaler;
    uint32_t ticks = chip->started ? dc_divider_run(&prescaler, TICK_CYCLES, cycles) : 0;
    for (int channel = 0; channel < TONES && dc_mixer_listens(mixer); channel++)
        play(*chip, channel, mixer, now, ticks);
    for (int which = 0; which < GENERATORS && ticks; which++)
        advance(chip, which, ticks);
    chip->prescaler = prescaler;
}
