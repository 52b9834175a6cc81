/* A reader of our own, because the libretro core links nothing but libc. */
#include "common/wav.h"

#include <string.h>

enum { FORMAT_INTEGER = 1, FORMAT_FLOAT = 3, FORMAT_EXTENSIBLE = 0xFFFE };
enum { LOWEST_RATE = 1000, HIGHEST_RATE = 384000 };

static uint32_t little_endian(const uint8_t *bytes, unsigned size)
{
    uint32_t value = 0;
    while (size--)
        value = value << 8 | bytes[size];
    return value;
}

/* Programs that stream leave the last chunk's size too large. */
static dc_bytes find_chunk(dc_bytes file, const char *name)
{
    for (size_t at = 12; at + 8 <= file.size;) {
        size_t size = little_endian(file.data + at + 4, 4);
        if (size > file.size - at - 8)
            size = file.size - at - 8;
        if (memcmp(file.data + at, name, 4) == 0)
            return (dc_bytes){file.data + at + 8, size};
        at += 8 + size + size % 2;
    }
    return (dc_bytes){NULL, 0};
}

static int decode_sample(const uint8_t *bytes, unsigned format, unsigned width)
{
    if (format == FORMAT_FLOAT) {
        uint32_t bits = little_endian(bytes, 4);
        float level;
        memcpy(&level, &bits, sizeof level);
        return level >= 1 ? INT16_MAX : level > -1 ? (int)(level * 32768) : INT16_MIN;
    }
    if (width == 1)
        return (bytes[0] - 128) * 256;
    return (int16_t)little_endian(bytes + width - 2, 2);
}

bool wav_parse(dc_bytes content, dc_speech_track *track, app_error *error)
{
    if (content.size < 12 || memcmp(content.data, "RIFF", 4) != 0 ||
        memcmp(content.data + 8, "WAVE", 4) != 0)
        return app_fail(error, "not a WAV file");
    dc_bytes header = find_chunk(content, "fmt ");
    dc_bytes data = find_chunk(content, "data");
    if (header.size < 16 || !data.data)
        return app_fail(error, "the WAV file is truncated");

    unsigned format = little_endian(header.data, 2);
    if (format == FORMAT_EXTENSIBLE && header.size >= 26)
        format = little_endian(header.data + 24, 2);
    unsigned channels = little_endian(header.data + 2, 2);
    uint32_t rate = little_endian(header.data + 4, 4);
    unsigned width = (little_endian(header.data + 14, 2) + 7) / 8;
    if (!(format == FORMAT_INTEGER && width >= 1 && width <= 4) &&
        !(format == FORMAT_FLOAT && width == 4))
        return app_fail(error, "the WAV file is not PCM of 8 to 32 bits");
    if (!channels || rate < LOWEST_RATE || rate > HIGHEST_RATE)
        return app_fail(error, "the WAV file claims %u channels at %u Hz", channels, rate);

    size_t count = data.size / width / channels;
    int16_t *samples = allocate(count * sizeof *samples);
    for (size_t i = 0; i < count; i++) {
        int64_t sum = 0;
        for (unsigned channel = 0; channel < channels; channel++, data.data += width)
            sum += decode_sample(data.data, format, width);
        samples[i] = (int16_t)(sum / (int64_t)channels);
    }
    *track = (dc_speech_track){samples, count, rate};
    return true;
}
