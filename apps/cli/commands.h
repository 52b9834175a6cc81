/* The commands of the dotclock program, and what they share. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/options.h"

enum { EXIT_FAILED = 1, EXIT_USAGE = 2 };

/* Each takes its own name as argv[0] and returns the exit status. */
int play_command(int argc, char **argv);
int run_command(int argc, char **argv);
int test_command(int argc, char **argv);
int info_command(int argc, char **argv);
int boards_command(int argc, char **argv);
int disk_command(int argc, char **argv);

/* One line on standard error, after "dotclock: ". Returns EXIT_FAILED. */
int report(const char *format, ...) APP_PRINTF(1, 2);
/* The same, with a pointer to the help of `command` (NULL for the program's). Returns EXIT_USAGE.
 */
int usage_error(const char *command, const char *format, ...) APP_PRINTF(2, 3);

/* game_read, reporting a failure, with the list of an archive's games where there is a choice. */
bool read_game(game *g, const char *path, const game_options *options);

/* Reads the movie of --input, if any, and takes its region unless --region is given. */
bool read_input(movie *input, command_line *line, app_error *error);
/* Powers on with the device, movie, track and address that the command line asks for. */
dc_console *start_console(const game *g, const command_line *line, movie *input, app_error *error);

double monotonic_seconds(void);

#endif
