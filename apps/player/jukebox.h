/* Plays through a music file: the order of its tracks, their ends, and which voices are heard. */
#ifndef PLAYER_JUKEBOX_H
#define PLAYER_JUKEBOX_H

#include "dotclock.h"

typedef struct {
    dc_console *console;
    const dc_album *album; /* NULL when the game is not a music file */
    bool in_playlist;      /* false after starting with a track that the playlist omits */
    int position, count;   /* in the playing order */
    uint32_t heard_ms;     /* when the track last made a sound */

    dc_voice voices[DC_VOICE_COUNT];
    int voice_count, chosen_voice;
    uint64_t muted;
} jukebox;

/* `track` counts from 1; 0 starts where the file says. */
void jukebox_open(jukebox *j, dc_console *console, int track);

int jukebox_track(const jukebox *j, int position);
/* Positions wrap around. */
void jukebox_play(jukebox *j, int position);

/* With its fade. `usual_ms` is for a track whose length the file does not give. */
uint32_t jukebox_length_ms(const jukebox *j, int position, uint32_t usual_ms);

/* Call after each frame to fade its samples at the end of a track, and go on to the next. */
void jukebox_advance(jukebox *j, int16_t *samples, size_t count, uint32_t usual_ms);

/* `index` is into `voices`. A second solo of the same voice brings the others back. */
void jukebox_toggle_mute(jukebox *j, int index);
void jukebox_toggle_solo(jukebox *j, int index);

#endif
