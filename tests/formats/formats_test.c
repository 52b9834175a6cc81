/* Header fields and patch actions. tests/cli/test_file_forms.py runs the files that need repair. */
#include <stdlib.h>
#include <string.h>

#include "formats/image.h"
#include "formats/unif_boards.h"
#include "support/unit.h"

#define BYTES(text) ((dc_bytes){(const uint8_t *)(text), sizeof(text) - 1})

static dc_cartridge cartridge;
static dc_error error;

/* `fields` are header bytes 4 and up. */
static bool read_header(dc_bytes fields, size_t body_size)
{
    free(cartridge.storage);
    uint8_t *image = calloc(1, 16 + body_size);
    memcpy(image, (uint8_t[]){'N', 'E', 'S', 0x1A}, 4);
    memcpy(image + 4, fields.data, fields.size);
    for (size_t i = 0; i < body_size; i++)
        image[16 + i] = (uint8_t)(i >> 8);
    bool read = dc_read_image((dc_bytes){image, 16 + body_size}, &(dc_config)DC_CONFIG_INIT,
                              &cartridge, &error);
    free(image);
    return read;
}

static const dc_info *const info = &cartridge.info;

TEST(ines_fields)
{
    assert_true(read_header(BYTES("\x01\x00\x2A\x40\x04\x01"), 0x4000));
    assert_true(info->format == DC_FORMAT_INES && info->mapper == 66 && info->battery);
    assert_true(info->mirroring == DC_MIRROR_FOUR_SCREEN && info->region == DC_REGION_PAL);
    assert_true(info->prg_nvram_size == 0x8000 && info->chr_ram_size == 0x2000);
    assert_false(cartridge.exact_sizes);
    assert_string_equal(info->repairs, "");

    assert_true(read_header(BYTES("\x00\x00"), 4 << 20));
    assert_int_equal(info->prg_rom_size, 4 << 20);
}

TEST(nes2_fields)
{
    assert_true(
        read_header(BYTES("\x01\x01\x67\x68\x31\x00\x97\x18\x03\x00\x01\x08"), 512 + 0x6000 + 100));
    assert_true(info->format == DC_FORMAT_NES2 && info->mapper == 0x166 && info->submapper == 3);
    assert_true(info->prg_ram_size == 0x2000 && info->prg_nvram_size == 0x8000);
    assert_true(info->chr_ram_size == 0x4000 && info->chr_nvram_size == 128);
    assert_true(info->region == DC_REGION_DENDY && info->input_device == 8 && info->trainer);
    assert_true(cartridge.prg.data[0] == 2 && cartridge.chr.data[0] == 0x42);
    assert_true(cartridge.misc.size == 100 && cartridge.misc.data[0] == 0x62);
    assert_true(cartridge.exact_sizes && cartridge.header_vertical);
}

TEST(nes2_sizes)
{
    assert_true(read_header(BYTES("\x01\x00\x00\x08\x00\x11"), 0x404000 + 0x200000));
    assert_true(info->prg_rom_size == 0x404000 && info->chr_rom_size == 0x200000);

    /* 2^9 bytes of PRG and 2^8 * 3 of CHR repeat to fill a page each. */
    assert_true(read_header(BYTES("\x24\x21\x00\x08\x00\xFF"), 512 + 768));
    assert_true(info->prg_rom_size == 512 && cartridge.prg.size == 2048);
    assert_true(info->chr_rom_size == 768 && cartridge.chr.size == 1024);
    assert_true(cartridge.prg.data[2047] == 1 && cartridge.chr.data[1023] == 2);

    assert_false(read_header(BYTES("\x01\x00\x00\x08\x00\x01"), 0x5000));
    assert_int_equal(error.status, DC_ERROR_DAMAGED);
}

TEST(consoles)
{
    assert_true(read_header(BYTES("\x01\x00\x00\x09\x00\x00\x00\x07\x00\x24"), 0x4000));
    assert_true(info->system == DC_SYSTEM_VS && info->ppu_model == DC_PPU_2C04_3 &&
                info->vs_type == 2);
    assert_true(read_header(BYTES("\x01\x00\x30\x60"), 0x4000));
    assert_true(info->system == DC_SYSTEM_VS && info->ppu_model == DC_PPU_2C03);
    assert_true(read_header(BYTES("\x01\x00\x00\x02"), 0x6000));
    assert_true(info->system == DC_SYSTEM_PLAYCHOICE && info->ppu_model == DC_PPU_COMPOSITE);
    assert_string_equal(info->repairs, "");

    assert_false(read_header(BYTES("\x01\x00\x00\x0B\x00\x00\x00\x07\x00\x07"), 0x4000));
    assert_int_equal(error.status, DC_ERROR_UNSUPPORTED);
    assert_false(read_header(BYTES("\x01\x00\x40\x10"), 0x4000));
    assert_non_null(strstr(error.message, "Disk System"));
}

TEST(unif_names)
{
    assert_int_equal(dc_find_unif_board("NES-SLROM")->mapper, 1);
    assert_int_equal(dc_find_unif_board("HVC-TLSROM-01")->mapper, 118);
    assert_int_equal(dc_find_unif_board("UNROM")->mapper, 2);
    assert_int_equal(dc_find_unif_board("UNL-UNROM-512-32")->mapper, 30);
    assert_int_equal(dc_find_unif_board("UNL-SA-NROM")->mapper, 143);
    assert_int_equal(dc_find_unif_board("UNL-8237A")->submapper, 1);
    assert_int_equal(dc_find_unif_board("BMC-FK23C")->submapper, 1);
    assert_int_equal(dc_find_unif_board("WAIXING-FS005")->submapper, 2);
    assert_null(dc_find_unif_board("NES-NROMX"));
}

/* `target` NULL expects a failure. */
static void expect_patch(const char *source, dc_bytes patch, const char *target)
{
    size_t size;
    uint8_t *result =
        dc_apply_patch((dc_bytes){(const uint8_t *)source, strlen(source)}, patch, &size, &error);
    assert_int_equal(result != NULL, target != NULL);
    if (target) {
        assert_int_equal(size, strlen(target));
        assert_memory_equal(result, target, size);
    }
    dc_free(result);
}

static void append_crc(uint8_t *patch, size_t *size, const void *data, size_t data_size)
{
    uint32_t crc = dc_crc32(0, data, data_size);
    for (int i = 0; i < 4; i++)
        patch[(*size)++] = (uint8_t)(crc >> 8 * i);
}

static void expect_sealed(const char *source, dc_bytes body, const char *target, bool sound)
{
    uint8_t patch[64];
    size_t size = body.size;
    memcpy(patch, body.data, size);
    append_crc(patch, &size, source, strlen(source));
    append_crc(patch, &size, target, strlen(target));
    append_crc(patch, &size, patch, size);
    expect_patch(source, (dc_bytes){patch, size}, sound ? target : NULL);
}

TEST(ips_repeats_grows_and_cuts)
{
    expect_patch("abcd", BYTES("PATCH\0\0\2\0\0\0\4xEOF"), "abxxxx");
    expect_patch("abcd", BYTES("PATCH\0\0\0\0\1zEOF\0\0\3"), "zbc");
    expect_patch("abcd", BYTES("PATCH\0\0\0\0\1z"), NULL);
}

TEST(ups_grows_and_shrinks)
{
    expect_sealed("abc", BYTES("UPS1\x83\x85\x80\x20\0\x81xy\0"), "Abcxy", true);
    expect_sealed("abc",
                  BYTES("UPS1\x83\x82\x82"
                        "c\0"),
                  "ab", true);
}

TEST(bps_copies_backwards_and_over_itself)
{
    /* Two from the source at 2, one from it at 0, then five from the target at 1. */
    expect_sealed("abcd", BYTES("BPS1\x84\x88\x80\x86\x84\x82\x89\x93\x82"), "cdadadad", true);
}

TEST(bps_stays_in_bounds)
{
    expect_sealed("abcd", BYTES("BPS1\x84\x85\x80\x90"), "abcde", false);
    expect_sealed("abcd", BYTES("BPS1\x84\x81\x80\x82\x83"), "a", false);
    expect_sealed("abcd", BYTES("BPS1\x84\x81\x80\x83\x80"), "a", false);
    expect_sealed("abcd", BYTES("BPS1\x84\x81\x80\x8C"), "a", false);
    expect_sealed("abcd", BYTES("BPS1\x84\0\0\0\0\x81\x80"), "a", false);
    assert_non_null(strstr(error.message, "128 MiB"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ines_fields),
        cmocka_unit_test(nes2_fields),
        cmocka_unit_test(nes2_sizes),
        cmocka_unit_test(consoles),
        cmocka_unit_test(unif_names),
        cmocka_unit_test(ips_repeats_grows_and_cuts),
        cmocka_unit_test(ups_grows_and_shrinks),
        cmocka_unit_test(bps_copies_backwards_and_over_itself),
        cmocka_unit_test(bps_stays_in_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
