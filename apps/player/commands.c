/* What the shortcuts do, whether from a key, a gamepad or the menu. */
#include <stdio.h>

#include "app.h"
#include "common/files.h"
#include "menu/pages.h"

/* Long enough for a game to see the service button; the console times a coin itself. */
enum { COIN_FRAMES = 4 };

label key_label(const app *a, action what)
{
    binding key = a->settings.keyboard.of[what][0];

    return key != BINDING_NONE ? binding_label(SOURCE_KEYBOARD, key) : action_label(what);
}

bool refused_by_movie(app *a)
{
    if (a->session->movie_mode == MOVIE_OFF)
        return false;
    overlay_say(&a->overlay, ICON_WARNING, "Not while input is recorded or replayed. %s ends that.",
                key_label(a, ACTION_RECORD_INPUT).text);
    return true;
}

/* ---- States -------------------------------------------------------------------------------- */

static void choose_slot(app *a, int slot)
{
    slot = (slot + SLOT_COUNT) % SLOT_COUNT;
    a->session->settings.slot = slot;
    a->game_settings_changed = true;
    overlay_say(&a->overlay, ICON_BOOKMARK, "Slot %d  \u00B7  %s", slot + 1,
                slot_time_label(slots_time(&a->slots, slot)).text);
}

static void save_state(app *a)
{
    int slot = a->session->settings.slot;
    bool replaces = slots_time(&a->slots, slot) != 0;
    app_error error;

    if (!slots_save(&a->slots, slot, &error))
        overlay_warn(&a->overlay, error.text);
    else if (replaces)
        overlay_say(&a->overlay, ICON_BOOKMARK, "Saved to slot %d  \u00B7  %s undoes", slot + 1,
                    key_label(a, ACTION_UNDO_SAVE).text);
    else
        overlay_say(&a->overlay, ICON_BOOKMARK, "Saved to slot %d", slot + 1);
}

static void undo_save(app *a)
{
    app_error error;

    if (slots_undo_save(&a->slots, &error))
        overlay_say(&a->overlay, ICON_BOOKMARK, "Slot %d is as it was before",
                    a->slots.last_saved + 1);
    else
        overlay_say(&a->overlay, ICON_WARNING, "%s", error.text);
}

static void report_load(app *a, bool loaded, const char *what, const app_error *error)
{
    if (!loaded) {
        overlay_say(&a->overlay, ICON_WARNING, "%s", error->text);
        return;
    }
    overlay_say(&a->overlay, ICON_BOOKMARK, "%s  \u00B7  %s undoes", what,
                key_label(a, ACTION_UNDO_LOAD).text);
    playback_jumped(a);
    menu_close(&a->menu);
}

void command_load_slot(app *a, int slot)
{
    label what = {"Back where you left off"};
    app_error error;

    if (slot != SLOT_RESUME)
        snprintf(what.text, sizeof what.text, "Loaded slot %d", slot + 1);
    if (!refused_by_movie(a))
        report_load(a, slots_load(&a->slots, slot, &error), what.text, &error);
}

static void run_state_command(app *a, action what)
{
    int slot = a->session->settings.slot;
    app_error error;

    switch (what) {
    case ACTION_SAVE_STATE: save_state(a); break;
    case ACTION_UNDO_SAVE: undo_save(a); break;
    case ACTION_LOAD_STATE: command_load_slot(a, slot); break;
    case ACTION_UNDO_LOAD:
        if (!refused_by_movie(a))
            report_load(a, slots_undo_load(&a->slots, &error), "Back before the load", &error);
        break;
    case ACTION_NEXT_SLOT: choose_slot(a, slot + 1); break;
    case ACTION_PREVIOUS_SLOT: choose_slot(a, slot - 1); break;
    default:
        if (what >= ACTION_SLOT_1 && what < ACTION_SLOT_1 + SLOT_COUNT)
            choose_slot(a, (int)what - ACTION_SLOT_1);
        break;
    }
}

/* ---- The console's own switches ------------------------------------------------------------ */

label disk_side_label(int side)
{
    label l = {"No disk"};

    if (side != DC_NO_DISK)
        snprintf(l.text, sizeof l.text, "Disk %d, side %c", side / 2 + 1, side % 2 ? 'B' : 'A');
    return l;
}

/* The next frame carries a switch out, so that a movie has it too. */
static void play_on(app *a)
{
    a->playback.paused = false;
    menu_close(&a->menu);
}

void command_insert_disk(app *a, int side)
{
    a->playback.next.disk = side == DC_NO_DISK ? DISK_EJECT : DISK_INSERT;
    a->playback.next.side = SDL_max(side, 0);
    overlay_say(&a->overlay, ICON_DISK, "%s", disk_side_label(side).text);
    play_on(a);
}

static void change_disk(app *a)
{
    const frame_input *next = &a->playback.next;
    int sides = dc_disk_sides(a->session->console);
    int side = next->disk == DISK_INSERT ? next->side : dc_disk_side(a->session->console);

    if (sides > 0)
        command_insert_disk(a, (side + 1) % sides);
}

static void close_switch(app *a, unsigned which)
{
    if (dc_game_info(a->session->console)->system != DC_SYSTEM_VS)
        return;
    a->playback.coins = which;
    a->playback.coin_frames = COIN_FRAMES;
    play_on(a);
}

static void restart(app *a, bool power)
{
    *(power ? &a->playback.next.power : &a->playback.next.reset) = true;
    overlay_say(&a->overlay, ICON_CLOCK, power ? "Turned off and on" : "Reset");
    play_on(a);
}

static void run_game_command(app *a, action what)
{
    switch (what) {
    case ACTION_RESET: restart(a, false); break;
    case ACTION_POWER: restart(a, true); break;
    case ACTION_CHANGE_DISK: change_disk(a); break;
    case ACTION_COIN_1: close_switch(a, DC_SWITCH_COIN_1); break;
    case ACTION_COIN_2: close_switch(a, DC_SWITCH_COIN_2); break;
    case ACTION_SERVICE: close_switch(a, DC_SWITCH_SERVICE); break;
    case ACTION_SCREENSHOT: capture_screenshot(a); break;
    case ACTION_RECORD_INPUT: capture_toggle_movie(a); break;
    case ACTION_REWIND:
        if (!a->session->history)
            overlay_say(&a->overlay, ICON_REWIND, "Rewind is turned off, under Play in the menu");
        break;
    default: run_state_command(a, what); break;
    }
}

/* ---- Music --------------------------------------------------------------------------------- */

static void run_music_command(app *a, action what)
{
    jukebox *j = &a->jukebox;

    switch (what < ACTION_MENU ? what % PAD_ACTIONS : what) {
    case ACTION_LEFT: jukebox_play(j, j->position - 1); break;
    case ACTION_RIGHT: jukebox_play(j, j->position + 1); break;
    case ACTION_UP:
        j->chosen_voice = (j->chosen_voice + j->voice_count - 1) % j->voice_count;
        break;
    case ACTION_DOWN: j->chosen_voice = (j->chosen_voice + 1) % j->voice_count; break;
    case ACTION_A: jukebox_toggle_mute(j, j->chosen_voice); break;
    case ACTION_B: jukebox_toggle_solo(j, j->chosen_voice); break;
    case ACTION_START:
    case ACTION_SELECT: a->playback.paused = !a->playback.paused; break;
    case ACTION_RESET:
    case ACTION_POWER:
        jukebox_play(j, j->position);
        play_on(a);
        break;
    default: break;
    }
}

/* ---- Any command --------------------------------------------------------------------------- */

static void toggle_mute(app *a)
{
    a->muted = !a->muted;
    choices_apply(a);
    overlay_say(&a->overlay, ICON_SPEAKER, a->muted ? "Sound off" : "Sound on");
}

static void toggle_menu(app *a, const page *at)
{
    if (a->menu.open && (!at || a->menu.page == at))
        menu_close(&a->menu);
    else
        app_open_menu(a, at);
}

void command_run(app *a, action what)
{
    switch (what) {
    case ACTION_MENU: toggle_menu(a, NULL); break;
    case ACTION_HELP: toggle_menu(a, &HELP_PAGE); break;
    case ACTION_OPEN: toggle_menu(a, &OPEN_PAGE); break;
    case ACTION_QUIT: a->quit = game_may_leave(a); break;
    case ACTION_PAUSE:
        a->playback.paused = !a->playback.paused;
        input_end_frame(&a->input);
        break;
    case ACTION_FRAME_ADVANCE: playback_advance_frame(a); break;
    case ACTION_SLOW_MOTION: a->playback.slow = !a->playback.slow; break;
    case ACTION_FULLSCREEN:
        choose_setting(a, SETTING_FULLSCREEN, !screen_is_fullscreen(&a->screen));
        break;
    case ACTION_MUTE: toggle_mute(a); break;
    case ACTION_RECORD_SOUND: capture_toggle_sound(a); break;
    default: (a->jukebox.album ? run_music_command : run_game_command)(a, what); break;
    }
}

void command_open_file(app *a, const char *path, file_role role)
{
    launch how = launch_again(a, START_AS_CHOSEN);
    app_error error;

    if (is_folder(path)) {
        app_open_menu(a, &OPEN_PAGE);
        pages_browse(a, path);
    } else if (role == FILE_PALETTE) {
        choose_palette(a, path);
    } else if (role == FILE_STATE) {
        if (!refused_by_movie(a))
            report_load(a, slots_load_file(&a->slots, path, &error), "Loaded the state", &error);
    } else {
        if (role == FILE_MOVIE)
            how.replay_path = path;
        else if (role == FILE_PATCH)
            how.options.patch = path;
        else
            how = launch_file(a, path);
        game_open(a, &how);
    }
}
