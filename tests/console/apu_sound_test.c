/* What the APU sounds like, against the NESdev Wiki's "APU" pages. */
#include "console/support/puppet.h"
#include "sound/support/ear.h"

#include <math.h>
#include <stdlib.h>

#define NTSC_CLOCK (236250000.0 / 11 / 12)

/* Steady sounds, as formats. The pulses take a volume and a PERIOD. */
#define PULSE_1 "4015=0F 4017=40 4000=B%X 4001=08 4002=%X 4003=%X"
#define PULSE_2 "4015=0F 4017=40 4004=B%X 4005=08 4006=%X 4007=%X"
#define TRIANGLE "4015=0F 4017=40 4008=FF 400A=%X 400B=%X"
#define NOISE "4015=0F 4017=40 400C=3F 400E=%X 400F=00"
#define PERIOD(t) ((t)&0xFF), ((t) >> 8)

/* PLAY(config, writes...) closes the console before it. */
#define PLAY(config, ...) (reopen(config), puppet_write(console, __VA_ARGS__))

static dc_console *console;

static void reopen(const dc_config *config)
{
    dc_close(console);
    console = open_puppet(config);
}

static recording heard(void)
{
    return listen_to_console(console);
}

static void assert_pitch(double hertz)
{
    assert_near(pitch(heard()) / hertz, 1, 0.0005);
}

/* The Dendy has NTSC's tables. */
static const struct {
    dc_region region;
    double clock;
    bool pal_tables;
} regions[] = {{DC_REGION_NTSC, NTSC_CLOCK, false},
               {DC_REGION_PAL, 26601712.5 / 16, true},
               {DC_REGION_DENDY, 26601712.5 / 15, false}};

TEST(pulses_and_triangle_have_their_pitch_in_each_region)
{
    for (size_t r = 0; r < DC_COUNT(regions); r++) {
        const dc_config *config = CONFIG(.region = regions[r].region);
        for (int t = 0x3F; t < 0x400; t = t * 4 + 1) {
            PLAY(config, PULSE_1, 15, PERIOD(t));
            assert_pitch(regions[r].clock / 16 / (t + 1));
            PLAY(config, PULSE_2, 15, PERIOD(t));
            assert_pitch(regions[r].clock / 16 / (t + 1));
            PLAY(config, TRIANGLE, PERIOD(t));
            assert_pitch(regions[r].clock / 32 / (t + 1));
        }
    }
}

/* The puppet's ROM is a wave of eight bits. */
TEST(the_dmc_has_its_rates_in_each_region)
{
    static const int periods[2][16] = {
        {428, 380, 340, 320, 286, 254, 226, 214, 190, 160, 142, 128, 106, 84, 72, 54},
        {398, 354, 316, 298, 276, 236, 210, 198, 176, 148, 132, 118, 98, 78, 66, 50}};
    for (size_t r = 0; r < DC_COUNT(regions); r++) {
        reopen(CONFIG(.region = regions[r].region));
        for (int rate = 0; rate < 16; rate++) {
            puppet_write(console, "4010=4%X 4011=40 4015=10", rate);
            assert_pitch(regions[r].clock / 8 / periods[regions[r].pal_tables][rate]);
        }
    }
}

/* The fewest samples after which a sound repeats, or 0. */
static size_t repeat_length(recording sound)
{
    enum { ROUNDING = 60 };
    for (size_t lag = 1; lag < sound.count / 2; lag++) {
        size_t i = 0;
        while (i < sound.count / 2 && abs(sound.samples[i] - sound.samples[i + lag]) < ROUNDING)
            i++;
        if (i == sound.count / 2)
            return lag;
    }
    return 0;
}

/* Each sample rate makes the sequence a whole number of samples. */
TEST(noise_has_its_periods_and_sequence_lengths)
{
    static const int periods[2][16] = {
        {4, 8, 16, 32, 64, 96, 128, 160, 202, 254, 380, 508, 762, 1016, 2034, 4068},
        {4, 8, 14, 30, 60, 88, 118, 148, 188, 236, 354, 472, 708, 944, 1890, 3778}};
    for (size_t r = 0; r < DC_COUNT(regions); r++) {
        reopen(CONFIG(.region = regions[r].region));
        /* Later on, the register passes through states whose short sequence has 31 steps. */
        dc_power_cycle(console);
        dc_set_sample_rate(console, regions[r].clock / 62);
        for (int rate = 0; rate < 16; rate++) {
            puppet_write(console, NOISE, 0x80 | rate);
            assert_int_equal(repeat_length(heard()),
                             93 * periods[regions[r].pal_tables][rate] / 62);
        }
        dc_set_sample_rate(console, regions[r].clock / 28);
        puppet_write(console, NOISE, 0);
        assert_int_equal(repeat_length(heard()), 32767 * 4 / 28);
    }
}

/* Each write of $C0 to $4017 clocks the sweep units once. */
TEST(the_sweep_moves_the_period_and_the_pulses_negate_differently)
{
    static const struct {
        int channel, sweep, period;
    } cases[] = {{0, 0x82, 0x140}, {1, 0x82, 0x140}, {0, 0x8A, 0xBF},
                 {1, 0x8A, 0xC0},  {0, 0x02, 0x100}, {0, 0x88, 0x100}};
    for (size_t i = 0; i < DC_COUNT(cases); i++) {
        int sweep = 0x4001 + 4 * cases[i].channel;
        PLAY(NULL, cases[i].channel ? PULSE_2 : PULSE_1, 15, PERIOD(0x100));
        puppet_write(console, "4017=C0 %X=%X 4017=C0 %X=08", sweep, cases[i].sweep, sweep);
        assert_pitch(NTSC_CLOCK / 16 / (cases[i].period + 1));
    }
}

TEST(a_period_or_sweep_target_out_of_range_mutes)
{
    PLAY(NULL, PULSE_1, 15, PERIOD(7));
    assert_true(decibels(heard()) < -60);
    PLAY(NULL, PULSE_1 " 4001=00", 15, PERIOD(0x400));
    assert_true(decibels(heard()) < -60);
    PLAY(NULL, PULSE_1 " 4001=00", 15, PERIOD(0x3FF));
    assert_true(decibels(heard()) > -1);
}

/* ---- Levels ---- */

static double pulse_output(int sum)
{
    return sum ? 95.88 / (8128.0 / sum + 100) : 0;
}

static double tnd_output(int triangle, int noise, int dmc)
{
    double sum = triangle / 8227.0 + noise / 12241.0 + dmc / 22638.0;
    return sum > 0 ? 159.79 / (1 / sum + 100) : 0;
}

/* Of a wave with two levels, against a pulse at full volume. */
static double square_decibels(double height)
{
    return 20 * log10(height / pulse_output(15));
}

static int scope_span(dc_voice voice)
{
    int low = INT16_MAX, high = INT16_MIN;
    for (int i = 0; i < DC_SCOPE_POINTS; i++) {
        low = DC_MIN(low, dc_scope(console, voice)[i]);
        high = DC_MAX(high, dc_scope(console, voice)[i]);
    }
    return high - low;
}

/* With its longest period, the envelope takes a step every four frames. */
TEST(the_envelope_decays_and_may_loop)
{
    for (int loop = 0; loop < 2; loop++) {
        PLAY(NULL, "4015=01 4017=40 4000=%X 4001=08 4002=FD 4003=08", loop ? 0xAF : 0x8F);
        dc_enable_scopes(console, true);
        for (int step = 0; step < 19; step++) {
            run_frames(console, step ? 4 : 2);
            int volume = loop ? 15 - step % 16 : DC_MAX(15 - step, 0);
            assert_near(scope_span(DC_VOICE_PULSE_1),
                        DC_PULSE_LEVEL * pulse_output(volume) / pulse_output(15), 1);
        }
    }
}

TEST(each_duty_has_its_width)
{
    for (int duty = 0; duty < 4; duty++) {
        double high = (double[]){0.125, 0.25, 0.5, 0.75}[duty];
        PLAY(NULL, PULSE_1 " 4000=%X", 15, PERIOD(0xFD), duty << 6 | 0x3F);
        assert_near(decibels(heard()), 10 * log10(4 * high * (1 - high)), 0.2);
    }
}

TEST(the_pulses_share_a_mixer_that_is_not_linear)
{
    static const int volumes[][2] = {{15, 0}, {1, 0}, {0, 8}, {8, 7}, {15, 15}};
    for (size_t i = 0; i < DC_COUNT(volumes); i++) {
        PLAY(NULL, PULSE_1 " " PULSE_2, volumes[i][0], PERIOD(0xFD), volumes[i][1], PERIOD(0xFD));
        assert_near(decibels(heard()), square_decibels(pulse_output(volumes[i][0] + volumes[i][1])),
                    0.2);
    }
}

TEST(the_dmcs_level_turns_the_triangle_and_noise_down)
{
    for (int dmc = 0; dmc < 128; dmc += 42) {
        double mean = 0, power = 0;
        for (int step = 0; step < 16; step++) {
            mean += tnd_output(step, 0, dmc) / 16;
            power += pow(tnd_output(step, 0, dmc), 2) / 16;
        }
        PLAY(NULL, TRIANGLE " 4011=%X", PERIOD(0x7E), dmc);
        assert_near(decibels(heard()), square_decibels(2 * sqrt(power - mean * mean)), 0.2);

        /* The filters take a little from both ends of noise. */
        PLAY(NULL, NOISE " 4011=%X", 11, dmc);
        assert_near(decibels(heard()),
                    square_decibels(tnd_output(0, 15, dmc) - tnd_output(0, 0, dmc)), 0.5);
    }
}

/* ---- Filters and resampling ---- */

/* What the console does to the fundamental of a full square wave. */
static double response(dc_filter filter, uint32_t rate, int period)
{
    PLAY(CONFIG(.filter = filter, .sample_rate = rate), PULSE_1, 15, PERIOD(period));
    recording sound = heard();
    double share = share_at(sound, NTSC_CLOCK / 16 / (period + 1) * EAR_HERTZ / rate);
    return decibels(sound) + 10 * log10(share / (8 / (M_PI * M_PI)));
}

static double first_order(double ratio)
{
    return -10 * log10(1 + ratio * ratio);
}

TEST(both_filters_have_their_corners)
{
    static const int periods[] = {0x7FF, 0x4DA, 0xFD, 0x37, 0x0F, 0x08};
    for (size_t i = 0; i < DC_COUNT(periods); i++) {
        double hertz = NTSC_CLOCK / 16 / (periods[i] + 1), low_pass = first_order(hertz / 14000);
        uint32_t rate = hertz < 4000 ? 48000 : 192000;
        assert_near(response(DC_FILTER_FAMICOM, rate, periods[i]),
                    first_order(37 / hertz) + low_pass, 0.3);
        assert_near(response(DC_FILTER_NES, rate, periods[i]),
                    first_order(90 / hertz) + first_order(440 / hertz) + low_pass, 0.5);
    }
    assert_near(response(DC_FILTER_AUTO, 48000, 0xFD), response(DC_FILTER_FAMICOM, 48000, 0xFD), 0);
}

/* Sampled as it is, the third harmonic would fold back at -10 dB. */
TEST(harmonics_above_half_the_rate_do_not_fold_back)
{
    static const uint32_t rates[] = {22050, 44100, 48000, 96000};
    for (size_t i = 0; i < DC_COUNT(rates); i++) {
        PLAY(CONFIG(.sample_rate = rates[i]), PULSE_1, 15, PERIOD(16));
        recording sound = heard();
        for (int harmonic = 3; harmonic < 30; harmonic += 2) {
            double of_rate = harmonic * NTSC_CLOCK / 16 / 17 / rates[i];
            if (of_rate > 0.6)
                assert_true(10 * log10(share_at(sound, of_rate * EAR_HERTZ)) < -55);
        }
    }
}

TEST(an_ultrasonic_triangle_is_not_heard)
{
    for (int period = 0; period < 2; period++) {
        PLAY(NULL, TRIANGLE, PERIOD(period));
        assert_true(decibels(heard()) < -50);
    }
}

static double samples_a_second(int frames)
{
    size_t total = 0, count;
    for (int frame = 0; frame < frames; frame++, total += count) {
        dc_run_frame(console);
        dc_sound(console, &count);
    }
    return (double)total / frames * dc_frame_rate(console);
}

TEST(every_rate_gives_its_samples_and_the_same_pitch)
{
    static const uint32_t rates[] = {22050, 32000, 44100, 48000, 96000, 191999, 192000};
    for (size_t r = 0; r < DC_COUNT(regions); r++) {
        for (size_t i = 0; i < DC_COUNT(rates); i++) {
            PLAY(CONFIG(.region = regions[r].region, .sample_rate = rates[i]), PULSE_1 " 2001=08",
                 15, PERIOD(0xFD));
            assert_near(samples_a_second(60), rates[i], 2);
            assert_pitch(regions[r].clock / 16 / 0xFE * EAR_HERTZ / rates[i]);
        }
    }
}

TEST(a_rate_out_of_range_is_held_to_the_limits)
{
    static const double asked[] = {0, -1, NAN, 1e9, INFINITY};
    reopen(CONFIG(.region = DC_REGION_PAL));
    for (size_t i = 0; i < DC_COUNT(asked); i++) {
        dc_set_sample_rate(console, asked[i]);
        assert_near(samples_a_second(50),
                    asked[i] > 0 ? DC_MAX_SAMPLE_RATE * 1.05 : DC_MIN_SAMPLE_RATE * 0.95, 2);
    }
}

/* The largest move from one sample to the next, while the rate swings by `swing`. */
static int steepest_move(double swing)
{
    PLAY(NULL, TRIANGLE " 4011=40", PERIOD(0x3F));
    run_frames(console, 10);
    size_t count;
    const int16_t *samples = dc_sound(console, &count);
    int steepest = 0, last = samples[count - 1];
    for (int frame = 0; frame < 60; frame++) {
        dc_set_sample_rate(console, 48000 * (frame % 2 ? 1 + swing : 1 - swing));
        dc_run_frame(console);
        samples = dc_sound(console, &count);
        for (size_t i = 0; i < count; last = samples[i++])
            steepest = DC_MAX(steepest, abs(samples[i] - last));
    }
    return steepest;
}

TEST(the_rate_changes_without_a_click)
{
    int steady = steepest_move(0);
    assert_true(steady > 100);
    assert_near(steepest_move(0.005), steady, steady * 0.05);
    assert_near(steepest_move(0.05), steady, steady * 0.1);
}

/* ---- Voices ---- */

TEST(a_muted_voice_is_seen_but_not_heard)
{
    static const char *const solos[] = {
        "4015=01 4000=BF 4001=08 4002=FD 4003=00", "4015=02 4004=BF 4005=08 4006=FD 4007=00",
        "4015=04 4008=FF 400A=7E 400B=00", "4015=08 400C=3F 400E=08 400F=00",
        "4010=40 4011=40 4015=10"};
    for (dc_voice voice = 0; voice <= DC_VOICE_DMC; voice++) {
        PLAY(NULL, "%s", solos[voice]);
        assert_int_equal(dc_voices(console), 0x1F);
        double loudness = decibels(heard());
        assert_true(loudness > -20);
        dc_mute_voices(console, ~(1ULL << voice));
        assert_near(decibels(heard()), loudness, 0.2);

        dc_mute_voices(console, 1ULL << voice);
        dc_enable_scopes(console, true);
        assert_true(decibels(heard()) < -60);
        for (dc_voice other = 0; other <= DC_VOICE_DMC; other++)
            assert_int_equal(scope_span(other) > 0, other == voice);
        dc_mute_voices(console, 0);
        assert_near(decibels(heard()), loudness, 0.2);
    }
}

TEST(every_voice_has_a_name_of_its_own)
{
    for (dc_voice voice = 0; voice < DC_VOICE_COUNT; voice++)
        for (dc_voice earlier = 0; earlier < voice; earlier++)
            assert_string_not_equal(dc_voice_name(voice), dc_voice_name(earlier));
    assert_string_equal(dc_voice_name(DC_VOICE_FDS), "FDS");
    assert_string_equal(dc_voice_name(DC_VOICE_SPEECH), "Speech");
    assert_null(dc_voice_name(DC_VOICE_COUNT));
    reopen(NULL);
    assert_null(dc_scope(console, DC_VOICE_COUNT));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pulses_and_triangle_have_their_pitch_in_each_region),
        cmocka_unit_test(the_dmc_has_its_rates_in_each_region),
        cmocka_unit_test(noise_has_its_periods_and_sequence_lengths),
        cmocka_unit_test(the_sweep_moves_the_period_and_the_pulses_negate_differently),
        cmocka_unit_test(a_period_or_sweep_target_out_of_range_mutes),
        cmocka_unit_test(the_envelope_decays_and_may_loop),
        cmocka_unit_test(each_duty_has_its_width),
        cmocka_unit_test(the_pulses_share_a_mixer_that_is_not_linear),
        cmocka_unit_test(the_dmcs_level_turns_the_triangle_and_noise_down),
        cmocka_unit_test(both_filters_have_their_corners),
        cmocka_unit_test(harmonics_above_half_the_rate_do_not_fold_back),
        cmocka_unit_test(an_ultrasonic_triangle_is_not_heard),
        cmocka_unit_test(every_rate_gives_its_samples_and_the_same_pitch),
        cmocka_unit_test(a_rate_out_of_range_is_held_to_the_limits),
        cmocka_unit_test(the_rate_changes_without_a_click),
        cmocka_unit_test(a_muted_voice_is_seen_but_not_heard),
        cmocka_unit_test(every_voice_has_a_name_of_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
