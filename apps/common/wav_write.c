#include "common/wav.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HEADER_SIZE = 44 };

/* The format counts bytes in 32 bits. A header that is never completed, in a pipe or after a
 * crash, claims this much, and readers then take what is there. */
static const uint32_t largest_data = (UINT32_MAX - HEADER_SIZE) & ~1U;

struct wav_writer {
    FILE *file;
    char *path;
    uint32_t rate, data_size;
    int failure; /* the first errno */
};

static void put(uint8_t *to, uint32_t value, int size)
{
    for (int i = 0; i < size; i++)
        to[i] = (uint8_t)(value >> 8 * i);
}

static void write_bytes(wav_writer *wav, const uint8_t *bytes, size_t size)
{
    if (!wav->failure && fwrite(bytes, 1, size, wav->file) != size)
        wav->failure = errno;
}

static void write_header(wav_writer *wav, uint32_t data_size)
{
    uint8_t header[HEADER_SIZE + 1] = "RIFF....WAVEfmt \20\0\0\0\1\0\1\0........\2\0\20\0data....";
    put(header + 4, data_size + HEADER_SIZE - 8, 4);
    put(header + 24, wav->rate, 4);
    put(header + 28, wav->rate * 2, 4);
    put(header + 40, data_size, 4);
    write_bytes(wav, header, HEADER_SIZE);
}

wav_writer *wav_create(const char *path, uint32_t rate, app_error *error)
{
    FILE *file = fopen(path, "wb");
    if (!file) {
        app_fail_errno(error, path, "write");
        return NULL;
    }
    wav_writer *wav = allocate(sizeof *wav);
    *wav = (wav_writer){.file = file, .path = string_format("%s", path), .rate = rate};
    write_header(wav, largest_data);
    return wav;
}

bool wav_append(wav_writer *wav, const int16_t *samples, size_t count)
{
    if (!wav->failure && count > (largest_data - wav->data_size) / 2)
        wav->failure = EFBIG;
    while (count && !wav->failure) {
        uint8_t bytes[2048];
        size_t size = 0;
        for (; count && size < sizeof bytes; count--, size += 2)
            put(bytes + size, (uint16_t)*samples++, 2);
        write_bytes(wav, bytes, size);
        wav->data_size += (uint32_t)size;
    }
    return !wav->failure;
}

bool wav_close(wav_writer *wav, app_error *error)
{
    if (fflush(wav->file) != 0 && !wav->failure)
        wav->failure = errno;
    if (fseek(wav->file, 0, SEEK_SET) == 0)
        write_header(wav, wav->data_size);
    if (fclose(wav->file) != 0 && !wav->failure)
        wav->failure = errno;
    errno = wav->failure;
    bool written = !wav->failure || app_fail_errno(error, wav->path, "write");
    free(wav->path);
    free(wav);
    return written;
}
