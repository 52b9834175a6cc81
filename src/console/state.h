/* States and snapshots. */
#ifndef DC_STATE_H
#define DC_STATE_H

#include "console/console.h"

extern const dc_field dc_machine_fields[];

/* Once, right after the first power-on. False when out of memory. */
bool dc_prepare_states(dc_console *c);

#endif
