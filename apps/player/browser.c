#include "browser.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "common/files.h"
#include "common/names.h"

file_role role_of_file(const char *path)
{
    const char *const *const EXTENSIONS[] = {
        [FILE_MOVIE] = (const char *const[]){".fm2", ".input", ".txt", NULL},
        [FILE_PALETTE] = (const char *const[]){".pal", NULL},
        [FILE_STATE] = (const char *const[]){".state", NULL},
        [FILE_PATCH] = (const char *const[]){".ips", ".bps", ".ups", NULL},
        [FILE_OTHER] = (const char *const[]){".sav", ".srm", ".bak", ".png", ".jpg", ".gif", ".wav",
                                             ".pdf", ".md", ".nfo", ".html", ".xml", ".ini", NULL},
    };

    for (int role = FILE_MOVIE; role <= FILE_OTHER; role++)
        if (name_find(EXTENSIONS[role], path_extension(path)) >= 0)
            return role;
    return FILE_GAME;
}

shown_path path_for_people(const char *path)
{
    const char *home = getenv("HOME");
    size_t length = home ? strlen(home) : 0;
    bool at_home = length > 1 && strncmp(path, home, length) == 0 &&
                   (path[length] == '/' || path[length] == '\0');
    shown_path shown;

    snprintf(shown.text, sizeof shown.text, "%s%s", at_home ? "~" : "",
             path + (at_home ? length : 0));
    return shown;
}

static int compare_entries(const void *first, const void *second)
{
    const browser_entry *a = first, *b = second;

    return a->folder != b->folder ? b->folder - a->folder : strcasecmp(a->name, b->name);
}

static void read_entries(browser *b, DIR *folder)
{
    for (const struct dirent *found; (found = readdir(folder)) != NULL;) {
        struct stat status;

        if (found->d_name[0] == '.' || fstatat(dirfd(folder), found->d_name, &status, 0) != 0 ||
            !(S_ISDIR(status.st_mode) || S_ISREG(status.st_mode)))
            continue;
        b->entries = grow_array(b->entries, b->count, sizeof *b->entries);
        b->entries[b->count++] = (browser_entry){string_format("%s", found->d_name),
                                                 S_ISDIR(status.st_mode), status.st_size};
    }
    if (b->count > 0)
        qsort(b->entries, b->count, sizeof *b->entries, compare_entries);
}

bool browser_enter(browser *b, const char *folder, app_error *error)
{
    char *path = realpath(folder, NULL);
    DIR *opened = path ? opendir(path) : NULL;

    if (!opened) {
        app_fail_errno(error, folder, "open");
        free(path);
        return false;
    }
    browser entered = {.folder = path};
    read_entries(&entered, opened);
    closedir(opened);
    browser_free(b);
    *b = entered;
    return true;
}

void browser_free(browser *b)
{
    for (size_t i = 0; i < b->count; i++)
        free(b->entries[i].name);
    free(b->entries);
    free(b->folder);
    *b = (browser){0};
}
