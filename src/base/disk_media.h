/* Disks as the drive's head sees them: what the disk formats make and the RAM adapter plays.
 *
 * A track is one side: zeros for the gaps, and for each block a $80 mark, its bytes and its CRC,
 * low byte first. The tracks, end to end, are a disk game's save, so their layout is fixed for
 * good: see docs/disk-system.md. */
#ifndef DC_DISK_MEDIA_H
#define DC_DISK_MEDIA_H

#include "base/base.h"

enum {
    DC_DISK_MARK = 0x80,
    DC_DISK_LEAD_IN = 3537, /* 28,300 bits */
    DC_DISK_GAP = 122,      /* 976 bits */
    DC_DISK_MAX_SIDES = 64,
    DC_DISK_MAX_TRACK = 0x40000,
    DC_DISK_BIOS_SIZE = 0x2000,
    /* Where the disk info block has the ten bytes by which a game asks for a side. */
    DC_DISK_ID_OFFSET = 15,
    DC_DISK_ID_SIZE = 10
};

/* A disk's dc_cartridge.extension. */
typedef struct {
    size_t sides;
    size_t track_size;
    uint8_t tracks[];
} dc_disk_media;

/* CRC-16/KERMIT, from 0. It covers the mark, and a block followed by its CRC gives 0. */
static inline uint16_t dc_disk_crc(uint16_t crc, uint8_t byte)
{
    crc ^= byte;
    for (int bit = 0; bit < 8; bit++)
        crc = crc >> 1 ^ (crc & 1 ? 0x8408 : 0);
    return crc;
}

static inline uint16_t dc_disk_block_crc(const uint8_t *block, size_t size)
{
    uint16_t crc = dc_disk_crc(0, DC_DISK_MARK);
    for (size_t i = 0; i < size; i++)
        crc = dc_disk_crc(crc, block[i]);
    return crc;
}

#endif
