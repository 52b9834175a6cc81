/* The differential test's parts: generated programs, and the comparison of shortcuts with the
 * stepper. */
#ifndef TESTS_PROGRAM_H
#define TESTS_PROGRAM_H

#include "dotclock.h"

/* Sizes are in KiB. */
typedef struct {
    uint32_t seed;
    int mapper, submapper;
    unsigned prg, chr, prg_ram, chr_ram;
    dc_region region;
    const uint16_t *registers; /* the board's, ending with 0; NULL for likely addresses */
} program_spec;

/* An NES 2.0 image that touches PPU, APU, DMA and board registers at random cycles, between wait
 * loops and plain instructions. Every 4 KiB of PRG is the same, so any banking keeps it running.
 * Release the data with free. */
dc_bytes program_generate(program_spec spec);

/* Runs an image with shortcuts and without, with random buttons, resets, output switches, saves
 * and restores. Returns NULL, or what first differed after a frame. */
const char *program_compare(dc_bytes image, const dc_config *config, uint32_t seed, int frames);

/* Both together; fails the test with the seed and the difference. */
void assert_shortcuts_agree(program_spec spec, int frames);

#endif
