/* The VRC7's FM synthesizer: six two-operator channels of Yamaha's YM2413 (OPLL).
 *
 *   $00-$07  the custom patch       $10-$15  frequency, low byte
 *   $0F      test bits              $20-$25  ..SK OOOF  sustain, key, octave, frequency's top bit
 *                                   $30-$35  IIII VVVV  patch, attenuation
 *
 * Writes take effect at once: the chip's need for a pause after each is not enforced.
 * Sources: NESdev Wiki, "VRC7 audio"; Wouter Vermaelen, "YM2413 Reverse Engineering Notes". */
#ifndef DC_OPLL_H
#define DC_OPLL_H

#include "base/mixer.h"
#include "chips/opll_envelope.h"
#include "chips/opll_tables.h"

#define DC_VRC7_VOICES ((uint64_t)0x3F << DC_VOICE_VRC7)

enum { DC_OPLL_CHANNELS = 6 };

typedef struct {
    uint32_t phase; /* a turn is 19 bits */
    dc_opll_envelope envelope;
} dc_opll_operator;

typedef struct {
    dc_opll_operator operators[2];  /* the modulator, then the carrier */
    int16_t feedback[2];            /* the modulator's last outputs */
    uint8_t frequency, note, voice; /* $1x, $2x and $3x */
} dc_opll_channel;

typedef struct {
    dc_opll_channel channels[DC_OPLL_CHANNELS];
    uint64_t wait;             /* until the next sample, in fine time */
    uint16_t counter;          /* of samples, for the envelopes */
    uint16_t tremolo, vibrato; /* samples into each one's period */
    uint8_t custom[DC_OPLL_PATCH_SIZE];
    uint8_t test;
    uint8_t selected; /* the board writes this itself, at $9010 */
} dc_opll;

extern const dc_field dc_opll_fields[];

/* $9030 */
void dc_opll_write(dc_opll *chip, uint8_t value);
void dc_opll_reset(dc_opll *chip);
/* `patches` is dc_vrc7_patches, or a set in its place. */
void dc_opll_run(dc_opll *chip, const uint8_t *patches, dc_mixer *mixer, dc_time now,
                 uint32_t cycles);

#endif
