/* Source: NESdev Wiki, "DMA". */
#include "console/bus.h"

/* A DMC fetch halts the CPU, spends a dummy cycle, and then waits for a get cycle. */
typedef enum { DMC_IDLE, DMC_HALTED, DMC_READY } dmc_stage;

typedef struct {
    uint16_t core_addr;
    dmc_stage dmc;
    int copied;
    bool holding; /* the sprite unit has read a byte and not yet written it */
    uint8_t held;
} transfer;

static bool dmc_wants_bus(dc_console *c)
{
    if (!c->config.reference && c->m.cycle < dc_dmc_next_fetch(&c->m.apu))
        return false;
    dc_apu_run(&c->apu, c->m.cycle);
    return dc_dmc_wants_byte(&c->m.apu, c->m.cycle);
}

/* With nothing else on the bus, the halted core's read goes out again. The 2A07 keeps such reads
 * from its registers, by means that are not known. */
static void repeat_core_read(dc_console *c, uint16_t addr)
{
    if (c->timing->region != DC_REGION_PAL || addr < 0x2000 || addr >= 0x4020)
        c->m.internal_bus = dc_bus_get(c, addr, addr);
}

static void fetch_sample(dc_console *c, uint16_t core_addr)
{
    dc_apu_run(&c->apu, c->m.cycle);
    dc_dmc_take_byte(&c->m.apu, c->m.cycle, dc_bus_get(c, c->m.apu.dmc.address, core_addr));
    dc_schedule_apu(c);
}

/* Copies bytes in one go. Unobservable while they come from plain memory, no event is due and the
 * PPU is leaving OAM alone. The last byte is left to make its own cycles. */
static void copy_in_bulk(dc_console *c, transfer *t)
{
    uint16_t addr = (uint16_t)(c->m.oam_dma.page << 8 | t->copied);
    const uint8_t *page = c->plain_readable[addr >> DC_CPU_PAGE_BITS];
    dc_time until =
        DC_MIN(DC_MIN(c->ppu_due, c->apu_due), DC_MIN(c->board_due, dc_dmc_next_fetch(&c->m.apu)));
    int64_t count = DC_MIN((until - c->m.cycle) / 2, 256 - t->copied) - 1;
    if (count <= 0 || !page || (t->core_addr & 0xFFE0) == 0x4000 ||
        c->board.watch & DC_WATCH_CPU_WRITES)
        return;
    dc_catch_up_ppu(c, c->timing->access_phase);
    int64_t end = dc_dots_by(c->timing, c->m.cycle + 2 * count, 0);
    if (!dc_ppu_write_oam(&c->ppu, page + addr % DC_CPU_PAGE, (int)count, end))
        return;
    t->copied += (int)count;
    c->m.cycle += 2 * count;
    c->status_known_until = 0;
}

static void transfer_cycle(dc_console *c, transfer *t)
{
    dc_oam_dma *oam = &c->m.oam_dma;
    bool get = dc_is_get_cycle(c->m.cycle);
    if (get && t->dmc == DMC_READY) {
        fetch_sample(c, t->core_addr);
        t->dmc = DMC_IDLE;
        return;
    }
    if (get && oam->pending && t->dmc == DMC_IDLE)
        copy_in_bulk(c, t);
    if (t->dmc == DMC_HALTED)
        t->dmc = DMC_READY;
    else if (t->dmc == DMC_IDLE && dmc_wants_bus(c))
        t->dmc = DMC_HALTED;

    if (get && oam->pending) {
        t->held = dc_bus_get(c, (uint16_t)(oam->page << 8 | t->copied), t->core_addr);
        t->holding = true;
    } else if (t->holding) {
        dc_bus_put(c, 0x2004, t->held);
        t->holding = false;
        oam->pending = ++t->copied < 256;
    } else {
        repeat_core_read(c, t->core_addr);
    }
}

void dc_dma_run(dc_console *c, uint16_t core_addr)
{
    transfer t = {.core_addr = core_addr, .dmc = dmc_wants_bus(c) ? DMC_HALTED : DMC_IDLE};
    if (t.dmc != DMC_IDLE || c->m.oam_dma.pending) {
        repeat_core_read(c, core_addr);
        dc_end_cycle(c);
    }
    for (;;) {
        /* A sample that stops right after the halt aborts its fetch. */
        if (t.dmc == DMC_HALTED && !dc_dmc_wants_byte(&c->m.apu, c->m.cycle))
            t.dmc = DMC_IDLE;
        /* The next request can come before the CPU has resumed. */
        if (t.dmc == DMC_IDLE && !c->m.oam_dma.pending && !dmc_wants_bus(c))
            break;
        transfer_cycle(c, &t);
        dc_end_cycle(c);
    }
    dc_schedule_apu(c);
}
