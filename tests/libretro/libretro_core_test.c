#include "libretro/support/host.h"

#include <archive.h>
#include <archive_entry.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PICTURE_BYTES = DC_WIDTH * DC_HEIGHT * 4, WANT_NOTHING = 0, WANT_ALL = 3 };

static const char disk_rom[] = "disk/two_sides.fds";
static uint8_t saved[1 << 20];

static struct retro_system_av_info av_info(void)
{
    struct retro_system_av_info info = {0};
    retro_get_system_av_info(&info);
    return info;
}

static void assert_message(const char *part)
{
    if (!strstr(host.message, part))
        fail_msg("\"%s\" is not in \"%s\"", part, host.message);
}

/* ---- Picture and sound -------------------------------------------------------------------- */

TEST(picture_and_sound_are_the_librarys)
{
    dc_bytes demo = dc_demo_image();
    dc_console *console = dc_open(demo.data, demo.size, NULL, NULL);
    host_load(NULL);
    host.batch_limit = 100;
    host.option_reads = 0;
    for (int frame = 0; frame < 40; frame++) {
        size_t count;
        host_run(1);
        dc_run_frame(console);
        const int16_t *sound = dc_sound(console, &count);
        assert_int_equal(host.sample_count, count);
        assert_memory_equal(host.sound, sound, count * sizeof *sound);
    }
    assert_true(host_peak() > 100);
    assert_int_equal(host.width * host.height * 4, PICTURE_BYTES);
    assert_memory_equal(host.picture, dc_picture(console), PICTURE_BYTES);
    assert_int_equal(host.option_reads, 0);
    dc_close(console);
}

TEST(the_sample_rate_changes_only_with_the_game)
{
    host_set_option("dotclock_sample_rate", "192000");
    host_load(NULL);
    host_set_option("dotclock_sample_rate", "44100");
    host_run(2);
    host_run(10);
    assert_true(av_info().timing.sample_rate == 192000);
    assert_in_range(host.sample_count, 31945, 31950); /* 10 * 192000 / 60.0988 */
}

TEST(cropping_keeps_the_shape_of_a_pixel)
{
    host_load(NULL);
    host_run(1);
    const uint32_t *whole = host.picture;
    assert_float_equal(av_info().geometry.aspect_ratio, 256.0 * 8 / 7 / 240, 1e-5);
    host_set_option("dotclock_crop_rows", "8");
    host_set_option("dotclock_crop_columns", "4");
    host_run(1);
    assert_ptr_equal(host.picture, whole + 8 * DC_WIDTH + 4);
    assert_int_equal(host.width, 248);
    assert_int_equal(host.height, 224);
    assert_int_equal(host.geometry.base_height, 224);
    assert_float_equal(host.geometry.aspect_ratio, 248.0 * 8 / 7 / 224, 1e-5);
}

TEST(a_palette_comes_from_the_system_folder)
{
    uint8_t colours[64][3] = {[0x30] = {0x12, 0x34, 0x56}};
    host_set_option("dotclock_palette", "custom");
    host_put_file("custom.pal", colours, sizeof colours - 1);
    host_load("libretro/echo_ports.nes");
    assert_message("custom.pal: a palette has 192 or 1536 bytes, not 191");
    host_put_file("custom.pal", colours, sizeof colours);
    host_load("libretro/echo_ports.nes");
    host_run(10);
    assert_int_equal(host.picture[100 * DC_WIDTH + 20], 0x123456);
}

/* ---- Opening ------------------------------------------------------------------------------ */

TEST(a_foreign_file_is_refused_by_name)
{
    assert_false(host_open("roms/notes.nes", (dc_bytes){(const uint8_t *)"not a game", 10}));
    assert_message("notes.nes: ");
    retro_run();
    retro_reset();
    retro_cheat_set(0, true, "8000:00");
    assert_int_equal(retro_serialize_size(), 0);
    assert_false(retro_unserialize(saved, sizeof saved));
    assert_null(host_ram());
}

TEST(a_path_alone_is_read)
{
    dc_bytes demo = dc_demo_image();
    assert_true(host_open(host_put_file("game.nes", demo.data, demo.size), (dc_bytes){0}));
    assert_int_equal(retro_get_memory_size(RETRO_MEMORY_SAVE_RAM), 8192);
}

TEST(the_region_comes_from_the_option_or_an_old_files_name)
{
    dc_bytes demo = dc_demo_image();
    assert_true(host_open("Demo (Europe).nes", demo));
    assert_int_equal(retro_get_region(), RETRO_REGION_NTSC);
    assert_float_equal(av_info().timing.fps, 60.0988, 0.001);

    memcpy(saved, demo.data, demo.size);
    memset(saved + 7, 0, 9);
    assert_true(host_open("Demo (Europe).nes", (dc_bytes){saved, demo.size}));
    assert_int_equal(retro_get_region(), RETRO_REGION_PAL);

    host_set_option("dotclock_region", "dendy");
    host_load(NULL);
    assert_float_equal(av_info().timing.fps, 50.007, 0.001);
}

TEST(options_keep_their_keys_and_defaults)
{
    char text[1024] = "";
    for (const struct retro_core_option_v2_definition *d = host.definitions; d->key; d++)
        snprintf(text + strlen(text), sizeof text - strlen(text), "%s=%s ",
                 d->key + strlen("dotclock_"), d->default_value);
    assert_string_equal(
        text, "region=auto ram=zeros shortcuts=enabled "
              "disk_auto_change=disabled disk_fast_load=disabled aspect=tv "
              "crop_rows=0 crop_columns=0 palette=console sprite_limit=enabled sample_rate=48000 "
              "sound_filter=auto device=auto turbo=15 opposite_directions=enabled ppu=auto "
              "vs_type=auto dip_1=disabled dip_2=disabled dip_3=disabled dip_4=disabled "
              "dip_5=disabled dip_6=disabled dip_7=disabled dip_8=disabled ");
}

TEST(an_old_front_end_gets_the_old_interfaces)
{
    assert_null(host.definitions);
    assert_string_equal(host.variables[0].value, "Region; auto|ntsc|pal|dendy");
    host_load(disk_rom);
    host_run(1);
    assert_int_equal(host.disk.get_num_images(), 2);
    assert_null(host.disk.get_image_label);
    assert_true(host.sample_count > 0);
}

/* ---- States and memory -------------------------------------------------------------------- */

TEST(a_frame_after_unwanted_ones_is_unchanged)
{
    static uint32_t picture[PICTURE_BYTES / 4];
    int16_t sound[700];
    host_load(NULL);
    size_t size = retro_serialize_size();
    host_run(30);
    assert_int_equal(retro_serialize_size(), size);
    assert_false(retro_serialize(saved, size - 1));
    assert_true(retro_serialize(saved, sizeof saved));
    host_run(3);
    host_run(1);
    memcpy(picture, host.picture, sizeof picture);
    memcpy(sound, host.sound, sizeof sound);

    assert_true(retro_unserialize(saved, sizeof saved));
    host.wanted = WANT_NOTHING;
    host_run(3);
    assert_int_equal(host.sample_count, 0);
    host.wanted = WANT_ALL;
    host_run(1);
    assert_memory_equal(host.picture, picture, sizeof picture);
    assert_memory_equal(host.sound, sound, sizeof sound);

    saved[size / 2] ^= 1;
    assert_false(retro_unserialize(saved, size));
    assert_message("The state was not loaded");
}

TEST(save_ram_carries_the_best_score)
{
    static const uint8_t record[] = {'D', 'O', 'T', 0, 0, 0, 0, 3};
    host_load(NULL);
    uint8_t *save = retro_get_memory_data(RETRO_MEMORY_SAVE_RAM);
    memcpy(save, record, sizeof record);
    host_run(10);
    host_tap(PAD(START));
    host_run(3 * 16);
    assert_memory_equal(save, record, sizeof record);
    host_run(16);
    assert_int_equal(save[7], 4);

    retro_reset();
    host_run(100);
    assert_int_equal(save[7], 4);
}

TEST(the_memory_map_has_ram_and_work_ram)
{
    host_load(NULL);
    const struct retro_memory_descriptor *areas = host.memory_map.descriptors;
    assert_int_equal(host.memory_map.num_descriptors, 2);
    assert_ptr_equal(areas[0].ptr, host_ram());
    assert_int_equal(areas[0].len, 2048);
    assert_ptr_equal(areas[1].ptr, retro_get_memory_data(RETRO_MEMORY_SAVE_RAM));
    assert_int_equal(areas[1].start, 0x6000);
    assert_int_equal(areas[1].flags, RETRO_MEMDESC_SAVE_RAM);

    host_load(disk_rom);
    assert_int_equal(host.memory_map.num_descriptors, 5);
    assert_int_equal(host.memory_map.descriptors[4].start, 0xC000);
    assert_int_equal(host.memory_map.descriptors[4].offset, 0x6000);
    assert_true(retro_get_memory_size(RETRO_MEMORY_SAVE_RAM) >= 2 * 65500);
}

/* ---- Disks, speech and music -------------------------------------------------------------- */

TEST(sides_change_by_the_disk_interface)
{
    char label[32];
    host_load(disk_rom);
    assert_false(host.disk.get_eject_state());
    assert_false(host.disk.set_image_index(1));
    assert_true(host.disk.set_eject_state(true));
    assert_true(host.disk.set_image_index(2));
    assert_true(host.disk.set_eject_state(false));
    assert_true(host.disk.get_eject_state());
    assert_true(host.disk.set_image_index(1));
    assert_true(host.disk.set_eject_state(false));
    host_run(1);
    assert_false(host.disk.get_eject_state());
    assert_int_equal(host.disk.get_image_index(), 1);
    assert_true(host.disk.get_image_label(1, label, sizeof label));
    assert_string_equal(label, "Disk 1 side B");
    assert_false(host.disk.get_image_label(2, label, sizeof label));

    host_load(NULL);
    assert_int_equal(host.disk.get_num_images(), 0);
    assert_false(host.disk.set_eject_state(true));
}

TEST(sides_change_by_the_shoulder_buttons)
{
    host_load(disk_rom);
    host.pads[0] = PAD(L);
    host_run(4);
    assert_string_equal(host.message, "Disk 1 side B");
    host_tap(PAD(R));
    assert_true(host.disk.get_eject_state());
    host_tap(PAD(L));
    assert_string_equal(host.message, "Disk 1 side A");
}

static int frames_to_boot(void)
{
    host_load(disk_rom);
    const uint8_t *work_ram = host.memory_map.descriptors[1].ptr;
    int frames = 0;
    for (; frames < 2000 && !work_ram[0] && !work_ram[1]; frames++)
        host_run(1);
    return frames;
}

TEST(fast_loading_skips_frames)
{
    int plain = frames_to_boot();
    host_set_option("dotclock_disk_fast_load", "enabled");
    assert_true(frames_to_boot() * 2 < plain);
}

TEST(a_bios_comes_from_the_system_folder)
{
    /* LDA #$5A, STA $00, JMP $E000 */
    static uint8_t bios[8192] = {0xA9, 0x5A, 0x85, 0x00, 0x4C, 0x00, 0xE0, [0x1FFD] = 0xE0};
    host_put_file("disksys.rom", bios, 100);
    host_load(disk_rom);
    assert_message("disksys.rom");
    host_put_file("disksys.rom", bios, sizeof bios);
    host_load(disk_rom);
    host_run(1);
    assert_int_equal(host_ram()[0], 0x5A);
}

/* A zip file of one sample: 00.wav, an 8-bit square wave of 1 kHz. */
static void put_sample_pack(void)
{
    enum { SAMPLES = 256 };
    static const char header[] = "RIFF\x24\1\0\0WAVEfmt \x10\0\0\0\1\0\1\0\x40\x1F\0\0\x40\x1F\0\0"
                                 "\1\0\x08\0data\0\1\0\0";
    uint8_t wav[sizeof header - 1 + SAMPLES];
    memcpy(wav, header, sizeof header - 1);
    for (int i = 0; i < SAMPLES; i++)
        wav[sizeof header - 1 + i] = i & 4 ? 0xE0 : 0x20;

    size_t size;
    struct archive *zip = archive_write_new();
    struct archive_entry *entry = archive_entry_new();
    archive_write_set_format_zip(zip);
    archive_write_open_memory(zip, saved, sizeof saved, &size);
    archive_entry_set_pathname(entry, "00.wav");
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_write_header(zip, entry);
    archive_write_data(zip, wav, sizeof wav);
    archive_entry_free(entry);
    archive_write_free(zip);
    host_put_file("moepro.zip", saved, size);
}

TEST(speech_comes_from_the_system_folder)
{
    host_load("libretro/speak.nes");
    assert_message("moepro.zip");
    host_run(60);
    host_run(10);
    assert_true(host_peak() < 10);

    put_sample_pack();
    host_load("libretro/speak.nes");
    host_run(60);
    host_run(10);
    assert_true(host_peak() > 1000);
}

static void assert_track(int track, const char *message)
{
    host_run(5);
    assert_int_equal(host_ram()[0], track);
    assert_string_equal(host.message, message);
}

TEST(tracks_change_by_button_and_at_their_end)
{
    host_load("libretro/three_tracks.nsfe");
    assert_track(0, "1/4 First");
    host_tap(PAD(RIGHT));
    assert_track(1, "2/4 Second");
    assert_true(host_peak() > 500);
    assert_memory_not_equal(host.picture, host.picture + 1, PICTURE_BYTES / 10);
    host_tap(PAD(RIGHT));
    assert_track(0, "3/4 First");
    for (int i = 0; i < 3; i++)
        host_tap(PAD(LEFT));
    assert_track(2, "4/4 Third");
    host_run(60);
    assert_track(0, "1/4 First");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        HOST_TEST(picture_and_sound_are_the_librarys),
        HOST_TEST(the_sample_rate_changes_only_with_the_game),
        HOST_TEST(cropping_keeps_the_shape_of_a_pixel),
        HOST_TEST(a_palette_comes_from_the_system_folder),
        HOST_TEST(a_foreign_file_is_refused_by_name),
        HOST_TEST(a_path_alone_is_read),
        HOST_TEST(the_region_comes_from_the_option_or_an_old_files_name),
        HOST_TEST(options_keep_their_keys_and_defaults),
        cmocka_unit_test_setup_teardown(an_old_front_end_gets_the_old_interfaces, host_start_old,
                                        host_stop),
        HOST_TEST(a_frame_after_unwanted_ones_is_unchanged),
        HOST_TEST(save_ram_carries_the_best_score),
        HOST_TEST(the_memory_map_has_ram_and_work_ram),
        HOST_TEST(sides_change_by_the_disk_interface),
        HOST_TEST(sides_change_by_the_shoulder_buttons),
        HOST_TEST(fast_loading_skips_frames),
        HOST_TEST(a_bios_comes_from_the_system_folder),
        HOST_TEST(speech_comes_from_the_system_folder),
        HOST_TEST(tracks_change_by_button_and_at_their_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
