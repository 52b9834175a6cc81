/* Picture and sound, on their way to the front end. */
#ifndef LIBRETRO_OUTPUT_H
#define LIBRETRO_OUTPUT_H

#include "frontend.h"

struct retro_game_geometry output_geometry(const dc_console *console);
/* `picture` is DC_WIDTH by DC_HEIGHT. */
void output_picture(const uint32_t *picture);
void output_sound(const dc_console *console);

#endif
