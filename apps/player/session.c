#include "session.h"

#include <stdlib.h>
#include <string.h>

/* Follows each snapshot in the history: what is needed to play its frame again. */
typedef struct {
    frame_input input;
    uint32_t frame;
} moment;

session *session_open(game *g, const game_options *options, app_error *error)
{
    dc_console *console = game_start(g, options, error);
    uint32_t identity[DC_PALETTE_SIZE];

    if (!console)
        return NULL;
    session *s = allocate(sizeof *s);
    s->game = *g;
    *g = (game){0};
    s->console = console;
    s->spare = allocate(dc_snapshot_size(console));
    memcpy(s->palette, dc_palette(console), sizeof s->palette);
    for (uint32_t i = 0; i < DC_PALETTE_SIZE; i++)
        identity[i] = i;
    dc_set_palette(console, identity);
    for (size_t i = 0; i < PICTURE_PIXELS; i++)
        s->picture.indices[i] = 0x0F;
    return s;
}

void session_close(session *s)
{
    if (!s)
        return;
    saves_close(s->saves);
    dc_close(s->console);
    rewind_destroy(s->history);
    movie_free(&s->movie);
    game_free(&s->game);
    free(s->spare);
    free(s);
}

/* ---- Saves --------------------------------------------------------------------------------- */

bool session_keep_saves(session *s, const char *folder, app_error *notice)
{
    s->saves = saves_open(&s->game, s->console, folder, notice);
    return s->saves || !*notice->text;
}

/* Going back starts with a flush. Only if that failed is the past's save better than none. */
static bool saves_on_hold(const session *s)
{
    return s->in_the_past && !s->save_failed;
}

const char *session_poll_saves(session *s, uint64_t now_ms)
{
    if (s->in_the_past)
        return NULL;
    const char *trouble = saves_poll(s->saves, now_ms);
    s->save_failed = trouble != NULL;
    return trouble;
}

bool session_flush_saves(session *s, app_error *error)
{
    if (!saves_on_hold(s))
        s->save_failed = !saves_flush(s->saves, error);
    return !s->save_failed;
}

/* ---- Frames -------------------------------------------------------------------------------- */

static void take_picture(const session *s, picture *out)
{
    const uint32_t *pixels = dc_picture(s->console);

    for (size_t i = 0; i < PICTURE_PIXELS; i++)
        out->indices[i] = pixels[i] % DC_PALETTE_SIZE;
    out->frame = dc_frame_count(s->console);
}

static void run_frame(session *s, const frame_input *input, bool draw)
{
    size_t count;

    input_apply(input, s->console);
    dc_set_output(s->console, draw, true);
    dc_run_frame(s->console);
    s->frame++;
    if (draw)
        take_picture(s, &s->picture);

    const int16_t *samples = dc_sound(s->console, &count);
    s->sample_count = count < FRAME_SAMPLES ? count : FRAME_SAMPLES;
    memcpy(s->samples, samples, s->sample_count * sizeof *samples);
}

static void look_ahead(session *s, int frames, picture *out)
{
    dc_snapshot(s->console, s->spare);
    for (int left = frames; left > 0; left--) {
        dc_set_output(s->console, left == 1, false);
        dc_run_frame(s->console);
    }
    take_picture(s, out);
    dc_restore(s->console, s->spare);
}

void session_preview(session *s, picture *out)
{
    look_ahead(s, 1, out);
}

bool session_replaying(const session *s)
{
    return s->movie_mode == MOVIE_REPLAYING && s->frame < s->movie.length;
}

static void remember(session *s, const frame_input *input)
{
    uint8_t *snapshot = s->history ? rewind_begin(s->history) : NULL;

    if (!snapshot)
        return;
    dc_snapshot(s->console, snapshot);
    memcpy(snapshot + dc_snapshot_size(s->console), &(moment){*input, s->frame}, sizeof(moment));
    rewind_commit(s->history);
}

void session_play(session *s, const frame_input *input, bool draw, int run_ahead)
{
    frame_input played = session_replaying(s) ? movie_input(&s->movie, s->frame) : *input;

    s->in_the_past = false;
    if (s->movie_mode == MOVIE_RECORDING)
        movie_record(&s->movie, s->frame, &played);
    remember(s, &played);
    run_frame(s, &played, draw && run_ahead == 0);
    if (draw && run_ahead > 0)
        look_ahead(s, run_ahead, &s->picture);
}

/* ---- Rewind -------------------------------------------------------------------------------- */

bool session_allow_rewind(session *s, bool allowed)
{
    if (allowed && !s->history)
        s->history = rewind_create(dc_snapshot_size(s->console) + sizeof(moment), REWIND_MEMORY,
                                   REWIND_FRAMES);
    if (!allowed) {
        rewind_destroy(s->history);
        s->history = NULL;
    }
    return !allowed || s->history;
}

static void reverse(int16_t *samples, size_t count)
{
    for (size_t i = 0; i < count / 2; i++) {
        int16_t first = samples[i];
        samples[i] = samples[count - 1 - i];
        samples[count - 1 - i] = first;
    }
}

bool session_rewind(session *s)
{
    moment then;

    s->sample_count = 0;
    if (!s->history || rewind_frames(s->history) == 0)
        return false;
    if (!s->in_the_past)
        session_flush_saves(s, NULL);
    s->in_the_past = true;

    const uint8_t *snapshot = rewind_step(s->history);
    if (!snapshot)
        return true;
    /* A snapshot has no picture: its frame is played again to get one, and then taken back. */
    memcpy(&then, snapshot + dc_snapshot_size(s->console), sizeof then);
    dc_restore(s->console, snapshot);
    run_frame(s, &then.input, true);
    reverse(s->samples, s->sample_count);
    dc_restore(s->console, snapshot);
    s->frame = then.frame;
    return true;
}
