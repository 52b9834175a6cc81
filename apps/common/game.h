/* From a path to a running console: archives, patches, header databases and companion files. */
#ifndef COMMON_GAME_H
#define COMMON_GAME_H

#include "common/companions.h"

/* Zero in any member asks for the default. */
typedef struct game_options {
    const char *entry;    /* which game of an archive: its name, or its number from 1 */
    const char *patch;    /* instead of a patch of the same name beside the file */
    const char *database; /* instead of the installed header databases */
    bool no_patch, no_database;
    const char *fds_bios, *samples;
    const char *cheats[DC_MAX_CHEATS];
    size_t cheat_count;
    dc_config config; /* its size need not be set */
} game_options;

typedef struct {
    char *path;  /* NULL for the demo cartridge */
    char *entry; /* its name in the archive, or NULL */
    char *patch; /* the path of the patch that was applied, or NULL */
    char *name;  /* to show: the file's name without folder or extension */
    char *key;   /* "NAME-CRC32": names this game's saves, states and settings */

    buffer image;  /* unpacked, patched and corrected */
    dc_info *info; /* `format` is that of the file as it was */
    char *notes;   /* all that was repaired or corrected, joined by "; "; may be empty */
    dc_config config;
    companions companions; /* show its `advice` unless that is empty */

    /* The games of an archive. When there are several and `entry` picks none, game_read fails with
     * `must_choose` set: read again with one of these as the entry. */
    char **entries;
    size_t entry_count;
    bool must_choose;
} game;

/* Reads the game at `path`, or the demo cartridge for NULL. `options` may be NULL. Succeeds for a
 * board that is not supported. Call game_free afterwards, whether or not it succeeds. */
bool game_read(game *g, const char *path, const game_options *options, app_error *error);

/* Powers on a console from g->config, which the caller may have changed, and enters the cheats of
 * `options` (or NULL). The console does not depend on `g`. NULL on failure. */
dc_console *game_start(const game *g, const game_options *options, app_error *error);

void game_free(game *g);

/* The file beside the game's that has its name and this extension, or NULL. Free the result. */
char *game_find_beside(const game *g, const char *extension);

/* Loads a state file, with a message that names it. */
bool game_load_state(dc_console *console, const char *path, app_error *error);

#endif
