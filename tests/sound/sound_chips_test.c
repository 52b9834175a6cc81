/* The VRC6, MMC5, Namco 163 and Sunsoft 5B, against the wiki's pages on their sound. */
#include <math.h>

#include "sound/support/ear.h"
#include "sound/support/tunes.h"
#include "support/windows.h"

static int steps_of(int level)
{
    return (int)lround(-level * 15.0 / DC_PULSE_LEVEL);
}

/* ---- VRC6 ---- */

static dc_board *vrc6(const char *writes)
{
    return windows_script(BENCH(.mapper = 24, .prg = 128, .chr = 128), writes);
}

TEST(a_vrc6_pulse_matches_the_apus)
{
    recording sound = listen_to_board(vrc6("A000=7F A001=FD A002=80"));
    assert_near(pitch(sound), CPU_HERTZ / (16.0 * 254), 0.1);
    assert_near(decibels(sound), 0, 0.2);
}

TEST(a_vrc6_pulse_is_high_for_its_last_steps)
{
    for (unsigned duty = 0; duty <= 8; duty++) {
        dc_board *b = vrc6("9001=9 9002=80");
        bench_write(b, 0x9000, duty << 4 | 5);
        for (unsigned step = 1; step <= 32; step++)
            assert_int_equal(steps_of(level_after(b, DC_VOICE_VRC6, 10)),
                             duty == 8 || 15 - step % 16 <= duty ? 5 : 0);
    }
}

TEST(disabling_a_vrc6_pulse_restarts_it)
{
    dc_board *b = vrc6("9000=7F 9001=9 9002=80");
    assert_int_not_equal(level_after(b, DC_VOICE_VRC6, 100), 0);
    assert_int_equal(level_after(windows_script(b, "9002=0"), DC_VOICE_VRC6, 33), 0);
    assert_int_equal(level_after(windows_script(b, "9002=80"), DC_VOICE_VRC6, 70), 0);
    assert_int_not_equal(level_after(b, DC_VOICE_VRC6, 10), 0);
}

TEST(the_sawtooth_adds_six_times_and_can_wrap)
{
    static const int by_8[14] = {0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6};
    static const int by_63[14] = {0, 0, 7, 7, 15, 15, 23, 23, 31, 31, 7, 7, 15, 15};
    dc_board *b = vrc6("B000=8 B001=63 B002=80");
    for (int step = 1; step <= 28; step++)
        assert_int_equal(steps_of(level_after(b, DC_VOICE_VRC6 + 2, 100)), by_8[step % 14]);
    bench_write(b, 0xB000, 0xFF);
    for (int step = 1; step <= 20; step++)
        assert_int_equal(steps_of(level_after(b, DC_VOICE_VRC6 + 2, 100)), by_63[step % 14]);
    assert_int_equal(level_after(windows_script(b, "B002=0"), DC_VOICE_VRC6 + 2, 1), 0);
}

TEST(the_vrc6_can_hurry_and_halt)
{
    dc_board *b = vrc6("9000=7F 9001=FF 9002=8F 9003=2");
    assert_near(pitch(listen_to_board(b)), CPU_HERTZ / (16.0 * 256), 0.1);
    assert_near(pitch(listen_to_board(windows_script(b, "9003=6"))), CPU_HERTZ / (16.0 * 16), 1);
    assert_true(decibels(listen_to_board(windows_script(b, "9003=7"))) < -30);
}

/* ---- MMC5 ---- */

static dc_board *mmc5(const char *writes)
{
    return windows_script(tune_board(NSF(.chips = MMC5, .program = TEXT("\x60\0"))), writes);
}

TEST(an_mmc5_pulse_matches_the_apus_but_is_not_muted_when_high)
{
    recording sound = listen_to_board(mmc5("5015=2 5004=BF 5005=FF 5006=FD 5007=0"));
    assert_near(pitch(sound), CPU_HERTZ / (16.0 * 254), 0.1);
    assert_near(decibels(sound), 0, 0.2);
    sound = listen_to_board(mmc5("5015=1 5000=BF 5002=7 5003=0"));
    assert_true(share_at(sound, CPU_HERTZ / (16.0 * 8)) > 0.9);
}

TEST(mmc5_lengths_and_envelopes_run_at_240_hertz)
{
    dc_board *b = mmc5("5003=0");
    assert_read(b, "5015=3", 0x5015, 0);
    assert_read(b, "5000=C0 5002=FF 5003=7 5004=20 5007=0", 0x5015, 3);
    for (int tick = 0; tick < 9; tick++) {
        bench_run(b, 7457);
        bench_write(b, 0x5000, 0xC0);
    }
    assert_read(b, "", 0x5015, 3);
    bench_run(b, 7457);
    assert_read(b, "", 0x5015, 2);
    assert_read(b, "5015=1", 0x5015, 0);

    b = mmc5("5015=1 5000=C1 5002=3F 5003=8");
    for (int tick = 0; tick < 34; tick++) {
        int loudest = 0;
        for (int cycle = 0; cycle < 7457; cycle++) {
            int volume = steps_of(level_after(b, DC_VOICE_MMC5, 1));
            loudest = cycle ? DC_MAX(loudest, volume) : 0;
        }
        assert_int_equal(loudest, DC_MAX(15 - tick / 2, 0));
    }
}

TEST(mmc5_pcm_takes_zero_as_an_irq)
{
    dc_board *b = mmc5("5011=7F");
    int level = level_after(b, DC_VOICE_MMC5 + 2, 1);
    /* The APU's DMC at 127, against its pulse at 15. */
    assert_near(level / (double)DC_PULSE_LEVEL, -0.5743 / 0.1494, 0.02);
    assert_int_equal(level_after(windows_script(b, "5011=0"), DC_VOICE_MMC5 + 2, 1), level);
    assert_false(b->irq);
    assert_true(windows_script(b, "5010=80")->irq);
    assert_read(b, "", 0x5010, 0x80);
    assert_false(b->irq);

    assert_read(b, "5010=81 5011=1", 0x8000, 0x60);
    assert_int_equal(level_after(b, DC_VOICE_MMC5 + 2, 1), level / 0x7F * 0x60);
    assert_read(b, "", 0xC000, 0);
    assert_false(b->irq);
    assert_read(b, "", 0x8001, 0);
    assert_true(b->irq);
}

/* ---- Namco 163 ---- */

/* The first channel plays a square of 8 samples at 440 Hz, when it is alone. */
static dc_board *n163_square(int submapper)
{
    return windows_script(BENCH(.mapper = 19, .submapper = submapper, .prg = 128, .chr = 128),
                          "E000=0 F800=80 4800=FF 4800=FF "
                          "F800=F8 4800=8D 4800=0 4800=7 4800=0 4800=F8 4800=0 4800=0 4800=F");
}

TEST(the_163s_level_follows_its_submapper)
{
    assert_near(decibels(listen_to_board(n163_square(3))), 12, 0.3);
    assert_near(decibels(listen_to_board(n163_square(4))), 16.5, 0.3);
    assert_near(decibels(listen_to_board(n163_square(5))), 18.75, 0.3);
    assert_true(decibels(listen_to_board(n163_square(2))) < -60);
    assert_true(decibels(listen_to_board(windows_script(n163_square(3), "E000=40"))) < -60);
}

TEST(more_163_channels_are_each_lower_and_quieter)
{
    for (unsigned channels = 1; channels <= 8; channels++) {
        dc_board *b = n163_square(3);
        bench_write(b, 0x4800, (channels - 1) << 4 | 0x0F);
        recording sound = listen_to_board(b);
        assert_near(pitch(sound), CPU_HERTZ / (15.0 * 65536 * 8 * channels) * 0x78D, 0.2);
        assert_near(decibels(sound), 12 - 20 * log10(channels), channels < 4 ? 0.4 : 1.6);
    }
}

TEST(the_163_plays_the_wikis_sine_and_shows_its_phase)
{
    static const int sine[32] = {8, 10, 12, 13, 14, 14, 15, 15, 15, 15, 15, 14, 14, 13, 12, 10,
                                 8, 5,  3,  2,  1,  1,  0,  0,  0,  0,  0,  1,  1,  2,  3,  5};
    dc_board *b = windows_script(
        n163_square(3), "F800=83 4800=A8 4800=DC 4800=EE 4800=FF 4800=FF 4800=EF 4800=DE 4800=AC "
                        "4800=58 4800=23 4800=11 4800=0 4800=0 4800=10 4800=21 4800=53 "
                        "F800=F8 4800=0 4800=0 4800=0 4800=0 4800=E1 4800=0 4800=6 4800=3");
    int unit = level_after(b, DC_VOICE_N163, 15) / (3 * (sine[1] - 8));
    for (int step = 2; step < 70; step++) {
        assert_int_equal(level_after(b, DC_VOICE_N163, 15), unit * 3 * (sine[step % 32] - 8));
        assert_read(b, "F800=7D", 0x4800, step % 32);
    }
    assert_int_not_equal(unit, 0);
}

/* ---- Sunsoft 5B ---- */

static dc_board *set_5b(dc_board *b, unsigned reg, unsigned value)
{
    bench_write(b, 0xC000, reg);
    bench_write(b, 0xE000, value);
    return b;
}

static dc_board *sunsoft(unsigned disables, unsigned volume_a)
{
    return set_5b(set_5b(BENCH(.mapper = 69, .prg = 128, .chr = 128), 7, disables), 8, volume_a);
}

TEST(a_5b_tone_has_steps_of_3_decibels)
{
    dc_board *b = set_5b(sunsoft(0x3B, 0), 4, 127);
    for (unsigned volume = 4; volume < 16; volume += 4) {
        recording sound = listen_to_board(set_5b(b, 10, volume));
        assert_near(pitch(sound), CPU_HERTZ / (32.0 * 127), 0.1);
        assert_near(decibels(sound), -1.3 - 3.0 * (12 - volume), 0.25);
    }
    /* A register number with any of its top bits set takes no write. */
    assert_near(decibels(listen_to_board(set_5b(b, 0x1A, 0))), -1.3, 0.25);
    assert_int_equal(level_after(set_5b(set_5b(b, 7, 0x3F), 10, 0), DC_VOICE_5B + 2, 1), 0);
}

TEST(a_shorter_5b_period_can_flip_the_tone_at_once)
{
    dc_board *b = set_5b(sunsoft(0x3E, 15), 0, 200);
    assert_int_equal(level_after(b, DC_VOICE_5B, 16 * 100), 0);
    assert_int_not_equal(level_after(set_5b(b, 0, 50), DC_VOICE_5B, 16), 0);
    assert_int_not_equal(level_after(b, DC_VOICE_5B, 16 * 49), 0);
    assert_int_equal(level_after(b, DC_VOICE_5B, 16), 0);
}

TEST(the_5bs_noise_has_taps_17_and_14_bits_back_and_never_halts)
{
    bool bits[400];
    dc_board *b = set_5b(sunsoft(0x37, 15), 6, 3);
    int ones = 0;
    for (int i = 0; i < 400; i++) {
        ones += bits[i] = level_after(b, DC_VOICE_5B, 32 * 3) != 0;
        assert_true(i < 17 || bits[i] == (bits[i - 17] ^ bits[i - 14]));
    }
    assert_in_range(ones, 50, 350);

    bench_run(set_5b(b, 8, 0), 32 * 3 * (131071 - 400));
    set_5b(b, 8, 15);
    for (int i = 0; i < 400; i++)
        assert_int_equal(level_after(b, DC_VOICE_5B, 32 * 3) != 0, bits[i]);
}

static int ramp_volume(char ramp, int step)
{
    return ramp == '/' ? step : ramp == '\\' ? 31 - step : ramp == '-' ? 31 : 0;
}

TEST(the_5bs_envelope_has_sixteen_shapes)
{
    static const char *const shapes[16] = {"\\__", "\\__", "\\__",   "\\__", "/__",   "/__",
                                           "/__",  "/__",  "\\\\\\", "\\__", "\\/\\", "\\--",
                                           "///",  "/--",  "/\\/",   "/__"};
    int full = level_after(sunsoft(0x3F, 15), DC_VOICE_5B, 1);
    for (unsigned shape = 0; shape < 16; shape++) {
        dc_board *b = set_5b(set_5b(sunsoft(0x3F, 0x10), 12, 1), 13, shape);
        for (int step = 0; step < 96; step++) {
            int volume = ramp_volume(shapes[shape][step / 32], step % 32);
            assert_near(level_after(b, DC_VOICE_5B, step ? 16 * 256 : 16),
                        volume < 2 ? 0 : full * pow(10, -1.5 * (31 - volume) / 20), 1);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_vrc6_pulse_matches_the_apus),
        cmocka_unit_test(a_vrc6_pulse_is_high_for_its_last_steps),
        cmocka_unit_test(disabling_a_vrc6_pulse_restarts_it),
        cmocka_unit_test(the_sawtooth_adds_six_times_and_can_wrap),
        cmocka_unit_test(the_vrc6_can_hurry_and_halt),
        cmocka_unit_test(an_mmc5_pulse_matches_the_apus_but_is_not_muted_when_high),
        cmocka_unit_test(mmc5_lengths_and_envelopes_run_at_240_hertz),
        cmocka_unit_test(mmc5_pcm_takes_zero_as_an_irq),
        cmocka_unit_test(the_163s_level_follows_its_submapper),
        cmocka_unit_test(more_163_channels_are_each_lower_and_quieter),
        cmocka_unit_test(the_163_plays_the_wikis_sine_and_shows_its_phase),
        cmocka_unit_test(a_5b_tone_has_steps_of_3_decibels),
        cmocka_unit_test(a_shorter_5b_period_can_flip_the_tone_at_once),
        cmocka_unit_test(the_5bs_noise_has_taps_17_and_14_bits_back_and_never_halts),
        cmocka_unit_test(the_5bs_envelope_has_sixteen_shapes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
