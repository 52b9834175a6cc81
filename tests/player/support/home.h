/* An empty home folder for each test, in which the player keeps its settings and data. */
#ifndef TESTS_PLAYER_HOME_H
#define TESTS_PLAYER_HOME_H

#include "dotclock.h"

/* For cmocka's set-up and tear-down. */
int home_create(void **state);
int home_remove(void **state);

/* The result holds for the next few calls. */
const char *home_path(const char *name);
const char *home_write(const char *name, const void *data, size_t size);
const char *home_write_text(const char *name, const char *text);

/* The one file that matches a glob pattern, or NULL. */
const char *home_find(const char *pattern);
/* A byte of that file, or -1. */
int home_byte(const char *pattern, size_t offset);

/* Where tests/roms/player/echo.s keeps things. */
enum { ECHO_FRAMES = 0x300, ECHO_PADS = 0x302, ECHO_PORTS = 0x306, ECHO_SEEN = 0x308 };
enum { ECHO_PRESSES = 0x6100 };
#define ECHO_ROM TEST_ROMS "/player/echo.nes"

/* The presses in echo's save file, or -1 without one. */
int echo_saved_presses(void);

#endif
