#include "common/names.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/memory.h"

const char *const region_names[] = {"auto", "ntsc", "pal", "dendy", NULL};
const char *const mirroring_names[] = {"auto",     "horizontal",  "vertical", "single-0",
                                       "single-1", "four-screen", NULL};
const char *const device_names[] = {"auto",           "pads",      "four-score",
                                    "famicom-four",   "zapper",    "paddle",
                                    "famicom-paddle", "power-pad", NULL};
const char *const ppu_names[] = {"auto",   "composite", "2c03",   "2c04-1", "2c04-2",
                                 "2c04-3", "2c04-4",    "2c05-1", "2c05-2", "2c05-3",
                                 "2c05-4", "2c05-5",    NULL};
const char *const filter_names[] = {"auto", "nes", "famicom", NULL};
const char *const vector_names[] = {"auto", "portable", "ssse3", "avx2", "neon", NULL};
const char *const vs_type_names[] = {
    "auto", "normal", "rbi-baseball", "tko-boxing", "super-xevious", "ice-climber", NULL};
const char *const format_names[] = {"iNES", "NES 2.0", "UNIF", "FDS", "QD", "NSF", "NSFe", NULL};
const char *const system_names[] = {"home", "vs", "playchoice", NULL};
const char *const button_names[] = {"a",    "b",    "select", "start", "up",
                                    "down", "left", "right",  NULL};

int name_find(const char *const *names, const char *word)
{
    for (int i = 0; names[i]; i++)
        if (strcasecmp(names[i], word) == 0)
            return i;
    return -1;
}

char *name_list(const char *const *names)
{
    char *list = string_format("%s", names[0]);
    for (int i = 1; names[i]; i++) {
        char *longer = string_format("%s%s%s", list, names[i + 1] ? ", " : " or ", names[i]);
        free(list);
        list = longer;
    }
    return list;
}

bool name_says_pal(const char *name)
{
    static const char *const tags[] = {"(Europe)",  "(E)",     "(PAL)",   "(Australia)", "(France)",
                                       "(Germany)", "(Italy)", "(Spain)", "(Sweden)",    NULL};
    for (; (name = strchr(name, '(')); name++)
        for (const char *const *tag = tags; *tag; tag++)
            if (strncasecmp(name, *tag, strlen(*tag)) == 0)
                return true;
    return false;
}
