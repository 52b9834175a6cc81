/* Mappers 9 and 10: the MMC2 and MMC4. Drawing tile $FD or $FE switches its pattern table's bank.
 *
 *   $A000        PRG bank at $8000: 8 KiB on the MMC2, 16 KiB on the MMC4
 *   $B000 $C000  4 KiB CHR bank at $0000 after tile $FD, and after $FE
 *   $D000 $E000  the same at $1000
 *   $F000        .... ...H  horizontal mirroring
 *
 * Source: NESdev Wiki, "MMC2" and "MMC4". */
#include "boards/board.h"

enum { MAPPER_MMC2 = 9 };

typedef struct {
    uint8_t prg, chr[4];
    bool saw_fe[2];
    bool horizontal;
} regs;

static const dc_field fields[] = {
    DC_FIELD("prg", regs, prg),
    DC_ARRAY("chr", regs, chr),
    DC_ARRAY("saw_fe", regs, saw_fe),
    DC_FIELD("horizontal", regs, horizontal),
    DC_END,
};

static void power_on(dc_board *b)
{
    regs *r = b->regs;
    r->saw_fe[0] = r->saw_fe[1] = true;
}

static void map_table(dc_board *b, unsigned table)
{
    const regs *r = b->regs;
    dc_map_chr(b, table * 0x1000, 4, r->chr[table * 2 + r->saw_fe[table]]);
}

static void map_prg(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_prg(b, 0x8000, b->mapper == MAPPER_MMC2 ? 8 : 16, r->prg);
}

static void map_mirroring(dc_board *b)
{
    const regs *r = b->regs;
    dc_mirror(b, dc_mirroring_vh01(r->horizontal));
}

static void map_banks(dc_board *b)
{
    map_prg(b);
    map_table(b, 0);
    map_table(b, 1);
    map_mirroring(b);
    dc_watch(b, DC_WATCH_LATCH_TILES);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr < 0xB000) {
        r->prg = value & 0x0F;
        map_prg(b);
    } else if (addr < 0xF000) {
        unsigned index = (addr - 0xB000U) >> 12;
        r->chr[index] = value & 0x1F;
        map_table(b, index / 2);
    } else {
        r->horizontal = value & 1;
        map_mirroring(b);
    }
}

static void ppu_latch(dc_board *b, uint16_t addr)
{
    regs *r = b->regs;
    unsigned table = addr >> 12 & 1;
    /* The second bit plane trips the latch; in the MMC2's first table, only its top row does. */
    unsigned row_mask = b->mapper == MAPPER_MMC2 && table == 0 ? 0x0F : 0x08;
    if ((addr & row_mask) == 0x08) {
        r->saw_fe[table] = addr & 0x20;
        map_table(b, table);
    }
}

const dc_board_type dc_board_mmc2 = {
    .mappers = DC_MAPPERS({9, "MMC2 (PxROM)", "referee, unit tests"},
                          {10, "MMC4 (FxROM)", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0xA000,
    .power_on = power_on,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .ppu_latch = ppu_latch,
};
