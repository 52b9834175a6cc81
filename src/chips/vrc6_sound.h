/* The VRC6's two pulses and its sawtooth.
 *
 *   $9000, $A000  MDDD VVVV  always high, duty, volume
 *   $B000         ..AA AAAA  what the sawtooth adds at each step
 *   $x001, $x002  the period: low byte, then E... HHHH with the channel's enable
 *   $9003         .... .ABH  periods divided by 256, by 16; halt
 *
 * Source: NESdev Wiki, "VRC6 audio". */
#ifndef DC_VRC6_SOUND_H
#define DC_VRC6_SOUND_H

#include "chips/square.h"

#define DC_VRC6_VOICES ((uint64_t)7 << DC_VOICE_VRC6)

typedef struct {
    dc_square sequencer;
    uint16_t period;
    uint8_t control;
    bool enabled;
} dc_vrc6_channel;

typedef struct {
    dc_vrc6_channel channels[3];
    uint8_t accumulator;
    uint8_t speed;
} dc_vrc6_sound;

extern const dc_field dc_vrc6_sound_fields[];

/* Takes only the ten addresses above, without their mirrors, and returns whether it did. */
bool dc_vrc6_sound_write(dc_vrc6_sound *chip, uint16_t addr, uint8_t value);
void dc_vrc6_sound_run(dc_vrc6_sound *chip, dc_mixer *mixer, dc_time now, uint32_t cycles);

#endif
