#include "sound_queue.h"

#include <math.h>

/* A proportional-integral controller, a little overdamped. */
static const double SMOOTHING_SECONDS = 0.4;
static const double PROPORTIONAL_GAIN = 0.45; /* change of rate for a second of excess */
static const double INTEGRAL_GAIN = 0.04;
static const double LARGEST_DRIFT = 0.008, LARGEST_CORRECTION = 0.012;
static const double LARGEST_STEADY_ERROR_SECONDS = 0.015;
static const double LARGEST_EXCESS_SECONDS = 0.05, LONGEST_FRAME_SECONDS = 0.02;
/* For each sample: a step is gone in about 5 ms. */
static const float STEP_DECAY = 0.985F;

static double limit(double value, double bound)
{
    return value < -bound ? -bound : value > bound ? bound : value;
}

static size_t level(const sound_queue *q)
{
    return q->written - q->read;
}

/* How far the middle of `count` new samples would be past the target. Slow motion's long frames
 * count as ordinary ones, and so keep as much in hand. */
static double excess(const sound_queue *q, size_t count)
{
    return (double)level(q) + fmin((double)count, LONGEST_FRAME_SECONDS * q->rate) / 2 - q->target;
}

static float decay(float step)
{
    return fabsf(step) < 0.5F ? 0 : step * STEP_DECAY;
}

static int16_t to_sample(float value)
{
    return (int16_t)limit(value, INT16_MAX);
}

void sound_queue_start(sound_queue *q, double rate, double delay)
{
    *q = (sound_queue){.rate = rate, .target = fmin(delay * rate, SOUND_QUEUE_CAPACITY / 2.0)};
}

static void steer(sound_queue *q, size_t count)
{
    double seconds = (double)count / q->rate;

    q->error += (excess(q, count) / q->rate - q->error) * seconds / SMOOTHING_SECONDS;
    /* A larger error comes of a stall, and says nothing about the clocks. */
    if (fabs(q->error) < LARGEST_STEADY_ERROR_SECONDS)
        q->drift = limit(q->drift + q->error * INTEGRAL_GAIN * seconds, LARGEST_DRIFT);
}

/* Leads with enough silence to give the first new samples their full delay. */
static void prime(sound_queue *q, size_t count)
{
    while (excess(q, count) < 0)
        q->ring[q->written++ % SOUND_QUEUE_CAPACITY] = 0;
    q->last_in = 0;
    q->error = 0;
    q->gap = q->flowing = true;
}

void sound_queue_push(sound_queue *q, const int16_t *samples, size_t count)
{
    if (count == 0)
        return;
    if (!q->flowing)
        prime(q, count);
    q->draining = excess(q, count) > (q->draining ? 0 : LARGEST_EXCESS_SECONDS * q->rate);
    if (q->draining || count > SOUND_QUEUE_CAPACITY - level(q)) {
        q->overruns++;
        q->error = 0;
        q->gap = true;
        return;
    }
    if (q->gap)
        q->step_in = q->last_in - (float)samples[0];
    else
        steer(q, count);
    q->gap = false;
    for (size_t i = 0; i < count; i++) {
        q->last_in = (float)samples[i] + q->step_in;
        q->step_in = decay(q->step_in);
        q->ring[q->written++ % SOUND_QUEUE_CAPACITY] = to_sample(q->last_in);
    }
}

bool sound_queue_wants(const sound_queue *q, size_t count)
{
    return excess(q, count) < (double)count / 2;
}

void sound_queue_break(sound_queue *q)
{
    q->gap = true;
}

void sound_queue_pull(sound_queue *q, int16_t *out, size_t count, float gain)
{
    for (size_t i = 0; i < count; i++) {
        if (q->flowing && level(q) == 0) {
            q->flowing = false;
            q->underruns++;
            q->step_out = q->last_out;
        }
        float sample = q->flowing ? (float)q->ring[q->read++ % SOUND_QUEUE_CAPACITY] : 0;
        q->last_out = sample + q->step_out;
        q->step_out = decay(q->step_out);
        out[i] = to_sample(q->last_out * gain);
    }
    q->idle = q->flowing ? 0 : q->idle + count;
}

double sound_queue_rate(const sound_queue *q)
{
    return q->rate * (1 - limit(q->error * PROPORTIONAL_GAIN + q->drift, LARGEST_CORRECTION));
}
