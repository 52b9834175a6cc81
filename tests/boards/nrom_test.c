#include "support/bench.h"

TEST(a_small_rom_repeats)
{
    dc_board *b = BENCH(.prg = 8, .chr = 8);
    for (unsigned addr = 0x8000; addr < 0x10000; addr += 0x800)
        assert_int_equal(bench_prg(b, addr, 2), addr / 0x800 % 4);
    assert_string_equal(bench_nametables(b), "0101");
    assert_int_equal(bench_read(b, 0x6000), BENCH_OPEN_BUS);
}

TEST(a_48_kib_rom_starts_at_4800)
{
    dc_board *b = BENCH(.prg = 48, .chr = 8);
    for (unsigned addr = 0x4800; addr < 0x10000; addr += 0x800)
        assert_int_equal(bench_prg(b, addr, 2), (addr - 0x4000) / 0x800);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_small_rom_repeats),
        cmocka_unit_test(a_48_kib_rom_starts_at_4800),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
