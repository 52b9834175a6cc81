/* The VRC7's ROMs. */
#ifndef DC_OPLL_TABLES_H
#define DC_OPLL_TABLES_H

#include <stdint.h>

enum { DC_OPLL_PATCHES = 16, DC_OPLL_PATCH_SIZE = 8 };

/* Patch 0 is the program's own, and is not read from here. */
extern const uint8_t dc_vrc7_patches[DC_OPLL_PATCHES * DC_OPLL_PATCH_SIZE];

/* A quarter of a sine as attenuation: round(-256 log2(sin((i + 1/2) pi / 512))). */
extern const uint16_t dc_opll_log_sine[256];
/* Attenuation's fraction back to amplitude: round(1024 * 2^((255 - i) / 256)). */
extern const uint16_t dc_opll_power[256];

#endif
