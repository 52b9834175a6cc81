/* The history of snapshots, with made-up ones. */
#include <string.h>

#include "player/rewind.h"
#include "support/unit.h"

enum { SIZE = 1501, MEMORY = 256 << 10, FRAMES = 2000 };

/* A frame's number, and `changes` bytes that are scattered and filled by it. */
static void make_snapshot(uint8_t *snapshot, uint32_t frame, size_t changes)
{
    uint32_t random = frame;

    memset(snapshot, 0, SIZE);
    for (size_t i = 0; i < changes; i++) {
        random = random * 1664525 + 1013904223;
        snapshot[(random >> 8) % SIZE] = (uint8_t)(random >> 24);
    }
    snapshot[SIZE - 1] = (uint8_t)frame;
    memcpy(snapshot, &frame, sizeof frame);
}

static void record(rewind_history *h, uint32_t first, uint32_t end, size_t changes)
{
    for (uint32_t frame = first; frame < end; frame++) {
        uint8_t *snapshot = rewind_begin(h);
        if (snapshot) {
            make_snapshot(snapshot, frame, changes);
            rewind_commit(h);
        }
    }
}

/* Steps back from before frame `end`, and returns how many of the steps had a snapshot. */
static uint32_t check_steps(rewind_history *h, uint32_t end, size_t steps, size_t changes)
{
    uint8_t expected[SIZE];
    uint32_t kept = 0;

    while (steps-- > 0) {
        const void *snapshot = rewind_step(h);
        make_snapshot(expected, --end, changes);
        if (snapshot)
            assert_memory_equal(snapshot, expected, SIZE);
        kept += snapshot != NULL;
    }
    return kept;
}

TEST(every_frame_comes_back_across_branches)
{
    rewind_history *h = rewind_create(SIZE, MEMORY, FRAMES);

    assert_null(rewind_step(h));
    record(h, 0, 100, 10);
    assert_int_equal(check_steps(h, 100, 30, 10), 30);
    record(h, 70, 120, 5);
    assert_int_equal(rewind_frames(h), 120);
    assert_int_equal(check_steps(h, 120, 50, 5), 50);
    assert_int_equal(check_steps(h, 70, 70, 10), 70);
    assert_null(rewind_step(h));
    record(h, 0, 3, 7);
    assert_int_equal(check_steps(h, 3, 3, 7), 3);
    assert_int_equal(rewind_frames(h), 0);
    rewind_destroy(h);
}

TEST(the_oldest_frames_make_way)
{
    rewind_history *h = rewind_create(SIZE, MEMORY, FRAMES);

    record(h, 0, 10 * FRAMES, 10);
    size_t reach = rewind_frames(h);
    assert_in_range(reach, FRAMES, 5 * FRAMES);
    assert_int_equal(check_steps(h, 10 * FRAMES, reach, 10), reach);
    rewind_destroy(h);
}

TEST(a_game_that_changes_everything_still_reaches_as_far)
{
    for (size_t changes = 100; changes < 3 * SIZE; changes *= 3) {
        rewind_history *h = rewind_create(SIZE, MEMORY, FRAMES);

        record(h, 0, 3 * FRAMES, changes);
        assert_true(rewind_frames(h) >= FRAMES);
        assert_in_range(check_steps(h, 3 * FRAMES, FRAMES, changes), FRAMES / 15, FRAMES - 1);
        rewind_destroy(h);
    }
}

TEST(too_little_memory_is_refused)
{
    assert_null(rewind_create(MEMORY / 4, MEMORY, FRAMES));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_frame_comes_back_across_branches),
        cmocka_unit_test(the_oldest_frames_make_way),
        cmocka_unit_test(a_game_that_changes_everything_still_reaches_as_far),
        cmocka_unit_test(too_little_memory_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
