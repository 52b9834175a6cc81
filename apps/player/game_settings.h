/* The user's choices for one game. */
#ifndef PLAYER_GAME_SETTINGS_H
#define PLAYER_GAME_SETTINGS_H

#include "bindings.h"
#include "common/error.h"

enum { CHEAT_CODE_SIZE = 16 };

typedef struct {
    char code[CHEAT_CODE_SIZE], name[LABEL_SIZE];
    int enabled;
} cheat;

/* Zero is the default. */
typedef struct {
    int region; /* a dc_region */
    int device; /* a dc_device */
    int dip_switches;
    int slot; /* the chosen state slot, from 0 */
    cheat cheats[DC_MAX_CHEATS];
    int cheat_count;
} game_settings;

/* `key` is the game's. On failure, all but the faulty lines have still been read. */
bool game_settings_load(game_settings *s, const char *key, app_error *error);
bool game_settings_save(const game_settings *s, const char *key, app_error *error);

/* The cheat with this code, which is added if it is new. NULL when the list is full. */
cheat *game_settings_cheat(game_settings *s, const char *code);
void game_settings_remove_cheat(game_settings *s, int index);

#endif
