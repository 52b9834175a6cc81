/* States and snapshots. */
#include "console/console.h"
#include "console/support/puppet.h"
#include "console/support/state_file.h"

#include <stdlib.h>
#include <string.h>

enum { PLAYED_FRAMES = 70, COMPARED_FRAMES = 20 };

/* The demo in mid-flight, a state of it, and a console some frames later to load that into. */
static dc_console *player, *target;
static uint8_t *saved, *target_before;
static size_t size;

static dc_console *fly(int frames)
{
    dc_console *console = open_image(dc_demo_image(), NULL);
    for (int frame = 0; frame < frames; frame++) {
        dc_set_buttons(console, 0, frame / 4 == 5 ? DC_BUTTON_START : DC_BUTTON_UP);
        dc_run_frame(console);
    }
    dc_set_buttons(console, 0, 0);
    return console;
}

static void copy_target(uint8_t *copy)
{
    memcpy(copy, target, sizeof *target);
    memcpy(copy + sizeof *target, target->board.storage.data, target->board.storage.size);
}

static int set_up(void **state)
{
    (void)state;
    player = fly(PLAYED_FRAMES);
    target = fly(PLAYED_FRAMES + 9);
    saved = state_of(player);
    size = dc_state_size(player);
    target_before = malloc(sizeof *target + target->board.storage.size);
    copy_target(target_before);
    return 0;
}

static int tear_down(void **state)
{
    (void)state;
    dc_close(player);
    dc_close(target);
    free(saved);
    free(target_before);
    return 0;
}

static void assert_target_untouched(void)
{
    const dc_block *storage = &target->board.storage;
    assert_true(!memcmp(target_before, (const uint8_t *)target, sizeof *target));
    assert_true(!memcmp(target_before + sizeof *target, storage->data, storage->size));
}

static void assert_refused(dc_console *console, const uint8_t *bytes, size_t count,
                           dc_status status, const char *cause)
{
    dc_error error;
    assert_false(dc_load_state(console, bytes, count, &error));
    if (error.status != status || !strstr(error.message, cause))
        fail_msg("status %d, \"%s\"; not %d, \"%s\"", error.status, error.message, status, cause);
}

static void assert_play_alike(dc_console *a, dc_console *b)
{
    for (int frame = 0; frame < COMPARED_FRAMES; frame++) {
        size_t counts[2];
        dc_run_frame(a);
        dc_run_frame(b);
        const int16_t *sounds[2] = {dc_sound(a, &counts[0]), dc_sound(b, &counts[1])};
        assert_int_equal(counts[0], counts[1]);
        assert_memory_equal(sounds[0], sounds[1], counts[0] * sizeof(int16_t));
        assert_true(!memcmp(dc_picture(a), dc_picture(b), sizeof(uint32_t[DC_HEIGHT][DC_WIDTH])));
    }
    assert_same_state(a, b);
}

TEST(a_state_resumes_in_a_fresh_console)
{
    dc_console *fresh = open_image(dc_demo_image(), CONFIG(.ram_seed = 9, .reference = true));
    assert_int_equal(dc_state_size(fresh), size);
    assert_true(dc_load_state(fresh, saved, size, NULL));
    assert_int_equal(dc_frame_count(fresh), PLAYED_FRAMES);
    assert_state_is(fresh, saved);
    assert_play_alike(player, fresh);
    dc_close(fresh);
}

TEST(a_state_taken_at_power_on_or_in_a_reset_resumes)
{
    dc_reset(player);
    dc_console *sources[] = {open_image(dc_demo_image(), NULL), player};
    for (size_t i = 0; i < DC_COUNT(sources); i++) {
        uint8_t *early = state_of(sources[i]);
        assert_true(dc_load_state(target, early, size, NULL));
        assert_play_alike(sources[i], target);
        free(early);
    }
    dc_close(sources[0]);
}

TEST(the_header_is_as_documented)
{
    assert_memory_equal(saved, "DCSTATE\x1A\x01\0\0\0", 12);
    assert_int_equal(read_number(saved + STATE_SIZE_AT, 4), size);
    assert_int_equal(read_number(saved + STATE_GAME_AT, 4), dc_game_info(player)->crc32);
    assert_memory_equal(saved + STATE_MAPPER_AT, "\x04\0\x01\0", 4);
    /* Whatever ends with its own CRC-32 has this one. */
    assert_int_equal(dc_crc32(0, saved, size), 0x2144DF1C);
    assert_int_equal(dc_crc32(0, "123456789", 9), 0xCBF43926);
}

TEST(a_buffer_may_be_larger_but_not_smaller)
{
    uint8_t *room = calloc(size + 100, 1);
    assert_false(dc_save_state(player, room, size - 1));
    assert_int_equal(room[0], 0);
    assert_true(dc_save_state(player, room, size + 100));
    assert_int_equal(room[size], 0);
    assert_true(dc_load_state(target, room, size + 100, NULL));
    assert_state_is(target, saved);
    free(room);
}

TEST(every_truncation_is_refused)
{
    /* At the end of the allocation, so that the sanitizer sees a read past it. */
    uint8_t *room = malloc(size);
    assert_refused(target, NULL, 0, DC_ERROR_FORMAT, "not a Dotclock state");
    for (size_t kept = 0; kept < size; kept++) {
        memcpy(room + size - kept, saved, kept);
        assert_refused(target, room + size - kept, kept,
                       kept < 8 ? DC_ERROR_FORMAT : DC_ERROR_DAMAGED,
                       kept < 8 ? "not a Dotclock state" : "cut short");
    }
    assert_target_untouched();
    free(room);
}

TEST(a_flipped_bit_is_refused)
{
    for (size_t bit = 0; bit < size * 8;
         bit += bit / 8 < STATE_HEADER || bit / 8 + 16 > size ? 1 : 101) {
        saved[bit / 8] ^= 1 << bit % 8;
        assert_refused(target, saved, size, bit < 64 ? DC_ERROR_FORMAT : DC_ERROR_DAMAGED, "state");
        saved[bit / 8] ^= 1 << bit % 8;
    }
    assert_target_untouched();
}

static void assert_value_refused(uint8_t *at, size_t width, uint64_t value, dc_status status,
                                 const char *cause)
{
    uint64_t old = read_number(at, width);
    write_number(at, width, value);
    state_seal(saved, size);
    assert_refused(target, saved, size, status, cause);
    assert_target_untouched();
    write_number(at, width, old);
}

TEST(an_unknown_version_or_region_is_refused)
{
    assert_value_refused(saved + STATE_VERSION_AT, 4, 2, DC_ERROR_UNSUPPORTED, "later Dotclock");
    assert_value_refused(saved + STATE_VERSION_AT, 4, 0, DC_ERROR_DAMAGED, "header");
    assert_value_refused(saved + STATE_REGION_AT, 2, 999, DC_ERROR_MISMATCH, "unknown console");
}

TEST(another_game_mapper_or_region_is_refused)
{
    const struct {
        dc_console *console;
        const char *cause;
    } others[] = {
        {open_puppet(NULL), "another game"},
        {open_image(dc_demo_image(), CONFIG(.override_mapper = true, .mapper = 118)),
         "mapper 118, not 4"},
        {open_image(dc_demo_image(), CONFIG(.region = DC_REGION_DENDY)),
         "a Dendy console, not an NTSC one"},
    };
    for (size_t i = 0; i < DC_COUNT(others); i++) {
        uint8_t *other = state_of(others[i].console);
        assert_refused(target, other, dc_state_size(others[i].console), DC_ERROR_MISMATCH,
                       others[i].cause);
        assert_target_untouched();
        free(other);
        dc_close(others[i].console);
    }
}

TEST(a_field_out_of_range_is_refused)
{
    static const struct {
        const char *path;
        uint64_t value;
        const char *cause;
    } cases[] = {
        {"console.cycle", UINT64_MAX, "cycle"},
        {"console.cpu.jammed", 2, "jammed"},
        {"console.ppu.dot", 341, "dot"},
        {"console.ppu.line", 262, "ppu"},
        {"console.ppu.clock", 0, "ppu"},
        {"console.apu.pulse#1.duty", 4, "duty"},
        {"console.apu.dmc.period", 0, "apu"},
        {"console.apu.noise.due", 0, "apu"},
        {"slot.irq", 2, "irq"},
    };
    for (size_t i = 0; i < DC_COUNT(cases); i++) {
        state_record record = state_find(saved, cases[i].path);
        assert_value_refused(record.content, record.width, cases[i].value, DC_ERROR_DAMAGED,
                             cases[i].cause);
    }
    /* The length of the very last record. */
    state_record last = state_find(saved, "memory.extra");
    assert_value_refused(last.content - 4, 4, last.size + 1, DC_ERROR_DAMAGED, "memory");
}

/* Most of this test's worth is under the sanitizers. */
TEST(any_value_is_refused_or_runs)
{
    uint8_t *edited = malloc(size);
    for (const state_record *record = state_records(saved); record->name; record++) {
        uint64_t top = record->width ? 1ULL << (8 * record->width - 1) : 0;
        const uint64_t values[] = {0, 1, top - 1, top, UINT64_MAX};
        for (size_t i = 0; record->width && i < DC_COUNT(values); i++) {
            memcpy(edited, saved, size);
            for (size_t at = 0; at < record->size; at += record->width)
                write_number(edited + (record->content - saved) + at, record->width, values[i]);
            state_seal(edited, size);
            dc_error error;
            if (dc_load_state(target, edited, size, &error)) {
                assert_state_is(target, edited);
                dc_run_frame(target);
            } else {
                assert_int_equal(error.status, DC_ERROR_DAMAGED);
            }
        }
    }
    free(edited);
}

/* Under a name that no field has, a record is both unknown and missing. */
TEST(a_missing_field_loads_as_at_power_on)
{
    static const char *const paths[] = {"console.apu.noise.shift", "console.ppu.oam", "console.ram",
                                        "board", "mixer"};
    dc_console *fresh = open_image(dc_demo_image(), NULL);
    uint8_t *power_on = state_of(fresh), *expected = state_of(player);
    state_record records[DC_COUNT(paths)];
    for (size_t i = 0; i < DC_COUNT(paths); i++) {
        records[i] = state_find(saved, paths[i]);
        size_t at = (size_t)(records[i].content - saved);
        assert_memory_not_equal(expected + at, power_on + at, records[i].size);
        memcpy(expected + at, power_on + at, records[i].size);
    }
    for (size_t i = 0; i < DC_COUNT(paths); i++)
        records[i].name[0] = '?';
    state_seal(saved, size);
    state_seal(expected, size);
    assert_true(dc_load_state(target, saved, size, NULL));
    assert_state_is(target, expected);
    free(power_on);
    free(expected);
    dc_close(fresh);
}

TEST(groups_come_in_any_order_among_unknown_ones)
{
    static const uint8_t unknown[] = {3, 'n', 'e', 'w', 0, 1, 0, 0, 0, 0xFF};
    size_t split = (size_t)(state_find(saved, "slot").name - 1 - saved);
    size_t second_half = size - STATE_CHECKSUM - split;
    uint8_t *edited = malloc(size + sizeof unknown), *next = edited + STATE_HEADER;
    memcpy(edited, saved, STATE_HEADER);
    memcpy(next, saved + split, second_half);
    memcpy(next + second_half, unknown, sizeof unknown);
    memcpy(next + second_half + sizeof unknown, saved + STATE_HEADER, split - STATE_HEADER);
    state_seal(edited, size + sizeof unknown);
    assert_true(dc_load_state(target, edited, size + sizeof unknown, NULL));
    assert_state_is(target, saved);
    free(edited);
}

TEST(a_snapshot_holds_the_same_as_a_state)
{
    void *snapshot = malloc(dc_snapshot_size(player));
    assert_int_equal(dc_snapshot_size(target), dc_snapshot_size(player));
    dc_snapshot(player, snapshot);
    dc_restore(target, snapshot);
    assert_state_is(target, saved);
    assert_play_alike(player, target);

    dc_power_cycle(player);
    dc_restore(player, snapshot);
    assert_true(dc_load_state(target, saved, size, NULL));
    assert_play_alike(player, target);
    free(snapshot);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_state_resumes_in_a_fresh_console, set_up, tear_down),
        cmocka_unit_test_setup_teardown(a_state_taken_at_power_on_or_in_a_reset_resumes, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(the_header_is_as_documented, set_up, tear_down),
        cmocka_unit_test_setup_teardown(a_buffer_may_be_larger_but_not_smaller, set_up, tear_down),
        cmocka_unit_test_setup_teardown(every_truncation_is_refused, set_up, tear_down),
        cmocka_unit_test_setup_teardown(a_flipped_bit_is_refused, set_up, tear_down),
        cmocka_unit_test_setup_teardown(an_unknown_version_or_region_is_refused, set_up, tear_down),
        cmocka_unit_test_setup_teardown(another_game_mapper_or_region_is_refused, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(a_field_out_of_range_is_refused, set_up, tear_down),
        cmocka_unit_test_setup_teardown(any_value_is_refused_or_runs, set_up, tear_down),
        cmocka_unit_test_setup_teardown(a_missing_field_loads_as_at_power_on, set_up, tear_down),
        cmocka_unit_test_setup_teardown(groups_come_in_any_order_among_unknown_ones, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(a_snapshot_holds_the_same_as_a_state, set_up, tear_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
