/* Plays the demo cartridge by search. For each move, one thread tries each direction from a
 * snapshot, on a console of its own; the direction that scores most is kept.
 *
 *     cc search.c $(pkg-config --cflags --libs dotclock) -pthread -o search */
#include <dotclock.h>

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

enum { CHOICES = 3, MOVES = 100, MOVE_FRAMES = 12, LOOK_AHEAD_FRAMES = 48 };

typedef struct {
    dc_console *console;
    const void *from;
    uint8_t buttons;
    int score;
} trial;

static dc_console *open_demo(void)
{
    dc_bytes image = dc_demo_image();
    dc_console *console = dc_open(image.data, image.size, NULL, NULL);
    if (!console)
        exit(1);
    dc_set_output(console, false, false); /* the search reads only memory */
    return console;
}

static void hold(dc_console *console, uint8_t buttons, int frames)
{
    dc_set_buttons(console, 0, buttons);
    while (frames--)
        dc_run_frame(console);
}

/* The demo keeps its best score as five decimal digits at $6003. */
static int best_score(const dc_console *console)
{
    int score = 0;
    for (uint16_t address = 0x6003; address < 0x6008; address++)
        score = 10 * score + dc_peek(console, address);
    return score;
}

static void *run_trial(void *argument)
{
    trial *t = argument;
    dc_restore(t->console, t->from);
    hold(t->console, t->buttons, MOVE_FRAMES);
    hold(t->console, 0, LOOK_AHEAD_FRAMES);
    t->score = best_score(t->console);
    return NULL;
}

static uint8_t best_move(trial trials[CHOICES])
{
    pthread_t threads[CHOICES];
    for (int i = 0; i < CHOICES; i++)
        if (pthread_create(&threads[i], NULL, run_trial, &trials[i]) != 0)
            exit(1);
    int best = 0;
    for (int i = 0; i < CHOICES; i++) {
        pthread_join(threads[i], NULL);
        if (trials[i].score > trials[best].score)
            best = i;
    }
    return trials[best].buttons;
}

int main(void)
{
    dc_console *game = open_demo();
    void *snapshot = malloc(dc_snapshot_size(game));
    if (!snapshot)
        return 1;
    trial trials[CHOICES] = {
        {open_demo(), snapshot, 0, 0},
        {open_demo(), snapshot, DC_BUTTON_UP, 0},
        {open_demo(), snapshot, DC_BUTTON_DOWN, 0},
    };

    hold(game, 0, 30);
    hold(game, DC_BUTTON_START, 2);
    dc_snapshot(game, snapshot);
    hold(game, 0, MOVES * MOVE_FRAMES);
    printf("hands off: %d\n", best_score(game));

    dc_restore(game, snapshot);
    for (int move = 0; move < MOVES; move++) {
        dc_snapshot(game, snapshot);
        hold(game, best_move(trials), MOVE_FRAMES);
    }
    printf("by search: %d\n", best_score(game));

    for (int i = 0; i < CHOICES; i++)
        dc_close(trials[i].console);
    dc_close(game);
    free(snapshot);
    return 0;
}
