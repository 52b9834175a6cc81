/* The games that were opened last, newest first. */
#ifndef PLAYER_RECENT_H
#define PLAYER_RECENT_H

#include "common/game.h"

enum { RECENT_LIMIT = 20 };

typedef struct {
    char *name, *path;
    char *entry, *patch; /* may be NULL */
} recent_game;

typedef struct {
    recent_game games[RECENT_LIMIT];
    int count;
} recent_list;

/* The list is only a convenience: neither of these reports a failure. */
void recent_load(recent_list *list);
void recent_save(const recent_list *list);

void recent_add(recent_list *list, const game *g);
void recent_remove(recent_list *list, int index);
void recent_free(recent_list *list);

#endif
