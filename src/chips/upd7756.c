#include "chips/upd7756.h"

#include <string.h>

#include "chips/own_clock.h"

enum {
    RESONATOR_HERTZ = 640000,
    RESET_CYCLES = 34,
    RECOVERY_CYCLES = 23,
    STEP_SIZES = 16,
    DIRECTORY = 5,  /* after the last track's number and the signature */
    DAC_STEP = 128, /* the 9-bit DAC, in a recording's 16 bits */
    /* A guess: full scale spans six APU pulses. */
    FULL_SCALE_LEVEL = 3 * DC_PULSE_LEVEL
};

/* The top two bits of a command. */
enum { SILENCE, LONG_BLOCK, COUNTED_BLOCK, REPEAT };

const dc_field dc_upd7756_fields[] = {
    DC_FIELD("reset_high", dc_upd7756, reset_high),
    DC_FIELD("start_high", dc_upd7756, start_high),
    DC_FIELD("selected", dc_upd7756, selected),
    DC_FIELD_MAX("reset_cycles", dc_upd7756, reset_cycles, RESET_CYCLES),
    DC_FIELD("recovery_cycles", dc_upd7756, recovery_cycles),
    DC_FIELD("busy", dc_upd7756, busy),
    DC_FIELD("track", dc_upd7756, track),
    DC_FIELD("position", dc_upd7756, position),
    DC_FIELD_MAX("wait", dc_upd7756, wait, DC_MAX_FINE_WAIT),
    DC_FIELD("output", dc_upd7756, output),
    DC_FIELD("spoken", dc_upd7756, spoken),
    DC_FIELD_MAX("step_size", dc_upd7756, step_size, STEP_SIZES - 1),
    DC_FIELD("divisor", dc_upd7756, divisor),
    DC_FIELD("repeats", dc_upd7756, repeats),
    DC_FIELD("nibbles_left", dc_upd7756, nibbles_left),
    DC_FIELD("repeat_from", dc_upd7756, repeat_from),
    DC_END,
};

/* ---- The mask ROM ---- */

bool dc_upd7756_accepts(dc_bytes rom)
{
    return rom.size > DIRECTORY && memcmp(rom.data + 1, "\x5A\xA5\x69\x55", 4) == 0;
}

static void decode_nibble(dc_upd7756 *chip, unsigned nibble)
{
    static const uint8_t steps[STEP_SIZES][8] = {
        {0, 0, 1, 2, 3, 5, 7, 10},         {0, 1, 2, 3, 4, 6, 8, 13},
        {0, 1, 2, 4, 5, 7, 10, 15},        {0, 1, 3, 4, 6, 9, 13, 19},
        {0, 2, 3, 5, 8, 11, 15, 23},       {0, 2, 4, 7, 10, 14, 19, 29},
        {0, 3, 5, 8, 12, 16, 22, 33},      {1, 4, 7, 10, 15, 20, 29, 43},
        {1, 4, 8, 13, 18, 25, 35, 53},     {1, 6, 10, 16, 22, 31, 43, 64},
        {2, 7, 12, 19, 27, 37, 51, 76},    {2, 9, 16, 24, 34, 46, 64, 96},
        {3, 11, 19, 29, 41, 57, 79, 117},  {4, 13, 24, 36, 50, 69, 96, 143},
        {4, 16, 29, 44, 62, 85, 118, 175}, {6, 20, 36, 54, 76, 104, 144, 214},
    };
    static const int8_t growth[8] = {-1, -1, 0, 0, 1, 2, 2, 3};
    int step = steps[chip->step_size][nibble & 7] * DAC_STEP;
    int output = chip->output + (nibble & 8 ? -step : step);
    int size = chip->step_size + growth[nibble & 7];
    chip->output = (int16_t)DC_MAX(-256 * DAC_STEP, DC_MIN(output, 255 * DAC_STEP));
    chip->step_size = (uint8_t)DC_MAX(0, DC_MIN(size, STEP_SIZES - 1));
}

/* The next whole byte, or -1 past the ROM's end. */
static int read_byte(dc_upd7756 *chip, dc_bytes rom)
{
    uint32_t offset = chip->position / 2 + chip->position % 2;
    chip->position = 2 * offset + 2;
    return offset < rom.size ? rom.data[offset] : -1;
}

/* The next command that takes time, or -1 at the track's end. */
static int read_command(dc_upd7756 *chip, dc_bytes rom)
{
    if (chip->repeats) {
        chip->repeats--;
        chip->position = chip->repeat_from;
    }
    for (;;) {
        int command = read_byte(chip, rom);
        if (command < 0 || (command == 0 && chip->spoken))
            return -1;
        chip->spoken = command != 0;
        if (command >> 6 != REPEAT)
            return command;
        chip->repeats = command & 7;
        chip->repeat_from = chip->position;
    }
}

/* Sets the next output, and returns the chip's clocks that it lasts, or 0 at the track's end. */
static uint32_t decode(dc_upd7756 *chip, dc_bytes rom)
{
    if (!chip->nibbles_left) {
        int command = read_command(chip, rom);
        if (command < 0)
            return 0;
        if (command >> 6 == SILENCE) {
            chip->output = 0;
            chip->step_size = 0;
            return 1024 * (command + 1U);
        }
        chip->divisor = command & 0x3F;
        chip->nibbles_left = command >> 6 == LONG_BLOCK ? 256 : read_byte(chip, rom) + 1;
    }
    if (chip->position / 2 >= rom.size)
        return 0;
    decode_nibble(chip, rom.data[chip->position / 2] >> (chip->position % 2 ? 0 : 4) & 0x0F);
    chip->position++;
    chip->nibbles_left--;
    return 4 * (chip->divisor + 1U);
}

/* ---- Playing ---- */

/* Sets the next output, and returns how long it lasts, or 0 at the track's end. */
static uint64_t next_sample(dc_upd7756 *chip, const dc_speech_source *source, const dc_mixer *mixer)
{
    if (dc_upd7756_accepts(source->rom))
        return dc_fine_time(mixer, decode(chip, source->rom), RESONATOR_HERTZ);
    if (chip->track >= source->recording_count)
        return 0;
    const dc_speech_track *recording = &source->recordings[chip->track];
    if (!recording->samples || !recording->rate || chip->position >= recording->count)
        return 0;
    chip->output = recording->samples[chip->position++];
    return dc_fine_time(mixer, 1, DC_MIN(recording->rate, (uint32_t)RESONATOR_HERTZ));
}

static void stop(dc_upd7756 *chip)
{
    *chip = (dc_upd7756){
        .reset_high = chip->reset_high,
        .start_high = chip->start_high,
        .selected = chip->selected,
        .reset_cycles = chip->reset_cycles,
        .recovery_cycles = chip->recovery_cycles,
    };
}

/* A track that the ROM lacks begins at the ROM's end. */
static void start(dc_upd7756 *chip, dc_bytes rom)
{
    chip->track = chip->selected;
    if (!dc_upd7756_accepts(rom))
        return;
    size_t entry = DIRECTORY + 2 * (size_t)chip->track, offset = rom.size;
    if (chip->track <= rom.data[0] && entry + 1 < rom.size)
        offset = (rom.data[entry] << 8 | rom.data[entry + 1]) + 1U;
    chip->position = (uint32_t)(2 * offset);
}

static void report(const dc_upd7756 *chip, dc_mixer *mixer, dc_time time)
{
    dc_mixer_set(mixer, DC_VOICE_SPEECH, time, chip->output * FULL_SCALE_LEVEL / 32768);
}

static void play(dc_upd7756 *chip, const dc_speech_source *source, dc_mixer *mixer, dc_time now,
                 uint32_t cycles)
{
    bool starts = chip->reset_high && !chip->start_high && !chip->recovery_cycles;
    uint64_t time = chip->wait, end = (uint64_t)cycles << DC_FINE_BITS;
    report(chip, mixer, now);
    while (time < end && (chip->busy || starts)) {
        if (!chip->busy)
            start(chip, source->rom);
        uint64_t length = next_sample(chip, source, mixer);
        if (!length) {
            starts = starts && chip->busy; /* there is nothing on this track to wait for */
            stop(chip);
        }
        chip->busy = length > 0;
        report(chip, mixer, now + (dc_time)(time >> DC_FINE_BITS));
        time += length;
    }
    chip->wait = chip->busy ? time - end : 0;
}

void dc_upd7756_run(dc_upd7756 *chip, const dc_speech_source *source, dc_mixer *mixer, dc_time now,
                    uint32_t cycles)
{
    /* One of the two delays may run out on the way. */
    uint32_t delay = chip->reset_high ? chip->recovery_cycles : RESET_CYCLES - chip->reset_cycles;
    uint32_t span = DC_MIN(cycles, delay);
    if (span)
        play(chip, source, mixer, now, span);
    if (chip->reset_high) {
        chip->reset_cycles = 0;
        chip->recovery_cycles -= span;
    } else if ((chip->reset_cycles += span) == RESET_CYCLES) {
        chip->recovery_cycles = RECOVERY_CYCLES;
        stop(chip);
    }
    play(chip, source, mixer, now + span, cycles - span);
}
