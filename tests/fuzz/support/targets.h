/* A fuzz target for each parser. A target aborts when a promise is broken; the sanitizers see to
 * the rest. */
#ifndef FUZZ_TARGETS_H
#define FUZZ_TARGETS_H

#include <stdlib.h>

#include "dotclock.h"

typedef struct {
    const char *name;
    void (*run)(dc_bytes input);
} fuzz_target;

/* Ends with a NULL name. */
extern const fuzz_target fuzz_targets[];

void fuzz_state(dc_bytes input);

static inline void require(bool promise)
{
    if (!promise)
        abort();
}

#endif
