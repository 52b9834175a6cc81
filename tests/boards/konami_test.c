#include "support/script.h"

static const board_script scripts[] = {
    {"VRC4 PRG",
     {.mapper = 23, .submapper = 1, .prg = 256, .chr = 8},
     "8000=03 A000=1D prg:3,29,30,31 9002=02 prg:30,29,3,31"},
    {"VRC4 mirroring",
     {.mapper = 23, .submapper = 1, .prg = 256, .chr = 8},
     "9000=00 nt:V 9000=01 nt:H 9000=02 nt:0000 9000=03 nt:1111 9001=00 9003=00 nt:1111"},
    {"VRC4 RAM",
     {.mapper = 21, .submapper = 2, .prg = 256, .chr = 8, .prg_ram = 8},
     "6000=11 6000?A5 9080=01 6000?00 7FFF=22 7FFF?22"},
    {"VRC4 with 2 KiB of RAM",
     {.mapper = 25, .submapper = 1, .prg = 128, .chr = 8, .prg_ram = 2},
     "9001=01 6000=11 6800?11 7000?A5"},
    {"VRC4 IRQ by lines",
     {.mapper = 23, .submapper = 1, .prg = 128, .chr = 8},
     "F000=0D F001=0F F002=03 irq:341 F003=00 line:0 irq:341 F002=00 line:0 irq:-1"},
    {"VRC4 IRQ by cycles",
     {.mapper = 25, .submapper = 2, .prg = 128, .chr = 8},
     "F000=00 F008=0E F004=06 irq:32 F00C=00 irq:-1"},
    {"VRC2 has no swap, one-screen, ninth CHR bit or IRQ",
     {.mapper = 23, .submapper = 3, .prg = 128, .chr = 512},
     "8000=03 9002=03 prg:3,1,14,15 nt:H B001=1F chr:240,1,2,3,4,5,6,7 F002=06 irq:-1"},
    {"VRC2's latch",
     {.mapper = 23, .submapper = 3, .prg = 128, .chr = 128},
     "6000=FE 6100?A4 6000=01 6100?A5 6000=00 7000=01 6000?A4 7000?A5"},
    {"VRC2a drops the low CHR bit",
     {.mapper = 22, .prg = 128, .chr = 128},
     "B000=07 B002=01 chr:11,0,1,1,2,2,3,3"},
    {"Wai Wai World's mirroring", {.mapper = 23, .prg = 128, .chr = 128}, "9000=FF nt:H"},
};

TEST(each_board_wires_its_own_address_lines)
{
    static const struct {
        int mapper, submapper;
        unsigned a0, a1;
    } boards[] = {
        {21, 1, 2, 4}, {21, 2, 0x40, 0x80}, {21, 0, 2, 4}, {21, 0, 0x40, 0x80}, {23, 1, 1, 2},
        {23, 2, 4, 8}, {23, 0, 1, 2},       {23, 0, 4, 8}, {25, 1, 2, 1},       {25, 2, 8, 4},
        {25, 0, 2, 1}, {25, 0, 8, 4},       {27, 0, 1, 2},
    };
    for (size_t i = 0; i < DC_COUNT(boards); i++) {
        dc_board *b = BENCH(boards[i].mapper, boards[i].submapper, .prg = 128, .chr = 512);
        for (unsigned slot = 0; slot < 8; slot++) {
            unsigned low = 0xB000 + slot / 2 * 0x1000 + slot % 2 * boards[i].a1;
            bench_write(b, low, 0xF0 | slot);
            bench_write(b, low + boards[i].a0, 0x1F - slot);
            assert_int_equal(bench_chr(b, slot * 0x400, 1), (0x1F - slot) * 16 + slot);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_board_wires_its_own_address_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_board_scripts("konami", scripts, DC_COUNT(scripts));
}
