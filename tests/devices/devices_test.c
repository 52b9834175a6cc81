/* Each input device, through its ROM in roms/devices. */
#include <stdlib.h>
#include <string.h>

#include "support/roms.h"

enum { RECORDS = 0x200, READS = 32, OPEN_BUS = 0x40, WARM_UP = 6 };

static dc_console *console;

static void run(int frames)
{
    while (frames--)
        dc_run_frame(console);
}

static void start(const char *rom, dc_device expected)
{
    dc_close(console);
    console = rom_open(rom, NULL);
    assert_int_equal(dc_connected(console), expected);
    run(WARM_UP);
}

static uint8_t record(int port, int read)
{
    return dc_peek(console, (uint16_t)(RECORDS + READS * port + read));
}

/* What one line of a port showed, the first read first. */
static const char *line(int port, int bit)
{
    static char text[READS + 1];
    for (int read = 0; read < READS; read++)
        text[read] = (char)('0' + (record(port, read) >> bit & 1));
    return text;
}

static void assert_line(int port, int bit, const char *start, char rest)
{
    char expected[READS + 1] = "";
    memset(expected, rest, READS);
    for (int read = 0; start[read]; read++)
        expected[read] = start[read];
    assert_string_equal(line(port, bit), expected);
}

static void hold_four_pads(void)
{
    dc_set_buttons(console, 0, DC_BUTTON_A | DC_BUTTON_RIGHT);
    dc_set_buttons(console, 1, DC_BUTTON_B);
    dc_set_buttons(console, 2, DC_BUTTON_SELECT | DC_BUTTON_UP);
    dc_set_buttons(console, 3, DC_BUTTON_START | DC_BUTTON_LEFT);
    run(1);
}

TEST(plain_pads_ignore_the_other_controls)
{
    start("devices/microphone.nes", DC_DEVICE_PADS);
    dc_set_pointer(console, 10, 10, true);
    dc_set_mat(console, 0xFFF);
    dc_set_switches(console, DC_SWITCH_COIN_1 | DC_SWITCH_SERVICE);
    hold_four_pads();
    assert_line(0, 0, "10000001", '1');
    assert_line(1, 0, "01000000", '1');
    for (int read = 0; read < READS; read++)
        assert_int_equal((record(0, read) | record(1, read)) & 0xFE, OPEN_BUS);
}

TEST(the_microphone_flickers)
{
    start("devices/microphone.nes", DC_DEVICE_PADS);
    dc_set_switches(console, DC_SWITCH_MICROPHONE);
    int heard = 0;
    for (int frame = 0; frame < 20; frame++) {
        run(1);
        heard += record(0, 0) >> 2 & 1;
        assert_line(1, 2, "", '0');
    }
    assert_in_range(heard, 7, 13);
}

TEST(four_score)
{
    start("devices/four_score.nes", DC_DEVICE_FOUR_SCORE);
    hold_four_pads();
    assert_line(0, 0, "100000010010100000010000", '1');
    assert_line(1, 0, "010000000001001000100000", '1');

    dc_connect(console, DC_DEVICE_PADS);
    run(1);
    assert_line(0, 0, "10000001", '1');
    dc_connect(console, DC_DEVICE_AUTO);
    assert_int_equal(dc_connected(console), DC_DEVICE_FOUR_SCORE);
}

TEST(famicom_four)
{
    start("devices/famicom_four.nes", DC_DEVICE_FAMICOM_FOUR);
    hold_four_pads();
    assert_line(0, 0, "10000001", '1');
    assert_line(1, 0, "01000000", '1');
    assert_line(0, 1, "00101000", '1');
    assert_line(1, 1, "00010010", '1');
}

TEST(power_pad)
{
    /* For buttons 1 to 12: the line, and the read. */
    static const int places[12][2] = {{3, 1}, {3, 0}, {4, 1}, {4, 0}, {3, 2}, {3, 4},
                                      {3, 7}, {4, 3}, {3, 3}, {3, 5}, {3, 6}, {4, 2}};
    start("devices/power_pad.nes", DC_DEVICE_POWER_PAD);
    for (int button = 0; button < 12; button++) {
        char lines[2][9] = {"00000000", "0000"};
        lines[places[button][0] - 3][places[button][1]] = '1';
        dc_set_mat(console, (uint16_t)(1 << button));
        run(1);
        assert_line(1, 3, lines[0], '1');
        assert_line(1, 4, lines[1], '1');
    }
    assert_line(1, 0, "", '0');
}

TEST(family_trainer)
{
    static const uint8_t columns[12] = {0x1E, 0x1E, 0x1E, 0x1E, 0x0E, 0x16,
                                        0x1A, 0x1C, 0x1E, 0x1E, 0x1E, 0x1E};
    start("devices/family_trainer.nes", DC_DEVICE_POWER_PAD);
    for (int button = 0; button < 12; button++) {
        dc_set_mat(console, (uint16_t)(1 << button));
        run(1);
        assert_int_equal(record(1, 0) & 0x1E, columns[button]);
    }
}

static int knob_after(int frames, int x, int bit)
{
    dc_set_pointer(console, x, 0, x == 255);
    run(frames);
    int value = 0;
    for (int read = 0; read < 8; read++)
        value = value << 1 | !(record(1, read) >> bit & 1);
    return value;
}

TEST(paddle)
{
    start("devices/paddle.nes", DC_DEVICE_PADDLE);
    assert_int_equal(knob_after(2, -50, 4), 0x5C);
    assert_line(1, 3, "", '0');
    /* A read right after the strobe still gets the conversion before. */
    assert_int_equal(knob_after(1, 255, 4), 0x5C);
    assert_line(1, 3, "", '1');
    assert_int_equal(knob_after(1, 255, 4), 0xFC);
    assert_int_equal(knob_after(2, 128, 4), 0xAC);
}

TEST(famicom_paddle)
{
    start("devices/famicom_paddle.nes", DC_DEVICE_FAMICOM_PADDLE);
    assert_int_equal(knob_after(2, 0, 1), 0x4D);
    assert_line(0, 1, "", '0');
    assert_int_equal(knob_after(2, 255, 1), 0xF2);
    assert_line(0, 1, "", '1');
    hold_four_pads();
    assert_line(1, 0, "01000000", '1');
}

static int result(int index)
{
    uint16_t address = (uint16_t)(RECORDS + 2 * index);
    return dc_peek(console, address) | dc_peek(console, address + 1) << 8;
}

enum { FIRST_LIT, LAST_LIT, LOOKS, TRIGGER };

static void check_gun(void)
{
    static const int misses[][2] = {{128, 80}, {128, 125}, {100, 104}, {150, 104}, {-1, -1}};
    for (size_t i = 0; i < sizeof misses / sizeof misses[0]; i++) {
        dc_set_pointer(console, misses[i][0], misses[i][1], i % 2);
        run(2);
        assert_int_equal(result(LAST_LIT), 0);
        assert_int_equal(result(TRIGGER) & 0xFF, i % 2);
    }
    /* The ROM's looks take longer in the light, so it is timed up to the first, in the dark. */
    int dark_looks = result(LOOKS);
    dc_set_output(console, false, false);
    for (int y = 100; y <= 110; y += 10) {
        dc_set_pointer(console, 128, y, false);
        run(2);
        assert_in_range(result(FIRST_LIT) * 241 / dark_looks, y - 5, y + 3);
        int lit_looks = dark_looks - result(LOOKS) + result(LAST_LIT) - result(FIRST_LIT);
        assert_in_range(lit_looks * 241 / dark_looks, 19, 32);
    }
}

TEST(zapper)
{
    start("devices/zapper.nes", DC_DEVICE_ZAPPER);
    check_gun();
}

TEST(vs_zapper)
{
    start("devices/vs_zapper.nes", DC_DEVICE_ZAPPER);
    check_gun();
    start("devices/vs_system.nes", DC_DEVICE_PADS);
    dc_connect(console, DC_DEVICE_ZAPPER);
    dc_set_pointer(console, -1, -1, true);
    run(1);
    assert_line(0, 0, "00001001", '1');
}

TEST(the_gun_sees_the_same_with_the_shortcuts)
{
    start("devices/zapper.nes", DC_DEVICE_ZAPPER);
    dc_console *stepper =
        rom_open("devices/zapper.nes", &(dc_config){.size = sizeof(dc_config), .reference = true});
    for (int frame = 0; frame < WARM_UP + 30; frame++) {
        dc_run_frame(stepper);
        if (frame < WARM_UP)
            continue;
        run(1);
        assert_memory_equal(dc_memory(console, DC_MEMORY_RAM, NULL),
                            dc_memory(stepper, DC_MEMORY_RAM, NULL), 0x800);
        dc_set_pointer(console, 106 + frame, 82 + frame, false);
        dc_set_pointer(stepper, 106 + frame, 82 + frame, false);
    }
    dc_close(stepper);
}

TEST(vs_sticks_and_switches)
{
    start("devices/vs_system.nes", DC_DEVICE_PADS);
    assert_rom_passes(console, 1);
    dc_set_buttons(console, 0, DC_BUTTON_A | DC_BUTTON_START);
    dc_set_buttons(console, 1, DC_BUTTON_RIGHT | DC_BUTTON_SELECT);
    run(1);
    assert_line(0, 0, "00100001", '1');
    assert_line(1, 0, "10010000", '1');

    dc_set_dip_switches(console, 0xA5);
    dc_set_switches(console, DC_SWITCH_SERVICE | DC_SWITCH_MICROPHONE);
    run(1);
    assert_int_equal(record(0, 8), 0x0D);
    assert_int_equal(record(1, 8), 0xA5);
}

TEST(a_coin_passes_however_long_its_key_is_held)
{
    start("devices/vs_system.nes", DC_DEVICE_PADS);
    for (int slot = 0; slot < 2; slot++) {
        for (int frame = 0; frame < 12; frame++) {
            dc_set_switches(console, frame < 1 + 9 * slot ? DC_SWITCH_COIN_1 << slot : 0);
            run(1);
            assert_int_equal(record(0, 0), frame < 4 ? 0x20 << slot : 0);
        }
    }
}

TEST(vs_protection)
{
    static const char *const answers[] = {"TVWUTVWU^^^^^^^^^^", /* open bus */
                                          "TVWUTVWU\xB4\xB4\xB4\xB4\xB4\xB4\xB4\xB4\xB4\x6F",
                                          "TVWUTVWU\xFF\xBF\xB7\x97\x97\x17\x57\x4F\x6F\x6B",
                                          "\x05\x01\x89\x37\x05\x00\xD1\x3E^^^^^^^^^^"};
    for (int type = 0; type < 4; type++) {
        dc_close(console);
        console = rom_open("devices/vs_protection.nes",
                           &(dc_config){.size = sizeof(dc_config), .vs_type = (uint8_t)(type + 1)});
        assert_rom_passes(console, WARM_UP);
        assert_memory_equal(dc_memory(console, DC_MEMORY_RAM, NULL) + RECORDS, answers[type], 18);
    }
}

/* Opens a ROM with one or two bytes of its header changed. */
static dc_error reopen(const char *rom, int at, uint8_t value, int also_at, uint8_t also)
{
    dc_bytes image = rom_image(rom);
    uint8_t *header = (uint8_t *)image.data;
    header[at] = value;
    header[also_at] = also;
    dc_error error = {DC_OK, ""};
    dc_close(console);
    console = dc_open(image.data, image.size, NULL, &error);
    return error;
}

TEST(vs_headers)
{
    assert_non_null(
        strstr(reopen("devices/vs_system.nes", 13, 0x50, 0, 'N').message, "DualSystem"));
    assert_int_equal(reopen("devices/vs_system.nes", 13, 0x60, 0, 'N').status,
                     DC_ERROR_UNSUPPORTED);

    reopen("devices/vs_system.nes", 6, 0x00, 7, 0x09);
    assert_int_equal(dc_game_info(console)->mapper, 99);

    /* No work RAM in the header, and a board without any. */
    reopen("devices/vs_protection.nes", 10, 0, 0, 'N');
    assert_rom_passes(console, WARM_UP);
    assert_int_equal(dc_peek(console, 0x7801), 0xDE);
    assert_int_equal(dc_game_info(console)->mirroring, DC_MIRROR_FOUR_SCREEN);

    reopen("devices/vs_system.nes", 13, 0x40, 0, 'N');
    run(WARM_UP);
    assert_line(1, 0, "00010000", '1');
}

TEST(a_playchoice_dump_is_an_ordinary_game)
{
    enum { HINT_SCREENS = 0x2000 + 32 };
    dc_bytes rom = rom_image("devices/microphone.nes");
    uint8_t *image = calloc(rom.size + HINT_SCREENS, 1);
    memcpy(image, rom.data, rom.size);
    image[7] |= 2;
    dc_close(console);
    console = dc_open(image, rom.size + HINT_SCREENS, NULL, NULL);
    free(image);
    assert_int_equal(dc_game_info(console)->system, DC_SYSTEM_PLAYCHOICE);
    assert_int_equal(dc_game_info(console)->ppu_model, DC_PPU_COMPOSITE);
    run(WARM_UP);
    hold_four_pads();
    assert_int_equal(record(0, 0), OPEN_BUS | 1);
}

TEST(rgb_palettes)
{
    static const struct {
        dc_ppu_model model;
        uint32_t first, last;
    } chips[] = {{DC_PPU_2C03, 0x6D6D6D, 0x000000},   {DC_PPU_2C04_1, 0xFFB6B6, 0x91FF6D},
                 {DC_PPU_2C04_2, 0x000000, 0x919191}, {DC_PPU_2C04_3, 0xB600FF, 0x004848},
                 {DC_PPU_2C04_4, 0x916D00, 0x244800}, {DC_PPU_2C05_3, 0x6D6D6D, 0x000000}};
    for (size_t i = 0; i < sizeof chips / sizeof chips[0]; i++) {
        dc_close(console);
        console = rom_open("devices/vs_system.nes",
                           &(dc_config){.size = sizeof(dc_config), .ppu_model = chips[i].model});
        const uint32_t *palette = dc_palette(console);
        assert_int_equal(palette[0], chips[i].first);
        assert_int_equal(palette[63], chips[i].last);
        assert_int_equal(palette[1 << 6], chips[i].first | 0xFF0000);
        assert_int_equal(palette[6 << 6], chips[i].first | 0x00FFFF);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_pads_ignore_the_other_controls),
        cmocka_unit_test(the_microphone_flickers),
        cmocka_unit_test(four_score),
        cmocka_unit_test(famicom_four),
        cmocka_unit_test(power_pad),
        cmocka_unit_test(family_trainer),
        cmocka_unit_test(paddle),
        cmocka_unit_test(famicom_paddle),
        cmocka_unit_test(zapper),
        cmocka_unit_test(vs_zapper),
        cmocka_unit_test(the_gun_sees_the_same_with_the_shortcuts),
        cmocka_unit_test(vs_sticks_and_switches),
        cmocka_unit_test(a_coin_passes_however_long_its_key_is_held),
        cmocka_unit_test(vs_protection),
        cmocka_unit_test(vs_headers),
        cmocka_unit_test(a_playchoice_dump_is_an_ordinary_game),
        cmocka_unit_test(rgb_palettes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
