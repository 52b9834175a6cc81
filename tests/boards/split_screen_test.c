/* Boards in a running console: tests/roms/split, tests/roms/stress, and the copiers' trainers. */
#include "base/field.h"
#include "support/roms.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LINE = 341, DOTS_PER_CYCLE = 3, COLOUR = 0x16, GREY = 0x10 };

/* From an interrupt to the end of its handler's first `poke`: the end of an instruction and the
 * poll (1 to 4 cycles), the CPU's 7, the shell's 5 and the poke's 6. The IRQ handler waits 30
 * more. Times are in dots from the start of line 0; the NMI is at dot 1 of line 241. */
enum { LATENCY = 20, TO_GREY = (LATENCY + 30) * DOTS_PER_CYCLE, NMI = 1 - 21 * LINE };
#define AFTER(cycles) (NMI + (LATENCY + (cycles)) * DOTS_PER_CYCLE)
#define AT(line, dot) ((line)*LINE + (dot))
/* Two interrupts' jitter, and the odd frames' missing dot. */
enum { CYCLES = 13720, TOLERANCE = 4 * DOTS_PER_CYCLE + 1 };

typedef struct {
    const char *name;
    int irq_time, extra_tolerance;
} split;

static const split splits[] = {
    {"mmc3", AT(99, 261), 0},
    {"mc_acc", AT(99, 265), 0},
    {"tc0690", AT(99, 261 + 4 * DOTS_PER_CYCLE), 0},
    {"rambo1_lines", AT(100, 261 + 2 * DOTS_PER_CYCLE), 0},
    {"rambo1_cycles", AFTER(10 * 1287 + 214 * 4 + 1), 0},
    {"mmc5", AT(100, 4), 0},
    {"jy_cycles", AFTER(CYCLES), 0},
    {"jy_a12", AT(99, 317), 0},
    {"jy_reads", AT(100, 81), 0},
    {"jy_writes", AFTER(CYCLES / 6 * 6 + 3), 3 * DOTS_PER_CYCLE},
    {"vrc3", AFTER(CYCLES), 0},
    {"vrc4", AFTER(0) + 121 * LINE, 0},
    {"vrc5", AFTER(CYCLES), 0},
    {"vrc6", AFTER(0) + 121 * LINE, 0},
    {"vrc7", AFTER(0) + 121 * LINE, 0},
    {"bandai", AFTER(CYCLES + 1), 0},
    {"h3001", AFTER(CYCLES), 0},
    {"sunsoft3", AFTER(CYCLES + 1), 0},
    {"fme7", AFTER(CYCLES + 1), 0},
    {"namco163", AFTER(CYCLES), 0},
    {"ss88006", AFTER(CYCLES), 0},
    {"x1_017", AFTER(CYCLES), 0},
    {"ffe", AFTER(CYCLES), 0},
    {"super_game_doctor", AFTER(CYCLES), 0},
    {"turbo_game_doctor", AFTER(CYCLES), 0},
    {"cony_cycles", AFTER(CYCLES), 0},
    {"cony_a12", AT(99, 317), 0},
    {"ks202", AFTER(CYCLES), 0},
    {"ntdec2722", AFTER(8 * 1287 + 4096), 0},
    {"smb3_copy", AFTER(CYCLES), 0},
    {"jy830623c", AT(6, 317), 0},
    {"ej006", AFTER(CYCLES), 0},
    {"future_media", AT(99, 261), 0},
    {"sb5013", AFTER(CYCLES), 0},
};

/* The picture then holds the PPU's own colour numbers. */
static dc_console *open_rom(const char *folder, const char *name, bool reference)
{
    char path[64];
    uint32_t palette[DC_PALETTE_SIZE];
    dc_config config = DC_CONFIG_INIT;
    config.reference = reference;
    snprintf(path, sizeof path, "%s/%s.nes", folder, name);
    dc_console *console = rom_open(path, &config);
    for (uint32_t i = 0; i < DC_PALETTE_SIZE; i++)
        palette[i] = i;
    dc_set_palette(console, palette);
    return console;
}

static void run_frame_alike(dc_console *fast, dc_console *stepped)
{
    dc_run_frame(fast);
    dc_run_frame(stepped);
    assert_int_equal(
        memcmp(dc_picture(fast), dc_picture(stepped), sizeof(uint32_t) * DC_WIDTH * DC_HEIGHT), 0);
}

/* Fails unless the picture is all colour, and then all grey. */
static int time_of_grey(const uint32_t *picture)
{
    int first = 0;
    while (first < DC_WIDTH * DC_HEIGHT && picture[first] == COLOUR)
        first++;
    for (int i = first; i < DC_WIDTH * DC_HEIGHT; i++)
        assert_int_equal(picture[i], GREY);
    return AT(first / DC_WIDTH, first % DC_WIDTH + 1);
}

static void splits_at_the_right_place(void **state)
{
    enum { SETTLING_FRAMES = 10, FRAMES = 14 };
    const split *s = *state;
    dc_console *fast = open_rom("split", s->name, false),
               *stepped = open_rom("split", s->name, true);
    for (int frame = 0; frame < FRAMES; frame++) {
        run_frame_alike(fast, stepped);
        if (frame < SETTLING_FRAMES)
            continue;
        int seen = time_of_grey(dc_picture(fast)), expected = s->irq_time + TO_GREY;
        if (abs(seen - expected) > TOLERANCE + s->extra_tolerance)
            fail_msg("line %d, dot %d; expected %d, %d", seen / LINE, seen % LINE, expected / LINE,
                     expected % LINE);
    }
    dc_close(fast);
    dc_close(stepped);
}

TEST(the_stress_roms_take_five_irqs_and_never_rest)
{
    enum { FRAMES = 0xF0, IRQS = 0xF2, PASSES = 0xF3 };
    static const char *const names[] = {"mmc3", "mmc5", "vrc6", "jy"};
    for (size_t i = 0; i < DC_COUNT(names); i++) {
        dc_console *fast = open_rom("stress", names[i], false);
        dc_console *stepped = open_rom("stress", names[i], true);
        for (int frame = 0; frame < 24; frame++)
            run_frame_alike(fast, stepped);
        assert_int_equal(dc_peek(fast, IRQS), 5);
        assert_in_range(dc_peek(fast, FRAMES), 12, 24);
        assert_true(dc_peek(fast, PASSES) > 3 * dc_peek(fast, FRAMES));
        dc_close(fast);
        dc_close(stepped);
    }
}

/* A Turbo Game Doctor's trainer for the console's RAM sets $10, and then the game sets $11. */
TEST(a_trainer_runs_before_the_game)
{
    enum { HEADER = 16, PRG = 0x8000 };
    static const uint8_t header[HEADER] = {'N', 'E', 'S', 0x1A, 2, 0, 0x20, 0x38, 0x52, [14] = 1};
    static const uint8_t game[] = {0xA5, 0x10, 0x85, 0x11, 0x4C, 0x04, 0x80}; /* LDA STA JMP */
    static const uint8_t trainer[] = {0xFE, 0x06, 0xFF, 0x06, 0x00, /* address, entry, padding */
                                      0xE6, 0x10, 0x60};            /* INC RTS */
    static uint8_t image[HEADER + PRG + sizeof trainer];
    memcpy(image, header, HEADER);
    memcpy(image + HEADER, game, sizeof game);
    image[HEADER + PRG - 3] = 0x80;
    memcpy(image + HEADER + PRG, trainer, sizeof trainer);

    dc_console *console = dc_open(image, sizeof image, NULL, NULL);
    assert_non_null(console);
    dc_run_frame(console);
    assert_int_equal(dc_peek(console, 0x11), 1);
    dc_reset(console);
    dc_run_frame(console);
    assert_int_equal(dc_peek(console, 0x11), 1);
    dc_close(console);
}

int main(void)
{
    struct CMUnitTest tests[2 + DC_COUNT(splits)] = {
        cmocka_unit_test(the_stress_roms_take_five_irqs_and_never_rest),
        cmocka_unit_test(a_trainer_runs_before_the_game),
    };
    for (size_t i = 0; i < DC_COUNT(splits); i++)
        tests[2 + i] = (struct CMUnitTest){.name = splits[i].name,
                                           .test_func = splits_at_the_right_place,
                                           .initial_state = (void *)&splits[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
