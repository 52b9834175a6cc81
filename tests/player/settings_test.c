/* The settings files, and the bindings in them. */
#include <stdlib.h>
#include <string.h>

#include "player/game_settings.h"
#include "player/recent.h"
#include "player/settings.h"
#include "player/support/home.h"
#include "support/roms.h"

#define FIXTURE(name) TEST_SOURCES "/player/fixtures/" name

static settings s;
static app_error error;

static int set_up(void **state)
{
    settings_init(&s);
    return home_create(state);
}

static int tear_down(void **state)
{
    settings_free(&s);
    return home_remove(state);
}

static bool load(const char *text)
{
    return settings_load(&s, home_write_text("settings.ini", text), &error);
}

static void copy_fixture(const char *fixture, const char *name)
{
    size_t size;
    uint8_t *data = read_test_file(fixture, &size);

    home_write(name, data, size);
    free(data);
}

static void assert_same_file(const char *expected_path, const char *path)
{
    size_t expected_size, size;
    uint8_t *expected = read_test_file(expected_path, &expected_size);
    uint8_t *actual = read_test_file(path, &size);

    assert_int_equal(size, expected_size);
    assert_memory_equal(actual, expected, size);
    free(actual);
    free(expected);
}

TEST(the_first_releases_settings_are_read_and_written_alike)
{
    assert_true(settings_load(&s, FIXTURE("settings-1.0.ini"), &error));
    for (int i = 0; i <= SETTING_FAST_DISK; i++)
        assert_int_not_equal(s.value[i], SETTINGS[i].initial);
    assert_int_equal(s.value[SETTING_FILTER], FILTER_NTSC);
    assert_int_equal(s.value[SETTING_TONE], DC_FILTER_FAMICOM);
    assert_string_equal(s.palette, "/palettes/Caf\u00E9 ; #1.pal");
    assert_int_equal(bindings_find(&s.keyboard, SDL_SCANCODE_SEMICOLON, false), ACTION_A);
    assert_int_equal(bindings_find(&s.keyboard, SDL_SCANCODE_X, false), ACTION_NONE);
    assert_int_equal(bindings_find(&s.keyboard, SDL_SCANCODE_LCTRL, false),
                     2 * PAD_ACTIONS + ACTION_START);
    assert_int_equal(s.keyboard.of[ACTION_SAVE_STATE][0],
                     BINDING_CTRL | BINDING_SHIFT | SDL_SCANCODE_S);
    assert_int_equal(s.gamepads->bindings.of[ACTION_B][1],
                     BINDING_AXIS + 2 * SDL_CONTROLLER_AXIS_RIGHTX);

    assert_true(settings_save(&s, home_path("new/settings.ini"), &error));
    assert_same_file(FIXTURE("settings-1.0.ini"), home_path("new/settings.ini"));
}

TEST(the_first_releases_game_settings_are_read_and_written_alike)
{
    game_settings own;

    copy_fixture(FIXTURE("game-1.0.ini"), "config/dotclock/games/old.ini");
    assert_true(game_settings_load(&own, "old", &error));
    assert_int_equal(own.region, DC_REGION_PAL);
    assert_int_equal(own.device, DC_DEVICE_POWER_PAD);
    assert_int_equal(own.dip_switches, 0x81);
    assert_int_equal(own.slot, 9);
    assert_int_equal(own.cheat_count, 2);
    assert_string_equal(own.cheats[1].code, "0300?01:FF");
    assert_true(own.cheats[0].enabled && !own.cheats[1].enabled);

    assert_true(game_settings_save(&own, "new", &error));
    assert_same_file(FIXTURE("game-1.0.ini"), home_path("config/dotclock/games/new.ini"));
}

TEST(the_first_releases_recent_games_are_read_and_written_alike)
{
    recent_list list = {0};

    copy_fixture(FIXTURE("recent-1.0.ini"), "data/dotclock/recent.ini");
    recent_load(&list);
    assert_int_equal(list.count, 2);
    assert_string_equal(list.games[0].entry, "roms/Second.nes");
    assert_string_equal(list.games[1].patch, "/games/English.bps");
    recent_save(&list);
    assert_same_file(FIXTURE("recent-1.0.ini"), home_path("data/dotclock/recent.ini"));
    recent_free(&list);
}

TEST(a_recent_game_moves_up_and_the_oldest_drops_out)
{
    recent_list list = {0};

    for (int i = 0; i <= RECENT_LIMIT + 1; i++) {
        char name[] = {(char)('a' + (i > RECENT_LIMIT ? 5 : i)), '\0'};
        recent_add(&list, &(game){.path = (char *)home_write_text(name, ""), .name = name});
    }
    assert_int_equal(list.count, RECENT_LIMIT);
    assert_string_equal(list.games[0].name, "f");
    assert_string_equal(list.games[RECENT_LIMIT - 1].name, "b");
    recent_free(&list);
}

TEST(a_file_is_read_as_people_type_it)
{
    assert_true(load("\xEF\xBB\xBF [ VIDEO ] \r\n"
                     "Filter=NTSC\r\n"
                     "\t Integer Scale :  Yes  ; why not\r\n"
                     "   crop-rows = 4 px # enough\r\n"
                     "volume = 50%\r"
                     "\r\n[Keyboard]\r\n"
                     "RESET = shift + ctrl + ENTER ,f3"));
    assert_int_equal(s.value[SETTING_FILTER], FILTER_NTSC);
    assert_int_equal(s.value[SETTING_INTEGER_SCALE], 1);
    assert_int_equal(s.value[SETTING_CROP_ROWS], 4);
    assert_int_equal(s.value[SETTING_VOLUME], 50);
    assert_string_equal(bindings_format(&s.keyboard, ACTION_RESET).text, "Ctrl+Shift+Return, F3");

    static const char utf16[] = "\xFF\xFEt\0u\0r\0b\0o\0=\0\x35\0\r\0\n\0";
    assert_true(settings_load(&s, home_write("wide.ini", utf16, sizeof utf16 - 1), &error));
    assert_int_equal(s.value[SETTING_TURBO], 5);
}

TEST(a_long_path_is_kept_whole)
{
    char *text = string_format("palette = /%0600d.pal\nvolume = 5\n", 0);

    assert_true(load(text));
    assert_int_equal(strlen(s.palette), 605);
    assert_int_equal(s.value[SETTING_VOLUME], 5);
    free(text);
}

TEST(an_error_names_its_line_and_spoils_no_other)
{
    static const char *const cases[][2] = {
        {"volume = 101", "volume is \"101\", but must be a whole number from 0 to 100"},
        {"volume = 7.5", "volume is \"7.5\""},
        {"latency = 1 s", "latency is \"1 s\""},
        {"filter = crt", "filter is \"crt\", but must be sharp, smooth or ntsc"},
        {"vsync = maybe", "vsync is \"maybe\", but must be on or off"},
        {"volum = 5", "there is no setting \"volum\""},
        {"just words", "expected \"name = value\""},
        {"[video", "expected \"name = value\""},
    };

    for (size_t i = 0; i < SDL_arraysize(cases); i++) {
        char *text = string_format("[sound]\r\n\r\n%s\r\nturbo = %zu\r\n", cases[i][0], 5 + i);
        char *expected = string_format("settings.ini: line 3: %s", cases[i][1]);

        assert_false(load(text));
        if (!strstr(error.text, expected))
            fail_msg("%s", error.text);
        assert_int_equal(s.value[SETTING_TURBO], 5 + i);
        assert_int_equal(s.value[SETTING_VOLUME], 100);
        free(expected);
        free(text);
    }
    assert_false(load("[keyboard]\na = Z, Hyper"));
    assert_non_null(strstr(error.text, "line 2: a is \"Z, Hyper\""));
    assert_int_equal(s.keyboard.of[ACTION_A][0], SDL_SCANCODE_X);
    assert_false(load("turbo = 5\nlast"));
    assert_non_null(strstr(error.text, "line 2"));
}

TEST(a_missing_file_is_no_error_but_a_binary_one_is)
{
    assert_true(settings_load(&s, home_path("none.ini"), &error));
    copy_fixture(ECHO_ROM, "game.nes");
    assert_false(settings_load(&s, home_path("game.nes"), &error));
    assert_non_null(strstr(error.text, "not a text file"));
    assert_false(settings_save(&s, home_path("game.nes"), &error));
    assert_same_file(ECHO_ROM, home_path("game.nes"));
}

TEST(every_key_survives_the_file)
{
    for (int key = 1; key < SDL_NUM_SCANCODES; key++) {
        binding_set written = {.source = SOURCE_KEYBOARD}, read = written;
        binding chord = (binding)(key | key % 8 * BINDING_CTRL);

        bindings_assign(&written, ACTION_QUIT, chord);
        label name = bindings_format(&written, ACTION_QUIT);
        assert_null(strpbrk(name.text, ";#"));
        assert_true(bindings_parse(&read, ACTION_QUIT, name.text));
        assert_int_equal(read.of[ACTION_QUIT][0], chord);
    }
}

TEST(a_key_has_one_use_but_for_the_power_pad)
{
    for (int a = 0; a < ACTION_COUNT; a++)
        for (int i = 0; i < BINDINGS_PER_ACTION && s.keyboard.of[a][i]; i++)
            assert_int_equal(bindings_find(&s.keyboard, s.keyboard.of[a][i], a >= ACTION_MAT_1), a);

    bindings_assign(&s.keyboard, ACTION_A, SDL_SCANCODE_RSHIFT);
    assert_string_equal(bindings_format(&s.keyboard, ACTION_A).text, "Right Shift, X");
    assert_string_equal(bindings_format(&s.keyboard, ACTION_SELECT).text, "Space");
    assert_int_equal(bindings_find(&s.keyboard, SDL_SCANCODE_M, false), ACTION_MICROPHONE);
    assert_int_equal(bindings_find(&s.keyboard, SDL_SCANCODE_M, true), ACTION_MAT_1 + 11);
}

#define CASE(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_first_releases_settings_are_read_and_written_alike),
        CASE(the_first_releases_game_settings_are_read_and_written_alike),
        CASE(the_first_releases_recent_games_are_read_and_written_alike),
        CASE(a_recent_game_moves_up_and_the_oldest_drops_out),
        CASE(a_file_is_read_as_people_type_it),
        CASE(a_long_path_is_kept_whole),
        CASE(an_error_names_its_line_and_spoils_no_other),
        CASE(a_missing_file_is_no_error_but_a_binary_one_is),
        CASE(every_key_survives_the_file),
        CASE(a_key_has_one_use_but_for_the_power_pad),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
