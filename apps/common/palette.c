#include "common/palette.h"

#include "common/files.h"

#include <stdlib.h>

enum { COLOURS = 64, CHANNELS = 3, DIMMED_PER_MILLE = 816 };

/* Each emphasis bit dims the other two channels, in all but the black columns $E and $F. */
static unsigned emphasised(unsigned level, unsigned channel, unsigned entry)
{
    for (unsigned bit = 0; bit < CHANNELS; bit++)
        if (entry / COLOURS >> bit & 1 && bit != channel && entry % 16 < 0xE)
            level = level * DIMMED_PER_MILLE / 1000;
    return level;
}

bool palette_load(const char *path, uint32_t palette[DC_PALETTE_SIZE], app_error *error)
{
    buffer file;
    if (!file_read(path, &file, error))
        return false;
    bool whole = file.size == CHANNELS * DC_PALETTE_SIZE;
    bool usable = whole || file.size == CHANNELS * COLOURS;
    for (unsigned entry = 0; usable && entry < DC_PALETTE_SIZE; entry++) {
        const uint8_t *rgb = file.data + CHANNELS * (whole ? entry : entry % COLOURS);
        palette[entry] = 0;
        for (unsigned channel = 0; channel < CHANNELS; channel++)
            palette[entry] = palette[entry] << 8 |
                             (whole ? rgb[channel] : emphasised(rgb[channel], channel, entry));
    }
    free(file.data);
    return usable || app_fail(error, "%s: a palette has 192 or 1536 bytes, not %lu", path,
                              (unsigned long)file.size);
}
