#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/trace.h"
#include "common/files.h"
#include "common/picture.h"
#include "common/saves.h"
#include "common/store.h"
#include "common/wav.h"

static const command_syntax syntax = {
    "run", FOR_RUN,
    "Usage: dotclock run FILE --frames N [OPTIONS]\n"
    "\n"
    "Runs a game without a window, as fast as it can, with the same result every\n"
    "time. Without --frames it runs to the end of --input, or of a music file's\n"
    "track. No save is read or written unless --save-dir is given.\n"
    "\n"
    "  dotclock run game.nes --frames 600 --input moves.txt --screenshot end.png\n"
    "  dotclock run music.nsf --track 3 --wav three.wav\n"
    "\n"
    "Each line of an input file has a frame or a range, and what is held then:\n"
    "\n"
    "  60-65    start\n"
    "  120-300  right b\n"
    "  200-215  a 2:left\n"};

enum { DEFAULT_SAMPLE_RATE = 48000, DEFAULT_TRACK_MS = 150000, DEFAULT_FADE_MS = 8000 };

/* FNV-1a, a pixel, sample or byte at a time. */
static const uint64_t digest_start = 0xCBF29CE484222325U;

static uint64_t digest_add(uint64_t digest, uint32_t value)
{
    return (digest ^ value) * 0x100000001B3U;
}

typedef struct {
    const command_line *line;
    game game;
    movie input;
    dc_console *console;
    save_keeper *saves;
    wav_writer *wav;
    FILE *trace;
    uint32_t sample_rate;
    /* A music track that runs to its own end, in samples. */
    bool to_track_end;
    uint64_t track_length, fade_length, samples_done;
    uint64_t picture_digest, sound_digest;
    bool jammed, warned_of_save;
} session;

static volatile sig_atomic_t stop_signal;

static void request_stop(int signal_number)
{
    stop_signal = signal_number;
}

/* ---- Before ---- */

/* So that a mistyped folder is not found only after a long run. */
static bool check_folder(const char *output, app_error *error)
{
    char *folder = path_folder(output);
    bool usable =
        file_exists(output) || access(folder, W_OK) == 0 || app_fail_errno(error, output, "write");
    free(folder);
    return usable;
}

static int check_outputs(const command_line *line)
{
    const char *trace = line->trace && strcmp(line->trace, "-") != 0 ? line->trace : NULL;
    const char *outputs[] = {line->screenshot, line->wav, line->dump_ram, line->save_state, trace};
    for (size_t i = 0; i < sizeof outputs / sizeof *outputs; i++) {
        app_error error;
        if (overwrites_input(&syntax, line, outputs[i]))
            return EXIT_USAGE;
        if (outputs[i] && !check_folder(outputs[i], &error))
            return report("%s", error.text);
    }
    return EXIT_SUCCESS;
}

static void plan_track(session *s)
{
    const dc_track *track = dc_music_track(s->console, dc_playing_track(s->console));
    bool known = track->length_ms >= 0;
    uint64_t length_ms = known ? track->length_ms : DEFAULT_TRACK_MS;
    uint64_t fade_ms = track->fade_ms >= 0 ? track->fade_ms : known ? 0 : DEFAULT_FADE_MS;
    s->to_track_end = true;
    /* The core fades a track whose length is known. */
    s->fade_length = known ? 0 : fade_ms * s->sample_rate / 1000;
    s->track_length = (length_ms + fade_ms) * s->sample_rate / 1000;
}

static bool open_outputs(session *s, app_error *error)
{
    const command_line *line = s->line;
    if (line->wav && !(s->wav = wav_create(line->wav, s->sample_rate, error)))
        return false;
    if (!line->trace)
        return true;
    s->trace = strcmp(line->trace, "-") == 0 ? stdout : fopen(line->trace, "w");
    if (!s->trace)
        return app_fail_errno(error, line->trace, "write");
    dc_set_trace(s->console, trace_instruction, s->trace);
    return true;
}

static int prepare(session *s)
{
    const command_line *line = s->line;
    const game *g = &s->game;
    app_error error;
    if (!(s->console = start_console(g, line, &s->input, &error)))
        return report("%s", error.text);
    if (line->frames < 0 && !s->input.length && !dc_music_album(s->console))
        return usage_error(syntax.name, "say how long to run with --frames N");
    if (g->notes[0])
        report("%s: %s", g->path ? g->path : g->name, g->notes);
    if (g->companions.advice[0])
        report("%s%s", g->companions.advice, g->info->speech_pack ? " (or give --samples)" : "");

    if (line->save_dir) {
        s->saves = saves_open(g, s->console, line->save_dir, &error);
        if (error.text[0])
            report("%s", error.text);
        if (!s->saves)
            return EXIT_FAILED;
    }
    s->sample_rate = g->config.sample_rate ? g->config.sample_rate : DEFAULT_SAMPLE_RATE;
    if ((line->load_state && !game_load_state(s->console, line->load_state, &error)) ||
        !open_outputs(s, &error))
        return report("%s", error.text);
    if (line->frames < 0 && !s->input.length)
        plan_track(s);
    return EXIT_SUCCESS;
}

/* ---- Running ---- */

/* False when the sound cannot be written. */
static bool take_sound(session *s)
{
    size_t count;
    const int16_t *sound = dc_sound(s->console, &count);
    if (s->to_track_end && count > s->track_length - s->samples_done)
        count = (size_t)(s->track_length - s->samples_done);
    for (size_t i = 0; s->line->hash && i < count; i++)
        s->sound_digest = digest_add(s->sound_digest, (uint16_t)sound[i]);

    uint64_t left = s->track_length - s->samples_done;
    s->samples_done += count;
    if (!s->wav)
        return true;
    if (!s->to_track_end || left - count >= s->fade_length)
        return wav_append(s->wav, sound, count);
    bool written = true;
    for (size_t i = 0; i < count; i++, left--) {
        double gain = left < s->fade_length ? (double)left / (double)s->fade_length : 1;
        written = wav_append(s->wav, &(int16_t){(int16_t)(sound[i] * gain)}, 1);
    }
    return written;
}

static void take_picture(session *s)
{
    const uint32_t *picture = dc_picture(s->console);
    uint64_t digest = s->picture_digest;
    for (int i = 0; i < DC_WIDTH * DC_HEIGHT; i++)
        digest = digest_add(digest, picture[i]);
    s->picture_digest = digest;
}

static void watch_for_trouble(session *s, uint32_t frame)
{
    if (dc_jammed(s->console) && !s->jammed)
        report("the CPU jammed in frame %" PRIu32 ": it met an opcode that stops it until reset",
               frame);
    s->jammed = dc_jammed(s->console);

    const char *warning =
        s->saves ? saves_poll(s->saves, (uint64_t)(monotonic_seconds() * 1000)) : NULL;
    if (warning && !s->warned_of_save)
        report("%s; trying again", warning);
    s->warned_of_save = warning;
}

static void run_frames(session *s)
{
    uint32_t frames = s->line->frames >= 0 ? (uint32_t)s->line->frames : s->input.length;
    for (uint32_t frame = 0; !stop_signal; frame++) {
        if (s->to_track_end ? s->samples_done >= s->track_length : frame >= frames)
            break;
        frame_input input = movie_input(&s->input, frame);
        input_apply(&input, s->console);
        dc_run_frame(s->console);
        if (s->line->hash)
            take_picture(s);
        watch_for_trouble(s, frame);
        if (!take_sound(s) || (s->trace && ferror(s->trace)))
            break;
    }
}

/* ---- After ---- */

static int status_of(bool succeeded, const app_error *error)
{
    return succeeded ? EXIT_SUCCESS : report("%s", error->text);
}

static void print_digests(const session *s, buffer state)
{
    uint64_t state_digest = digest_start;
    for (size_t i = 0; i < state.size; i++)
        state_digest = digest_add(state_digest, state.data[i]);
    printf("state %016" PRIx64 "\npicture %016" PRIx64 "\nsound %016" PRIx64 "\n", state_digest,
           s->picture_digest, s->sound_digest);
}

/* One result that cannot be written does not cost the others. */
static int write_results(const session *s)
{
    const command_line *line = s->line;
    app_error error;
    int status = status_of(saves_flush(s->saves, &error), &error);
    if (line->screenshot)
        status |= status_of(
            picture_save(line->screenshot, dc_picture(s->console), DC_WIDTH, DC_HEIGHT, &error),
            &error);
    if (line->dump_ram) {
        dc_bytes ram;
        ram.data = dc_memory(s->console, DC_MEMORY_RAM, &ram.size);
        status |= status_of(store_file(line->dump_ram, ram, &error), &error);
    }
    buffer state = {allocate(dc_state_size(s->console)), dc_state_size(s->console)};
    dc_save_state(s->console, state.data, state.size);
    if (line->save_state)
        status |= status_of(store_file(line->save_state, buffer_bytes(state), &error), &error);
    if (line->hash && !stop_signal)
        print_digests(s, state);
    free(state.data);
    return status;
}

static int close_session(session *s)
{
    app_error error;
    int status = s->wav ? status_of(wav_close(s->wav, &error), &error) : EXIT_SUCCESS;
    if (s->trace && s->trace != stdout) {
        bool failed = ferror(s->trace);
        if (fclose(s->trace) != 0 || failed)
            status = status_of(app_fail_errno(&error, s->line->trace, "write"), &error);
    }
    saves_close(s->saves);
    if (s->console)
        dc_close(s->console);
    movie_free(&s->input);
    game_free(&s->game);
    return status;
}

int run_command(int argc, char **argv)
{
    command_line line;
    const char *path;
    int status;
    if (!parse_options(&syntax, argc, argv, &line, &status))
        return status;
    if (!take_one_file(&syntax, &line, &path))
        return EXIT_USAGE;
    if ((status = check_outputs(&line)))
        return status;

    session s = {.line = &line, .picture_digest = digest_start, .sound_digest = digest_start};
    app_error error;
    status = status_of(read_input(&s.input, &line, &error), &error);
    if (!status)
        status = read_game(&s.game, path, &line.game) ? prepare(&s) : EXIT_FAILED;
    if (!status) {
        signal(SIGINT, request_stop);
        signal(SIGTERM, request_stop);
        run_frames(&s);
        status = write_results(&s);
    }
    int closing = close_session(&s);
    if (stop_signal) {
        /* All is written; let the shell see that the run was cut short. */
        fflush(stdout);
        signal(stop_signal, SIG_DFL);
        raise(stop_signal);
    }
    return status ? status : closing;
}
