/* A game as a format describes it and a board uses it. */
#ifndef DC_CARTRIDGE_H
#define DC_CARTRIDGE_H

#include "base/base.h"

/* Disks take the number that iNES reserves for them; music files one past NES 2.0's range. */
enum { DC_MAPPER_FDS = 20, DC_MAPPER_NSF = 4096 };

typedef struct {
    dc_info info;
    /* The header gave RAM sizes. Otherwise `info` has guesses, which a board may correct: 8 KiB
     * of PRG RAM (as prg_nvram_size with a battery), and 8 KiB of CHR RAM without CHR ROM. */
    bool exact_sizes;
    /* The header's two mirroring bits as they stand, for boards that give them other meanings. */
    bool header_vertical, header_four_screen;

    /* PRG is a multiple of 2 KiB and CHR of 1 KiB, padded when the file's are not. */
    dc_bytes prg, chr, misc;
    dc_bytes trainer;
    /* What only one format and its board understand: a disk's sides, a music file's tables. */
    const void *extension;

    /* The one allocation that everything above points into. */
    void *storage;
} dc_cartridge;

#endif
