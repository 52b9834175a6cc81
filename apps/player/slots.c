#include "slots.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "common/files.h"
#include "common/store.h"

void slots_open(slots *s, session *owner)
{
    char *data = data_folder();

    *s = (slots){owner, string_format("%s/states/%s", data, owner->game.key), NO_SLOT, NULL};
    free(data);
}

void slots_close(slots *s)
{
    free(s->folder);
    free(s->before_load);
    *s = (slots){0};
}

static char *slot_path(const slots *s, int slot, const char *suffix)
{
    if (slot == SLOT_RESUME)
        return string_format("%s/resume.state%s", s->folder, suffix);
    return string_format("%s/slot-%d.state%s", s->folder, slot + 1, suffix);
}

time_t slots_time(const slots *s, int slot)
{
    char *path = slot_path(s, slot, "");
    struct stat status;
    time_t when = stat(path, &status) == 0 ? status.st_mtime : 0;

    free(path);
    return when;
}

static void *take_snapshot(const dc_console *console)
{
    void *snapshot = allocate(dc_snapshot_size(console));

    dc_snapshot(console, snapshot);
    return snapshot;
}

/* ---- Saving -------------------------------------------------------------------------------- */

bool slots_save(slots *s, int slot, app_error *error)
{
    const dc_console *console = s->session->console;
    buffer state = {allocate(dc_state_size(console)), dc_state_size(console)};
    char *path = slot_path(s, slot, ""), *backup = slot_path(s, slot, ".bak");

    /* Undoing the first save in a slot must empty it again. */
    if (!file_exists(path))
        remove(backup);
    dc_save_state(console, state.data, state.size);
    bool done =
        make_folders(s->folder, error) && store_file_with_backup(path, buffer_bytes(state), error);
    if (done && slot != SLOT_RESUME)
        s->last_saved = slot;
    free(backup);
    free(path);
    free(state.data);
    return done;
}

static bool move_if_present(const char *from, const char *to, app_error *error)
{
    return rename(from, to) == 0 || errno == ENOENT || app_fail_errno(error, from, "rename");
}

bool slots_undo_save(slots *s, app_error *error)
{
    if (s->last_saved == NO_SLOT)
        return app_fail(error, "There is no save to undo");

    char *path = slot_path(s, s->last_saved, ""), *backup = slot_path(s, s->last_saved, ".bak");
    char *aside = slot_path(s, s->last_saved, ".undone");
    bool done = move_if_present(path, aside, error) && move_if_present(backup, path, error) &&
                move_if_present(aside, backup, error);
    free(aside);
    free(backup);
    free(path);
    return done;
}

/* ---- Loading ------------------------------------------------------------------------------- */

static bool load_into_console(const slots *s, int slot, app_error *error)
{
    char *path = slot_path(s, slot, "");
    bool done = game_load_state(s->session->console, path, error);

    free(path);
    return done;
}

bool slots_preview(slots *s, int slot, picture *out, app_error *error)
{
    void *present = take_snapshot(s->session->console);
    bool done = load_into_console(s, slot, error);

    if (done)
        session_preview(s->session, out);
    dc_restore(s->session->console, present);
    free(present);
    return done;
}

static void arrive(slots *s, void *came_from)
{
    free(s->before_load);
    s->before_load = came_from;
    session_preview(s->session, &s->session->picture);
}

bool slots_load_file(slots *s, const char *path, app_error *error)
{
    void *present = take_snapshot(s->session->console);

    /* What the game has just saved reaches the disk before a state can replace it. */
    session_flush_saves(s->session, NULL);
    if (!game_load_state(s->session->console, path, error)) {
        free(present);
        return false;
    }
    arrive(s, present);
    return true;
}

bool slots_load(slots *s, int slot, app_error *error)
{
    char *path = slot_path(s, slot, "");
    bool done = file_exists(path) ? slots_load_file(s, path, error)
                                  : app_fail(error, "Slot %d is empty", slot + 1);

    free(path);
    return done;
}

bool slots_undo_load(slots *s, app_error *error)
{
    if (!s->before_load)
        return app_fail(error, "There is no load to undo");

    void *present = take_snapshot(s->session->console);
    dc_restore(s->session->console, s->before_load);
    arrive(s, present);
    return true;
}

bool slots_resume(slots *s, app_error *error)
{
    dc_console *console = s->session->console;
    size_t size;
    const uint8_t *save = dc_memory(console, DC_MEMORY_SAVE, &size);
    buffer on_disk = buffer_copy((dc_bytes){save, size});
    void *fresh = take_snapshot(console);
    bool done = load_into_console(s, SLOT_RESUME, error);

    if (done && size > 0 && memcmp(save, on_disk.data, size) != 0) {
        dc_restore(console, fresh);
        done = app_fail(error, "Not resumed: the game's own save has changed since");
    }
    free(on_disk.data);
    if (done)
        arrive(s, fresh);
    else
        free(fresh);
    return done;
}
