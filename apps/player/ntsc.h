/* Shows the PPU's output as a television would through a composite cable: colour bleeds, and
 * sharp edges have fringes that crawl. Follows the NESdev Wiki's "NTSC video". */
#ifndef PLAYER_NTSC_H
#define PLAYER_NTSC_H

#include <stdint.h>

#include "dotclock.h"

enum { NTSC_WIDTH = 2 * DC_WIDTH, NTSC_ALIGNMENTS = 3, NTSC_SPREAD = 10 };

typedef struct {
    /* What one pixel adds to the output around it, by its colour and its alignment to the
     * subcarrier. Red, green and blue are packed into one number. */
    uint64_t kernels[DC_PALETTE_SIZE][NTSC_ALIGNMENTS][NTSC_SPREAD];
} ntsc_filter;

/* An area of one colour will come out as its entry in `palette`. */
void ntsc_prepare(ntsc_filter *filter, const uint32_t palette[DC_PALETTE_SIZE]);

/* Turns DC_HEIGHT rows of DC_WIDTH palette indices into rows of NTSC_WIDTH pixels, 0x00RRGGBB.
 * The fringes alternate between odd and even frames. */
void ntsc_apply(const ntsc_filter *filter, const uint16_t *indices, uint64_t frame, uint32_t *out);

#endif
