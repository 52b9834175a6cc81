/* A Disk System whose BIOS routines the tests call, as a game would. */
#ifndef TESTS_DISK_MACHINE_H
#define TESTS_DISK_MACHINE_H

#include "images.h"

/* The booted program only waits. Each of its five vectors leads to a handler that counts at
 * VECTOR_COUNTS, in the order NMI 1, 2, 3, reset, IRQ. The tests may use $7000-$DFF0. */
enum { VECTOR_COUNTS = 0x6400, BOOT_FILES = 2 };
enum { FLAG_C = 0x01, FLAG_Z = 0x02, FLAG_I = 0x04 };

#define WORD(value) (value) & 0xFF, (value) >> 8

typedef struct {
    uint16_t routine;
    uint8_t a, x, y;
    dc_bytes after; /* what follows the JSR: direct pointers, or code */
    /* All that it may change, as in "A X 00-06 301", or NULL for anything. The stack is free. */
    const char *changes;
} bios_call;

typedef struct {
    uint8_t a, x, y, p, s;
} call_result;

extern dc_console *machine;

/* Begins an image whose first side boots that program, and counts `more_files` after it. */
void image_begin_bootable(int more_files);
/* Powers on with the image, and closes the machine before. */
void machine_open(dc_bytes image);
/* The same with the image that was built, and runs until the program has started. */
void machine_boot(void);
void machine_run(int frames);
/* Runs until the byte at `address` is `value`. */
void machine_run_until(unsigned address, int value);

/* Puts code in RAM and goes there. */
void machine_start(dc_bytes code);
/* The two halves of CALL, which fails unless the routine returns, with the stack as it was. */
void call_begin(bios_call call);
call_result call_finish(void);
#define CALL(...) (call_begin((bios_call){.routine = __VA_ARGS__}), call_finish())

uint8_t *memory_of(dc_memory_kind kind);
/* The console's RAM or the adapter's. */
uint8_t *ram_at(unsigned address);
void ram_set(unsigned address, dc_bytes bytes);
#define assert_bytes(place, bytes) assert_memory_equal(place, (bytes).data, (bytes).size)

/* Whether the BIOS's screen has these words on one line. */
bool screen_says(const char *words);

#endif
