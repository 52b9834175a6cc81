/* Music files in a console: how the driver calls a tune, and the public calls. */
#include <string.h>

#include "sound/support/ear.h"
#include "sound/support/tunes.h"
#include "support/roms.h"

/* What tests/roms/sound/counting.nsf.s has in RAM, and its tracks. */
enum { INITS, TRACK, REGION, FIRST_Y, SECOND_Y, PLAYS, TURNS = 7, IRQS, DEEPEST = 0x0B };
enum { TONE, SLOW, UNRULY, TIMER };
enum { USES_IRQ = 0x10, ENDLESS_INIT = 0x20, NO_PLAY = 0x40 };

static dc_console *console;

static int close_console(void **state)
{
    (void)state;
    dc_close(console);
    return 0;
}

static music_file *counting(nsf_spec spec)
{
    dc_bytes image = rom_image("sound/counting.nsf");
    spec.version = 2;
    spec.tracks = 4;
    spec.play = image.data[0x0C] | image.data[0x0D] << 8;
    spec.program = (dc_bytes){image.data + 0x80, image.size - 0x80};
    return make_nsf(spec);
}

#define COUNTING(...) counting((nsf_spec){__VA_ARGS__})

static void open_music(const music_file *file, dc_config config)
{
    dc_close(console);
    config.size = sizeof config;
    config.filter = DC_FILTER_FAMICOM;
    console = dc_open(file->data, file->size, &config, NULL);
    assert_non_null(console);
}

static void run_frames(int frames)
{
    while (frames--)
        dc_run_frame(console);
}

static int word_at(uint16_t addr)
{
    return dc_peek(console, addr) | dc_peek(console, addr + 1) << 8;
}

/* How often a counter steps in a second, over four of them. */
static double rate_of(uint16_t counter)
{
    run_frames(5);
    int before = word_at(counter);
    run_frames(240);
    assert_false(dc_jammed(console));
    return (word_at(counter) - before) * dc_frame_rate(console) / 240;
}

TEST(init_gets_the_track_and_region_and_cleared_ram)
{
    open_music(COUNTING(.first_track = 1), (dc_config){.ram_seed = 5});
    run_frames(3);
    assert_int_equal(dc_playing_track(console), 1);
    assert_memory_equal(dc_memory(console, DC_MEMORY_RAM, &(size_t){0}), "\1\1\0\0\0", 5);
    for (uint16_t addr = 0x200; addr < 0x8000; addr = addr == 0x7FF ? 0x6000 : addr + 1)
        assert_int_equal(dc_peek(console, addr), 0);
}

TEST(play_is_called_at_the_regions_rate)
{
    static const struct {
        dc_region region;
        bool knows_dendy;
        int x;
        double hertz;
    } cases[] = {{DC_REGION_NTSC, false, 0, 1e6 / 4321},
                 {DC_REGION_PAL, false, 1, 1e6 / 19997},
                 {DC_REGION_DENDY, false, 1, 1e6 / 19997},
                 {DC_REGION_DENDY, true, 2, 1e6 / 65535}};
    for (size_t i = 0; i < DC_COUNT(cases); i++) {
        music_file *file = COUNTING(.standards = 2);
        add_chunk(file, "RATE", TEXT("\xE1\x10\0\0\xFF\xFF"));
        add_chunk(file, "regn", cases[i].knows_dendy ? TEXT("\7") : TEXT("\3"));
        open_music(file, (dc_config){.region = cases[i].region});
        assert_near(rate_of(PLAYS), cases[i].hertz, 0.26);
        assert_int_equal(dc_peek(console, REGION), cases[i].x);
    }
}

TEST(a_slow_play_is_not_entered_again)
{
    for (int features = 0; features <= ENDLESS_INIT; features += ENDLESS_INIT) {
        open_music(COUNTING(.first_track = SLOW, .features = features), (dc_config){0});
        assert_near(rate_of(PLAYS), features ? 30.05 : CPU_HERTZ / 36000.0, 0.4);
        assert_int_equal(dc_peek(console, DEEPEST), 1);
    }
}

TEST(a_plain_nsf_survives_interrupts_that_it_has_no_handler_for)
{
    open_music(COUNTING(.first_track = UNRULY), (dc_config){0});
    assert_near(rate_of(PLAYS), 60.1, 0.26);
    assert_int_equal(dc_peek(console, INITS), 1);
}

TEST(play_interrupts_a_non_returning_init)
{
    open_music(COUNTING(.features = ENDLESS_INIT, .ntsc_microseconds = 5000), (dc_config){0});
    assert_near(rate_of(PLAYS), 200, 0.26);
    assert_memory_equal(dc_memory(console, DC_MEMORY_RAM, &(size_t){0}), "\2\0\0\x80\x81", 5);

    open_music(COUNTING(.features = ENDLESS_INIT | NO_PLAY), (dc_config){0});
    run_frames(10);
    assert_int_equal(word_at(PLAYS), 0);
    assert_int_equal(dc_peek(console, INITS), 2);
}

/* Among these, some period makes PLAY due in the very cycle after the last one has ended. */
TEST(play_goes_on_whenever_it_falls_due)
{
    for (unsigned microseconds = 20; microseconds < 70; microseconds++) {
        open_music(COUNTING(.features = ENDLESS_INIT, .ntsc_microseconds = microseconds),
                   (dc_config){0});
        run_frames(3);
        int plays = word_at(PLAYS);
        run_frames(1);
        assert_true(word_at(PLAYS) > plays + 100);
        assert_int_equal(dc_peek(console, DEEPEST), 1);
    }
}

TEST(the_timers_irq_reaches_the_tunes_handler)
{
    open_music(COUNTING(.first_track = TIMER, .features = USES_IRQ), (dc_config){0});
    assert_near(rate_of(IRQS), CPU_HERTZ / 1000.0, 0.3);
    assert_near(rate_of(PLAYS), 60.1, 0.26);
}

TEST(the_mix_and_the_fade_are_heard)
{
    music_file *file = COUNTING(.standards = 0);
    add_chunk(file, "mixe", TEXT("\0\xA8\xFD"));
    add_chunk(file, "time", TEXT("\xBC\x02\0\0"));
    add_chunk(file, "fade", TEXT("\xF4\x01\0\0"));
    open_music(file, (dc_config){0});
    for (int round = 0; round < 2; round++) {
        recording sound = listen_to_console(console);
        assert_near(pitch(sound), 440.4, 0.1);
        assert_near(decibels(sound), -6, 0.3);
        assert_true(decibels(listen_to_console(console)) < -9);
        assert_true(decibels(listen_to_console(console)) < -90);
        assert_true(dc_play_track(console, 0));
    }
}

TEST(a_track_starts_afresh_and_is_part_of_the_state)
{
    static uint8_t saved[0x10000];
    open_music(COUNTING(.chips = VRC6), (dc_config){0});
    assert_int_equal(dc_music_album(console)->track_count, 4);
    assert_null(dc_music_track(console, 4));
    assert_false(dc_play_track(console, -1));
    run_frames(30);
    assert_true(dc_play_track(console, SLOW));
    run_frames(60);
    assert_in_range(dc_track_elapsed_ms(console), 990, 1000);
    assert_true(dc_save_state(console, saved, sizeof saved));

    dc_reset(console);
    run_frames(2);
    assert_int_equal(dc_peek(console, TRACK), SLOW);
    assert_in_range(word_at(PLAYS), 0, 2);
    assert_true(dc_play_track(console, TONE));
    assert_true(dc_load_state(console, saved, dc_state_size(console), NULL));
    assert_int_equal(dc_playing_track(console), SLOW);
    assert_in_range(dc_track_elapsed_ms(console), 990, 1000);
}

TEST(the_shortcuts_equal_the_stepper)
{
    static uint8_t states[2][0x20000];
    for (int track = 0; track < 4; track++) {
        for (int features = USES_IRQ * (track == TIMER); features < NO_PLAY;
             features += ENDLESS_INIT) {
            for (int reference = 0; reference < 2; reference++) {
                open_music(COUNTING(.first_track = track, .features = features, .chips = ALL_CHIPS,
                                    .ntsc_microseconds = 1234),
                           (dc_config){.reference = reference});
                run_frames(6);
                assert_true(dc_save_state(console, states[reference], sizeof states[0]));
            }
            assert_true(memcmp(states[0], states[1], dc_state_size(console)) == 0);
        }
    }
}

TEST(a_cartridge_is_not_music)
{
    dc_console *game = rom_open("shell/shell_test.nes", NULL);
    assert_null(dc_music_album(game));
    assert_null(dc_music_track(game, 0));
    assert_false(dc_play_track(game, 0));
    assert_int_equal(dc_track_elapsed_ms(game), 0);
    dc_close(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(init_gets_the_track_and_region_and_cleared_ram),
        cmocka_unit_test(play_is_called_at_the_regions_rate),
        cmocka_unit_test(a_slow_play_is_not_entered_again),
        cmocka_unit_test(a_plain_nsf_survives_interrupts_that_it_has_no_handler_for),
        cmocka_unit_test(play_interrupts_a_non_returning_init),
        cmocka_unit_test(play_goes_on_whenever_it_falls_due),
        cmocka_unit_test(the_timers_irq_reaches_the_tunes_handler),
        cmocka_unit_test(the_mix_and_the_fade_are_heard),
        cmocka_unit_test(a_track_starts_afresh_and_is_part_of_the_state),
        cmocka_unit_test(the_shortcuts_equal_the_stepper),
        cmocka_unit_test(a_cartridge_is_not_music),
    };
    return cmocka_run_group_tests(tests, NULL, close_console);
}
