/* Listening: to a board on the bench, or to a whole console, at 48 kHz. */
#ifndef TESTS_EAR_H
#define TESTS_EAR_H

#include "support/bench.h"

enum { CPU_HERTZ = 1789773, EAR_HERTZ = 48000 };

/* It holds until the next one is made. */
typedef struct {
    const int16_t *samples;
    size_t count;
} recording;

/* Each lets a tenth of a second settle, then records half a second. */
recording listen_to_board(dc_board *b);
recording listen_to_console(dc_console *console);

/* RMS, against an APU pulse at full volume. */
double decibels(recording sound);
/* Of a wave that rises through its middle once a period. */
double pitch(recording sound);
/* How much of the power lies at `hertz`, from 0 to 1. */
double share_at(recording sound, double hertz);

/* Runs `cycles`, then returns the level that the voice stands at. */
int level_after(dc_board *b, dc_voice voice, uint32_t cycles);

#define assert_near(value, expected, tolerance) assert_float_equal(value, expected, tolerance)

#endif
