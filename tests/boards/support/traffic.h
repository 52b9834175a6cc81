/* Seeded random traffic for any board: all that a console could do to it, in no sensible order. */
#ifndef TESTS_TRAFFIC_H
#define TESTS_TRAFFIC_H

#include "boards/slot.h"

typedef struct {
    uint64_t seed;
    /* A digest of all that the board answered: bytes, /IRQ and its predictions. */
    uint32_t answers;
    /* Cuts each stretch of time, and each batch of edges, in two. That must change nothing. */
    bool split;
} traffic;

uint32_t traffic_random(traffic *t);

/* A step is one access, a reset, or a stretch of time. Fewer than a thousand fit in a frame. */
void traffic_run(traffic *t, dc_board *b, int steps);

/* Gives each field any value that a state may hold. */
void traffic_scramble(traffic *t, const dc_field *fields, void *object);

#endif
