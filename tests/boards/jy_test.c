/* Follows the NESdev Wiki's "J.Y. Company ASIC" from top to bottom. */
#include "support/script.h"

/* clang-format off */
#define BOARD(number) {.mapper = (number), .prg = 2048, .chr = 2048}
/* clang-format on */
#define JY BOARD(209)
#define PRG_BANKS "8000=01 8001=02 8002=03 8003=05 "
#define CHR_BANKS "9000=10 9001=11 9002=12 9003=13 9004=14 9005=15 9006=16 9007=17 "
#define NAMETABLES "B000=01 B001=80 B002=02 B003=83 "
/* With these, prg: shows the outer bank's last 32 KiB and chr: its last 8 KiB. */
#define LAST_CHR "9000=FF A000=FF "

static const board_script scripts[] = {
    {"jumpers", JY, "5000?25 pads:2 5000?A5 pads:1 5000?65 5400?65 5C00?65"},
    {"the jumpers are fully decoded", JY, "pads:1 5001?A5 5200?A5 5401?A5 5C04?00 4800?A5"},
    {"the product takes eight cycles", JY,
     "5800=C8 5801=FB run:7 5801?60 run:1 5800?18 5801?C4 run:100 5801?C4"},
    {"only $5801 starts a multiplication", JY,
     "5800=03 5801=05 run:8 5800=07 run:8 5800?0F 5801=02 run:8 5800?0E"},
    {"arithmetic has mask $F803", JY,
     "5FFC=10 5A05=20 run:8 5BFD?02 57FC=FF 5801=02 run:8 5F04?20"},
    {"accumulator and test register", JY,
     "5802=F0 5802=25 5802?15 5803=77 5802?00 5803?77 5802=01 5803?77"},

    {"power-on shows the last bank of the first outer one", JY, "prg:15 low:- 6000?A5"},
    {"8 KiB PRG", JY, PRG_BANKS "D000=02 prg:1,2,3,63 D000=06 prg:1,2,3,5"},
    {"16 KiB PRG", JY, PRG_BANKS "D000=01 prg:2,31 D000=05 prg:2,5"},
    {"32 KiB PRG", JY, PRG_BANKS "prg:15 D000=04 prg:5"},
    {"reversed PRG", JY,
     "8000=40 8001=02 8002=31 8003=0C D000=03 prg:1,32,6,63 D000=87 prg:1,32,6,24 low:24"},
    {"ROM at $6000", JY, PRG_BANKS "D000=82 low:5 D000=81 low:11 D000=80 low:23 prg:15"},
    {"RAM at $6000",
     {.mapper = 209, .prg = 512, .chr = 8, .prg_ram = 8},
     "6000=11 D000=80 6000=22 6000?FF D000=00 6000?11"},
    {"an old header gives RAM to 35",
     {.mapper = 35, .prg = 512, .chr = 8, .prg_ram = 8, .ines = true},
     "6000=11 6000?11"},
    {"but not to 209",
     {.mapper = 209, .prg = 512, .chr = 8, .prg_ram = 8, .ines = true},
     "6000?A5"},
    {"NES 2.0 overrules 35", BOARD(35), "6000?A5"},
    {"PRG stays in the outer bank", JY, "D000=86 8000=FE 8003=41 prg:62,0,0,1 low:1"},
    {"PRG has mask $F803", JY, "D000=06 87FD=09 8800=07 8FFF=07 prg:0,9,0,0"},

    {"CHR modes", JY,
     CHR_BANKS "chr:16 D000=08 chr:16,20 D000=10 chr:16,18,20,22 D000=18 "
               "chr:16,17,18,19,20,21,22,23"},
    {"CHR high bytes", JY, "D000=18 D003=20 9003=05 A003=01 A004=02 chr:0,0,0,261,0,0,0,0"},
    {"CHR has mask $F807", JY,
     "D000=18 D003=20 97F9=05 A7F9=01 9800=07 A800=01 chr:0,261,0,0,0,0,0,0"},
    {"latches", JY,
     CHR_BANKS "D000=08 D003=80 chr:16,20 v0FE7?FF chr:16,20 v0FE8?FF chr:18,20 v1FEF?FF chr:18,22 "
               "9006=07 chr:18,7 v0FDF?FF chr:16,7 v1FD0?FF chr:16,7 v1FD8?FF chr:16,20"},
    {"latches need bit 7 and 4 KiB banks", JY,
     CHR_BANKS
     "D000=08 v0FE8?FF chr:16,20 D003=80 v0FE8?FF D003=00 chr:16,20 D003=80 D000=00 chr:16"},
    {"CHR RAM is protected",
     {.mapper = 209, .prg = 512},
     "v0000=11 v0000?00 D002=40 v0000=11 D002=00 v0000=22 v0000?11"},

    {"mirroring", JY, NAMETABLES "nt:V D001=01 nt:H D001=02 nt:0000 D001=03 nt:1111"},
    {"extended mirroring", JY, NAMETABLES "D001=0A nt:1001"},
    {"211 is no different", BOARD(211), NAMETABLES "nt:V D001=08 nt:1001"},
    {"ROM for all nametables", JY,
     NAMETABLES "B006=01 D003=20 D000=60 nt:---- v23FE?01 v27FE?80 v2BFE?02 v2BFF?01 v2FFE?83 "
                "v2000=00 v2000?FF D000=40 nt:V"},
    {"ROM for chosen nametables", JY,
     NAMETABLES "D001=03 D000=20 nt:1-0- v27FE?80 D002=80 nt:-0-1 v23FE?01 D001=08 nt:-0-1"},
    {"ROM nametables stay in the outer bank", JY, "B004=03 D003=08 D000=60 v23FF?02"},
    {"nametables have mask $F807", JY, "D001=08 B7F9=01 B800=01 nt:0100"},
    {"90's jumper", BOARD(90), NAMETABLES "D001=09 nt:H D000=60 nt:H"},
    {"388's jumper", BOARD(388), NAMETABLES "D001=09 nt:H D000=60 nt:H"},

    {"counting up", JY, "C001=40 C004=F0 C005=FD C003=00 irq:528"},
    {"counting down", JY, "C001=80 C004=10 C005=02 C003=00 irq:529"},
    {"the short prescaler", JY,
     "C001=44 C004=F5 C005=FE C003=00 irq:11 C002=00 C001=84 C004=F5 C005=01 C003=00 irq:14"},
    {"directions 0 and 3 stand still", JY, "C003=00 irq:-1 C001=C0 irq:-1 C001=80 irq:1"},
    {"the XOR applies at the write", JY, "C001=80 C006=F0 C004=F3 C005=F1 C006=00 C003=00 irq:260"},
    {"$C000 enables and disables", JY, "C001=80 C000=FE irq:-1 C000=01 irq:1 C000=00 line:0"},
    {"disabling acknowledges, stops, and clears the prescaler alone", JY,
     "C001=84 C003=00 irq:1 run:3 C003=00 line:1 C002=00 line:0 run:999 C003=00 irq:2041"},
    {"one long run is as many short ones", JY, "C001=40 C003=00 run:65535 line:0 run:1 line:1"},
    {"A12", JY, "C001=85 C004=07 C005=02 C003=00 run:5000 edges:24"},
    {"PPU reads", JY,
     "C001=86 C004=02 C003=00 run:500 v0000?FF v2000?00 v2000=00 line:0 v1000?FF line:1"},
    {"CPU writes, anywhere", JY,
     "C001=87 C004=03 C003=00 run:500 0000=00 2000=00 8000?FF FFFF=00 line:0 6000=00 line:1"},
    {"the IRQ has mask $F007", JY, "CFF9=80 C80C=04 C80F=FF CFFB=00 irq:5"},

    {"the modes have mask $F803", JY,
     "D7FD=01 nt:H D801=00 nt:H D800=04 D803=02 prg:15 D7FF=02 prg:31"},
    {"NES 2.0 boards hear $D803", BOARD(281), "D803=01 prg:15 D800=04 prg:15"},
    {"but for 358", BOARD(358), "D803=02 prg:7"},
    {"outer banks of 209", JY,
     LAST_CHR "chr:31 D003=01 chr:63 D003=20 chr:63 D003=21 chr:63 D003=0A prg:31 chr:95 "
              "D003=11 chr:191 D003=3E prg:63 chr:255"},
    {"281", BOARD(281), LAST_CHR "prg:7 chr:31 D003=3E prg:23 chr:95"},
    {"282", BOARD(282),
     LAST_CHR "D003=0D prg:23 chr:63 D003=12 prg:15 chr:31 D003=38 prg:7 chr:127"},
    {"295", BOARD(295), LAST_CHR "prg:3 chr:15 D003=3D prg:23 chr:95"},
    {"358", BOARD(358), LAST_CHR "D003=04 prg:23 chr:95 D003=22 prg:15 chr:63"},
    {"386", BOARD(386), LAST_CHR "D003=02 prg:15 chr:31 D003=0D prg:23 chr:127"},
    {"387", BOARD(387), LAST_CHR "D003=02 prg:7 chr:31 D003=2C prg:11 chr:127"},
    {"388", BOARD(388), LAST_CHR "D003=04 prg:15 chr:31 D003=0A prg:23 chr:95"},
    {"397", BOARD(397), LAST_CHR "D003=05 prg:23 chr:95 D003=02 prg:15 chr:47"},
};

TEST(it_watches_only_what_its_mode_needs)
{
    static const struct {
        const char *steps;
        unsigned watch;
    } modes[] = {
        {"C001=80 C003=00", 0},
        {"C001=81", DC_WATCH_A12_RISE},
        {"C001=82", DC_WATCH_PPU_DATA},
        {"C001=02", 0},
        {"C001=83", DC_WATCH_CPU_WRITES},
        {"C002=00", 0},
        {"D003=80", DC_WATCH_LATCH_TILES},
    };
    dc_board *b = bench_open((bench_spec)JY);
    for (size_t i = 0; i < DC_COUNT(modes); i++) {
        run_board_steps(b, modes[i].steps);
        assert_int_equal(b->watch, modes[i].watch);
        assert_int_equal(b->a12_filter, 0);
    }
}

/* The page's three rules, a clock at a time, against the closed form. */
TEST(the_counter_follows_its_rules_from_every_start)
{
    static const uint8_t modes[] = {0x40, 0x44, 0x80, 0x84};
    dc_board *b = bench_open((bench_spec)JY);
    for (unsigned start = 0; start < 1024; start++) {
        uint8_t mode = modes[start % 4], prescaler = (uint8_t)(start / 4),
                counter = start * 37 % 256;
        bench_write(b, 0xC002, 0);
        bench_write(b, 0xC001, mode);
        bench_write(b, 0xC004, prescaler);
        bench_write(b, 0xC005, counter);
        bench_write(b, 0xC003, 0);

        int step = mode & 0x40 ? 1 : -1, mask = mode & 4 ? 7 : 255, wrapped = step > 0 ? 0 : 255;
        uint32_t clocks = 0;
        for (bool irq = false; !irq; clocks++) {
            prescaler = (uint8_t)(prescaler + step);
            if ((prescaler & mask) == (wrapped & mask)) {
                counter = (uint8_t)(counter + step);
                irq = counter == wrapped;
            }
        }
        assert_int_equal(b->type->cycles_to_irq(b), clocks);
        bench_run(b, clocks / 2);
        bench_run(b, clocks - clocks / 2 - 1);
        assert_false(b->irq);
        bench_run(b, 1);
        assert_true(b->irq);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_watches_only_what_its_mode_needs),
        cmocka_unit_test(the_counter_follows_its_rules_from_every_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_board_scripts("jy", scripts, DC_COUNT(scripts));
}
