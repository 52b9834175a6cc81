#include "common/game_archive.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/files.h"
#include "common/names.h"
#include "common/text.h"

/* Files that are not recognised count only when there is nothing better: their header may be
 * missing, and otherwise the user should hear what is wrong with them. */
typedef enum { ANY_FILE, NAMED_AS_GAME, RECOGNISED } likeness;

typedef struct {
    game *game;
    likeness best;
    size_t chosen, seen;
    buffer content;
} picker;

static likeness judge(const char *name, dc_bytes start)
{
    static const char *const extensions[] = {".nes", ".unf", ".unif", ".fds",
                                             ".qd",  ".nsf", ".nsfe", NULL};
    if (dc_is_image(start.data, start.size))
        return RECOGNISED;
    return name_find(extensions, path_extension(name)) >= 0 ? NAMED_AS_GAME : ANY_FILE;
}

static void forget_entries(game *g)
{
    while (g->entry_count)
        free(g->entries[--g->entry_count]);
}

static bool list_entry(void *user, const char *name, dc_bytes start)
{
    picker *p = user;
    game *g = p->game;
    likeness like = judge(name, start);
    if (like > p->best) {
        p->best = like;
        forget_entries(g);
    }
    if (like == p->best) {
        g->entries = grow_array(g->entries, g->entry_count, sizeof *g->entries);
        g->entries[g->entry_count++] = text_printable(name, false);
    }
    return false;
}

static bool is_chosen(void *user, const char *name, dc_bytes start)
{
    picker *p = user;
    return judge(name, start) == p->best && p->seen++ == p->chosen;
}

static void take_chosen(void *user, const char *name, buffer content)
{
    (void)name;
    ((picker *)user)->content = content;
}

static bool is_short_for(const char *wanted, const char *entry)
{
    char *stem = path_stem(entry);
    bool same = strcasecmp(wanted, entry) == 0 || strcasecmp(wanted, path_name(entry)) == 0 ||
                strcasecmp(wanted, stem) == 0;
    free(stem);
    return same;
}

static bool choose(const game *g, const char *wanted, size_t *chosen, app_error *error)
{
    if (!wanted) {
        *chosen = 0;
        return g->entry_count == 1 ||
               app_fail(error, "%s: the archive holds %zu games", g->path, g->entry_count);
    }
    for (*chosen = 0; *chosen < g->entry_count; ++*chosen)
        if (strcmp(wanted, g->entries[*chosen]) == 0)
            return true;
    long long number;
    if (text_to_number(wanted, 1, (long long)g->entry_count, &number)) {
        *chosen = (size_t)number - 1;
        return true;
    }
    size_t matches = 0;
    for (size_t i = 0; i < g->entry_count; i++) {
        if (is_short_for(wanted, g->entries[i])) {
            *chosen = i;
            matches++;
        }
    }
    return matches == 1 || app_fail(error, "%s: the archive holds %s named \"%s\"", g->path,
                                    matches ? "several games" : "no game", wanted);
}

bool game_unpack(game *g, const char *wanted, app_error *error)
{
    picker p = {.game = g};
    dc_bytes archive = buffer_bytes(g->image);
    if (!unpack(g->path, archive, &(unpack_visitor){list_entry, NULL, &p}, error))
        return false;
    if (!g->entry_count || (p.best == ANY_FILE && g->entry_count > 1)) {
        forget_entries(g);
        return app_fail(error, "%s: the archive holds no NES game", g->path);
    }
    g->must_choose = !choose(g, wanted, &p.chosen, error);
    if (g->must_choose)
        return false;

    bool unpacked = unpack(g->path, archive, &(unpack_visitor){is_chosen, take_chosen, &p}, error);
    free(g->image.data);
    g->image = p.content;
    g->entry = string_format("%s", g->entries[p.chosen]);
    return unpacked;
}
