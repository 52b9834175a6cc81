/* Every board, by mapper number. */
#include "boards/slot.h"

#define BOARD(name) extern const dc_board_type dc_board_##name;
#include "boards/registry.inc"
#undef BOARD

static const dc_board_type *const types[] = {
#define BOARD(name) &dc_board_##name,
#include "boards/registry.inc"
#undef BOARD
};

enum { TYPE_COUNT = sizeof types / sizeof(const dc_board_type *) };

const dc_board_type *dc_find_board(int mapper, const dc_board_info **info)
{
    for (size_t i = 0; i < TYPE_COUNT; i++)
        for (*info = types[i]->mappers; (*info)->name; (*info)++)
            if ((*info)->mapper == mapper)
                return types[i];
    return NULL;
}

const dc_board_info *dc_board_at(size_t index)
{
    for (size_t i = 0; i < TYPE_COUNT; i++)
        for (const dc_board_info *info = types[i]->mappers; info->name; info++)
            if (info->mapper != DC_MAPPER_NSF && index-- == 0)
                return info;
    return NULL;
}
