/* A music file's tables: the `extension` of a cartridge whose mapper is DC_MAPPER_NSF.
 *
 * The cartridge's PRG is the program in 4 KiB banks. One that is not `banked` is laid out as
 * $6000-$FFFF. */
#ifndef DC_TUNE_H
#define DC_TUNE_H

#include "base/base.h"

enum { DC_TUNE_BANK = 4096, DC_TUNE_START = 0x6000, DC_TUNE_SLOTS = 10, DC_TUNE_MAX_TRACKS = 255 };

/* In the order of the 'mixe' chunk. */
typedef enum {
    DC_TUNE_PULSES,
    DC_TUNE_TRIANGLE, /* with the noise and the DMC */
    DC_TUNE_VRC6,
    DC_TUNE_VRC7,
    DC_TUNE_FDS,
    DC_TUNE_MMC5,
    DC_TUNE_N163,
    DC_TUNE_5B,
    DC_TUNE_DEVICES
} dc_tune_device;

/* NSF2's flags. */
enum { DC_TUNE_IRQ = 0x10, DC_TUNE_ENDLESS_INIT = 0x20, DC_TUNE_NO_PLAY = 0x40 };

/* What INIT finds in X. */
typedef enum { DC_TUNE_NTSC, DC_TUNE_PAL, DC_TUNE_DENDY, DC_TUNE_REGIONS } dc_tune_region;

typedef struct {
    dc_album album;
    dc_track tracks[DC_TUNE_MAX_TRACKS];

    uint16_t init, play;
    uint16_t play_microseconds[DC_TUNE_REGIONS];
    bool knows_dendy;
    bool banked;
    uint8_t banks[DC_TUNE_SLOTS]; /* at the start of a track */
    uint8_t features;
    uint8_t devices; /* bit n: dc_tune_device n */
    /* How much louder than usual each device is to be, in hundredths of a decibel. */
    int32_t boosts[DC_TUNE_DEVICES];
    const uint8_t *vrc7_patches; /* 128 bytes in place of the chip's, or NULL */
} dc_tune;

static inline bool dc_tune_has(const dc_tune *tune, dc_tune_device device)
{
    return tune->devices >> device & 1;
}

#endif
