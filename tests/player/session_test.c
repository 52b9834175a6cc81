/* Rewind, run-ahead, movies and state slots on a real console, and what they do to saves. */
#include <stdlib.h>
#include <string.h>

#include "player/slots.h"
#include "player/support/home.h"
#include "support/unit.h"

enum { BOOT_FRAMES = 8 };

static session *s;
static slots shelf;
static app_error error;
static uint64_t clock_ms;

static session *open_game(const char *path)
{
    game g = {0};

    assert_true(game_read(&g, path, NULL, &error));
    session *opened = session_open(&g, NULL, &error);
    assert_non_null(opened);
    assert_true(session_allow_rewind(opened, true));
    return opened;
}

static void play(int frames, uint8_t buttons)
{
    while (frames-- > 0)
        session_play(s, &(frame_input){.buttons = {buttons}}, true, 0);
}

static void press_a(void)
{
    play(2, DC_BUTTON_A);
    play(2, 0);
}

static int presses(void)
{
    return dc_peek(s->console, ECHO_PRESSES);
}

static void close_echo(void)
{
    slots_close(&shelf);
    session_close(s);
}

static void open_echo(void)
{
    s = open_game(ECHO_ROM);
    assert_true(session_keep_saves(s, NULL, &error));
    slots_open(&shelf, s);
}

static int set_up(void **state)
{
    int status = home_create(state);

    open_echo();
    play(BOOT_FRAMES, 0);
    return status;
}

static int tear_down(void **state)
{
    close_echo();
    return home_remove(state);
}

/* Gives the keeper every chance to write, and waits for what it has begun. */
static void let_time_pass(void)
{
    for (int i = 0; i < 40; i++)
        assert_null(session_poll_saves(s, clock_ms += 250));
    assert_true(session_flush_saves(s, &error));
}

static buffer state_of(const session *of)
{
    buffer state = {allocate(dc_state_size(of->console)), dc_state_size(of->console)};

    assert_true(dc_save_state(of->console, state.data, state.size));
    return state;
}

static void assert_state(const session *of, buffer expected)
{
    buffer actual = state_of(of);

    assert_memory_equal(actual.data, expected.data, expected.size);
    free(actual.data);
    free(expected.data);
}

static frame_input scripted(int frame)
{
    uint8_t start = frame == 20 ? DC_BUTTON_START : 0;

    return (frame_input){.buttons = {start | DC_BUTTON_RIGHT | (frame % 32 < 9 ? DC_BUTTON_A : 0)}};
}

TEST(rewind_returns_to_the_same_state_and_picture)
{
    session *demo = open_game(NULL);
    static picture shown;
    buffer before = {0};

    for (int frame = 0; frame < 120; frame++) {
        frame_input in = scripted(frame);
        before = frame == 80 ? state_of(demo) : before;
        session_play(demo, &in, true, 0);
        if (frame == 80)
            shown = demo->picture;
    }
    for (int i = 0; i < 40; i++)
        assert_true(session_rewind(demo));
    assert_int_equal(demo->frame, 80);
    assert_memory_equal(&demo->picture, &shown, sizeof shown);
    assert_state(demo, before);
    for (int i = 0; i < 80; i++)
        assert_true(session_rewind(demo));
    assert_false(session_rewind(demo));
    session_close(demo);
}

TEST(run_ahead_changes_the_picture_and_nothing_else)
{
    session *plain = open_game(NULL), *ahead = open_game(NULL);
    frame_input in = {0};

    for (int frame = 0; frame < 100; frame++) {
        in = scripted(frame);
        session_play(plain, &in, true, 0);
        session_play(ahead, &in, true, 2);
        assert_int_equal(ahead->sample_count, plain->sample_count);
        assert_memory_equal(ahead->samples, plain->samples, 2 * plain->sample_count);
    }
    assert_state(ahead, state_of(plain));
    session_play(plain, &in, true, 0);
    session_play(plain, &in, true, 0);
    assert_memory_equal(&ahead->picture, &plain->picture, sizeof(picture));
    session_close(ahead);
    session_close(plain);
}

TEST(run_ahead_writes_no_save_that_has_not_happened)
{
    close_echo();
    open_echo();
    /* A is held during the frames before the game reads it, which only the look ahead passes. */
    session_play(s, &(frame_input){.buttons = {DC_BUTTON_A}}, true, BOOT_FRAMES);
    assert_int_equal(s->picture.indices[PICTURE_PIXELS / 2], 0x21);
    let_time_pass();
    assert_int_equal(presses(), 0);
    assert_int_equal(echo_saved_presses(), 0);
}

TEST(rewind_writes_no_save_until_play_goes_on)
{
    press_a();
    press_a();
    while (presses() > 0)
        assert_true(session_rewind(s));
    assert_int_equal(echo_saved_presses(), 2);
    let_time_pass();
    assert_int_equal(echo_saved_presses(), 2);

    press_a();
    let_time_pass();
    assert_int_equal(echo_saved_presses(), 1);
}

TEST(a_recording_follows_a_rewind_and_replays_alike)
{
    session *recorder = open_game(NULL), *replayer = open_game(NULL);

    recorder->movie_mode = MOVIE_RECORDING;
    for (int frame = 0; frame < 100; frame++) {
        frame_input in = scripted(frame);
        session_play(recorder, &in, false, 0);
        for (int i = 0; i < 30 && frame == 80; i++)
            session_rewind(recorder);
    }
    assert_int_equal(recorder->movie.length, 70);
    assert_true(movie_save(&recorder->movie, home_path("demo.input"), &error));
    assert_true(movie_load(&replayer->movie, home_path("demo.input"), &error));
    replayer->movie_mode = MOVIE_REPLAYING;
    while (session_replaying(replayer))
        session_play(replayer, &(frame_input){.buttons = {DC_BUTTON_LEFT}}, true, 0);
    assert_state(replayer, state_of(recorder));
    session_close(replayer);
    session_close(recorder);
}

TEST(a_save_and_a_load_can_be_undone)
{
    assert_false(slots_undo_save(&shelf, &error));
    assert_false(slots_undo_load(&shelf, &error));
    assert_true(slots_save(&shelf, 9, &error));
    assert_true(slots_undo_save(&shelf, &error));
    assert_int_equal(slots_time(&shelf, 9), 0);
    assert_false(slots_load(&shelf, 9, &error));
    assert_string_equal(error.text, "Slot 10 is empty");

    for (int i = 0; i < 2; i++) {
        press_a();
        assert_true(slots_save(&shelf, 9, &error));
    }
    assert_non_null(home_find("data/dotclock/states/echo-*/slot-10.state"));
    press_a();
    assert_true(slots_undo_save(&shelf, &error));
    assert_true(slots_load(&shelf, 9, &error));
    assert_int_equal(presses(), 1);
    assert_true(slots_undo_load(&shelf, &error));
    assert_int_equal(presses(), 3);
    assert_true(slots_undo_save(&shelf, &error));
    assert_true(slots_load(&shelf, 9, &error));
    assert_int_equal(presses(), 2);
}

TEST(looking_at_a_slot_leaves_the_game_alone)
{
    static picture preview;

    press_a();
    assert_true(slots_save(&shelf, 0, &error));
    assert_true(slots_save(&shelf, 1, &error));
    press_a();
    char *name = string_format("data/dotclock/states/%s/slot-2.state", s->game.key);
    home_write_text(name, "damaged");
    free(name);

    buffer before = state_of(s);
    assert_true(slots_preview(&shelf, 0, &preview, &error));
    assert_int_equal(preview.indices[PICTURE_PIXELS / 2], 0x21);
    assert_false(slots_preview(&shelf, 1, &preview, &error));
    assert_false(slots_load(&shelf, 1, &error));
    assert_non_null(strstr(error.text, "slot-2.state"));
    assert_state(s, before);
}

TEST(resuming_never_replaces_a_newer_save)
{
    press_a();
    let_time_pass();
    assert_true(slots_save(&shelf, SLOT_RESUME, &error));
    buffer left = state_of(s);
    close_echo();
    open_echo();
    assert_true(slots_resume(&shelf, &error));
    assert_state(s, left);

    /* The game saves again, and the player is killed before it can write a new state. */
    press_a();
    let_time_pass();
    close_echo();
    open_echo();
    assert_false(slots_resume(&shelf, &error));
    assert_int_equal(presses(), 2);
}

#define CASE(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(rewind_returns_to_the_same_state_and_picture),
        CASE(run_ahead_changes_the_picture_and_nothing_else),
        CASE(run_ahead_writes_no_save_that_has_not_happened),
        CASE(rewind_writes_no_save_until_play_goes_on),
        CASE(a_recording_follows_a_rewind_and_replays_alike),
        CASE(a_save_and_a_load_can_be_undone),
        CASE(looking_at_a_slot_leaves_the_game_alone),
        CASE(resuming_never_replaces_a_newer_save),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
