/* Why something failed, in words for the user. Needs libc alone. */
#ifndef COMMON_ERROR_H
#define COMMON_ERROR_H

#include <stdbool.h>

#if defined(__GNUC__) && !defined(_WIN32)
#define APP_PRINTF(text, first) __attribute__((format(printf, text, first)))
#else
#define APP_PRINTF(text, first)
#endif

typedef struct {
    char text[1024]; /* one line that names the file and the cause */
} app_error;

/* Fills `error`, which may be NULL, and returns false. The arguments may point into `error`. */
bool app_fail(app_error *error, const char *format, ...) APP_PRINTF(2, 3);

/* "PATH: cannot ACTION: " and the words for errno. */
bool app_fail_errno(app_error *error, const char *path, const char *action);

#endif
