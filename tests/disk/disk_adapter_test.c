/* The RAM adapter, its drive and its sound channel, on the bench. */
#include <stdlib.h>
#include <string.h>

#include "boards/nintendo/fds.h"
#include "formats/image.h"
#include "support/bench.h"
#include "support/images.h"

enum { STOP = 0x26, READ = 0x25, WRITE = 0x21, CRC = 0x10, BLOCK = 0x40, IRQ = 0x80 };
enum { SECOND = 1789773, BYTE = 149 };

static dc_board board;
static dc_board *const b = &board;
static dc_mixer mixer;

static void put(unsigned addr, unsigned value)
{
    bench_write(b, addr, value);
}

static unsigned get(unsigned addr)
{
    return dc_slot_cpu_read(b, (uint16_t)addr, 0x40);
}

static int power_on(void **state)
{
    static dc_cartridge cartridge;
    static const dc_config config = DC_CONFIG_INIT;
    (void)state;
    dc_slot_close(b);
    free(cartridge.storage);
    image_begin(false);
    image_side(0, 0);
    image_side(1, 0);
    assert_true(dc_read_image(image_bytes(), &config, &cartridge, NULL));
    dc_mixer_init(&mixer, SECOND, 60.1, DC_FILTER_FAMICOM, 48000);
    assert_true(dc_slot_open(b, &cartridge, &config, &mixer, NULL));
    dc_slot_power_on(b);
    put(0x4023, 0x83);
    put(0x4025, STOP);
    return 0;
}

static void start_timer(unsigned reload, unsigned control)
{
    put(0x4020, reload & 0xFF);
    put(0x4021, reload >> 8);
    put(0x4022, control);
}

static unsigned next_byte(void)
{
    assert_true(bench_cycles_to_irq(b, SECOND) > 0);
    return get(0x4031);
}

static void start_drive(unsigned control)
{
    put(0x4025, control);
    while (get(0x4032) & 2)
        bench_run(b, 100);
}

TEST(memory_and_mirroring)
{
    put(0x6000, 1);
    put(0xDFFF, 2);
    put(0xE000, 3);
    assert_int_equal(get(0x6000) << 16 | get(0xDFFF) << 8 | get(0xE000), 0x010200);
    assert_string_equal(bench_nametables(b), "0101");
    assert_int_equal(get(0x4030), 0x00);
    put(0x4025, STOP | 0x08);
    assert_string_equal(bench_nametables(b), "0011");
    assert_int_equal(get(0x4030), 0x08);
    put(0x4023, 0x82);
    put(0x4025, STOP);
    assert_string_equal(bench_nametables(b), "0011");
}

TEST(the_battery_reads_good_only_with_the_motor_on)
{
    put(0x4026, 0xD5);
    assert_int_equal(get(0x4033), 0x55);
    put(0x4025, READ);
    put(0x4026, 0x2A);
    assert_int_equal(get(0x4033), 0xAA);
}

TEST(the_timer_fires_once_or_repeats)
{
    start_timer(0x1234, 2);
    assert_int_equal(bench_cycles_to_irq(b, 70000), 0x1235);
    assert_int_equal(get(0x4030), 1);
    assert_int_equal(get(0x4030), 0);
    assert_int_equal(bench_cycles_to_irq(b, 70000), -1);

    start_timer(99, 3);
    bench_run(b, 100 * 1000 + 30);
    assert_int_equal(get(0x4030), 1);
    assert_int_equal(bench_cycles_to_irq(b, 1000), 70);

    start_timer(0, 3);
    for (int i = 0; i < 3; i++) {
        get(0x4030);
        assert_int_equal(bench_cycles_to_irq(b, 10), 1);
    }
}

TEST(only_three_things_acknowledge_the_timer)
{
    static const struct {
        unsigned addr, value;
        bool acknowledges;
    } writes[] = {{0x4020, 5, false}, {0x4021, 0, false},    {0x4022, 2, false}, {0x4023, 1, false},
                  {0x4024, 0, false}, {0x4025, STOP, false}, {0x4022, 1, true},  {0x4023, 2, true}};
    for (size_t i = 0; i < DC_COUNT(writes); i++) {
        start_timer(5, 2);
        bench_run(b, 6);
        put(writes[i].addr, writes[i].value);
        assert_int_equal(b->irq, !writes[i].acknowledges);
    }
    /* Disabled, it takes a reload value but does not start. */
    start_timer(40, 2);
    put(0x4023, 1);
    assert_int_equal(bench_cycles_to_irq(b, 100), -1);
    put(0x4022, 2);
    assert_int_equal(bench_cycles_to_irq(b, 100), 41);
}

TEST(a_block_arrives_after_the_lead_in_at_96_kbit)
{
    assert_int_equal(get(0x4032), 0x42);
    start_drive(READ);
    put(0x4025, READ | BLOCK | IRQ);
    assert_in_range(bench_cycles_to_irq(b, SECOND), (3537 + 2) * BYTE - 100, (3537 + 2) * BYTE);
    assert_int_equal(get(0x4030), 0x80);
    assert_false(b->irq);
    assert_int_equal(get(0x4031), 1);
    assert_int_equal(bench_cycles_to_irq(b, 1000), BYTE);
    assert_int_equal(get(0x4031), '*');
    assert_int_equal(get(0x4030), 0);

    put(0x4025, READ | BLOCK);
    assert_int_equal(bench_cycles_to_irq(b, BYTE), -1);
    assert_int_equal(get(0x4030), 0x80);
    assert_int_equal(get(0x4031), 'N');
}

static unsigned read_info_block(void)
{
    start_drive(READ);
    put(0x4025, READ | BLOCK | IRQ);
    for (int i = 0; i < 56 + 1; i++)
        next_byte();
    put(0x4025, READ | BLOCK | IRQ | CRC);
    next_byte();
    unsigned status = get(0x4030);
    put(0x4025, STOP);
    return status;
}

TEST(the_crc_is_checked)
{
    assert_int_equal(read_info_block(), 0x00);
    b->extra.data[INFO_AT + 40] ^= 4;
    assert_int_equal(read_info_block(), 0x10);
    assert_int_equal(get(0x4030), 0x00);
}

TEST(writing_makes_a_gap_a_block_and_its_crc)
{
    memset(b->extra.data, 0xEE, 100);
    start_drive(WRITE);
    bench_run(b, 10 * BYTE);
    put(0x4025, WRITE | BLOCK | IRQ);
    for (const char *digit = "123456789"; *digit; digit++) {
        put(0x4024, (unsigned)*digit);
        next_byte();
    }
    put(0x4025, WRITE | BLOCK | CRC);
    bench_run(b, 3 * BYTE);
    put(0x4025, READ);
    bench_run(b, 10 * BYTE);
    assert_memory_equal(b->extra.data,
                        "\0\0\0\0\0\0\0\0\0\0"
                        "123456789\x89\x21\0\xEE",
                        23);
    assert_ptr_equal(b->save.data, b->extra.data);
}

TEST(the_head_returns_from_the_end)
{
    start_drive(READ);
    assert_true(dc_drive_busy(dc_fds_drive(b)));
    bench_run(b, (USUAL_TRACK - 1) * BYTE);
    assert_int_equal(get(0x4032), 0x40);
    assert_false(dc_drive_busy(dc_fds_drive(b)));
    bench_run(b, 2 * BYTE);
    assert_int_equal(get(0x4032), 0x42);
    assert_int_equal(get(0x4030), 0x40);
    put(0x4025, READ | BLOCK | IRQ);
    assert_int_equal(next_byte(), 1);
    assert_int_equal(get(0x4030), 0x00);
}

TEST(a_new_side_goes_in_after_a_wait)
{
    put(0x4025, READ | BLOCK | IRQ);
    dc_drive_change_side(dc_fds_drive(b), 1);
    bench_run(b, SECOND);
    assert_int_equal(get(0x4032), 0x47);
    assert_int_equal(dc_drive_side(dc_fds_drive(b), dc_fds_box(b)), 1);
    for (int i = 0; i < 21; i++)
        next_byte();
    assert_int_equal(next_byte(), 1);

    dc_drive_change_side(dc_fds_drive(b), DC_NO_DISK);
    bench_run(b, 10 * SECOND);
    assert_int_equal(get(0x4032), 0x47);
    assert_false(b->irq);
}

/* ---- Sound ---- */

static void write_wave(bool square)
{
    put(0x4089, 0x80);
    for (unsigned step = 0; step < 64; step++)
        put(0x4040 + step, square ? (step < 32) * 63 : step);
    put(0x4089, 0x00);
}

static int settled_level(void)
{
    bench_run(b, 4000);
    return mixer.state.heard[DC_VOICE_FDS];
}

TEST(the_wave_steps_at_its_pitch)
{
    write_wave(false);
    put(0x4045, 0); /* not writable now */
    put(0x4083, 0x04);
    /* $400 / 16 / 4096 steps a cycle. */
    bench_run(b, 64 * 5);
    assert_int_equal(get(0x4070), 0x45);
    assert_int_equal(get(0x4091), 0x40);
    put(0x4089, 0x80);
    assert_int_equal(get(0x4070), 0x70);
    put(0x4089, 0x00);
    put(0x4083, 0x84);
    bench_run(b, 1000);
    assert_int_equal(get(0x4070), 0x40);

    put(0x4023, 0x81);
    put(0x4080, 0x9F);
    assert_int_equal(get(0x4090), 0x40);
}

TEST(volumes_scale_2_4_pulses)
{
    static const int levels[] = {9600, 6400, 4800, 3840};
    write_wave(true);
    put(0x4080, 0xBF);
    for (unsigned master = 0; master < 4; master++) {
        put(0x4089, master);
        assert_in_range(settled_level(), levels[master] - 8, levels[master]);
    }
    put(0x4089, 0);
    put(0x4080, 0x88);
    assert_in_range(settled_level(), 2392, 2400);
}

TEST(a_volume_waits_for_the_first_step_but_silence_does_not)
{
    write_wave(true);
    put(0x4080, 0xA0);
    put(0x4083, 0x04);
    bench_run(b, 128);
    put(0x4083, 0x00);
    put(0x4080, 0x81);
    assert_true(settled_level() > 9500);
    put(0x4080, 0x80);
    assert_int_equal(settled_level(), 0);
}

TEST(the_filter_has_its_pole_at_2_khz)
{
    write_wave(true);
    put(0x4080, 0xA0);
    /* 1 - exp(-2 pi 2000 * 160 / 1789773) = 0.675 */
    bench_run(b, 160);
    assert_in_range(mixer.state.heard[DC_VOICE_FDS], 9600 * 665 / 1000, 9600 * 685 / 1000);
}

TEST(envelopes_step_and_stop)
{
    put(0x408A, 9);
    put(0x4080, 0x42); /* up, every 8 * 3 * 10 cycles */
    put(0x4084, 0xA8);
    put(0x4084, 0x00); /* down from 40, every 80 */
    bench_run(b, 240 * 5 - 1);
    assert_int_equal(get(0x4090), 0x40 | 4);
    bench_run(b, 1);
    assert_int_equal(get(0x4090), 0x40 | 5);
    assert_int_equal(get(0x4092), 0x40 | 25);
    put(0x4083, 0x40);
    bench_run(b, 1000);
    assert_int_equal(get(0x4090), 0x40 | 5);
    put(0x4083, 0x00);
    bench_run(b, 20000);
    assert_int_equal(get(0x4090), 0x40 | 32);
    assert_int_equal(get(0x4092), 0x40);
}

static void write_mod_table(void)
{
    put(0x4087, 0x80);
    for (unsigned entry = 0; entry < 32; entry++)
        put(0x4088, entry);
}

TEST(the_modulator_applies_each_entry_twice)
{
    static const int counts[] = {62, 62, 63, -64, -62, -60, -56, -52, 0, 0, -4, -8, -10, -12, -13};
    write_mod_table();
    put(0x4085, 62);
    put(0x4087, 0x08);
    for (size_t i = 0; i < DC_COUNT(counts); i++) {
        bench_run(b, 32);
        assert_int_equal(get(0x4097), counts[i] & 0x7F);
    }
}

TEST(modulation_bends_the_pitch)
{
    /* Worked out by the wiki's four steps. */
    static const struct {
        int counter;
        unsigned depth, sixty_fourths;
    } bends[] = {{0, 63, 64}, {16, 16, 80}, {1, 1, 66}, {-1, 1, 63}, {-64, 16, 0}, {-64, 17, 252}};
    put(0x4087, 0x80);
    for (size_t i = 0; i < DC_COUNT(bends); i++) {
        put(0x4083, 0x80);
        put(0x4085, bends[i].counter & 0x7F);
        put(0x4084, 0x80 | bends[i].depth);
        put(0x4083, 0x01);
        bench_run(b, 16 * 16);
        assert_int_equal(get(0x4091), bends[i].sixty_fourths);
    }
}

static uint32_t busy_digest(uint32_t stride)
{
    power_on(NULL);
    write_wave(false);
    write_mod_table();
    start_timer(777, 3);
    put(0x4025, READ | BLOCK);
    uint32_t seed = 1, digest = 0;
    for (int round = 0; round < 300; round++) {
        seed = seed * 1664525 + 1013904223;
        put(0x4080 + (seed >> 8) % 11, seed >> 24 & (round % 3 ? 0xFF : 0x83));
        for (uint32_t done = 0; done < 3003; done += stride)
            bench_run(b, stride);
        dc_mixer_end_frame(&mixer, b->now);
        digest = dc_crc32(digest, mixer.samples, mixer.sample_count * sizeof mixer.samples[0]);
    }
    return dc_crc32(digest, b->regs, b->type->regs_size);
}

TEST(nothing_depends_on_how_time_is_cut)
{
    uint32_t whole = busy_digest(3003);
    assert_int_equal(busy_digest(1), whole);
    assert_int_equal(busy_digest(143), whole);
}

#define CASE(name) cmocka_unit_test_setup(name, power_on)

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(memory_and_mirroring),
        CASE(the_battery_reads_good_only_with_the_motor_on),
        CASE(the_timer_fires_once_or_repeats),
        CASE(only_three_things_acknowledge_the_timer),
        CASE(a_block_arrives_after_the_lead_in_at_96_kbit),
        CASE(the_crc_is_checked),
        CASE(writing_makes_a_gap_a_block_and_its_crc),
        CASE(the_head_returns_from_the_end),
        CASE(a_new_side_goes_in_after_a_wait),
        CASE(the_wave_steps_at_its_pitch),
        CASE(volumes_scale_2_4_pulses),
        CASE(a_volume_waits_for_the_first_step_but_silence_does_not),
        CASE(the_filter_has_its_pole_at_2_khz),
        CASE(envelopes_step_and_stop),
        CASE(the_modulator_applies_each_entry_twice),
        CASE(modulation_bends_the_pitch),
        CASE(nothing_depends_on_how_time_is_cut),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
