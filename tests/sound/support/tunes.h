/* Music files, made in memory. */
#ifndef TESTS_TUNES_H
#define TESTS_TUNES_H

#include "support/bench.h"

enum { VRC6 = 0x01, VRC7 = 0x02, FDS = 0x04, MMC5 = 0x08, N163 = 0x10, SUNSOFT_5B = 0x20 };
enum { ALL_CHIPS = 0x3F };

typedef struct {
    uint8_t data[0x10000];
    size_t size;
} music_file;

/* Zeros mean version 1, one track, and a program of one RTS with everything at $8000. */
typedef struct {
    int version, tracks, first_track;
    unsigned load, init, play, ntsc_microseconds, pal_microseconds;
    uint8_t banks[8], standards, chips, features;
    const char *title;
    dc_bytes program;
} nsf_spec;

#define TEXT(literal) ((dc_bytes){(const uint8_t *)(literal), sizeof(literal) - 1})

/* Each file holds until the next is made. Chunks can be added to both kinds. */
#define NSF(...) make_nsf((nsf_spec){__VA_ARGS__})
music_file *make_nsf(nsf_spec spec);
/* Only the signature. */
music_file *make_nsfe(void);
void add_chunk(music_file *file, const char *name, dc_bytes content);

/* Powers the file's board on in a slot with no console, and closes the one before it. */
dc_board *tune_board(const music_file *file);

#endif
