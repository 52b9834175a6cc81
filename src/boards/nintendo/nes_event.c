/* Mapper 105: Nintendo World Championships 1990, an MMC1 with a game timer.
 *
 *   MMC1 $A000  IOAA.  I holds the timer at zero. O picks the second 128 KiB, which the MMC1
 *                      banks; otherwise AA is a 32 KiB bank of the first.
 *
 * The first 32 KiB stays until I has been 0 and then 1. The timer fires after (16 + switches) *
 * 2^25 cycles; the tournament set the four switches to 4.
 * Source: NESdev Wiki, "NES-EVENT". */
#include "boards/board.h"
#include "chips/mmc1.h"

enum { SECOND_ROM = 0x08, HOLD_TIMER = 0x10, TIMER_MASK = (1 << 30) - 1 };
enum { LOCKED, SEEN_LOW, UNLOCKED };

typedef struct {
    dc_mmc1 mmc1;
    uint32_t timer;
    uint8_t lock;
} regs;

static const dc_field fields[] = {
    DC_GROUP("mmc1", regs, mmc1, dc_mmc1_fields),
    DC_FIELD_MAX("timer", regs, timer, TIMER_MASK),
    DC_FIELD("lock", regs, lock),
    DC_END,
};

static void reset(dc_board *b)
{
    regs *r = b->regs;
    *r = (regs){.lock = LOCKED};
    dc_mmc1_power_on(&r->mmc1);
    r->mmc1.chr[0] = HOLD_TIMER;
    b->irq = false;
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    int lines = r->lock == UNLOCKED ? r->mmc1.chr[0] : 0;
    if (lines & SECOND_ROM) {
        dc_map_prg(b, 0x8000, 16, 8 | dc_mmc1_prg(&r->mmc1, 0));
        dc_map_prg(b, 0xC000, 16, 8 | dc_mmc1_prg(&r->mmc1, 1));
    } else {
        dc_map_prg(b, 0x8000, 32, lines >> 1 & 3);
    }
    dc_map_wram(b, 0, dc_mmc1_ram_enabled(&r->mmc1), true);
    dc_mirror(b, dc_mmc1_mirroring(&r->mmc1));
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (dc_mmc1_write(&r->mmc1, addr, value, b->now) == DC_MMC1_NOTHING)
        return;
    bool held = r->mmc1.chr[0] & HOLD_TIMER;
    if (r->lock == (held ? SEEN_LOW : LOCKED))
        r->lock++;
    if (held) {
        r->timer = 0;
        b->irq = false;
    }
    map_banks(b);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    uint32_t limit = (16U + (b->config->dip_switches & 15)) << 25;
    if (r->mmc1.chr[0] & HOLD_TIMER || b->irq)
        return DC_NEVER;
    return r->timer < limit ? limit - r->timer : 1;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    if (r->mmc1.chr[0] & HOLD_TIMER)
        return;
    b->irq |= cycles >= cycles_to_irq(b);
    r->timer = (r->timer + cycles) & TIMER_MASK;
}

const dc_board_type dc_board_nes_event = {
    .mappers = DC_MAPPERS({105, "NES-EVENT", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .power_on = reset,
    .reset = reset,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
