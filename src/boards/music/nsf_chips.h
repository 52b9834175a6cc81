/* The six expansion chips of a music file, in any combination. Each answers only at its lowest
 * addresses, where none overlaps another. Source: NESdev Wiki, "NSF". */
#ifndef DC_NSF_CHIPS_H
#define DC_NSF_CHIPS_H

#include "base/tune.h"
#include "chips/fds_sound.h"
#include "chips/mmc5_sound.h"
#include "chips/n163_sound.h"
#include "chips/opll.h"
#include "chips/sunsoft5b_sound.h"
#include "chips/vrc6_sound.h"

typedef struct {
    dc_vrc6_sound vrc6;
    dc_opll vrc7;
    dc_fds_sound fds;
    dc_mmc5_sound mmc5;
    uint8_t factors[2]; /* of the MMC5's multiplier */
    dc_n163_sound n163;
    uint8_t n163_ram[DC_N163_RAM_SIZE];
    dc_5b_sound sunsoft5b;
} dc_nsf_chips;

extern const dc_field dc_nsf_chips_fields[];

uint64_t dc_nsf_chip_voices(const dc_tune *tune);
/* Sets the mixer's gains, the APU's too. */
void dc_nsf_set_mix(const dc_tune *tune, dc_mixer *mixer);

/* As a track expects to find them. */
void dc_nsf_chips_start(dc_nsf_chips *chips);
/* Returns whether a register from $8000 up took the write. */
bool dc_nsf_chips_write(dc_nsf_chips *chips, const dc_tune *tune, uint16_t addr, uint8_t value);
uint8_t dc_nsf_chips_read(dc_nsf_chips *chips, const dc_tune *tune, uint16_t addr, uint8_t value);
void dc_nsf_chips_run(dc_nsf_chips *chips, const dc_tune *tune, dc_mixer *mixer, dc_time now,
                      uint32_t cycles);

#endif
