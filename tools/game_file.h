/* What the programs in this folder share. */
#ifndef TOOLS_GAME_FILE_H
#define TOOLS_GAME_FILE_H

#include "dotclock.h"

/* Ends the program when the file cannot be opened as a game. A NULL path is the demo. */
dc_console *open_game_file(const char *path, const dc_config *config);

/* Runs a frame with buttons that depend on the frame's number alone. */
void play_frame(dc_console *console);

#endif
