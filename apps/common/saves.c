#include "common/saves.h"

#include <dirent.h>
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "common/files.h"
#include "common/store.h"

/* A game takes several frames to write its save, so wait until the memory rests; but some use it
 * as work RAM and never do. */
enum { LOOK_EVERY_MS = 250, LONGEST_WAIT_MS = 750, RETRY_AFTER_MS = 1000 };

struct save_keeper {
    char *folder, *path;
    const dc_console *console;
    const uint8_t *live;
    size_t size;
    uint8_t *stored; /* what the file holds, or what needs no file */
    uint8_t *seen;   /* the memory at the last look; the writer's while it runs */
    bool must_write; /* the save came from another file */
    bool waiting;
    uint64_t next_look_ms, waiting_since_ms;
    app_error warning;

    pthread_t writer;
    bool writing;
    atomic_bool finished;
    app_error outcome; /* the writer's; empty after success */
};

/* ---- Loading ---- */

/* The same game's newest save under another name: the user has renamed the ROM. */
static char *find_renamed(const save_keeper *keeper, const game *g)
{
    char *ending = string_format("%s.sav", strrchr(g->key, '-'));
    char *newest = NULL;
    time_t newest_time = 0;
    DIR *listing = opendir(keeper->folder);
    for (struct dirent *entry; listing && (entry = readdir(listing));) {
        const char *dash = strrchr(entry->d_name, '-');
        if (!dash || strcmp(dash, ending) != 0 || !strstr(entry->d_name, "-patched-") != !g->patch)
            continue;
        char *path = string_format("%s/%s", keeper->folder, entry->d_name);
        struct stat status;
        if (stat(path, &status) == 0 && (!newest || status.st_mtime > newest_time)) {
            free(newest);
            newest = path;
            newest_time = status.st_mtime;
        } else {
            free(path);
        }
    }
    if (listing)
        closedir(listing);
    free(ending);
    return newest;
}

/* A save that is named after the ROM belongs to the game without the patch. */
static char *find_other_save(const save_keeper *keeper, const game *g)
{
    static const char *const extensions[] = {".sav", ".srm"};
    char *found = NULL;
    for (size_t i = 0; i < 2 && !found && !g->patch; i++) {
        found = game_find_beside(g, extensions[i]);
        if (!found)
            found = find_in_folder(keeper->folder, g->name, extensions[i]);
    }
    return found ? found : find_renamed(keeper, g);
}

/* Emulators disagree on how much battery RAM a game has, but all start it at $6000. Part of a
 * flash chip or a disk is of no use. */
static bool usable(const save_keeper *keeper, const game *g, buffer save)
{
    return save.size == keeper->size || (save.size && keeper->size == g->info->prg_nvram_size);
}

/* A save of another size is about to be replaced by one of the right size. */
static bool set_aside(const save_keeper *keeper, buffer save, app_error *notice)
{
    char *copy = string_format("%s.%zu-bytes", keeper->path, save.size);
    bool kept = store_file(copy, buffer_bytes(save), notice);
    if (kept)
        app_fail(notice, "%s: the save has %zu bytes, but the game uses %zu; kept a copy as %s",
                 keeper->path, save.size, keeper->size, path_name(copy));
    free(copy);
    return kept;
}

static bool load_own(save_keeper *keeper, const game *g, buffer *save, app_error *notice)
{
    if (!file_read(keeper->path, save, notice) ||
        (save->size && save->size != keeper->size && !set_aside(keeper, *save, notice)))
        return app_fail(notice, "%s; the game will not be saved", notice->text);
    if (!save->size) {
        char *backup = string_format("%s.bak", keeper->path);
        free(save->data);
        if (file_read(backup, save, NULL) && usable(keeper, g, *save))
            app_fail(notice, "%s: the save is empty, so the previous one is used", keeper->path);
        free(backup);
    }
    return true;
}

static void load_other(save_keeper *keeper, const game *g, buffer *save, app_error *notice)
{
    char *path = find_other_save(keeper, g);
    if (path && file_read(path, save, notice)) {
        keeper->must_write = usable(keeper, g, *save);
        if (keeper->must_write)
            app_fail(notice, "starting from the save %s", path);
        else
            app_fail(notice, "%s: not used: it has %zu bytes, but the game's save has %zu", path,
                     save->size, keeper->size);
    }
    free(path);
}

save_keeper *saves_open(const game *g, dc_console *console, const char *folder, app_error *notice)
{
    app_error unwanted;
    notice = notice ? notice : &unwanted;
    notice->text[0] = '\0';
    save_keeper *keeper = allocate(sizeof *keeper);
    uint8_t *memory = dc_memory(console, DC_MEMORY_SAVE, &keeper->size);
    keeper->console = console;
    keeper->live = memory;
    if (!keeper->size)
        return keeper;
    keeper->folder = folder ? string_format("%s", folder) : saves_folder();
    keeper->path = string_format("%s/%s.sav", keeper->folder, g->key);

    buffer save = {0};
    if (!file_exists(keeper->path) && (errno == ENOENT || errno == ENOTDIR)) {
        load_other(keeper, g, &save, notice);
    } else if (!load_own(keeper, g, &save, notice)) {
        free(save.data);
        saves_close(keeper);
        return NULL;
    }
    if (save.data && usable(keeper, g, save))
        memcpy(memory, save.data, save.size < keeper->size ? save.size : keeper->size);
    free(save.data);
    keeper->stored = buffer_copy((dc_bytes){memory, keeper->size}).data;
    keeper->seen = buffer_copy((dc_bytes){memory, keeper->size}).data;
    return keeper;
}

/* ---- Writing ---- */

static void *write_seen(void *user)
{
    save_keeper *keeper = user;
    keeper->outcome.text[0] = '\0';
    if (make_folders(keeper->folder, &keeper->outcome))
        store_file_with_backup(keeper->path, (dc_bytes){keeper->seen, keeper->size},
                               &keeper->outcome);
    atomic_store(&keeper->finished, true);
    return NULL;
}

static void finish_write(save_keeper *keeper)
{
    if (keeper->writing)
        pthread_join(keeper->writer, NULL);
    keeper->writing = false;
    keeper->warning.text[0] = '\0';
    if (keeper->outcome.text[0]) {
        app_fail(&keeper->warning, "the game is not saved: %s", keeper->outcome.text);
    } else {
        memcpy(keeper->stored, keeper->seen, keeper->size);
        keeper->must_write = keeper->waiting = false;
    }
}

static void start_write(save_keeper *keeper)
{
    atomic_store(&keeper->finished, false);
    keeper->writing = pthread_create(&keeper->writer, NULL, write_seen, keeper) == 0;
    if (!keeper->writing) {
        write_seen(keeper);
        finish_write(keeper);
    }
}

static bool needs_writing(const save_keeper *keeper)
{
    return keeper->must_write || memcmp(keeper->live, keeper->stored, keeper->size) != 0;
}

static void look(save_keeper *keeper, uint64_t now_ms)
{
    keeper->next_look_ms = now_ms + (keeper->warning.text[0] ? RETRY_AFTER_MS : LOOK_EVERY_MS);
    if (!needs_writing(keeper)) {
        keeper->waiting = false;
        keeper->warning.text[0] = '\0';
        return;
    }
    if (!keeper->waiting)
        keeper->waiting_since_ms = now_ms;
    keeper->waiting = true;
    bool resting = memcmp(keeper->live, keeper->seen, keeper->size) == 0;
    memcpy(keeper->seen, keeper->live, keeper->size);
    /* A disk in the middle of a write has a torn file, and it does come to rest. */
    bool overdue = now_ms - keeper->waiting_since_ms >= LONGEST_WAIT_MS;
    if (resting || (overdue && !dc_disk_busy(keeper->console)))
        start_write(keeper);
}

const char *saves_poll(save_keeper *keeper, uint64_t now_ms)
{
    if (!keeper || !keeper->size)
        return NULL;
    if (keeper->writing && atomic_load(&keeper->finished))
        finish_write(keeper);
    if (!keeper->writing && now_ms >= keeper->next_look_ms)
        look(keeper, now_ms);
    return keeper->warning.text[0] ? keeper->warning.text : NULL;
}

bool saves_flush(save_keeper *keeper, app_error *error)
{
    if (!keeper || !keeper->size)
        return true;
    if (keeper->writing)
        finish_write(keeper);
    if (!needs_writing(keeper))
        return true;
    memcpy(keeper->seen, keeper->live, keeper->size);
    write_seen(keeper);
    finish_write(keeper);
    return !keeper->warning.text[0] || app_fail(error, "%s", keeper->warning.text);
}

void saves_close(save_keeper *keeper)
{
    if (!keeper)
        return;
    if (keeper->writing)
        finish_write(keeper);
    free(keeper->folder);
    free(keeper->path);
    free(keeper->stored);
    free(keeper->seen);
    free(keeper);
}
