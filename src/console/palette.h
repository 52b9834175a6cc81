/* The colours of each picture chip. */
#ifndef DC_PALETTE_H
#define DC_PALETTE_H

#include "base/base.h"

void dc_make_palette(dc_ppu_model model, uint32_t palette[DC_PALETTE_SIZE]);
/* Whether a light gun answers to an entry of the chip's own palette. */
bool dc_colour_is_bright(dc_ppu_model model, unsigned colour);

#endif
