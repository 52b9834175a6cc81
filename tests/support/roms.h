/* The ROMs that are assembled from tests/roms. Names are such as "shell/shell_test.nes". */
#ifndef TESTS_ROMS_H
#define TESTS_ROMS_H

#include "dotclock.h"
#include "support/unit.h"

/* A whole file, to release with free(). */
uint8_t *read_test_file(const char *path, size_t *size);

/* The image holds until the next call. */
dc_bytes rom_image(const char *name);
/* `config` may be NULL. */
dc_console *rom_open(const char *name, const dc_config *config);

/* Runs a ROM that reports through $6000, and fails with its text unless it passes in time. */
void assert_rom_passes(dc_console *console, int frame_limit);

#endif
