/* The Namco 163's wavetable channels, and the 128 bytes of RAM that hold their registers and waves.
 *
 *   $F800  IAAA AAAA  step the address after each access; address
 *   $4800  the RAM's data
 *
 * The chip updates one of its one to eight channels every 15 cycles, and outputs that one alone.
 * Here they are averaged, which leaves out the whine of the switching. The RAM is the board's to
 * keep, since it may have a battery. Source: NESdev Wiki, "Namco 163 audio". */
#ifndef DC_N163_SOUND_H
#define DC_N163_SOUND_H

#include "base/mixer.h"

#define DC_N163_VOICES ((uint64_t)0xFF << DC_VOICE_N163)

enum { DC_N163_RAM_SIZE = 128, DC_N163_CHANNELS = 8 };

typedef struct {
    uint32_t count; /* of the divider that times the updates */
    int8_t outputs[DC_N163_CHANNELS];
    uint8_t turn;    /* the channel to update next; 0 is the one at $78 */
    uint8_t address; /* the board writes these two itself */
    bool enabled;
} dc_n163_sound;

extern const dc_field dc_n163_sound_fields[];

/* One access to $4800: returns where in the RAM it goes. */
unsigned dc_n163_sound_access(dc_n163_sound *chip);

/* The board's resistor sets `loudness`: the level of one output step of a lone channel, whose
 * loudest square spans 225 steps. */
void dc_n163_sound_run(dc_n163_sound *chip, uint8_t ram[DC_N163_RAM_SIZE], int loudness,
                       dc_mixer *mixer, dc_time now, uint32_t cycles);

#endif
