/* The front end's numbered cheats, each one or more codes joined by '+'. */
#ifndef LIBRETRO_CHEATS_H
#define LIBRETRO_CHEATS_H

#include "frontend.h"

/* `console` may be NULL. */
void cheats_clear(dc_console *console);
/* NULL turns cheat `index` off. */
void cheats_set(dc_console *console, unsigned index, const char *text);

#endif
