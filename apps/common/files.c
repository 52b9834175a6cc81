#include "common/files.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

/* `expected` is only a hint: a pipe has no size, and a file may grow. */
static bool read_to_end(FILE *file, size_t expected, buffer *content)
{
    size_t capacity = expected + 1;
    for (;;) {
        content->data = reallocate(content->data, capacity);
        content->size += fread(content->data + content->size, 1, capacity - content->size, file);
        if (content->size < capacity)
            return !ferror(file);
        if (capacity > FILE_LIMIT) {
            errno = EFBIG;
            return false;
        }
        capacity = capacity * 2 > FILE_LIMIT ? FILE_LIMIT + 1 : capacity * 2;
    }
}

bool file_read(const char *path, buffer *content, app_error *error)
{
    *content = (buffer){0};
    struct stat status;
    if (stat(path, &status) != 0)
        return app_fail_errno(error, path, "open");
    if (S_ISDIR(status.st_mode)) {
        errno = EISDIR;
        return app_fail(error, "%s: this is a folder, not a file", path);
    }
    if (status.st_size > FILE_LIMIT) {
        errno = EFBIG;
        return app_fail(error, "%s: too large: %.0f bytes, and the limit is %d MiB", path,
                        (double)status.st_size, FILE_LIMIT_MIB);
    }

    FILE *file = fopen(path, "rb");
    if (!file)
        return app_fail_errno(error, path, "open");
    bool read = read_to_end(file, (size_t)status.st_size, content);
    int cause = errno;
    fclose(file);
    if (read)
        return true;
    free(content->data);
    *content = (buffer){0};
    errno = cause;
    if (cause == EFBIG)
        return app_fail(error, "%s: too large: the limit is %d MiB", path, FILE_LIMIT_MIB);
    return app_fail_errno(error, path, "read");
}

bool file_exists(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0;
}

bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool is_separator(char c)
{
#ifdef _WIN32
    return c == '/' || c == '\\';
#else
    return c == '/';
#endif
}

const char *path_name(const char *path)
{
    const char *name = path + strlen(path);
    while (name > path && !is_separator(name[-1]))
        name--;
    return name;
}

const char *path_extension(const char *path)
{
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    /* "Dr. Who" has none. */
    return dot && dot > name && !strchr(dot, ' ') ? dot : name + strlen(name);
}

char *path_stem(const char *path)
{
    const char *name = path_name(path);
    return string_format("%.*s", (int)(path_extension(path) - name), name);
}

char *path_folder(const char *path)
{
    int length = (int)(path_name(path) - path);
    if (!length)
        return string_format(".");
    return string_format("%.*s", length > 1 ? length - 1 : length, path);
}

char *find_in_folder(const char *folder, const char *stem, const char *extension)
{
    char *wanted = string_format("%s/%s%s", folder, stem, extension);
    if (file_exists(wanted))
        return wanted;

    char *found = NULL;
    DIR *listing = opendir(folder);
    for (struct dirent *entry; listing && !found && (entry = readdir(listing));)
        if (strcasecmp(entry->d_name, path_name(wanted)) == 0)
            found = string_format("%s/%s", folder, entry->d_name);
    if (listing)
        closedir(listing);
    free(wanted);
    return found;
}
