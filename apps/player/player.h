/* The window that `dotclock [FILE]` opens. */
#ifndef PLAYER_PLAYER_H
#define PLAYER_PLAYER_H

#include <stdbool.h>

#include "dotclock.h"

struct game_options;

/* Zero in any member leaves the choice to the user's settings. */
typedef struct {
    const char *path;                /* NULL plays the demo cartridge */
    const struct game_options *game; /* how to open `path`: entry, patch, BIOS, corrections */
    dc_device device;
    int track; /* of a music file, counting from 1 */
    bool fullscreen;
    const char *settings_path; /* instead of the file in the user's configuration folder */
    const char *save_dir;      /* instead of the saves folder in the user's data folder */
    const char *state_path;    /* a state to start from */
    const char *input_path;    /* a movie to replay */
    const char *record_path;   /* a movie to record */
} player_options;

/* Plays until the window is closed or SIGINT or SIGTERM arrives. Returns the exit status: 1,
 * after one line on standard error, when `path` is unusable or there is no display. */
int player_run(const player_options *options);

#endif
