#include "support/script.h"

static const board_script scripts[] = {
    {"PRG modes",
     {.mapper = 1, .prg = 256, .chr = 128},
     "prg:0,15 sE000=05 prg:5,15 s8000=08 prg:0,5 s8000=04 prg:4,5 s8000=00 prg:4,5"},
    {"CHR modes",
     {.mapper = 1, .prg = 128, .chr = 128},
     "sA000=13 sC000=1E chr:18,19 s8000=1C chr:19,30"},
    {"mirroring",
     {.mapper = 1, .prg = 128},
     "s8000=0C nt:0000 s8000=0D nt:1111 s8000=0E nt:V s8000=0F nt:H"},
    {"the fifth write picks the register",
     {.mapper = 1, .prg = 128},
     "8765=01 A000=01 C000=00 9000=00 prg:0,7 EAD5=00 prg:3,7"},
    {"bit 7 empties the port and fixes the last bank",
     {.mapper = 1, .prg = 128},
     "s8000=03 E000=01 E000=01 E000=80 sE000=02 prg:2,7 nt:H"},
    {"data in the next cycle is lost",
     {.mapper = 1, .prg = 128},
     "run:9 E000=FF run:1 E000=01 run:4 sE000=02 prg:2,7"},
    {"a reset in the next cycle is heard",
     {.mapper = 1, .prg = 128},
     "run:9 E000=01 run:1 E000=80 run:4 sE000=02 prg:2,7"},
    {"the MMC1B disables RAM",
     {.mapper = 1, .prg = 128, .chr = 128, .prg_ram = 8},
     "6000=11 sE000=10 6000?A5 6000=22 sE000=00 6000?11 sA000=1C 6000?11"},
    {"the MMC1A bypasses the fixed bank instead",
     {.mapper = 155, .prg = 256, .prg_ram = 8},
     "sE000=12 prg:2,7 6000=11 6000?11 sE000=1A prg:10,15 s8000=08 prg:8,10"},
    {"SNROM", {.mapper = 1, .prg = 256, .prg_ram = 8}, "6000=11 sA000=10 6000?A5 sA000=0C 6000?11"},
    {"SUROM",
     {.mapper = 1, .prg = 512, .prg_ram = 8},
     "sE000=02 prg:2,15 6000=11 sA000=10 prg:18,31 6000?11"},
    {"SZROM",
     {.mapper = 1, .prg = 128, .chr = 64, .prg_ram = 8, .prg_nvram = 8},
     "6000=11 sA000=08 6000?11 sA000=10 6000?00 chr:0"},
    {"SEROM", {.mapper = 1, .submapper = 5, .prg = 32}, "sE000=01 prg:0,1"},
    {"KS-7058", {.mapper = 1, .submapper = 7, .prg = 32}, "s8000=0F nt:V"},
    {"NES-EVENT unlocks",
     {.mapper = 105, .prg = 256, .prg_ram = 8},
     "sA000=14 prg:0 sA000=04 prg:0 sA000=14 prg:2 sE000=03 sA000=18 prg:11,15 s8000=00 prg:10,11 "
     "reset prg:0"},
    {"NES-EVENT's timer",
     {.mapper = 105, .prg = 256, .config.dip_switches = 4},
     "run:1000 sA000=00 run:671088000 irq:640 run:50 line:1 sA000=10 line:0 irq:-1 "
     "pads:0 sA000=00 run:536870900 irq:12"},
    {"297",
     {.mapper = 297, .prg = 256, .chr = 256},
     "4120=02 8000=1B prg:5,7 chr:11 4120=01 sE000=02 sA000=04 prg:10,15 chr:18 s8000=0F nt:V"},
    {"374",
     {.mapper = 374, .prg = 512, .chr = 512},
     "prg:0,7 reset sE000=0A prg:10,15 chr:16 reset reset prg:24,31 reset prg:0,7"},
    {"404",
     {.mapper = 404, .prg = 1024, .chr = 1024},
     "6000=03 prg:16,31 chr:48 6000=C5 prg:40,47 6000=00 prg:40,47 reset prg:0,15"},
    {"543",
     {.mapper = 543, .prg = 2048, .prg_nvram = 64},
     "6000=11 sA000=08 6000?00 5000=08 5000=08 5000=00 prg:0,15 5000=08 prg:48,63 6000=22 "
     "sA000=00 6000?22 reset 6000?11"},
    {"550",
     {.mapper = 550, .prg = 512, .chr = 128},
     "7003=00 8000=92 prg:7 chr:6 700E=00 sE000=01 prg:25,31 chr:12 7000=00 prg:25,31"},
    {"111 with CHR ROM",
     {.mapper = 111, .prg = 128, .chr = 256},
     "8000=1F A000=3E C000=21 E000=03 prg:3,7 chr:62,33 nt:H"},
    {"MMC2",
     {.mapper = 9, .prg = 128, .chr = 128},
     "A000=05 prg:5,13,14,15 F000=01 nt:H B000=01 C000=02 D000=03 E000=04 chr:2,4 "
     "v0FD9?FF v0FD0?FF chr:2,4 v0FD8?FF chr:1,4 v1FD7?FF chr:1,4 v1FDF?FF chr:1,3 "
     "v0FE8?FF v1FEA?FF chr:2,4"},
    {"MMC4",
     {.mapper = 10, .prg = 128, .chr = 128, .prg_ram = 8},
     "A000=05 prg:5,7 B000=01 C000=02 v0FDB?FF chr:1,0 v0FEF?FF chr:2,0 6000=11 6000?11"},
};

TEST(sorom_saves_its_second_chip)
{
    dc_board *b = BENCH(.mapper = 1, .prg = 256, .prg_ram = 8, .prg_nvram = 8);
    run_board_steps(b, "6000=11 sA000=04 6000?11 sA000=08 6000=22");
    assert_int_equal(b->save.size, 0x2000);
    assert_int_equal(b->save.data[0], 0x22);
}

TEST(an_old_header_gets_sxroms_ram)
{
    dc_board *b = BENCH(.mapper = 1, .prg = 512, .prg_nvram = 8, .ines = true);
    run_board_steps(b, "sA000=04 6000=11 sA000=1C 6000=33");
    assert_int_equal(b->save.size, 0x8000);
    assert_int_equal(b->save.data[0x2000], 0x11);
    assert_int_equal(b->save.data[0x6000], 0x33);
}

/* Selects the 2ME's EEPROM afresh, clocks bits in, and returns the bits that came out. */
static unsigned exchange(dc_board *b, const char *bits)
{
    unsigned received = 0;
    run_board_steps(b, "sA000=10 s8000=1C s8000=1D");
    for (; *bits; bits++) {
        if (*bits == ' ')
            continue;
        run_board_steps(b, *bits == '1' ? "sA000=11 sA000=13" : "sA000=10 sA000=12");
        received = received << 1 | (bench_read(b, 0x6000) & 1);
    }
    return received;
}

static unsigned read_word_3(dc_board *b)
{
    return exchange(b, "1 10 000011 0000000000000000") & 0x1FFFF;
}

TEST(the_2me_has_a_93c46)
{
    dc_board *b = BENCH(.mapper = 1, .submapper = 6, .prg = 128, .prg_nvram = 8);
    run_board_steps(b, "6000=5A");
    exchange(b, "1 01 000011 0001001000110100");
    assert_int_equal(read_word_3(b), 0xFFFF); /* writes start disabled */
    exchange(b, "00 1 00 110000");
    exchange(b, "1 01 000011 0001001000110100");
    assert_int_equal(read_word_3(b), 0x1234);
    assert_int_equal(b->save.data[0], 0x5A);
    assert_memory_equal(b->save.data + 0x2000 + 6, "\x12\x34", 2);

    /* A read runs on into the next word. */
    assert_int_equal(exchange(b, "1 10 000010 0000000000000000 0000000000000000"), 0xFFFF1234);
    exchange(b, "1 11 000011");
    assert_int_equal(read_word_3(b), 0xFFFF);
    exchange(b, "1 00 010000 1010101111001101");
    assert_int_equal(read_word_3(b), 0xABCD);
    exchange(b, "1 00 100000");
    exchange(b, "1 00 000000");
    exchange(b, "1 01 000011 0000000000000000");
    assert_int_equal(read_word_3(b), 0xFFFF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sorom_saves_its_second_chip),
        cmocka_unit_test(an_old_header_gets_sxroms_ram),
        cmocka_unit_test(the_2me_has_a_93c46),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_board_scripts("mmc1", scripts, DC_COUNT(scripts));
}
