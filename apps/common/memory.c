#include "common/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *or_exit(void *block)
{
    if (!block) {
        fputs("dotclock: out of memory\n", stderr);
        exit(1);
    }
    return block;
}

void *allocate(size_t size)
{
    return or_exit(calloc(1, size ? size : 1));
}

void *reallocate(void *block, size_t size)
{
    return or_exit(realloc(block, size ? size : 1));
}

void *grow_array(void *items, size_t count, size_t item_size)
{
    bool full = (count & (count - 1)) == 0;
    return full ? reallocate(items, (count ? count * 2 : 1) * item_size) : items;
}

buffer buffer_copy(dc_bytes bytes)
{
    buffer copy = {allocate(bytes.size), bytes.size};
    if (bytes.size)
        memcpy(copy.data, bytes.data, bytes.size);
    return copy;
}

char *string_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);

    size_t size = length > 0 ? (size_t)length + 1 : 1;
    char *text = allocate(size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}
