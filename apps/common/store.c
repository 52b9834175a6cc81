#include "common/store.h"

#include <errno.h>
#include <fcntl.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/files.h"

static bool write_all(int file, dc_bytes content)
{
    for (size_t done = 0; done < content.size;) {
        ssize_t written = write(file, content.data + done, content.size - done);
        if (written < 0 && errno != EINTR)
            return false;
        done += written > 0 ? (size_t)written : 0;
    }
    return true;
}

static bool write_directly(const char *path, dc_bytes content, app_error *error)
{
    int file = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    bool written = (file >= 0 && write_all(file, content)) || app_fail_errno(error, path, "write");
    if (file >= 0)
        close(file);
    return written;
}

/* The temporary file has a fixed name, so that a killed program leaves at most one behind and the
 * next write takes it away. A lock keeps two writers apart; the one that waited starts again, as
 * the file that it opened has been renamed. */
static int open_temporary(const char *path)
{
    for (;;) {
        int file = open(path, O_WRONLY | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666);
        if (file < 0)
            return -1;
        int locked;
        do
            locked = flock(file, LOCK_EX);
        while (locked != 0 && errno == EINTR);
        struct stat held;
        struct stat named;
        if (locked != 0 || fstat(file, &held) != 0 ||
            (stat(path, &named) == 0 && named.st_ino == held.st_ino))
            return file;
        close(file);
    }
}

/* Best effort: the new content matters more than the copy. */
static void keep_backup(const char *path)
{
    char *backup = string_format("%s.bak", path);
    char *next = string_format("%s.bak.tmp", path);
    unlink(next);
    buffer old;
    if (link(path, next) == 0) {
        rename(next, backup);
        unlink(next);
    } else if (file_read(path, &old, NULL)) { /* FAT has no links */
        store_file(backup, buffer_bytes(old), NULL);
        free(old.data);
    }
    free(next);
    free(backup);
}

static void sync_folder(const char *path)
{
    int folder = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
}

static bool synced(int file)
{
    return fsync(file) == 0 || errno == EINVAL;
}

/* `old` describes the file that is replaced, if there is one. On failure errno tells why. */
static bool replace(const char *path, dc_bytes content, const struct stat *old, bool backup)
{
    char *folder = path_folder(path);
    char *temporary = string_format("%s/.%.230s.dotclock-tmp", folder, path_name(path));
    int file = open_temporary(temporary);
    bool done = file >= 0 && ftruncate(file, 0) == 0 && write_all(file, content) && synced(file);
    if (done && old) {
        fchmod(file, old->st_mode & 0777);
        if (backup)
            keep_backup(path);
    }
    done = done && rename(temporary, path) == 0;
    int cause = errno;
    if (done)
        sync_folder(folder);
    else if (file >= 0)
        unlink(temporary);
    if (file >= 0)
        close(file);
    free(temporary);
    free(folder);
    errno = cause;
    return done;
}

static bool store(const char *path, dc_bytes content, bool backup, app_error *error)
{
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if ((exists && !S_ISREG(old.st_mode)) || strcmp(path, "/dev/stdout") == 0)
        return write_directly(path, content, error);

    /* A symbolic link stays one. */
    char *target = exists ? realpath(path, NULL) : NULL;
    bool stored = replace(target ? target : path, content, exists ? &old : NULL, backup) ||
                  app_fail_errno(error, path, "write");
    free(target);
    return stored;
}

bool store_file(const char *path, dc_bytes content, app_error *error)
{
    return store(path, content, false, error);
}

bool store_file_with_backup(const char *path, dc_bytes content, app_error *error)
{
    return store(path, content, true, error);
}

bool make_folders(const char *path, app_error *error)
{
    if (is_folder(path))
        return true;
    char *parent = path_folder(path);
    bool made = strcmp(parent, path) == 0 || make_folders(parent, error);
    free(parent);
    if (!made || mkdir(path, 0777) == 0)
        return made;
    int cause = errno == EEXIST ? ENOTDIR : errno;
    if (is_folder(path))
        return true;
    errno = cause;
    return app_fail_errno(error, path, "make the folder");
}

static char *xdg_folder(const char *variable, const char *in_home)
{
    /* The specification says to ignore a relative path. */
    const char *base = getenv(variable);
    if (base && base[0] == '/')
        return string_format("%s/dotclock", base);
    const char *home = getenv("HOME");
    if (!home || !home[0]) {
        const struct passwd *user = getpwuid(getuid());
        home = user ? user->pw_dir : ".";
    }
    return string_format("%s/%s/dotclock", home, in_home);
}

char *config_folder(void)
{
    return xdg_folder("XDG_CONFIG_HOME", ".config");
}

char *data_folder(void)
{
    return xdg_folder("XDG_DATA_HOME", ".local/share");
}

char *saves_folder(void)
{
    char *data = data_folder();
    char *saves = string_format("%s/saves", data);
    free(data);
    return saves;
}
