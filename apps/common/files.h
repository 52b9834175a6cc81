/* Reading files and taking paths apart. Needs libc alone. Free every `char *` result. */
#ifndef COMMON_FILES_H
#define COMMON_FILES_H

#include "common/memory.h"

/* No file is read, and nothing unpacked, past this size. */
enum { FILE_LIMIT_MIB = 128, FILE_LIMIT = FILE_LIMIT_MIB << 20 };

/* Reads a whole file or pipe. On failure errno tells the cause, and `content` is empty. */
bool file_read(const char *path, buffer *content, app_error *error);
bool file_exists(const char *path);
bool is_folder(const char *path);

/* Of "roms/Game.v2.nes": "Game.v2.nes", "Game.v2", ".nes" and "roms". */
const char *path_name(const char *path);
char *path_stem(const char *path);
const char *path_extension(const char *path);
char *path_folder(const char *path);

/* The path of `stem` + `extension` in `folder`, in whatever letter case; or NULL. */
char *find_in_folder(const char *folder, const char *stem, const char *extension);

#endif
