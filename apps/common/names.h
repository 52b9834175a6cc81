/* The words that stand for the core's enumerations in options and files. Needs libc alone. */
#ifndef COMMON_NAMES_H
#define COMMON_NAMES_H

#include "dotclock.h"

/* Each is indexed by its enumeration and ends with NULL. */
extern const char *const region_names[];
extern const char *const mirroring_names[];
extern const char *const device_names[];
extern const char *const ppu_names[];
extern const char *const filter_names[];
extern const char *const vector_names[];
extern const char *const vs_type_names[]; /* by dc_config.vs_type */
extern const char *const format_names[];
extern const char *const system_names[];
extern const char *const button_names[]; /* by bit number */

/* The index of `word` in any letter case, or -1. */
int name_find(const char *const *names, const char *word);
/* "a, b or c". Free the result. */
char *name_list(const char *const *names);

/* Whether a file's name has a tag such as "(Europe)", "(E)" or "(PAL)". */
bool name_says_pal(const char *name);

#endif
