#include "settings.h"

#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "common/names.h"
#include "ini_file.h"

#define SWITCH(on) .initial = (on), .high = 1, .step = 1
#define NUMBER(value, from, to, by, suffix)                                                        \
    .initial = (value), .low = (from), .high = (to), .step = (by), .unit = (suffix)
#define CHOICE(keys, labels)                                                                       \
    .high = SDL_arraysize(labels) - 1, .step = 1, .words = (keys), .word_labels = (labels)

static const char *const ASPECTS[] = {"8:7", "square", "stretch", NULL};
static const char *const ASPECT_LABELS[] = {"8:7, as on a TV", "Square", "Fill the window"};
static const char *const FILTERS[] = {"sharp", "smooth", "ntsc", NULL};
static const char *const FILTER_LABELS[] = {"Sharp", "Smooth", "NTSC composite"};
static const char *const TONE_LABELS[] = {"Automatic", "NES", "Famicom"};

static const char GAMEPAD_SECTION[] = "gamepad_";

const setting_info SETTINGS[SETTING_COUNT] = {
    [SETTING_FULLSCREEN] = {"video", "fullscreen", "Fullscreen", "Fills the display.", SWITCH(0)},
    [SETTING_WINDOW_SCALE] = {"video", "window_scale", "Window size",
                              "You can also drag the window's edges.",
                              NUMBER(3, 1, 8, 1, "\u00D7")},
    [SETTING_INTEGER_SCALE] = {"video", "integer_scale", "Integer scaling",
                               "Every line is equally tall; the picture may be smaller.",
                               SWITCH(0)},
    [SETTING_ASPECT] = {"video", "pixel_shape", "Pixel shape",
                        "Televisions drew pixels wider than tall, and PAL ones wider still.",
                        CHOICE(ASPECTS, ASPECT_LABELS)},
    [SETTING_CROP_ROWS] = {"video", "crop_rows", "Crop top and bottom",
                           "Televisions hid about 8 lines, and games left rubbish there.",
                           NUMBER(8, 0, 24, 4, " px")},
    [SETTING_CROP_COLUMNS] = {"video", "crop_columns", "Crop left and right",
                              "Hides the wrong colours at the edge of some scrolling games.",
                              NUMBER(0, 0, 24, 4, " px")},
    [SETTING_FILTER] = {"video", "filter", "Filter",
                        "NTSC composite blends colours as the console's own cable did.",
                        CHOICE(FILTERS, FILTER_LABELS)},
    [SETTING_SPRITE_LIMIT] = {"video", "sprite_limit", "Sprite limit",
                              "Without it, sprites flicker less. Games cannot tell.", SWITCH(1)},
    [SETTING_VSYNC] = {"video", "vsync", "Vertical sync",
                       "Turn it off for a display with a variable refresh rate.", SWITCH(1)},
    [SETTING_EVEN_MOTION] = {"video", "even_motion", "Even scrolling",
                             "Blends frames on displays, such as 75 or 144 Hz, that would judder.",
                             SWITCH(1)},

    [SETTING_VOLUME] = {"sound", "volume", "Volume", "Recordings are always at full volume.",
                        NUMBER(100, 0, 100, 5, "%")},
    [SETTING_LATENCY] = {"sound", "latency", "Latency", "Raise it if the sound breaks up.",
                         NUMBER(40, 20, 200, 10, " ms")},
    [SETTING_TONE] = {"sound", "tone", "Tone",
                      "The Famicom has more bass. Applies when a game is next opened.",
                      CHOICE(filter_names, TONE_LABELS)},
    [SETTING_AUTO_ADVANCE] = {"sound", "auto_advance", "Go on to the next track",
                              "In music files. Otherwise a track plays for ever.", SWITCH(1)},
    [SETTING_TRACK_LENGTH] = {"sound", "track_length", "Length of a track",
                              "For music files that do not say.", NUMBER(150, 30, 600, 30, " s")},

    [SETTING_RESUME] = {"play", "resume", "Resume where I left off",
                        "A game opens at the moment at which you closed it.", SWITCH(1)},
    [SETTING_REWIND] = {"play", "rewind", "Rewind", "Keeps at least ten minutes, in 64 MiB.",
                        SWITCH(1)},
    [SETTING_RUN_AHEAD] = {"play", "run_ahead", "Run-ahead",
                           "Hides this many frames of a game's own lag. Too many make it jump.",
                           NUMBER(0, 0, 4, 1, "")},
    [SETTING_FAST_FORWARD] = {"play", "fast_forward", "Fast-forward speed",
                              "While its key is held.", NUMBER(4, 2, 16, 1, "\u00D7")},
    [SETTING_SLOW_MOTION] = {"play", "slow_motion", "Slow motion speed", "While it is turned on.",
                             NUMBER(50, 25, 75, 25, "%")},
    [SETTING_TURBO] = {"play", "turbo", "Turbo rate", "Presses a second of Turbo A and Turbo B.",
                       NUMBER(15, 5, 30, 5, " Hz")},
    [SETTING_BACKGROUND_PAUSE] = {"play", "pause_in_background", "Pause in the background",
                                  "While another window has the keyboard.", SWITCH(0)},

    [SETTING_AUTO_DISK] = {"disk", "auto_change", "Change sides automatically",
                           "Inserts the side that the game asks for.", SWITCH(1)},
    [SETTING_FAST_DISK] = {"disk", "fast_loading", "Fast loading",
                           "Fast-forwards while the drive is at work.", SWITCH(1)},
};

void settings_init(settings *s)
{
    *s = (settings){0};
    for (int i = 0; i < SETTING_COUNT; i++)
        s->value[i] = SETTINGS[i].initial;
    bindings_reset(&s->keyboard, SOURCE_KEYBOARD);
}

void settings_free(settings *s)
{
    while (s->gamepads) {
        gamepad_profile *next = s->gamepads->next;
        free(s->gamepads);
        s->gamepads = next;
    }
    free(s->palette);
    s->palette = NULL;
}

gamepad_profile *settings_gamepad(settings *s, const char *guid)
{
    gamepad_profile **link = &s->gamepads;

    while (*link && strcmp((*link)->guid, guid) != 0)
        link = &(*link)->next;
    if (!*link) {
        *link = allocate(sizeof **link);
        SDL_strlcpy((*link)->guid, guid, GUID_SIZE);
        bindings_reset(&(*link)->bindings, SOURCE_GAMEPAD);
    }
    return *link;
}

/* ---- Reading ------------------------------------------------------------------------------- */

static bool read_binding(binding_set *set, const ini_entry *entry, app_error *error)
{
    for (int a = 0; a < ACTION_COUNT; a++)
        if (strcmp(entry->key, action_key(a).text) == 0)
            return bindings_parse(set, a, entry->value) ||
                   app_fail(error, "%s is \"%s\", but must be one or two %s, or none", entry->key,
                            entry->value,
                            set->source == SOURCE_KEYBOARD ? "keys, such as \"X, Ctrl+F2\""
                                                           : "buttons, such as \"dpup, lefty-\"");
    return app_fail(error, "there is no action \"%s\"", entry->key);
}

static bool read_gamepad(settings *s, const ini_entry *entry, app_error *error)
{
    const char *guid = entry->section + strlen(GAMEPAD_SECTION);

    if (strlen(guid) != GUID_SIZE - 1 || guid[strspn(guid, "0123456789abcdef")])
        return app_fail(error, "a gamepad's section needs its 32-digit GUID, not \"%s\"", guid);
    gamepad_profile *profile = settings_gamepad(s, guid);
    if (strcmp(entry->key, "name") != 0)
        return read_binding(&profile->bindings, entry, error);
    SDL_utf8strlcpy(profile->name, entry->value, sizeof profile->name);
    return true;
}

static bool read_value(settings *s, setting which, const ini_entry *entry, app_error *error)
{
    const setting_info *info = &SETTINGS[which];

    if (info->words)
        return ini_choice(entry, info->words, &s->value[which], error);
    if (info->unit)
        return ini_number(entry, info->low, info->high, info->unit, &s->value[which], error);
    return ini_switch(entry, &s->value[which], error);
}

/* No two settings share a key, so one that is in the wrong section is still understood. */
static bool read_entry(void *user, const ini_entry *entry, app_error *error)
{
    settings *s = user;

    if (strcmp(entry->section, "keyboard") == 0)
        return read_binding(&s->keyboard, entry, error);
    if (strncmp(entry->section, GAMEPAD_SECTION, strlen(GAMEPAD_SECTION)) == 0)
        return read_gamepad(s, entry, error);
    if (strcmp(entry->key, "palette") == 0) {
        free(s->palette);
        s->palette = *entry->value ? string_format("%s", entry->value) : NULL;
        return true;
    }
    for (int i = 0; i < SETTING_COUNT; i++)
        if (strcmp(entry->key, SETTINGS[i].key) == 0)
            return read_value(s, i, entry, error);
    return app_fail(error, "there is no setting \"%s\" in [%s]", entry->key, entry->section);
}

bool settings_load(settings *s, const char *path, app_error *error)
{
    return ini_file_read(path, read_entry, s, error);
}

/* ---- Writing ------------------------------------------------------------------------------- */

static void write_value(const setting_info *info, int value, FILE *out)
{
    if (info->unit)
        fprintf(out, "%s = %d\n", info->key, value);
    else
        fprintf(out, "%s = %s\n", info->key,
                info->words ? info->words[value]
                : value     ? "on"
                            : "off");
}

/* What is left out keeps its usual binding, and a later release's new actions get theirs. */
static void write_bindings(const binding_set *set, FILE *out)
{
    binding_set usual;

    bindings_reset(&usual, set->source);
    for (int a = 0; a < ACTION_COUNT; a++)
        if (memcmp(set->of[a], usual.of[a], sizeof usual.of[a]) != 0)
            fprintf(out, "%s = %s\n", action_key(a).text, bindings_format(set, a).text);
}

static void write_settings(const void *user, FILE *out)
{
    const settings *s = user;

    fputs("# Dotclock's settings. The menu changes all of them, and rewrites this file.\n", out);
    for (int i = 0; i < SETTING_COUNT; i++) {
        if (i == 0 || strcmp(SETTINGS[i].section, SETTINGS[i - 1].section) != 0)
            fprintf(out, "\n[%s]\n", SETTINGS[i].section);
        write_value(&SETTINGS[i], s->value[i], out);
        if (i == SETTING_FILTER)
            fprintf(out, "palette = \"%s\"\n", s->palette ? s->palette : "");
    }
    fputs("\n[keyboard]\n", out);
    write_bindings(&s->keyboard, out);
    for (const gamepad_profile *profile = s->gamepads; profile; profile = profile->next) {
        fprintf(out, "\n[gamepad %s]\nname = \"%s\"\n", profile->guid, profile->name);
        write_bindings(&profile->bindings, out);
    }
}

bool settings_save(const settings *s, const char *path, app_error *error)
{
    return ini_file_write(path, write_settings, s, error);
}
