/* One table of options, from which each command's parser and help are made. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "common/game.h"
#include "common/movie.h"

enum {
    FOR_PLAY = 0x01,
    FOR_RUN = 0x02,
    FOR_TEST = 0x04,
    FOR_INFO = 0x08,
    FOR_BOARDS = 0x10,
    FOR_DISK = 0x20
};

typedef struct {
    const char *name; /* NULL for the program itself */
    unsigned options; /* its FOR_ bit */
    const char *help; /* what comes before the list of options */
} command_syntax;

typedef struct {
    char **files; /* the arguments that are not options */
    int file_count;
    game_options game;

    const char *input, *record, *load_state, *save_state, *save_dir, *settings;
    const char *screenshot, *wav, *dump_ram, *trace, *junit, *output;
    int frames, start_pc; /* -1 when not given */
    int track, timeout, jobs;
    dc_device device;
    bool demo, hash, json, quiet, fullscreen, auto_disk;
} command_line;

/* False when the command is over, after --help or a usage error, with its exit status in `status`.
 * Reorders argv. */
bool parse_options(const command_syntax *syntax, int argc, char **argv, command_line *line,
                   int *status);

/* For commands that take one FILE, or --demo, which gives NULL. False after a usage error. */
bool take_one_file(const command_syntax *syntax, const command_line *line, const char **path);

/* Whether writing `output`, which may be NULL, would destroy a game or a file that comes with it.
 * That is reported as a usage error. */
bool overwrites_input(const command_syntax *syntax, const command_line *line, const char *output);

#endif
