/* The ASICs of Irem, Taito, Tengen and Sunsoft, and some small boards. */
#include "support/script.h"

#define X1_CHR "7EF0=03 7EF1=84 7EF2=10 7EF3=11 7EF4=12 7EF5=13 "
#define RAMBO_CHR "8000=00 8001=83 8000=01 8001=05 8000=02 8001=10 8000=08 8001=20 8000=09 8001=A1 "

static const board_script scripts[] = {
    {"G-101",
     {.mapper = 32, .prg = 256, .chr = 128},
     "8000=03 A000=04 prg:3,4,30,31 9000=03 prg:30,4,3,31 nt:H B007=09 chr:0,0,0,0,0,0,0,9"},
    {"Major League", {.mapper = 32, .submapper = 1, .prg = 128}, "9000=02 prg:0,1,14,15 nt:1111"},
    {"H3001",
     {.mapper = 65, .prg = 256, .chr = 256},
     "prg:0,1,30,31 C000=05 9000=80 prg:30,1,0,31 9001=80 nt:H 9001=C0 nt:0000"},
    {"H3001 IRQ",
     {.mapper = 65, .prg = 256},
     "9005=01 9006=02 9003=80 irq:-1 9004=00 9005=09 irq:258 9003=80 line:0 irq:-1 9003=00 9004=00 "
     "irq:-1"},

    {"TC0190",
     {.mapper = 33, .prg = 256, .chr = 512},
     "8000=43 8001=05 prg:3,5,30,31 nt:H 8002=81 9FFF=02 A002=09 chr:258,259,4,5,0,0,9,0 "
     "E000=00 nt:H"},
    {"a TC0690 with an old header of 33",
     {.mapper = 33, .prg = 128, .ines = true},
     "8000=40 nt:H E000=00 8000=40 nt:V"},
    {"TC0690", {.mapper = 48, .prg = 128, .chr = 256}, "8000=43 nt:V E000=40 nt:H"},
    {"X1-005",
     {.mapper = 80, .prg = 256, .chr = 256},
     X1_CHR "chr:2,3,132,133,16,17,18,19 nt:H 7EF6=01 nt:V 7EFB=03 7E7C=04 7EFF=05 prg:3,4,5,31"},
    {"X1-005 RAM",
     {.mapper = 80, .prg = 256, .prg_nvram = 8},
     "7F00=11 7F00?A5 7EF9=A3 7F00?00 7F01=22 7F81?22 6000?A5 7EF8=00 7F01?A5"},
    {"207", {.mapper = 207, .prg = 256, .chr = 128}, X1_CHR "7EF6=01 nt:H 7EF0=80 nt:1111"},
    {"X1-017",
     {.mapper = 82, .prg = 128, .chr = 256},
     X1_CHR "7EF6=03 chr:16,17,18,19,2,3,132,133 nt:V 7EFA=04 7EFB=0B 7EFC=30 prg:1,2,12,15"},
    {"552", {.mapper = 552, .prg = 512}, "7EFA=20 7EFB=01 7EFC=0C prg:1,32,12,63"},
    {"X1-017 RAM",
     {.mapper = 82, .prg = 128},
     "6000=11 6000?00 7EF7=CA 6000=11 6800=22 6000?11 6800?00 7EF8=69 6FFF=33 6FFF?33 7EF9=84 "
     "73FF=44 73FF?44 7400=55 7400?00 7EF9=00 73FF?00 5000?00"},
    {"X1-017 IRQ",
     {.mapper = 82, .prg = 128},
     "7EFD=03 7EFE=00 7EFE=07 irq:-1 7EFE=03 irq:80 7EFE=01 line:0 7EFE=03 line:1 7EFF=00 irq:64 "
     "7EFD=00 7EFF=00 irq:1 7EFF=00 7EFE=00 7EFE=03 irq:17"},

    {"RAMBO-1 PRG",
     {.mapper = 64, .prg = 256},
     "8000=06 8001=01 8000=07 8001=02 8000=0F 8001=03 prg:1,2,3,31 8000=40 prg:3,2,1,31 A000=01 "
     "nt:H"},
    {"RAMBO-1 CHR",
     {.mapper = 64, .prg = 256, .chr = 256},
     RAMBO_CHR "chr:130,131,4,5,16,0,0,0 8000=20 chr:131,32,5,161,16,0,0,0 "
               "8000=A0 chr:16,0,0,0,131,32,5,161"},
    {"158", {.mapper = 158, .prg = 256, .chr = 128}, RAMBO_CHR "nt:1100 8000=20 A000=01 nt:1001"},
    {"RAMBO-1 counts cycles",
     {.mapper = 64, .prg = 128},
     "C000=04 C001=01 E001=00 irq:25 E000=00 E001=00 irq:20 C000=00 E000=00 C001=01 E001=00 irq:5"},
    {"RAMBO-1 in one long run",
     {.mapper = 64, .prg = 128},
     "C000=05 C001=01 run:2402 E001=00 run:22 line:0 run:1 line:1"},

    {"Sunsoft-3",
     {.mapper = 67, .prg = 256, .chr = 128},
     "F800=13 F000=01 prg:3,15 9800=05 B800=06 chr:0,5,0,6 E800=03 nt:1111"},
    {"Sunsoft-3 IRQ",
     {.mapper = 67, .prg = 128},
     "C800=77 D800=00 C800=01 C800=02 D800=10 irq:259 D800=00 line:1 8000=00 line:0 irq:-1 "
     "D800=10 irq:65536 C000=00 irq:-1"},
    {"Sunsoft-4",
     {.mapper = 68, .prg = 128, .chr = 256, .prg_ram = 8},
     "6000?A5 F000=13 6000=11 6000?11 prg:3,7 A000=09 chr:0,0,9,0 E000=01 nt:H C000=05 D000=86 "
     "E000=11 v27FE?85 v2BFE?86"},
    {"Sunsoft-4's licence timer",
     {.mapper = 68, .submapper = 1, .prg = 144, .prg_ram = 8},
     "F000=0A prg:2,7 F000=12 6000=00 prg:-,7 F000=02 6000=00 run:107519 prg:8,7 run:1 prg:-,7"},

    {"RacerMate's saved RAM starts locked",
     {.mapper = 168, .prg = 64},
     "8000=89 prg:2,3 v1005=11 v1005?05 F000=00 v1005?05 F080=FF F000=00 v1005=11 v1005?11 "
     "8000=00 v1005=22 v0005?22"},
    {"RacerMate's IRQ",
     {.mapper = 168, .prg = 64},
     "irq:1024 run:1024 line:0 irq:1024 F080=FF irq:-1 F000=00 irq:1024"},
    {"JY043", {.mapper = 122, .prg = 32, .chr = 32}, "8000=03 9001=05 chr:3,5"},
    {"LH10",
     {.mapper = 522, .prg = 128, .prg_ram = 8},
     "8000=06 8001=03 8000=07 8001=04 8000=01 8001=09 prg:3,4,-,15 low:14 C000=11 C000?11"},
};

/* The last edge starts the delay. */
static void assert_delayed_irq(dc_board *b, uint32_t edges, long delay)
{
    assert_int_equal(b->type->ppu_clocks_to_irq(b), edges);
    b->type->ppu_a12(b, edges - 1);
    assert_int_equal(bench_cycles_to_irq(b, 100), -1);
    b->type->ppu_a12(b, 1);
    assert_int_equal(bench_cycles_to_irq(b, 100), delay);
}

TEST(the_tc0690_is_an_inverted_late_mmc3)
{
    dc_board *b = BENCH(.mapper = 48, .prg = 128);
    run_board_steps(b, "C000=F9 C001=00 C002=00");
    assert_delayed_irq(b, 7, 4);
    run_board_steps(b, "C003=00 line:0 C002=00");
    assert_delayed_irq(b, 7, 4);
}

TEST(the_rambo1_counts_lines)
{
    dc_board *b = BENCH(.mapper = 64, .prg = 128);
    run_board_steps(b, "C000=06 C001=00 E001=00");
    assert_delayed_irq(b, 8, 2);
    run_board_steps(b, "E000=00 line:0 E001=00");
    assert_delayed_irq(b, 7, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tc0690_is_an_inverted_late_mmc3),
        cmocka_unit_test(the_rambo1_counts_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_board_scripts("licensed", scripts, DC_COUNT(scripts));
}
