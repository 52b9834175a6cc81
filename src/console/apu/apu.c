/* The APU's registers and frame counter. Source: NESdev Wiki, "APU" and its channel pages; Shay
 * Green's and AccuracyCoin's notes for the cycles. */
#include "console/apu/parts.h"

#include <string.h>

static const dc_apu_tables ntsc_tables = {
    {4, 8, 16, 32, 64, 96, 128, 160, 202, 254, 380, 508, 762, 1016, 2034, 4068},
    {428, 380, 340, 320, 286, 254, 226, 214, 190, 160, 142, 128, 106, 84, 72, 54},
    {{7457, 14913, 22371, 29828, 29829, 29830}, {7457, 14913, 22371, 37280, 37281, 37282}},
};

static const dc_apu_tables pal_tables = {
    {4, 8, 14, 30, 60, 88, 118, 148, 188, 236, 354, 472, 708, 944, 1890, 3778},
    {398, 354, 316, 298, 276, 236, 210, 198, 176, 148, 132, 118, 98, 78, 66, 50},
    {{8313, 16627, 24939, 33252, 33253, 33254}, {8313, 16627, 24939, 41564, 41565, 41566}},
};

enum { FIRST_IRQ_STEP = 3, LAST_STEP = 5, LINEAR_CONTROL = 0x80 };

void dc_apu_init(dc_apu *apu, dc_apu_state *state, dc_mixer *mixer, dc_region region)
{
    apu->s = state;
    apu->mixer = mixer;
    apu->tables = region == DC_REGION_PAL ? &pal_tables : &ntsc_tables;
    dc_apu_make_levels(apu);
}

void dc_apu_power_on(dc_apu_state *s, const dc_apu_tables *tables)
{
    memset(s, 0, sizeof *s);
    /* Timers that count APU cycles run out on put cycles. */
    s->pulses[0].due = s->pulses[1].due = s->triangle.due = s->noise.due = s->dmc.due = 2;
    s->frame.start = -1;
    s->noise.shift = 1;
    s->dmc.period = tables->dmc_periods[0];
    s->dmc.silent = true;
    /* The triangle rests at the bottom of its wave, so that power-on makes no click. */
    s->triangle.step = 16;
}

void dc_apu_reset(dc_apu *apu, dc_time now)
{
    dc_apu_state *s = apu->s;
    apu->pulses_at = now;
    dc_apu_write(apu, now, 0x15, 0);
    s->dmc.level &= 1;
    s->frame = (dc_frame_counter){.start = dc_get_cycle_after(now) - 2,
                                  .five_steps = s->frame.written & 0x80,
                                  .inhibit = s->frame.inhibit,
                                  .written = s->frame.written};
}

/* ---- The frame counter ---- */

static bool length_halted(const dc_apu_state *s, int channel)
{
    if (channel == DC_TRIANGLE)
        return s->triangle.control & LINEAR_CONTROL;
    return channel == DC_NOISE ? s->noise.envelope.loop : s->pulses[channel].envelope.loop;
}

static void clock_length(dc_apu_state *s, int channel)
{
    /* Against a write in the same cycle, the clock goes by the old halt flag and count, and when
     * it counts, it wins over a reload. */
    if (s->raced_at == s->now && s->raced_channel == channel) {
        if (s->raced_length && !s->raced_halt)
            s->lengths[channel] = s->raced_length - 1;
    } else if (s->lengths[channel] && !length_halted(s, channel)) {
        s->lengths[channel]--;
    }
}

static void clock_sweep(dc_pulse *pulse, int channel)
{
    if (!pulse->sweep_divider && pulse->sweep & 0x80 && pulse->sweep & 7 &&
        !dc_sweep_mutes(pulse, channel))
        pulse->period = (uint16_t)dc_sweep_target(pulse, channel);
    if (!pulse->sweep_divider-- || pulse->sweep_reload)
        pulse->sweep_divider = pulse->sweep >> 4 & 7;
    pulse->sweep_reload = false;
}

static void clock_quarter_frame(dc_apu_state *s)
{
    dc_envelope_clock(&s->pulses[0].envelope);
    dc_envelope_clock(&s->pulses[1].envelope);
    dc_envelope_clock(&s->noise.envelope);
    dc_triangle *triangle = &s->triangle;
    if (triangle->reload)
        triangle->linear = triangle->control & 0x7F;
    else if (triangle->linear)
        triangle->linear--;
    triangle->reload &= (triangle->control & LINEAR_CONTROL) != 0;
}

static void clock_half_frame(dc_apu_state *s)
{
    clock_quarter_frame(s);
    for (int channel = 0; channel < DC_LENGTH_COUNTERS; channel++)
        clock_length(s, channel);
    clock_sweep(&s->pulses[0], DC_PULSE_1);
    clock_sweep(&s->pulses[1], DC_PULSE_2);
}

static dc_time step_time(const dc_apu *apu, int step)
{
    const dc_frame_counter *frame = &apu->s->frame;
    return frame->start + apu->tables->steps[frame->five_steps][step];
}

static dc_time or_never(dc_time time)
{
    return time ? time : DC_NO_EVENT;
}

static void tick_frame_counter(dc_apu *apu)
{
    dc_apu_state *s = apu->s;
    dc_frame_counter *frame = &s->frame;
    bool quarter = false, half = false;
    if (frame->clear_at == s->now) {
        frame->clear_at = 0;
        frame->flag = false;
    }
    if (step_time(apu, frame->step) <= s->now) {
        quarter = frame->step == 0 || frame->step == 2;
        half = frame->step == 1 || frame->step == 4;
        /* The flag rises for two cycles even when the IRQ is inhibited. */
        if (frame->step >= FIRST_IRQ_STEP && !frame->five_steps)
            frame->flag = frame->step < LAST_STEP || !frame->inhibit;
        if (frame->step++ == LAST_STEP) {
            frame->step = 0;
            frame->start = s->now;
        }
    }
    if (frame->restart_at == s->now) {
        frame->restart_at = 0;
        frame->five_steps = frame->written & 0x80;
        frame->flag &= !frame->inhibit;
        frame->start = s->now + 1;
        frame->step = 0;
        half |= frame->five_steps;
    }
    if (half || quarter)
        dc_apu_catch_up_pulses(apu);
    if (half)
        clock_half_frame(s);
    else if (quarter)
        clock_quarter_frame(s);
}

static dc_time next_change(const dc_apu *apu, int step)
{
    const dc_frame_counter *frame = &apu->s->frame;
    dc_time written = DC_MIN(or_never(frame->restart_at), or_never(frame->clear_at));
    return DC_MIN(step_time(apu, step), written);
}

void dc_apu_run(dc_apu *apu, dc_time time)
{
    dc_apu_state *s = apu->s;
    while (s->now < time) {
        dc_time tick = DC_MAX(next_change(apu, s->frame.step), s->now + 1);
        dc_apu_run_waves(apu, DC_MIN(tick, time));
        if (tick <= time)
            tick_frame_counter(apu);
    }
}

dc_time dc_apu_next_event(const dc_apu *apu)
{
    const dc_frame_counter *frame = &apu->s->frame;
    if (frame->inhibit)
        return DC_NO_EVENT;
    if (frame->five_steps || (frame->flag && frame->step <= FIRST_IRQ_STEP))
        return DC_MIN(or_never(frame->restart_at), or_never(frame->clear_at));
    return next_change(apu, DC_MAX(frame->step, FIRST_IRQ_STEP));
}

/* ---- Registers ---- */

static uint16_t with_period_byte(uint16_t period, unsigned reg, uint8_t value)
{
    return (uint16_t)(reg & 1 ? (period & 0xFF) | (value & 7) << 8 : (period & 0x700) | value);
}

static void write_pulse(dc_pulse *pulse, unsigned reg, uint8_t value)
{
    if (reg == 0) {
        pulse->duty = value >> 6;
        dc_envelope_write(&pulse->envelope, value);
    } else if (reg == 1) {
        pulse->sweep = value;
        pulse->sweep_reload = true;
    } else {
        pulse->period = with_period_byte(pulse->period, reg, value);
    }
    if (reg == 3) {
        pulse->step = 0;
        pulse->envelope.start = true;
    }
}

static void write_triangle(dc_triangle *triangle, unsigned reg, uint8_t value)
{
    if (reg == 0)
        triangle->control = value;
    if (reg >= 2)
        triangle->period = with_period_byte(triangle->period, reg, value);
    triangle->reload |= reg == 3;
}

static void write_noise(dc_noise *noise, unsigned reg, uint8_t value)
{
    if (reg == 0)
        dc_envelope_write(&noise->envelope, value);
    if (reg == 2)
        noise->control = value;
    noise->envelope.start |= reg == 3;
}

static void write_channel(dc_apu_state *s, int channel, unsigned reg, uint8_t value)
{
    s->raced_at = s->now + 1;
    s->raced_channel = (uint8_t)channel;
    s->raced_length = s->lengths[channel];
    s->raced_halt = length_halted(s, channel);
    if (reg == 3 && s->enabled >> channel & 1)
        s->lengths[channel] = dc_length_table[value >> 3];

    if (channel == DC_TRIANGLE)
        write_triangle(&s->triangle, reg, value);
    else if (channel == DC_NOISE)
        write_noise(&s->noise, reg, value);
    else
        write_pulse(&s->pulses[channel], reg, value);
}

void dc_apu_write(dc_apu *apu, dc_time time, unsigned reg, uint8_t value)
{
    dc_apu_state *s = apu->s;
    dc_apu_run(apu, time);
    if (reg < 0x08 || reg == 0x15)
        dc_apu_catch_up_pulses(apu);
    if (reg < 0x10) {
        write_channel(s, (int)reg >> 2, reg & 3, value);
    } else if (reg < 0x14) {
        dc_dmc_write(apu, reg, value);
    } else if (reg == 0x15) {
        s->enabled = value & 0x0F;
        for (int channel = 0; channel < DC_LENGTH_COUNTERS; channel++)
            if (!(value >> channel & 1))
                s->lengths[channel] = 0;
        dc_dmc_enable(&s->dmc, time, value & 0x10);
    } else if (reg == 0x17) {
        s->frame.written = value;
        s->frame.inhibit = value & 0x40;
        s->frame.flag &= !s->frame.inhibit;
        s->frame.restart_at = dc_get_cycle_after(time) + 1;
    }
}

uint8_t dc_apu_read_status(dc_apu *apu, dc_time time)
{
    dc_apu_state *s = apu->s;
    dc_apu_run(apu, time);
    int status = s->dmc.irq << 7 | s->frame.flag << 6 | (s->dmc.bytes_left > 0) << 4;
    for (int channel = 0; channel < DC_LENGTH_COUNTERS; channel++)
        status |= (s->lengths[channel] > 0) << channel;
    s->frame.clear_at = dc_get_cycle_after(time);
    return (uint8_t)status;
}
