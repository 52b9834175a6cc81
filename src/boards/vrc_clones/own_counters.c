/* Copies of the VRC2 with IRQ counters made from common parts.
 *
 *   308  $F000 stops and acknowledges, $F001 starts, $F003 HHHH .... sets a count that falls in
 *        the middle of every 4096 cycles; at 0, the first half of them is the IRQ
 *   524  $F008 starts and $F00C stops a count of 1024 cycles
 *
 * Source: NESdev Wiki, "NES 2.0 Mapper 308" and "UNIF/900218". */
#include "boards/konami/vrc4.h"
#include "chips/ripple_irq.h"

enum { MAPPER_TH2131 = 308, PERIOD = 4096, HALF = PERIOD / 2 };

typedef struct {
    dc_vrc4 vrc;
    uint16_t cycles;
    uint8_t periods;
    bool counting;
} regs;

static const dc_field fields[] = {
    DC_GROUP("vrc", regs, vrc, dc_vrc4_fields),
    DC_FIELD("cycles", regs, cycles),
    DC_FIELD("periods", regs, periods),
    DC_FIELD("counting", regs, counting),
    DC_END,
};

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    for (unsigned slot = 0; slot < 2; slot++)
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, r->vrc.prg[slot]);
    for (unsigned slot = 0; slot < 8; slot++)
        dc_map_chr(b, slot * DC_PPU_PAGE, 1, r->vrc.chr[slot]);
    dc_mirror(b, dc_vrc4_mirroring(&r->vrc));
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    if (!r->counting) {
        b->irq = false;
    } else if (b->mapper == MAPPER_TH2131) {
        r->periods = (r->periods - ((r->cycles + HALF) % PERIOD + cycles) / PERIOD) & 0x0F;
        r->cycles = (r->cycles + cycles) % PERIOD;
        b->irq = !r->periods && r->cycles < HALF;
    } else {
        b->irq = dc_ripple_irq_run(&r->cycles, cycles);
    }
}

/* 308's line also changes only at multiples of 1024. */
static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return r->counting ? dc_ripple_irq_cycles_left(r->cycles) : DC_NEVER;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    bool th2131 = b->mapper == MAPPER_TH2131;
    dc_vrc4_wiring wiring = {th2131 ? 1 : 4, th2131 ? 2 : 8, true};
    unsigned reg = dc_vrc4_register(wiring, addr);
    if (reg < 0xF000) {
        dc_vrc4_write(&r->vrc, wiring, addr, value);
        map_banks(b);
    } else if (reg == (th2131 ? 0xF000 : 0xF003)) {
        r->counting = false;
        r->cycles = 0;
    } else if (reg == (th2131 ? 0xF001 : 0xF002)) {
        r->counting = true;
    } else if (reg == 0xF003) {
        r->periods = value >> 4;
    }
    run(b, 0);
}

const dc_board_type dc_board_vrc2_with_counter = {
    .mappers = DC_MAPPERS({308, "TH2131-1", "unit tests"}, {524, "900218", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .power_on = dc_vrc4_power_on,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
