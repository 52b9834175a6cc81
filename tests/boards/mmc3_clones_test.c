/* Boards for single games that are built on an MMC3 or a Namco 108. */
#include "support/windows.h"

static dc_board *board(int mapper, int submapper)
{
    return BENCH(.mapper = mapper, .submapper = submapper, .prg = 512, .chr = 512);
}

static dc_board *old_header(int mapper, unsigned prg, unsigned chr)
{
    return BENCH(.mapper = mapper, .prg = prg, .chr = chr, .prg_ram = 8, .ines = true);
}

TEST(namco_108_has_banks_and_nothing_else)
{
    dc_board *b = BENCH(.mapper = 206, .prg = 128, .chr = 64);
    assert_prg(b, "RC6=3 R7=14", "3 4 E F");
    assert_chr(b, "R80=9 R1=C R2=3F R5=41 A001=7", "8 9 C D 3F 5 6 1");
    assert_nametables(b, "A000=1", "0101");
    assert_prg(BENCH(.mapper = 206, .submapper = 1, .prg = 32, .chr = 8), "R6=3", "0 1 2 3");
}

TEST(namco_108_boards_rewire_chr)
{
    assert_chr(BENCH(.mapper = 76, .prg = 128, .chr = 128), "R0=9 R2=1 R3=3F R4=0 R5=8",
               "2 3 7E 7F 0 1 10 11");
    assert_chr(BENCH(.mapper = 88, .prg = 128, .chr = 128), "R0=48 R2=1", "8 9 2 3 41 45 46 47");
    assert_nametables(BENCH(.mapper = 95, .prg = 128, .chr = 32), "R0=20 R1=1F", "1100");
    dc_board *b = BENCH(.mapper = 154, .prg = 128, .chr = 128);
    assert_nametables(b, "F001=40", "1111");
    assert_nametables(b, "8000=3F", "0000");
}

TEST(mapper_112_has_its_registers_in_another_order)
{
    dc_board *b = board(112, 0);
    assert_prg(b, "8000=0 A000=5 8000=1 A000=6", "5 6 3E 3F");
    assert_chr(b, "8000=2 A000=11 8000=7 A000=22 C000=80", "10 11 0 1 0 0 0 122");
    assert_nametables(b, "E000=1", "0011");
}

TEST(mapper_307_has_ram_among_its_rom)
{
    dc_board *b = BENCH(.mapper = 307, .prg = 128, .prg_ram = 8);
    assert_prg(b, "R6=3 R7=4", "3 E 4 F");
    assert_int_equal(bench_prg(b, 0x7000, 4), 15);
    assert_read(b, "6000=12 B000=34", 0x6000, 0x12);
    assert_read(b, "", 0xB000, 0x34);
    assert_nametables(b, "R2=0 R3=1 R4=0 R5=1", "0011");
}

TEST(mapper_12_adds_a18_to_each_pattern_table)
{
    dc_board *b = board(12, 0);
    assert_chr(b, "4132=10", "0 1 2 3 104 105 106 107");
    assert_chr(b, "4132=1 8000=80", "104 105 106 107 0 1 2 3");
    assert_read(b, "", 0x4132, BENCH_OPEN_BUS & 0xFE);
    assert_int_equal(bench_edges_to_irq(windows_script(b, "C000=0 E001=0"), 9), -1);
}

TEST(translations_have_some_chr_ram)
{
    assert_chr(old_header(74, 128, 256), "R0=8 R1=A R2=9", "r0 r1 A B r1 5 6 7");
    assert_chr(old_header(192, 128, 256), "R0=8 R1=A R2=C", "r0 r1 r2 r3 C 5 6 7");
    assert_chr(old_header(191, 128, 128), "R0=80 R2=FF", "r0 r1 2 3 r1 5 6 7");
    assert_chr(old_header(194, 128, 256), "R2=1", "r0 r1 2 3 r1 5 6 7");
}

TEST(the_whole_of_mapper_191_is_a_multicart)
{
    dc_board *b = old_header(191, 256, 256);
    assert_prg(b, "R0=80 chr:128,129,130,131,132,133,134,135", "0 1 18 19");
    assert_prg(b, "90AA=3", "0 1 1E 1F");
    assert_chr(b, "", "r0 r1 2 3 4 5 6 7");
}

TEST(mapper_195_moves_its_ram_on_a_ppu_write)
{
    dc_board *b = old_header(195, 512, 256);
    assert_chr(b, "R0=28 R1=4C R2=46 R3=88 R4=C0 R5=CA", "r0 r1 4C 4D 46 88 C0 CA");
    dc_slot_ppu_write(b, 0x1400, 0);
    assert_chr(b, "", "28 29 r4 r5 46 88 C0 CA");
    dc_slot_ppu_write(b, 0x1800, 0);
    assert_chr(b, "", "28 29 4C 4D r6 88 C0 CA");
    dc_slot_ppu_write(b, 0x1C00, 0);
    assert_chr(b, "", "28 29 4C 4D 46 88 C0 CA");
    assert_read(b, "5000=12 6000=34 7000=56", 0x5000, 0x12);
}

TEST(large_translations_reach_past_512_kib)
{
    dc_board *b = old_header(198, 640, 0);
    assert_prg(b, "R6=3F R7=51", "3F 41 4E 4F");
    assert_read(b, "5FFF=12 6FFF=34 7FFF=56", 0x5FFF, 0x12);
    b = old_header(199, 1024, 0);
    assert_prg(b, "R6=51", "51 1 7E 7F");
    assert_chr(b, "R0=6", "r0 r1 r2 r3 r4 r5 r6 r7");
    assert_prg(old_header(199, 512, 256), "5FF3=2 R9=5", "0 1 3E 5");
    b = old_header(245, 1024, 0);
    assert_prg(b, "R0=2 R6=5", "45 41 7E 7F");
    assert_prg(b, "R0=0", "5 1 3E 3F");
}

TEST(mapper_165_has_mmc2_latches)
{
    dc_board *b = old_header(165, 512, 128);
    assert_chr(b, "R0=0 R1=9 R2=10 R4=20", "r0 r1 r2 r3 10 11 12 13");
    dc_slot_ppu_read(b, 0x0FE0);
    assert_chr(b, "", "8 9 A B 10 11 12 13");
    dc_slot_ppu_read(b, 0x1FE8);
    dc_slot_ppu_read(b, 0x0FD0);
    assert_chr(b, "", "r0 r1 r2 r3 20 21 22 23");
}

TEST(mapper_114_scrambles_by_submapper)
{
    dc_board *b = BENCH(.mapper = 114, .prg = 256, .chr = 512);
    assert_prg(b, "A000=4 C000=9 A000=5 C000=A", "9 A 1E 1F");
    assert_nametables(b, "8001=1", "0011");
    assert_chr(b, "6001=1 A000=6 C000=33", "100 101 102 103 133 105 106 107");
    assert_prg(b, "6000=83", "6 7 6 7");
    assert_prg(b, "6000=A3", "4 5 6 7");
    assert_int_equal(bench_edges_to_irq(windows_script(b, "A001=4 C001=0 E001=0"), 9), 5);
    b = BENCH(.mapper = 114, .submapper = 1, .prg = 256, .chr = 256);
    assert_prg(b, "A000=6 8001=9", "0 9 1E 1F");
    assert_int_equal(bench_edges_to_irq(windows_script(b, "C001=2 A001=0 E001=0"), 9), 3);
    assert_prg(board(182, 0), "A000=4 C000=9", "9 1 3E 3F");
}

TEST(kasheng_boards_override_prg)
{
    dc_board *b = BENCH(.mapper = 115, .prg = 512, .chr = 512, .config.dip_switches = 2);
    assert_prg(b, "6000=40 R6=3", "23 21 3E 3F");
    assert_prg(b, "6000=A5", "8 9 A B");
    assert_read(b, "", 0x6002, (BENCH_OPEN_BUS & 0xF8) | 2);
    assert_chr(board(248, 0), "6001=1", "100 101 102 103 104 105 106 107");
    b = board(123, 0);
    assert_prg(b, "R4=7", "7 1 3E 3F");
    assert_prg(b, "5800=51", "6 7 6 7");
    assert_prg(b, "5800=66", "18 19 1A 1B");
    b = board(187, 0);
    assert_prg(b, "5000=86", "6 7 6 7");
    assert_prg(b, "5000=A6", "4 5 6 7");
    assert_chr(b, "8000=00", "0 1 2 3 104 105 106 107");
    assert_chr(b, "8000=80", "4 5 6 7 100 101 102 103");
    assert_true(dc_slot_cpu_read(b, 0x5000, 0x50) & 0x80);
}

TEST(mapper_121_forces_windows)
{
    dc_board *b = BENCH(.mapper = 121, .prg = 256, .chr = 512);
    assert_read(b, "5000=2", 0x5000, 0x42);
    assert_prg(b, "8001=30 8003=28", "0 1 3 1F");
    assert_prg(b, "8001=10", "0 1 2 1F");
    assert_prg(b, "8003=29 8001=0 8003=2C 8003=2F", "0 1 2 2");
    assert_prg(b, "8003=6 8001=9", "9 1 1E 1F");
    b = board(121, 0);
    assert_prg(b, "5180=0", "0 1 1E 1F");
    assert_chr(b, "5180=80", "100 101 102 103 104 105 106 107");
}

TEST(mapper_196_takes_a0_from_another_line)
{
    assert_prg(board(196, 0), "8000=6 8008=5", "5 1 3E 3F");
    assert_prg(board(196, 0), "6000=20", "8 9 A B");
    assert_prg(board(196, 1), "8004=6 8002=5 6000=1", "5 1 3E 3F");
    assert_prg(board(196, 2), "8002=6 8004=5", "5 1 3E 3F");
    assert_prg(board(196, 3), "", "0 1 2 3");
}

TEST(mapper_197_doubles_chr_banks)
{
    const char *banks = "R0=10 R1=20 R2=31 R3=42 R4=53 R5=84";
    assert_chr(board(197, 0), banks, "20 21 22 23 62 63 84 85");
    assert_chr(board(197, 1), banks, "40 41 42 43 A6 A7 108 109");
    assert_chr(board(197, 2), banks, "20 21 42 43 62 63 108 109");
    assert_prg(board(197, 3), "6000=8", "0 1 E F");
}

TEST(gouder_boards_have_32_kib_banks)
{
    assert_prg(board(189, 0), "4120=21", "C D E F");
    dc_board *b = board(208, 0);
    assert_prg(b, "", "C D E F");
    assert_prg(b, "6800=10", "8 9 A B");
    assert_nametables(b, "4800=20 A000=0", "0011");
    assert_prg(board(208, 1), "R6=9", "8 9 A B");
}

TEST(gouder_protection)
{
    dc_board *b = board(208, 0);
    assert_read(b, "5000=0 5800=FF", 0x5800, 0xA6);
    assert_read(b, "5000=1B 5801=0", 0x5801, 0x01);
    assert_read(b, "5000=52 5802=0", 0x5802, 0x48);
    assert_read(b, "5000=5A 5803=0", 0x5FFF, 0x00);
    assert_read(b, "5000=89 5800=0", 0x5800, 0x48);
    assert_read(b, "5000=D3 5800=0", 0x5800, 0x59);
    b = board(238, 0);
    assert_read(b, "4020=1", 0x4020, 2);
    assert_read(b, "4020=3", 0x4020, 3);
}

TEST(mapper_215_scrambles_and_has_outer_banks)
{
    dc_board *b = BENCH(.mapper = 215, .prg = 1024, .chr = 1024);
    assert_prg(b, "", "60 61 7E 7F");
    assert_prg(b, "5001=11 5000=40", "30 31 3E 3F");
    assert_chr(b, "5001=24", "180 181 182 183 184 185 186 187");
    assert_prg(b, "5000=83", "6 7 6 7");
    assert_prg(b, "5000=0 5007=1 A000=2 C000=5", "5 1 1E 1F");
    assert_prg(b, "5007=3 8001=1 A000=6", "6 1 1E 1F");
    assert_prg(b, "5007=4 A000=6 8001=7", "6 7 1E 1F");
    assert_prg(b, "reset", "66 67 7E 7F");
    b = BENCH(.mapper = 215, .submapper = 1, .prg = 2048, .chr = 2048);
    assert_prg(b, "5001=8", "80 81 9E 9F");
    assert_chr(b, "", "400 401 402 403 404 405 406 407");
    assert_prg(BENCH(.mapper = 258, .prg = 128, .chr = 128), "5000=82 5006?AF", "4 5 4 5");
}

TEST(mapper_219_has_a_second_set_of_banks)
{
    dc_board *b = board(219, 0);
    assert_prg(b, "R6=5", "35 31 3E 3F");
    assert_prg(b, "5002=1 5003=0 8002=26 8001=20 R25=4 R24=30 R23=3C", "11 18 13 1F");
    assert_chr(b, "R8=2 R9=8 RB=8 R14=0 R15=E", "A4 A5 82 83 84 87 86 87");
    assert_prg(b, "8002=0", "15 11 1E 1F");
}

TEST(shuffled_lines)
{
    assert_prg(board(250, 0), "8006=FF 8409=FF", "9 1 3E 3F");
    assert_prg(board(263, 0), "8000=21 9000=6", "21 1 3E 3F");
    dc_board *b = board(325, 0);
    assert_prg(b, "8004=6 8008=4", "8 1 3E 3F");
    assert_chr(b, "", "0 1 20 21 4 5 24 25");
    assert_int_equal(bench_edges_to_irq(windows_script(b, "C000=2 C004=0 E004=0"), 9), 3);
}

TEST(mapper_254_hides_its_ram_until_8000_is_written)
{
    dc_board *b = old_header(254, 128, 128);
    assert_read(b, "6000=F A001=81", 0x6000, 0x8E);
    assert_read(b, "8000=0", 0x6000, 0x0F);
    assert_read(b, "reset A001=1", 0x6000, 0x0E);
}

TEST(mapper_292_latches_the_last_write_on_a_read)
{
    dc_board *b = board(292, 0);
    bench_read(windows_script(b, "R0=6 6000=C0 0010=81"), 0x6000);
    bench_read(windows_script(b, "6000=E0 0010=45"), 0x6000);
    assert_chr(b, "", "104 105 102 103 14 15 16 17");
}

TEST(sachen_boards)
{
    dc_board *b = old_header(262, 512, 512);
    assert_chr(b, "4100=9", "100 101 2 3 104 105 6 7");
    assert_chr(b, "4100=40", "r0 r1 r2 r3 r4 r5 r6 r7");
    assert_read(b, "", 0x4100, BENCH_OPEN_BUS & 0x7F);
    b = old_header(512, 256, 256);
    assert_nametables(b, "4100=1", "----");
    assert_nametables(b, "4100=2", "0101");
    assert_chr(b, "", "r0 r1 r2 r3 r0 r1 r2 r3");
    assert_read(b, "A001=0 6000=12", 0x6000, 0x12);
    b = BENCH(.mapper = 513, .prg = 1536, .chr_ram = 32);
    assert_prg(b, "R2=9F R6=5", "85 81 3E 3F");
    assert_chr(b, "", "r0 r1 r2 r3 r1F r5 r6 r7");
}

TEST(mapper_100_swaps_only_what_is_written)
{
    dc_board *b = board(100, 0);
    assert_chr(b, "R82=11 R83=12 R2=21 R81=31", "11 12 2 3 21 5 30 31");
    assert_prg(b, "R6=3 R46=4 R47=5", "3 5 4 3F");
}

TEST(mapper_406_saves_to_its_flash)
{
    dc_board *b = BENCH(.mapper = 406, .prg = 512, .chr = 256);
    assert_prg(b, "8000=6 8002=9", "9 1 3E 3F");
    run_board_steps(b, "C555=AA C2AA=55 C555=90 8000?C2 8001?A4 C000=F0 8000?FF");
    run_board_steps(b, "C555=AA C2AA=55 C555=A0 A100=12 A100?12");
    assert_int_equal(b->save.data[0x2100], 0x12);
    /* Banks 0 and 1 are in one sector, and bank 9 in the next. */
    run_board_steps(b, "C555=AA C2AA=55 C555=80 C555=AA C2AA=55 8000=30 A100?12 87FE?FF");
    run_board_steps(b, "8000=6 8002=0 C555=AA C2AA=55 C555=80 C555=AA C2AA=55 8000=30 A100?FF");
    b = BENCH(.mapper = 406, .submapper = 1, .prg = 512, .chr = 256);
    assert_prg(b, "E000=6 E001=9 C000=2 8001=0 edges:3", "9 1 3E 3F");
    run_board_steps(b, "C555=AA C2AA=55 C555=90 8000?01");
}

TEST(mapper_451_latches_addresses)
{
    dc_board *b = BENCH(.mapper = 451, .prg = 512, .chr_ram = 16);
    assert_prg(b, "E003=0 chr:1 A001=0 nt:H", "0 19 29 30");
    run_board_steps(b, "C005=0 edges:5 C0FF=0 line:0 edges:-1");
    run_board_steps(b, "8555=AA 82AA=55 8555=90 8000?37 8001?86");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(namco_108_has_banks_and_nothing_else),
        cmocka_unit_test(namco_108_boards_rewire_chr),
        cmocka_unit_test(mapper_112_has_its_registers_in_another_order),
        cmocka_unit_test(mapper_307_has_ram_among_its_rom),
        cmocka_unit_test(mapper_12_adds_a18_to_each_pattern_table),
        cmocka_unit_test(translations_have_some_chr_ram),
        cmocka_unit_test(the_whole_of_mapper_191_is_a_multicart),
        cmocka_unit_test(mapper_195_moves_its_ram_on_a_ppu_write),
        cmocka_unit_test(large_translations_reach_past_512_kib),
        cmocka_unit_test(mapper_165_has_mmc2_latches),
        cmocka_unit_test(mapper_114_scrambles_by_submapper),
        cmocka_unit_test(kasheng_boards_override_prg),
        cmocka_unit_test(mapper_121_forces_windows),
        cmocka_unit_test(mapper_196_takes_a0_from_another_line),
        cmocka_unit_test(mapper_197_doubles_chr_banks),
        cmocka_unit_test(gouder_boards_have_32_kib_banks),
        cmocka_unit_test(gouder_protection),
        cmocka_unit_test(mapper_215_scrambles_and_has_outer_banks),
        cmocka_unit_test(mapper_219_has_a_second_set_of_banks),
        cmocka_unit_test(shuffled_lines),
        cmocka_unit_test(mapper_254_hides_its_ram_until_8000_is_written),
        cmocka_unit_test(mapper_292_latches_the_last_write_on_a_read),
        cmocka_unit_test(sachen_boards),
        cmocka_unit_test(mapper_100_swaps_only_what_is_written),
        cmocka_unit_test(mapper_406_saves_to_its_flash),
        cmocka_unit_test(mapper_451_latches_addresses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
