/* Writing files so that a crash or a full disk loses nothing, and where they go. */
#ifndef COMMON_STORE_H
#define COMMON_STORE_H

#include "common/memory.h"

/* Writes a temporary file, syncs it and renames it: `path` is always whole, old or new. Devices
 * and pipes are written directly. Safe from any thread, and against other processes. */
bool store_file(const char *path, dc_bytes content, app_error *error);
/* The same, keeping what `path` held as PATH.bak. */
bool store_file_with_backup(const char *path, dc_bytes content, app_error *error);

/* mkdir -p */
bool make_folders(const char *path, app_error *error);

/* Dotclock's folders by the XDG rules, such as ~/.config/dotclock, ~/.local/share/dotclock and
 * its "saves". They may not exist yet. Free the result. */
char *config_folder(void);
char *data_folder(void);
char *saves_folder(void);

#endif
