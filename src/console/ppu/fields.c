/* The PPU's saved state. */
#include "console/ppu/ppu.h"

static const dc_field evaluation_fields[] = {
    DC_ARRAY("found", dc_evaluation, found),
    DC_FIELD_MAX("found_addr", dc_evaluation, found_addr, 31),
    DC_FIELD("buffer", dc_evaluation, buffer),
    DC_FIELD_MAX("copying", dc_evaluation, copying, 3),
    DC_FIELD("full", dc_evaluation, full),
    DC_FIELD("done", dc_evaluation, done),
    DC_FIELD("zero_found", dc_evaluation, zero_found),
    DC_END,
};

static const dc_field unit_fields[] = {
    DC_FIELD("x", dc_sprite_unit, x),
    DC_FIELD("attributes", dc_sprite_unit, attributes),
    DC_FIELD("low", dc_sprite_unit, low),
    DC_FIELD("high", dc_sprite_unit, high),
    DC_END,
};

static const dc_field delay_fields[] = {
    DC_FIELD("layers", dc_ppu_delays, layers),     DC_FIELD("tables", dc_ppu_delays, tables),
    DC_FIELD("address", dc_ppu_delays, address),   DC_FIELD("read", dc_ppu_delays, read),
    DC_FIELD("write", dc_ppu_delays, write),       DC_FIELD("hit", dc_ppu_delays, hit),
    DC_FIELD("overflow", dc_ppu_delays, overflow), DC_END,
};

const dc_field dc_ppu_fields[] = {
    DC_FIELD("clock", dc_ppu_state, clock),
    DC_FIELD("line", dc_ppu_state, line),
    DC_FIELD_MAX("dot", dc_ppu_state, dot, DC_DOTS_PER_LINE - 1),
    DC_FIELD("odd_frame", dc_ppu_state, odd_frame),
    DC_FIELD("skipping", dc_ppu_state, skipping),
    DC_FIELD("ctrl", dc_ppu_state, ctrl),
    DC_FIELD("mask", dc_ppu_state, mask),
    DC_FIELD("status", dc_ppu_state, status),
    DC_FIELD("oam_addr", dc_ppu_state, oam_addr),
    DC_FIELD("layers", dc_ppu_state, layers),
    DC_FIELD("tables", dc_ppu_state, tables),
    DC_FIELD("vblank_suppressed", dc_ppu_state, vblank_suppressed),
    DC_FIELD_MAX("v", dc_ppu_state, v, 0x7FFF),
    DC_FIELD_MAX("t", dc_ppu_state, t, 0x7FFF),
    DC_FIELD_MAX("fine_x", dc_ppu_state, fine_x, 7),
    DC_FIELD("second_write", dc_ppu_state, second_write),
    DC_GROUP("delays", dc_ppu_state, delays, delay_fields),
    DC_FIELD("io", dc_ppu_state, io),
    DC_ARRAY("io_ages", dc_ppu_state, io_ages),
    DC_FIELD("read_buffer", dc_ppu_state, read_buffer),
    DC_FIELD("write_buffer", dc_ppu_state, write_buffer),
    DC_FIELD("stale_buffer", dc_ppu_state, stale_buffer),
    DC_FIELD("refilled_at", dc_ppu_state, refilled_at),
    DC_FIELD_MAX("bus", dc_ppu_state, bus, 0x3FFF),
    DC_FIELD("latch", dc_ppu_state, latch),
    DC_FIELD("bus_data", dc_ppu_state, bus_data),
    DC_FIELD("a12_fell_at", dc_ppu_state, a12_fell_at),
    DC_FIELD("tile", dc_ppu_state, tile),
    DC_FIELD_MAX("tile_palette", dc_ppu_state, tile_palette, 3),
    DC_FIELD("tile_low", dc_ppu_state, tile_low),
    DC_ARRAY("shifters", dc_ppu_state, shifters),
    DC_GROUP("evaluation", dc_ppu_state, evaluation, evaluation_fields),
    DC_GROUPS("unit", dc_ppu_state, units, unit_fields),
    DC_FIELD("counting", dc_ppu_state, counting),
    DC_FIELD("zero_loaded", dc_ppu_state, zero_loaded),
    DC_FIELD_MAX("corrupt_row", dc_ppu_state, corrupt_row, 31),
    DC_FIELD("light_at", dc_ppu_state, light_at),
    DC_ARRAY("oam", dc_ppu_state, oam),
    DC_ARRAY("palette", dc_ppu_state, palette),
    DC_END,
};
