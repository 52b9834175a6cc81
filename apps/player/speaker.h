/* The sound card, which may be absent, or come and go. */
#ifndef PLAYER_SPEAKER_H
#define PLAYER_SPEAKER_H

#include <SDL.h>

#include "sound_queue.h"

enum { SPEAKER_RATE = 48000 };

typedef struct {
    SDL_AudioDeviceID device; /* 0 without one */
    int latency_ms;
    float gain;
    bool sleeping; /* closed for want of anything to play */
    sound_queue queue;
} speaker;

/* Opens the default device, or reopens it. Without one, the other calls do nothing. */
bool speaker_open(speaker *s, int latency_ms);
void speaker_close(speaker *s);

bool speaker_present(const speaker *s);
/* Looks for a device from the very start. */
bool speaker_search(speaker *s);

/* Follows devices as they are plugged in and out. True when sound was lost or came back. */
bool speaker_event(speaker *s, const SDL_Event *event);

void speaker_set_volume(speaker *s, int percent);

/* With `spare`, there are more frames than time to play them: those that do not fit are left. */
void speaker_play(speaker *s, const int16_t *samples, size_t count, bool spare);

/* Says that the next samples do not continue the last. */
void speaker_break(speaker *s);

/* Closes the device soon after it has played everything, until the next samples. */
void speaker_rest(speaker *s);

/* The rate at which to make the next samples, were the console running at its own speed. */
double speaker_rate(speaker *s);

#endif
