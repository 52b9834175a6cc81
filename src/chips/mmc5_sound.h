/* The MMC5's two pulses and its PCM channel.
 *
 *   $5000-$5007  as the APU's pulses, without sweeps
 *   $5010        I... ...M  IRQ enable, read mode; a read gives and acknowledges the IRQ
 *   $5011        the PCM level; zero trips the IRQ instead
 *   $5015        .... ..21  as $4015
 *
 * Source: NESdev Wiki, "MMC5 audio". */
#ifndef DC_MMC5_SOUND_H
#define DC_MMC5_SOUND_H

#include "chips/apu_units.h"
#include "chips/square.h"

#define DC_MMC5_VOICES ((uint64_t)7 << DC_VOICE_MMC5)

typedef struct {
    dc_square square;
    dc_envelope envelope;
    uint16_t period;
    uint8_t duty, length;
    bool enabled;
} dc_mmc5_pulse;

typedef struct {
    dc_mmc5_pulse pulses[2];
    uint32_t frame_count;
    uint8_t pcm;
    bool read_mode; /* the board passes reads of $8000-$BFFF to dc_mmc5_sound_read */
    bool irq_enabled, irq_tripped;
} dc_mmc5_sound;

extern const dc_field dc_mmc5_sound_fields[];

/* Both take any address, and ignore those that are not theirs. `value` in a read is what is on
 * the bus; the result is what the CPU gets. */
void dc_mmc5_sound_write(dc_mmc5_sound *chip, uint16_t addr, uint8_t value);
uint8_t dc_mmc5_sound_read(dc_mmc5_sound *chip, uint16_t addr, uint8_t value);

void dc_mmc5_sound_run(dc_mmc5_sound *chip, dc_mixer *mixer, dc_time now, uint32_t cycles);

/* Changes only in a read or a write. */
static inline bool dc_mmc5_sound_irq(const dc_mmc5_sound *chip)
{
    return chip->irq_enabled && chip->irq_tripped;
}

#endif
