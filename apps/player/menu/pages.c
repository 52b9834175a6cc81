/* What the pages share, and those that are lists of settings. */
#include "pages.h"

#include <stdlib.h>

#include "common/files.h"

const page *const PAGES[] = {&GAME_PAGE,     &OPEN_PAGE,    &RECENT_PAGE, &STATES_PAGE, &DISK_PAGE,
                             &CHEATS_PAGE,   &CONSOLE_PAGE, &VIDEO_PAGE,  &SOUND_PAGE,  &PLAY_PAGE,
                             &CONTROLS_PAGE, &HELP_PAGE,    NULL};

void pages_reset(app *a)
{
    browser_free(&a->pages.browser);
    a->pages.thumbnails_current = false;
    a->pages.repeating = MENU_NOTHING;
}

void pages_free(app *a)
{
    browser_free(&a->pages.browser);
    game_free(&a->pages.archive);
    free(a->pages.archive_path);
}

bool is_game(const app *a)
{
    return !a->jukebox.album;
}

/* ---- Items --------------------------------------------------------------------------------- */

item *add_row(app *a, icon sign, const char *text, item_handler *use, int id)
{
    item *it = menu_add(&a->menu, ITEM_ROW, text);

    it->icon = sign;
    it->use = use;
    it->id = id;
    return it;
}

item *add_link(app *a, icon sign, const char *text, const page *opens, int id)
{
    item *it = add_row(a, sign, text, NULL, id);

    it->opens = opens;
    return it;
}

void show_bindings(item *it, const binding_set *set, action what)
{
    for (int i = 0; i < BINDINGS_PER_ACTION && set->of[what][i] != BINDING_NONE; i++)
        it->keys[i] = binding_label(set->source, set->of[what][i]);
}

static void run_command(app *a, const item *used)
{
    a->pages.thumbnails_current = false;
    command_run(a, used->id);
}

item *add_command(app *a, icon sign, const char *text, action what)
{
    item *it = add_row(a, sign, text, run_command, (int)what);

    show_bindings(it, &a->settings.keyboard, what);
    return it;
}

/* ---- Settings ------------------------------------------------------------------------------ */

static void change_setting(app *a, const item *used)
{
    choose_setting(a, used->id, used->value);
}

static void add_setting(app *a, setting which)
{
    const setting_info *info = &SETTINGS[which];
    /* Dragging a slider that resizes the window would pull the slider from under the mouse. */
    bool slides = info->unit && which != SETTING_WINDOW_SCALE;
    item *it = add_row(a, ICON_NONE, info->label, change_setting, (int)which);

    it->kind = slides ? ITEM_SLIDER : info->unit || info->words ? ITEM_CHOICE : ITEM_TOGGLE;
    it->value =
        which == SETTING_FULLSCREEN ? screen_is_fullscreen(&a->screen) : a->settings.value[which];
    it->changes_picture = which >= SETTING_INTEGER_SCALE && which <= SETTING_FILTER && is_game(a);
    it->low = info->low;
    it->high = info->high;
    it->step = info->step;
    SET_TEXT(it->hint, "%s", info->hint);
    if (info->words)
        SET_TEXT(it->detail, "%s", info->word_labels[it->value]);
    else if (info->unit && it->value == 0)
        SET_TEXT(it->detail, "Off");
    else if (info->unit)
        SET_TEXT(it->detail, "%d%s", it->value, info->unit);
}

void add_settings(app *a, setting first, setting last)
{
    for (setting which = first; which <= last; which++)
        add_setting(a, which);
}

static void drop_palette(app *a, const item *used)
{
    (void)used;
    choose_palette(a, NULL);
}

static void build_video(app *a)
{
    const char *palette = a->settings.palette;

    add_settings(a, SETTING_FULLSCREEN, SETTING_FILTER);
    item *it = add_link(a, ICON_NONE, "Palette", &PALETTE_PAGE, 0);
    SDL_utf8strlcpy(it->detail, palette ? path_name(palette) : "Built in", sizeof it->detail);
    SET_TEXT(it->hint, "A .pal file of 64 or 512 colours.");
    it->remove = palette ? drop_palette : NULL;
    add_settings(a, SETTING_SPRITE_LIMIT, SETTING_EVEN_MOTION);
}

static void find_sound_device(app *a, const item *used)
{
    (void)used;
    overlay_say(&a->overlay, ICON_SPEAKER,
                speaker_search(&a->speaker) ? "Sound is back" : "There is still no sound device");
}

static void build_sound(app *a)
{
    if (!speaker_present(&a->speaker)) {
        SET_TEXT(a->menu.subtitle, "There is no sound device");
        add_row(a, ICON_RESET, "Look for one again", find_sound_device, 0);
    }
    add_settings(a, SETTING_VOLUME, SETTING_TONE);
    add_command(a, ICON_NONE, a->muted ? "Turn the sound back on" : "Mute", ACTION_MUTE);
    menu_add(&a->menu, ITEM_HEADING, "Music files");
    add_settings(a, SETTING_AUTO_ADVANCE, SETTING_TRACK_LENGTH);
}

static void build_play(app *a)
{
    add_settings(a, SETTING_RESUME, SETTING_BACKGROUND_PAUSE);
}

const page VIDEO_PAGE = {"Video", ICON_SCREEN, .build = build_video};
const page SOUND_PAGE = {"Sound", ICON_SPEAKER, .build = build_sound};
const page PLAY_PAGE = {"Play", ICON_SLIDERS, .build = build_play};
