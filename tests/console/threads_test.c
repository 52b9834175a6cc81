/* Consoles share nothing. `.ci/run threads` runs this under ThreadSanitizer. */
#include "base/base.h"
#include "base/field.h"
#include "support/roms.h"

#include <pthread.h>
#include <stdlib.h>

enum { FRAMES = 12 };

typedef struct {
    dc_bytes image;
    uint32_t digest; /* stays 0 on failure: cmocka's assertions are for the main thread */
} job;

static void *play(void *argument)
{
    job *j = argument;
    dc_console *console = dc_open(j->image.data, j->image.size, NULL, NULL);
    if (!console)
        return NULL;
    size_t size = dc_state_size(console), count;
    uint8_t *state = malloc(size), *snapshot = malloc(dc_snapshot_size(console));
    uint32_t digest = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
        dc_run_frame(console);
        const int16_t *samples = dc_sound(console, &count);
        digest = dc_crc32(digest, samples, count * sizeof *samples);
        dc_snapshot(console, snapshot);
        dc_restore(console, snapshot);
    }
    digest = dc_crc32(digest, dc_picture(console), sizeof(uint32_t[DC_HEIGHT][DC_WIDTH]));
    if (dc_save_state(console, state, size) && dc_load_state(console, state, size, NULL))
        j->digest = dc_crc32(digest, state, size - sizeof(uint32_t));
    free(state);
    free(snapshot);
    dc_close(console);
    return NULL;
}

/* The threads go first, so that they would meet in anything that is set up on first use. */
static void assert_threads_agree(dc_bytes image)
{
    job jobs[3] = {{image, 0}, {image, 0}, {image, 0}};
    pthread_t threads[2];
    for (int i = 0; i < 2; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, play, &jobs[i]), 0);
    for (int i = 0; i < 2; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    play(&jobs[2]);
    assert_int_not_equal(jobs[2].digest, 0);
    assert_int_equal(jobs[0].digest, jobs[2].digest);
    assert_int_equal(jobs[1].digest, jobs[2].digest);
}

TEST(two_consoles_on_two_threads_play_as_one_does)
{
    static const char *const games[] = {"stress/mmc5.nes", "stress/vrc6.nes", "split/vrc7.nes",
                                        "disk/two_sides.fds", "sound/counting.nsf"};
    assert_threads_agree(dc_demo_image());
    for (size_t i = 0; i < DC_COUNT(games); i++)
        assert_threads_agree(rom_image(games[i]));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_consoles_on_two_threads_play_as_one_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
