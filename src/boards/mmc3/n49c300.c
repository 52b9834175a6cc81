/* Mapper 369: the N49C-300 multicart, which has a mapper for each of its Mario games. Only five
 * values of its latch, at $4100, are understood:
 *
 *   $00, $01  NROM           $37  MMC3 in the second 128 KiB
 *   $13       mapper 40      $FF  MMC3 in the second 256 KiB
 *
 * As mapper 40, $8000 stops the timer, $A000 starts it and $E000 is the bank at $C000.
 * Source: NESdev Wiki, "NES 2.0 Mapper 369" and "INES Mapper 040". */
#include "boards/mmc3/clone.h"

enum { GAME, BANK_AT_C000 };
enum { LOST_LEVELS = 0x13, AS_MMC3 = 0x20, IRQ_BIT = 0x1000 };

typedef struct {
    dc_mmc3_regs mmc3;
    uint16_t timer;
    bool timing;
} regs;

static const dc_field fields[] = {
    DC_GROUP("mmc3", regs, mmc3, dc_mmc3_fields),
    DC_FIELD("timer", regs, timer),
    DC_FIELD("timing", regs, timing),
    DC_END,
};

static void map_banks(dc_board *b)
{
    int game = dc_mmc3_latch(b, GAME);
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    if (game & AS_MMC3) {
        dc_mmc3_block(&banks, game & 0x80 ? 2 : 1, game & 0x80);
    } else if (game == LOST_LEVELS) {
        dc_mmc3_nrom(&banks, 6, true);
        banks.prg[2] = 8 | (dc_mmc3_latch(b, BANK_AT_C000) & 7);
        banks.wram = b->prg_rom;
        banks.wram_bank = 14;
        dc_mmc3_cnrom(&banks, 3);
    } else {
        dc_mmc3_nrom(&banks, (game & 1) << 1, true);
        dc_mmc3_cnrom(&banks, game & 1);
    }
    dc_mmc3_map(b, &banks);
}

static void stop_timer(dc_board *b)
{
    regs *r = b->regs;
    r->timing = false;
    r->timer = 0;
    dc_mmc3_write(b, DC_MMC3_IRQ_DISABLE, 0);
}

static void reset(dc_board *b)
{
    stop_timer(b);
    dc_mmc3_outer(b)[GAME] = 0;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    /* The wiki's mask lacks A13, but the last game has work RAM at $6100. */
    if ((addr & 0xE100) == 0x4100) {
        stop_timer(b);
        dc_mmc3_set_outer(b, GAME, value);
    } else if (dc_mmc3_latch(b, GAME) != LOST_LEVELS) {
        dc_mmc3_write(b, addr, value);
    } else if ((addr & 0xE000) == 0x8000) {
        stop_timer(b);
    } else if ((addr & 0xE000) == 0xA000) {
        r->timing = true;
    } else if (addr >= 0xE000) {
        dc_mmc3_set_outer(b, BANK_AT_C000, value);
    }
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    if (r->timing) {
        r->timer = (uint16_t)(r->timer + cycles);
        b->irq = r->timer & IRQ_BIT;
    }
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return r->timing ? IRQ_BIT - r->timer % (uint32_t)IRQ_BIT : DC_NEVER;
}

const dc_board_type dc_board_n49c300 = {
    .mappers = DC_MAPPERS({369, "N49C-300", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    DC_MMC3_IRQ,
    .power_on = dc_mmc3_power_on,
    .reset = reset,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
