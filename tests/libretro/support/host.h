/* A libretro front end for tests: it plays what `host` holds, and records what the core says. */
#ifndef TESTS_LIBRETRO_HOST_H
#define TESTS_LIBRETRO_HOST_H

#include "support/roms.h"

#include <libretro.h>

#define PAD(name) (1U << RETRO_DEVICE_ID_JOYPAD_##name)

enum { HOST_OPTIONS = 40, HOST_INPUTS = 8, HOST_SAMPLES = 1 << 16 };

typedef struct {
    /* The front end's side. */
    bool old; /* knows neither bitmasks nor the later interfaces */
    int wanted;
    size_t batch_limit;
    unsigned pads[4];
    char system_folder[64];

    /* The core's side. */
    const uint32_t *picture;
    unsigned width, height;
    int16_t sound[HOST_SAMPLES]; /* since host_run began */
    size_t sample_count;
    int polls, option_reads;
    char message[1024];
    struct retro_game_geometry geometry;
    struct retro_memory_map memory_map;
    struct retro_disk_control_ext_callback disk;
    const struct retro_input_descriptor *controls;
    const struct retro_core_option_v2_definition *definitions;
    const struct retro_variable *variables;
} host_state;

extern host_state host;

/* cmocka's set-up and tear-down. */
int host_start(void **state);
int host_start_old(void **state);
int host_stop(void **state);
#define HOST_TEST(name) cmocka_unit_test_setup_teardown(name, host_start, host_stop)

/* Both strings must last. */
void host_set_option(const char *key, const char *value);
/* Sets an input other than a pad's buttons. */
void host_set_input(unsigned port, unsigned device, unsigned id, int value);
/* Writes a file in the system folder, and returns its path. */
const char *host_put_file(const char *name, const void *data, size_t size);

bool host_open(const char *path, dc_bytes image);
/* Opens one of tests/roms, or NULL for no content. */
void host_load(const char *rom);
void host_run(int frames);
/* Player 1 presses for one frame, and lets go for one. */
void host_tap(unsigned buttons);
uint8_t *host_ram(void);
/* The largest sample of the last host_run. */
int host_peak(void);

#endif
