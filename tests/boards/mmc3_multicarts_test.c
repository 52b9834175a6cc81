/* Multicarts that are built on an MMC3. */
#include "support/windows.h"

#include <string.h>

static dc_board *cart(int mapper, int submapper)
{
    return BENCH(.mapper = mapper, .submapper = submapper, .prg = 2048, .chr = 2048);
}

static dc_board *with_chr_ram(int mapper, int submapper)
{
    return BENCH(.mapper = mapper, .submapper = submapper, .prg = 2048, .chr = 1024, .chr_ram = 8);
}

static dc_board *with_pads(int mapper, uint8_t pads)
{
    return BENCH(.mapper = mapper, .prg = 512, .chr = 512, .config.dip_switches = pads);
}

#define ALL_RAM "r0 r1 r2 r3 r4 r5 r6 r7"

/* A cart whose chip has R6 = $35, R7 = $0A and R2 = $C3, which shows what each mask lets by. */
typedef struct {
    int mapper, submapper;
    const char *script, *prg;
    int chr_at_1000;
} outer_case;

static const outer_case outer_cases[] = {
    {37, 0, "6000=2", "5 2 6 7", 0x43},
    {37, 0, "6000=3", "D A E F", 0x43},
    {37, 0, "6000=4", "15 1A 1E 1F", 0xC3},
    {37, 0, "6000=7", "1D 1A 1E 1F", 0xC3},
    {44, 0, "A001=2", "25 2A 2E 2F", 0x143},
    {44, 0, "A001=7", "75 6A 7E 7F", 0x3C3},
    {45, 0, "", "35 A 3E 3F", 0xC3},
    {45, 0, "6000=0 6000=50 6000=1E 6000=30", "55 5A 5E 5F", 0x143},
    {45, 0, "6000=8 6000=4 6000=A 6000=7C 6000=0", "5 6 6 7", 0x0B},
    {45, 0, "6000=8 6000=4 6000=A 6000=7C 6001=0", "35 A 3E 3F", 0xC3},
    {47, 0, "6000=1", "15 1A 1E 1F", 0xC3},
    {47, 0, "A001=C0 6000=1", "5 A E F", 0x43},
    {49, 0, "6000=81", "25 2A 2E 2F", 0x143},
    {49, 0, "6000=20", "8 9 A B", 0x43},
    {52, 0, "6000=27", "75 6A 7E 7F", 0x3C3},
    {52, 0, "6000=C9 6000=0", "15 1A 1E 1F", 0x43},
    {52, 14, "6000=42", "35 2A 3E 3F", 0x143},
    {134, 0, "6000=30 6001=66", "65 6A 6E 6F", 0x343},
    {134, 0, "6001=80", "14 15 16 17", 0xC3},
    {134, 0, "6001=88 6002=14 6000=88 6002=3 6001=0", "14 15 14 15", 0xBC},
    {205, 0, "6000=0", "15 A 1E 1F", 0xC3},
    {205, 0, "6000=1", "15 1A 1E 1F", 0xC3},
    {205, 0, "6000=2", "25 2A 2E 2F", 0x143},
    {259, 0, "6000=7", "E F E F", 0xC3},
    {259, 0, "6000=9", "10 11 12 13", 0xC3},
    {260, 0, "5001=10 5002=20 5000=81 5000=4", "35 2A 3E 3F", 0x143},
    {260, 0, "5001=3 5002=5 5000=4", "6 7 6 7", 0x2C},
    {260, 0, "5001=3 5002=5 5000=7 8000=2", "4 5 6 7", 0x34},
    {267, 0, "6000=22", "B5 AA BE BF", 0x2C3},
    {287, 0, "6005=0", "55 5A 5E 5F", 0x2C3},
    {287, 0, "6029=0", "18 19 1A 1B", 0xC3},
    {291, 0, "6000=40", "15 1A 1E 1F", 0x1C3},
    {291, 0, "6000=24", "8 9 A B", 0xC3},
    {313, 0, "reset reset", "25 2A 2E 2F", 0x143},
    {313, 1, "reset", "35 2A 3E 3F", 0xC3},
    {313, 2, "reset", "15 1A 1E 1F", 0x1C3},
    {313, 4, "", "15 A 1E 1F", 0x43},
    {313, 4, "reset", "25 2A 2E 2F", 0xC3},
    {315, 0, "R2=3 6800=B", "15 1A 1E 1F", 0x1C3},
    {315, 0, "6800=6", "35 38 37 3A", 0xC3},
    {321, 0, "602C=0", "18 19 1A 1B", 0xC3},
    {322, 0, "604C=0", "58 59 58 59", 0x2C3},
    {322, 0, "6003=0", "4 5 6 7", 0x43},
    {322, 0, "60B0=0", "35 2A 3E 3F", 0x1C3},
    {327, 0, "602A=0 6001=0 reset", "35 2A 3E 3F", 0x1C3},
    {333, 0, "9000=18", "25 2A 2E 2F", 0x143},
    {333, 0, "F000=6", "18 19 1A 1B", 0xC3},
    {334, 0, "6000=4 6001=1", "8 9 A B", 0xC3},
    {339, 0, "600D=0", "1A 1B 1A 1B", 0xC3},
    {339, 0, "6007=0", "C D E F", 0x43},
    {339, 0, "6030=0", "25 2A 2E 2F", 0x143},
    {344, 0, "6002=0", "25 2A 2E 2F", 0x1C3},
    {344, 0, "6006=0", "24 25 24 25", 0x143},
    {345, 0, "6000=84", "25 2A 2E 2F", 0xC3},
    {345, 0, "6000=42", "18 19 1A 1B", 0xC3},
    {348, 0, "6800=8", "25 2A 2E 2F", 0x143},
    {348, 0, "6800=C", "35 38 37 3A", 0x1C3},
    {353, 0, "A080=0", "35 2A 3E 3F", 0xC3},
    {353, 0, "C080=0", "45 4A 4E 4F", 0x143},
    {353, 0, "E080=0", "65 6A 7E 7F", 0x1C3},
    {361, 0, "7000=A0", "A5 AA AE AF", 0x543},
    {364, 0, "6000=40", "35 2A 3E 3F", 0xC3},
    {364, 0, "6000=30", "5 A E F", 0x143},
    {366, 0, "68A0=0 6810=0", "25 2A 2E 2F", 0x143},
    {367, 0, "6002=0", "25 2A 2E 2F", 0x143},
    {370, 0, "5012=0", "25 2A 2E 2F", 0x143},
    {370, 0, "5024=0", "55 4A 5E 5F", 0x2C3},
    {373, 0, "6000=0 6000=0 6000=2F 6000=30", "5 8 7 A", 0xC3},
    {376, 0, "7001=1 7000=C3", "36 37 36 37", 0x1C3},
    {376, 0, "7000=A3", "4 5 6 7", 0x43},
    {383, 0, "A100=0", "5 6 6 7", 0x43},
    {383, 0, "8120=0", "25 2A 2E 2F", 0x143},
    {383, 0, "8130=0", "3E 3F 35 3A", 0x1C3},
    {391, 0, "6100=C9 6000=0", "15 1A 1E 1F", 0x143},
    {391, 0, "6000=24", "15 8 17 A", 0xC3},
    {392, 0, "6000=15 6000=0", "55 5A 5E 5F", 0x2C3},
    {393, 0, "6021=0", "14 15 16 17", 0xC3},
    {393, 0, "6032=0 C000=3", "26 27 2E 2F", 0xC3},
    {395, 0, "6000=18 6010=E9 6000=0", "B5 BA BE BF", 0x543},
    {401, 0, "6000=0 6000=40 6000=F 6000=30", "25 2A 2E 2F", 0xC3},
    {411, 0, "", "15 A 1E 1F", 0xC3},
    {411, 0, "5FF1=48 5FF0=55", "3A 3B 3A 3B", 0x143},
    {412, 0, "6001=7B 6001=0", "15 1A 1E 1F", 0x143},
    {412, 0, "6000=C 6002=2E", "8 9 A B", 0x1C},
    {430, 0, "600E=0", "25 2A 25 2A", 0x143},
    {432, 0, "6001=3E", "65 6A 6E 6F", 0x343},
    {432, 0, "6001=C0", "15 8 17 A", 0xC3},
    {432, 2, "6001=E0 6001=0", "15 8 17 A", 0xC3},
    {432, 3, "6001=20", "15 A 1E 1F", 0x186},
    {441, 0, "6000=EE 6000=0", "24 25 26 27", 0x143},
    {443, 0, "601D=0", "14 15 14 15", 0x1C3},
    {444, 0, "6006=0", "24 25 26 27", 0x143},
    {444, 3, "6010=0", "5 A E F", 0x1C3},
    {445, 0, "5000=50 5001=20 5002=9 5003=20 5000=0", "55 5A 5E 5F", 0x143},
    {455, 0, "4121=0", "35 2A 3E 3F", 0x143},
    {455, 0, "4104=D", "16 17 16 17", 0xC3},
    {456, 0, "4100=2", "25 2A 2E 2F", 0x143},
    {457, 0, "6000=C", "55 4A 5E 5F", 0x2C3},
    {458, 0, "6013=0", "4 5 6 7", 0xC3},
    {458, 1, "6013=0", "6 7 6 7", 0xC3},
    {460, 0, "6035=0", "15 18 17 1A", 0x186},
    {467, 0, "R0=8 9000=3", "6 7 6 7", 0x14},
    {467, 0, "9000=68 8000=C0", "55 5A 5E 5F", 0x386},
    {516, 0, "8019=0", "15 1A 1E 1F", 0x143},

    {176, 0, "5011=20 5012=20", "75 4A 7E 7F", 0x1C3},
    {176, 0, "5010=12 5011=8 5012=20 5001=0", "15 1A 1E 1F", 0x143},
    {176, 0, "5010=43 5011=5 5012=3 9FFF=1", "A B A B", 0x1C},
    {176, 0, "5010=4 5011=5", "8 9 A B", 0xC3},
    {176, 0, "5010=5 5011=8 C002=3", "16 17 1E 1F", 0xC3},
    {176, 1, "", "35 A FE FF", 0xC3},
    {176, 1, "5010=44 5012=4 8002=3", "0 1 2 3", 0x3C},
    {176, 1, "5010=54 5012=4 8002=3", "0 1 2 3", 0x2C},
    {176, 1, "5010=64 5012=4 8002=3", "0 1 2 3", 0x24},
    {176, 1, "5010=3 5013=2 R8=11 R9=12 8000=40", "11 A 35 12", 0xC3},
    {176, 2, "R46=7", "3E 7 35 3F", 0xC3},
    {176, 5, "4800=2 5011=20", "B5 8A BE BF", 0xC3},
    {523, 0, "5013=2", "35 A FE FF", 0x186},

    {268, 0, "", "35 A 3E 3F", 0xC3},
    {268, 0, "6000=D3 6001=90", "B5 BA BE BF", 0x143},
    {268, 0, "6001=60 6003=80 6001=0", "35 A FE FF", 0xC3},
    {268, 0, "6000=C0 6001=80 6002=5 6003=16", "6 7 6 7", 0x2C},
    {268, 0, "6000=C0 6003=96 6001=82", "4 5 6 7", 0x04},
    {268, 0, "6003=40", "35 A 0 0", 0xC3},
    {268, 1, "6000=4 5000=2 5001=80", "35 2A 3E 3F", 0xC3},
    {268, 2, "7000=C0 7001=88 7003=16", "84 85 86 87", 0x04},
    {268, 4, "6000=10", "B5 8A BE BF", 0x1C3},
    {268, 6, "6000=88", "B5 8A BE BF", 0xC3},
    {224, 0, "5000=4", "75 4A 7E 7F", 0xC3},

    {422, 0, "6000=F3", "B5 BA BE BF", 0x143},
    {126, 0, "6000=F3", "B5 BA BE BF", 0x243},
    {422, 0, "6000=20 6003=81 6003=0", "14 15 14 15", 0xC3},
    {422, 0, "6000=A0 6003=13 6002=C9 6002=2", "14 15 16 17", 0x54},
    {422, 0, "6000=20 8000=6 6003=D E000=3", "6 7 1E 1F", 0xC3},
    {422, 0, "6000=20 8000=6 6003=F C000=3", "C D E F", 0xC3},
    {422, 0, "6000=20 6003=C", "9 16 1E 1F", 0xC3},
    {422, 1, "", "95 8A 9E 9F", 0x2C3},
    {422, 2, "6000=20 6001=4", "95 8A 9E 9F", 0xC3},
};

TEST(outer_banks)
{
    for (size_t i = 0; i < DC_COUNT(outer_cases); i++) {
        const outer_case *c = &outer_cases[i];
        dc_board *b = windows_script(cart(c->mapper, c->submapper), "R6=35 R7=A R2=C3");
        const char *prg = windows_prg(windows_script(b, c->script));
        int chr = bench_chr(b, 0x1000, 1);
        if (strcmp(prg, c->prg) != 0 || chr != c->chr_at_1000)
            fail_msg("mapper %d.%d, \"%s\": PRG %s and CHR %X, not %s and %X", c->mapper,
                     c->submapper, c->script, prg, chr, c->prg, c->chr_at_1000);
    }
}

TEST(reset_brings_the_menu_back)
{
    assert_prg(cart(52, 0), "6000=8F reset", "0 1 1E 1F");
    assert_prg(cart(52, 0), "6000=8F reset 6000=9", "10 11 1E 1F");
    assert_prg(cart(45, 0), "6000=0 6000=40 reset 6000=0 6000=80", "80 81 BE BF");
    assert_prg(cart(176, 1), "5010=3 5013=2 R9=0 reset", "0 1 FE FF");
}

TEST(some_switch_to_chr_ram)
{
    assert_chr(with_chr_ram(52, 13), "6000=3", ALL_RAM);
    assert_chr(with_chr_ram(52, 14), "6000=20", ALL_RAM);
    assert_chr(with_chr_ram(176, 0), "5010=20", ALL_RAM);
    assert_chr(with_chr_ram(268, 0), "6004=3", "0 1 r2 r3 4 5 6 7");
    assert_chr(with_chr_ram(327, 0), "6010=0", ALL_RAM);
    assert_chr(with_chr_ram(353, 0), "C080=0 R0=80", ALL_RAM);
    assert_chr(with_chr_ram(356, 0), "", ALL_RAM);
    assert_chr(with_chr_ram(356, 0), "6000=0 6000=0 6000=2F", "0 1 2 3 4 5 6 7");
    assert_chr(with_chr_ram(372, 0), "6000=0 6000=0 6000=2F", ALL_RAM);
    assert_chr(with_chr_ram(392, 0), "", ALL_RAM);
    assert_chr(with_chr_ram(393, 0), "6008=0", ALL_RAM);
    assert_chr(with_chr_ram(410, 0), "6000=0 6000=0 6000=4F", ALL_RAM);
    assert_chr(with_chr_ram(460, 0), "", ALL_RAM);
}

TEST(some_have_more_ways_to_mirror)
{
    assert_nametables(cart(176, 2), "A000=3", "0011");
    assert_nametables(cart(176, 2), "A001=E0 A000=3", "1111");
    assert_nametables(cart(260, 0), "5000=4 8000=4", "0011");
    assert_nametables(cart(268, 10), "6000=10", "1111");
    assert_nametables(cart(345, 0), "6000=30", "1111");
    assert_nametables(cart(353, 0), "R0=80", "1100");
    assert_nametables(cart(356, 0), "6000=0 6000=0 6000=4F", "0123");
    assert_nametables(cart(370, 0), "5001=0 R0=80", "1100");
    assert_nametables(cart(422, 0), "6001=2 A000=2", "0000");
    assert_nametables(cart(422, 0), "6003=20 R6=10", "1111");
    assert_nametables(cart(467, 0), "9000=80", "0011");
    assert_nametables(cart(523, 0), "A000=1", "0101");
}

TEST(menus_read_their_pads)
{
    assert_read(with_pads(45, 2), "", 0x5040, BENCH_OPEN_BUS | 1);
    assert_read(with_pads(45, 2), "", 0x5010, BENCH_OPEN_BUS & 0xFE);
    assert_prg(with_pads(45, 1), "6000=0 6000=80", "- - - -");
    assert_read(with_pads(134, 2), "6000=40", 0x8000, 2);
    assert_read(with_pads(134, 2), "6000=40 6000=0", 0x8000, 0xFF);
    assert_prg(with_pads(176, 1), "5010=3 5020=4", "0 1 2 3");
    assert_prg(with_pads(205, 1), "6000=1", "30 31 3E 3F");
    assert_read(with_pads(260, 2), "", 0x5000, (BENCH_OPEN_BUS & 0xFC) | 2);
    assert_prg(with_pads(287, 1), "6014=0", "4 5 6 7");
    assert_read(with_pads(334, 0), "", 0x6002, BENCH_OPEN_BUS & 0xFE);
    assert_prg(with_pads(344, 1), "6008=0", "- - - -");
    assert_read(with_pads(370, 0), "", 0x5000, BENCH_OPEN_BUS & 0x7F);
    assert_read(with_pads(422, 0), "6001=1", 0xA7FF, 4);
    assert_read(with_pads(432, 3), "6000=1", 0x8000, 3);
    assert_read(with_pads(443, 3), "6008=0", 0x8000, 3);
    assert_read(with_pads(458, 0x1E), "6021=0", 0x87E0, 8);
}

TEST(the_largest_reach_all_their_rom)
{
    assert_prg(BENCH(.mapper = 176, .submapper = 2, .prg = 16384), "5010=88 5012=40",
               "700 701 73E 73F");
    assert_prg(BENCH(.mapper = 176, .submapper = 3, .prg = 8192), "5015=2", "200 201 2FE 2FF");
    assert_prg(BENCH(.mapper = 176, .submapper = 4, .prg = 4096), "5012=80", "100 101 13E 13F");
    assert_prg(BENCH(.mapper = 268, .prg = 16384), "6000=10 6001=8", "600 601 63E 63F");
    assert_prg(BENCH(.mapper = 422, .prg = 4096), "", "100 101 11E 11F");
    assert_prg(BENCH(.mapper = 392, .prg = 1056, .chr = 8), "", "80 81 82 83");
}

TEST(the_fs005_hides_its_registers_behind_ram)
{
    dc_board *b = BENCH(.mapper = 176, .prg = 512, .chr = 256, .prg_nvram = 8, .ines = true);
    assert_int_equal(b->save.size, 32 * 1024);
    assert_prg(b, "A001=A1 5010=3 6000=11", "0 1 3E 3F");
    assert_read(b, "A001=E2", 0x7010, 3);
    assert_read(b, "A001=E1", 0x6000, 0x11);
    assert_chr(b, "A001=E4 5013=2 R0=7 RA=8 RB=1", "r7 8 r2 r1 r4 r5 r6 r7");
}

TEST(an_old_header_for_mapper_176_is_judged_by_its_sizes)
{
    assert_prg(BENCH(.mapper = 176, .prg = 1024, .chr = 1024, .ines = true), "", "0 1 7E 7F");
    dc_board *b = BENCH(.mapper = 176, .prg = 2048, .ines = true);
    assert_prg(b, "", "0 1 3E 3F");
    assert_int_equal(b->chr_ram.size, 256 * 1024);
}

TEST(work_ram_keeps_mapper_45_locked)
{
    dc_board *b = BENCH(.mapper = 45, .prg = 512, .chr = 512, .prg_ram = 8);
    assert_prg(b, "6000=0 6000=10 6000=F 6000=70 6001=12 6001?12", "10 11 1E 1F");
}

TEST(coolboy_extras)
{
    dc_board *b = BENCH(.mapper = 268, .submapper = 8, .prg = 512, .prg_ram = 8, .chr_ram = 256);
    assert_read(b, "7000=12 6003=20", 0x5000, 0x12);
    dc_slot_ppu_write(b, 0, 0x34);
    dc_slot_ppu_write(windows_script(b, "6000=10"), 0, 0x56);
    assert_int_equal(dc_slot_ppu_read(b, 0), 0x34);
}

TEST(mapper_534_inverts_the_irq_latch)
{
    assert_int_equal(bench_edges_to_irq(windows_script(cart(534, 0), "C000=FC E001=0"), 300), 4);
    assert_int_equal(bench_edges_to_irq(windows_script(cart(422, 0), "C000=FC E001=0"), 300), 253);
}

TEST(mapper_269_takes_patterns_from_prg)
{
    dc_board *b = BENCH(.mapper = 269, .prg = 4096);
    assert_prg(b, "5000=8 5008=FF 5000=10 5000=A 5000=70", "110 111 11E 11F");
    assert_int_equal(bench_chr(b, 0, 1), 8);
    assert_int_equal(dc_slot_ppu_read(b, 0x07FE), 0x04); /* its number, 4, has bit 2 in place */
    assert_int_equal(dc_slot_ppu_read(b, 0x0FFE), 0x44); /* 5: bit 0 moves to bit 6 */
}

TEST(mapper_383_latches_a16_on_a_read)
{
    dc_board *b = windows_script(cart(383, 0), "R6=9 R7=2");
    bench_read(b, 0x8000);
    assert_prg(b, "", "9 A E F");
    bench_read(b, 0xA000);
    assert_prg(b, "", "1 2 2 3");
    assert_int_equal(bench_prg(windows_script(b, "8130=0"), 0x6000, 8), 0x3B);
}

TEST(mapper_14_is_a_vrc2_or_an_mmc3)
{
    dc_board *b = BENCH(.mapper = 14, .prg = 256, .chr = 512);
    assert_prg(b, "8000=3 A000=4", "3 4 1E 1F");
    assert_chr(b, "A131=2A R2=9", "100 101 102 103 109 105 6 7");
    assert_prg(b, "R6=7", "7 1 1E 1F");
}

TEST(mapper_116_keeps_three_chips_apart)
{
    dc_board *b = BENCH(.mapper = 116, .prg = 256, .chr = 512);
    assert_prg(b, "R6=7 C000=0 E001=0 edges:1", "7 1 1E 1F");
    assert_prg(b, "4100=0 line:0 8FFF=3 9000=1 nt:H", "3 1 1E 1F");
    assert_int_equal(b->watch, 0);
    assert_chr(b, "4100=4 B000=2 B001=1", "112 1FF 1FF 1FF 1FF 1FF 1FF 1FF");
    assert_prg(b, "4100=2 8000=1 4100=1 4100=2 sE000=5", "A B 1E 1F");
    assert_prg(b, "4100=1 nt:V edges:1", "7 1 1E 1F");
    assert_prg(BENCH(.mapper = 116, .submapper = 2, .prg = 128), "4100=2 sE000=6", "6 7 E F");
    b = BENCH(.mapper = 116, .submapper = 3, .prg = 768, .chr = 768);
    assert_prg(b, "reset", "20 21 2E 2F");
    assert_prg(b, "reset reset reset reset", "0 1 1E 1F");
}

TEST(mapper_351_adds_outer_banks_to_three_chips)
{
    dc_board *b = BENCH(.mapper = 351, .prg = 512, .chr = 512, .chr_ram = 8);
    assert_prg(b, "5001=60 5002=24 R6=13", "33 31 3E 3F");
    assert_chr(b, "5000=42 sA000=2", "88 89 8A 8B 8C 8D 8E 8F");
    assert_prg(b, "5000=3 8000=5 F000=C F004=F F008=6 irq:4", "35 31 3E 3F");
    assert_prg(b, "5000=0 line:0 5001=C 5002=54 4025=8 nt:H", "6 7 6 7");
    assert_chr(b, "5001=80 5002=11", ALL_RAM);
    assert_ptr_equal(b->cpu_readable[0x8000 / DC_CPU_PAGE], b->chr_rom.data);
    assert_prg(b, "reset", "13 1 1E 1F");
}

TEST(mapper_369_has_a_mapper_for_each_game)
{
    dc_board *b = BENCH(.mapper = 369, .prg = 512, .chr = 512);
    run_board_steps(b, "prg:0 chr:0 4100=1 prg:1 chr:1");
    run_board_steps(b, "4100=13 E000=2 low:14 prg:12,13,10,15 chr:3 A000=0 irq:4096 8000=0 line:0");
    assert_prg(b, "4100=37", "10 11 1E 1F");
    assert_prg(b, "4100=FF C000=1 E001=0 edges:2", "20 21 3E 3F");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(outer_banks),
        cmocka_unit_test(reset_brings_the_menu_back),
        cmocka_unit_test(some_switch_to_chr_ram),
        cmocka_unit_test(some_have_more_ways_to_mirror),
        cmocka_unit_test(menus_read_their_pads),
        cmocka_unit_test(the_largest_reach_all_their_rom),
        cmocka_unit_test(the_fs005_hides_its_registers_behind_ram),
        cmocka_unit_test(an_old_header_for_mapper_176_is_judged_by_its_sizes),
        cmocka_unit_test(work_ram_keeps_mapper_45_locked),
        cmocka_unit_test(coolboy_extras),
        cmocka_unit_test(mapper_534_inverts_the_irq_latch),
        cmocka_unit_test(mapper_269_takes_patterns_from_prg),
        cmocka_unit_test(mapper_383_latches_a16_on_a_read),
        cmocka_unit_test(mapper_14_is_a_vrc2_or_an_mmc3),
        cmocka_unit_test(mapper_116_keeps_three_chips_apart),
        cmocka_unit_test(mapper_351_adds_outer_banks_to_three_chips),
        cmocka_unit_test(mapper_369_has_a_mapper_for_each_game),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
