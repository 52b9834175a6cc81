/* Mapper 185: CNROM whose two latch bits are chip selects of an 8 KiB CHR ROM, against copiers.
 *
 * Submappers 4-7 give the value that enables the ROM. Without one, the first two pattern reads
 * after a reset fail, which is when every known game looks for a failure.
 * Source: NESdev Wiki, "CNROM". */
#include "boards/latch.h"

enum { FAILING_READS = 2 };

typedef struct {
    dc_latch latch;
    uint8_t reads;
} regs;

static const dc_field fields[] = {
    DC_GROUP("latch", regs, latch, dc_latch_fields),
    DC_FIELD("reads", regs, reads),
    DC_END,
};

static bool chr_enabled(const dc_board *b)
{
    const regs *r = b->regs;
    if (b->submapper & 4)
        return (r->latch.data & 3) == (b->submapper & 3);
    return r->reads >= FAILING_READS;
}

static void map_banks(dc_board *b)
{
    dc_watch(b, chr_enabled(b) ? 0 : DC_WATCH_PPU_DATA);
}

static uint8_t ppu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >= 0x2000 || chr_enabled(b))
        return value;
    if (r->reads < FAILING_READS && ++r->reads == FAILING_READS)
        map_banks(b);
    /* Open bus, but for a pull-up on D0 that Mighty Bomb Jack depends on. */
    return (uint8_t)(addr | 1);
}

static void reset(dc_board *b)
{
    regs *r = b->regs;
    r->reads = 0;
}

const dc_board_type dc_board_cnrom_protected = {
    .mappers = DC_MAPPERS({185, "CNROM with CHR protection", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .last_register = 0xFFFF,
    .reset = reset,
    .map_banks = map_banks,
    .cpu_write = dc_latch_write_with_conflict,
    .ppu_read = ppu_read,
};
