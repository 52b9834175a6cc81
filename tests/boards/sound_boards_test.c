/* Banking, IRQs and memory of the boards that carry sound chips. tests/sound listens to them. */
#include "support/script.h"

#define FME7 .mapper = 69, .prg = 512, .chr = 256, .prg_ram = 32
#define VRC6(number) .mapper = (number), .prg = 256, .chr = 256, .prg_ram = 8
#define VRC7(sub) .mapper = 85, .submapper = (sub), .prg = 512, .chr = 256, .prg_ram = 8
#define N163 .mapper = 19, .prg = 512, .chr = 256, .prg_ram = 8
#define SS88006 .mapper = 18, .prg = 512, .chr = 256, .prg_ram = 8

/* R0 to R7 become 16, 19, 20, 23, 24, 27, 28 and 31. */
#define VRC6_CHR "D000=10 D001=13 D002=14 D003=17 E000=18 E001=1B E002=1C E003=1F "

static const board_script scripts[] = {
    {"FME-7 banks",
     {FME7},
     "8000=9 A000=C5 9FFF=FA BFFF=6 8000=B A000=3E prg:5,6,62,63 "
     "8000=0 A000=FF 8000=7 A000=2 chr:255,0,0,0,0,0,0,2 "
     "8000=C A000=0 nt:V A000=1 nt:H A000=2 nt:0000 A000=FF nt:1111"},
    {"FME-7 shows ROM, RAM or nothing at $6000",
     {FME7},
     "8000=8 A000=87 low:7 A000=C0 6000=11 A000=C3 6000=33 A000=40 6000?A5 6000=99 "
     "A000=C0 6000?11 A000=C3 6000?33"},
    {"FME-7 IRQ comes on the wrap, and the counter goes on",
     {FME7},
     "8000=E A000=34 8000=F A000=12 8000=D A000=81 irq:4661 run:6 line:1 A000=81 line:0 irq:65530"},
    {"FME-7 counts without IRQs, and waits without counting",
     {FME7},
     "8000=E A000=64 8000=D A000=1 irq:-1 A000=80 run:111 line:0 A000=81 irq:65526 A000=0 line:0"},

    {"VRC6a banks",
     {VRC6(24)},
     VRC6_CHR "B003=20 8FF3=F3 C002=E9 prg:6,7,9,31 chr:16,19,20,23,24,27,28,31 "
              "DE6A=5 chr:16,19,5,23,24,27,28,31"},
    {"VRC6b swaps A0 and A1", {VRC6(26)}, VRC6_CHR "B003=20 chr:16,20,19,23,24,28,27,31"},
    {"VRC6 RAM enable", {VRC6(24)}, "B003=A0 6000=12 B003=20 6000?A5 6000=34 B003=A0 6000?12"},
    {"VRC6 2 KiB banks",
     {VRC6(24)},
     VRC6_CHR "B003=21 chr:16,17,18,19,20,21,22,23 B003=01 chr:16,16,19,19,20,20,23,23 "
              "B003=22 chr:16,19,20,23,24,25,26,27 B003=03 chr:16,19,20,23,24,24,27,27"},
    {"VRC6 mirroring",
     {VRC6(24)},
     VRC6_CHR "B003=20 nt:V B003=24 nt:H B003=28 nt:0000 B003=2C nt:1111 "
              "B003=23 nt:H B003=27 nt:V B003=2B nt:1111 B003=2F nt:0000 "
              "B003=22 nt:V B003=26 nt:H B003=00 nt:H B003=04 nt:V "
              "B003=21 E000=1 nt:1101"},
    {"VRC IRQ by cycles reloads from the latch",
     {VRC6(24)},
     "F000=F0 F001=7 irq:16 run:35 F002=0 line:0 irq:13"},
    {"VRC IRQ by lines of 114, 114 and 113 cycles",
     {VRC6(24)},
     "F000=FF F001=3 irq:114 F002=0 irq:114 F002=0 irq:113 F002=0 irq:114 "
     "F000=0 F001=2 line:0 irq:29099"},
    {"VRC IRQ stops on acknowledge, unless asked not to",
     {VRC6(24)},
     "F000=FE F001=6 irq:2 F002=0 irq:-1"},
    {"VRC IRQ keeps its count while off",
     {VRC6(26)},
     "F000=F0 F002=6 run:10 F000=0 F002=5 run:1000 line:0 F001=0 irq:6"},

    {"VRC7a",
     {VRC7(2)},
     "8000=C1 8010=2 9000=3 8008=4 prg:4,2,3,63 "
     "A000=1 A010=2 B000=3 B010=4 C000=5 C010=6 D000=7 D010=F8 chr:1,2,3,4,5,6,7,248 "
     "E010=FD F000=6 irq:3 F010=0 line:0"},
    {"VRC7b",
     {VRC7(1)},
     "8008=2 8010=4 D008=9 prg:4,2,0,63 chr:0,0,0,0,0,0,0,9 E008=FD F000=6 irq:3"},
    {"VRC7 of either wiring", {VRC7(0)}, "8008=2 prg:0,2,0,63 8010=5 9010=7 9030=7 prg:0,5,0,63"},
    {"VRC7 mirroring and RAM",
     {VRC7(2)},
     "E000=80 nt:V 6000=12 E000=1 nt:H 6000=34 E000=2 nt:0000 E000=83 nt:1111 6000?12"},

    {"163 banks",
     {N163},
     "E000=41 EFFF=C2 F000=3E prg:1,2,62,63 8000=E0 8FFF=2 B800=FF chr:224,2,0,0,0,0,0,255 "
     "C000=E0 C800=E1 D000=FF D800=5 nt:011- v2FFE?05"},
    {"163 has VRAM as patterns, by halves",
     {N163},
     "C000=E1 8000=E1 A000=E1 v0000=77 v2000?77 v1000?77 E800=40 chr:225,0,0,0,-,0,0,0 "
     "E800=80 chr:-,0,0,0,225,0,0,0"},
    {"163 with both CHR ROM and RAM",
     {.mapper = 19, .prg = 128, .chr = 128, .chr_ram = 32},
     "8000=E0 8800=E2 C000=E2 v0000=11 v0400=22 v0000?11 v2000?22"},
    {"163 protects RAM by 2 KiB",
     {N163},
     "6000=1 6000?00 F800=45 6000=1 6800=2 7000=3 7800=4 6000?00 6800?02 7000?00 7800?04 "
     "F800=C0 6800=9 6800?02"},
    {"163's own RAM steps its address up to $7F",
     {N163},
     "F800=FD 4800=1 4800=2 4FFF=3 4800=4 F800=7D 4800?01 4800?01 F800=FE 4800?02 4800?04 4800?04 "
     "F800=0 4800?00"},
    {"163 IRQ stops at $7FFF",
     {N163},
     "5000=0 5800=7F irq:-1 5800=FF run:5 5000?05 irq:250 run:9 5000?FF 5800?FF line:1 "
     "5000=FE line:0 irq:1 5800=FF line:0 irq:-1"},
    {"a 340 that is marked as a 163",
     {.mapper = 19, .prg = 128, .chr = 256, .ines = true},
     "8000=E5 chr:229,0,0,0,0,0,0,0 nt:V E000=C0 nt:H E000=0 nt:0000"},
    {"a 175 that is marked as a 163",
     {.mapper = 19, .prg = 128, .chr = 256, .prg_ram = 8, .ines = true},
     "C000=1 6000=12 7800?12 nt:V"},
    {"a 163 with an iNES header",
     {.mapper = 19, .prg = 128, .chr = 256, .prg_ram = 8, .ines = true},
     "E000=40 C000=E1 C800=E1 D000=E0 D800=E0 nt:1100 F800=40 6000=12 6000?12 6800?00"},
    {"175",
     {.mapper = 210, .submapper = 1, .prg = 512, .chr = 256, .prg_ram = 2},
     "E000=C1 E800=2 F000=3 prg:1,2,3,63 nt:V B800=E0 chr:0,0,0,0,0,0,0,224 "
     "6000=1 6000?A5 C000=1 6000=12 7800?12"},
    {"340",
     {.mapper = 210, .submapper = 2, .prg = 256, .chr = 256},
     "nt:0000 E000=41 nt:V E000=81 nt:1111 E000=C1 nt:H prg:1,0,0,31"},

    {"SS 88006 banks",
     {SS88006},
     "8000=F1 8001=7 8002=2 8FFF=1 9000=3 prg:49,18,3,63 "
     "A000=4 A001=F D002=1 D003=2 chr:244,0,0,0,0,0,0,33 "
     "F002=0 nt:H F002=1 nt:V F002=2 nt:0000 F002=3 nt:1111"},
    {"SS 88006 RAM", {SS88006}, "6000?A5 9002=3 6000=12 9002=1 6000=34 6000?12 9002=2 6000?A5"},
    {"SS 88006 IRQ widths",
     {SS88006},
     "E000=2 E001=3 E002=2 E003=1 F000=0 irq:-1 F001=1 irq:4659 F000=0 line:0 F001=3 irq:563 "
     "F000=0 F001=7 irq:51 F000=0 F001=F irq:3"},
    {"SS 88006 keeps the counter's high bits",
     {SS88006},
     "E000=2 E001=3 E002=2 E003=1 F000=0 F001=9 run:20 F001=1 line:0 irq:4671"},

    {"JF-13 and its registers' copies",
     {.mapper = 86, .prg = 128, .chr = 64, .prg_ram = 8, .ines = true},
     "6000=61 prg:2 chr:5 6FFF=9E prg:1 chr:2 7000=33 F000=33 8000=33 D000=33 prg:1 chr:2 "
     "E000=73 prg:3 chr:7 6000?A5"},
    {"JF-17 loads banks on a rising bit",
     {.mapper = 72, .prg = 128, .chr = 128},
     "8000=83 prg:3,7 8000=85 prg:3,7 8000=CA prg:3,7 chr:10 8000=0 8000=C6 prg:6,7 chr:6"},
    {"JF-17 has bus conflicts", {.mapper = 72, .prg = 128, .chr = 128}, "87FE=83 prg:0,7"},
    {"JF-19", {.mapper = 92, .prg = 256, .chr = 128}, "8000=8D prg:0,13 8000=49 chr:9"},
};

static void assert_vrc6_nametables(dc_board *b, unsigned style, const int banks[4])
{
    bench_write(b, 0xB003, style);
    for (unsigned slot = 0; slot < 4; slot++)
        assert_int_equal(bench_chr(b, 0x2000 + slot * 0x400, 1), banks[slot]);
}

TEST(vrc6_nametables_in_rom_follow_the_wikis_tables)
{
    enum { R4 = 41, R5 = 50, R6 = 61, R7 = 70, R6_EVEN = 60, R7_ODD = 71 };
    static const int h[] = {R6, R6, R7, R7}, v[] = {R6, R7, R6, R7}, four[] = {R4, R5, R6, R7};
    static const int h_pairs[] = {R6_EVEN, R6, R7, R7_ODD}, v_pairs[] = {R6_EVEN, R7, R6, R7_ODD};
    static const int even[] = {R6_EVEN, R6_EVEN, R7, R7}, odd[] = {R6, R7_ODD, R6, R7_ODD};
    const int *const plain[8] = {h, four, v, v, v, four, h, h};
    const int *const driven[16] = {h_pairs, four, v, v_pairs, v_pairs, four, h, h_pairs,
                                   even,    four, v, odd,     odd,     four, h, even};
    dc_board *b = BENCH(.mapper = 24, .prg = 128, .chr = 128);
    for (unsigned reg = 0; reg < 4; reg++)
        bench_write(b, 0xE000 + reg, (unsigned)four[reg]);
    for (unsigned style = 0; style < 16; style++) {
        assert_vrc6_nametables(b, 0x10 | style, plain[style % 8]);
        assert_vrc6_nametables(b, 0x30 | style, driven[style]);
    }
}

TEST(a_battery_keeps_the_163s_own_ram_after_any_work_ram)
{
    dc_board *b = BENCH(.mapper = 19, .prg = 128, .chr = 128, .prg_nvram = 8);
    bench_write(b, 0xF800, 0x40);
    bench_write(b, 0x6001, 0x12);
    bench_write(b, 0x4800, 0x34);
    assert_int_equal(b->save.size, 8192 + 128);
    dc_slot_power_on(b);
    assert_int_equal(b->save.data[1], 0x12);
    assert_int_equal(b->save.data[8192 + 0x40], 0x34);

    b = BENCH(.mapper = 19, .submapper = 1, .prg = 128, .chr = 128);
    assert_int_equal(b->save.size, 128);
    /* Until the game turns the sound on, no channel moves its phase through the save. */
    b->save.data[0x78] = 0x55;
    bench_run(b, 1000);
    bench_write(b, 0xF800, 0xF8);
    assert_int_equal(bench_read(b, 0x4800), 0x55);
    assert_int_equal(bench_read(b, 0x4800), 0);

    b = BENCH(.mapper = 19, .prg = 128, .chr = 128, .prg_ram = 8);
    assert_int_equal(b->save.size, 0);
    bench_write(b, 0x4800, 0x34);
    dc_slot_power_on(b);
    assert_int_equal(bench_read(b, 0x4800), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vrc6_nametables_in_rom_follow_the_wikis_tables),
        cmocka_unit_test(a_battery_keeps_the_163s_own_ram_after_any_work_ram),
    };
    return run_board_scripts("scripts", scripts, DC_COUNT(scripts)) +
           cmocka_run_group_tests(tests, NULL, NULL);
}
