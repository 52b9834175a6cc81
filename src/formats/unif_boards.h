/* UNIF's names for boards. */
#ifndef DC_UNIF_BOARDS_H
#define DC_UNIF_BOARDS_H

#include "dotclock.h"

typedef struct {
    const char *name; /* in capitals, without a prefix such as NES-, UNL- or BMC- */
    uint16_t mapper;
    uint8_t submapper;
    uint16_t prg_ram_kib, chr_ram_kib; /* where they are more than the usual 8 */
    dc_mirroring mirroring;            /* where the board allows no other */
} dc_unif_board;

/* `name` is in capitals, and may have a prefix and suffixes. NULL when it is not known. */
const dc_unif_board *dc_find_unif_board(const char *name);

#endif
