/* Builds one disk image at a time, block by block. */
#ifndef TESTS_DISK_IMAGES_H
#define TESTS_DISK_IMAGES_H

#include "base/disk_media.h"
#include "support/unit.h"

enum { FDS_SIDE = 65500, QD_SIDE = 65536, USUAL_TRACK = 81920, TO_RAM = 0, TO_VRAM = 1 };

/* Where the first blocks' codes are on a track. */
enum {
    INFO_AT = DC_DISK_LEAD_IN + 1,
    BLOCK_SPACING = 2 + DC_DISK_GAP + 1,
    COUNT_AT = INFO_AT + 56 + BLOCK_SPACING,
    HEADER_AT = COUNT_AT + 2 + BLOCK_SPACING,
    DATA_AT = HEADER_AT + 16 + BLOCK_SPACING
};

/* The ID of side `side` of the game that image_side makes, and the highest ID that it boots. */
#define DISK_ID(side) 0xD0, 'D', 'O', 'T', ' ', 3, (side) % 2, (side) / 2, 0, 0
enum { BOOT_ID = 0x0F };

#define BYTES(...) ((dc_bytes){(const uint8_t[]){__VA_ARGS__}, sizeof(uint8_t[]){__VA_ARGS__}})

void image_begin(bool with_crcs);
void image_raw(dc_bytes bytes);
void image_header(int sides);
/* Blocks 1 and 2. */
void image_side(int side, int file_count);
/* Blocks 3 and 4. The name is FILE and the ID in four digits. */
void image_file(int id, unsigned address, int type, dc_bytes data);
/* Fills with zeros until the last side has this size. */
void image_pad(size_t side_size);

dc_bytes image_bytes(void);
uint8_t *image_data(void);

/* `size` bytes that do not repeat soon, and differ for each seed. They hold until the next call. */
dc_bytes pattern(int seed, size_t size);

#endif
