/* Mapper 0: no registers. A ROM smaller than its window repeats through it.
 * Source: NESdev Wiki, "NROM". */
#include "boards/board.h"

static void map_banks(dc_board *b)
{
    /* NROM-368 decodes a 48 KiB ROM from $4800 up. */
    if (b->prg_rom.size == 48 * DC_KIB)
        for (unsigned page = 1; page < 8; page++)
            dc_map_prg(b, 0x4000 + page * DC_CPU_PAGE, 2, (int)page);
}

const dc_board_type dc_board_nrom = {
    .mappers = DC_MAPPERS({0, "NROM", "referee, test ROMs, games"}),
    .map_banks = map_banks,
};
