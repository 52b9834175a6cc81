/* Corrects iNES headers by checksum from nes20db.xml or Nestopia's NstDatabase.xml. */
#ifndef COMMON_DATABASE_H
#define COMMON_DATABASE_H

#include "common/memory.h"

enum { INES_HEADER_SIZE = 16 };

typedef struct {
    bool found;
    uint8_t header[INES_HEADER_SIZE];
    size_t offset, size; /* the part of the image that belongs after that header */
    bool any_region;     /* the same ROM was sold for NTSC and PAL */
} database_match;

/* Looks for an iNES image, or a dump without a header, in the text of either database. Fails when
 * the text is neither. */
bool database_search(dc_bytes xml, dc_bytes image, database_match *match, app_error *error);

/* The databases that exist for a game in `game_folder`, best first; ends with NULL. Free each path
 * and the list. */
char **database_paths(const char *game_folder);

#endif
