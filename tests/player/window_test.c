/* The player as a user meets it: by keyboard, mouse and gamepad, in a real window. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/files.h"
#include "player/support/driver.h"
#include "player/support/home.h"
#include "support/roms.h"

#define KEY(name) SDL_SCANCODE_##name
#define PAD(name) SDL_CONTROLLER_BUTTON_##name

/* The window is 585 by 448, and its messages are at the bottom. */
static const SDL_Point MIDDLE = {292, 200};

static bool has_display;

static int set_up(void **state)
{
    int status = home_create(state);

    home_write_text("config/dotclock/settings.ini", "window_scale = 2\n");
    return status;
}

static int tear_down(void **state)
{
    if (player)
        app_close(player);
    player = NULL;
    return home_remove(state);
}

static void start(player_options options)
{
    if (!has_display)
        skip();
    player_start(&options);
}

static void start_echo_with(player_options options)
{
    options.path = ECHO_ROM;
    start(options);
    UNTIL(peek(ECHO_FRAMES) > 0);
}

static void start_echo(void)
{
    start_echo_with((player_options){0});
}

static void press_a(void)
{
    int before = peek(ECHO_PRESSES);

    tap(KEY(X));
    UNTIL(peek(ECHO_PRESSES) == before + 1 && peek(ECHO_PADS) == 0);
}

static bool shows_colour(int index)
{
    return window_pixel(MIDDLE) == (player->session->palette[index] & 0xFFFFFF);
}

static bool shows_warning(void)
{
    for (int y = 0; y < MIDDLE.y; y++)
        if (window_pixel((SDL_Point){MIDDLE.x, y}) == (COLOUR_WARNING & 0xFFFFFF))
            return true;
    return false;
}

/* ---- The keyboard -------------------------------------------------------------------------- */

TEST(keys_reach_the_game_and_its_picture_reaches_the_window)
{
    start_echo();
    press_a();
    UNTIL(shows_colour(0x21));

    key_down(KEY(LEFT));
    key_down(KEY(RETURN));
    key_down(KEY(I));
    UNTIL(peek(ECHO_PADS) == (DC_BUTTON_LEFT | DC_BUTTON_START) &&
          peek(ECHO_PADS + 1) == DC_BUTTON_UP);
    key_down(KEY(RIGHT));
    UNTIL(peek(ECHO_PADS) == DC_BUTTON_START);

    key_down(KEY(S));
    UNTIL(peek(ECHO_PRESSES) > 3);
    key_down(KEY(M));
    UNTIL(peek(ECHO_SEEN) & 0x04);
}

TEST(time_pauses_steps_and_runs_back)
{
    start_echo();
    press_a();
    tap(KEY(P));
    uint32_t frame = player->session->frame;
    tap(KEY(PERIOD));
    tap(KEY(PERIOD));
    assert_int_equal(player->session->frame, frame + 2);

    key_down(KEY(BACKSPACE));
    UNTIL(player->session->frame == 0);
    key_up(KEY(BACKSPACE));
    assert_int_equal(peek(ECHO_PRESSES), 0);
    player_stop();
    assert_int_equal(echo_saved_presses(), 1);
}

TEST(states_are_saved_shown_loaded_and_undone)
{
    start_echo();
    press_a();
    tap(KEY(3));
    tap(KEY(F5));
    press_a();
    tap(KEY(F7));
    assert_int_equal(peek(ECHO_PRESSES), 1);
    tap(BINDING_SHIFT | KEY(F7));
    assert_int_equal(peek(ECHO_PRESSES), 2);

    open_page("States");
    assert_int_equal(window_pixel(item_point("Slot 3", 0.5F)),
                     player->session->palette[0x21] & 0xFCFCFC);
    assert_non_null(strchr(find_item("Slot 3")->detail, ':'));
    choose("Slot 10");
    choose("Save here");
    assert_non_null(find_item("Slot 10")->picture);
    choose("Undo save");
    assert_string_equal(find_item("Slot 10")->detail, "Empty");
    choose("Slot 3");
    choose("Load");
    assert_false(player->menu.open);
    assert_int_equal(peek(ECHO_PRESSES), 1);

    uint64_t frame = dc_frame_count(player->session->console);
    player_stop();
    start((player_options){.path = ECHO_ROM});
    assert_true(says("Resumed") && dc_frame_count(player->session->console) >= frame);
    assert_int_equal(player->session->settings.slot, 2);
}

TEST(a_key_is_rebound_and_stays_so)
{
    start_echo();
    open_page("Controls");
    choose("Player 1");
    choose("A");
    tap(KEY(ESCAPE));
    assert_int_equal(player->settings.keyboard.of[ACTION_A][0], KEY(X));
    choose("A");
    tap(KEY(P));
    player_stop();

    start_echo();
    tap(KEY(P));
    UNTIL(peek(ECHO_PRESSES) == 1);
    assert_false(player->playback.paused);
}

TEST(a_cheat_is_typed_kept_and_removed)
{
    start_echo();
    open_page("Cheats");
    choose("Add a cheat");
    type_text("QQ");
    tap(KEY(RETURN));
    assert_int_equal(player->session->settings.cheat_count, 0);
    tap(KEY(BACKSPACE));
    choose("Erase");
    choose("6");
    type_text("100:04 Always five");
    tap(KEY(RETURN));
    assert_string_equal(find_item("Always five")->detail, "6100:04");
    player_stop();

    start_echo();
    UNTIL(shows_colour(0x24));
    open_page("Cheats");
    go_to_item("Always five");
    tap(KEY(DELETE));
    command_run(player, ACTION_MENU);
    UNTIL(shows_colour(0x20));
}

TEST(input_is_recorded_and_replayed_apart_from_the_users_game)
{
    start_echo();
    press_a();
    tap(KEY(F10));
    UNTIL(peek(ECHO_FRAMES) > 0);
    assert_int_equal(peek(ECHO_PRESSES), 0);
    for (int i = 0; i < 3; i++)
        press_a();
    tap(KEY(F7));
    assert_true(says("Not while"));
    tap(KEY(F10));
    assert_int_equal(peek(ECHO_PRESSES), 1);

    open_page("Game");
    choose("Replay input");
    choose(path_name(home_find("data/dotclock/movies/*.input")));
    UNTIL(!session_replaying(player->session));
    assert_int_equal(peek(ECHO_PRESSES), 3);
    player_stop();
    assert_int_equal(echo_saved_presses(), 1);
}

/* ---- Gamepads ------------------------------------------------------------------------------ */

TEST(gamepads_come_and_go_as_four_players)
{
    SDL_Joystick *pads[DC_PLAYERS];

    start_echo();
    for (int i = 0; i < DC_PLAYERS; i++) {
        pads[i] = plug_gamepad(true);
        set_button(pads[i], PAD(DPAD_UP) + i, true);
    }
    assert_true(says("is player 4"));
    for (int i = 0; i < DC_PLAYERS; i++)
        UNTIL(peek(ECHO_PADS + i) == DC_BUTTON_UP << i);

    unplug_gamepad(pads[1]);
    UNTIL(peek(ECHO_PADS + 1) == 0);
    pads[1] = plug_gamepad(true);
    SDL_JoystickSetVirtualAxis(pads[1], SDL_CONTROLLER_AXIS_LEFTX, 30000);
    UNTIL(peek(ECHO_PADS + 1) == DC_BUTTON_RIGHT);
    SDL_JoystickSetVirtualAxis(pads[1], SDL_CONTROLLER_AXIS_LEFTX, -30000);
    UNTIL(peek(ECHO_PADS + 1) == DC_BUTTON_LEFT);

    SDL_JoystickSetVirtualAxis(pads[0], SDL_CONTROLLER_AXIS_TRIGGERLEFT, SDL_JOYSTICK_AXIS_MAX);
    UNTIL(player->session->in_the_past);
}

TEST(a_gamepad_works_the_menu_and_keeps_its_bindings)
{
    start_echo();
    SDL_Joystick *pad = plug_gamepad(true);
    tap_button(pad, PAD(GUIDE));
    tap_button(pad, PAD(DPAD_UP));
    tap_button(pad, PAD(DPAD_UP));
    assert_string_equal(player->menu.title, "Controls");
    tap_button(pad, PAD(A));
    tap_button(pad, PAD(A));
    tap_button(pad, PAD(DPAD_DOWN));
    tap_button(pad, PAD(A));
    tap_button(pad, PAD(Y));
    assert_string_equal(find_item("A")->keys[0].text, "Y");
    tap_button(pad, PAD(B));
    tap_button(pad, PAD(B));
    set_button(pad, PAD(B), true);
    assert_false(player->menu.open);
    run_frames(3);
    assert_int_equal(peek(ECHO_PADS), 0);
    player_stop();

    start_echo();
    tap_button(plug_gamepad(true), PAD(Y));
    UNTIL(peek(ECHO_PRESSES) == 1);
}

TEST(an_unknown_gamepad_plays_and_reaches_the_menu)
{
    start_echo();
    SDL_Joystick *pad = plug_gamepad(false);
    set_button(pad, 1, true);
    SDL_JoystickSetVirtualAxis(pad, 1, SDL_JOYSTICK_AXIS_MAX);
    UNTIL(peek(ECHO_PADS) == (DC_BUTTON_A | DC_BUTTON_DOWN));
    set_button(pad, 8, true);
    set_button(pad, 9, true);
    UNTIL(player->menu.open);
}

/* ---- The mouse, and other devices ---------------------------------------------------------- */

TEST(the_mouse_works_the_menu)
{
    start_echo();
    click(MIDDLE, SDL_BUTTON_RIGHT);
    click(page_point("Sound"), SDL_BUTTON_LEFT);
    click(item_point("Volume", 0.812F), SDL_BUTTON_LEFT);
    assert_int_equal(player->settings.value[SETTING_VOLUME], 50);
    click(page_point("Video"), SDL_BUTTON_LEFT);
    click(item_point("Filter", 0.68F), SDL_BUTTON_LEFT);
    assert_int_equal(player->settings.value[SETTING_FILTER], FILTER_NTSC);
    click(item_point("Sprite limit", 0.1F), SDL_BUTTON_LEFT);
    assert_false(player->settings.value[SETTING_SPRITE_LIMIT]);
    click((SDL_Point){2, 2}, SDL_BUTTON_LEFT);
    press_a();
    UNTIL(shows_colour(0x21));
}

TEST(the_mouse_is_the_zapper_or_the_paddle)
{
    start_echo_with((player_options){.device = DC_DEVICE_ZAPPER, .record_path = home_path("gun")});
    const session *s = player->session;
    mouse_button((SDL_Point){584, 0}, SDL_BUTTON_LEFT, true);
    UNTIL(peek(ECHO_PORTS + 1) & 0x10);
    assert_int_equal(movie_input(&s->movie, s->frame - 1).x, 255);
    assert_int_equal(movie_input(&s->movie, s->frame - 1).y, 8);
    mouse_button(MIDDLE, SDL_BUTTON_RIGHT, true);
    run_frames(1);
    assert_int_equal(movie_input(&s->movie, s->frame - 1).x, -1);
    player_stop();

    start_echo_with((player_options){.device = DC_DEVICE_PADDLE, .record_path = home_path("knob")});
    s = player->session;
    mouse_move(MIDDLE);
    click(MIDDLE, SDL_BUTTON_LEFT);
    UNTIL(peek(ECHO_SEEN + 1) & 0x08);
    assert_int_equal(movie_input(&s->movie, s->frame - 1).x, 128);
}

TEST(the_power_pad_is_chosen_in_the_menu)
{
    start_echo();
    open_page("Console");
    tap(KEY(LEFT));
    assert_string_equal(find_item("Plugged in")->detail, "Power Pad");
    player_stop();

    start_echo();
    key_down(KEY(T)); /* button 2 is the first on D3; the key is otherwise player 2's Select */
    UNTIL(peek(ECHO_PORTS + 1) & 0x08);
    assert_int_equal(peek(ECHO_PADS + 1) & DC_BUTTON_SELECT, 0);
}

TEST(an_arcade_game_takes_coins_and_switches)
{
    static const game_options arcade = {.config.vs_type = 1};

    start_echo_with((player_options){.game = &arcade});
    assert_int_equal(peek(ECHO_SEEN) & 0x7C, 0);
    tap(KEY(C));
    UNTIL(peek(ECHO_SEEN) & 0x20);
    open_page("Console");
    choose("1");
    choose("8");
    choose("Coin in slot 2");
    UNTIL((peek(ECHO_SEEN) & 0x7C) == 0x68 && (peek(ECHO_PORTS + 1) & 0xFC) == 0x80);
}

/* ---- Files --------------------------------------------------------------------------------- */

TEST(games_open_from_a_folder_a_drop_and_the_recent_list)
{
    dc_bytes echo = rom_image("player/echo.nes");

    home_write("roms/\u30B2\u30FC\u30E0/Second.NES", echo.data, echo.size);
    start((player_options){.path = home_write("roms/First.nes", echo.data, echo.size)});
    tap(BINDING_CTRL | KEY(O));
    choose("\u30B2\u30FC\u30E0");
    type_text("cond");
    tap(KEY(RETURN));
    assert_string_equal(SDL_GetWindowTitle(player->screen.window), "Second - Dotclock");

    drop_file(home_write_text("roms/broken.nes", "NES"));
    assert_true(says("broken.nes"));
    assert_string_equal(player->session->game.name, "Second");
    drop_file(home_write("roms/Third.pal", echo.data, echo.size));
    assert_string_equal(player->session->game.name, "Third");
    open_page("Recent");
    choose("First");
    assert_string_equal(player->session->game.name, "First");

    uint8_t colours[64][3] = {[0x20] = {0x12, 0x34, 0x56}};
    drop_file(home_write("mine.pal", colours, sizeof colours));
    UNTIL(window_pixel(MIDDLE) == 0x123456);
}

TEST(a_disk_changes_sides_by_itself_or_with_one_key)
{
    enum { STAGE = 0x10, ASKING = 1, DONE = 2 };

    start((player_options){.path = TEST_ROMS "/disk/two_sides.fds"});
    UNTIL(playback_loading_disk(player));
    UNTIL(peek(STAGE) == DONE);
    open_page("Disk");
    assert_string_equal(find_item("Disk 1, side B")->detail, "In the drive");
    choose("Change sides automatically");
    open_page("Console");
    choose("Open the game again");
    UNTIL(peek(STAGE) == ASKING);
    assert_int_equal(dc_disk_side(player->session->console), 0);
    tap(KEY(F8));
    key_down(KEY(TAB));
    UNTIL(peek(STAGE) == DONE);
}

TEST(music_changes_tracks_mutes_and_plays_on)
{
    const jukebox *j;

    start((player_options){.path = TEST_ROMS "/sound/counting.nsf", .track = 4});
    j = &player->jukebox;
    assert_int_equal(dc_playing_track(j->console), 3);
    tap(KEY(LEFT));
    assert_int_equal(dc_playing_track(j->console), 2);
    tap(KEY(RIGHT));
    key_down(KEY(TAB));
    UNTIL(dc_playing_track(j->console) == 0); /* the last track is silent */
    key_up(KEY(TAB));

    tap(KEY(DOWN));
    tap(KEY(Z));
    assert_int_equal(j->muted, 0x1F & ~(1 << DC_VOICE_PULSE_2));
    tap(KEY(Z));
    click((SDL_Point){400, 140}, SDL_BUTTON_LEFT);
    assert_int_equal(j->muted, 1 << DC_VOICE_PULSE_1);
    UNTIL(abs(player->session->samples[0]) + abs(player->session->samples[20]) < 8);
}

/* ---- Trouble ------------------------------------------------------------------------------- */

TEST(a_save_that_fails_is_shown_retried_and_holds_up_quitting)
{
    start_echo();
    UNTIL(echo_saved_presses() == 0);
    assert_int_equal(rename(home_path("data/dotclock/saves"), home_path("away")), 0);
    home_write_text("data/dotclock/saves", "a file in the folder's place");
    press_a();
    UNTIL(*player->overlay.alerts[ALERT_SAVE]);
    assert_true(shows_warning());
    tap(BINDING_CTRL | KEY(Q));
    assert_false(player->quit);

    assert_int_equal(remove(home_path("data/dotclock/saves")), 0);
    UNTIL(!*player->overlay.alerts[ALERT_SAVE]);
    assert_int_equal(echo_saved_presses(), 1);
    tap(BINDING_CTRL | KEY(Q));
    assert_true(player->quit);
}

TEST(a_jam_is_shown_until_a_reset)
{
    start_echo();
    key_down(KEY(Z));
    key_down(KEY(SPACE));
    UNTIL(strstr(player->overlay.alerts[ALERT_JAM], "jammed"));
    assert_true(shows_warning());
    key_up(KEY(Z));
    tap(BINDING_CTRL | KEY(R));
    UNTIL(!*player->overlay.alerts[ALERT_JAM]);
    assert_false(shows_warning());
}

TEST(missing_speech_and_a_bad_setting_are_shown)
{
    static const game_options speaking = {.config = {.override_mapper = true, .mapper = 86}};

    home_write_text("config/dotclock/settings.ini", "window_scale = 2\nfilter = 3D\n");
    start((player_options){.path = ECHO_ROM, .game = &speaking});
    tap(KEY(F6));
    tap(KEY(F12));
    plug_gamepad(true); /* more messages than fit */
    assert_true(says("moepro.zip"));
    assert_true(says("settings.ini: line 2"));
}

TEST(play_goes_on_when_the_sound_device_leaves_and_returns)
{
    start_echo();
    SDL_AudioQuit();
    setenv("SDL_AUDIODRIVER", "absent", true);
    SDL_PushEvent(
        &(SDL_Event){.adevice = {SDL_AUDIODEVICEREMOVED, .which = player->speaker.device}});
    UNTIL(says("unplugged"));
    press_a();

    setenv("SDL_AUDIODRIVER", "dummy", true);
    SDL_AudioInit(NULL);
    UNTIL(says("Sound is back"));
    UNTIL(player->speaker.queue.written > 0);
}

TEST(a_sound_server_that_starts_late_is_found_from_the_menu)
{
    setenv("SDL_AUDIODRIVER", "absent", true);
    start_echo();
    setenv("SDL_AUDIODRIVER", "dummy", true);
    open_page("Sound");
    choose("Look for one again");
    UNTIL(player->speaker.sleeping);
    command_run(player, ACTION_MENU);
    UNTIL(player->speaker.queue.read > 0);
}

#define CASE(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        CASE(keys_reach_the_game_and_its_picture_reaches_the_window),
        CASE(time_pauses_steps_and_runs_back),
        CASE(states_are_saved_shown_loaded_and_undone),
        CASE(a_key_is_rebound_and_stays_so),
        CASE(a_cheat_is_typed_kept_and_removed),
        CASE(input_is_recorded_and_replayed_apart_from_the_users_game),
        CASE(gamepads_come_and_go_as_four_players),
        CASE(a_gamepad_works_the_menu_and_keeps_its_bindings),
        CASE(an_unknown_gamepad_plays_and_reaches_the_menu),
        CASE(the_mouse_works_the_menu),
        CASE(the_mouse_is_the_zapper_or_the_paddle),
        CASE(the_power_pad_is_chosen_in_the_menu),
        CASE(an_arcade_game_takes_coins_and_switches),
        CASE(games_open_from_a_folder_a_drop_and_the_recent_list),
        CASE(a_disk_changes_sides_by_itself_or_with_one_key),
        CASE(music_changes_tracks_mutes_and_plays_on),
        CASE(a_save_that_fails_is_shown_retried_and_holds_up_quitting),
        CASE(a_jam_is_shown_until_a_reset),
        CASE(missing_speech_and_a_bad_setting_are_shown),
        CASE(play_goes_on_when_the_sound_device_leaves_and_returns),
        CASE(a_sound_server_that_starts_late_is_found_from_the_menu),
    };

    if (argc > 1)
        cmocka_set_test_filter(argv[1]);
    has_display = display_start();
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    display_stop();
    return failures;
}
