#include "recent.h"

#include <stdlib.h>
#include <string.h>

#include "common/store.h"
#include "ini_file.h"

static char *list_path(void)
{
    char *folder = data_folder();
    char *path = string_format("%s/recent.ini", folder);

    free(folder);
    return path;
}

static char *copy(const char *text)
{
    return text ? string_format("%s", text) : NULL;
}

/* "path" starts a game; what follows belongs to it. */
static bool read_entry(void *user, const ini_entry *entry, app_error *error)
{
    recent_list *list = user;

    if (strcmp(entry->key, "path") == 0 && list->count < RECENT_LIMIT) {
        list->games[list->count++] = (recent_game){copy(entry->value), copy(entry->value), 0, 0};
        return true;
    }
    if (list->count == 0)
        return app_fail(error, "a game must start with its path");

    recent_game *last = &list->games[list->count - 1];
    char **field = strcmp(entry->key, "name") == 0    ? &last->name
                   : strcmp(entry->key, "entry") == 0 ? &last->entry
                   : strcmp(entry->key, "patch") == 0 ? &last->patch
                                                      : NULL;
    if (!field)
        return app_fail(error, "unexpected \"%s\"", entry->key);
    free(*field);
    *field = copy(entry->value);
    return true;
}

static void write_field(const char *key, const char *value, FILE *out)
{
    if (value && !strpbrk(value, "\r\n"))
        fprintf(out, "%s = \"%s\"\n", key, value);
}

static void write_list(const void *user, FILE *out)
{
    const recent_list *list = user;

    for (const recent_game *g = list->games; g < list->games + list->count; g++) {
        if (strpbrk(g->path, "\r\n"))
            continue;
        fputs("[game]\n", out);
        write_field("path", g->path, out);
        write_field("name", g->name, out);
        write_field("entry", g->entry, out);
        write_field("patch", g->patch, out);
    }
}

void recent_load(recent_list *list)
{
    char *path = list_path();

    recent_free(list);
    ini_file_read(path, read_entry, list, NULL);
    free(path);
}

void recent_save(const recent_list *list)
{
    char *path = list_path();

    ini_file_write(path, write_list, list, NULL);
    free(path);
}

static bool same(const char *a, const char *b)
{
    return a == b || (a && b && strcmp(a, b) == 0);
}

void recent_add(recent_list *list, const game *g)
{
    char *path = g->path ? realpath(g->path, NULL) : NULL;

    if (!path)
        return;
    recent_game added = {copy(g->name), path, copy(g->entry),
                         g->patch ? realpath(g->patch, NULL) : NULL};
    for (int i = list->count - 1; i >= 0; i--) {
        const recent_game *old = &list->games[i];
        if (same(old->path, path) && same(old->entry, added.entry) && same(old->patch, added.patch))
            recent_remove(list, i);
    }
    if (list->count == RECENT_LIMIT)
        recent_remove(list, RECENT_LIMIT - 1);
    memmove(list->games + 1, list->games, (size_t)list->count++ * sizeof added);
    list->games[0] = added;
}

void recent_remove(recent_list *list, int index)
{
    recent_game *g = &list->games[index];

    free(g->name);
    free(g->path);
    free(g->entry);
    free(g->patch);
    memmove(g, g + 1, (size_t)(--list->count - index) * sizeof *g);
}

void recent_free(recent_list *list)
{
    while (list->count > 0)
        recent_remove(list, list->count - 1);
}
