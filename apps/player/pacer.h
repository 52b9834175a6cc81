/* Decides how many console frames to run for each picture that the window shows.
 *
 * With vertical sync, the pacer follows the display's clock. A display close to a whole multiple
 * of the console's rate is locked to: every frame is shown equally often, and the sound's rate
 * control absorbs the difference. On any other display the console keeps its own speed, and the
 * refresh in which a frame changes is a mix of both frames, so that scrolling stays even.
 * Without vertical sync, the caller sleeps until each frame is due.
 *
 * Times are in seconds, and are arguments: nothing here reads a clock. */
#ifndef PLAYER_PACER_H
#define PLAYER_PACER_H

#include <stdbool.h>

typedef struct {
    bool synced;           /* showing a picture waits for the display */
    double nominal_period; /* between refreshes, as the display reports it */
    double period;         /* as measured */
    double clock;          /* the time of the last refresh, without the scheduler's jitter */
    double phase;          /* how long the newest frame has been current, in frames */
    double survey_start;   /* of the ticks that show whether vertical sync works */
    int survey_ticks;
} pacer;

typedef struct {
    int frames;   /* to run now */
    double speed; /* of the console, over that asked for: differs from 1 on a locked display */
    double mix;   /* the newest frame's share of the picture; the one before has the rest */
} pace;

/* `refresh_rate` is in hertz, to the nearest few percent, or 0 without vertical sync. */
void pacer_start(pacer *p, double refresh_rate, double now);

/* Forgets the time that has passed, after a pause. */
void pacer_resume(pacer *p, double now);

/* Call once before each picture. */
pace pacer_tick(pacer *p, double frame_rate, double now);

/* How long to sleep before the next tick. */
double pacer_wait(const pacer *p, double frame_rate, double now);

#endif
