/* A history of equal-sized snapshots in a fixed amount of memory.
 *
 * Only the newest is kept whole. Each older one is kept as the bytes in which it differs from the
 * next, and the oldest make way for new ones. A game that changes too much for every frame to fit
 * is recorded at wider steps, so that the history always reaches as far back as was asked. */
#ifndef PLAYER_REWIND_H
#define PLAYER_REWIND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct rewind_history rewind_history;

/* Uses at most `memory` bytes to reach at least `frames` back. NULL when that is too little to
 * work in, or is not available. */
rewind_history *rewind_create(size_t snapshot_size, size_t memory, size_t frames);
void rewind_destroy(rewind_history *h);

/* Call once a frame. Returns where to put the frame's snapshot before calling rewind_commit, or
 * NULL when this frame is passed over. */
void *rewind_begin(rewind_history *h);
void rewind_commit(rewind_history *h);

/* Goes one frame back. Returns the snapshot for it, which holds until the next call, or NULL
 * when that frame was passed over or the history is used up. */
const void *rewind_step(rewind_history *h);

/* How many more steps there are. */
size_t rewind_frames(const rewind_history *h);

#endif
