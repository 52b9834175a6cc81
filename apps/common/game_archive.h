/* The part of game_read that picks a game out of an archive. */
#ifndef COMMON_GAME_ARCHIVE_H
#define COMMON_GAME_ARCHIVE_H

#include "common/game.h"

/* Replaces the archive in g->image with the game that `wanted` names, or with its only game for
 * NULL. Fills in g->entry and g->entries. */
bool game_unpack(game *g, const char *wanted, app_error *error);

#endif
