/* One game being played: its console, its saves, and the ways in which time may run. */
#ifndef PLAYER_SESSION_H
#define PLAYER_SESSION_H

#include "common/movie.h"
#include "common/saves.h"
#include "game_settings.h"
#include "rewind.h"

enum { PICTURE_PIXELS = DC_WIDTH * DC_HEIGHT, FRAME_SAMPLES = 4608 };
enum { REWIND_MEMORY = 64 << 20, REWIND_FRAMES = 10 * 60 * 61 };

/* As the PPU drew it: indices into a palette. */
typedef struct {
    uint16_t indices[PICTURE_PIXELS];
    uint64_t frame;
} picture;

typedef enum { MOVIE_OFF, MOVIE_RECORDING, MOVIE_REPLAYING } movie_mode;

typedef struct {
    game game;
    game_settings settings;
    dc_console *console;
    uint32_t palette[DC_PALETTE_SIZE]; /* the chip's own */

    save_keeper *saves; /* NULL while nothing is to be saved */
    bool save_failed;

    movie_mode movie_mode;
    movie movie;
    uint32_t frame; /* counts from the opening of the game, as a movie does */

    rewind_history *history; /* NULL while rewind is off */
    bool in_the_past;        /* rewound, and not yet played on from there */
    void *spare;             /* a snapshot, for running ahead and looking at states */

    picture picture;
    int16_t samples[FRAME_SAMPLES]; /* of the last frame */
    size_t sample_count;
} session;

/* Takes over `g` and powers on; there are no saves until session_keep_saves. NULL on failure. */
session *session_open(game *g, const game_options *options, app_error *error);
/* Does not write anything. */
void session_close(session *s);

/* See saves_open. False when a save exists that cannot be read. */
bool session_keep_saves(session *s, const char *folder, app_error *notice);
/* See saves_poll. These two never write what only a rewind has put in the save memory. */
const char *session_poll_saves(session *s, uint64_t now_ms);
bool session_flush_saves(session *s, app_error *error);

/* False when there is not the memory for it. */
bool session_allow_rewind(session *s, bool allowed);

/* Whether a movie is still giving the input. */
bool session_replaying(const session *s);

/* Plays a frame. Without `draw`, the picture is left as it was; with, it is the one that the same
 * input would give `run_ahead` frames later. */
void session_play(session *s, const frame_input *input, bool draw, int run_ahead);

/* Goes back a frame, with its sound reversed. False at the start of the history. */
bool session_rewind(session *s);

/* Draws the next frame without playing it. */
void session_preview(session *s, picture *out);

#endif
