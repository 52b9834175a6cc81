/* Two cartridge copies of disk games that spread 8 KiB of RAM, in pieces smaller than a page, over
 * just the addresses that the game writes.
 *
 * Source: NESdev Wiki, "NES 2.0 Mapper 347" and "NES 2.0 Mapper 539". */
#include "boards/latch.h"

enum { BANK, MIRRORING };

typedef struct {
    uint16_t first, size;
} piece;

/* The byte of RAM at `addr`, or NULL. The type's details list the pieces, up to an empty one. */
static uint8_t *ram_at(const dc_board *b, uint16_t addr)
{
    const piece *pieces = b->type->details;
    size_t offset = 0;
    for (; pieces->size && b->prg_ram.size; offset += pieces++->size)
        if (addr >= pieces->first && addr - pieces->first < pieces->size)
            return &b->prg_ram.data[(offset + addr - pieces->first) % b->prg_ram.size];
    return NULL;
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const uint8_t *ram = ram_at(b, addr);
    return ram ? *ram : value;
}

static void hook_pieces(dc_board *b)
{
    for (const piece *pieces = b->type->details; pieces->size; pieces++)
        dc_hook_reads(b, pieces->first, pieces->first + pieces->size - 1U, true);
}

/* ---- 347: $8000 latches A~[HPPP], 4 KiB at $7000 from the ROM's third quarter. $9000 latches
 * A~[PPPP], 4 KiB split between $C000-$CBFF and $6C00-$6FFF. ---- */

static const piece ks7030_ram[] = {{0x6000, 0xC00}, {0xB800, 0x800}, {0xCC00, 0xC00}, {0, 0}};

static void map_ks7030(dc_board *b)
{
    int split = dc_register(b, BANK) & 15;
    dc_map_prg(b, 0x6000, 4, split);
    dc_map_prg(b, 0xC000, 4, split);
    dc_map_prg(b, 0x7000, 4, 16 + (dc_register(b, MIRRORING) & 7));
    hook_pieces(b);
    dc_mirror_horizontal_if(b, dc_bit(dc_register(b, MIRRORING), 3));
}

static void write_ks7030(dc_board *b, uint16_t addr, uint8_t value)
{
    uint8_t *ram = ram_at(b, addr);
    if (ram)
        *ram = value;
    else if (addr >> 13 == 4)
        dc_set_register(b, addr < 0x9000 ? MIRRORING : BANK, addr);
}

const dc_board_type dc_board_ks7030 = {
    .mappers = DC_MAPPERS({347, "Kaiser KS7030", "unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xD7FF, write_ks7030),
    .details = ks7030_ram,
    .cpu_read = cpu_read,
    .map_banks = map_ks7030,
};

/* ---- 539: $A000 is the 8 KiB bank there. [H...] is decoded at $F000-$FFFF, a guess from the one
 * address that the game uses. ---- */

static const piece palutena_ram[] = {
    {0x6000, 0x100},  {0x6200, 0x100}, {0x6400, 0x200}, {0x8200, 0x100},
    {0xC000, 0x1200}, {0xDF00, 0x100}, {0, 0},
};

static void map_palutena(dc_board *b)
{
    dc_map_prg(b, 0x6000, 8, 13);
    dc_map_prg(b, 0xA000, 8, dc_register(b, BANK) & 15);
    hook_pieces(b);
    dc_mirror_horizontal_if(b, dc_bit(dc_register(b, MIRRORING), 3));
}

static void write_palutena(dc_board *b, uint16_t addr, uint8_t value)
{
    uint8_t *ram = ram_at(b, addr);
    if (ram)
        *ram = value;
    else if (addr >> 13 == 5)
        dc_set_register(b, BANK, value);
    else if (addr >= 0xF000)
        dc_set_register(b, MIRRORING, value);
}

const dc_board_type dc_board_palutena = {
    .mappers = DC_MAPPERS({539, "Kid Icarus copy", "unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_palutena),
    .details = palutena_ram,
    .cpu_read = cpu_read,
    .map_banks = map_palutena,
};
