/* Music files: changing tracks, and a picture of the voices. */
#ifndef LIBRETRO_MUSIC_H
#define LIBRETRO_MUSIC_H

#include "frontend.h"

void music_start(dc_console *console);
/* Left and right step through the playlist, as does the end of a track; A restarts it. */
void music_update(dc_console *console, unsigned pressed);
const uint32_t *music_picture(const dc_console *console);

#endif
