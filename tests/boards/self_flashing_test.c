#include "support/script.h"

#define UNLOCK_30 "C000=01 9555=AA C000=00 AAAA=55 "
#define COMMAND_30(code) UNLOCK_30 "C000=01 9555=" code " "
#define COMMAND_111(code) "D555=AA AAAA=55 D555=" code " "

static const board_script scripts[] = {
    {"UNROM 512 banks", {.mapper = 30, .prg = 512, .ines = true}, "8000=5D prg:29,31 chr:2 nt:V"},
    {"bus conflicts", {.mapper = 30, .prg = 512}, "87FE=05 prg:0,31"},
    {"no conflicts",
     {.mapper = 30, .submapper = 1, .prg = 512},
     "8000=03 prg:0,31 C7FE=05 prg:5,31 " COMMAND_30("A0") "8000=00 8000?FF"},
    {"switched mirroring", {.mapper = 30, .submapper = 3, .prg = 512}, "nt:H C000=80 nt:V"},
    {"the four-screen bit alone is one screen",
     {.mapper = 30, .prg = 512, .chr_ram = 32, .mirroring = DC_MIRROR_FOUR_SCREEN},
     "nt:0000 C000=80 nt:1111"},
    {"programming only clears bits",
     {.mapper = 30, .prg = 512, .prg_nvram = 8, .ines = true},
     COMMAND_30("A0") "C000=07 8123=3C 8123?3C 8123=00 8123?3C " /**/
     COMMAND_30("A0") "C000=07 8123=F0 8123?30 C000=06 8123?FF"},
    {"a sector is 4 KiB",
     {.mapper = 30, .prg = 512, .prg_nvram = 8, .ines = true},
     COMMAND_30("80") UNLOCK_30 "C000=02 9000=30 8FFE?11 97FE?FF 9FFE?FF A7FE?14"},
    {"a broken sequence does nothing",
     {.mapper = 30, .prg = 512, .prg_nvram = 8, .ines = true},
     UNLOCK_30 "8000=12 C000=01 9555=A0 8000=00 8000?FF"},
    {"chip erase",
     {.mapper = 111, .prg = 512},
     COMMAND_111("80") COMMAND_111("10") "87FE?FF 5000=0F FFFE?FF"},
    {"identity", {.mapper = 111, .prg = 512}, COMMAND_111("90") "8000?BF 8001?B7 8000=F0 8000?FF"},
    {"GTROM banks",
     {.mapper = 111, .prg = 512},
     "5000=1B prg:11 chr:1 6000=00 prg:11 7FFF=02 prg:2 chr:0 5000?A5 prg:5"},
    {"GTROM nametables",
     {.mapper = 111, .prg = 512},
     "v2000=11 v2C00=22 v3000=33 v2000?11 5000=20 v2000?00 v3000?00 5000=00 v2C00?22 v3000?33"},
};

TEST(four_screens_lie_in_the_last_chr_bank)
{
    dc_board *b =
        BENCH(.mapper = 30, .prg = 512, .chr_ram = 32, .mirroring = DC_MIRROR_FOUR_SCREEN);
    ((dc_cartridge *)b->cartridge)->header_vertical = true;
    run_board_steps(b, "C000=60 v2C00=11 v3C00=22 v0C00?11 v1C00?22");
}

TEST(the_save_is_the_whole_chip_and_outlives_power)
{
    dc_board *b = BENCH(.mapper = 111, .prg = 512);
    run_board_steps(b, "5000=03 " COMMAND_111("A0") "8005=42");
    dc_slot_power_on(b);
    assert_int_equal(b->save.size, 512 * 1024);
    assert_int_equal(b->save.data[3 * 0x8000 + 5], 0x42);
    assert_int_equal(b->cartridge->prg.data[3 * 0x8000 + 5], 0xFF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(four_screens_lie_in_the_last_chr_bank),
        cmocka_unit_test(the_save_is_the_whole_chip_and_outlives_power),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_board_scripts("self_flashing", scripts, DC_COUNT(scripts));
}
