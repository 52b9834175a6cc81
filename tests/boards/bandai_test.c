#include "support/script.h"

static const board_script scripts[] = {
    {"the FCG is at $6000",
     {.mapper = 16, .submapper = 4, .prg = 256, .chr = 256},
     "7FF8=03 8008=05 prg:3,15 6002=81 chr:0,0,129,0,0,0,0,0 6009=03 nt:1111"},
    {"the LZ93D50 is at $8000",
     {.mapper = 16, .submapper = 5, .prg = 256, .chr = 256},
     "FFF8=03 6008=05 prg:3,15 6000?A5"},
    {"submapper 0 is both",
     {.mapper = 16, .prg = 256, .chr = 256},
     "6008=03 prg:3,15 8008=05 prg:5,15"},
    {"the FCG's counter is direct",
     {.mapper = 16, .submapper = 4, .prg = 128, .chr = 8},
     "600B=02 600C=01 irq:-1 600A=01 run:10 600A=01 irq:249 600A=00 line:0"},
    {"the LZ93D50's is latched",
     {.mapper = 16, .submapper = 5, .prg = 128, .chr = 8},
     "800B=02 800C=01 800A=01 run:10 800A=01 800B=00 800C=00 irq:259 800A=01 irq:1"},
    {"153",
     {.mapper = 153, .prg = 512, .prg_nvram = 8},
     "8008=02 8001=01 8004=00 prg:18,31 chr:0 6000?A5 800D=20 6008=11 6008?11 prg:18,31"},
    {"153 as an old file of 16",
     {.mapper = 16, .prg = 512, .prg_nvram = 8, .ines = true},
     "8000=01 prg:16,31"},
};

/* ---- The host's side of the bus ---- */

static bool external_clock;

static void set_pins(dc_board *b, bool clock, bool data)
{
    if (external_clock && !clock)
        bench_write(b, 0x8000, 0x00);
    bench_write(b, 0x800D, (clock && !external_clock ? 0x20U : 0) | (data ? 0x40U : 0));
    if (external_clock && clock)
        bench_write(b, 0x8000, 0x08);
}

static void condition(dc_board *b, bool stop)
{
    set_pins(b, false, !stop);
    set_pins(b, true, !stop);
    set_pins(b, true, stop);
    set_pins(b, false, stop);
}

/* Nine bits, high first; returns what the line held. */
static unsigned exchange(dc_board *b, unsigned bits)
{
    unsigned seen = 0;
    for (int i = 8; i >= 0; i--) {
        set_pins(b, false, bits >> i & 1);
        set_pins(b, true, bits >> i & 1);
        seen = seen << 1 | (bench_read(b, 0x6000) >> 4 & 1);
        set_pins(b, false, bits >> i & 1);
    }
    return seen;
}

static bool send(dc_board *b, unsigned byte)
{
    return !(exchange(b, byte << 1 | 1) & 1);
}

static unsigned receive(dc_board *b, bool last)
{
    return exchange(b, 0x1FE | last) >> 1;
}

static void start_with(dc_board *b, const char *bytes)
{
    condition(b, false);
    for (; *bytes; bytes++)
        assert_true(send(b, (uint8_t)*bytes));
}

TEST(the_x24c02_writes_and_reads)
{
    dc_board *b = BENCH(.mapper = 16, .submapper = 5, .prg = 128, .chr = 8, .prg_nvram = 1);
    assert_int_equal(b->save.size, 256);
    start_with(b, "\xA0\xFE\x12\x34\x56");
    condition(b, true);
    assert_memory_equal(b->save.data + 0xF8, "\x56\xFF\xFF\xFF\xFF\xFF\x12\x34", 8);

    b->save.data[0] = 0x78;
    start_with(b, "\xA0\xFE");
    start_with(b, "\xA1");
    assert_int_equal(receive(b, false), 0x12);
    assert_int_equal(receive(b, true), 0x34);
    assert_int_equal(receive(b, true), 0xFF); /* it has let go */
    start_with(b, "\xA1");
    assert_int_equal(receive(b, true), 0x78);

    condition(b, false);
    assert_false(send(b, 0xA2));
}

TEST(the_x24c01_has_no_device_address)
{
    dc_board *b = BENCH(.mapper = 159, .prg = 128, .chr = 8);
    assert_int_equal(b->save.size, 128);
    start_with(b, "\x0E\x12\x34");
    condition(b, true);
    assert_memory_equal(b->save.data + 4, "\x34\xFF\xFF\x12", 4);
    start_with(b, "\x0F");
    assert_int_equal(receive(b, false), 0x12);
    assert_int_equal(receive(b, true), 0xFF);
}

TEST(the_datach_clocks_its_two_eeproms_apart)
{
    dc_board *b = BENCH(.mapper = 157, .prg = 256, .prg_nvram = 1);
    assert_int_equal(b->save.size, 384);
    start_with(b, "\xA0\x05\x12");
    condition(b, true);
    external_clock = true;
    start_with(b, "\x0A\x34");
    start_with(b, "\x0B");
    assert_int_equal(receive(b, true), 0x34);
    external_clock = false;
    assert_int_equal(b->save.data[5], 0x12);
    assert_int_equal(b->save.data[256 + 5], 0x34);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_x24c02_writes_and_reads),
        cmocka_unit_test(the_x24c01_has_no_device_address),
        cmocka_unit_test(the_datach_clocks_its_two_eeproms_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_board_scripts("bandai", scripts, DC_COUNT(scripts));
}
