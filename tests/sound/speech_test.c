/* The uPD7756C on Jaleco's boards, with mask ROMs and recordings that are made here. */
#include <math.h>
#include <string.h>

#include "sound/support/ear.h"
#include "sound/support/tunes.h"
#include "support/windows.h"

#define CYCLES_A_CLOCK (CPU_HERTZ / 640000.0)

enum { SPEAK = 0x20, IDLE = 0x30, RESET = 0x10, RECOVERY = 23, TRACKS = 20 };
enum { FULL_SCALE = 3 * DC_PULSE_LEVEL };

/* Track 1 is `commands`, and track 0 is silent. */
static dc_bytes mask_rom(dc_bytes commands)
{
    static uint8_t rom[512] = {1, 0x5A, 0xA5, 0x69, 0x55, 0, 9, 1, 0, 0xFF, 0x01, 0x00};
    memcpy(rom + 0x101, commands.data, commands.size);
    return (dc_bytes){rom, 0x101 + commands.size};
}

/* Track n stands at n + 1 128ths of full scale for a hundredth of a second. */
static dc_config recordings(void)
{
    static int16_t samples[TRACKS][100];
    static dc_speech_track tracks[TRACKS];
    for (int track = 0; track < TRACKS; track++) {
        for (int i = 0; i < 100; i++)
            samples[track][i] = (int16_t)(256 * (track + 1));
        tracks[track] = (dc_speech_track){track == 9 ? NULL : samples[track], 100, 10000};
    }
    return (dc_config){.speech_tracks = tracks, .speech_track_count = TRACKS};
}

static int speech_after(dc_board *b, uint32_t cycles)
{
    return level_after(b, DC_VOICE_SPEECH, cycles);
}

/* Which recording is playing, or -1. */
static int track_after(dc_board *b, uint32_t cycles)
{
    return (int)lround(speech_after(b, cycles) * 128.0 / FULL_SCALE) - 1;
}

static dc_board *drive(dc_board *b, unsigned value, uint32_t cycles)
{
    bench_write(b, 0x7000, value);
    bench_run(b, cycles);
    return b;
}

static dc_board *jf13(dc_bytes misc, dc_config config)
{
    dc_board *b = BENCH(.mapper = 86, .prg = 128, .chr = 64, .misc = misc, .config = config);
    return drive(drive(b, RESET, 34), IDLE, 1);
}

static dc_board *with_recordings(void)
{
    return jf13((dc_bytes){0}, recordings());
}

/* Checks the DAC in the middle of each stretch of `clocks`. */
static void assert_speaks(dc_bytes commands, int clocks, const int *outputs, size_t count)
{
    dc_board *b = jf13(mask_rom(commands), (dc_config){0});
    dc_time start = b->now;
    drive(drive(b, SPEAK | 1, 1), IDLE, 0);
    for (size_t i = 0; i < count; i++) {
        dc_time time = start + lround(((double)i + 0.5) * clocks * CYCLES_A_CLOCK);
        assert_int_equal(speech_after(b, (uint32_t)(time - b->now)), outputs[i] * FULL_SCALE / 256);
    }
}

#define SPEAKS(commands, clocks, ...)                                                              \
    assert_speaks(TEXT(commands), clocks, (const int[]){__VA_ARGS__},                              \
                  sizeof((const int[]){__VA_ARGS__}) / sizeof(int))

TEST(nibbles_move_the_level_by_growing_steps)
{
    /* Step sizes 0, 3, 6, 9, 8, 10, 10: then the track ends. */
    SPEAKS("\xA7\x06\x77\xF0\xD2\x90\x00", 160, 10, 29, -4, -3, -28, -16, -23, 0, 0);
}

TEST(the_level_stops_at_the_dacs_ends)
{
    SPEAKS("\x93\x09\x77\x77\x77\xFF\xF0\x00", 80, 10, 29, 62, 126, 243, 255, 41, -173, -256, -250);
}

TEST(silence_clears_the_decoder_and_a_leading_zero_is_not_the_end)
{
    SPEAKS("\x00\xBF\x03\x77\x00\x01\xBF\x00\x70\x00", 256, 0, 0, 0, 0, 10, 29, 29, 29, 0, 0, 0, 0,
           0, 0, 0, 0, 10, 0);
}

TEST(a_block_can_be_repeated)
{
    SPEAKS("\xC2\x89\x00\x30\x89\x00\xC0\x00", 40, 2, 4, 6, 3, 0);
}

TEST(a_long_block_has_256_nibbles)
{
    uint8_t commands[1 + 128 + 4] = {0x49, [128] = 0x02, 0x89, 0x00, 0x30, 0x00};
    int outputs[258] = {[255] = 1, 3, 0};
    assert_speaks((dc_bytes){commands, sizeof commands}, 40, outputs, DC_COUNT(outputs));
}

TEST(a_track_ends_with_its_rom)
{
    SPEAKS("\x49\x33", 40, 2, 4, 0, 0);
    SPEAKS("\x89\x00\x30\x89", 40, 2, 0, 0);
    SPEAKS("\xC7", 40, 0, 0);
}

TEST(start_is_ignored_while_busy_and_repeats_while_held)
{
    dc_board *b = with_recordings();
    assert_int_equal(track_after(drive(b, SPEAK | 3, 1), 0), 3);
    assert_int_equal(track_after(drive(b, SPEAK | 5, 0), 17890), 3);
    assert_int_equal(track_after(b, 10), 5);
    assert_int_equal(track_after(b, 17900), 5);
    assert_int_equal(track_after(drive(b, IDLE, 0), 17000), 5);
    assert_int_equal(track_after(b, 1000), -1);
}

TEST(reset_takes_34_cycles)
{
    dc_board *b = drive(with_recordings(), SPEAK | 3, 1);
    assert_int_equal(track_after(drive(drive(b, RESET, 33), IDLE, 1), 0), 3);
    assert_int_equal(track_after(drive(b, RESET, 0), 33), 3);
    assert_int_equal(track_after(b, 1), -1);
    assert_int_equal(track_after(drive(b, 0x04, 0), 1000), -1);
    assert_int_equal(track_after(drive(drive(b, SPEAK | 4, 6), IDLE, 0), 1), 4);
}

TEST(start_waits_23_cycles_after_a_reset_on_mapper_18)
{
    dc_board *b = BENCH(.mapper = 18, .prg = 128, .chr = 64, .config = recordings());
    bench_write(b, 0xF003, 0x02);
    bench_run(b, 34);
    bench_write(b, 0xF003, 4 << 2 | 0x01);
    assert_int_equal(track_after(b, RECOVERY), -1);
    assert_int_equal(track_after(b, 1), 4);
}

TEST(a_missing_track_leaves_the_chip_free)
{
    dc_board *b = with_recordings();
    assert_int_equal(track_after(drive(b, SPEAK | 9, 0), 1000), -1);
    assert_int_equal(track_after(drive(b, SPEAK | 2, 0), 1), 2);
    b = jf13(mask_rom(TEXT("\xBF\x00\x70")), (dc_config){0});
    assert_int_equal(speech_after(drive(b, SPEAK | 2, 0), 1000), 0);
    assert_int_not_equal(speech_after(drive(b, SPEAK | 1, 0), 1), 0);
    assert_int_equal(speech_after(drive(jf13((dc_bytes){0}, (dc_config){0}), SPEAK, 0), 1000), 0);
}

TEST(the_users_rom_comes_first_and_recordings_last)
{
    static const uint8_t rising[] = {1, 0x5A, 0xA5, 0x69, 0x55, 0, 8, 0, 8, 0xBF, 0, 0x70};
    dc_bytes falling = mask_rom(TEXT("\xBF\x00\xF0"));
    dc_config config = recordings();
    assert_int_equal(track_after(drive(jf13(TEXT("not a mask ROM"), config), SPEAK | 1, 1), 0), 1);
    assert_true(speech_after(drive(jf13(falling, config), SPEAK | 1, 1), 0) < 0);
    assert_null(jf13(falling, config)->cartridge->info.speech_pack);
    assert_non_null(jf13(TEXT("not a mask ROM"), config)->cartridge->info.speech_pack);
    config.speech_rom = (dc_bytes){rising, sizeof rising};
    assert_true(speech_after(drive(jf13(falling, config), SPEAK | 1, 1), 0) > 400);
}

TEST(a_recording_plays_at_its_own_rate)
{
    static int16_t samples[22050];
    for (int i = 0; i < 22050; i++)
        samples[i] = (int16_t)(20000 * sin(2 * M_PI * 500 * i / 22050));
    dc_speech_track track = {samples, 22050, 22050};
    dc_config config = {.speech_tracks = &track, .speech_track_count = 1};
    assert_true(share_at(listen_to_board(drive(jf13((dc_bytes){0}, config), SPEAK, 0)), 500) >
                0.99);
}

TEST(each_board_wires_the_chip_its_own_way)
{
    static const struct {
        int mapper;
        const char *pack, *start, *stop;
        int track;
    } boards[] = {
        {86, "moepro", "F000=2F", "7FFF=10", 15},
        {72, "mptennis", "8032=20", "8000=10", 18},
        {92, "moepro88", "C013=2F", "8000=00", 19},
        {18, "moepro88", "F003=45", "FFFF=02", 17},
    };
    for (size_t i = 0; i < DC_COUNT(boards); i++) {
        dc_board *b = BENCH(.mapper = boards[i].mapper, .prg = 128, .config = recordings());
        assert_string_equal(b->cartridge->info.speech_pack, boards[i].pack);
        assert_int_equal(track_after(b, 100), -1);
        assert_int_equal(track_after(windows_script(b, boards[i].start), 30), boards[i].track);
        assert_int_equal(track_after(windows_script(b, boards[i].stop), 34), -1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nibbles_move_the_level_by_growing_steps),
        cmocka_unit_test(the_level_stops_at_the_dacs_ends),
        cmocka_unit_test(silence_clears_the_decoder_and_a_leading_zero_is_not_the_end),
        cmocka_unit_test(a_block_can_be_repeated),
        cmocka_unit_test(a_long_block_has_256_nibbles),
        cmocka_unit_test(a_track_ends_with_its_rom),
        cmocka_unit_test(start_is_ignored_while_busy_and_repeats_while_held),
        cmocka_unit_test(reset_takes_34_cycles),
        cmocka_unit_test(start_waits_23_cycles_after_a_reset_on_mapper_18),
        cmocka_unit_test(a_missing_track_leaves_the_chip_free),
        cmocka_unit_test(the_users_rom_comes_first_and_recordings_last),
        cmocka_unit_test(a_recording_plays_at_its_own_rate),
        cmocka_unit_test(each_board_wires_the_chip_its_own_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
