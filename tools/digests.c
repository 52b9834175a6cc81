/* Plays games on one vector path, and prints digests of their state, pictures and sound.
 *
 *     digests portable|ssse3|avx2|neon FRAMES FILE...
 *
 * The demo comes first. The exit status is 3 when the processor lacks the path. Unlike
 * `dotclock run --hash`, this needs no library, so it can be cross-built. */
#include "game_file.h"
#include "vector/kernels.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WRONG_USAGE = 2, NO_SUCH_PATH = 3 };

static dc_vector_path path_named(const char *name)
{
    static const char *const names[] = {"portable", "ssse3", "avx2", "neon"};
    for (size_t i = 0; i < DC_COUNT(names); i++)
        if (!strcmp(name, names[i]))
            return (dc_vector_path)(DC_VECTOR_PORTABLE + i);
    return DC_VECTOR_AUTO;
}

static void print_digests(const char *path, const dc_config *config, long frames)
{
    dc_console *console = open_game_file(path, config);
    uint32_t pictures = 0, sound = 0;
    for (long frame = 0; frame < frames; frame++) {
        play_frame(console);
        size_t count;
        const int16_t *samples = dc_sound(console, &count);
        sound = dc_crc32(sound, samples, count * sizeof *samples);
        pictures = dc_crc32(pictures, dc_picture(console), sizeof(uint32_t[DC_HEIGHT][DC_WIDTH]));
    }
    size_t size = dc_state_size(console);
    uint8_t *state = malloc(size);
    if (!state || !dc_save_state(console, state, size))
        exit(EXIT_FAILURE);
    /* With its own checksum at the end, every state has the same CRC. */
    printf("state %08x pictures %08x sound %08x %s\n", dc_crc32(0, state, size - sizeof(uint32_t)),
           pictures, sound, path ? path : "demo");
    free(state);
    dc_close(console);
}

int main(int argc, char **argv)
{
    dc_config config = DC_CONFIG_INIT;
    if (argc < 3 || !(config.vector_path = path_named(argv[1]))) {
        fputs("usage: digests portable|ssse3|avx2|neon FRAMES FILE...\n", stderr);
        return WRONG_USAGE;
    }
    if (config.vector_path != DC_VECTOR_PORTABLE &&
        dc_choose_kernels(config.vector_path) == &dc_portable_kernels)
        return NO_SUCH_PATH;
    long frames = strtol(argv[2], NULL, 10);
    print_digests(NULL, &config, frames);
    for (int i = 3; i < argc; i++)
        print_digests(argv[i], &config, frames);
    return EXIT_SUCCESS;
}
