/* zip, 7z and gz files, through libarchive. */
#ifndef COMMON_UNPACK_H
#define COMMON_UNPACK_H

#include "common/memory.h"

enum { UNPACK_PEEK = 64 };

typedef struct {
    /* Whether to unpack this file, given its name and up to UNPACK_PEEK of its first bytes. */
    bool (*wants)(void *user, const char *name, dc_bytes start);
    /* Takes over the content. */
    void (*take)(void *user, const char *name, buffer content);
    void *user;
} unpack_visitor;

bool is_archive(dc_bytes content);

/* Offers each file but macOS's resource forks. `path` is for messages, and names the content of a
 * gz file. */
typedef bool unpack_function(const char *path, dc_bytes archive, const unpack_visitor *visitor,
                             app_error *error);
unpack_function unpack;

#endif
