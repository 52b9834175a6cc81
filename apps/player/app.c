#include "app.h"

#include <stdlib.h>

#include "common/store.h"
#include "menu/pages.h"
#include "menu/view.h"
#include "music_view.h"

/* A slow first picture must not use up the time of the messages on it. */
static const double LONGEST_STEP = 0.25;

double app_clock(void)
{
    return (double)SDL_GetPerformanceCounter() / (double)SDL_GetPerformanceFrequency();
}

static void sleep_for(double seconds)
{
    if (seconds > 0)
        nanosleep(&(struct timespec){.tv_nsec = (long)(seconds * 1e9)}, NULL);
}

/* ---- Opening and closing ------------------------------------------------------------------- */

static void load_settings(app *a)
{
    char *folder = config_folder();
    app_error error;

    a->settings_path = a->options.settings_path ? string_format("%s", a->options.settings_path)
                                                : string_format("%s/settings.ini", folder);
    free(folder);
    settings_init(&a->settings);
    if (!settings_load(&a->settings, a->settings_path, &error))
        overlay_say(&a->overlay, ICON_WARNING, "%s", error.text);
    recent_load(&a->recent);
}

static bool open_devices(app *a, app_error *error)
{
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_APP_NAME, "Dotclock");
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    /* Desktops find the program's icon and name by these. */
    SDL_setenv("SDL_VIDEO_X11_WMCLASS", "dotclock", false);
    SDL_setenv("SDL_VIDEO_WAYLAND_WMCLASS", "dotclock", false);

    if (!screen_open(&a->screen, &a->settings,
                     a->options.fullscreen || a->settings.value[SETTING_FULLSCREEN], error))
        return false;
    if (!canvas_open(&a->canvas, a->screen.renderer))
        return app_fail(error, "out of memory");
    if (!fonts_available(a->canvas.fonts))
        overlay_warn(&a->overlay, "no font is installed, so the menu has no text: install one, "
                                  "such as Debian's fonts-roboto-unhinted");
    SDL_StopTextInput();
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER);
    a->mouse.crosshair = SDL_CreateSystemCursor(SDL_SYSTEM_CURSOR_CROSSHAIR);
    if (!speaker_open(&a->speaker, a->settings.value[SETTING_LATENCY]))
        overlay_say(&a->overlay, ICON_SPEAKER, "No sound device: playing without sound");
    return true;
}

static void release(app *a)
{
    pages_free(a);
    menu_free(&a->menu);
    slots_close(&a->slots);
    session_close(a->session);
    input_close(&a->input);
    speaker_close(&a->speaker);
    if (a->mouse.crosshair)
        SDL_FreeCursor(a->mouse.crosshair);
    canvas_close(&a->canvas);
    screen_close(&a->screen);
    SDL_Quit();
    recent_free(&a->recent);
    settings_free(&a->settings);
    free(a->settings_path);
    free(a->movie_path);
    free(a);
}

static launch first_launch(const player_options *options)
{
    return (launch){
        .path = options->path,
        .options = options->game ? *options->game : (game_options){0},
        .device = options->device,
        .track = options->track,
        .state_path = options->state_path,
        .replay_path = options->input_path,
        .record_path = options->record_path,
    };
}

app *app_open(const player_options *options, app_error *error)
{
    app *a = allocate(sizeof *a);
    launch how = first_launch(options);

    a->options = *options;
    a->input.settings = &a->settings;
    a->menu = (menu){.app = a, .all_pages = PAGES};
    a->now = app_clock();
    load_settings(a);

    session *s = game_prepare(a, &how, error);
    bool choosing = !s && a->pages.archive.must_choose;
    if (choosing) {
        how = (launch){0};
        s = game_prepare(a, &how, error);
    }
    if (!s || !open_devices(a, error)) {
        session_close(s);
        release(a);
        return NULL;
    }
    game_install(a, s, &how);
    screen_fit_window(&a->screen);
    SDL_ShowWindow(a->screen.window);
    playback_sync(a);
    if (choosing)
        app_open_menu(a, &ARCHIVE_PAGE);
    else if (!a->jukebox.album)
        overlay_say(&a->overlay, ICON_KEYBOARD, "%s for the menu  \u00B7  %s for the keys",
                    key_label(a, ACTION_MENU).text, key_label(a, ACTION_HELP).text);
    return a;
}

bool app_close(app *a)
{
    bool saved = game_leave(a);

    release(a);
    return saved;
}

void app_open_menu(app *a, const page *at)
{
    input_release(&a->input);
    pages_reset(a);
    menu_open(&a->menu, at);
    a->must_draw = true;
}

/* ---- Drawing ------------------------------------------------------------------------------- */

static void draw_signs(app *a)
{
    const session *s = a->session;
    canvas *c = &a->canvas;
    box row = {16, 16, c->width - 32, 0};

    if (a->mouse.visible && !playback_uses_mouse(a))
        overlay_draw_sign(c, &row, ICON_SLIDERS, COLOUR_TEXT, "Menu");
    if (input_held(&a->input, ACTION_REWIND) && s->history)
        overlay_draw_sign(c, &row, ICON_REWIND, COLOUR_ACCENT,
                          rewind_frames(s->history) ? "Rewinding" : "No further back");
    else if (!a->playback.running)
        overlay_draw_sign(c, &row, ICON_PAUSE, COLOUR_ACCENT, "Paused");
    else if (input_held(&a->input, ACTION_FAST_FORWARD))
        overlay_draw_sign(c, &row, ICON_FORWARD, COLOUR_ACCENT, "Fast-forward");
    else if (playback_loading_disk(a))
        overlay_draw_sign(c, &row, ICON_DISK, COLOUR_ACCENT, "Loading");
    else if (a->playback.slow)
        overlay_draw_sign(c, &row, ICON_CLOCK, COLOUR_ACCENT, "Slow motion");
    if (s->movie_mode == MOVIE_RECORDING)
        overlay_draw_sign(c, &row, ICON_RECORD, COLOUR_ACCENT, "Input");
    else if (s->movie_mode == MOVIE_REPLAYING)
        overlay_draw_sign(c, &row, ICON_PLAY, COLOUR_ACCENT,
                          session_replaying(s) ? "Replay" : "After the replay");
    if (a->wav)
        overlay_draw_sign(c, &row, ICON_RECORD, COLOUR_ACCENT, "Sound");
}

static void draw(app *a)
{
    SDL_SetRenderDrawColor(a->screen.renderer, 0, 0, 0, SDL_ALPHA_OPAQUE);
    SDL_RenderClear(a->screen.renderer);
    canvas_begin(&a->canvas);
    if (a->jukebox.album)
        music_draw(&a->jukebox, &a->canvas, &a->settings, a->session->game.name);
    else
        screen_draw(&a->screen, a->playback.mix);
    if (a->menu.open)
        menu_draw(&a->menu, &a->canvas);
    else
        draw_signs(a);
    if (a->pages.rebinding)
        pages_draw_rebinding(a);
    overlay_draw(&a->overlay, &a->canvas, !a->menu.open);
    SDL_RenderPresent(a->screen.renderer);
    a->must_draw = false;
}

/* ---- A step -------------------------------------------------------------------------------- */

static void watch_saves(app *a)
{
    bool was_failing = a->session->save_failed;
    const char *trouble = session_poll_saves(a->session, (uint64_t)(a->now * 1000));

    if (trouble) {
        app_error text;
        app_fail(&text, "Warning: %s. The last save is safe, and Dotclock keeps trying.", trouble);
        overlay_alert(&a->overlay, ALERT_SAVE, text.text);
    } else if (was_failing && !a->session->save_failed) {
        overlay_alert(&a->overlay, ALERT_SAVE, NULL);
        overlay_say(&a->overlay, ICON_CHECK, "The game is being saved again");
    }
}

static void watch_processor(app *a)
{
    app_error text;

    if (!dc_jammed(a->session->console)) {
        overlay_alert(&a->overlay, ALERT_JAM, NULL);
    } else if (!*a->overlay.alerts[ALERT_JAM]) {
        app_fail(&text, "The game has crashed: its processor is jammed. %s resets it; %s rewinds.",
                 key_label(a, ACTION_RESET).text, key_label(a, ACTION_REWIND).text);
        overlay_alert(&a->overlay, ALERT_JAM, text.text);
    }
}

void app_step(app *a)
{
    double before = a->now;
    SDL_Event event;

    a->now = app_clock();
    overlay_pass_time(&a->overlay, SDL_min(a->now - before, LONGEST_STEP));
    while (SDL_PollEvent(&event))
        events_handle(a, &event);
    events_pass_time(a);
    choices_save(a);

    playback_step(a);
    watch_saves(a);
    watch_processor(a);
    if (a->must_draw || a->overlay.changed)
        draw(a);
    sleep_for(playback_wait(a));
}
