/* Shortcuts against the stepper, on generated programs.
 *
 *     differential_test [PROGRAMS [FIRST_SEED]]
 *
 * Each program runs for 50 frames. A failure names its seed, which picks the board and region. */
#include "support/program.h"
#include "support/unit.h"

#include <stdlib.h>

enum { FRAMES = 50, QUICK_PROGRAMS = 40 };

static unsigned long programs = QUICK_PROGRAMS, first_seed;

static const uint16_t mmc3[] = {0x8000, 0x8001, 0xA000, 0xC000, 0xC001, 0xE000, 0xE001, 0xE001, 0};
static const uint16_t mmc5[] = {0x5101, 0x5104, 0x5105, 0x5106, 0x5120, 0x5123, 0x5127,
                                0x512B, 0x5130, 0x5200, 0x5201, 0x5203, 0x5203, 0x5204,
                                0x5204, 0x5C21, 0x5003, 0x5015, 0};
static const uint16_t jy[] = {0x9000, 0x9004, 0x9006, 0xB000, 0xC001, 0xC001,
                              0xC002, 0xC003, 0xC003, 0xC004, 0xC005, 0xC005,
                              0xD000, 0xD001, 0xD003, 0x5801, 0};
static const uint16_t nanjing[] = {0x5000, 0x5300, 0};

/* A board for each way of watching the console. */
static const program_spec boards[] = {
    {.mapper = 0, .prg = 32, .chr = 8, .prg_ram = 8},
    {.mapper = 0, .prg = 16, .chr_ram = 8},
    {.mapper = 1, .prg = 128, .chr = 32, .prg_ram = 8},
    {.mapper = 7, .prg = 128, .chr_ram = 8},
    {.mapper = 4, .prg = 128, .chr = 64, .prg_ram = 8, .registers = mmc3},
    {.mapper = 4, .prg = 64, .chr_ram = 8, .prg_ram = 8, .registers = mmc3},
    {.mapper = 4, .submapper = 3, .prg = 64, .chr = 64, .registers = mmc3},
    {.mapper = 118, .prg = 64, .chr = 128, .registers = mmc3},
    {.mapper = 5, .prg = 128, .chr = 128, .prg_ram = 8, .registers = mmc5},
    {.mapper = 9, .prg = 128, .chr = 128},
    {.mapper = 10, .prg = 128, .chr = 64, .prg_ram = 8},
    {.mapper = 19, .prg = 128, .chr = 128, .prg_ram = 8},
    {.mapper = 24, .prg = 128, .chr = 128},
    {.mapper = 64, .prg = 128, .chr = 128, .registers = mmc3},
    {.mapper = 69, .prg = 128, .chr = 128, .prg_ram = 8},
    {.mapper = 85, .prg = 128, .chr = 128, .prg_ram = 8},
    {.mapper = 96, .prg = 128, .chr_ram = 32},
    {.mapper = 163, .prg = 128, .chr_ram = 8, .prg_ram = 8, .registers = nanjing},
    {.mapper = 209, .prg = 128, .chr = 128, .registers = jy},
    {.mapper = 165, .prg = 128, .chr = 128, .chr_ram = 4, .registers = mmc3},
};

TEST(generated_programs_agree)
{
    const unsigned long count = sizeof boards / sizeof boards[0];
    for (unsigned long seed = first_seed; seed < first_seed + programs; seed++) {
        program_spec spec = boards[seed % count];
        spec.seed = (uint32_t)seed;
        spec.region = (dc_region[]){DC_REGION_NTSC, DC_REGION_PAL, DC_REGION_DENDY,
                                    DC_REGION_NTSC}[seed / count % 4];
        assert_shortcuts_agree(spec, FRAMES);
    }
}

TEST(the_demo_agrees)
{
    const char *difference = program_compare(dc_demo_image(), NULL, (uint32_t)first_seed, 200);
    if (difference)
        fail_msg("%s", difference);
}

int main(int argc, char **argv)
{
    if (argc > 1)
        programs = strtoul(argv[1], NULL, 10);
    if (argc > 2)
        first_seed = strtoul(argv[2], NULL, 10);
    if (argc > 1)
        cmocka_set_test_filter("generated*");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(generated_programs_agree),
        cmocka_unit_test(the_demo_agrees),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
