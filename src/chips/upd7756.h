/* NEC's uPD7756C, which speaks from an ADPCM mask ROM. Recordings can stand in for the ROM.
 *
 * While /START is low and nothing plays, the track on its inputs begins. /RESET stops it, when
 * held low for 34 CPU cycles; /START is then ignored until 23 cycles after it rises.
 * Sources: NESdev Wiki, "INES Mapper 086" and "INES Mapper 018". docs/speech.md has the ROM's
 * format, which is the uPD7759's and is presumed to be this chip's too. */
#ifndef DC_UPD7756_H
#define DC_UPD7756_H

#include "base/mixer.h"

#define DC_SPEECH_VOICES ((uint64_t)1 << DC_VOICE_SPEECH)

/* A mask ROM is used if it has the right signature, and otherwise the recordings. */
typedef struct {
    dc_bytes rom;
    const dc_speech_track *recordings;
    size_t recording_count;
} dc_speech_source;

typedef struct {
    /* The inputs, which the board sets. A board that powers on with zeros holds both lines low. */
    bool reset_high, start_high;
    uint8_t selected;

    uint8_t reset_cycles;    /* for which /RESET has been low */
    uint8_t recovery_cycles; /* until /START counts again */
    bool busy;
    uint8_t track;
    uint32_t position; /* in a recording's samples, or the ROM's nibbles */
    uint64_t wait;     /* until the next sample, in fine time */
    int16_t output;

    /* The decoder. */
    bool spoken; /* a command other than zero has been seen */
    uint8_t step_size, divisor, repeats;
    uint16_t nibbles_left;
    uint32_t repeat_from;
} dc_upd7756;

extern const dc_field dc_upd7756_fields[];

bool dc_upd7756_accepts(dc_bytes rom);
void dc_upd7756_run(dc_upd7756 *chip, const dc_speech_source *source, dc_mixer *mixer, dc_time now,
                    uint32_t cycles);

#endif
