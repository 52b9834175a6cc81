/* Opening a game, and leaving one with nothing lost. */
#include <stdlib.h>
#include <string.h>

#include "app.h"
#include "common/text.h"
#include "menu/pages.h"

static const double INSIST_SECONDS = 10;

launch launch_file(const app *a, const char *path)
{
    const game_options *given = a->options.game;
    launch how = {.path = path};

    /* The rest of the command line was about one game. */
    if (given) {
        how.options.database = given->database;
        how.options.no_database = given->no_database;
        how.options.fds_bios = given->fds_bios;
    }
    return how;
}

launch launch_again(const app *a, start_mode start)
{
    const game *g = &a->session->game;
    launch how = {g->path, a->launched.options, a->launched.device, .start = start};

    how.options.entry = g->entry;
    how.options.patch = g->patch;
    return how;
}

/* ---- Preparing ----------------------------------------------------------------------------- */

static void offer_entries(app *a, game *archive, const launch *how)
{
    page_state *pages = &a->pages;
    char *path = string_format("%s", how->path);

    game_free(&pages->archive);
    free(pages->archive_path);
    pages->archive = *archive;
    *archive = (game){0};
    pages->archive_launch = *how;
    pages->archive_launch.path = pages->archive_path = path;
}

/* The command line comes first, then the movie, then the game's own settings. */
static void configure(const app *a, const launch *how, game *g, const game_settings *own,
                      dc_region movie_region)
{
    dc_region region = how->replay_path ? movie_region : (dc_region)own->region;

    if (!how->options.config.region && region)
        g->config.region = region;
    if (!g->config.filter)
        g->config.filter = a->settings.value[SETTING_TONE];

    g->config.sample_rate = SPEAKER_RATE;
}

static session *power_on(app *a, const launch *how, dc_region movie_region, app_error *error)
{
    game g = {0};
    game_settings own;
    app_error trouble;
    session *s = NULL;

    if (game_read(&g, how->path, &how->options, error)) {
        if (!game_settings_load(&own, g.key, &trouble))
            overlay_say(&a->overlay, ICON_WARNING, "%s", trouble.text);
        configure(a, how, &g, &own, movie_region);
        s = session_open(&g, &how->options, error);
    } else if (g.must_choose) {
        offer_entries(a, &g, how);
    }
    if (s)
        s->settings = own;
    game_free(&g);
    return s;
}

static bool attach_movie(session *s, const launch *how, app_error *error)
{
    if (how->replay_path && how->record_path)
        return app_fail(error, "cannot replay and record input at once");
    if (how->replay_path) {
        s->movie_mode = MOVIE_REPLAYING;
        dc_connect(s->console, how->device);
        return movie_attach(&s->movie, s->console, error) ||
               app_fail(error, "%s: %s", how->replay_path, error->text);
    }
    if (!how->record_path)
        return true;
    s->movie_mode = MOVIE_RECORDING;
    dc_connect(s->console, how->device ? how->device : (dc_device)s->settings.device);
    s->movie.device = dc_connected(s->console);
    s->movie.region = dc_game_info(s->console)->region;
    /* A file that cannot be written is better found out before the game than after it. */
    return movie_save(&s->movie, how->record_path, error);
}

/* Tries the state now, and loads it for good after the game's save, which it then replaces. */
static bool check_start(session *s, const launch *how, app_error *error)
{
    const dc_album *album = dc_music_album(s->console);

    if (how->track != 0 && (!album || how->track < 0 || how->track > album->track_count))
        return app_fail(error, "%s: there is no track %d", how->path ? how->path : s->game.name,
                        how->track);
    if (!how->state_path)
        return true;
    dc_snapshot(s->console, s->spare);
    bool loads = game_load_state(s->console, how->state_path, error);
    dc_restore(s->console, s->spare);
    return loads;
}

session *game_prepare(app *a, const launch *how, app_error *error)
{
    movie replay = {0};

    if (how->replay_path && !movie_load(&replay, how->replay_path, error))
        return NULL;
    session *s = power_on(a, how, replay.region, error);
    if (!s) {
        movie_free(&replay);
        return NULL;
    }
    s->movie = replay;
    if (check_start(s, how, error) && attach_movie(s, how, error))
        return s;
    session_close(s);
    return NULL;
}

/* ---- Installing ---------------------------------------------------------------------------- */

static bool can_resume(const app *a)
{
    return a->session->movie_mode == MOVIE_OFF && !a->jukebox.album;
}

static void load_save(app *a)
{
    app_error notice = {""};

    /* A movie starts from a cartridge that has never been played, unless told where to look. */
    if (a->session->movie_mode != MOVIE_OFF && !a->options.save_dir)
        return;
    if (!session_keep_saves(a->session, a->options.save_dir, &notice)) {
        app_fail(&notice, "Warning: %s", notice.text);
        overlay_alert(&a->overlay, ALERT_SAVE, notice.text);
    } else if (*notice.text) {
        overlay_say(&a->overlay, ICON_DISK, "%s", notice.text);
    }
}

static void choose_start(app *a, const launch *how)
{
    bool resume = how->start == START_RESUMED ||
                  (how->start == START_AS_CHOSEN && how->path && a->settings.value[SETTING_RESUME]);
    app_error error;

    if (how->state_path) {
        if (!slots_load_file(&a->slots, how->state_path, &error))
            overlay_warn(&a->overlay, error.text);
    } else if (resume && can_resume(a) && slots_time(&a->slots, SLOT_RESUME)) {
        if (slots_resume(&a->slots, &error))
            overlay_say(&a->overlay, ICON_CLOCK,
                        "Resumed where you left off  \u00B7  %s starts afresh",
                        key_label(a, ACTION_POWER).text);
        else
            overlay_say(&a->overlay, ICON_CLOCK, "%s", error.text);
    }
}

static void announce(app *a)
{
    const game *g = &a->session->game;
    char *name = text_printable(g->name, false);
    char *title = string_format("%s - Dotclock", name);

    SDL_SetWindowTitle(a->screen.window, title);
    free(title);
    free(name);
    if (*g->notes)
        overlay_say(&a->overlay, ICON_CARTRIDGE, "%s", g->notes);
    if (*g->companions.advice)
        overlay_warn(&a->overlay, g->companions.advice);
    if (g->info->system == DC_SYSTEM_VS)
        overlay_say(&a->overlay, ICON_RECORD, "%s inserts a coin",
                    key_label(a, ACTION_COIN_1).text);
}

void game_install(app *a, session *s, const launch *how)
{
    /* `how` may point into these. */
    session *old = a->session;
    char *old_movie_path = a->movie_path;

    if (old)
        session_allow_rewind(old, false);
    a->session = s;
    a->launched = (launch){.options = how->options, .device = how->device};
    a->launched.options.entry = a->launched.options.patch = NULL;
    a->movie_path = how->record_path ? string_format("%s", how->record_path) : NULL;
    a->playback = (playback){.pacer = a->playback.pacer, .mix = 1};
    slots_close(&a->slots);
    slots_open(&a->slots, s);
    jukebox_open(&a->jukebox, s->console, how->track);
    overlay_alert(&a->overlay, ALERT_SAVE, NULL);

    load_save(a);
    choices_apply(a);
    choose_start(a, how);
    choices_apply_palette(a);
    announce(a);
    recent_load(&a->recent); /* another window may have added to it */
    recent_add(&a->recent, &s->game);
    if (s->game.path)
        recent_save(&a->recent);
    session_close(old);
    free(old_movie_path);
}

bool game_open(app *a, const launch *how)
{
    app_error error;

    if (!game_may_leave(a))
        return false;
    choices_save(a);
    a->pages.archive.must_choose = false;

    session *s = game_prepare(a, how, &error);
    if (!s && a->pages.archive.must_choose) {
        app_open_menu(a, &ARCHIVE_PAGE);
    } else if (!s) {
        overlay_warn(&a->overlay, error.text);
    } else {
        game_leave(a);
        game_install(a, s, how);
        menu_close(&a->menu);
    }
    return s != NULL;
}

/* ---- Leaving ------------------------------------------------------------------------------- */

bool game_may_leave(app *a)
{
    app_error error;

    if (a->now < a->insist_until)
        return true;
    if (!session_flush_saves(a->session, &error))
        overlay_warn(&a->overlay, error.text);
    else if (capture_save_movie(a))
        return true;
    overlay_say(&a->overlay, ICON_WARNING, "Do that again to leave without saving");
    a->insist_until = a->now + INSIST_SECONDS;
    return false;
}

bool game_leave(app *a)
{
    session *s = a->session;
    app_error error;
    bool saved = session_flush_saves(s, &error);

    if (!saved)
        overlay_warn(&a->overlay, error.text);
    saves_close(s->saves);
    s->saves = NULL;
    saved &= capture_save_movie(a);
    if (a->wav)
        capture_toggle_sound(a);
    /* A game that has not run has nothing new to resume, and a crashed one nothing worth it. */
    if (can_resume(a) && s->frame > 0 && !dc_jammed(s->console) &&
        !slots_save(&a->slots, SLOT_RESUME, &error))
        overlay_warn(&a->overlay, error.text);
    choices_save(a);
    a->insist_until = 0;
    return saved;
}
