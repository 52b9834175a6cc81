#include "cli/commands.h"

#include <stdarg.h>
#include <stdio.h>
#include <time.h>

static void print_message(const char *format, va_list arguments)
{
    fflush(stdout);
    fputs("dotclock: ", stderr);
    vfprintf(stderr, format, arguments);
}

int report(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_message(format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    return EXIT_FAILED;
}

int usage_error(const char *command, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_message(format, arguments);
    va_end(arguments);
    fprintf(stderr, "; see dotclock %s%s--help\n", command ? command : "", command ? " " : "");
    return EXIT_USAGE;
}

bool read_game(game *g, const char *path, const game_options *options)
{
    app_error error;
    if (game_read(g, path, options, &error))
        return true;
    report("%s%s", error.text, g->must_choose ? "; choose with --entry NAME or NUMBER:" : "");
    for (size_t i = 0; g->must_choose && i < g->entry_count; i++)
        fprintf(stderr, "%4zu  %s\n", i + 1, g->entries[i]);
    return false;
}

bool read_input(movie *input, command_line *line, app_error *error)
{
    *input = (movie){0};
    if (line->input && !movie_load(input, line->input, error))
        return false;
    if (!line->game.config.region)
        line->game.config.region = input->region;
    return true;
}

static bool choose_track(dc_console *console, const game *g, int track, app_error *error)
{
    const dc_album *album = dc_music_album(console);
    if (!album)
        return app_fail(error, "%s: --track is for music files", g->path ? g->path : g->name);
    return dc_play_track(console, track - 1) ||
           app_fail(error, "%s: there is no track %d; the tracks are 1 to %d", g->path, track,
                    album->track_count);
}

dc_console *start_console(const game *g, const command_line *line, movie *input, app_error *error)
{
    dc_console *console = game_start(g, &line->game, error);
    if (!console)
        return NULL;
    if (!movie_attach(input, console, error) ||
        (line->track && !choose_track(console, g, line->track, error))) {
        dc_close(console);
        return NULL;
    }
    if (line->device)
        dc_connect(console, line->device);
    if (line->start_pc >= 0)
        dc_jump(console, (uint16_t)line->start_pc);
    dc_set_disk_auto_change(console, line->auto_disk);
    return console;
}

double monotonic_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}
