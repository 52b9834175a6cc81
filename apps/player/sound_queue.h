/* The samples on their way from the console to the sound card.
 *
 * The two run on different clocks. The queue watches its own level and asks for slightly more or
 * fewer samples, too gently to hear, so that it neither empties nor grows. Where the stream does
 * break (a pause, a stall, fast-forward) the ends are joined without a step, which would pop.
 *
 * The caller keeps push and pull from running at once. */
#ifndef PLAYER_SOUND_QUEUE_H
#define PLAYER_SOUND_QUEUE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SOUND_QUEUE_CAPACITY = 1 << 15 };

typedef struct {
    int16_t ring[SOUND_QUEUE_CAPACITY];
    size_t written, read; /* totals, which wrap */
    double rate;          /* of the sound card, in hertz */
    double target;        /* the mean wait of a sample, in samples */
    double error;         /* smoothed excess over the target, in seconds */
    double drift;         /* what has been learnt of the clocks' difference */
    bool flowing;         /* false while filling up after running dry */
    bool draining;        /* dropping frames after an overflow, until the delay is right */
    bool gap;             /* samples were dropped since the last that were queued */
    float last_in, last_out;
    float step_in, step_out; /* what remains of a step that is being smoothed away */
    size_t idle;             /* samples pulled since it ran dry */
    unsigned underruns, overruns;
} sound_queue;

/* `delay` is how long samples should wait on average, in seconds. */
void sound_queue_start(sound_queue *q, double rate, double delay);

/* Queues a frame's samples, or drops them when far too many are waiting. */
void sound_queue_push(sound_queue *q, const int16_t *samples, size_t count);

/* Whether a frame would fit without adding delay. Fast-forward plays only those that do. */
bool sound_queue_wants(const sound_queue *q, size_t count);

/* Says that the next samples do not continue the last. */
void sound_queue_break(sound_queue *q);

/* Always fills `out`, with silence if it must. `gain` is from 0 to 1. */
void sound_queue_pull(sound_queue *q, int16_t *out, size_t count, float gain);

/* The rate at which to make the next samples. */
double sound_queue_rate(const sound_queue *q);

#endif
