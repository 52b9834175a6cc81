#include "libretro/support/host.h"

#include <string.h>

/* Where echo_ports.s leaves what it reads. */
enum { PORT_1 = 0x300, PORT_2 = 0x320, AT_8000 = 0x340, AT_A000 = 0x341, SAW_LIGHT, WATCH };

enum { SETTLE = 3, GUN = RETRO_DEVICE_LIGHTGUN, LEFT_HALF = -0x4000, RIGHT_HALF = 0x4000 };

static void load_echo(void)
{
    host_load("libretro/echo_ports.nes");
    host_run(8);
}

/* Eight reads of one data line, the first in bit 0. */
static unsigned serial(unsigned reads, int line)
{
    unsigned bits = 0;
    for (int i = 0; i < 8; i++)
        bits |= (host_ram()[reads + i] >> line & 1U) << i;
    return bits;
}

static unsigned pad_1_after(unsigned pad)
{
    host.pads[0] = pad;
    host_run(SETTLE);
    return serial(PORT_1, 0);
}

TEST(each_button_reaches_its_bit)
{
    static const unsigned order[] = {PAD(A),  PAD(B),    PAD(SELECT), PAD(START),
                                     PAD(UP), PAD(DOWN), PAD(LEFT),   PAD(RIGHT)};
    load_echo();
    for (int bit = 0; bit < 8; bit++) {
        host.pads[1] = order[7 - bit];
        assert_int_equal(pad_1_after(order[bit]), 1 << bit);
        assert_int_equal(serial(PORT_2, 0), 0x80 >> bit);
    }
    assert_int_equal(host.polls, 8 + 8 * SETTLE);
}

TEST(an_empty_port_presses_nothing)
{
    load_echo();
    retro_set_controller_port_device(0, RETRO_DEVICE_NONE);
    retro_set_controller_port_device(15, RETRO_DEVICE_JOYPAD);
    assert_int_equal(pad_1_after(PAD(A)), 0);
}

TEST(opposite_directions_can_be_blocked)
{
    load_echo();
    unsigned pad = PAD(LEFT) | PAD(RIGHT) | PAD(UP);
    assert_int_equal(pad_1_after(pad), DC_BUTTON_LEFT | DC_BUTTON_RIGHT | DC_BUTTON_UP);
    host_set_option("dotclock_opposite_directions", "disabled");
    assert_int_equal(pad_1_after(pad), DC_BUTTON_UP);
}

TEST(turbo_presses_15_times_a_second)
{
    load_echo();
    unsigned before = pad_1_after(PAD(X));
    int presses = 0;
    for (int frame = 0; frame < 60; frame++) {
        host_run(1);
        presses += serial(PORT_1, 0) == DC_BUTTON_A && !before;
        before = serial(PORT_1, 0);
    }
    assert_int_equal(presses, 15);
}

TEST(a_four_score_takes_players_3_and_4)
{
    host_set_option("dotclock_device", "four-score");
    load_echo();
    host.pads[2] = PAD(START);
    host.pads[3] = PAD(B);
    host_run(SETTLE);
    assert_int_equal(serial(PORT_1 + 8, 0), DC_BUTTON_START);
    assert_int_equal(serial(PORT_2 + 8, 0), DC_BUTTON_B);
    assert_int_equal(serial(PORT_1 + 16, 0), 0x08);
}

static bool sees_light(void)
{
    host_ram()[WATCH] = 1;
    host_run(SETTLE);
    return host_ram()[SAW_LIGHT];
}

static bool trigger_is_pulled(void)
{
    return host_ram()[PORT_2] & 0x10;
}

TEST(a_light_gun_is_a_zapper)
{
    load_echo();
    retro_set_controller_port_device(1, RETRO_DEVICE_SUBCLASS(GUN, 0));
    host_set_input(1, GUN, RETRO_DEVICE_ID_LIGHTGUN_SCREEN_X, RIGHT_HALF);
    assert_false(sees_light());
    host_set_input(1, GUN, RETRO_DEVICE_ID_LIGHTGUN_SCREEN_X, LEFT_HALF);
    assert_true(sees_light());
    assert_false(trigger_is_pulled());
    host_set_input(1, GUN, RETRO_DEVICE_ID_LIGHTGUN_RELOAD, 1);
    assert_false(sees_light());
    assert_true(trigger_is_pulled());
}

TEST(a_touch_is_a_shot)
{
    load_echo();
    retro_set_controller_port_device(1, RETRO_DEVICE_SUBCLASS(RETRO_DEVICE_POINTER, 0));
    host_set_input(1, RETRO_DEVICE_POINTER, RETRO_DEVICE_ID_POINTER_X, LEFT_HALF);
    host_set_input(1, RETRO_DEVICE_POINTER, RETRO_DEVICE_ID_POINTER_PRESSED, 1);
    assert_true(sees_light());
    assert_true(trigger_is_pulled());
}

/* The knob's position comes inverted, its highest bit first. */
static int knob(void)
{
    int position = 0;
    for (int i = 0; i < 8; i++)
        position = position << 1 | !(host_ram()[PORT_2 + i] & 0x10);
    return position;
}

TEST(a_mouse_turns_the_paddle)
{
    load_echo();
    retro_set_controller_port_device(1, RETRO_DEVICE_SUBCLASS(RETRO_DEVICE_MOUSE, 0));
    host_run(SETTLE);
    int middle = knob();
    host_set_input(1, RETRO_DEVICE_MOUSE, RETRO_DEVICE_ID_MOUSE_X, 20);
    host_set_input(1, RETRO_DEVICE_MOUSE, RETRO_DEVICE_ID_MOUSE_LEFT, 1);
    host_run(SETTLE);
    assert_true(knob() > middle);
    assert_true(host_ram()[PORT_2] & 0x08);
}

TEST(keys_step_on_the_power_pad)
{
    host_set_option("dotclock_device", "power-pad");
    load_echo();
    host_set_input(1, RETRO_DEVICE_KEYBOARD, RETROK_a, 1);
    host_set_input(1, RETRO_DEVICE_KEYBOARD, RETROK_v, 1);
    host_run(SETTLE);
    assert_int_equal(serial(PORT_2, 3), 0x04); /* 2, 1, 5, ... */
    assert_int_equal(serial(PORT_2, 4), 0xF4); /* 4, 3, 12, 8, then ones */
}

TEST(l3_is_the_microphone)
{
    load_echo();
    assert_false(host_ram()[PORT_1] & 0x04);
    int heard = 0;
    for (int i = 0; i < 4; i++) {
        pad_1_after(PAD(L3));
        heard |= (int)serial(PORT_1, 2);
    }
    assert_true(heard);
}

static bool has_control(const char *name)
{
    for (const struct retro_input_descriptor *c = host.controls; c->description; c++)
        if (strcmp(c->description, name) == 0)
            return true;
    return false;
}

TEST(a_cabinet_has_coins_and_switches)
{
    load_echo();
    assert_false(has_control("Coin 1"));
    host_set_option("dotclock_vs_type", "normal");
    load_echo();
    assert_true(has_control("Coin 1"));

    host_set_option("dotclock_dip_2", "enabled");
    host_set_option("dotclock_dip_8", "enabled");
    pad_1_after(PAD(L2) | PAD(R3));
    assert_int_equal(host_ram()[PORT_1] & 0x7C, 0x20 | 0x10 | 0x04);
    assert_int_equal(host_ram()[PORT_2] & 0xFC, 0x80);
}

static void assert_reads(int at_8000, int at_a000)
{
    host_run(SETTLE);
    assert_int_equal(host_ram()[AT_8000], at_8000);
    assert_int_equal(host_ram()[AT_A000], at_a000);
}

TEST(cheats_turn_on_and_off_by_number)
{
    load_echo();
    retro_cheat_set(0, true, "8000:11+A000?01:22");
    assert_reads(0x11, 0x22);
    retro_cheat_set(0, true, "8000:33");
    retro_cheat_set(900, true, "A000:44");
    assert_reads(0x33, 0x44);
    retro_cheat_set(0, false, "8000:33");
    assert_reads(0, 0x44);
    retro_cheat_reset();
    assert_reads(0, 1);
    assert_string_equal(host.message, "");
    retro_cheat_set(1, true, "QQ");
    assert_non_null(strstr(host.message, "QQ"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        HOST_TEST(each_button_reaches_its_bit),
        cmocka_unit_test_setup_teardown(each_button_reaches_its_bit, host_start_old, host_stop),
        HOST_TEST(an_empty_port_presses_nothing),
        HOST_TEST(opposite_directions_can_be_blocked),
        HOST_TEST(turbo_presses_15_times_a_second),
        HOST_TEST(a_four_score_takes_players_3_and_4),
        HOST_TEST(a_light_gun_is_a_zapper),
        HOST_TEST(a_touch_is_a_shot),
        HOST_TEST(a_mouse_turns_the_paddle),
        HOST_TEST(keys_step_on_the_power_pad),
        HOST_TEST(l3_is_the_microphone),
        HOST_TEST(a_cabinet_has_coins_and_switches),
        HOST_TEST(cheats_turn_on_and_off_by_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
