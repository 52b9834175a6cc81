/* Measures what an embedder pays beside frames: snapshots, threads and memory.
 *
 *     costs [FILE]
 *
 * Without a file it plays the demo. Times are given as ratios, from turns that alternate. */
#include "game_file.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

enum { TURNS = 9, WARM_UP = 600, TURN_FRAMES = 4000, LONG_RUN = 1000000 };

static double seconds(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void play(dc_console *console, int frames)
{
    for (int frame = 0; frame < frames; frame++)
        play_frame(console);
}

static int compare_numbers(const void *a, const void *b)
{
    double difference = *(const double *)a - *(const double *)b;
    return (difference > 0) - (difference < 0);
}

static double median(double values[TURNS])
{
    qsort(values, TURNS, sizeof *values, compare_numbers);
    return values[TURNS / 2];
}

static void snapshot_and_restore(dc_console *console, void *room)
{
    dc_snapshot(console, room);
    dc_restore(console, room);
}

static void save_and_load(dc_console *console, void *room)
{
    dc_save_state(console, room, dc_state_size(console));
    dc_load_state(console, room, dc_state_size(console), NULL);
}

static double cost_in_frames(dc_console *console, void (*round_trip)(dc_console *, void *))
{
    double ratios[TURNS];
    void *room = malloc(dc_snapshot_size(console) + dc_state_size(console));
    if (!room)
        exit(EXIT_FAILURE);
    for (int turn = 0; turn < TURNS; turn++) {
        double start = seconds(CLOCK_THREAD_CPUTIME_ID);
        play(console, TURN_FRAMES);
        double middle = seconds(CLOCK_THREAD_CPUTIME_ID);
        for (int i = 0; i < TURN_FRAMES; i++)
            round_trip(console, room);
        ratios[turn] = (seconds(CLOCK_THREAD_CPUTIME_ID) - middle) / (middle - start);
    }
    free(room);
    return median(ratios);
}

static void *play_turn(void *console)
{
    dc_power_cycle(console);
    play(console, WARM_UP + TURN_FRAMES);
    return NULL;
}

static double gain_of_two_threads(dc_console *first, dc_console *second)
{
    double ratios[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
        pthread_t thread;
        double start = seconds(CLOCK_MONOTONIC);
        play_turn(first);
        double middle = seconds(CLOCK_MONOTONIC);
        if (pthread_create(&thread, NULL, play_turn, second))
            exit(EXIT_FAILURE);
        play_turn(first);
        pthread_join(thread, NULL);
        ratios[turn] = 2 * (middle - start) / (seconds(CLOCK_MONOTONIC) - middle);
    }
    return median(ratios);
}

/* Whatever grows, on the heap or the stack, touches new pages. */
static long pages_touched(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_minflt + usage.ru_majflt;
}

int main(int argc, char **argv)
{
    const char *path = argc > 1 ? argv[1] : NULL;
    dc_console *console = open_game_file(path, NULL), *second = open_game_file(path, NULL);
    setvbuf(stdout, NULL, _IOLBF, 0);
    play(console, WARM_UP);
    printf("snapshot and restore (%zu bytes): %.3f frames\n", dc_snapshot_size(console),
           cost_in_frames(console, snapshot_and_restore));
    printf("save and load a state (%zu bytes): %.3f frames\n", dc_state_size(console),
           cost_in_frames(console, save_and_load));
    printf("two consoles on two threads: %.2f times one\n", gain_of_two_threads(console, second));

    long before = pages_touched();
    play(console, LONG_RUN);
    printf("new pages of memory over %d frames: %ld\n", LONG_RUN, pages_touched() - before);
    dc_close(second);
    dc_close(console);
    return EXIT_SUCCESS;
}
