/* What Jaleco's boards with a uPD7756C share. */
#ifndef DC_JALECO_SPEECH_H
#define DC_JALECO_SPEECH_H

#include "boards/board.h"
#include "chips/upd7756.h"

/* For `configure`. `pack` is the usual name of the recordings, which an image with a mask
 * ROM of its own does not need. */
static inline void dc_needs_speech(dc_board_needs *needs, const char *pack)
{
    needs->voices = DC_SPEECH_VOICES;
    needs->info->speech_pack = dc_upd7756_accepts(needs->cartridge->misc) ? NULL : pack;
}

/* A mask ROM from the user comes before the image's own. */
static inline void dc_run_speech(dc_board *b, dc_upd7756 *chip, uint32_t cycles)
{
    const dc_config *config = b->config;
    dc_speech_source source = {
        .rom = dc_upd7756_accepts(config->speech_rom) ? config->speech_rom : b->cartridge->misc,
        .recordings = config->speech_tracks,
        .recording_count = config->speech_track_count,
    };
    dc_upd7756_run(chip, &source, b->mixer, b->now, cycles);
}

#endif
