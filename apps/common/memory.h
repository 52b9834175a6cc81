/* Allocation for front ends. Sizes that come from files are limited before they get here, so these
 * end the program when memory runs out. Release all with free. Needs libc alone. */
#ifndef COMMON_MEMORY_H
#define COMMON_MEMORY_H

#include "common/error.h"
#include "dotclock.h"

typedef struct {
    uint8_t *data;
    size_t size;
} buffer;

static inline dc_bytes buffer_bytes(buffer content)
{
    return (dc_bytes){content.data, content.size};
}

/* For the result of a function that fails only for lack of memory. */
void *or_exit(void *block);
/* Zeroed. */
void *allocate(size_t size);
void *reallocate(void *block, size_t size);
/* Makes room for item number `count` in an array that only this function has grown. */
void *grow_array(void *items, size_t count, size_t item_size);
buffer buffer_copy(dc_bytes bytes);

char *string_format(const char *format, ...) APP_PRINTF(1, 2);

#endif
