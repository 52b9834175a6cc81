#include "chips/mmc5_sound.h"

#include "chips/divider.h"

enum {
    FRAME_CYCLES = 7457, /* 240 Hz, for envelopes and length counters alike */
    PCM_STEP = 121       /* 127 steps are as loud as the APU's DMC: 3.84 pulses */
};

static const dc_field pulse_fields[] = {
    DC_GROUP("square", dc_mmc5_pulse, square, dc_square_fields),
    DC_GROUP("envelope", dc_mmc5_pulse, envelope, dc_envelope_fields),
    DC_FIELD_MAX("period", dc_mmc5_pulse, period, 0x7FF),
    DC_FIELD_MAX("duty", dc_mmc5_pulse, duty, 3),
    DC_FIELD("length", dc_mmc5_pulse, length),
    DC_FIELD("enabled", dc_mmc5_pulse, enabled),
    DC_END,
};

const dc_field dc_mmc5_sound_fields[] = {
    DC_GROUPS("pulses", dc_mmc5_sound, pulses, pulse_fields),
    DC_FIELD_MAX("frame_count", dc_mmc5_sound, frame_count, FRAME_CYCLES - 1),
    DC_FIELD("pcm", dc_mmc5_sound, pcm),
    DC_FIELD("read_mode", dc_mmc5_sound, read_mode),
    DC_FIELD("irq_enabled", dc_mmc5_sound, irq_enabled),
    DC_FIELD("irq_tripped", dc_mmc5_sound, irq_tripped),
    DC_END,
};

static void write_pulse(dc_mmc5_pulse *pulse, unsigned reg, uint8_t value)
{
    if (reg == 0) {
        pulse->duty = value >> 6;
        dc_envelope_write(&pulse->envelope, value);
    } else if (reg == 2) {
        pulse->period = (pulse->period & 0x700) | value;
    } else if (reg == 3) {
        pulse->period = (uint16_t)((value & 7) << 8 | (pulse->period & 0xFF));
        pulse->length = pulse->enabled ? dc_length_table[value >> 3] : 0;
        pulse->square.step = 0;
        pulse->envelope.start = true;
    }
}

static void load_pcm(dc_mmc5_sound *chip, uint8_t value)
{
    chip->irq_tripped = !value;
    if (value)
        chip->pcm = value;
}

void dc_mmc5_sound_write(dc_mmc5_sound *chip, uint16_t addr, uint8_t value)
{
    if (addr >= 0x5000 && addr <= 0x5007) {
        write_pulse(&chip->pulses[addr >> 2 & 1], addr & 3, value);
    } else if (addr == 0x5010) {
        chip->read_mode = value & 0x01;
        chip->irq_enabled = value & 0x80;
    } else if (addr == 0x5011 && !chip->read_mode) {
        load_pcm(chip, value);
    } else if (addr == 0x5015) {
        for (int i = 0; i < 2; i++) {
            chip->pulses[i].enabled = value >> i & 1;
            if (!chip->pulses[i].enabled)
                chip->pulses[i].length = 0;
        }
    }
}

uint8_t dc_mmc5_sound_read(dc_mmc5_sound *chip, uint16_t addr, uint8_t value)
{
    if (addr == 0x5010) {
        value = (uint8_t)(dc_mmc5_sound_irq(chip) << 7 | chip->read_mode);
        chip->irq_tripped = false;
    } else if (addr == 0x5015) {
        value = (uint8_t)((chip->pulses[1].length > 0) << 1 | (chip->pulses[0].length > 0));
    } else if (chip->read_mode && addr >= 0x8000 && addr <= 0xBFFF) {
        load_pcm(chip, value);
    }
    return value;
}

/* Every channel's polarity is the opposite of the APU's. */
static void run_pulse(dc_mmc5_pulse *pulse, dc_voice voice, dc_mixer *mixer, dc_time now,
                      uint32_t cycles)
{
    int volume = pulse->length ? dc_envelope_volume(&pulse->envelope) : 0;
    dc_square_shape shape = {
        .voice = voice,
        .period = 2 * (pulse->period + 1U),
        .pattern = (uint16_t)(dc_pulse_duty[pulse->duty] * 0x101),
        .level = -volume * DC_PULSE_LEVEL / 15,
    };
    dc_square_run(&pulse->square, shape, mixer, now, cycles);
}

static void clock_frame(dc_mmc5_pulse *pulse)
{
    dc_envelope_clock(&pulse->envelope);
    if (pulse->length && !pulse->envelope.loop)
        pulse->length--;
}

void dc_mmc5_sound_run(dc_mmc5_sound *chip, dc_mixer *mixer, dc_time now, uint32_t cycles)
{
    dc_mixer_set(mixer, DC_VOICE_MMC5 + 2, now, -chip->pcm * PCM_STEP);
    while (cycles) {
        uint32_t span = DC_MIN(cycles, chip->frame_count + 1);
        bool frame_ends = dc_divider_run(&chip->frame_count, FRAME_CYCLES, span);
        for (int i = 0; i < 2; i++) {
            run_pulse(&chip->pulses[i], DC_VOICE_MMC5 + i, mixer, now, span);
            if (frame_ends)
                clock_frame(&chip->pulses[i]);
        }
        now += span;
        cycles -= span;
    }
}
