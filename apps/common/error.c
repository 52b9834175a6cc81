#include "common/error.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool app_fail(app_error *error, const char *format, ...)
{
    if (error) {
        int cause = errno;
        app_error made;
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(made.text, sizeof made.text, format, arguments);
        va_end(arguments);
        for (char *c = made.text; *c; c++)
            if ((unsigned char)*c < ' ')
                *c = '?';
        *error = made;
        errno = cause;
    }
    return false;
}

bool app_fail_errno(app_error *error, const char *path, const char *action)
{
    return app_fail(error, "%s: cannot %s: %s", path, action, strerror(errno));
}
