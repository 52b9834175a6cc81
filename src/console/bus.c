/* Address decoding and open bus. Source: NESdev Wiki, "CPU memory map", "Open bus behavior" and
 * "DMA"; AccuracyCoin's notes for the two data buses. */
#include "console/bus.h"

enum {
    PPU_START = 0x2000,
    APU_START = 0x4000,
    APU_END = 0x4018,
    CARTRIDGE_START = 0x4020,
    POLL_GAP = 32
};

void dc_bus_find_plain_pages(dc_console *c)
{
    dc_board *b = &c->board;
    for (uint32_t pages = b->changed_pages; pages; pages &= pages - 1) {
        unsigned page = dc_lowest_bit(pages);
        uint16_t first = (uint16_t)(page * DC_CPU_PAGE);
        const uint8_t *readable = NULL;
        uint8_t *writable = NULL;
        if (first < PPU_START) {
            readable = writable = c->m.ram;
        } else if (first > CARTRIDGE_START && !(b->hooked_pages >> page & 1)) {
            readable = b->cpu_readable[page];
            writable = b->cpu_writable[page];
        }
        if (c->cheats.pages >> page & 1)
            readable = writable = NULL;
        if (writable && dc_slot_hears_writes(b, first, first + DC_CPU_PAGE - 1))
            writable = NULL;
        c->plain_readable[page] = readable;
        c->plain_writable[page] = writable;
    }
    b->changed_pages = 0;
}

/* ---- The cartridge ---- */

static void approach_board(dc_console *c)
{
    dc_slot_run(&c->board, c->m.cycle);
    if (c->board.watch & (DC_WATCH_LATCH_TILES | DC_WATCH_PPU_DATA | DC_WATCH_PPU_ADDRESS))
        dc_sync_ppu(&c->board);
}

static void leave_board(dc_console *c)
{
    dc_schedule_board(c);
    if (c->ppu.plans_changed)
        dc_schedule_ppu(c);
}

static uint8_t read_cartridge(dc_console *c, uint16_t addr)
{
    if (dc_is_vs(&c->cartridge))
        c->m.data_bus = dc_vs_read(c, addr, c->m.data_bus);
    if (!dc_slot_hears_read(&c->board, addr))
        return dc_mapped_byte(&c->board, addr, c->m.data_bus);
    approach_board(c);
    uint8_t value = dc_slot_cpu_read(&c->board, addr, c->m.data_bus);
    leave_board(c);
    return value;
}

static void write_cartridge(dc_console *c, uint16_t addr, uint8_t value)
{
    bool heard = dc_slot_hears_writes(&c->board, addr, addr);
    if (heard)
        approach_board(c);
    dc_slot_cpu_write(&c->board, addr, value);
    if (heard)
        leave_board(c);
}

/* ---- The PPU ---- */

/* The vblank flag is latched as M2 rises; the sprite flags are read as it falls. */
static uint8_t read_ppu_status(dc_console *c)
{
    dc_time cycle = c->m.cycle;
    bool known = cycle < c->status_known_until;
    if (!known)
        dc_catch_up_ppu(c, c->timing->access_phase);
    uint8_t vblank = dc_ppu_take_vblank(&c->ppu, !known);
    if (!known) {
        dc_catch_up_ppu(c, c->timing->sample_phase);
        if (!c->config.reference)
            c->status_known_until = dc_cycle_of_dot(c->timing, dc_ppu_next_status_change(&c->ppu),
                                                    c->timing->sample_phase);
    }
    /* Two reads close together are probably a wait loop's. */
    c->status_polled_at = cycle - c->status_read_at < POLL_GAP ? cycle + 1 : 0;
    c->status_read_at = cycle;
    return dc_ppu_read_status(&c->ppu, vblank);
}

static void leave_ppu(dc_console *c)
{
    if (c->ppu.plans_changed)
        dc_schedule_ppu(c);
    if (c->board.watch)
        dc_schedule_board(c);
}

static uint8_t read_ppu(dc_console *c, uint16_t addr)
{
    if ((addr & 7) == 2)
        return read_ppu_status(c);
    bool late = (addr & 7) == 4; /* OAM's output is not latched */
    dc_catch_up_ppu(c, late ? c->timing->sample_phase : c->timing->access_phase);
    uint8_t value = dc_ppu_read(&c->ppu, addr & 7);
    leave_ppu(c);
    return value;
}

static void write_ppu(dc_console *c, uint16_t addr, uint8_t value)
{
    if (dc_ppu_write_recolours(&c->ppu, addr & 7, value)) {
        dc_catch_up_ppu(c, c->timing->colour_phase);
        dc_ppu_recolour(&c->ppu, value);
    }
    dc_catch_up_ppu(c, c->timing->access_phase);
    dc_ppu_write(&c->ppu, addr & 7, value);
    leave_ppu(c);
}

/* ---- The 2A03's own registers ---- */

void dc_bus_settle_out(dc_console *c)
{
    if (c->m.out_pending && c->m.cycle >= c->m.out_from) {
        c->m.out_pending = false;
        dc_ports_set_out(c, c->m.out_latch, c->m.out_from);
    }
}

/* The OUT pins change only between a get cycle and a put, so they can miss a one-cycle pulse. */
static void write_out(dc_console *c, uint8_t value)
{
    dc_bus_settle_out(c);
    c->m.out_latch = value & 7;
    c->m.out_pending = true;
    c->m.out_from = dc_put_cycle_after(c->m.cycle);
}

static uint8_t read_port(dc_console *c, int port)
{
    bool clocked = c->m.port_held_until[port] != c->m.cycle;
    c->m.port_held_until[port] = c->m.cycle + 1;
    dc_bus_settle_out(c);
    return dc_ports_read(c, port, c->m.data_bus, clocked);
}

static uint8_t read_apu_status(dc_console *c, uint8_t open_bus)
{
    uint8_t status = dc_apu_read_status(&c->apu, c->m.cycle);
    dc_schedule_apu(c);
    return status | (open_bus & 0x20);
}

static void write_2a03(dc_console *c, uint16_t addr, uint8_t value)
{
    if (addr == 0x4016) {
        write_out(c, value);
        return;
    }
    if (addr == 0x4014)
        c->m.oam_dma = (dc_oam_dma){.pending = true, .page = value};
    else
        dc_apu_write(&c->apu, c->m.cycle, addr & 0x1F, value);
    if (addr >= 0x4010)
        dc_schedule_apu(c);
}

/* ---- Cycles ---- */

uint8_t dc_bus_get(dc_console *c, uint16_t addr, uint16_t core_addr)
{
    dc_machine *m = &c->m;
    if (addr < PPU_START)
        m->data_bus = m->ram[addr % DC_RAM_SIZE];
    else if (addr < APU_START)
        m->data_bus = read_ppu(c, addr);
    else if (addr >= APU_END)
        m->data_bus = read_cartridge(c, addr);
    if (c->cheats.count)
        m->data_bus = dc_cheat(&c->cheats, addr, m->data_bus);

    /* The 2A03 enables its registers by the core's address, but picks one by the bus's. */
    if ((core_addr & 0xFFE0) == APU_START) {
        unsigned reg = addr & 0x1F;
        if (reg == 0x15)
            return read_apu_status(c, addr == core_addr ? m->internal_bus : m->data_bus);
        if (reg == 0x16 || reg == 0x17)
            m->data_bus = read_port(c, (int)reg - 0x16);
    }
    return m->data_bus;
}

void dc_bus_put(dc_console *c, uint16_t addr, uint8_t value)
{
    c->m.internal_bus = c->m.data_bus = value;
    if (addr < PPU_START)
        c->m.ram[addr % DC_RAM_SIZE] = value;
    else if (addr < APU_START)
        write_ppu(c, addr, value);
    else if (addr < APU_END)
        write_2a03(c, addr, value);
    if (addr >= CARTRIDGE_START || dc_slot_hears_writes(&c->board, addr, addr))
        write_cartridge(c, addr, value);
}

static uint8_t begin_read(dc_console *c, uint16_t addr)
{
    if (c->m.cycle >= c->dma_due)
        dc_dma_run(c, addr);
    return c->m.internal_bus = dc_bus_get(c, addr, addr);
}

uint8_t dc_bus_read_fully(dc_console *c, uint16_t addr)
{
    uint8_t value = begin_read(c, addr);
    dc_end_cycle(c);
    return value;
}

uint8_t dc_bus_read_vector(dc_console *c, uint16_t addr)
{
    uint8_t value = begin_read(c, addr);
    if (c->board.type->vector_read) {
        approach_board(c);
        value = c->m.internal_bus = c->m.data_bus =
            c->board.type->vector_read(&c->board, addr, value);
        leave_board(c);
    }
    dc_end_cycle(c);
    return value;
}

void dc_bus_write(dc_console *c, uint16_t addr, uint8_t value)
{
    dc_bus_put(c, addr, value);
    dc_end_cycle(c);
}
