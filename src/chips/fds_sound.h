/* The 2C33's wavetable channel, with its modulator, two envelopes and output filter.
 *
 *   $4040-$407F  ..SS SSSS  the wave, 64 steps
 *   $4080        MDVV VVVV  volume envelope: manual, rising, speed or gain
 *   $4082-$4083  HE.. FFFF  12-bit pitch; halt the wave, halt the envelopes
 *   $4084        MDVV VVVV  modulator envelope
 *   $4085        .CCC CCCC  modulator counter, signed
 *   $4086-$4087  HC.. FFFF  12-bit modulator pitch; halt, step on every tick
 *   $4088        .... .MMM  modulator table, 32 entries
 *   $4089        W... ..VV  wave writable and output held; master volume
 *   $408A        SSSS SSSS  speed of both envelopes (the BIOS sets $E8)
 *   $4090-$4097             read back the units' insides
 *
 * All zeros is the power-on state. $4023, which gates the registers, belongs to the caller.
 * Source: NESdev Wiki, "FDS audio". */
#ifndef DC_FDS_SOUND_H
#define DC_FDS_SOUND_H

#include "base/mixer.h"

enum { DC_FDS_SOUND_FIRST = 0x4040, DC_FDS_SOUND_LAST = 0x4097 };

typedef struct {
    uint8_t control;
    uint8_t gain;
    uint32_t elapsed; /* cycles since its last step */
} dc_fds_envelope;

typedef struct {
    uint8_t wave[64];
    uint8_t mod_table[32];
    dc_fds_envelope volume, depth;
    uint16_t wave_control, mod_control; /* $4082-$4083 and $4086-$4087 */
    uint8_t master, envelope_speed;
    uint8_t mod_counter;
    uint32_t wave_phase; /* 24 bits */
    uint32_t mod_phase;  /* 18 bits */
    uint8_t duty;        /* the volume in force, in 32nds */
    uint8_t sample;      /* what the DAC holds */
    uint8_t divider;     /* cycles into the 32 of one pulse of the volume's PWM */
    uint32_t filtered;
} dc_fds_sound;

extern const dc_field dc_fds_sound_fields[];

/* Both ignore addresses that are not the chip's. */
void dc_fds_sound_write(dc_fds_sound *chip, uint16_t addr, uint8_t value);
uint8_t dc_fds_sound_read(const dc_fds_sound *chip, uint16_t addr, uint8_t open_bus);

/* Lets `cycles` pass from `start`, sounding as DC_VOICE_FDS. */
void dc_fds_sound_run(dc_fds_sound *chip, dc_mixer *mixer, dc_time start, uint32_t cycles);

#endif
