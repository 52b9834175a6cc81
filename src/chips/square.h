/* A square wave made by a sequencer that steps through a pattern of bits. */
#ifndef DC_SQUARE_H
#define DC_SQUARE_H

#include "base/mixer.h"

/* What is saved. */
typedef struct {
    uint32_t count; /* of its divider */
    uint8_t step;
} dc_square;

extern const dc_field dc_square_fields[];

/* What the chip's registers ask for. */
typedef struct {
    dc_voice voice;
    uint32_t period;  /* cycles a step */
    uint16_t pattern; /* bit n is set when step n is high; a shorter one is repeated */
    int level;        /* when high */
} dc_square_shape;

void dc_square_run(dc_square *square, dc_square_shape shape, dc_mixer *mixer, dc_time now,
                   uint32_t cycles);

#endif
