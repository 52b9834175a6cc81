/* A game's saved states: ten that the user fills, and one that is filled when the game is closed.
 * Each file is a plain state, as `dotclock run --load-state` takes. */
#ifndef PLAYER_SLOTS_H
#define PLAYER_SLOTS_H

#include <time.h>

#include "session.h"

enum { SLOT_RESUME = SLOT_COUNT, NO_SLOT = -1 };

typedef struct {
    session *session;
    char *folder;
    int last_saved;    /* or NO_SLOT */
    void *before_load; /* a snapshot, or NULL */
} slots;

void slots_open(slots *s, session *owner);
void slots_close(slots *s);

/* When the slot was filled; 0 for an empty one. */
time_t slots_time(const slots *s, int slot);

/* What the game looks like there. The game in play is not disturbed. */
bool slots_preview(slots *s, int slot, picture *out, app_error *error);

bool slots_save(slots *s, int slot, app_error *error);
bool slots_load(slots *s, int slot, app_error *error);
bool slots_load_file(slots *s, const char *path, app_error *error);

/* Each swaps with what was there before, so a second call takes the first back. */
bool slots_undo_save(slots *s, app_error *error);
bool slots_undo_load(slots *s, app_error *error);

/* Loads SLOT_RESUME, unless the game's own save has changed since (after a crash, or a copy from
 * another machine): a state would replace that with an older one. */
bool slots_resume(slots *s, app_error *error);

#endif
