/* The composite filter, and where the picture goes in the window. */
#include <stdlib.h>
#include <string.h>

#include "player/screen.h"
#include "support/unit.h"

enum { BLACK = 0x0F, WHITE = 0x30, RED = 0x16, MIDDLE = NTSC_WIDTH / 2 };

static ntsc_filter filter;
static uint32_t palette[DC_PALETTE_SIZE], out[DC_HEIGHT][NTSC_WIDTH];
static uint16_t indices[DC_HEIGHT][DC_WIDTH];

static int set_up(void **state)
{
    (void)state;
    for (uint32_t i = 0; i < DC_PALETTE_SIZE; i++)
        palette[i] = i * 2654435761U >> 8;
    palette[BLACK] = 0;
    palette[WHITE] = 0xFFFFFF;
    palette[RED] = 0xB03020;
    ntsc_prepare(&filter, palette);
    return 0;
}

static void filter_halves(uint16_t left, uint16_t right, uint64_t frame)
{
    for (int y = 0; y < DC_HEIGHT; y++)
        for (int x = 0; x < DC_WIDTH; x++)
            indices[y][x] = x < DC_WIDTH / 2 ? left : right;
    ntsc_apply(&filter, &indices[0][0], frame, &out[0][0]);
}

static int channel(uint32_t colour, int index)
{
    return (int)(colour >> (16 - 8 * index) & 0xFF);
}

TEST(an_area_of_one_colour_matches_the_palette)
{
    for (int first = 0; first < DC_PALETTE_SIZE; first += DC_HEIGHT) {
        for (int y = 0; y < DC_HEIGHT; y++)
            for (int x = 0; x < DC_WIDTH; x++)
                indices[y][x] = (first + y) % DC_PALETTE_SIZE;
        ntsc_apply(&filter, &indices[0][0], 0, &out[0][0]);
        for (int y = 0; y < DC_HEIGHT; y++)
            for (int x = 0; x < NTSC_WIDTH; x++)
                assert_int_equal(out[y][x], palette[indices[y][0]]);
    }
}

TEST(an_edge_has_fringes_that_repeat_every_three_lines_and_two_frames)
{
    uint32_t even[NTSC_WIDTH];

    filter_halves(BLACK, WHITE, 0);
    assert_int_equal(out[0][MIDDLE - 8], 0);
    assert_int_equal(out[0][MIDDLE + 8], 0xFFFFFF);
    assert_int_not_equal(channel(out[0][MIDDLE], 0), channel(out[0][MIDDLE], 2));
    assert_memory_not_equal(out[0], out[1], sizeof even);
    assert_memory_not_equal(out[0], out[2], sizeof even);
    assert_memory_equal(out[0], out[3], sizeof even);

    memcpy(even, out[0], sizeof even);
    filter_halves(BLACK, WHITE, 1);
    assert_memory_not_equal(out[0], even, sizeof even);
    filter_halves(BLACK, WHITE, 2);
    assert_memory_equal(out[0], even, sizeof even);
}

/* Where it spills onto black, a colour comes from the signal alone and not from the palette. */
static void assert_bleeds_as(uint16_t index, int strongest)
{
    int sums[3] = {0};

    filter_halves(index, BLACK, 0);
    for (int y = 0; y < NTSC_ALIGNMENTS; y++)
        for (int c = 0; c < 3; c++)
            sums[c] += channel(out[y][MIDDLE + 1], c);
    for (int c = 0; c < 3; c++)
        assert_true(c == strongest || sums[c] < sums[strongest]);
}

TEST(the_signal_has_the_consoles_hues)
{
    assert_bleeds_as(0x06, 0);
    assert_bleeds_as(0x0A, 1);
    assert_bleeds_as(0x02, 2);
}

static void assert_layout(const settings *s, bool pal, SDL_Point window, SDL_Rect expected)
{
    SDL_Rect place = screen_layout(s, pal, window.x, window.y);

    if (!SDL_RectEquals(&place, &expected))
        fail_msg("%dx%d at %d,%d", place.w, place.h, place.x, place.y);
}

TEST(the_picture_keeps_its_shape)
{
    const SDL_Point full_hd = {1920, 1080};
    settings s;

    settings_init(&s);
    assert_layout(&s, false, full_hd, (SDL_Rect){254, 0, 1411, 1080});
    assert_layout(&s, true, full_hd, (SDL_Rect){104, 0, 1711, 1080});
    s.value[SETTING_INTEGER_SCALE] = true;
    assert_layout(&s, false, full_hd, (SDL_Rect){375, 92, 1170, 896});
    assert_layout(&s, false, (SDL_Point){585, 448}, (SDL_Rect){0, 0, 585, 448});
    s.value[SETTING_ASPECT] = ASPECT_SQUARE;
    s.value[SETTING_CROP_ROWS] = 0;
    s.value[SETTING_CROP_COLUMNS] = 8;
    assert_layout(&s, false, full_hd, (SDL_Rect){480, 60, 960, 960});
    assert_layout(&s, false, (SDL_Point){200, 120}, (SDL_Rect){40, 0, 120, 120});
    s.value[SETTING_ASPECT] = ASPECT_STRETCH;
    assert_layout(&s, false, full_hd, (SDL_Rect){0, 0, 1920, 1080});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_area_of_one_colour_matches_the_palette),
        cmocka_unit_test(an_edge_has_fringes_that_repeat_every_three_lines_and_two_frames),
        cmocka_unit_test(the_signal_has_the_consoles_hues),
        cmocka_unit_test(the_picture_keeps_its_shape),
    };
    return cmocka_run_group_tests(tests, set_up, NULL);
}
