/* What the console asks of the board that plays music files. */
#ifndef DC_NSF_BOARD_H
#define DC_NSF_BOARD_H

#include "base/tune.h"
#include "boards/board.h"

/* NULL when the board is of another kind, and then the rest must not be called. */
const dc_tune *dc_nsf_tune(const dc_board *b);

/* Right after power-on, in place of the first track. */
void dc_nsf_select_track(dc_board *b, int track);
int dc_nsf_track(const dc_board *b);
uint64_t dc_nsf_elapsed_ms(const dc_board *b);

#endif
