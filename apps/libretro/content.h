/* Opens the front end's content, with what belongs to it in the system folder. */
#ifndef LIBRETRO_CONTENT_H
#define LIBRETRO_CONTENT_H

#include "frontend.h"

/* Without content, the demo cartridge. On failure, says why and returns NULL. */
dc_console *content_open(const struct retro_game_info *game);
void content_choose_palette(dc_console *console);

#endif
