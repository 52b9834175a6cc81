/* Runs the console in step with the display and the sound card. */
#include "app.h"

/* While nothing runs, events are looked for this often and nothing else is done. */
static const double IDLE_SECONDS = 0.02;
/* Fast-forward leaves the rest of a refresh for showing its picture. */
static const double HURRY_SECONDS = 0.008;

enum { DISK_SPEED = 64, OFF_SCREEN = -1 };

void playback_sync(app *a)
{
    pacer_start(&a->playback.pacer, screen_sync(&a->screen), app_clock());
}

void playback_jumped(app *a)
{
    speaker_break(&a->speaker);
    screen_add_picture(&a->screen, &a->session->picture);
    a->playback.mix = 1;
    a->must_draw = true;
}

bool playback_loading_disk(const app *a)
{
    return a->settings.value[SETTING_FAST_DISK] && dc_disk_busy(a->session->console);
}

bool playback_uses_mouse(const app *a)
{
    dc_device device = dc_connected(a->session->console);

    return device == DC_DEVICE_ZAPPER || device == DC_DEVICE_PADDLE ||
           device == DC_DEVICE_FAMICOM_PADDLE;
}

/* ---- A frame's input ----------------------------------------------------------------------- */

static void read_mouse(const app *a, frame_input *in)
{
    uint32_t buttons = a->mouse.buttons | a->mouse.clicked;
    SDL_Point aim = screen_to_picture(&a->screen, a->mouse.position);
    bool inside = aim.x >= 0 && aim.x < DC_WIDTH && aim.y >= 0 && aim.y < DC_HEIGHT;

    in->trigger = buttons & (SDL_BUTTON_LMASK | SDL_BUTTON_RMASK);
    if (dc_connected(a->session->console) != DC_DEVICE_ZAPPER) {
        in->x = (int16_t)SDL_clamp(aim.x, 0, DC_WIDTH - 1);
    } else if (inside && !(buttons & SDL_BUTTON_RMASK)) {
        in->x = (int16_t)aim.x;
        in->y = (int16_t)aim.y;
    } else {
        in->x = in->y = OFF_SCREEN;
    }
}

static frame_input take_input(app *a)
{
    playback *p = &a->playback;
    frame_input in = p->next;

    for (int player = 0; player < DC_PLAYERS; player++)
        in.buttons[player] = input_buttons(&a->input, player);
    for (int i = 0; i < MAT_BUTTONS; i++)
        in.mat |= (uint16_t)(input_active(&a->input, ACTION_MAT_1 + i) << i);
    if (input_active(&a->input, ACTION_MICROPHONE))
        in.switches |= DC_SWITCH_MICROPHONE;
    if (p->coin_frames > 0) {
        p->coin_frames--;
        in.switches |= p->coins;
    }
    if (playback_uses_mouse(a))
        read_mouse(a, &in);

    p->next = (frame_input){0};
    a->mouse.clicked = 0;
    input_end_frame(&a->input);
    return in;
}

/* ---- Frames -------------------------------------------------------------------------------- */

static bool rewinding(const app *a)
{
    return input_held(&a->input, ACTION_REWIND) && a->session->history;
}

static void play_frame(app *a, bool draw, bool hurried)
{
    session *s = a->session;
    const int *chosen = a->settings.value;
    frame_input in = take_input(a);
    bool was_replaying = session_replaying(s);

    if (s->in_the_past)
        speaker_break(&a->speaker);
    session_play(s, &in, draw && !a->jukebox.album, hurried ? 0 : chosen[SETTING_RUN_AHEAD]);
    if (a->jukebox.album && chosen[SETTING_AUTO_ADVANCE])
        jukebox_advance(&a->jukebox, s->samples, s->sample_count,
                        1000U * (uint32_t)chosen[SETTING_TRACK_LENGTH]);
    if (a->wav && !wav_append(a->wav, s->samples, s->sample_count))
        capture_toggle_sound(a);
    if (was_replaying && !session_replaying(s))
        overlay_say(&a->overlay, ICON_PLAY, "The replay is over. %s returns to your own game.",
                    key_label(a, ACTION_RECORD_INPUT).text);
}

static void run_frame(app *a, bool draw, bool hurried)
{
    session *s = a->session;

    if (rewinding(a)) {
        session_rewind(s);
        speaker_break(&a->speaker);
    } else {
        play_frame(a, draw, hurried);
    }
    speaker_play(&a->speaker, s->samples, s->sample_count, hurried);
    if (draw && !a->jukebox.album)
        screen_add_picture(&a->screen, &s->picture);
}

/* How many frames to run in the time of one. */
static int hurry(const app *a)
{
    if (playback_loading_disk(a) && !rewinding(a))
        return DISK_SPEED;
    return input_held(&a->input, ACTION_FAST_FORWARD) ? a->settings.value[SETTING_FAST_FORWARD] : 1;
}

static double slowing(const app *a)
{
    return a->playback.slow ? a->settings.value[SETTING_SLOW_MOTION] / 100.0 : 1;
}

static double frame_rate(const app *a)
{
    return dc_frame_rate(a->session->console) * slowing(a);
}

static void run_due_frames(app *a)
{
    double start = app_clock();
    pace due = pacer_tick(&a->playback.pacer, frame_rate(a), start);
    bool hurried = hurry(a) > 1;
    bool mixed = a->settings.value[SETTING_EVEN_MOTION] && !hurried && due.mix < 1;

    dc_set_sample_rate(a->session->console, speaker_rate(&a->speaker) / (due.speed * slowing(a)));
    for (int left = due.frames; left > 0; left--) {
        for (int i = 1; hurried && i < hurry(a) && app_clock() - start < HURRY_SECONDS; i++)
            run_frame(a, false, true);
        run_frame(a, left <= (mixed ? 2 : 1), hurried);
    }
    a->playback.mix = mixed ? due.mix : 1;
    a->must_draw |= due.frames > 0 || a->playback.pacer.synced;
}

void playback_advance_frame(app *a)
{
    a->playback.paused = true;
    run_frame(a, true, false);
    a->must_draw = true;
}

void playback_step(app *a)
{
    playback *p = &a->playback;
    bool held_up = a->menu.open || (p->unfocused && a->settings.value[SETTING_BACKGROUND_PAUSE]);
    bool running = !held_up && (!p->paused || rewinding(a));

    if (running != p->running) {
        p->running = running;
        p->mix = 1;
        a->must_draw = true;
        pacer_resume(&p->pacer, app_clock());
        if (running)
            SDL_DisableScreenSaver();
        else
            SDL_EnableScreenSaver();
    }
    if (running)
        run_due_frames(a);
    else
        speaker_rest(&a->speaker);
}

double playback_wait(const app *a)
{
    if (!a->playback.running)
        return IDLE_SECONDS;
    return pacer_wait(&a->playback.pacer, frame_rate(a), app_clock());
}
