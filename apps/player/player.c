#include "player.h"

#include <signal.h>
#include <stdio.h>

#include "app.h"

static volatile sig_atomic_t interrupted;

static void interrupt(int number)
{
    interrupted = number;
}

int player_run(const player_options *options)
{
    struct sigaction handler = {.sa_handler = interrupt, .sa_flags = SA_RESTART};
    app_error error;

    sigaction(SIGINT, &handler, NULL);
    sigaction(SIGTERM, &handler, NULL);
    sigaction(SIGHUP, &handler, NULL);
    /* A closed terminal or a limit on file size must cost a message at most, not the game. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    app *a = app_open(options, &error);
    if (!a) {
        fprintf(stderr, "dotclock: %s\n", error.text);
        return 1;
    }
    while (!a->quit && !interrupted)
        app_step(a);
    return app_close(a) ? 0 : 1;
}
