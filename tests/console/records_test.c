/* Field lists to and from bytes, and whether the console's own lists are whole. */
#include "base/records.h"
#include "console/state.h"
#include "support/unit.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    uint8_t level;
} voice;

typedef struct {
    uint16_t word;
    int32_t offset;
    bool flag;
    uint8_t bytes[3];
    voice voices[2];
} chip;

static const dc_field voice_fields[] = {DC_FIELD_MAX("l", voice, level, 15), DC_END};
static const dc_field chip_fields[] = {
    DC_FIELD("w", chip, word),
    DC_FIELD("o", chip, offset),
    DC_FIELD("f", chip, flag),
    DC_ARRAY("b", chip, bytes),
    DC_GROUPS("v", chip, voices, voice_fields),
    DC_END,
};

static const chip before = {0x1111, 0x22, false, {3, 4, 5}, {{6}, {7}}};
static chip loaded;

/* A record with a name of one letter. A width of 0 makes it a group. */
#define RECORD(name, width, ...)                                                                   \
    1, name, width, sizeof((uint8_t[]){__VA_ARGS__}), 0, 0, 0, __VA_ARGS__
#define VOICE(level) RECORD('v', 0, RECORD('l', 1, level))
#define BYTES(...) ((dc_bytes){(const uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__})})
#define LOAD(...) load(BYTES(RECORD('c', 0, __VA_ARGS__)))

/* Returns the field at fault, or "". Checking alone must give the same answer. */
static const char *load(dc_bytes records)
{
    loaded = before;
    const char *fault = dc_read_group(records, "c", chip_fields, &loaded);
    assert_ptr_equal(dc_read_group(records, "c", chip_fields, NULL), fault);
    return fault ? fault : "";
}

TEST(fields_are_written_little_endian_under_their_names)
{
    const chip saved = {0x1234, -2, true, {7, 8, 9}, {{1}, {15}}};
    dc_bytes expected =
        BYTES(RECORD('c', 0, RECORD('w', 2, 0x34, 0x12), RECORD('o', 4, 0xFE, 0xFF, 0xFF, 0xFF),
                     RECORD('f', 1, 1), RECORD('b', 1, 7, 8, 9), VOICE(1), VOICE(15)));
    uint8_t bytes[128];
    dc_writer counter = {0}, writer = {bytes, 0};
    dc_write_group(&counter, "c", chip_fields, &saved);
    dc_write_group(&writer, "c", chip_fields, &saved);
    assert_int_equal(counter.size, expected.size);
    assert_int_equal(writer.size, expected.size);
    assert_memory_equal(bytes, expected.data, expected.size);

    assert_string_equal(load(expected), "");
    assert_true(loaded.word == 0x1234 && loaded.offset == -2 && loaded.flag);
    assert_true(loaded.bytes[2] == 9 && loaded.voices[0].level == 1 &&
                loaded.voices[1].level == 15);
}

TEST(unknown_records_are_skipped_and_missing_fields_left_alone)
{
    assert_string_equal(
        LOAD(RECORD('x', 200, 1, 2), VOICE(1), RECORD('y', 0, 0xFF), VOICE(2), RECORD('f', 1, 1)),
        "");
    assert_true(loaded.flag && loaded.voices[0].level == 1 && loaded.voices[1].level == 2);
    assert_true(loaded.word == before.word && loaded.offset == before.offset);

    assert_string_equal(load(BYTES(RECORD('d', 0, RECORD('f', 1, 1)))), "");
    assert_false(loaded.flag);
}

TEST(records_come_in_any_order)
{
    assert_string_equal(LOAD(VOICE(1), VOICE(2), RECORD('f', 1, 1), RECORD('w', 2, 9, 0)), "");
    assert_true(loaded.word == 9 && loaded.flag);
    assert_true(loaded.voices[0].level == 1 && loaded.voices[1].level == 2);
}

TEST(arrays_may_have_grown_or_shrunk)
{
    assert_string_equal(LOAD(RECORD('b', 1, 9), VOICE(1)), "");
    assert_memory_equal(loaded.bytes, "\x09\x04\x05", 3);
    assert_true(loaded.voices[0].level == 1 && loaded.voices[1].level == 7);

    assert_string_equal(LOAD(VOICE(1), VOICE(2), VOICE(3), RECORD('b', 1, 9, 8, 7, 6, 5)), "");
    assert_memory_equal(loaded.bytes, "\x09\x08\x07", 3);
    assert_true(loaded.voices[0].level == 1 && loaded.voices[1].level == 2);
}

TEST(numbers_may_have_any_width_if_they_fit)
{
    assert_string_equal(LOAD(RECORD('w', 1, 0x80), RECORD('b', 2, 1, 0, 0xFF, 0)), "");
    assert_int_equal(loaded.word, 0x80);
    assert_memory_equal(loaded.bytes, "\x01\xFF\x05", 3);
    assert_string_equal(LOAD(RECORD('w', 8, 0xFF, 0xFF, 0, 0, 0, 0, 0, 0)), "");
    assert_int_equal(loaded.word, 0xFFFF);

    assert_string_equal(LOAD(RECORD('w', 4, 0, 0, 1, 0)), "w");
    assert_string_equal(LOAD(RECORD('b', 2, 1, 0, 0, 1)), "b");
}

TEST(a_value_out_of_range_names_its_field)
{
    assert_string_equal(LOAD(RECORD('f', 1, 2)), "f");
    assert_string_equal(LOAD(VOICE(15), VOICE(16)), "l");
}

TEST(a_malformed_record_names_its_field_or_group)
{
    assert_string_equal(LOAD(RECORD('w', 2, 1, 2, 3)), "w");
    assert_string_equal(LOAD(RECORD('w', 9, 0, 0, 0, 0, 0, 0, 0, 0, 0)), "w");
    assert_string_equal(LOAD(RECORD('w', 0, RECORD('l', 1, 1))), "w");
    assert_string_equal(LOAD(RECORD('v', 1, 1)), "v");
    assert_string_equal(LOAD(1, 'w', 2, 3, 0, 0, 0, 1, 2), "c");
    assert_string_equal(LOAD(1, 'w', 2, 0xFF, 0xFF, 0xFF, 0xFF), "c");
    assert_string_equal(LOAD(200, 'w'), "c");
}

/* ---- The console's lists ---- */

static void count_uses(const dc_field *fields, uint8_t *uses)
{
    for (const dc_field *field = fields; field->name; field++) {
        for (const dc_field *earlier = fields; earlier < field; earlier++)
            assert_string_not_equal(earlier->name, field->name);
        for (size_t i = 0; field->group && i < field->count; i++)
            count_uses(field->group, uses + field->offset + i * field->size);
        for (size_t i = 0; !field->group && i < (size_t)field->size * field->count; i++)
            uses[field->offset + i]++;
    }
}

/* Each byte of `wanted` is 1 if it must be saved, and otherwise 0. */
static void assert_listed(const dc_field *fields, const void *wanted, size_t size)
{
    uint8_t *uses = calloc(size, 1);
    assert_non_null(uses);
    count_uses(fields, uses);
    for (size_t i = 0; i < size; i++)
        if (uses[i] != ((const uint8_t *)wanted)[i])
            fail_msg("the byte at offset %zu is in %d fields", i, uses[i]);
    free(uses);
}

static void clear_padding(dc_machine *machine, dc_mixer_state *mixer)
{
#if __has_builtin(__builtin_clear_padding)
    __builtin_clear_padding(machine);
    __builtin_clear_padding(mixer);
#else
    (void)machine;
    (void)mixer;
    skip();
#endif
}

TEST(every_member_of_the_console_is_saved_once)
{
    dc_machine machine;
    dc_mixer_state mixer;
    memset(&machine, 1, sizeof machine);
    memset(&mixer, 1, sizeof mixer);
    clear_padding(&machine, &mixer);

    /* These follow from cpu.status and from the cycle. */
    machine.cpu.r.carry = machine.cpu.r.vdi = 0;
    machine.cpu.r.result = 0;
    mixer.frame_start = 0;
    assert_listed(dc_machine_fields, &machine, sizeof machine);
    assert_listed(dc_mixer_fields, &mixer, sizeof mixer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fields_are_written_little_endian_under_their_names),
        cmocka_unit_test(unknown_records_are_skipped_and_missing_fields_left_alone),
        cmocka_unit_test(records_come_in_any_order),
        cmocka_unit_test(arrays_may_have_grown_or_shrunk),
        cmocka_unit_test(numbers_may_have_any_width_if_they_fit),
        cmocka_unit_test(a_value_out_of_range_names_its_field),
        cmocka_unit_test(a_malformed_record_names_its_field_or_group),
        cmocka_unit_test(every_member_of_the_console_is_saved_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
