/* The running player, as its parts see each other. */
#ifndef PLAYER_APP_H
#define PLAYER_APP_H

#include "browser.h"
#include "common/wav.h"
#include "input.h"
#include "jukebox.h"
#include "menu/menu.h"
#include "overlay.h"
#include "pacer.h"
#include "player.h"
#include "recent.h"
#include "screen.h"
#include "slots.h"
#include "speaker.h"

typedef enum { START_AS_CHOSEN, START_AFRESH, START_RESUMED } start_mode;

/* How to open a game. Zero is the demo cartridge. */
typedef struct {
    const char *path;
    game_options options;
    dc_device device;
    int track;
    start_mode start;
    const char *state_path, *replay_path, *record_path;
} launch;

/* How time runs, and what the next frame will be given besides the pads. */
typedef struct {
    pacer pacer;
    bool paused, slow, unfocused;
    bool running; /* in the last step */
    double mix;
    frame_input next;
    unsigned coins; /* DC_SWITCH_* that are closed for `coin_frames` more frames */
    int coin_frames;
} playback;

typedef struct {
    SDL_Point position;        /* in the output's pixels */
    uint32_t buttons, clicked; /* SDL_BUTTON masks: held, and pressed since the last frame */
    double moved_at;
    bool visible;
    SDL_Cursor *crosshair;
} mouse;

/* What the menu's pages keep between one listing and the next. */
typedef struct {
    browser browser;
    file_role wanted;
    game archive; /* whose entries are being chosen from */
    launch archive_launch;
    char *archive_path;
    SDL_Texture *thumbnails[SLOT_RESUME + 1];
    bool thumbnails_current;

    binding_set *rebinding; /* while waiting for a key or button; else NULL */
    action rebound;
    double rebinding_until;
    menu_command repeating; /* a direction that a gamepad is holding */
    double repeat_at;
} page_state;

struct app {
    player_options options;
    char *settings_path;
    settings settings;
    bool settings_changed;
    recent_list recent;

    screen screen;
    canvas canvas;
    speaker speaker;
    input input;
    mouse mouse;
    overlay overlay;
    menu menu;
    page_state pages;

    session *session; /* there always is one */
    launch launched;  /* its paths are the session's to tell */
    slots slots;
    jukebox jukebox;
    playback playback;
    bool game_settings_changed;
    char *movie_path, *wav_path; /* being recorded */
    wav_writer *wav;

    double now;          /* seconds, at the start of this step */
    double insist_until; /* leaving again before then gives up a save that cannot be written */
    bool muted, must_draw, quit;
};

/* ---- app.c ---- */

/* NULL on failure. */
app *app_open(const player_options *options, app_error *error);
/* Handles events, runs the frames that are due and shows the result; or waits a moment. */
void app_step(app *a);
/* False when something could not be saved. */
bool app_close(app *a);

double app_clock(void);
void app_open_menu(app *a, const page *at);

/* ---- events.c ---- */

void events_handle(app *a, const SDL_Event *event);
/* For what depends on time alone: held buttons, and a mouse at rest. */
void events_pass_time(app *a);

/* ---- commands.c ---- */

void command_run(app *a, action what);
void command_insert_disk(app *a, int side);
void command_load_slot(app *a, int slot);
/* Does with any file what its role calls for. */
void command_open_file(app *a, const char *path, file_role role);

/* Tells the user, and returns true, when a movie forbids changing the console. */
bool refused_by_movie(app *a);
/* "Disk 1, side A" */
label disk_side_label(int side);
/* The first key of an action, to name in a message. */
label key_label(const app *a, action what);

/* ---- captures.c ---- */

void capture_screenshot(app *a);
void capture_toggle_sound(app *a);
/* Starts recording input; or ends a recording or a replay. */
void capture_toggle_movie(app *a);
/* Writes the movie being recorded, if there is one. */
bool capture_save_movie(app *a);

/* ---- games.c ---- */

/* Reads a game and powers it on, without touching the one in play. NULL on failure; for an
 * archive of several games, app.pages.archive then has them. */
session *game_prepare(app *a, const launch *how, app_error *error);
/* Plays a prepared session instead of the current one, which must have been left. */
void game_install(app *a, session *s, const launch *how);
/* All of the above, with any trouble shown on the screen. */
bool game_open(app *a, const launch *how);

/* For opening another file, or the current game again. */
launch launch_file(const app *a, const char *path);
launch launch_again(const app *a, start_mode start);

/* False, with a warning, when leaving would lose a save; but not when asked again at once. */
bool game_may_leave(app *a);
/* Writes all that the game leaves behind. False when something could not be written. */
bool game_leave(app *a);

/* ---- choices.c ---- */

void choose_setting(app *a, setting which, int value);
/* NULL is the console's own. */
void choose_palette(app *a, const char *path);
/* From the command line, or else from the game's settings. */
dc_device chosen_device(const app *a);
uint8_t chosen_switches(const app *a);
/* Makes the console follow the settings, its own and the common ones. */
void choices_apply(app *a);
void choices_apply_palette(app *a);
/* Writes the settings that have changed. */
void choices_save(app *a);

/* ---- playback.c ---- */

/* Starts following the display afresh. */
void playback_sync(app *a);
/* Runs the frames that are due. */
void playback_step(app *a);
/* How long to sleep after showing a step. */
double playback_wait(const app *a);
void playback_advance_frame(app *a);
/* After the console's state has been replaced. */
void playback_jumped(app *a);
bool playback_loading_disk(const app *a);
/* Whether the mouse is the Zapper or the paddle. */
bool playback_uses_mouse(const app *a);

#endif
