/* The public calls for music files. */
#include "boards/music/nsf.h"
#include "console/console.h"

const dc_album *dc_music_album(const dc_console *console)
{
    const dc_tune *tune = dc_nsf_tune(&console->board);
    return tune ? &tune->album : NULL;
}

const dc_track *dc_music_track(const dc_console *console, int track)
{
    const dc_tune *tune = dc_nsf_tune(&console->board);
    return tune && track >= 0 && track < tune->album.track_count ? &tune->tracks[track] : NULL;
}

int64_t dc_track_duration_ms(const dc_track *track)
{
    return track->length_ms < 0 ? -1 : (int64_t)track->length_ms + DC_MAX(track->fade_ms, 0);
}

/* From power-on, so that a track sounds the same whatever played before it. */
bool dc_play_track(dc_console *console, int track)
{
    if (!dc_music_track(console, track))
        return false;
    dc_power_cycle(console);
    dc_nsf_select_track(&console->board, track);
    return true;
}

int dc_playing_track(const dc_console *console)
{
    return dc_nsf_tune(&console->board) ? dc_nsf_track(&console->board) : 0;
}

uint32_t dc_track_elapsed_ms(const dc_console *console)
{
    uint64_t elapsed = dc_nsf_tune(&console->board) ? dc_nsf_elapsed_ms(&console->board) : 0;
    return (uint32_t)DC_MIN(elapsed, UINT32_MAX);
}
