#include "home.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/files.h"
#include "common/store.h"
#include "support/unit.h"

enum { PATH_SIZE = 1024, PATHS = 8 };

static char home[PATH_SIZE / 2];

int home_create(void **state)
{
    const char *temporary = getenv("TMPDIR");

    (void)state;
    snprintf(home, sizeof home, "%s/dotclock-XXXXXX", temporary ? temporary : "/tmp");
    return !mkdtemp(home) || setenv("XDG_CONFIG_HOME", home_path("config"), 1) ||
           setenv("XDG_DATA_HOME", home_path("data"), 1);
}

static int remove_tree(const char *path)
{
    char *pattern = string_format("%s/{*,.[!.]*}", path);
    glob_t found;

    if (glob(pattern, GLOB_BRACE, NULL, &found) == 0)
        for (size_t i = 0; i < found.gl_pathc; i++)
            remove_tree(found.gl_pathv[i]);
    globfree(&found);
    free(pattern);
    return remove(path);
}

int home_remove(void **state)
{
    (void)state;
    return remove_tree(home);
}

static char *next_path(void)
{
    static char paths[PATHS][PATH_SIZE];
    static unsigned next;

    return paths[next++ % PATHS];
}

const char *home_path(const char *name)
{
    char *path = next_path();

    snprintf(path, PATH_SIZE, "%s/%s", home, name);
    return path;
}

const char *home_write(const char *name, const void *data, size_t size)
{
    const char *path = home_path(name);
    char *folder = path_folder(path);

    assert_true(make_folders(folder, NULL));
    assert_true(store_file(path, (dc_bytes){data, size}, NULL));
    free(folder);
    return path;
}

const char *home_write_text(const char *name, const char *text)
{
    return home_write(name, text, strlen(text));
}

const char *home_find(const char *pattern)
{
    char *path = NULL;
    glob_t found;

    if (glob(home_path(pattern), 0, NULL, &found) == 0 && found.gl_pathc == 1) {
        path = next_path();
        snprintf(path, PATH_SIZE, "%s", found.gl_pathv[0]);
    }
    globfree(&found);
    return path;
}

int home_byte(const char *pattern, size_t offset)
{
    const char *path = home_find(pattern);
    buffer content = {0};
    int byte = path && file_read(path, &content, NULL) && offset < content.size
                   ? content.data[offset]
                   : -1;

    free(content.data);
    return byte;
}

int echo_saved_presses(void)
{
    return home_byte("data/dotclock/saves/echo-*.sav", ECHO_PRESSES - 0x6000);
}
