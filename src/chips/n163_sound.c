#include "chips/n163_sound.h"

#include "chips/divider.h"

enum { UPDATE_CYCLES = 15, AUTO_STEP = 0x80, LAST_ADDRESS = DC_N163_RAM_SIZE - 1 };

/* A channel's eight bytes. */
enum { RATE_LOW, PHASE_LOW, RATE_MID, PHASE_MID, LENGTH, PHASE_HIGH, WAVE, VOLUME, CHANNEL_SIZE };

const dc_field dc_n163_sound_fields[] = {
    DC_FIELD_MAX("count", dc_n163_sound, count, UPDATE_CYCLES - 1),
    DC_ARRAY("outputs", dc_n163_sound, outputs),
    DC_FIELD_MAX("turn", dc_n163_sound, turn, DC_N163_CHANNELS - 1),
    DC_FIELD("address", dc_n163_sound, address),
    DC_FIELD("enabled", dc_n163_sound, enabled),
    DC_END,
};

/* What stays the same through a run. */
typedef struct {
    dc_n163_sound *chip;
    uint8_t *ram;
    dc_mixer *mixer;
    unsigned channels;
    int scale; /* from an output to a level, in 256ths */
} performance;

unsigned dc_n163_sound_access(dc_n163_sound *chip)
{
    unsigned address = chip->address & LAST_ADDRESS;
    if (chip->address & AUTO_STEP && address < LAST_ADDRESS)
        chip->address++;
    return address;
}

static uint8_t *registers_of(const performance *p, unsigned channel)
{
    return p->ram + DC_N163_RAM_SIZE - (size_t)(channel + 1) * CHANNEL_SIZE;
}

static unsigned wave_length(const uint8_t *registers)
{
    return 256 - (registers[LENGTH] & 0xFC);
}

static void report(const performance *p, unsigned channel, dc_time time)
{
    dc_mixer_set(p->mixer, DC_VOICE_N163 + channel, time,
                 p->chip->outputs[channel] * p->scale / 256);
}

static void set_output(const performance *p, unsigned channel, uint32_t phase, dc_time time)
{
    const uint8_t *registers = registers_of(p, channel);
    uint8_t index = (uint8_t)(registers[WAVE] + (phase >> 16));
    int sample = p->ram[index / 2] >> index % 2 * 4 & 0x0F;
    p->chip->outputs[channel] = (int8_t)((sample - 8) * (registers[VOLUME] & 0x0F));
    report(p, channel, time);
}

/* Gives a channel one or more updates, the first at `time`. */
static void update(const performance *p, unsigned channel, uint32_t updates, dc_time time)
{
    uint8_t *registers = registers_of(p, channel);
    uint32_t rate = (registers[LENGTH] & 3U) << 16 | registers[RATE_MID] << 8 | registers[RATE_LOW];
    uint32_t phase = registers[PHASE_HIGH] << 16 | registers[PHASE_MID] << 8 | registers[PHASE_LOW];
    uint32_t end = wave_length(registers) << 16;
    bool moving = rate && registers[VOLUME] & 0x0F && dc_mixer_listens(p->mixer);

    /* Go from one sample of the wave to the next, or all the way when none is heard. */
    for (uint32_t steps = moving ? 1 : updates; updates;) {
        uint64_t sum = phase + (uint64_t)rate * steps;
        phase = (uint32_t)(sum < end ? sum : sum % end);
        updates -= steps;
        if (moving)
            time += (dc_time)(steps - 1) * p->channels * UPDATE_CYCLES;
        set_output(p, channel, phase, time);
        time += (dc_time)p->channels * UPDATE_CYCLES;
        if (moving)
            steps = DC_MIN(updates, (0xFFFF - (phase & 0xFFFF)) / rate + 1);
    }
    registers[PHASE_LOW] = (uint8_t)phase;
    registers[PHASE_MID] = (uint8_t)(phase >> 8);
    registers[PHASE_HIGH] = (uint8_t)(phase >> 16);
}

/* A wave that runs into the channels' registers plays their phases as they change. */
static bool plays_registers(const performance *p)
{
    unsigned free_samples = 2 * (DC_N163_RAM_SIZE - p->channels * CHANNEL_SIZE);
    for (unsigned channel = 0; channel < p->channels; channel++) {
        const uint8_t *registers = registers_of(p, channel);
        if (registers[VOLUME] & 0x0F && registers[WAVE] + wave_length(registers) > free_samples)
            return true;
    }
    return false;
}

void dc_n163_sound_run(dc_n163_sound *chip, uint8_t ram[DC_N163_RAM_SIZE], int loudness,
                       dc_mixer *mixer, dc_time now, uint32_t cycles)
{
    unsigned channels = chip->enabled ? (ram[LAST_ADDRESS] >> 4 & 7U) + 1 : 0;
    performance p = {chip, ram, mixer, channels, channels ? -loudness * 256 / (int)channels : 0};
    for (unsigned channel = 0; channel < DC_N163_CHANNELS; channel++) {
        if (channel >= channels)
            chip->outputs[channel] = 0;
        report(&p, channel, now);
    }
    if (!channels)
        return;

    dc_time time = now + chip->count + 1;
    uint32_t updates = dc_divider_run(&chip->count, UPDATE_CYCLES, cycles);
    unsigned turn = chip->turn < channels ? chip->turn : 0;
    chip->turn = (uint8_t)((turn + updates) % channels);

    bool in_order = updates <= channels || plays_registers(&p);
    for (uint32_t i = 0; i < (in_order ? updates : channels); i++) {
        uint32_t share = in_order ? 1 : (updates - i + channels - 1) / channels;
        update(&p, (turn + i) % channels, share, time + (dc_time)i * UPDATE_CYCLES);
    }
}
