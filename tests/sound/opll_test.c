/* The VRC7's synthesizer, against the wiki and Wouter Vermaelen's measurements of a YM2413. */
#include <math.h>

#include "chips/opll.h"
#include "sound/support/ear.h"

#define SAMPLE_HERTZ (3579545 / 72.0)

enum { SAMPLE_CYCLES = 36, KEY = 0x10, SLOW_RELEASE = 0x20, FULL = 255 };

/* The modulator never attacks, which leaves the carrier a pure sine. */
static const uint8_t sine[8] = {0x20, 0x21, 0x3F, 0x00, 0x00, 0xF0, 0x0F, 0x0F};

static dc_board *set(dc_board *b, unsigned reg, unsigned value)
{
    bench_write(b, 0x9010, reg);
    bench_write(b, 0x9030, value);
    return b;
}

static dc_board *with_patch(const uint8_t patch[8])
{
    dc_board *b = BENCH(.mapper = 85, .submapper = 2, .prg = 128);
    for (unsigned reg = 0; reg < 8; reg++)
        set(b, reg, patch[reg]);
    return b;
}

static dc_board *key_on(dc_board *b, unsigned frequency, unsigned octave)
{
    return set(set(b, 0x10, frequency & 0xFF), 0x20, KEY | octave << 1 | frequency >> 8);
}

/* In the DAC's steps. */
static int next_sample(dc_board *b)
{
    enum { STEP_LEVEL = 31 };
    return level_after(b, DC_VOICE_VRC7, SAMPLE_CYCLES) / STEP_LEVEL;
}

static int peak(dc_board *b, int samples)
{
    int highest = 0;
    while (samples--) {
        int sample = next_sample(b);
        highest = DC_MAX(highest, sample);
    }
    return highest;
}

/* Until a whole period of 64 samples is silent. */
static double milliseconds_to_silence(dc_board *b)
{
    int periods = 0;
    while (peak(b, 64) && periods < 2000)
        periods++;
    return periods * 64 * 1000 / SAMPLE_HERTZ;
}

TEST(the_tables_hold_their_formulas)
{
    for (int i = 0; i < 256; i++) {
        assert_int_equal(dc_opll_log_sine[i], lround(-256 * log2(sin((i + 0.5) * M_PI / 512))));
        assert_int_equal(dc_opll_power[i], lround(1024 * exp2((255 - i) / 256.0)));
    }
}

TEST(pitch_follows_frequency_octave_and_multiple)
{
    static const double multiples[16] = {0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 10, 12, 12, 15, 15};
    dc_board *b = key_on(with_patch(sine), 290, 3);
    for (unsigned multiple = 0; multiple < 16; multiple++) {
        recording sound = listen_to_board(set(b, 1, 0x20 | multiple));
        assert_true(share_at(sound, SAMPLE_HERTZ * 290 / (1 << 16) * multiples[multiple]) > 0.99);
    }
}

TEST(the_pseudo_square_is_11_decibels_above_an_apu_pulse)
{
    static const uint8_t square[8] = {0x22, 0x21, 0x20, 0x07, 0xF0, 0xF0, 0x0F, 0x0F};
    dc_board *b = key_on(with_patch(square), 290, 4);
    assert_near(decibels(listen_to_board(b)), 11, 0.25);
    assert_near(decibels(listen_to_board(set(b, 0x30, 4))), 11 - 12, 0.25);
}

TEST(a_faint_sine_has_the_measured_peak_widths)
{
    static const struct {
        unsigned volume;
        int width;
    } cases[] = {{14, 342}, {15, 256}};
    for (size_t i = 0; i < DC_COUNT(cases); i++) {
        dc_board *b = key_on(set(with_patch(sine), 0x30, cases[i].volume), 256, 1);
        int width = 0;
        for (int n = 0; n < 1024; n++)
            width += next_sample(b) > 0;
        assert_int_equal(width, cases[i].width);
    }
}

TEST(a_half_wave_has_no_lower_half)
{
    dc_board *b = key_on(set(with_patch(sine), 3, 0x10), 256, 1);
    assert_int_equal(peak(b, 512), FULL);
    for (int n = 0; n < 512; n++)
        assert_int_equal(next_sample(b), -1);
}

/* The sidebands of a sine with a modulation index of m have the amplitudes Jn(m). */
TEST(the_modulator_reaches_8_pi)
{
    static const uint8_t patch[8] = {0x21, 0x28, 32, 0x00, 0xF0, 0xF0, 0x0F, 0x0F};
    double index = 8 * M_PI / 16, hertz = SAMPLE_HERTZ * 256 / (1 << 16);
    recording sound = listen_to_board(key_on(with_patch(patch), 256, 3));
    for (int band = 0; band < 3; band++)
        assert_near(share_at(sound, (8 + band) * hertz), pow(jn(band, index), 2), 0.01);
}

static void assert_attack(unsigned rate, const uint8_t *levels, unsigned first_sample)
{
    dc_opll_envelope envelope = {DC_OPLL_ATTACK, 0};
    dc_opll_contour contour = {.rates[DC_OPLL_ATTACK] = (uint8_t)rate};
    for (unsigned counter = first_sample; *levels; counter++) {
        dc_opll_envelope_clock(&envelope, &contour, counter);
        assert_int_equal(dc_opll_level(&envelope), *levels++);
    }
}

TEST(attacks_follow_the_measured_curves)
{
    assert_attack(44, (const uint8_t[]){119, 111, 104, 97, 97, 97, 97, 97, 90, 84, 78, 73, 73, 0},
                  4);
    assert_attack(
        49, (const uint8_t[]){111, 97, 90, 84, 78, 73, 68, 63, 59, 55, 51, 47, 44, 41, 35, 0}, 10);
    assert_attack(52, (const uint8_t[]){111, 97, 84, 73, 63, 55, 48, 41, 35, 30, 26, 22, 19, 0}, 0);
    assert_attack(59, (const uint8_t[]){63, 31, 15, 7, 3, 1, 0}, 4);
    assert_attack(60, (const uint8_t[]){127, 127, 127, 0}, 0);
}

TEST(each_decay_rate_is_a_quarter_octave_faster)
{
    for (unsigned rate = 28; rate < 60; rate++) {
        dc_opll_envelope envelope = {DC_OPLL_RELEASE, DC_OPLL_QUIETEST};
        dc_opll_contour contour = {.rates[DC_OPLL_RELEASE] = (uint8_t)rate};
        for (unsigned counter = 0; counter < 16U << (14 - rate / 4); counter++)
            dc_opll_envelope_clock(&envelope, &contour, counter);
        assert_int_equal(dc_opll_level(&envelope), 4 * (4 + rate % 4));
    }
}

/* At this pitch, which adds 2 to every rate, rate n takes 124 steps of 2^(14 - n) / 1.5 samples. */
static void assert_release(unsigned flags, unsigned key_off, int rate)
{
    dc_board *b = key_on(set(set(with_patch(sine), 1, flags | 1), 7, 0x00), 256, 5);
    assert_int_equal(peak(b, 640), FULL);
    set(set(b, 7, 0x06), 0x20, key_off | 5 << 1 | 1);
    double expected = 124 * exp2(14 - rate) / 1.5 * 1000 / SAMPLE_HERTZ;
    assert_near(milliseconds_to_silence(b), expected, expected / 50);
}

TEST(release_depends_on_both_sustain_bits)
{
    assert_release(0x20, 0, 6);
    assert_release(0x00, 0, 7);
    assert_release(0x20, SLOW_RELEASE, 5);
    assert_release(0x00, KEY, 6);
}

TEST(decay_stops_at_the_sustain_level)
{
    dc_board *b = key_on(set(set(with_patch(sine), 5, 0xFA), 7, 0x2F), 256, 1);
    peak(b, 1024);
    assert_int_equal(peak(b, 8192), 127);
}

TEST(key_on_damps_the_old_note_first)
{
    dc_board *b = key_on(set(with_patch(sine), 7, 0x00), 511, 1);
    assert_int_equal(peak(b, 1024), FULL);
    key_on(set(b, 0x20, 0), 511, 1);
    peak(b, 400);
    assert_in_range(peak(b, 90), 0, 4); /* 124 steps of 4 samples */
    assert_int_equal(peak(b, 200), FULL);
}

TEST(key_scaling_takes_21_decibels_off_the_top_note)
{
    dc_board *b = key_on(set(with_patch(sine), 1, 0x20), 511, 7);
    for (unsigned depth = 1; depth <= 2; depth++) {
        set(b, 3, depth << 6);
        assert_near(20 * log10(peak(b, 4096) / (double)FULL), -10.5 * depth, 0.4);
    }
}

TEST(tremolo_dips_13_steps_at_3_7_hertz)
{
    dc_board *b = key_on(set(with_patch(sine), 1, 0xA1), 256, 5);
    for (int step = 0; step < 420; step++) {
        int amplitude = peak(b, 64), into = step % 210;
        if (into < 8 || into > 202)
            assert_int_equal(amplitude, FULL);
        if (into >= 104 && into <= 106)
            assert_int_equal(amplitude, 145);
    }
}

TEST(vibrato_has_eight_steps_of_1024_samples)
{
    static const uint32_t steps[8] = {28672, 28768, 28896, 28768, 28672, 28576, 28448, 28576};
    static dc_mixer mixer;
    dc_mixer_init(&mixer, CPU_HERTZ, 60.1, DC_FILTER_FAMICOM, EAR_HERTZ);
    dc_opll chip = {.custom = {0x20, 0x61, 0, 0, 0, 0xF0}, .channels[0].frequency = 0xC0};
    chip.selected = 0x20;
    dc_opll_write(&chip, 0x1D);
    const uint32_t *phase = &chip.channels[0].operators[1].phase;
    for (int i = 0; i < 16; i++) {
        dc_opll_run(&chip, dc_vrc7_patches, &mixer, 0, 1023 * SAMPLE_CYCLES);
        uint32_t before = *phase;
        dc_opll_run(&chip, dc_vrc7_patches, &mixer, 0, SAMPLE_CYCLES);
        assert_int_equal((*phase - before) % (1 << 19), steps[i % 8]);
    }
}

TEST(every_built_in_patch_equals_its_bytes_as_the_custom_one)
{
    for (unsigned number = 1; number < 16; number++) {
        int samples[2000];
        dc_board *b = key_on(set(with_patch(sine), 0x30, number << 4), 300, 4);
        for (int n = 0; n < 2000; n++)
            samples[n] = next_sample(b);
        assert_true(peak(b, 4000) > 16);
        b = key_on(with_patch(dc_vrc7_patches + 8 * number), 300, 4);
        for (int n = 0; n < 2000; n++)
            assert_int_equal(next_sample(b), samples[n]);
    }
}

TEST(reset_clears_the_registers_and_blocks_writes)
{
    dc_board *b = key_on(with_patch(sine), 256, 5);
    bench_write(b, 0xE000, 0x40);
    key_on(set(b, 0x30, 0x10), 256, 5);
    assert_int_equal(peak(b, 200), 0);
    bench_write(b, 0xE000, 0);
    assert_int_equal(peak(key_on(b, 256, 5), 200), 0);
}

TEST(the_test_register_overrides_envelope_and_phase)
{
    dc_board *b = set(set(set(with_patch(sine), 0x20, 5 << 1 | 1), 0x0F, 1), 0x30, 0);
    assert_in_range(peak(b, 200), FULL - 2, FULL);
    assert_true(decibels(listen_to_board(set(b, 0x0F, 5))) < -30);
}

TEST(each_channel_can_be_muted_and_has_a_scope)
{
    dc_board *b = key_on(set(set(with_patch(sine), 0x15, 0xC0), 0x25, KEY | 4 << 1), 256, 4);
    b->mixer->muted = 1ULL << DC_VOICE_VRC7;
    b->mixer->scoping = true;
    assert_true(share_at(listen_to_board(b), SAMPLE_HERTZ * 0xC0 / (1 << 15)) > 0.99);
    for (int channel = 0; channel < 6; channel++) {
        recording scope = {b->mixer->scope[DC_VOICE_VRC7 + channel], DC_SCOPE_POINTS};
        assert_int_equal(decibels(scope) > 0, channel == 0 || channel == 5);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tables_hold_their_formulas),
        cmocka_unit_test(pitch_follows_frequency_octave_and_multiple),
        cmocka_unit_test(the_pseudo_square_is_11_decibels_above_an_apu_pulse),
        cmocka_unit_test(a_faint_sine_has_the_measured_peak_widths),
        cmocka_unit_test(a_half_wave_has_no_lower_half),
        cmocka_unit_test(the_modulator_reaches_8_pi),
        cmocka_unit_test(attacks_follow_the_measured_curves),
        cmocka_unit_test(each_decay_rate_is_a_quarter_octave_faster),
        cmocka_unit_test(release_depends_on_both_sustain_bits),
        cmocka_unit_test(decay_stops_at_the_sustain_level),
        cmocka_unit_test(key_on_damps_the_old_note_first),
        cmocka_unit_test(key_scaling_takes_21_decibels_off_the_top_note),
        cmocka_unit_test(tremolo_dips_13_steps_at_3_7_hertz),
        cmocka_unit_test(vibrato_has_eight_steps_of_1024_samples),
        cmocka_unit_test(every_built_in_patch_equals_its_bytes_as_the_custom_one),
        cmocka_unit_test(reset_clears_the_registers_and_blocks_writes),
        cmocka_unit_test(the_test_register_overrides_envelope_and_phase),
        cmocka_unit_test(each_channel_can_be_muted_and_has_a_scope),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
