/* What is shown over the game: passing messages, lasting warnings and small signs. */
#ifndef PLAYER_OVERLAY_H
#define PLAYER_OVERLAY_H

#include "canvas.h"
#include "common/error.h"

enum { MAX_MESSAGES = 4, MESSAGE_SIZE = 1024 };

typedef struct {
    icon icon;
    char text[MESSAGE_SIZE];
    double seconds_left;
} message;

/* Each stays on the screen for as long as it is true. */
typedef enum { ALERT_SAVE, ALERT_JAM, ALERT_COUNT } alert;

typedef struct {
    message messages[MAX_MESSAGES]; /* oldest first */
    int message_count;
    char alerts[ALERT_COUNT][MESSAGE_SIZE];
    bool changed; /* since it was last drawn */
} overlay;

/* A message replaces one with the same icon, which is about the same thing. */
void overlay_say(overlay *o, icon sign, const char *format, ...) APP_PRINTF(3, 4);
/* Goes to standard error too. */
void overlay_warn(overlay *o, const char *text);
/* NULL ends the alert. A new one goes to standard error too. */
void overlay_alert(overlay *o, alert which, const char *text);

void overlay_pass_time(overlay *o, double seconds);
/* Alerts are drawn under the row of signs; or without one, in its place. */
void overlay_draw(overlay *o, canvas *c, bool signs);

/* Draws a sign at the right end of `row`, and takes its room from that. */
void overlay_draw_sign(canvas *c, box *row, icon sign, uint32_t colour, const char *text);

#endif
