#include <stdlib.h>
#include <string.h>

#include "common/files.h"
#include "common/movie.h"
#include "support/unit.h"

static dc_bytes bytes_of(const char *text)
{
    return (dc_bytes){(const uint8_t *)text, strlen(text)};
}

static movie parse(dc_bytes content)
{
    movie m;
    app_error error;
    if (!movie_parse(&m, content, &error))
        fail_msg("%s", error.text);
    return m;
}

/* One hexadecimal digit for the low buttons of pad 1 in each frame. */
static void expect_buttons(dc_bytes content, const char *frames)
{
    movie m = parse(content);
    for (uint32_t frame = 0; frames[frame]; frame++)
        assert_int_equal(movie_input(&m, frame).buttons[0],
                         strtol((char[]){frames[frame], 0}, NULL, 16));
    movie_free(&m);
}

TEST(version_1_reads_and_writes)
{
    buffer fixture;
    assert_true(file_read(TEST_SOURCES "/common/fixtures/input-1.txt", &fixture, NULL));
    movie m = parse(buffer_bytes(fixture));
    assert_true(m.region == DC_REGION_PAL && m.device == DC_DEVICE_FOUR_SCORE && m.length == 100);
    frame_input at = movie_input(&m, 5);
    assert_memory_equal(at.buttons, "\x81\x02\x04\x10", 4);
    at = movie_input(&m, 6);
    assert_true(!at.buttons[0] && at.mat == 0x801 && at.switches == 15 && at.trigger);
    at = movie_input(&m, 999);
    assert_true(at.x == 128 && at.y == -1 && !at.trigger);
    assert_true(movie_input(&m, 10).reset && !movie_input(&m, 11).reset);
    assert_true(movie_input(&m, 20).power && movie_input(&m, 30).disk == DISK_EJECT);
    assert_true(movie_input(&m, 40).disk == DISK_INSERT && movie_input(&m, 40).side == 3);

    movie copy = {.region = m.region, .device = m.device};
    for (uint32_t frame = 0; frame < m.length; frame++) {
        at = movie_input(&m, frame);
        movie_record(&copy, frame, &at);
    }
    buffer written = movie_format(&copy);
    assert_int_equal(written.size, fixture.size);
    assert_memory_equal(written.data, fixture.data, fixture.size);
    free(written.data);
    free(fixture.data);
    movie_free(&copy);
    movie_free(&m);
}

TEST(lines_overlap_in_any_order)
{
    expect_buttons(bytes_of("3-5 a\n1-4 a b\n2 start"), "03b3310");
    expect_buttons(bytes_of("2- select\n3 a"), "00454444");
    expect_buttons(bytes_of(""), "00");
}

TEST(text_as_people_save_it)
{
    expect_buttons(bytes_of("\xEF\xBB\xBF# caf\xE9\r\n\r\n 1-2:\tA+B # jump\r3\xC2\xA0Start,\x1A"),
                   "03380");
    expect_buttons((dc_bytes){(const uint8_t *)"\xFF\xFE"
                                               "1\0 \0b\0\r\0\n",
                              12},
                   "020");
    expect_buttons((dc_bytes){(const uint8_t *)"\0"
                                               "1\0 \0b",
                              6},
                   "020");
}

TEST(recording_follows_a_rewind)
{
    movie m = {0};
    for (uint32_t frame = 0; frame < 8; frame++)
        movie_record(&m, frame, &(frame_input){.buttons = {frame / 2}});
    movie_record(&m, 4, &(frame_input){.buttons = {8}});
    buffer text = movie_format(&m);
    expect_buttons(buffer_bytes(text), "00118000");
    free(text.data);
    movie_free(&m);
}

TEST(fm2_pads_and_commands)
{
    movie m =
        parse(bytes_of("version 3\r\npalFlag 1\r\ncomment author |me|\r\nport0 1\r\nport1 1\r\n"
                       "|0|R......A|.L    B ||\r\n|1|........|........||\r\n"
                       "|4|........|........||\r\n|8|........|........||\r\n"
                       "|4|...UT...|........||\r\n"));
    assert_true(m.region == DC_REGION_PAL && m.length == 5);
    frame_input first = movie_input(&m, 0);
    assert_memory_equal(first.buttons, "\x81\x42\0\0", 4);
    assert_true(movie_input(&m, 1).reset && movie_input(&m, 2).disk == DISK_EJECT);
    frame_input last = movie_input(&m, 4);
    assert_true(last.disk == DISK_INSERT && last.side == 1 && last.buttons[0] == 0x18);
    assert_int_equal(movie_input(&m, 5).buttons[0], 0);
    movie_free(&m);
}

TEST(fm2_devices)
{
    movie m = parse(bytes_of("version 3\nfourscore 1\nlength 1\n"
                             "|0|.......A|......B.|.....S..|....T...||\nnot read"));
    frame_input at = movie_input(&m, 0);
    assert_int_equal(m.device, DC_DEVICE_FOUR_SCORE);
    assert_memory_equal(at.buttons, "\1\2\4\10", 4);
    movie_free(&m);

    m = parse(bytes_of("version 3\nport0 0\nport1 2\n|0||100  50 1 0 12345||\n"));
    at = movie_input(&m, 0);
    assert_true(m.device == DC_DEVICE_ZAPPER && at.x == 100 && at.y == 50 && at.trigger);
    movie_free(&m);
}

TEST(errors_name_the_line_and_the_word)
{
    static const char *const cases[][2] = {
        {"1 a\n\n3 jump", "line 3: \"jump\" is not an input"},
        {"9-3 a", "line 1: \"9-3\" ends before"},
        {"1.5 a", "\"1.5\" is not a frame"},
        {"99999999999 a", "is not a frame"},
        {"10 - 20 a", "\"-\" is not an input"},
        {"10,20 a", "\"20\" is not an input"},
        {"start 60", "\"start\" is neither"},
        {"1 5:a", "\"5:a\""},
        {"1 disk=3", "needs a side"},
        {"1 x=far", "\"x=far\""},
        {"region mars", "ntsc, pal or dendy"},
        {"dotclock-input 2", "later Dotclock"},
        {"version 2\n", "version 3"},
        {"version 3\nbinary 1\n", "line 2: a binary"},
        {"version 3\nsavestate base64:AAAA\n", "FCEUX state"},
        {"version 3\n|0|........|....", "line 2: the frame is cut short"},
        {"version 3\n|0|..A|........||", "eight characters"},
        {"version 3\n|0|........|........||\n0|........|........||", "line 3"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        movie m;
        app_error error = {""};
        if (movie_parse(&m, bytes_of(cases[i][0]), &error) || !strstr(error.text, cases[i][1]))
            fail_msg("%s: %s", cases[i][0], error.text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(version_1_reads_and_writes),
        cmocka_unit_test(lines_overlap_in_any_order),
        cmocka_unit_test(text_as_people_save_it),
        cmocka_unit_test(recording_follows_a_rewind),
        cmocka_unit_test(fm2_pads_and_commands),
        cmocka_unit_test(fm2_devices),
        cmocka_unit_test(errors_name_the_line_and_the_word),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
