/* PNG files. Pixels are 0x00RRGGBB, row by row. */
#ifndef COMMON_PICTURE_H
#define COMMON_PICTURE_H

#include "common/error.h"
#include "dotclock.h"

bool picture_save(const char *path, const uint32_t *pixels, int width, int height,
                  app_error *error);

#endif
