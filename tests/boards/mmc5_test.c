#include "support/script.h"

/* clang-format off */
#define MMC5 {.mapper = 5, .prg = 1024, .chr = 1024, .prg_ram = 64}
#define WITH_RAM(kib) {.mapper = 5, .prg = 128, .chr = 8, .prg_ram = (kib)}
/* clang-format on */
#define UNLOCK "5102=02 5103=01 "
#define SET_A "5120=10 5121=11 5122=12 5123=13 5124=14 5125=15 5126=16 5127=17 "
#define SET_B "5128=20 5129=21 512A=22 512B=23 "

static const board_script scripts[] = {
    {"PRG modes", MMC5,
     "at:E000,8,127 5114=91 5115=A3 5116=B5 5117=47 prg:17,35,53,71 5100=02 prg:34,35,53,71 "
     "5100=01 prg:34,35,70,71 5100=00 prg:68,69,70,71"},
    {"RAM in ROM space", MMC5,
     UNLOCK "5113=83 6000=11 5116=03 C000?11 5100=01 5115=02 A000?11 A001=22 6001?22"},
    {"RAM needs both keys", MMC5,
     "6000=11 6000?00 5102=02 6000=11 6000?00 5103=FD 6000=11 5102=03 6000=22 6000?11"},
    {"EKROM", WITH_RAM(8), UNLOCK "6000=11 5113=03 6000?11 5113=04 6000?A5"},
    {"ETROM", WITH_RAM(16), UNLOCK "6000=11 5113=03 6000?11 5113=04 6000=22 5113=07 6000?22"},
    {"EWROM", WITH_RAM(32), UNLOCK "6000=11 5113=03 6000?00 5113=04 6000?A5 5113=08 6000?11"},
    {"128 KiB of RAM", WITH_RAM(128), UNLOCK "6000=11 5113=08 6000?00 5113=10 6000?11"},
    {"CHR modes", MMC5,
     SET_A "chr:23 5101=01 chr:19,23 5101=02 chr:17,19,21,23 5101=03 chr:16,17,18,19,20,21,22,23"},
    {"$2007 sees the last set written, with tall sprites alone", MMC5,
     SET_A SET_B "chr:23 2008=20 chr:23 2000=20 chr:35 5101=01 chr:35,35 5101=02 chr:33,35,33,35 "
                 "5101=03 chr:32,33,34,35,32,33,34,35 v03FE?20 5120=10 v03FE?10"},
    {"the high CHR bits join later writes", MMC5,
     "5101=03 5120=01 5130=03 5121=02 chr:1,770,0,0,0,0,0,0"},
    {"nametables", MMC5,
     "5105=44 nt:V 5105=14 nt:0110 5105=E4 nt:01-- v2805=77 5104=02 5C05?77 v2805?00 v2805=11 "
     "5104=01 v2805?77"},
    {"fill mode", MMC5, "5105=FF 5106=42 5107=FE v2000?42 v2FBF?42 v23C0?AA v2000=00 v2000?42"},
    {"ExRAM from the CPU", MMC5,
     "5104=02 5FFF=11 5FFF?11 5BFF?A5 5104=03 5FFF=22 5FFF?11 5104=00 5FFF?A5 5FFF=33 5104=02 "
     "5FFF?00"},
    {"multiplier", MMC5, "5205?01 5206?FE 5205=C8 5206=7B 5205?18 5206?60"},
    {"timer", MMC5,
     "520A=01 irq:-1 5209=04 5209?00 irq:260 5204=00 line:1 5209?80 line:0 5209?00 irq:-1 "
     "5209=10 reset irq:-1"},
    {"the PCM's IRQ in read mode", MMC5,
     "5114=80 5010=81 8000?FF line:0 87FF?00 line:1 5010?81 line:0"},
};

/* ---- A PPU, as far as the chip can tell ---- */

enum { READS = 170, MASTER_CLOCKS_PER_READ = 8, BANK_MARK = 0x3FE };

static uint8_t fetched[READS];
static uint32_t reads_done, irq_at, promised;

static uint8_t fetch(dc_board *b, unsigned addr)
{
    uint32_t left = b->type->ppu_clocks_to_irq(b);
    if (!irq_at && left != DC_NEVER)
        promised = DC_MAX(promised, reads_done + left);
    b->ppu_time += MASTER_CLOCKS_PER_READ;
    b->now = b->ppu_time / b->cpu_divider;
    uint8_t value = dc_slot_ppu_read(b, (uint16_t)addr);
    reads_done++;
    if (b->irq && !irq_at)
        irq_at = reads_done;
    return value;
}

/* Pattern reads go to the byte that holds their 1 KiB page's number. */
static void draw_line(dc_board *b)
{
    for (unsigned i = 0; i < READS; i++) {
        bool sprite = i >= 128 && i < 160;
        unsigned column = i < 128 ? i / 4 + 2 : sprite ? 0 : (i - 160) / 4;
        unsigned addr = 0x2000 + column % 32;
        if (i % 4 >= 2)
            addr = BANK_MARK;
        else if (i % 4 == 1 && i < 168 && !sprite)
            addr = 0x23C0 + column % 32 / 4;
        fetched[i] = fetch(b, addr);
    }
}

static void draw_lines(dc_board *b, int count)
{
    while (count--)
        draw_line(b);
}

static void rest(dc_board *b, int cycles)
{
    b->ppu_time += (int64_t)cycles * b->cpu_divider;
    b->now = b->ppu_time / b->cpu_divider;
}

/* Leaves the chip at the end of the pre-render line. */
static dc_board *start_frame(const char *setup)
{
    dc_board *b = bench_open((bench_spec)MMC5);
    run_board_steps(b, "2001=18");
    run_board_steps(b, setup);
    rest(b, 100);
    draw_line(b);
    reads_done = irq_at = promised = 0;
    return b;
}

TEST(the_irq_comes_at_its_lines_second_read_as_predicted)
{
    dc_board *b = start_frame("5203=64 5204=80");
    draw_lines(b, 240);
    assert_int_equal(irq_at, 100 * READS + 2);
    assert_int_equal(promised, irq_at);
    run_board_steps(b, "5204=00 line:0 5204=80 line:1 5204?E5 line:0 5204?65");
}

TEST(lines_0_and_240_never_match)
{
    const char *setups[] = {"5203=00 5204=80", "5203=F0 5204=80"};
    for (size_t i = 0; i < DC_COUNT(setups); i++) {
        draw_lines(start_frame(setups[i]), 300);
        assert_int_equal(irq_at, 0);
    }
}

TEST(three_idle_cycles_end_the_frame)
{
    dc_board *b = start_frame("5203=02 5204=80");
    run_board_steps(b, "5204?25");
    draw_lines(b, 2);
    rest(b, 2);
    run_board_steps(b, "5204?65");
    rest(b, 2);
    run_board_steps(b, "5204?25");
    draw_lines(b, 3); /* the pre-render line, 0 and 1 */
    run_board_steps(b, "line:0");
    draw_line(b);
    run_board_steps(b, "line:1");
    rest(b, 100);
    draw_line(b);
    run_board_steps(b, "line:1");
    draw_line(b);
    run_board_steps(b, "line:0");
}

TEST(the_nmi_vector_and_2001_end_the_frame)
{
    dc_board *b = start_frame("5203=01 5204=80");
    draw_lines(b, 2);
    b->type->vector_read(b, 0xFFFE, 0);
    run_board_steps(b, "line:1");
    b->type->vector_read(b, 0xFFFA, 0);
    run_board_steps(b, "line:0 5204?25");
    draw_lines(b, 3);
    run_board_steps(b, "2001=08 line:1 2001=00 line:1 2001=10 line:0 5204?25");
    draw_lines(b, 3);
    run_board_steps(b, "line:1 reset line:0 5204?E5");
}

TEST(tall_sprites_have_banks_of_their_own)
{
    dc_board *b = start_frame("5101=03 2000=20 " SET_B SET_A);
    assert_int_equal(fetched[162], 0x20);
    draw_line(b);
    for (int i = 2; i < 168; i += 4)
        assert_int_equal(fetched[i], i > 128 && i < 160 ? 0x10 : 0x20);
    run_board_steps(b, SET_B);
    draw_line(b);
    assert_int_equal(fetched[130], 0x10);
    run_board_steps(b, "2000=00");
    draw_line(b);
    assert_int_equal(fetched[2], 0x10);
}

TEST(extended_attributes_give_each_tile_a_bank_and_palette)
{
    dc_board *b = start_frame("5101=03 5120=10 5104=02 5C00=45 5C02=C9 5104=01 v23C0=1B");
    assert_memory_equal(&fetched[161], "\x55\x14\x14", 3);
    draw_line(b);
    assert_memory_equal(&fetched[1], "\xFF\x24\x24", 3);
    assert_int_equal(fetched[130], 0x10);

    run_board_steps(b, "5C03=81 5130=02");
    draw_line(b);
    assert_memory_equal(&fetched[5], "\xAA\x04\x04", 3);
    fetch(b, 0x2003);
    fetch(b, 0x23C0);
    assert_int_equal(fetch(b, BANK_MARK + 1), 0x02);

    rest(b, 100);
    assert_int_equal(fetch(b, BANK_MARK), 0x10);
    rest(b, 100);
    assert_int_equal(fetch(b, 0x23C0), 0x1B);
}

static dc_board *start_split(const char *setup)
{
    dc_board *b = start_frame(setup);
    for (int i = 0; i < 0x400; i++)
        b->extra.data[i] = i < 0x3C0 ? (uint8_t)(i + 1) : 0xE4;
    rest(b, 100);
    draw_line(b);
    return b;
}

TEST(a_left_split_draws_from_exram)
{
    dc_board *b = start_split("5200=84 5201=0E 5202=05");
    /* Lines 0 and 1 are in row 1, and line 2 in row 2. */
    assert_memory_equal(&fetched[160], "\x21\x00\x14\x14\x22", 5);
    draw_line(b);
    assert_memory_equal(&fetched[0], "\x23\x55\x14\x14\x24\x55\x14\x14\x00\x00\x00\x00", 12);
    draw_line(b);
    assert_memory_equal(&fetched[160], "\x41\xAA\x14", 3);
    run_board_steps(b, "5104=02");
    draw_line(b);
    assert_int_equal(fetched[0], 0);
}

TEST(a_right_split_wraps_at_240_or_256)
{
    dc_board *b = start_split("5200=DE 5201=EF");
    draw_line(b);
    assert_int_equal(fetched[(29 - 2) * 4], 0);
    assert_int_equal(fetched[(30 - 2) * 4], (29 * 32 + 30 + 1) & 0xFF);
    draw_line(b);
    assert_int_equal(fetched[(30 - 2) * 4], 31);

    b = start_split("5200=DE 5201=FF");
    draw_line(b);
    assert_int_equal(fetched[(30 - 2) * 4], 0xE4);
    draw_line(b);
    assert_int_equal(fetched[(30 - 2) * 4], 31);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_irq_comes_at_its_lines_second_read_as_predicted),
        cmocka_unit_test(lines_0_and_240_never_match),
        cmocka_unit_test(three_idle_cycles_end_the_frame),
        cmocka_unit_test(the_nmi_vector_and_2001_end_the_frame),
        cmocka_unit_test(tall_sprites_have_banks_of_their_own),
        cmocka_unit_test(extended_attributes_give_each_tile_a_bank_and_palette),
        cmocka_unit_test(a_left_split_draws_from_exram),
        cmocka_unit_test(a_right_split_wraps_at_240_or_256),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_board_scripts("mmc5", scripts, DC_COUNT(scripts));
}
