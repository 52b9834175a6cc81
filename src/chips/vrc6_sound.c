#include "chips/vrc6_sound.h"

#include "chips/divider.h"

enum { SAW = 2, SAW_STEPS = 14, HALT = 0x01, TIMES_16 = 0x02, TIMES_256 = 0x04 };

static const dc_field channel_fields[] = {
    DC_GROUP("sequencer", dc_vrc6_channel, sequencer, dc_square_fields),
    DC_FIELD_MAX("period", dc_vrc6_channel, period, 0xFFF),
    DC_FIELD("control", dc_vrc6_channel, control),
    DC_FIELD("enabled", dc_vrc6_channel, enabled),
    DC_END,
};

const dc_field dc_vrc6_sound_fields[] = {
    DC_GROUPS("channels", dc_vrc6_sound, channels, channel_fields),
    DC_FIELD("accumulator", dc_vrc6_sound, accumulator),
    DC_FIELD("speed", dc_vrc6_sound, speed),
    DC_END,
};

bool dc_vrc6_sound_write(dc_vrc6_sound *chip, uint16_t addr, uint8_t value)
{
    unsigned index = (addr >> 12) - 9U, reg = addr & 0xFFF;
    if (addr == 0x9003) {
        chip->speed = value;
        return true;
    }
    if (index > SAW || reg > 2)
        return false;

    dc_vrc6_channel *channel = &chip->channels[index];
    if (reg == 0) {
        channel->control = value;
    } else if (reg == 1) {
        channel->period = (channel->period & 0xF00) | value;
    } else {
        channel->period = (uint16_t)((value & 0x0F) << 8 | (channel->period & 0xFF));
        channel->enabled = value & 0x80;
        if (!channel->enabled)
            channel->sequencer.step = 0;
        if (!channel->enabled && index == SAW)
            chip->accumulator = 0;
    }
    return true;
}

/* The DAC is linear and inverted, and 15 matches an APU pulse. */
static int level_of(int output)
{
    return -output * DC_PULSE_LEVEL / 15;
}

static uint32_t period_of(const dc_vrc6_sound *chip, int index)
{
    int shift = chip->speed & TIMES_256 ? 8 : chip->speed & TIMES_16 ? 4 : 0;
    return (chip->channels[index].period >> shift) + 1U;
}

static void run_pulse(dc_vrc6_sound *chip, int index, dc_mixer *mixer, dc_time now, uint32_t cycles)
{
    dc_vrc6_channel *pulse = &chip->channels[index];
    /* The wave is low first, and high for its last duty + 1 steps. */
    int low_steps = pulse->control & 0x80 ? 0 : 15 - (pulse->control >> 4);
    dc_square_shape shape = {
        .voice = DC_VOICE_VRC6 + index,
        .period = period_of(chip, index),
        .pattern = (uint16_t)(0xFFFFU << low_steps),
        .level = pulse->enabled ? level_of(pulse->control & 0x0F) : 0,
    };
    dc_square_run(&pulse->sequencer, shape, mixer, now, pulse->enabled ? cycles : 0);
}

/* Every second clock adds to the accumulator, and the fourteenth clears it. */
static void clock_saw(dc_vrc6_sound *chip, uint32_t clocks)
{
    dc_vrc6_channel *saw = &chip->channels[SAW];
    uint32_t from = saw->sequencer.step, to = from + clocks;
    if (to >= SAW_STEPS) {
        chip->accumulator = 0;
        from = 0;
        to %= SAW_STEPS;
    }
    chip->accumulator = (uint8_t)(chip->accumulator + (saw->control & 0x3F) * (to / 2 - from / 2));
    saw->sequencer.step = (uint8_t)to;
}

static void run_saw(dc_vrc6_sound *chip, dc_mixer *mixer, dc_time now, uint32_t cycles)
{
    const dc_voice voice = DC_VOICE_VRC6 + SAW;
    dc_vrc6_channel *saw = &chip->channels[SAW];
    uint32_t period = period_of(chip, SAW);
    dc_time time = now + saw->sequencer.count + 1;
    uint32_t clocks = dc_divider_run(&saw->sequencer.count, period, cycles);

    dc_mixer_set(mixer, voice, now, level_of(chip->accumulator >> 3));
    if (!saw->enabled)
        return;
    for (; clocks && dc_mixer_listens(mixer) && (chip->accumulator || saw->control & 0x3F);
         clocks--) {
        clock_saw(chip, 1);
        if (saw->sequencer.step % 2 == 0)
            dc_mixer_set(mixer, voice, time, level_of(chip->accumulator >> 3));
        time += period;
    }
    clock_saw(chip, clocks);
}

void dc_vrc6_sound_run(dc_vrc6_sound *chip, dc_mixer *mixer, dc_time now, uint32_t cycles)
{
    if (chip->speed & HALT)
        cycles = 0;
    run_pulse(chip, 0, mixer, now, cycles);
    run_pulse(chip, 1, mixer, now, cycles);
    run_saw(chip, mixer, now, cycles);
}
