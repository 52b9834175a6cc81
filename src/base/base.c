#include "base/base.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

const char *dc_version(void)
{
    return DC_VERSION;
}

void dc_free(void *allocation)
{
    free(allocation);
}

bool dc_fail(dc_error *error, dc_status status, const char *format, ...)
{
    if (error) {
        va_list arguments;
        va_start(arguments, format);
        error->status = status;
        vsnprintf(error->message, sizeof error->message, format, arguments);
        va_end(arguments);
    }
    return false;
}

uint32_t dc_crc32(uint32_t crc, const void *data, size_t size)
{
    /* Eight bytes at a time. The tables are made afresh, which costs as much as 2 KiB of data
     * and keeps the core free of globals. A CRC is linear, so each entry is two earlier ones. */
    uint32_t table[8][256];
    uint32_t remainder = 1;
    for (int slice = 0; slice < 8; slice++) {
        table[slice][0] = 0;
        for (unsigned bit = 128; bit; bit >>= 1) {
            remainder = remainder >> 1 ^ (remainder & 1 ? 0xEDB88320U : 0);
            table[slice][bit] = remainder;
        }
        for (unsigned bit = 2; bit < 256; bit <<= 1)
            for (unsigned low = 1; low < bit; low++)
                table[slice][bit + low] = table[slice][bit] ^ table[slice][low];
    }

    const uint8_t *byte = data;
    crc = ~crc;
    for (; size >= 8; size -= 8, byte += 8)
        crc = table[7][byte[0] ^ (crc & 0xFF)] ^ table[6][byte[1] ^ (crc >> 8 & 0xFF)] ^
              table[5][byte[2] ^ (crc >> 16 & 0xFF)] ^ table[4][byte[3] ^ crc >> 24] ^
              table[3][byte[4]] ^ table[2][byte[5]] ^ table[1][byte[6]] ^ table[0][byte[7]];
    for (; size; size--)
        crc = crc >> 8 ^ table[0][(crc ^ *byte++) & 0xFF];
    return ~crc;
}
