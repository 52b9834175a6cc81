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

    {"VRC1",
     {.mapper = 75, .prg = 128, .chr = 128},
     "8FFF=03 A000=05 C000=07 prg:3,5,7,15 E000=F2 F000=04 9000=05 chr:2,20 nt:H 9000=02 chr:18,4"},
    {"VRC3",
     {.mapper = 73, .prg = 128},
     "F000=05 prg:5,7 8000=0C 9000=08 A000=0E B000=FF irq:-1 C000=03 irq:372 run:400 D000=00 "
     "line:0 irq:344 C000=02 irq:372 D000=00 irq:-1"},
    {"VRC3 with 8 bits",
     {.mapper = 73, .prg = 128},
     "9000=0F B000=01 C000=07 irq:16 run:1001 D000=00 irq:7"},
    {"VRC5 banks",
     {.mapper = 547, .prg = 640, .chr = 128},
     "D200=13 D300=40 D4FF=7E prg:3,16,78,79 D000=01 D100=09 6000=11 7000?00 D100=01 7000?11 "
     "v1000=22 D500=01 v0000?22 DA00=02 nt:H"},
    {"VRC5 IRQ",
     {.mapper = 547, .prg = 640, .chr = 128},
     "D600=00 D700=FF D900=07 irq:256 D800=00 irq:256"},
    /* Row $30, column $21 is code 1537: glyph $401. */
    {"VRC5 translates JIS codes",
     {.mapper = 547, .prg = 640, .chr = 128},
     "DB00=06 DC00=21 DD00=30 DC00?06 DD00?D0"},
    {"VRC5 banks each background tile",
     {.mapper = 547, .prg = 640, .chr = 128},
     "v1010=77 v2000=01 DA00=01 v2000=01 v2001=C3 v2002=43 "
     "v2000?01 v23C0?00 v0010?77 v0018?00 v0010?00 "
     "v2001?00 v23C0?00 v07E7?06 v07EF?FF v2002?00 v23C0?00 v07F7?00 v07FF?00"},

    {"183",
     {.mapper = 183, .prg = 256, .chr = 128},
     "600A=00 low:10 8800=03 A800=04 prg:3,4,30,31"},
    {"222",
     {.mapper = 222, .prg = 128, .chr = 256},
     "A000=03 prg:0,3,14,15 C002=81 C003=02 chr:0,0,0,129,0,0,0,0 F000=64 edges:140 F000=00 "
     "edges:-1"},
    {"252",
     {.mapper = 252, .prg = 256, .chr = 128},
     "B000=06 B008=07 chr:-,-,2,3,4,5,-,- v0400=11 v1C00?11 v0000?00"},
    {"253", {.mapper = 253, .prg = 256, .chr = 512}, "B000=04 B004=10 chr:260,1,2,3,-,-,6,7"},
    {"308",
     {.mapper = 308, .prg = 128, .chr = 128},
     "8000=03 prg:3,1,14,15 F003=30 irq:-1 F001=00 irq:12288 run:2047 line:1 run:1 line:0 F000=00 "
     "F003=10 F001=00 irq:4096 F000=00 line:0"},
    {"398",
     {.mapper = 398, .prg = 256, .chr = 640},
     "prg:6 B080=05 prg:5 at:8000,8,20 8000=12 prg:2,1,14,15 chr:5,1,2,3,4,5,6,7 reset prg:6 "
     "v03FE?40 v03FF?02"},
    {"447",
     {.mapper = 447, .prg = 512, .chr = 512},
     "8000=04 A000=05 6002=00 prg:4,5,14,15 9008=01 6004=00 prg:1 6006=00 prg:18,18 6001=00 "
     "6002=00 prg:20,21,30,31 chr:16 reset chr:0"},
    {"448",
     {.mapper = 448, .prg = 1024},
     "9008=01 8000=0B 6001=00 prg:11,15 6004=00 prg:43,47 600E=00 8000=15 prg:29 nt:1111"},
    {"520",
     {.mapper = 520, .prg = 512},
     "prg:0,1,30,31 B000=0B prg:32,33,62,63 chr:3,1,2,3,4,5,6,7"},
    {"524",
     {.mapper = 524, .prg = 128, .chr = 128},
     "B004=01 chr:16,1,2,3,4,5,6,7 irq:-1 F008=00 irq:1024 run:1024 line:0 irq:1024 F00C=00 "
     "irq:-1"},
    {"525",
     {.mapper = 525, .prg = 128, .chr = 128},
     "8000=07 9000=01 B005=55 prg:3,7 nt:H chr:0,0,0,0,0,85,0,0"},
    {"527", {.mapper = 527, .prg = 256, .chr = 128}, "B001=08 B003=08 nt:1100"},
    {"528",
     {.mapper = 528, .prg = 384, .chr = 512, .prg_ram = 8},
     "A009=13 A008=02 prg:3,0,14,15 low:2 C00A=04 prg:35,20,46,47 C008=01 low:- C001=09 C00C=03 "
     "chr:256,265,256,256,256,256,256,256 nt:1111 C00F=F0 C00D=06 irq:16 C00E=00 line:0"},
    {"529", {.mapper = 529, .prg = 256}, "8000=01 A000=05 prg:5,15"},
    {"530",
     {.mapper = 530, .prg = 128, .chr = 128},
     "8000=02 A000=0C A009=02 prg:8,6,14,15 chr:64,1,2,3,4,5,6,7"},
    {"542",
     {.mapper = 542, .prg = 256, .chr = 512},
     "low:15 v2400=11 D800=09 v0C00?11 chr:0,1,2,-,4,5,6,7 E800=00 chr:0"},
    {"544",
     {.mapper = 544, .prg = 256, .chr = 512},
     "9C00=09 prg:0,1,9,31 9C0C=01 9C0F=00 nt:1010 B000=08 B400=02 chr:-,1,2,3,4,5,6,7 "
     "B400=0C v0000=00 chr:200,1,2,3,-,-,6,7 B000=0A v0000=00 chr:202,1,2,3,4,5,6,7"},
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

TEST(the_t230_reads_its_eeprom)
{
    dc_board *b = BENCH(.mapper = 529, .prg = 256);
    uint8_t memory[256] = {[10] = 0x40};
    b->extra = (dc_block){memory, sizeof memory, true};
    for (const char *bit = "11000000101"; *bit; bit++)
        run_board_steps(b, *bit == '1' ? "FFFF=05 FFFF=07" : "FFFF=04 FFFF=06");
    run_board_steps(b, "5000?A4 FFFF=04 FFFF=06 5000?A4 FFFF=04 FFFF=06 5000?A5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_board_wires_its_own_address_lines),
        cmocka_unit_test(the_t230_reads_its_eeprom),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_board_scripts("konami", scripts, DC_COUNT(scripts));
}
