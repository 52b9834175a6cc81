#include "support/script.h"

/* clang-format off */
#define CARD(number, mode) {.mapper = (number), .submapper = (mode), .prg = 512, .chr = 256}
/* clang-format on */

static const board_script scripts[] = {
    {"UNROM", CARD(6, 0), "8000=FB prg:3,7 chr:0 v0000=11 v0000?11"},
    {"UN1ROM", CARD(6, 1), "8000=EE prg:11,7 chr:2"},
    {"an old header means UN1ROM",
     {.mapper = 6, .prg = 256, .ines = true},
     "8000=0D prg:3,7 chr:1"},
    {"UOROM", CARD(6, 2), "8000=FB prg:11,15 chr:0"},
    {"reverse UOROM", CARD(6, 3), "8000=2B prg:15,11 chr:2"},
    {"GNROM", CARD(8, 0), "8000=21 prg:2 chr:1 v0000=11 v0000?FF"},
    {"CNROM and NROM", CARD(6, 5), "8000=03 prg:3 chr:3 42FF=C0 8000=03 chr:1 42FF=E0 chr:0"},
    {"mirroring", CARD(6, 1), "nt:V 42FE=20 nt:0000 42FE=30 nt:1111 42FF=30 nt:H 4500?4F"},
    {"writable PRG disables the latch", CARD(6, 2),
     "42FD=40 8000=05 8000?05 prg:0,15 42FF=40 8000?05"},
    {"2M mode", CARD(6, 1),
     "8000=04 A000=08 C000=0C E000=FE 43FE=01 prg:1,2,3,63 chr:1 4505=10 A000=17 prg:1,5,3,63 "
     "chr:3 "
     "4501?5E 43FF=00 prg:5,7"},
    {"4M mode",
     {.mapper = 17, .prg = 256, .chr = 256},
     "prg:28,29,30,31 4504=03 4507=09 8000=00 prg:3,29,30,9 5507?09"},
    {"the 4M card keeps its tiles in PRG",
     {.mapper = 12, .submapper = 1, .prg = 128, .chr = 128},
     "prg:12,13,14,15 4504=21 83FE?08"},
    {"1 KiB CHR and nametables", CARD(17, 0),
     "4511=81 chr:0,129,2,3,4,5,6,7 4519=C0 4500=45 v27FE?C0 4500=46 nt:V chr:0"},
    {"MMC4 latches", CARD(17, 0),
     "4510=04 4511=04 4512=0B 4513=0B 4516=10 4517=10 4500=43 chr:1,1 v0FE8?FF v1FEF?FF chr:2,4 "
     "v0FD8?FF chr:1,4"},
    {"RAM banks", CARD(17, 0), "6000=11 5000=22 4500=77 6000?00 5000?22 4500=47 6000?11"},
    {"the FFE counter", CARD(17, 0),
     "4502=00 irq:-1 4503=FF irq:256 4502=F0 line:0 4503=FF 4501=00 irq:-1 "
     "4500=4F 4503=FF run:500 edges:16"},
    {"the disk timer", CARD(6, 1),
     "4025=80 irq:150 4024=00 irq:149 4024=00 irq:149 4025=00 line:0 irq:-1"},

    {"Game Doctor modes 6 and 7", CARD(561, 5),
     "8000=02 42FF=C0 8000=43 prg:3,4,14,15 chr:2 42FF=E0 prg:2,5,14,15"},
    {"Super Game Doctor banks", CARD(561, 0),
     "8000=FC A000=05 43FE=00 prg:63,1,62,63 8000=06 chr:2"},
    {"Super Game Doctor IRQ", CARD(561, 0), "4100=F0 4101=FF irq:16 4101=00 line:0 irq:-1"},
    {"Turbo Game Doctor banks", CARD(562, 0),
     "8000=C4 43FE=00 prg:1,13,14,15 43FE=40 prg:17,29,30,31 4411=C0 prg:49,61,62,63 4402=99 "
     "chr:0,1,153,3,4,5,6,7 4402?99 4411?C0"},
    {"Turbo Game Doctor IRQ", CARD(562, 0),
     "440C=00 440D=10 440C=81 irq:272 run:6 440C?81 440D?16 440C=82 irq:250 run:65000 440D?FF "
     "440C=00 irq:-1 440C?80"},
};

static unsigned reset_vector(dc_board *b)
{
    unsigned low = b->type->vector_read(b, 0xFFFC, 0x34);
    return low | b->type->vector_read(b, 0xFFFD, 0x12) << 8;
}

static const uint8_t trainer[512] = {0x11, [511] = 0x22};

TEST(a_magic_card_calls_its_trainer_at_power_on_alone)
{
    dc_board *b = BENCH(.mapper = 6, .prg = 128, .prg_nvram = 8, .trainer = {trainer, 512});
    assert_int_equal(b->save.size, 0);
    assert_int_equal(reset_vector(b), 0x4700);
    run_board_steps(b, "7000?11 71FF?22 4700?20 4701?03 4702?70 4703?6C 4704?FC 4705?FF reset");
    assert_int_equal(reset_vector(b), 0x1234);
    assert_int_equal(reset_vector(BENCH(.mapper = 6, .prg = 128)), 0x1234);
}

TEST(a_super_magic_card_jumps_to_its_trainer)
{
    dc_board *b = BENCH(.mapper = 17, .submapper = 2, .prg = 128, .trainer = {trainer, 512});
    assert_int_equal(reset_vector(b), 0x4700);
    run_board_steps(b, "5E00?11 5FFF?22 4700?4C 4701?00 4702?5E");
}

TEST(a_game_doctor_trainer_needs_no_entry)
{
    static const uint8_t misc[] = {0xFF, 0x6F, 0x00, 0x00, 0x11, 0x22};
    dc_board *b = BENCH(.mapper = 562, .prg = 128, .misc = {misc, sizeof misc});
    assert_int_equal(reset_vector(b), 0x1234);
    run_board_steps(b, "6FFF?11 7000?22");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_magic_card_calls_its_trainer_at_power_on_alone),
        cmocka_unit_test(a_super_magic_card_jumps_to_its_trainer),
        cmocka_unit_test(a_game_doctor_trainer_needs_no_entry),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_board_scripts("copiers", scripts, DC_COUNT(scripts));
}
