#include "support/roms.h"

#include <math.h>
#include <string.h>

enum { BEST_DIGITS = 0x6003, SAMPLE_RATE = 48000 };

static dc_console *open_demo(dc_region region)
{
    dc_config config = DC_CONFIG_INIT;
    config.region = region;
    config.ram_seed = 1;
    dc_bytes demo = dc_demo_image();
    dc_console *console = dc_open(demo.data, demo.size, &config, NULL);
    assert_non_null(console);
    return console;
}

static void hold(dc_console *console, uint8_t buttons, int frames)
{
    dc_set_buttons(console, 0, buttons);
    while (frames--)
        dc_run_frame(console);
}

static int saved_score(const dc_console *console)
{
    int score = 0;
    for (int i = 0; i < 5; i++)
        score = 10 * score + dc_peek(console, (uint16_t)(BEST_DIGITS + i));
    return score;
}

static void assert_moved_left(const uint32_t *before, const uint32_t *after, int line, int by)
{
    assert_memory_equal(after + line * DC_WIDTH, before + line * DC_WIDTH + by,
                        (DC_WIDTH - by) * sizeof *after);
}

/* In 64 frames at the title's speed the mountains move 9 pixels. */
TEST(each_band_scrolls_twice_as_fast_as_the_last_in_every_region)
{
    static const struct {
        int first, last, by;
    } bands[] = {{0, 95, 0}, {152, 175, 9}, {176, 215, 18}, {216, 223, 36}, {224, 231, 72}};
    static uint32_t before[DC_WIDTH * DC_HEIGHT];

    for (dc_region region = DC_REGION_NTSC; region <= DC_REGION_DENDY; region++) {
        dc_console *console = open_demo(region);
        hold(console, 0, 20);
        memcpy(before, dc_picture(console), sizeof before);
        hold(console, 0, 64);
        assert_memory_not_equal(before, dc_picture(console), sizeof before);
        for (size_t i = 0; i < sizeof bands / sizeof *bands; i++)
            for (int line = bands[i].first; line <= bands[i].last; line++)
                assert_moved_left(before, dc_picture(console), line, bands[i].by);
        dc_close(console);
    }
}

static double strength(const int16_t *samples, size_t count, double hertz)
{
    double real = 0;
    double imaginary = 0;
    for (size_t i = 0; i < count; i++) {
        real += samples[i] * cos(2 * M_PI * hertz * (double)i / SAMPLE_RATE);
        imaginary += samples[i] * sin(2 * M_PI * hertz * (double)i / SAMPLE_RATE);
    }
    return hypot(real, imaginary);
}

TEST(the_waltz_starts_on_e)
{
    static int16_t heard[SAMPLE_RATE / 2];
    size_t length = 0;
    dc_console *console = open_demo(DC_REGION_NTSC);
    for (int frame = 0; frame < 25; frame++) {
        size_t count;
        dc_run_frame(console);
        const int16_t *samples = dc_sound(console, &count);
        memcpy(heard + length, samples, count * sizeof *samples);
        length += count;
    }
    assert_true(strength(heard, length, 659.3) > 5 * strength(heard, length, 622.3));
    assert_true(strength(heard, length, 659.3) > 5 * strength(heard, length, 698.5));
    dc_close(console);
}

TEST(a_flight_scores_pauses_and_ends)
{
    dc_console *console = open_demo(DC_REGION_NTSC);
    dc_set_output(console, false, false);
    memset(dc_memory(console, DC_MEMORY_SAVE, &(size_t){0}), 0xFF, 8); /* a new battery */
    hold(console, 0, 60);
    assert_int_equal(dc_peek(console, BEST_DIGITS), 0xFF);

    hold(console, DC_BUTTON_START, 2);
    hold(console, 0, 70);
    assert_int_equal(saved_score(console), 4);
    hold(console, DC_BUTTON_START, 100);
    assert_int_equal(saved_score(console), 4);
    hold(console, 0, 2);
    hold(console, DC_BUTTON_START, 4000);
    int final_score = saved_score(console);
    assert_true(final_score > 25);
    hold(console, 0, 100);
    assert_int_equal(saved_score(console), final_score);
    dc_close(console);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_band_scrolls_twice_as_fast_as_the_last_in_every_region),
        cmocka_unit_test(the_waltz_starts_on_e),
        cmocka_unit_test(a_flight_scores_pauses_and_ends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
