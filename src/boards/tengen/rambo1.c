/* Mappers 64 and 158: Tengen's RAMBO-1, an MMC3 with more banks and a cycle counter.
 *
 *   $8000  CPK. RRRR  swap the pattern tables, swap $8000 with $C000, all CHR in 1 KiB, register
 *   $8001  R0-R5 as on the MMC3; R8, R9: the other halves of R0 and R1; R6, R7, R15: PRG
 *   $A000  .... ...H  horizontal mirroring; 158 wires CHR A17 to the nametables instead
 *   $C000  IRQ latch                $C001  .... ...C  reload; count every fourth cycle, not A12
 *   $E000  disable and acknowledge  $E001  enable
 *
 * Source: NESdev Wiki, "RAMBO-1". */
#include "boards/board.h"
#include "chips/irq_delay.h"

enum { SMALL_CHR = 0x20, SWAP_PRG = 0x40, SWAP_CHR = 0x80 };
enum { PRESCALER = 4, A12_FILTER = 16, A12_DELAY = 2, CYCLE_DELAY = 1 };

typedef struct {
    uint8_t select, banks[16];
    bool horizontal;
    uint8_t latch, counter, prescaler, delay;
    bool reload, enabled, counts_cycles;
} regs;

static const dc_field fields[] = {
    DC_FIELD("select", regs, select),
    DC_ARRAY("banks", regs, banks),
    DC_FIELD("horizontal", regs, horizontal),
    DC_FIELD("latch", regs, latch),
    DC_FIELD("counter", regs, counter),
    DC_FIELD_MAX("prescaler", regs, prescaler, PRESCALER - 1),
    DC_FIELD("delay", regs, delay),
    DC_FIELD("reload", regs, reload),
    DC_FIELD("enabled", regs, enabled),
    DC_FIELD("counts_cycles", regs, counts_cycles),
    DC_END,
};

static int chr_bank(const regs *r, unsigned slot)
{
    slot ^= r->select & SWAP_CHR ? 4 : 0;
    if (slot >= 4)
        return r->banks[slot - 2];
    if (r->select & SMALL_CHR)
        return r->banks[slot / 2 + slot % 2 * 8];
    return (r->banks[slot / 2] & 0xFE) | (int)(slot % 2);
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_prg(b, 0x8000, 8, r->banks[r->select & SWAP_PRG ? 15 : 6]);
    dc_map_prg(b, 0xA000, 8, r->banks[7]);
    dc_map_prg(b, 0xC000, 8, r->banks[r->select & SWAP_PRG ? 6 : 15]);
    for (unsigned slot = 0; slot < 8; slot++)
        dc_map_chr(b, slot * DC_PPU_PAGE, 1, chr_bank(r, slot));
    if (b->mapper == 64)
        dc_mirror(b, dc_mirroring_vh01(r->horizontal));
    else
        for (unsigned slot = 0; slot < 4; slot++)
            dc_map_nametable(b, slot, chr_bank(r, slot) >> 7);
    b->a12_filter = A12_FILTER;
    dc_watch(b, r->counts_cycles ? 0 : DC_WATCH_A12_RISE);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >= 0xC000)
        dc_sync_ppu(b);
    switch (addr & 0xE001) {
    case 0x8000: r->select = value; break;
    case 0x8001: r->banks[r->select & 15] = value; break;
    case 0xA000: r->horizontal = value & 1; break;
    case 0xC000: r->latch = value; return;
    case 0xC001:
        r->counts_cycles = value & 1;
        r->reload = true;
        r->prescaler = 0;
        break;
    case 0xE000:
        r->enabled = b->irq = false;
        r->delay = 0;
        return;
    case 0xE001: r->enabled = true; return;
    default: return;
    }
    map_banks(b);
}

/* A reload by $C001 sets bit 0 of any latch but zero. Nobody knows why; Klax needs it. */
static uint32_t clocks_to_zero(const regs *r)
{
    if (r->reload)
        return r->latch ? (r->latch | 1U) + 1 : 1;
    return r->counter ? r->counter : r->latch + 1U;
}

static uint32_t clocks_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return r->enabled && !b->irq && !r->delay ? clocks_to_zero(r) : DC_NEVER;
}

static void count(regs *r, uint32_t clocks)
{
    if (!clocks)
        return;
    uint32_t to_zero = clocks_to_zero(r), period = r->latch + 1U;
    r->counter = (uint8_t)(clocks <= to_zero ? to_zero - clocks
                                             : r->latch - (clocks - to_zero - 1) % period);
    r->reload = false;
}

static void ppu_a12(dc_board *b, uint32_t edges)
{
    regs *r = b->regs;
    if (edges >= clocks_to_irq(b))
        r->delay = A12_DELAY;
    count(r, edges);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    if (!r->counts_cycles || clocks_to_irq(b) == DC_NEVER)
        return dc_irq_delay_left(r->delay);
    return clocks_to_zero(r) * PRESCALER - r->prescaler + CYCLE_DELAY;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    uint32_t left = cycles_to_irq(b);
    dc_irq_delay_run(&r->delay, cycles);
    b->irq |= cycles >= left;
    if (!r->counts_cycles)
        return;
    if (left - CYCLE_DELAY == cycles)
        r->delay = CYCLE_DELAY;
    count(r, (r->prescaler + cycles) / PRESCALER);
    r->prescaler = (r->prescaler + cycles) % PRESCALER;
}

const dc_board_type dc_board_rambo1 = {
    .mappers = DC_MAPPERS({64, "Tengen RAMBO-1", "unit tests, test ROMs"},
                          {158, "Tengen RAMBO-1, banked nametables", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
    .ppu_a12 = ppu_a12,
    .ppu_clocks_to_irq = clocks_to_irq,
};
