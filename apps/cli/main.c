#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"

static const struct {
    const char *name;
    int (*run)(int argc, char **argv);
} commands[] = {
    {"run", run_command},       {"test", test_command}, {"info", info_command},
    {"boards", boards_command}, {"disk", disk_command},
};

static int dispatch(int argc, char **argv)
{
    static char help[] = "--help";
    if (argc < 2)
        return play_command(argc, argv);
    if (strcmp(argv[1], "--version") == 0) {
        printf("dotclock %s\n", dc_version());
        return EXIT_SUCCESS;
    }
    /* "help run" is "run --help". */
    if (strcmp(argv[1], "help") == 0) {
        argv[1] = argv[argc - 1];
        argv[argc - 1] = help;
    }
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        if (strcmp(argv[1], commands[i].name) == 0)
            return commands[i].run(argc - 1, argv + 1);
    return play_command(argc, argv);
}

int main(int argc, char **argv)
{
    /* A limit on file sizes is a failed write to report, like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    int status = dispatch(argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout))
        return report("cannot write to standard output");
    return status;
}
