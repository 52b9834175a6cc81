/* The user's choices, for all games. One table describes them for the file and for the menu. */
#ifndef PLAYER_SETTINGS_H
#define PLAYER_SETTINGS_H

#include "bindings.h"
#include "common/error.h"

typedef enum {
    SETTING_FULLSCREEN,
    SETTING_WINDOW_SCALE,
    SETTING_INTEGER_SCALE,
    SETTING_ASPECT,
    SETTING_CROP_ROWS,
    SETTING_CROP_COLUMNS,
    SETTING_FILTER,
    SETTING_SPRITE_LIMIT,
    SETTING_VSYNC,
    SETTING_EVEN_MOTION,

    SETTING_VOLUME,
    SETTING_LATENCY,
    SETTING_TONE,
    SETTING_AUTO_ADVANCE,
    SETTING_TRACK_LENGTH,

    SETTING_RESUME,
    SETTING_REWIND,
    SETTING_RUN_AHEAD,
    SETTING_FAST_FORWARD,
    SETTING_SLOW_MOTION,
    SETTING_TURBO,
    SETTING_BACKGROUND_PAUSE,

    SETTING_AUTO_DISK,
    SETTING_FAST_DISK,
    SETTING_COUNT
} setting;

enum { ASPECT_TV, ASPECT_SQUARE, ASPECT_STRETCH };
enum { FILTER_SHARP, FILTER_SMOOTH, FILTER_NTSC };

/* A choice has `words`, a number has a `unit`, and a switch has neither. */
typedef struct {
    const char *section, *key;
    const char *label, *hint;
    int initial;
    int low, high, step;
    const char *unit;
    const char *const *words, *const *word_labels;
} setting_info;

extern const setting_info SETTINGS[SETTING_COUNT];

enum { GUID_SIZE = 33 };

/* One model of gamepad. */
typedef struct gamepad_profile {
    struct gamepad_profile *next;
    char guid[GUID_SIZE], name[LABEL_SIZE];
    binding_set bindings;
} gamepad_profile;

typedef struct {
    int value[SETTING_COUNT];
    char *palette; /* the path of a .pal file, or NULL */
    binding_set keyboard;
    gamepad_profile *gamepads;
} settings;

void settings_init(settings *s);
void settings_free(settings *s);

/* On failure, all but the faulty lines have still been read. */
bool settings_load(settings *s, const char *path, app_error *error);
bool settings_save(const settings *s, const char *path, app_error *error);

/* A model that is new gets the usual bindings. The profile holds until settings_free. */
gamepad_profile *settings_gamepad(settings *s, const char *guid);

#endif
