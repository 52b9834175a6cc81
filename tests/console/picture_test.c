/* The picture's options and palettes. */
#include "base/base.h"
#include "console/support/puppet.h"
#include "console/support/state_file.h"

#include <stdlib.h>
#include <string.h>

enum { BACKDROP = 0x21, SPRITE_COLOUR = 0x16, SPRITES = 12, SPRITE_Y = 100 };

static uint32_t pixel(const dc_console *console, int x, int y)
{
    return dc_picture(console)[y * DC_WIDTH + x];
}

/* Twelve solid sprites in a row, 16 pixels apart. */
static dc_console *open_scene(const dc_config *config)
{
    dc_console *console = open_puppet(config);
    memset(dc_memory(console, DC_MEMORY_CHR_RAM, NULL) + 16, 0xFF, 8);
    uint8_t *palette = dc_memory(console, DC_MEMORY_PALETTE, NULL);
    palette[0] = BACKDROP;
    palette[0x11] = SPRITE_COLOUR;
    uint8_t *oam = dc_memory(console, DC_MEMORY_OAM, NULL);
    memset(oam, 0xF0, 256);
    for (size_t i = 0; i < SPRITES; i++)
        memcpy(oam + 4 * i, (uint8_t[]){SPRITE_Y - 1, 1, 0, (uint8_t)(16 * i)}, 4);
    puppet_write(console, "2001=1E");
    return console;
}

static int sprite_pixels(const dc_console *console)
{
    int count = 0;
    for (int i = 0; i < DC_WIDTH * DC_HEIGHT; i++)
        count += dc_picture(console)[i] == dc_palette(console)[SPRITE_COLOUR];
    return count;
}

TEST(without_the_limit_more_sprites_show_and_the_game_cannot_tell)
{
    for (int reference = 0; reference < 2; reference++) {
        dc_console *limited = open_scene(NULL),
                   *unlimited = open_scene(CONFIG(.reference = reference));
        dc_set_sprite_limit(unlimited, false);
        run_frames(limited, 2);
        run_frames(unlimited, 2);
        assert_int_equal(sprite_pixels(limited), 8 * 64);
        assert_int_equal(sprite_pixels(unlimited), SPRITES * 64);
        assert_same_state(limited, unlimited);
        assert_true(puppet_read(unlimited, 0x2002) & 0x20);
        dc_close(limited);
        dc_close(unlimited);
    }
}

/* Only the mixer's record may differ. */
TEST(output_can_be_off_and_the_game_cannot_tell)
{
    dc_console *on = open_image(dc_demo_image(), NULL), *off = open_image(dc_demo_image(), NULL);
    dc_set_output(off, false, false);
    run_frames(on, 60);
    run_frames(off, 60);
    size_t count = 1;
    dc_sound(off, &count);
    assert_int_equal(count, 0);
    for (int i = 0; i < DC_WIDTH * DC_HEIGHT; i++)
        assert_int_equal(dc_picture(off)[i], 0);

    uint8_t *heard = state_of(on), *unheard = state_of(off);
    state_record mixer = state_find(heard, "mixer");
    memcpy(mixer.content, unheard + (mixer.content - heard), mixer.size);
    assert_memory_equal(heard, unheard, dc_state_size(on) - STATE_CHECKSUM);

    dc_set_output(off, true, false);
    dc_run_frame(on);
    dc_run_frame(off);
    assert_memory_equal(dc_picture(on), dc_picture(off), sizeof(uint32_t[DC_HEIGHT][DC_WIDTH]));
    free(heard);
    free(unheard);
    dc_close(on);
    dc_close(off);
}

static void number_the_colours(dc_console *console)
{
    uint32_t numbers[DC_PALETTE_SIZE];
    for (uint32_t i = 0; i < DC_PALETTE_SIZE; i++)
        numbers[i] = 0xFF000000 | i;
    dc_set_palette(console, numbers);
}

TEST(a_palette_can_be_replaced_and_restored)
{
    dc_console *console = open_scene(NULL);
    uint32_t own = pixel(console, 0, SPRITE_Y);
    assert_int_equal(own, dc_palette(console)[SPRITE_COLOUR]);
    number_the_colours(console);
    dc_run_frame(console);
    assert_int_equal(pixel(console, 0, SPRITE_Y), SPRITE_COLOUR);
    assert_int_equal(pixel(console, 8, SPRITE_Y), BACKDROP);
    puppet_write(console, "2001=1F");
    assert_int_equal(pixel(console, 0, SPRITE_Y), SPRITE_COLOUR & 0x30);

    dc_set_palette(console, NULL);
    puppet_write(console, "2001=1E");
    assert_int_equal(pixel(console, 0, SPRITE_Y), own);
    dc_close(console);
}

/* $2001's bit 5 is red on an NTSC console, and green on the others. */
TEST(emphasis_is_numbered_by_colour_in_every_region)
{
    for (dc_region region = DC_REGION_NTSC; region <= DC_REGION_DENDY; region++) {
        dc_console *console = open_scene(CONFIG(.region = region));
        number_the_colours(console);
        for (int bit = 0; bit < 3; bit++) {
            int colour = region == DC_REGION_NTSC || bit == 2 ? bit : 1 - bit;
            puppet_write(console, "2001=%X", 0x1E | 0x20 << bit);
            assert_int_equal(pixel(console, 8, SPRITE_Y), 0x40 << colour | BACKDROP);
        }
        dc_close(console);
    }
}

static unsigned same_as(unsigned colour)
{
    bool black = colour == 0x0D || colour == 0x1D || (colour & 15) >= 0x0E;
    return black ? 0x0F : colour == 0x30 ? 0x20 : colour;
}

TEST(the_palette_has_one_black_one_white_and_no_other_twins)
{
    dc_console *console = open_puppet(NULL);
    const uint32_t *palette = dc_palette(console);
    assert_int_equal(palette[0x0F], 0);
    assert_int_equal(palette[0x20], 0xFFFFFF);
    for (unsigned a = 0; a < 64; a++)
        for (unsigned b = 0; b < a; b++)
            if ((palette[a] == palette[b]) != (same_as(a) == same_as(b)))
                fail_msg("$%02X is %06X and $%02X is %06X", a, palette[a], b, palette[b]);
    dc_close(console);
}

/* 0 for red, 1 for green, 2 for blue; -1 when none leads. */
static int strongest(uint32_t colour)
{
    unsigned red = colour >> 16, green = colour >> 8 & 0xFF, blue = colour & 0xFF;
    return red > DC_MAX(green, blue)   ? 0
           : green > DC_MAX(red, blue) ? 1
           : blue > DC_MAX(red, green) ? 2
                                       : -1;
}

TEST(hues_and_emphasis_point_the_right_way)
{
    for (dc_ppu_model model = DC_PPU_COMPOSITE; model <= DC_PPU_2C03; model++) {
        dc_console *console = open_puppet(CONFIG(.ppu_model = model));
        const uint32_t *palette = dc_palette(console);
        assert_int_equal(strongest(palette[0x10]), -1);
        for (int channel = 0; channel < 3; channel++) {
            assert_int_equal(strongest(palette[((int[]){0x16, 0x1A, 0x12})[channel]]), channel);
            assert_int_equal(strongest(palette[0x40 << channel | 0x10]), channel);
        }
        dc_close(console);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(without_the_limit_more_sprites_show_and_the_game_cannot_tell),
        cmocka_unit_test(output_can_be_off_and_the_game_cannot_tell),
        cmocka_unit_test(a_palette_can_be_replaced_and_restored),
        cmocka_unit_test(emphasis_is_numbered_by_colour_in_every_region),
        cmocka_unit_test(the_palette_has_one_black_one_white_and_no_other_twins),
        cmocka_unit_test(hues_and_emphasis_point_the_right_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
