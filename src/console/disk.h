/* The console's side of the Disk System; the rest of it is in dotclock.h. */
#ifndef DC_DISK_H
#define DC_DISK_H

#include "base/base.h"

/* Does what a player would, between frames, if sides change automatically. */
void dc_disk_end_frame(dc_console *c);

#endif
