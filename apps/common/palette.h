/* .pal files: 64 or 512 colours of three bytes, red first. Needs libc alone, with files.c. */
#ifndef COMMON_PALETTE_H
#define COMMON_PALETTE_H

#include "common/error.h"
#include "dotclock.h"

/* For a file of 64 colours, the emphasised ones are worked out. */
bool palette_load(const char *path, uint32_t palette[DC_PALETTE_SIZE], app_error *error);

#endif
