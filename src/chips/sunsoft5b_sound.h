/* The YM2149F in the Sunsoft 5B: three square tones, with one noise and one envelope to share.
 *
 *   $00-$05  each tone's 12-bit period       $08-$0A  ...E VVVV  envelope or volume
 *   $06      the noise's 5-bit period        $0B-$0C  the envelope's period
 *   $07      ..CB Acba  noise off, tone off  $0D      continue, attack, alternate, hold
 *
 * Source: NESdev Wiki, "Sunsoft 5B audio". */
#ifndef DC_SUNSOFT5B_SOUND_H
#define DC_SUNSOFT5B_SOUND_H

#include "base/mixer.h"

#define DC_5B_VOICES ((uint64_t)7 << DC_VOICE_5B)

typedef struct {
    uint32_t count; /* ticks since it last stepped */
    uint32_t value; /* a tone's level, the noise's shift register or the envelope's position */
} dc_5b_generator;

typedef struct {
    dc_5b_generator generators[5]; /* three tones, noise, envelope */
    uint32_t prescaler;
    uint8_t registers[16];
    uint8_t selected; /* the board writes this itself, at $C000 */
    bool started;     /* most boards have no sound, so the chip rests until its first write */
} dc_5b_sound;

extern const dc_field dc_5b_sound_fields[];

/* $E000 */
void dc_5b_sound_write(dc_5b_sound *chip, uint8_t value);
void dc_5b_sound_run(dc_5b_sound *chip, dc_mixer *mixer, dc_time now, uint32_t cycles);

#endif
