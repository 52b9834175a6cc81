/* The disk control interface: each side of the open disk image is one of libretro's images. */
#ifndef LIBRETRO_DISK_H
#define LIBRETRO_DISK_H

#include "frontend.h"

void disk_declare(void);
/* The console whose drive the front end controls, or NULL. */
void disk_attach(dc_console *console);
/* L inserts the next side; R ejects or inserts. */
void disk_press(unsigned pressed);

#endif
