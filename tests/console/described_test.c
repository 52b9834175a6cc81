/* Public test ROMs by Shay Green that no suite judges, held to what their readmes and sources say
 * a console shows. Each case is skipped without the corpus. */
#include "support/roms.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NAMES = 960, PIXELS = DC_WIDTH * DC_HEIGHT };

static void run(dc_console *console, int frames)
{
    while (frames-- > 0)
        dc_run_frame(console);
}

/* Pixels are the PPU's own output: emphasis << 6 | colour. */
static dc_console *open_public(const char *name, dc_region region)
{
    const char *corpus = getenv("NES_CORPUS"), *home = getenv("HOME");
    char path[4096];
    if (corpus)
        snprintf(path, sizeof path, "%s/tests/%s.nes", corpus, name);
    else
        snprintf(path, sizeof path, "%s/.cache/nes-corpus/tests/%s.nes", home ? home : "", name);
    FILE *file = fopen(path, "rb");
    if (!file) {
        skip();
        return NULL;
    }
    fclose(file);

    size_t size;
    uint8_t *image = read_test_file(path, &size);
    dc_config config = DC_CONFIG_INIT;
    config.region = region;
    dc_console *console = dc_open(image, size, &config, NULL);
    free(image);
    assert_non_null(console);
    uint32_t palette[DC_PALETTE_SIZE];
    for (uint32_t i = 0; i < DC_PALETTE_SIZE; i++)
        palette[i] = i;
    dc_set_palette(console, palette);
    return console;
}

static const uint32_t *row_of(const dc_console *console, int y)
{
    return dc_picture(console) + (size_t)y * DC_WIDTH;
}

/* ---- nmi_sync: a line drawn by a timed write, between two lines of sprites ---- */

enum { UPPER_LINE = 119, TIMED_LINE = 121, LOWER_LINE = 123 };

typedef struct {
    int upper, lower, leftmost, rightmost;
} line_starts;

static int line_start(const dc_console *console, int y)
{
    const uint32_t *row = row_of(console, y);
    int x = 8;
    while (x < DC_WIDTH - 1 && row[x] == row[8])
        x++;
    return x;
}

/* The timed line must alternate between two starts. */
static line_starts watch_lines(const char *name, dc_region region)
{
    dc_console *console = open_public(name, region);
    int starts[2];
    run(console, 100);
    for (int frame = 0; frame < 60; frame++) {
        run(console, 1);
        if (frame < 2)
            starts[frame] = line_start(console, TIMED_LINE);
        assert_int_equal(line_start(console, TIMED_LINE), starts[frame % 2]);
    }
    int first = starts[1] < starts[0];
    line_starts seen = {line_start(console, UPPER_LINE), line_start(console, LOWER_LINE),
                        starts[first], starts[!first]};
    dc_close(console);
    return seen;
}

TEST(nmi_sync_flashes_the_first_pixel_on_ntsc)
{
    line_starts seen = watch_lines("nmi_sync/demo_ntsc", DC_REGION_NTSC);
    assert_int_equal(seen.upper, 80);
    assert_int_equal(seen.lower, 80);
    assert_int_equal(seen.leftmost, 80);
    assert_int_equal(seen.rightmost, 81);
}

TEST(nmi_sync_starts_between_its_marks_on_pal)
{
    line_starts seen = watch_lines("nmi_sync/demo_pal", DC_REGION_PAL);
    assert_int_equal(seen.upper, 82);
    assert_int_equal(seen.lower, 84);
    assert_in_range(seen.leftmost, seen.upper, seen.lower);
    assert_in_range(seen.rightmost - seen.leftmost, 1, 2);
}

/* ---- full_palette: a colour every six cycles, with rendering off ---- */

enum { CELL = 18, GRID_LINE = 100 };

static int next_edge(const uint32_t *row, int x)
{
    for (x++; x < DC_WIDTH && row[x] == row[x - 1];)
        x++;
    return x;
}

static int rows_of_cells(const dc_console *console)
{
    int rows = 0;
    for (int y = 0; y < DC_HEIGHT; y++) {
        const uint32_t *row = row_of(console, y);
        int cells = 0;
        for (int x = 0; x < DC_WIDTH; x = next_edge(row, x))
            cells += next_edge(row, x) - x == CELL;
        rows += cells >= 10;
    }
    return rows;
}

/* How far the grid moves from frame to frame. It must always come back. */
static int shake(dc_console *console)
{
    int edges[2];
    for (int frame = 0; frame < 20; frame++) {
        run(console, 1);
        int edge = next_edge(row_of(console, GRID_LINE), DC_WIDTH / 2 - CELL / 3) % CELL;
        if (frame < 2)
            edges[frame] = edge;
        assert_int_equal(edge, edges[frame % 2]);
    }
    int distance = abs(edges[0] - edges[1]);
    return distance > CELL / 2 ? CELL - distance : distance;
}

/* These two do not find out which frames are short, so they shake by one pixel or by two (NESdev
 * Wiki, "Full palette demo"). They draw 64 times three lines, the first of which is still black. */
static void assert_full_palette(const char *name)
{
    dc_console *console = open_public(name, DC_REGION_NTSC);
    run(console, 100);
    int areas[DC_PALETTE_SIZE] = {0};
    for (int i = 0; i < PIXELS; i++)
        areas[dc_picture(console)[i]]++;
    for (int colour = 0; colour < DC_PALETTE_SIZE; colour++)
        if (colour % 16 < 14)
            assert_true(areas[colour] >= 4 * CELL);
    assert_in_range(rows_of_cells(console), 191, 192);
    assert_in_range(shake(console), 1, 2);
    dc_close(console);
}

TEST(full_palette_shows_every_colour_in_a_steady_grid)
{
    assert_full_palette("full_palette/full_palette");
    assert_full_palette("full_palette/full_palette_smooth");
}

TEST(flowing_palette_moves_a_steady_grid)
{
    static uint32_t before[PIXELS];
    dc_console *console = open_public("full_palette/flowing_palette", DC_REGION_NTSC);
    run(console, 100);
    memcpy(before, dc_picture(console), sizeof before);
    assert_true(rows_of_cells(console) >= 191);
    assert_int_equal(shake(console), 1);
    run(console, 180);
    assert_memory_not_equal(before, dc_picture(console), sizeof before);
    dc_close(console);
}

/* ---- The ROMs that print: their tiles are in ASCII order ---- */

/* Returns what follows `text` on the screen, or NULL. */
static const char *after_text(dc_console *console, const char *text)
{
    static char screen[NAMES + 1];
    size_t size;
    memcpy(screen, dc_memory(console, DC_MEMORY_NAMETABLES, &size), NAMES);
    for (int i = 0; i < NAMES; i++)
        if (!screen[i])
            screen[i] = ' ';
    const char *found = strstr(screen, text);
    return found ? found + strlen(text) : NULL;
}

/* `choices` are parted by bars. */
static void assert_prints(const char *name, int frames, const char *choices)
{
    dc_console *console = open_public(name, DC_REGION_NTSC);
    run(console, frames);
    bool found = false;
    for (const char *at = choices; *at; at += *at == '|') {
        char choice[32];
        size_t length = strcspn(at, "|");
        snprintf(choice, sizeof choice, "%.*s", (int)length, at);
        found |= after_text(console, choice) != NULL;
        at += length;
    }
    dc_close(console);
    if (!found)
        fail_msg("%s does not print %s", name, choices);
}

/* Two print only a checksum, which depends on how the clocks powered on. */
TEST(dmc_dma_during_read_prints_what_consoles_do)
{
    assert_prints("dmc_dma_during_read4/dma_2007_read", 120, "159A7A8F|5E3DF9C4");
    assert_prints("dmc_dma_during_read4/dma_2007_write", 120, "Passed");
    assert_prints("dmc_dma_during_read4/dma_4016_read", 120, "Passed");
    assert_prints("dmc_dma_during_read4/double_2007_read", 120,
                  "85CFD627|F018C287|440EF923|E52F41A5");
    assert_prints("dmc_dma_during_read4/read_write_2007", 120, "Passed");
}

TEST(read_joy_survives_a_fetch_at_every_cycle)
{
    assert_prints("read_joy3/thorough_test", 1500, "Passed");
}

/* The sources give no counts. A fetch comes every 432 cycles, so it should spoil about one read of
 * the port in 432; the loops' own rhythm moves that, but not by a factor of two. */
static void assert_spoiled(const char *name, const char *label, int reads)
{
    dc_console *console = open_public(name, DC_REGION_NTSC);
    run(console, 600);
    const char *count = after_text(console, label);
    assert_non_null(count);
    assert_null(after_text(console, "Failed"));
    assert_in_range(strtol(count, NULL, 10), reads / 432 / 2, reads / 432 * 2);
    dc_close(console);
}

TEST(fetches_spoil_some_reads_of_the_pad)
{
    assert_spoiled("read_joy3/count_errors_fast", "Errors: ", 1000 * 8);
    assert_spoiled("read_joy3/count_errors", "Conflicts: ", 1000 * 4 * 8);
}

TEST(read_joy_reads_each_button_while_a_sample_plays)
{
    dc_console *console = open_public("read_joy3/test_buttons", DC_REGION_NTSC);
    run(console, 60);
    for (int button = DC_BUTTON_A; button <= DC_BUTTON_RIGHT; button <<= 1) {
        assert_null(after_text(console, "Passed"));
        dc_set_buttons(console, 0, (uint8_t)button);
        run(console, 10);
        dc_set_buttons(console, 0, 0);
        run(console, 20);
    }
    assert_non_null(after_text(console, "Passed"));
    dc_close(console);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nmi_sync_flashes_the_first_pixel_on_ntsc),
        cmocka_unit_test(nmi_sync_starts_between_its_marks_on_pal),
        cmocka_unit_test(full_palette_shows_every_colour_in_a_steady_grid),
        cmocka_unit_test(flowing_palette_moves_a_steady_grid),
        cmocka_unit_test(dmc_dma_during_read_prints_what_consoles_do),
        cmocka_unit_test(read_joy_survives_a_fetch_at_every_cycle),
        cmocka_unit_test(fetches_spoil_some_reads_of_the_pad),
        cmocka_unit_test(read_joy_reads_each_button_while_a_sample_plays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
