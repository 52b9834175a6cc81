#include "pacer.h"

#include <math.h>

/* 59.94 Hz is 0.26% from the NTSC console; this leaves as much again for the clocks' error. */
static const double LOCK_TOLERANCE = 0.006;
/* Displays report whole hertz, some by rounding down. */
static const double PERIOD_TOLERANCE = 0.025;
/* A longer stall is skipped: racing to catch up would be worse. */
static const double LONGEST_STALL = 0.1;
/* The gains of a critically damped phase-locked loop. */
static const double CLOCK_GAIN = 0.04, PERIOD_GAIN = 0.0004;
static const double ROUNDING = 1e-6;

enum { SURVEY_TICKS = 60 };

void pacer_start(pacer *p, double refresh_rate, double now)
{
    double period = refresh_rate > 0 ? 1 / refresh_rate : 0;

    *p = (pacer){.synced = refresh_rate > 0, .nominal_period = period, .period = period};
    pacer_resume(p, now);
}

void pacer_resume(pacer *p, double now)
{
    p->clock = p->survey_start = now;
    p->survey_ticks = 0;
}

/* Drivers may ignore the request for vertical sync, and most do for a hidden window. */
static void check_sync(pacer *p, double now)
{
    if (++p->survey_ticks < SURVEY_TICKS)
        return;
    double mean = (now - p->survey_start) / SURVEY_TICKS;
    if (mean < p->nominal_period * (1 - 2 * PERIOD_TOLERANCE))
        p->synced = false;
    p->survey_start = now;
    p->survey_ticks = 0;
}

static double count_refreshes(pacer *p, double now)
{
    double refreshes = fmax(0, round((now - p->clock) / p->period));

    p->clock += refreshes * p->period;
    double error = now - p->clock;
    p->clock += error * CLOCK_GAIN;
    p->period = fmin(fmax(p->period + error * PERIOD_GAIN, //
                          p->nominal_period * (1 - PERIOD_TOLERANCE)),
                     p->nominal_period * (1 + PERIOD_TOLERANCE));
    return refreshes;
}

static int advance(pacer *p, double frames)
{
    double whole = floor(p->phase + frames + ROUNDING);

    p->phase = fmax(0, p->phase + frames - whole);
    return (int)whole;
}

static pace follow_display(pacer *p, double frame_rate, double now)
{
    double refreshes = count_refreshes(p, now);
    double step = p->period * frame_rate;
    double repeats = round(1 / step);

    if (fabs(repeats * step - 1) < LOCK_TOLERANCE)
        return (pace){advance(p, refreshes / repeats), 1 / (repeats * step), 1};

    int frames = advance(p, refreshes * step);
    return (pace){frames, 1, fmin(1, p->phase / fmin(1, step))};
}

pace pacer_tick(pacer *p, double frame_rate, double now)
{
    if (now - p->clock > LONGEST_STALL)
        p->clock = now - LONGEST_STALL;
    if (p->synced) {
        check_sync(p, now);
        return follow_display(p, frame_rate, now);
    }
    double elapsed = fmax(0, now - p->clock);
    p->clock = now;
    return (pace){advance(p, elapsed * frame_rate), 1, 1};
}

double pacer_wait(const pacer *p, double frame_rate, double now)
{
    if (p->synced)
        return 0;
    return fmax(0, p->clock + fmin((1 - p->phase) / frame_rate, LONGEST_STALL / 2) - now);
}
