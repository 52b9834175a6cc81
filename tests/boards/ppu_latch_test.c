/* Boards that switch patterns by the nametable address, in a console with rendering on. */
#include "base/field.h"
#include "support/roms.h"

enum { FIRST_COLOUR = 0x20, FRAMES = 8 };

typedef struct {
    const char *rom;
    int (*colour_at)(int x, int y);
} picture;

static int oeka_kids(int x, int y)
{
    (void)x;
    return 1 + y / 64 % 2;
}

static int nanjing(int x, int y)
{
    (void)x;
    return y < 128 ? 1 : 2;
}

static int one_bit(int x, int y)
{
    return x / 8 % 2 == (y >= 128) ? 3 : 0;
}

static int subor(int x, int y)
{
    (void)x;
    return y < 140 ? 1 : 2;
}

static void draws_its_bands(void **state)
{
    const picture *expected = *state;
    for (int reference = 0; reference < 2; reference++) {
        dc_config config = DC_CONFIG_INIT;
        config.reference = reference;
        dc_console *console = rom_open(expected->rom, &config);
        for (int frame = 0; frame < FRAMES; frame++)
            dc_run_frame(console);
        const uint32_t *pixel = dc_picture(console), *colours = dc_palette(console) + FIRST_COLOUR;
        for (int y = 0; y < DC_HEIGHT; y++)
            for (int x = 0; x < DC_WIDTH; x++)
                if (*pixel++ != colours[expected->colour_at(x, y)])
                    fail_msg("wrong at line %d, x %d (reference: %d)", y, x, reference);
        dc_close(console);
    }
}

int main(void)
{
    static picture pictures[] = {
        {"ppu_latch/oeka_kids.nes", oeka_kids},
        {"ppu_latch/nanjing.nes", nanjing},
        {"ppu_latch/one_bit.nes", one_bit},
        {"ppu_latch/subor.nes", subor},
    };
    struct CMUnitTest tests[DC_COUNT(pictures)];
    for (size_t i = 0; i < DC_COUNT(pictures); i++)
        tests[i] = (struct CMUnitTest){
            .name = pictures[i].rom, .test_func = draws_its_bands, .initial_state = &pictures[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
