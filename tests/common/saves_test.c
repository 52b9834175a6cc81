/* The save keeper, under a clock that the tests turn. */
#define _GNU_SOURCE /* NOLINT: for unshare */
#include <ftw.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/files.h"
#include "common/saves.h"
#include "common/store.h"
#include "support/unit.h"

/* While Select is held, the probe writes the frame's number into each page of its save. */
enum { SAVE_SIZE = 8192, FRAME_OFFSET = 0x80, PAGE = 256, NOBODY = 65534 };

static struct {
    char folder[32];
    char *path;
    game game;
    dc_console *console;
    save_keeper *keeper;
    uint8_t *memory;
    uint64_t now;
} rig;

static int set_up(void **state)
{
    (void)state;
    snprintf(rig.folder, sizeof rig.folder, "/tmp/dotclock-XXXXXX");
    assert_non_null(mkdtemp(rig.folder));
    assert_true(game_read(&rig.game, TEST_ROMS "/files/probe.nes", NULL, NULL));
    rig.path = string_format("%s/%s.sav", rig.folder, rig.game.key);
    rig.console = game_start(&rig.game, NULL, NULL);
    size_t size;
    rig.memory = dc_memory(rig.console, DC_MEMORY_SAVE, &size);
    assert_int_equal(size, SAVE_SIZE);
    rig.keeper = saves_open(&rig.game, rig.console, rig.folder, NULL);
    rig.now = 0;
    return 0;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static int tear_down(void **state)
{
    (void)state;
    saves_close(rig.keeper);
    dc_close(rig.console);
    game_free(&rig.game);
    free(rig.path);
    umount(rig.folder);
    return nftw(rig.folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

/* The byte that every page of a whole save has, or -1 without a file. */
static int whole_save(const char *path)
{
    buffer save;
    if (!file_read(path, &save, NULL))
        return -1;
    assert_int_equal(save.size, SAVE_SIZE);
    int value = save.data[FRAME_OFFSET];
    for (size_t at = FRAME_OFFSET; at < SAVE_SIZE; at += PAGE)
        assert_int_equal(save.data[at], value);
    free(save.data);
    return value;
}

static void play_for(uint64_t ms)
{
    for (uint64_t end = rig.now + ms; rig.now < end; rig.now += 16)
        saves_poll(rig.keeper, rig.now);
}

/* The clock stands still here, so only a write that has already begun can end the wait. */
static const char *wait_until(int saved, bool warned)
{
    for (int tries = 0; tries < 30000; tries++) {
        const char *warning = saves_poll(rig.keeper, rig.now);
        if (!warning == !warned && whole_save(rig.path) == saved)
            return warning;
        usleep(1000);
    }
    fail_msg("the save did not become %d", saved);
    return NULL;
}

static void save_now(int value)
{
    memset(rig.memory, value, SAVE_SIZE);
    assert_true(saves_flush(rig.keeper, NULL));
}

TEST(nothing_is_written_without_a_change)
{
    play_for(5000);
    assert_true(saves_flush(rig.keeper, NULL));
    assert_false(file_exists(rig.path));
}

TEST(a_change_is_written_within_two_seconds)
{
    play_for(100);
    memset(rig.memory, 1, SAVE_SIZE);
    play_for(1500);
    wait_until(1, false);
}

TEST(memory_that_never_rests_is_written_too)
{
    memset(rig.memory, 1, SAVE_SIZE);
    while (rig.now < 1500) {
        rig.memory[0]++;
        play_for(1);
    }
    wait_until(1, false);
}

TEST(a_link_to_a_save_stays_a_link)
{
    char *real = string_format("%s/synced.sav", rig.folder);
    save_now(1);
    assert_int_equal(rename(rig.path, real) | symlink(real, rig.path), 0);
    save_now(2);
    assert_int_equal(whole_save(real), 2);
    free(real);
}

TEST(a_save_that_cannot_be_read_is_not_replaced)
{
    app_error notice;
    assert_int_equal(mkdir(rig.path, 0700), 0);
    assert_null(saves_open(&rig.game, rig.console, rig.folder, &notice));
    assert_non_null(strstr(notice.text, "will not be saved"));
}

static void expect_warning_then_recovery(void (*obstruct)(bool), const char *cause)
{
    save_now(1);
    obstruct(true);
    memset(rig.memory, 2, SAVE_SIZE);
    play_for(1500);
    const char *warning = wait_until(1, true);
    bool named = strstr(warning, cause) && strstr(warning, rig.path);
    bool flushed = saves_flush(rig.keeper, NULL);
    obstruct(false);
    assert_true(named);
    assert_false(flushed);
    assert_int_equal(whole_save(rig.path), 1);

    play_for(1500);
    wait_until(2, false);
}

/* Permissions do not bind root, so root becomes nobody for the while. */
static void make_read_only(bool on)
{
    if (getuid() == 0 && !on)
        assert_int_equal(seteuid(0), 0);
    assert_int_equal(chmod(rig.path, 0644) | chmod(rig.folder, on ? 0555 : 0755), 0);
    if (getuid() == 0 && on && seteuid(NOBODY) != 0)
        skip();
}

TEST(read_only_folder)
{
    expect_warning_then_recovery(make_read_only, "Permission denied");
}

static void limit_file_size(bool on)
{
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    limit.rlim_cur = on ? SAVE_SIZE / 2 : limit.rlim_max;
    signal(SIGXFSZ, SIG_IGN);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &limit), 0);
}

TEST(write_that_stops_halfway)
{
    expect_warning_then_recovery(limit_file_size, "File too large");
}

static void fill_disk(bool on)
{
    char *path = string_format("%s/filler", rig.folder);
    FILE *filler = on ? fopen(path, "wb") : NULL;
    while (filler && fputc(0, filler) != EOF)
        continue;
    assert_true(on ? filler != NULL : remove(path) == 0);
    if (filler)
        fclose(filler);
    free(path);
}

/* On a tiny file system that only this process sees. Without the right to make one, the test
 * above stands in. */
TEST(full_disk)
{
    if (unshare(CLONE_NEWNS) != 0 || mount("none", "/", "none", MS_REC | MS_PRIVATE, NULL) != 0 ||
        mount("tmpfs", rig.folder, "tmpfs", 0, "size=256k") != 0)
        skip();
    expect_warning_then_recovery(fill_disk, "No space left");
}

/* Saves as fast as the disk allows, from the moment that it closes `ready`. */
static void play_until_killed(int ready)
{
    for (uint64_t now = 0;; now += 1000) {
        dc_run_frame(rig.console);
        saves_poll(rig.keeper, now);
        if (now == 0)
            close(ready);
    }
}

TEST(two_hundred_kills_leave_a_whole_save)
{
    dc_set_buttons(rig.console, 0, DC_BUTTON_SELECT);
    dc_set_output(rig.console, false, false);
    for (int frame = 0; frame < 10; frame++)
        dc_run_frame(rig.console);
    assert_true(saves_flush(rig.keeper, NULL));
    char *backup = string_format("%s.bak", rig.path);
    char *temporary = string_format("%s/.%s.dotclock-tmp", rig.folder, path_name(rig.path));

    int interrupted = 0;
    unsigned seed = 1;
    for (int kills = 0; kills < 200; kills++) {
        int ready[2];
        assert_int_equal(pipe(ready), 0);
        pid_t child = fork();
        assert_true(child >= 0);
        if (!child)
            play_until_killed(ready[1]);
        close(ready[1]);
        assert_int_equal(read(ready[0], &(char){0}, 1), 0);
        close(ready[0]);
        usleep(rand_r(&seed) % 12000);
        int status;
        kill(child, SIGKILL);
        waitpid(child, &status, 0);
        assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);

        assert_true(whole_save(rig.path) >= 0);
        whole_save(backup);
        interrupted += unlink(temporary) == 0;
    }
    print_message("%d of 200 kills came in the middle of a write\n", interrupted);

    /* What a kill leaves behind does not get in the way. */
    assert_true(store_file(temporary, (dc_bytes){rig.game.image.data, 2 * SAVE_SIZE}, NULL));
    save_now(7);
    assert_int_equal(whole_save(rig.path), 7);
    assert_false(file_exists(temporary));
    free(temporary);
    free(backup);
}

TEST(folders_follow_xdg)
{
    static const char *const cases[][2] = {{"/data", "/data/dotclock/saves"},
                                           {"relative", "/me/.local/share/dotclock/saves"},
                                           {"", "/me/.local/share/dotclock/saves"}};
    setenv("HOME", "/me", 1);
    for (size_t i = 0; i < 3; i++) {
        setenv("XDG_DATA_HOME", cases[i][0], 1);
        char *folder = saves_folder();
        assert_string_equal(folder, cases[i][1]);
        free(folder);
    }
}

int main(void)
{
#define WITH_GAME(test) cmocka_unit_test_setup_teardown(test, set_up, tear_down)
    const struct CMUnitTest tests[] = {
        WITH_GAME(nothing_is_written_without_a_change),
        WITH_GAME(a_change_is_written_within_two_seconds),
        WITH_GAME(memory_that_never_rests_is_written_too),
        WITH_GAME(a_link_to_a_save_stays_a_link),
        WITH_GAME(a_save_that_cannot_be_read_is_not_replaced),
        WITH_GAME(read_only_folder),
        WITH_GAME(write_that_stops_halfway),
        WITH_GAME(full_disk),
        WITH_GAME(two_hundred_kills_leave_a_whole_save),
        cmocka_unit_test(folders_follow_xdg),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
