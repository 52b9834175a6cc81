#include "jukebox.h"

#include <stdlib.h>

enum { FADE_MS = 8000, SILENCE_MS = 4000, SILENCE_LEVEL = 16 };

static int find_in_playlist(const dc_album *album, int track)
{
    for (int i = 0; i < album->playlist_length; i++)
        if (album->playlist[i] == track)
            return i;
    return -1;
}

void jukebox_open(jukebox *j, dc_console *console, int track)
{
    *j = (jukebox){.console = console, .album = dc_music_album(console)};
    if (!j->album)
        return;
    for (int voice = 0; voice < DC_VOICE_COUNT; voice++)
        if (dc_voices(console) >> voice & 1)
            j->voices[j->voice_count++] = voice;
    dc_enable_scopes(console, true);

    int first = track > 0 ? track - 1 : dc_playing_track(console);
    int listed = find_in_playlist(j->album, first);
    j->in_playlist = listed >= 0;
    j->count = j->in_playlist ? j->album->playlist_length : j->album->track_count;
    jukebox_play(j, j->in_playlist ? listed : first);
}

int jukebox_track(const jukebox *j, int position)
{
    return j->in_playlist ? j->album->playlist[position] : position;
}

void jukebox_play(jukebox *j, int position)
{
    j->position = (position % j->count + j->count) % j->count;
    j->heard_ms = 0;
    dc_play_track(j->console, jukebox_track(j, j->position));
}

static const dc_track *track_at(const jukebox *j, int position)
{
    return dc_music_track(j->console, jukebox_track(j, position));
}

uint32_t jukebox_length_ms(const jukebox *j, int position, uint32_t usual_ms)
{
    int64_t duration = dc_track_duration_ms(track_at(j, position));

    return duration < 0 ? usual_ms : (uint32_t)duration;
}

void jukebox_advance(jukebox *j, int16_t *samples, size_t count, uint32_t usual_ms)
{
    /* The console itself fades a track whose length it knows. */
    bool endless = track_at(j, j->position)->length_ms < 0;
    uint32_t elapsed = dc_track_elapsed_ms(j->console);
    uint32_t length = jukebox_length_ms(j, j->position, usual_ms);
    uint32_t left = elapsed < length ? length - elapsed : 0;

    for (size_t i = 0; i < count; i++) {
        if (abs(samples[i]) > SILENCE_LEVEL || j->muted)
            j->heard_ms = elapsed;
        if (endless && left < FADE_MS)
            samples[i] = (int16_t)(samples[i] * (int)left / FADE_MS);
    }
    /* A jingle of unknown length is over when it has fallen silent. */
    if (left == 0 || (endless && elapsed > j->heard_ms + SILENCE_MS))
        jukebox_play(j, j->position + 1);
}

static void set_muted(jukebox *j, int index, uint64_t muted)
{
    j->chosen_voice = index;
    j->muted = muted;
    dc_mute_voices(j->console, muted);
}

void jukebox_toggle_mute(jukebox *j, int index)
{
    set_muted(j, index, j->muted ^ 1ULL << j->voices[index]);
}

void jukebox_toggle_solo(jukebox *j, int index)
{
    uint64_t others = dc_voices(j->console) & ~(1ULL << j->voices[index]);

    set_muted(j, index, j->muted == others ? 0 : others);
}
