/* The 93C66 EEPROM as mappers 164 and 558 wire it. */
#include "support/bench.h"

enum { ENABLE_WRITES = 0x980, WRITE = 0xA00, READ = 0xC00, COMMAND_BITS = 12 };

typedef struct {
    unsigned select, clock, data;
    bool inverted;
} wiring;

/* Returns what the chip put out after each clock. */
static unsigned exchange(dc_board *b, wiring pins, unsigned bits, int count)
{
    unsigned answer = 0;
    while (count--) {
        unsigned lines = pins.select | (bits >> count & 1 ? pins.data : 0);
        bench_write(b, 0x5200, lines);
        bench_write(b, 0x5200, lines | pins.clock);
        answer = answer << 1 | ((bench_read(b, 0x5500) >> 2 & 1) ^ pins.inverted);
    }
    bench_write(b, 0x5200, 0);
    return answer & 0xFF;
}

static void check_save(dc_board *b, wiring pins)
{
    assert_int_equal(b->save.size, 512);
    assert_int_equal(exchange(b, pins, (READ | 0x123) << 8, COMMAND_BITS + 8), 0xFF);
    exchange(b, pins, ENABLE_WRITES, COMMAND_BITS);
    exchange(b, pins, (WRITE | 0x123) << 8 | 0x4D, COMMAND_BITS + 8);
    assert_int_equal(b->save.data[0x123], 0x4D);
    assert_int_equal(exchange(b, pins, (READ | 0x123) << 8, COMMAND_BITS + 8), 0x4D);
}

TEST(mapper_164_reads_inverted)
{
    check_save(BENCH(.mapper = 164, .prg = 1024, .ines = true), (wiring){0x10, 4, 1, true});
}

TEST(mapper_558_swaps_clock_and_data)
{
    check_save(BENCH(.mapper = 558, .prg = 1024), (wiring){4, 1, 2, false});
    dc_board *b = BENCH(.mapper = 558, .prg = 1024);
    bench_write(b, 0x5300, 0x07);
    check_save(b, (wiring){4, 2, 1, false});
}

TEST(mapper_558_can_have_battery_ram_instead)
{
    dc_board *b = BENCH(.mapper = 558, .prg = 1024, .prg_nvram = 8);
    bench_write(b, 0x6001, 0x42);
    assert_int_equal(b->save.size, 8192);
    assert_int_equal(b->save.data[1], 0x42);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mapper_164_reads_inverted),
        cmocka_unit_test(mapper_558_swaps_clock_and_data),
        cmocka_unit_test(mapper_558_can_have_battery_ram_instead),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
