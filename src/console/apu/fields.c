/* The APU's saved state. */
#include "console/apu/apu.h"

static const dc_field pulse_fields[] = {
    DC_GROUP("envelope", dc_pulse, envelope, dc_envelope_fields),
    DC_FIELD("due", dc_pulse, due),
    DC_FIELD_MAX("period", dc_pulse, period, 0x7FF),
    DC_FIELD_MAX("duty", dc_pulse, duty, 3),
    DC_FIELD_MAX("step", dc_pulse, step, 7),
    DC_FIELD("sweep", dc_pulse, sweep),
    DC_FIELD("sweep_divider", dc_pulse, sweep_divider),
    DC_FIELD("sweep_reload", dc_pulse, sweep_reload),
    DC_END,
};

static const dc_field triangle_fields[] = {
    DC_FIELD("due", dc_triangle, due),
    DC_FIELD_MAX("period", dc_triangle, period, 0x7FF),
    DC_FIELD_MAX("step", dc_triangle, step, 31),
    DC_FIELD("control", dc_triangle, control),
    DC_FIELD("linear", dc_triangle, linear),
    DC_FIELD("reload", dc_triangle, reload),
    DC_END,
};

static const dc_field noise_fields[] = {
    DC_GROUP("envelope", dc_noise, envelope, dc_envelope_fields),
    DC_FIELD("due", dc_noise, due),
    DC_FIELD_MAX("shift", dc_noise, shift, 0x7FFF),
    DC_FIELD("control", dc_noise, control),
    DC_END,
};

static const dc_field dmc_fields[] = {
    DC_FIELD("due", dc_dmc, due),
    DC_FIELD("period", dc_dmc, period),
    DC_FIELD("control", dc_dmc, control),
    DC_FIELD_MAX("level", dc_dmc, level, 127),
    DC_FIELD("first_page", dc_dmc, first_page),
    DC_FIELD("length", dc_dmc, length),
    DC_FIELD("shift", dc_dmc, shift),
    DC_FIELD_MAX("bits_left", dc_dmc, bits_left, 7),
    DC_FIELD("buffer", dc_dmc, buffer),
    DC_FIELD("silent", dc_dmc, silent),
    DC_FIELD("buffer_full", dc_dmc, buffer_full),
    DC_FIELD("irq", dc_dmc, irq),
    DC_FIELD("address", dc_dmc, address),
    DC_FIELD("bytes_left", dc_dmc, bytes_left),
    DC_FIELD("starts_at", dc_dmc, starts_at),
    DC_FIELD("stops_at", dc_dmc, stops_at),
    DC_END,
};

static const dc_field frame_counter_fields[] = {
    DC_FIELD("start", dc_frame_counter, start),
    DC_FIELD_MAX("step", dc_frame_counter, step, 5),
    DC_FIELD("five_steps", dc_frame_counter, five_steps),
    DC_FIELD("inhibit", dc_frame_counter, inhibit),
    DC_FIELD("flag", dc_frame_counter, flag),
    DC_FIELD("written", dc_frame_counter, written),
    DC_FIELD("restart_at", dc_frame_counter, restart_at),
    DC_FIELD("clear_at", dc_frame_counter, clear_at),
    DC_END,
};

const dc_field dc_apu_fields[] = {
    DC_FIELD("now", dc_apu_state, now),
    DC_GROUPS("pulse", dc_apu_state, pulses, pulse_fields),
    DC_GROUP("triangle", dc_apu_state, triangle, triangle_fields),
    DC_GROUP("noise", dc_apu_state, noise, noise_fields),
    DC_GROUP("dmc", dc_apu_state, dmc, dmc_fields),
    DC_GROUP("frame", dc_apu_state, frame, frame_counter_fields),
    DC_FIELD("enabled", dc_apu_state, enabled),
    DC_ARRAY("lengths", dc_apu_state, lengths),
    DC_FIELD("raced_at", dc_apu_state, raced_at),
    DC_FIELD("raced_channel", dc_apu_state, raced_channel),
    DC_FIELD("raced_length", dc_apu_state, raced_length),
    DC_FIELD("raced_halt", dc_apu_state, raced_halt),
    DC_END,
};

/* No timer is longer than this, nor any sequence of the frame counter. */
enum { LONGEST_WAIT = 0x10000, SHORTEST_DMC_PERIOD = 50, LONGEST_DELAY = 8 };

static bool soon(dc_time time, dc_time now)
{
    return time > now && time <= now + LONGEST_WAIT;
}

bool dc_apu_plausible(const dc_apu_state *s, dc_time now)
{
    const dc_frame_counter *frame = &s->frame;
    return s->now == now && soon(s->pulses[0].due, s->now) && soon(s->pulses[1].due, s->now) &&
           soon(s->triangle.due, s->now) && soon(s->noise.due, s->now) &&
           soon(s->dmc.due, s->now) && s->dmc.period >= SHORTEST_DMC_PERIOD &&
           s->dmc.starts_at <= now + LONGEST_DELAY && s->dmc.stops_at <= now + LONGEST_DELAY &&
           soon(frame->start, now + 2 - LONGEST_WAIT) &&
           (!frame->restart_at || soon(frame->restart_at, s->now)) &&
           (!frame->clear_at || soon(frame->clear_at, s->now));
}
