#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formats/image.h"
#include "support/images.h"

static dc_cartridge cartridge;
static dc_error error;

static bool try_reading(dc_bytes image)
{
    free(cartridge.storage);
    return dc_read_image(image, &(dc_config)DC_CONFIG_INIT, &cartridge, &error);
}

static const dc_disk_media *read_built(void)
{
    assert_true(try_reading(image_bytes()));
    return cartridge.extension;
}

static uint32_t tracks_crc(const dc_disk_media *media)
{
    return dc_crc32(0, media->tracks, media->sides * media->track_size);
}

/* Adds a block's kind: h after it for hidden, ? for odd and ! for damaged; a side starts with |. */
static void outline_block(void *user, const dc_disk_block *block)
{
    char *text = user;
    int sides = 0;
    for (const char *at = text; *at; at++)
        sides += *at == '|';
    const char *mark = block->damaged ? "!" : "?";
    snprintf(text + strlen(text), 8, "%s%d%s%s", block->side == sides ? "|" : "", block->kind,
             block->hidden ? "h" : "", block->fault ? mark : "");
}

static const char *outline(dc_bytes image)
{
    static char text[256];
    text[0] = 0;
    assert_true(dc_walk_disk(image, outline_block, text, NULL));
    return text;
}

static void build_sides(int sides, size_t side_size)
{
    for (int side = 0; side < sides; side++) {
        image_side(side, 1);
        image_file(side, 0x6000, TO_RAM, pattern(side, 100));
        if (side_size)
            image_pad(side_size);
    }
}

TEST(the_crc_is_kermit)
{
    uint16_t crc = 0;
    for (const char *digit = "123456789"; *digit; digit++)
        crc = dc_disk_crc(crc, (uint8_t)*digit);
    assert_int_equal(crc, 0x2189);
}

TEST(a_track_has_gaps_marks_and_crcs)
{
    image_begin(false);
    build_sides(1, FDS_SIDE);
    const dc_disk_media *media = read_built();
    assert_int_equal(cartridge.info.format, DC_FORMAT_FDS);
    assert_string_equal(cartridge.info.repairs, "");
    assert_int_equal(media->track_size, 81920);

    static const struct {
        size_t mark, in_image, size;
    } blocks[] = {{3537, 0, 56}, {3718, 56, 2}, {3845, 58, 16}, {3986, 74, 101}};
    size_t at = 0;
    for (size_t i = 0; i < 4; i++) {
        while (at < blocks[i].mark)
            assert_int_equal(media->tracks[at++], 0);
        assert_int_equal(media->tracks[at], 0x80);
        assert_memory_equal(media->tracks + at + 1, image_data() + blocks[i].in_image,
                            blocks[i].size);
        uint16_t crc = 0;
        while (at < blocks[i].mark + 1 + blocks[i].size + 2)
            crc = dc_disk_crc(crc, media->tracks[at++]);
        assert_int_equal(crc, 0);
    }
    while (at < media->track_size)
        assert_int_equal(media->tracks[at++], 0);
}

TEST(every_wrapping_gives_the_same_disk)
{
    static const struct {
        bool header, qd;
        size_t side_size;
    } wrappings[] = {{false, false, FDS_SIDE}, {true, false, FDS_SIDE}, {true, false, 0},
                     {false, false, 0},        {false, false, 1000},    {false, false, QD_SIDE},
                     {false, true, QD_SIDE},   {false, true, 0}};
    uint32_t first = 0;
    for (size_t i = 0; i < sizeof wrappings / sizeof wrappings[0]; i++) {
        image_begin(wrappings[i].qd);
        if (wrappings[i].header)
            image_header(4);
        build_sides(4, wrappings[i].side_size);
        assert_string_equal(outline(image_bytes()), "|1234|1234|1234|1234");
        const dc_disk_media *media = read_built();
        assert_int_equal(cartridge.info.format, wrappings[i].qd ? DC_FORMAT_QD : DC_FORMAT_FDS);
        assert_int_equal(media->sides, 4);
        first = i ? first : tracks_crc(media);
        assert_int_equal(tracks_crc(media), first);
    }
}

TEST(the_header_is_not_part_of_the_identity)
{
    image_begin(false);
    image_header(3);
    build_sides(2, FDS_SIDE);
    read_built();
    assert_int_equal(cartridge.info.crc32, dc_crc32(0, image_data() + 16, 2 * FDS_SIDE));
    assert_string_equal(cartridge.info.repairs, "the header counts 3 sides, but the file holds 2");
}

TEST(hidden_files_and_custom_blocks_are_kept)
{
    image_begin(false);
    build_sides(1, 0);
    image_file(9, 0x7000, TO_RAM, BYTES(0xAB));
    image_raw(BYTES(3, 0x12, 0, 0x34));
    image_pad(FDS_SIDE);
    assert_string_equal(outline(image_bytes()), "|12343h4h0");
    const uint8_t *hidden = read_built()->tracks + DATA_AT + 101 + 16 + 2 * BLOCK_SPACING;
    assert_memory_equal(hidden - 1, "\x80\4\xAB", 3);
    assert_memory_equal(hidden + 2 + BLOCK_SPACING - 1, "\x80\3\x12\0\x34", 5);
}

TEST(a_signature_in_a_file_or_in_leftovers_starts_no_side)
{
    dc_bytes signature = {(const uint8_t *)"\1*NINTENDO-HVC*", 15};
    image_begin(false);
    image_side(0, 1);
    image_file(0, 0x6000, TO_RAM, signature);
    image_raw(BYTES(0x55));
    image_raw(signature);
    image_pad(FDS_SIDE);
    image_side(1, 0);
    assert_string_equal(outline(image_bytes()), "|12340|12");
}

TEST(a_blank_side_keeps_its_place)
{
    image_begin(false);
    image_side(0, 0);
    image_pad(2 * FDS_SIDE);
    image_side(2, 0);
    image_pad(2 * FDS_SIDE);
    assert_string_equal(outline(image_bytes()), "|12|0?|12|0?");
    assert_int_equal(read_built()->sides, 4);
}

TEST(a_stale_crc_is_named_and_repaired)
{
    image_begin(true);
    build_sides(1, QD_SIDE);
    image_data()[90] ^= 0xFF;
    assert_string_equal(outline(image_bytes()), "|1234?");
    const uint8_t *data = read_built()->tracks + DATA_AT;
    assert_int_equal(dc_disk_block_crc(data, 101 + 2), 0);
    assert_string_equal(cartridge.info.repairs, "side 1A: a block has the wrong CRC");
}

TEST(a_size_that_overruns_its_side_spares_the_next)
{
    image_begin(false);
    build_sides(2, FDS_SIDE);
    image_data()[58 + 13] = image_data()[58 + 14] = 0xFF;
    assert_string_equal(outline(image_bytes()), "|1234!|1234");
}

TEST(what_is_malformed_is_named)
{
    image_begin(false);
    build_sides(1, 0);
    const uint8_t *data = image_data();
    assert_string_equal(outline((dc_bytes){data, 30}), "|1!0!");
    assert_string_equal(outline((dc_bytes){data, 58}), "|120?");
    assert_string_equal(outline((dc_bytes){data, 65}), "|123!0!");
    assert_string_equal(outline((dc_bytes){data, 74}), "|1230!");
    assert_string_equal(outline((dc_bytes){data, 100}), "|1234!");
    assert_true(try_reading((dc_bytes){data, 100}));
    assert_string_equal(cartridge.info.repairs, "side 1A: a block is cut short");
    for (size_t size = 15; size < image_bytes().size; size++)
        assert_int_equal(try_reading((dc_bytes){data, size}), size >= 58);
}

TEST(a_crowded_side_gets_a_longer_track)
{
    image_begin(false);
    image_side(0, 200);
    for (int id = 0; id < 200; id++)
        image_file(id, 0x6000, TO_RAM, pattern(id, 300));
    /* Its blocks and gaps end at 3,845 + 200 * 567 = 117,245. */
    assert_int_equal(read_built()->track_size, 122880);
}

TEST(what_is_no_disk_is_refused)
{
    image_begin(false);
    image_header(1);
    assert_false(try_reading(image_bytes()));
    image_raw(pattern(1, FDS_SIDE));
    assert_false(try_reading(image_bytes()));
    assert_int_equal(error.status, DC_ERROR_DAMAGED);

    image_begin(false);
    build_sides(DC_DISK_MAX_SIDES + 1, 0);
    assert_false(try_reading(image_bytes()));
    assert_string_equal(error.message, "the disk image has more than 64 sides");
    assert_false(dc_walk_disk(BYTES('N', 'E', 'S', 0x1A), outline_block, NULL, &error));
}

TEST(a_bios_of_the_wrong_size_is_refused)
{
    image_begin(false);
    build_sides(1, 0);
    dc_config config = {.size = sizeof config, .fds_bios = pattern(0, 8191)};
    dc_cartridge refused;
    assert_false(dc_read_image(image_bytes(), &config, &refused, &error));
    assert_string_equal(error.message, "a Disk System BIOS has 8192 bytes, not 8191");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_crc_is_kermit),
        cmocka_unit_test(a_track_has_gaps_marks_and_crcs),
        cmocka_unit_test(every_wrapping_gives_the_same_disk),
        cmocka_unit_test(the_header_is_not_part_of_the_identity),
        cmocka_unit_test(hidden_files_and_custom_blocks_are_kept),
        cmocka_unit_test(a_signature_in_a_file_or_in_leftovers_starts_no_side),
        cmocka_unit_test(a_blank_side_keeps_its_place),
        cmocka_unit_test(a_stale_crc_is_named_and_repaired),
        cmocka_unit_test(a_size_that_overruns_its_side_spares_the_next),
        cmocka_unit_test(what_is_malformed_is_named),
        cmocka_unit_test(a_crowded_side_gets_a_longer_track),
        cmocka_unit_test(what_is_no_disk_is_refused),
        cmocka_unit_test(a_bios_of_the_wrong_size_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
