/* A game that does nothing until a test hands it work; and states to compare. */
#ifndef TESTS_PUPPET_H
#define TESTS_PUPPET_H

#include "dotclock.h"
#include "support/unit.h"

/* The puppet starts at PUPPET_START, adds one to the byte at PUPPET_STARTS, and then jumps to
 * itself at PUPPET_IDLE. The rest of its ROM is PUPPET_FILL. */
enum { PUPPET_START = 0xE000, PUPPET_IDLE = 0xE002, PUPPET_STARTS = 0xFF, PUPPET_FILL = 0x0F };

/* NROM with 8 KiB of CHR RAM, and 8 KiB of battery RAM. */
dc_bytes puppet_image(void);

/* CONFIG(.region = DC_REGION_PAL) */
#define CONFIG(...) (&(dc_config){.size = sizeof(dc_config), __VA_ARGS__})

/* Each fails the test if it cannot. `config` may be NULL. */
dc_console *open_image(dc_bytes image, const dc_config *config);
/* Runs it until the PPU is warm. */
dc_console *open_puppet(const dc_config *config);

void run_frames(dc_console *console, int frames);
/* Each of these runs one frame, at the start of which the puppet does the work, from $0400. */
void puppet_run(dc_console *console, const uint8_t *code, size_t size);
/* `writes` is such as "4015=01 4000=BF". */
void puppet_write(dc_console *console, const char *writes, ...)
    __attribute__((format(printf, 2, 3)));
uint8_t puppet_read(dc_console *console, uint16_t address);

/* Runs a frame, and returns the CPU as it was before the first instruction. */
dc_cpu_status next_instruction(dc_console *console);

/* To release with free(). */
uint8_t *state_of(const dc_console *console);
void assert_state_is(const dc_console *console, const uint8_t *expected);
void assert_same_state(const dc_console *a, const dc_console *b);

#endif
