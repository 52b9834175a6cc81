#include "images.h"

#include <stdio.h>
#include <string.h>

static uint8_t image[5 * QD_SIDE];
static size_t used, side_start;
static int file_number;
static bool crcs;

void image_begin(bool with_crcs)
{
    memset(image, 0, sizeof image);
    used = side_start = 0;
    crcs = with_crcs;
}

void image_raw(dc_bytes bytes)
{
    assert_true(used + bytes.size <= sizeof image);
    memcpy(image + used, bytes.data, bytes.size);
    used += bytes.size;
}

static void end_block(size_t start)
{
    uint16_t crc = dc_disk_block_crc(image + start, used - start);
    if (crcs)
        image_raw(BYTES(crc & 0xFF, crc >> 8));
}

void image_header(int sides)
{
    image_raw(BYTES('F', 'D', 'S', 0x1A, sides, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0));
}

void image_side(int side, int file_count)
{
    side_start = used;
    file_number = 0;
    image_raw((dc_bytes){(const uint8_t *)"\1*NINTENDO-HVC*", 15});
    image_raw(BYTES(DISK_ID(side), BOOT_ID));
    used = side_start + 56;
    end_block(side_start);
    image_raw(BYTES(2, file_count));
    end_block(used - 2);
}

void image_file(int id, unsigned address, int type, dc_bytes data)
{
    char name[16];
    snprintf(name, sizeof name, "FILE%04d", id);
    image_raw(BYTES(3, file_number, id));
    image_raw((dc_bytes){(const uint8_t *)name, 8});
    image_raw(BYTES(address & 0xFF, address >> 8, data.size & 0xFF, data.size >> 8, type));
    end_block(used - 16);
    image_raw(BYTES(4));
    image_raw(data);
    end_block(used - data.size - 1);
    file_number++;
}

void image_pad(size_t side_size)
{
    assert_in_range(side_start + side_size, used, sizeof image);
    used = side_start + side_size;
}

dc_bytes image_bytes(void)
{
    return (dc_bytes){image, used};
}

uint8_t *image_data(void)
{
    return image;
}

dc_bytes pattern(int seed, size_t size)
{
    static uint8_t bytes[0x10000];
    assert_true(size <= sizeof bytes);
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)(1 + ((size_t)seed * 37 + i * 7) % 251);
    return (dc_bytes){bytes, size};
}
