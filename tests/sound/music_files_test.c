/* Reading NSF, NSF2 and NSFe, and what the board makes of them without a CPU. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "boards/music/nsf.h"
#include "formats/image.h"
#include "sound/support/ear.h"
#include "sound/support/tunes.h"
#include "support/windows.h"

/* Three tracks at $8000, starting with the second. */
#define INFO TEXT("\x00\x80\x00\x80\x00\x80\x00\x00\x03\x01")

static music_file *with_chunk(music_file *file, const char *name, dc_bytes content)
{
    add_chunk(file, name, content);
    return file;
}

static music_file *nsfe(void)
{
    return with_chunk(with_chunk(make_nsfe(), "INFO", INFO), "DATA", TEXT("\x60"));
}

static const dc_tune *tune_of(const music_file *file)
{
    return dc_nsf_tune(tune_board(file));
}

static const dc_info *info_of(const music_file *file)
{
    return &tune_board(file)->cartridge->info;
}

/* From a copy of the exact size, so that a sanitizer sees any read past the end. */
static bool reads(const music_file *file, dc_error *error)
{
    uint8_t *copy = malloc(file->size);
    assert_non_null(copy);
    memcpy(copy, file->data, file->size);
    dc_cartridge cartridge;
    bool read = dc_read_image((dc_bytes){copy, file->size}, &(dc_config){0}, &cartridge, error);
    free(cartridge.storage);
    free(copy);
    return read;
}

static void assert_refused(const music_file *file, dc_status status, const char *cause)
{
    dc_error error;
    assert_false(reads(file, &error));
    assert_int_equal(error.status, status);
    if (!strstr(error.message, cause))
        fail_msg("\"%s\" does not mention \"%s\"", error.message, cause);
}

/* 4 KiB banks, each filled with its own number. */
static dc_bytes numbered_banks(size_t count)
{
    static uint8_t program[12 * DC_TUNE_BANK];
    for (size_t i = 0; i < sizeof program; i++)
        program[i] = (uint8_t)(i / DC_TUNE_BANK + 1);
    return (dc_bytes){program, count * DC_TUNE_BANK};
}

/* ---- The formats ---- */

TEST(an_nsf_plays_every_track_in_order)
{
    const dc_tune *tune = tune_of(NSF(.tracks = 255, .first_track = 7, .title = "Title"));
    assert_string_equal(tune->album.title, "Title");
    assert_string_equal(tune->album.ripper, "");
    assert_int_equal(tune->album.first_track, 7);
    assert_int_equal(tune->album.playlist_length, 255);
    assert_int_equal(tune->album.playlist[254], 254);
    assert_string_equal(tune->tracks[254].title, "");
    assert_int_equal(tune->tracks[254].length_ms, -1);
}

TEST(an_nsfe_has_titles_times_and_a_playlist)
{
    music_file *file = nsfe();
    add_chunk(file, "auth", TEXT("Game\0Artist\0<?>\0Ripper"));
    add_chunk(file, "tlbl", TEXT("One\0\0Three\0Four\0"));
    add_chunk(file, "taut", TEXT("Bach\0"));
    add_chunk(file, "time", TEXT("\x10\x27\0\0\xFE\xFF\xFF\xFF\0\0\0\0"));
    add_chunk(file, "fade", TEXT("\xF4\x01\0\0\x01"));
    add_chunk(file, "plst", TEXT("\x02\x09\x00\x02"));
    add_chunk(file, "what", TEXT("an optional chunk of the future"));
    add_chunk(file, "NEND", TEXT(""));
    add_chunk(file, "WHAT", TEXT("past the end"));
    assert_int_equal(info_of(file)->format, DC_FORMAT_NSFE);
    assert_string_equal(info_of(file)->repairs, "");

    const dc_tune *tune = tune_of(file);
    const dc_album *album = &tune->album;
    assert_string_equal(album->title, "Game");
    assert_string_equal(album->artist, "Artist");
    assert_string_equal(album->copyright, "");
    assert_string_equal(album->ripper, "Ripper");
    assert_int_equal(album->playlist_length, 3);
    assert_memory_equal(album->playlist, "\2\0\2", 3);
    assert_int_equal(album->first_track, 2);
    const dc_track expected[] = {
        {"One", "Bach", 10000, 500}, {"", "", -1, -1}, {"Three", "", 0, -1}};
    for (int i = 0; i < 3; i++) {
        assert_string_equal(tune->tracks[i].title, expected[i].title);
        assert_string_equal(tune->tracks[i].author, expected[i].author);
        assert_int_equal(tune->tracks[i].length_ms, expected[i].length_ms);
        assert_int_equal(tune->tracks[i].fade_ms, expected[i].fade_ms);
    }
}

TEST(chunks_after_an_nsfs_program_overrule_its_header)
{
    music_file *file = NSF(.title = "Short", .ntsc_microseconds = 100, .pal_microseconds = 200);
    uint32_t identity = info_of(file)->crc32;
    add_chunk(file, "auth", TEXT("Long\0"));
    add_chunk(file, "RATE", TEXT("\x2C\x01"));
    const dc_tune *tune = tune_of(file);
    assert_string_equal(tune->album.title, "Long");
    assert_memory_equal(tune->play_microseconds, ((uint16_t[]){300, 200, 200}), 6);
    assert_int_equal(info_of(file)->crc32, identity);
}

TEST(text_comes_out_as_one_line_of_utf8)
{
    static const char *const cases[][2] = {
        {"Caf\xC3\xA9 \xE9\x9F\xB3 \xF0\x9F\x8E\xB5", "Caf\xC3\xA9 \xE9\x9F\xB3 \xF0\x9F\x8E\xB5"},
        {"\xA9 Caf\xE9\x99", "\xC2\xA9 Caf\xC3\xA9\xE2\x84\xA2"},
        {"a\nb\x1B[c", "a b [c"},
        {"\xC0\xAF", "\xC3\x80\xC2\xAF"},
        {"32 letters and no NUL after them", "32 letters and no NUL after them"},
    };
    for (size_t i = 0; i < DC_COUNT(cases); i++)
        assert_string_equal(tune_of(NSF(.title = cases[i][0]))->album.title, cases[i][1]);
}

TEST(the_file_chooses_its_region)
{
    assert_int_equal(info_of(NSF(.standards = 1))->region, DC_REGION_PAL);
    assert_int_equal(info_of(NSF(.standards = 2))->region, DC_REGION_NTSC);
    assert_int_equal(info_of(NSF(.standards = 3))->region, DC_REGION_PAL);
    assert_int_equal(info_of(with_chunk(nsfe(), "regn", TEXT("\6")))->region, DC_REGION_PAL);
    assert_int_equal(info_of(with_chunk(nsfe(), "regn", TEXT("\7\2")))->region, DC_REGION_DENDY);
    assert_int_equal(info_of(with_chunk(nsfe(), "regn", TEXT("\1\2")))->region, DC_REGION_NTSC);
}

TEST(an_unplayable_file_is_refused_with_its_cause)
{
    music_file *file = NSF(.version = 2, .program = TEXT("\x60\x60"));
    file->size--;
    assert_refused(file, DC_ERROR_DAMAGED, "1 bytes into the 2 of its program");
    file->size = 100;
    assert_refused(file, DC_ERROR_DAMAGED, "header");
    file = NSF(.tracks = 1);
    file->data[6] = 0;
    assert_refused(file, DC_ERROR_DAMAGED, "no tracks");
    assert_refused(NSF(.load = 0x5000), DC_ERROR_DAMAGED, "loads at $5000");
    assert_refused(NSF(.init = 0x0200), DC_ERROR_DAMAGED, "INIT");
    assert_refused(with_chunk(make_nsfe(), "DATA", TEXT("\x60")), DC_ERROR_DAMAGED, "no INFO");
    assert_refused(with_chunk(make_nsfe(), "INFO", INFO), DC_ERROR_DAMAGED, "no music program");
    assert_refused(with_chunk(make_nsfe(), "INFO", TEXT("1234")), DC_ERROR_DAMAGED, "INFO");
    assert_refused(with_chunk(nsfe(), "WHAT", TEXT("")), DC_ERROR_UNSUPPORTED, "WHAT");
    assert_refused(with_chunk(nsfe(), "VRC7", TEXT("\1")), DC_ERROR_UNSUPPORTED, "YM2413");
    assert_refused(with_chunk(NSF(.version = 2, .features = 0x80), "WHAT", TEXT("")),
                   DC_ERROR_UNSUPPORTED, "WHAT");
}

TEST(a_harmless_fault_is_repaired)
{
    assert_non_null(strstr(info_of(NSF(.first_track = 4))->repairs, "no track 5"));
    assert_non_null(strstr(info_of(with_chunk(NSF(.version = 2), "WHAT", TEXT("")))->repairs,
                           "after the program"));
    music_file *file = with_chunk(nsfe(), "tlbl", TEXT("One\0"));
    file->size--;
    assert_non_null(strstr(info_of(file)->repairs, "tlbl"));
}

TEST(no_cut_or_changed_byte_is_read_out_of_bounds)
{
    static const char *const names[] = {"BANK", "RATE", "NSF2", "VRC7", "plst", "time",
                                        "fade", "tlbl", "taut", "auth", "mixe", "regn"};
    static music_file whole, changed;
    whole = *nsfe();
    for (size_t i = 0; i < DC_COUNT(names); i++)
        add_chunk(&whole, names[i], TEXT("\0\x80\x80\x80\x80"));
    assert_true(reads(&whole, NULL));
    for (size_t at = 4; at < whole.size; at++) {
        changed = whole;
        changed.size = at;
        if (at < 31)
            assert_false(reads(&changed, NULL));
        for (int value = 0; value < 256; value += 51) {
            changed.data[at] = (uint8_t)value;
            changed.size = value % 2 ? at + 1 : whole.size;
            dc_error error = {0};
            assert_true(reads(&changed, &error) != (error.message[0] != 0));
        }
    }
}

/* ---- The board ---- */

TEST(a_plain_program_lies_at_its_load_address)
{
    dc_board *b = tune_board(NSF(.load = 0x7FFF, .program = TEXT("\x11\x22")));
    assert_read(b, "", 0x7FFF, 0x11);
    assert_read(b, "5FF8=3 8000=99", 0x8000, 0x22);
    assert_read(b, "6000=99", 0x6000, 0x99);
    assert_read(b, "", 0xC000, 0);
}

TEST(a_banked_program_is_padded_by_its_load_address)
{
    dc_board *b = tune_board(
        NSF(.load = 0xC123, .banks = {0, 1, 0, 0, 0, 0, 2, 3}, .program = numbered_banks(12)));
    assert_read(b, "", 0x8122, 0);
    assert_read(b, "", 0x8123, 1);
    assert_read(b, "", 0x9122, 1);
    assert_read(b, "", 0xF123, 4);
    assert_read(b, "5FFA=C", 0xA122, 12);
    assert_read(b, "5FF6=1", 0x6800, 0);
    dc_slot_reset(b);
    assert_read(b, "", 0xA123, 1);
}

TEST(with_the_fds_banks_are_copied_into_ram)
{
    dc_board *b = tune_board(
        NSF(.chips = ALL_CHIPS, .banks = {0, 0, 0, 0, 0, 0, 4, 5}, .program = numbered_banks(8)));
    assert_read(b, "", 0x6000, 5);
    assert_read(b, "5FF7=7", 0x7000, 8);
    assert_read(b, "8005=77", 0x8005, 0x77);
    assert_read(b, "DFFF=77", 0xDFFF, 0x77);
    assert_read(b, "", 0x9005, 1);
    assert_read(b, "E001=77", 0xE001, 5);
    assert_read(b, "5FF8=0", 0x8005, 1);
    for (const unsigned *addr = (const unsigned[]){0x9000, 0x9030, 0xB002, 0xC000, 0}; *addr;
         addr++) {
        bench_write(b, *addr, 0x77);
        assert_int_equal(bench_read(b, *addr), 1);
    }
}

TEST(a_chip_answers_only_when_the_file_asks_for_it)
{
    const char *writes = "5205=C8 5206=7B 5FF5=12 F800=5 4800=34 4089=80 4041=3F 5800=0";
    dc_board *b = tune_board(NSF(.chips = ALL_CHIPS));
    assert_read(b, writes, 0x5205, 200 * 123 % 256);
    assert_read(b, "", 0x5206, 200 * 123 / 256);
    assert_read(b, "", 0x5FF5, 0x12);
    assert_read(b, "", 0x4800, 0x34);
    assert_int_equal(bench_read(b, 0x4041) & 0x3F, 0x3F);
    assert_int_equal(b->voices, (1ULL << DC_VOICE_SPEECH) - (1ULL << DC_VOICE_VRC6));

    b = tune_board(NSF(.chips = VRC6));
    assert_read(b, writes, 0x5205, BENCH_OPEN_BUS);
    assert_read(b, "", 0x5FF5, 0);
    assert_read(b, "", 0x4800, BENCH_OPEN_BUS);
    assert_read(b, "", 0x4041, BENCH_OPEN_BUS);
    assert_int_equal(b->voices, 7 << DC_VOICE_VRC6);
}

TEST(the_mix_is_relative_to_each_devices_usual_level)
{
    /* Pulses -6 dB, triangle -0.2, VRC6 +300, N163 +19, the 5B -300, and an unknown device. */
    dc_bytes mix = TEXT("\0\xA8\xFD\1\xEC\xFF\2\x30\x75\6\x6C\x07\7\xD0\x8A\x09\0\0");
    const int32_t *gain = tune_board(with_chunk(nsfe(), "mixe", mix))->mixer->gain;
    assert_int_equal(gain[DC_VOICE_PULSE_1], lround(256 * pow(10, -6 / 20.0)));
    assert_int_equal(gain[DC_VOICE_TRIANGLE], 256);
    assert_near(gain[DC_VOICE_VRC6 + 2], 256 * pow(10, 24 / 20.0), 1);
    assert_int_equal(gain[DC_VOICE_VRC7], 256);
    assert_int_equal(gain[DC_VOICE_N163 + 7], lround(256 * pow(10, 8 / 20.0)));
    assert_int_equal(gain[DC_VOICE_5B], 0);
}

TEST(a_file_can_bring_its_own_vrc7_patches)
{
    uint8_t patches[1 + 128] = {[1 + 8] = 0x20, 0x23, 0x3F, 0x00, 0x00, 0xF0, 0x0F, 0x0F};
    music_file *file = with_chunk(NSF(.chips = VRC7), "VRC7", (dc_bytes){patches, sizeof patches});
    dc_board *b = windows_script(tune_board(file), "9010=30 9030=10 9010=20 9030=19");
    assert_true(share_at(listen_to_board(b), 3 * 49715.9 * 256 / (1 << 15)) > 0.99);
}

TEST(a_track_fades_in_a_straight_line)
{
    music_file *file = with_chunk(NSF(.tracks = 2), "time", TEXT("\xE8\x03\0\0\1\0\0\0"));
    dc_board *b = tune_board(with_chunk(file, "fade", TEXT("\xD0\x07\0\0")));
    static const int volumes[] = {256, 256, 192, 128, 64, 0, 0};
    for (size_t i = 0; i < DC_COUNT(volumes); i++) {
        bench_run(b, CPU_HERTZ / 2 + 1);
        assert_int_equal(b->mixer->volume, volumes[i]);
    }
    assert_int_equal(dc_nsf_elapsed_ms(b), 3500);
    dc_nsf_select_track(b, 1);
    bench_run(b, CPU_HERTZ);
    assert_int_equal(b->mixer->volume, 256);
}

static uint8_t read_timer(dc_board *b, uint16_t addr)
{
    return b->type->cpu_read(b, addr, BENCH_OPEN_BUS);
}

TEST(the_nsf2_timer_repeats_every_n_plus_1_cycles)
{
    dc_board *b =
        windows_script(tune_board(NSF(.version = 2, .features = 0x10)), "401B=34 401C=12");
    assert_int_equal(read_timer(b, 0x401C), 0x12);
    assert_int_equal(bench_cycles_to_irq(b, 10000), -1);
    assert_int_equal(bench_cycles_to_irq(windows_script(b, "401D=1 401C=0"), 10000), 0x1235);
    bench_run(b, 3);
    assert_int_equal(read_timer(b, 0x401D), 0x81);
    assert_int_equal(read_timer(b, 0x401D), 0x01);
    assert_int_equal(bench_cycles_to_irq(b, 10000), 0x35 - 3);

    b = windows_script(tune_board(NSF(.features = 0x10)), "401B=34 401D=1");
    assert_int_equal(bench_cycles_to_irq(b, 10000), -1);
}

TEST(nsf2_has_the_irq_vector_in_ram)
{
    nsf_spec spec = {.version = 2, .load = 0xFFFE, .program = TEXT("\x34\x92")};
    assert_read(tune_board(make_nsf(spec)), "FFFF=AB", 0xFFFF, 0x92);
    spec.features = 0x10;
    dc_board *b = tune_board(make_nsf(spec));
    assert_read(b, "FFFF=AB", 0xFFFF, 0xAB);
    assert_int_equal(b->type->vector_read(b, 0xFFFE, 0), 0x34);
}

TEST(a_duration_includes_the_fade)
{
    assert_int_equal(dc_track_duration_ms(&(dc_track){.length_ms = 900, .fade_ms = 100}), 1000);
    assert_int_equal(dc_track_duration_ms(&(dc_track){.length_ms = 900, .fade_ms = -1}), 900);
    assert_int_equal(dc_track_duration_ms(&(dc_track){.length_ms = -1, .fade_ms = 100}), -1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_duration_includes_the_fade),
        cmocka_unit_test(an_nsf_plays_every_track_in_order),
        cmocka_unit_test(an_nsfe_has_titles_times_and_a_playlist),
        cmocka_unit_test(chunks_after_an_nsfs_program_overrule_its_header),
        cmocka_unit_test(text_comes_out_as_one_line_of_utf8),
        cmocka_unit_test(the_file_chooses_its_region),
        cmocka_unit_test(an_unplayable_file_is_refused_with_its_cause),
        cmocka_unit_test(a_harmless_fault_is_repaired),
        cmocka_unit_test(no_cut_or_changed_byte_is_read_out_of_bounds),
        cmocka_unit_test(a_plain_program_lies_at_its_load_address),
        cmocka_unit_test(a_banked_program_is_padded_by_its_load_address),
        cmocka_unit_test(with_the_fds_banks_are_copied_into_ram),
        cmocka_unit_test(a_chip_answers_only_when_the_file_asks_for_it),
        cmocka_unit_test(the_mix_is_relative_to_each_devices_usual_level),
        cmocka_unit_test(a_file_can_bring_its_own_vrc7_patches),
        cmocka_unit_test(a_track_fades_in_a_straight_line),
        cmocka_unit_test(the_nsf2_timer_repeats_every_n_plus_1_cycles),
        cmocka_unit_test(nsf2_has_the_irq_vector_in_ram),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
