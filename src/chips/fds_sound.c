#include "chips/fds_sound.h"

enum {
    TICK = 16, /* cycles between steps of the wave and of the modulator */
    PWM_PERIOD = 32,
    PITCH = 0x0FFF,
    HALT = 0x8000,
    ENVELOPES_HALTED = 0x4000, /* in wave_control */
    ALWAYS_CARRY = 0x4000,     /* in mod_control */
    MANUAL = 0x80,
    RISING = 0x40,
    WAVE_WRITABLE = 0x80,
    FULL_GAIN = 32,
    WAVE_PHASE_MASK = 0xFFFFFF,
    WAVE_STEP_SHIFT = 18,
    MOD_PHASE_MASK = 0x3FFFF,
    MOD_CARRY = 0x1000,
    MOD_ENTRY_SHIFT = 13,
    MOD_RESET_ENTRY = 4,
    LONGEST_ENVELOPE_PERIOD = 8 * 64 * 256,
    /* At its loudest the channel spans 2.4 APU pulses. */
    FULL_LEVEL = DC_PULSE_LEVEL * 12 / 5,
    LEVEL_BITS = 8,
    /* One pole at 2 kHz: in 256ths, 1 - exp(-2 pi 2000 PWM_PERIOD / 1789773). */
    FILTER_GAIN = 52
};

static const dc_field envelope_fields[] = {
    DC_FIELD("control", dc_fds_envelope, control),
    DC_FIELD_MAX("gain", dc_fds_envelope, gain, 63),
    DC_FIELD_MAX("elapsed", dc_fds_envelope, elapsed, LONGEST_ENVELOPE_PERIOD),
    DC_END,
};

const dc_field dc_fds_sound_fields[] = {
    DC_ARRAY_MAX("wave", dc_fds_sound, wave, 63),
    DC_ARRAY_MAX("mod_table", dc_fds_sound, mod_table, 7),
    DC_GROUP("volume", dc_fds_sound, volume, envelope_fields),
    DC_GROUP("depth", dc_fds_sound, depth, envelope_fields),
    DC_FIELD("wave_control", dc_fds_sound, wave_control),
    DC_FIELD("mod_control", dc_fds_sound, mod_control),
    DC_FIELD("master", dc_fds_sound, master),
    DC_FIELD("envelope_speed", dc_fds_sound, envelope_speed),
    DC_FIELD_MAX("mod_counter", dc_fds_sound, mod_counter, 0x7F),
    DC_FIELD_MAX("wave_phase", dc_fds_sound, wave_phase, WAVE_PHASE_MASK),
    DC_FIELD_MAX("mod_phase", dc_fds_sound, mod_phase, MOD_PHASE_MASK),
    DC_FIELD_MAX("duty", dc_fds_sound, duty, FULL_GAIN),
    DC_FIELD_MAX("sample", dc_fds_sound, sample, 63),
    DC_FIELD_MAX("divider", dc_fds_sound, divider, PWM_PERIOD - 1),
    DC_FIELD_MAX("filtered", dc_fds_sound, filtered, FULL_LEVEL << LEVEL_BITS),
    DC_END,
};

static void write_envelope(dc_fds_envelope *envelope, uint8_t value)
{
    envelope->control = value;
    envelope->elapsed = 0;
    if (value & MANUAL)
        envelope->gain = value & 0x3F;
}

static void run_envelope(dc_fds_envelope *envelope, unsigned speed, uint32_t cycles)
{
    if (envelope->control & MANUAL)
        return;
    uint32_t period = 8 * ((envelope->control & 0x3FU) + 1) * (speed + 1);
    /* A period that was just shortened ends on the next cycle. */
    envelope->elapsed = DC_MIN(envelope->elapsed, period - 1) + cycles;
    if (envelope->elapsed < period)
        return;
    uint32_t steps = envelope->elapsed / period;
    envelope->elapsed %= period;
    if (!(envelope->control & RISING))
        envelope->gain -= (uint8_t)DC_MIN(steps, envelope->gain);
    else if (envelope->gain < FULL_GAIN)
        envelope->gain = (uint8_t)DC_MIN(envelope->gain + steps, FULL_GAIN);
}

static bool envelopes_run(const dc_fds_sound *chip)
{
    return chip->envelope_speed && !(chip->wave_control & (HALT | ENVELOPES_HALTED));
}

static bool modulator_runs(const dc_fds_sound *chip)
{
    return !((chip->wave_control | chip->mod_control) & HALT) &&
           chip->mod_control & (PITCH | ALWAYS_CARRY);
}

static unsigned mod_entry(const dc_fds_sound *chip)
{
    return chip->mod_table[chip->mod_phase >> MOD_ENTRY_SHIFT];
}

static int mod_increment(const dc_fds_sound *chip)
{
    static const int increments[8] = {0, 1, 2, 4, -4, -4, -2, -1};
    return increments[mod_entry(chip)];
}

static void step_modulator(dc_fds_sound *chip)
{
    uint32_t fraction = chip->mod_phase % MOD_CARRY + (chip->mod_control & PITCH);
    uint32_t position = chip->mod_phase - chip->mod_phase % MOD_CARRY;
    if (fraction >= MOD_CARRY || chip->mod_control & ALWAYS_CARRY) {
        int counter = chip->mod_counter + mod_increment(chip);
        chip->mod_counter = mod_entry(chip) == MOD_RESET_ENTRY ? 0 : counter & 0x7F;
        position += MOD_CARRY;
    }
    chip->mod_phase = (position + fraction % MOD_CARRY) & MOD_PHASE_MASK;
}

/* The signed counter times the depth, in 12 bits. */
static unsigned mod_product(const dc_fds_sound *chip)
{
    return (unsigned)(((chip->mod_counter ^ 0x40) - 0x40) * chip->depth.gain) & 0xFFF;
}

/* The pitch is scaled by a factor in 64ths, which wraps, also while the modulator is halted. */
static uint32_t wave_step(const dc_fds_sound *chip)
{
    unsigned product = mod_product(chip);
    if (product & 0x0F && product < 0x800)
        product += 0x20;
    return (chip->wave_control & PITCH) * (((product >> 4) + 0x40) & 0xFF);
}

static uint8_t wave_value(const dc_fds_sound *chip)
{
    return chip->wave[chip->wave_phase >> WAVE_STEP_SHIFT];
}

/* A new volume waits for the wave's first step. */
static uint8_t next_duty(const dc_fds_sound *chip)
{
    return chip->wave_phase >> WAVE_STEP_SHIFT ? chip->duty : DC_MIN(chip->volume.gain, FULL_GAIN);
}

static uint8_t next_sample(const dc_fds_sound *chip)
{
    return chip->master & WAVE_WRITABLE ? chip->sample : wave_value(chip);
}

static uint32_t next_filtered(const dc_fds_sound *chip)
{
    enum { UNIT = (FULL_LEVEL << LEVEL_BITS) / (63 * FULL_GAIN) };
    static const uint16_t units[4] = {UNIT, UNIT * 2 / 3, UNIT * 2 / 4, UNIT * 2 / 5};
    int32_t input = chip->sample * chip->duty * units[chip->master & 3];
    int32_t output = (int32_t)chip->filtered;
    return (uint32_t)(output + (input - output) * FILTER_GAIN / 256);
}

static void tick(dc_fds_sound *chip)
{
    if (modulator_runs(chip))
        step_modulator(chip);
    if (!(chip->wave_control & HALT))
        chip->wave_phase = (chip->wave_phase + wave_step(chip)) & WAVE_PHASE_MASK;
    chip->duty = next_duty(chip);
    chip->sample = next_sample(chip);
}

/* Whether ticks change nothing, as in all the time that a game leaves the channel alone. */
static bool at_rest(const dc_fds_sound *chip)
{
    bool wave_moves = !(chip->wave_control & HALT) && chip->wave_control & PITCH;
    bool volume_moves = envelopes_run(chip) && !(chip->volume.control & MANUAL);
    return !wave_moves && !volume_moves && !modulator_runs(chip) && chip->duty == next_duty(chip) &&
           chip->sample == next_sample(chip) && chip->filtered == next_filtered(chip);
}

void dc_fds_sound_run(dc_fds_sound *chip, dc_mixer *mixer, dc_time start, uint32_t cycles)
{
    bool resting = at_rest(chip);
    dc_mixer_set(mixer, DC_VOICE_FDS, start, (int)(chip->filtered >> LEVEL_BITS));
    for (uint32_t done = 0; done < cycles;) {
        uint32_t span = cycles - done;
        if (!resting)
            span = DC_MIN(span, TICK - chip->divider % (uint32_t)TICK);
        done += span;
        chip->divider = (chip->divider + span) % PWM_PERIOD;
        if (envelopes_run(chip)) {
            run_envelope(&chip->volume, chip->envelope_speed, span);
            run_envelope(&chip->depth, chip->envelope_speed, span);
        }
        if (chip->divider % TICK == 0)
            tick(chip);
        if (chip->divider == 0) {
            chip->filtered = next_filtered(chip);
            dc_mixer_set(mixer, DC_VOICE_FDS, start + done, (int)(chip->filtered >> LEVEL_BITS));
        }
    }
}

static void write_wave_high(dc_fds_sound *chip, uint8_t value)
{
    chip->wave_control = (uint16_t)(value << 8 | (chip->wave_control & 0xFF));
    if (chip->wave_control & HALT)
        chip->wave_phase = 0;
    if (chip->wave_control & ENVELOPES_HALTED)
        chip->volume.elapsed = chip->depth.elapsed = 0;
}

static void write_mod_high(dc_fds_sound *chip, uint8_t value)
{
    chip->mod_control = (uint16_t)(value << 8 | (chip->mod_control & 0xFF));
    if (chip->mod_control & HALT)
        chip->mod_phase = chip->mod_phase >> MOD_ENTRY_SHIFT << MOD_ENTRY_SHIFT;
}

static void write_mod_table(dc_fds_sound *chip, uint8_t value)
{
    if (chip->mod_control & HALT) {
        chip->mod_table[chip->mod_phase >> MOD_ENTRY_SHIFT] = value & 7;
        chip->mod_phase = (chip->mod_phase + (1 << MOD_ENTRY_SHIFT)) & MOD_PHASE_MASK;
    }
}

static bool in_wave(uint16_t addr)
{
    return (addr & 0xFFC0) == DC_FDS_SOUND_FIRST;
}

void dc_fds_sound_write(dc_fds_sound *chip, uint16_t addr, uint8_t value)
{
    switch (addr) {
    case 0x4080:
        write_envelope(&chip->volume, value);
        if (value & MANUAL && !chip->volume.gain)
            chip->duty = 0;
        break;
    case 0x4082: chip->wave_control = (chip->wave_control & 0xFF00) | value; break;
    case 0x4083: write_wave_high(chip, value); break;
    case 0x4084: write_envelope(&chip->depth, value); break;
    case 0x4085: chip->mod_counter = value & 0x7F; break;
    case 0x4086: chip->mod_control = (chip->mod_control & 0xFF00) | value; break;
    case 0x4087: write_mod_high(chip, value); break;
    case 0x4088: write_mod_table(chip, value); break;
    case 0x4089: chip->master = value; break;
    case 0x408A: chip->envelope_speed = value; break;
    default:
        if (in_wave(addr) && chip->master & WAVE_WRITABLE)
            chip->wave[addr & 0x3F] = value & 0x3F;
    }
}

uint8_t dc_fds_sound_read(const dc_fds_sound *chip, uint16_t addr, uint8_t open_bus)
{
    uint8_t top = open_bus & 0xC0;
    if (in_wave(addr))
        return top | (chip->master & WAVE_WRITABLE ? chip->wave[addr & 0x3F] : wave_value(chip));
    switch (addr) {
    case 0x4090: return top | chip->volume.gain;
    case 0x4091: return (uint8_t)(chip->wave_phase >> 12);
    case 0x4092: return top | chip->depth.gain;
    case 0x4093: return (open_bus & 0x80) | (chip->mod_phase >> 5 & 0x7F);
    case 0x4094: return (uint8_t)(mod_product(chip) >> 4);
    case 0x4095: return mod_increment(chip) & 0x0F; /* the top half is an unknown counter */
    case 0x4096: return top | (chip->divider < chip->duty ? wave_value(chip) : 0);
    case 0x4097: return (open_bus & 0x80) | chip->mod_counter;
    default: return open_bus;
    }
}
