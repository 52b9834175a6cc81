#include "music.h"

#include "input.h"

#include <stdlib.h>

enum { BACKGROUND = 0x101426, TRACE = 0x7FD8FF, PULSE_SPAN = 4000 };

static int last_position;

/* Run-ahead takes track changes back, so the console must say what is playing. Of a track that is
 * listed twice, the entry nearest to the last one chosen is meant. */
static int playlist_position(const dc_console *console)
{
    const dc_album *album = dc_music_album(console);
    int found = -1;
    for (int i = 0; i < album->playlist_length; i++)
        if (album->playlist[i] == dc_playing_track(console) &&
            (found < 0 || abs(i - last_position) < abs(found - last_position)))
            found = i;
    return found < 0 ? 0 : found;
}

static void announce(const dc_console *console)
{
    const dc_album *album = dc_music_album(console);
    const char *title = dc_music_track(console, dc_playing_track(console))->title;
    frontend_show("%d/%d %s", playlist_position(console) + 1, album->playlist_length,
                  *title ? title : album->title);
}

void music_start(dc_console *console)
{
    last_position = 0;
    dc_enable_scopes(console, true);
    announce(console);
}

static bool has_ended(const dc_console *console)
{
    const dc_track *track = dc_music_track(console, dc_playing_track(console));
    return track->length_ms > 0 && dc_track_elapsed_ms(console) >= dc_track_duration_ms(track);
}

void music_update(dc_console *console, unsigned pressed)
{
    if (!(pressed & (PAD(LEFT) | PAD(RIGHT) | PAD(A))) && !has_ended(console))
        return;
    const dc_album *album = dc_music_album(console);
    int count = album->playlist_length;
    int step = pressed & PAD(LEFT) ? count - 1 : pressed & PAD(A) ? 0 : 1;
    last_position = (playlist_position(console) + step) % count;
    dc_play_track(console, album->playlist[last_position]);
    announce(console);
}

/* Draws a wave about its mean, in rows 0 to height - 1 of `lane`. */
static void draw_scope(uint32_t *lane, int height, const int16_t *points)
{
    int sum = 0;
    for (int x = 0; x < DC_SCOPE_POINTS; x++)
        sum += points[x];
    int before = 0;
    for (int x = 0; x < DC_SCOPE_POINTS; x++) {
        int y = height / 2 - (points[x] - sum / DC_SCOPE_POINTS) * height / (2 * PULSE_SPAN);
        y = y < 0 ? 0 : y >= height ? height - 1 : y;
        for (int row = x ? before : y; row != y; row += row < y ? 1 : -1)
            lane[row * DC_WIDTH + x] = TRACE;
        lane[y * DC_WIDTH + x] = TRACE;
        before = y;
    }
}

const uint32_t *music_picture(const dc_console *console)
{
    _Static_assert((int)DC_SCOPE_POINTS == (int)DC_WIDTH, "a scope has a point for each column");
    static uint32_t picture[DC_WIDTH * DC_HEIGHT];
    for (size_t i = 0; i < COUNT(picture); i++)
        picture[i] = BACKGROUND;

    uint64_t voices = dc_voices(console);
    int height = DC_HEIGHT / __builtin_popcountll(voices);
    uint32_t *lane = picture;
    for (dc_voice voice = 0; voice < DC_VOICE_COUNT; voice++) {
        if (voices >> voice & 1) {
            draw_scope(lane, height, dc_scope(console, voice));
            lane += height * DC_WIDTH;
        }
    }
    return picture;
}
