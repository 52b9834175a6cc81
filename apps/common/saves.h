/* Keeps a game's battery, EEPROM, flash or disk memory in FOLDER/KEY.sav. */
#ifndef COMMON_SAVES_H
#define COMMON_SAVES_H

#include "common/game.h"

typedef struct save_keeper save_keeper;

/* Loads the game's save into the console; call it before the first frame. A game without a save of
 * its own starts from a copy of a .sav or .srm beside its file. `folder` NULL is saves_folder().
 * `notice` gets a line for the user, or an empty one. Returns NULL, with a notice, only when a
 * save exists that cannot be read and so must not be replaced. The functions below accept NULL. */
save_keeper *saves_open(const game *g, dc_console *console, const char *folder, app_error *notice);

/* Call at least four times a second, also while paused, with a monotonic time, but only when the
 * console is on its real timeline: not while rewinding or running ahead. A change is written by
 * another thread within about 1.3 seconds. Returns the reason for as long as writing fails, and it
 * keeps trying; NULL when all is well. */
const char *saves_poll(save_keeper *keeper, uint64_t now_ms);

/* Writes any change now, and waits for it. */
bool saves_flush(save_keeper *keeper, app_error *error);

/* Does not flush. Close the keeper before its console. */
void saves_close(save_keeper *keeper);

#endif
