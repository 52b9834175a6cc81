/* Settings files as people type them: any letter case, stray spaces, any line ends or BOM. */
#ifndef PLAYER_INI_FILE_H
#define PLAYER_INI_FILE_H

#include <stdio.h>

#include "common/error.h"

/* Sections and keys are in lower case, with "_" between their words. */
typedef struct {
    const char *section, *key, *value;
} ini_entry;

typedef bool ini_entry_reader(void *user, const ini_entry *entry, app_error *error);
typedef void ini_writer(const void *user, FILE *out);

/* Reads every line that it can. Each that it cannot is named on standard error, and the first in
 * `error` too. A missing file is an empty one. */
bool ini_file_read(const char *path, ini_entry_reader *reader, void *user, app_error *error);

/* Replaces the file, making its folder and keeping the old one as PATH.bak. One that cannot be read
 * as text may be something else, and is left alone. */
bool ini_file_write(const char *path, ini_writer *writer, const void *user, app_error *error);

/* The index of the entry's value in `words`, which ends with NULL. */
bool ini_choice(const ini_entry *entry, const char *const *words, int *index, app_error *error);
bool ini_switch(const ini_entry *entry, int *on, app_error *error);
/* The number may be followed by `unit`. */
bool ini_number(const ini_entry *entry, int low, int high, const char *unit, int *number,
                app_error *error);

#endif
