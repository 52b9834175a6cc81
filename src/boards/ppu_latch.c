#include "boards/ppu_latch.h"

const dc_field dc_ppu_latch_fields[] = {
    DC_ARRAY("registers", dc_ppu_latch, file.value),
    DC_FIELD("tile_address", dc_ppu_latch, tile_addr),
    DC_FIELD("in_nametables", dc_ppu_latch, inside),
    DC_END,
};
