/* The console: its chips, and the scheduler that lets them run behind the CPU. */
#ifndef DC_CONSOLE_H
#define DC_CONSOLE_H

#include "boards/slot.h"
#include "console/apu/apu.h"
#include "console/cheats.h"
#include "console/cpu/cpu.h"
#include "console/dma.h"
#include "console/ports.h"
#include "console/ppu/ppu.h"
#include "console/timing.h"

enum { DC_RAM_SIZE = 0x800 };

/* All of the console's own state, as plain data. */
typedef struct {
    dc_time cycle; /* the one that is about to be made */
    uint64_t frames;
    dc_cpu cpu;
    /* The 2A03's data pins; and the bus inside it, which $4015 drives and DMC fetches miss. */
    uint8_t data_bus, internal_bus;
    /* The last value written to $4016, and the cycle from which it is on the OUT pins. */
    uint8_t out_latch;
    bool out_pending;
    dc_time out_from;
    dc_time port_held_until[2]; /* a read in this cycle finds /OE still low */
    dc_oam_dma oam_dma;
    dc_apu_state apu;
    dc_ports_state ports;
    dc_ppu_state ppu;
    uint8_t ram[DC_RAM_SIZE];
} dc_machine;

struct dc_console {
    dc_machine m;

    /* The cycle at whose end each chip must next be caught up; the first at which the DMA units
     * may halt the CPU; and the earliest of them all. */
    dc_time ppu_due, apu_due, board_due, dma_due, next_event;
    /* Cycles before this one need neither a chip's attention nor interrupt polling. */
    dc_time quiet_until;
    /* $2002's flags stay as they are for reads before this cycle. */
    dc_time status_known_until;
    dc_time status_read_at, status_polled_at;

    bool ending_cycle; /* a board's timer, not an access, is asking for the PPU */

    /* The pages where an access does nothing but move a byte. */
    const uint8_t *plain_readable[DC_CPU_PAGES];
    uint8_t *plain_writable[DC_CPU_PAGES];

    const dc_timing *timing;
    dc_board board;
    dc_ppu ppu;
    dc_apu apu;
    dc_mixer mixer;

    dc_ports_input input;
    bool disk_auto_change;
    dc_cheats cheats;
    dc_trace_function *trace;
    void *trace_user;
    bool jump_pending;
    uint16_t jump_address;

    dc_config config;
    void *config_storage;
    dc_cartridge cartridge;
    size_t state_size;
    void *power_on_regs; /* the board's, for fields that a state lacks */
    void *allocation;
};

/* The console's own chips as they power on, with RAM zeroed. */
void dc_power_on_machine(const dc_console *c, dc_machine *m);

static inline bool dc_irq_line(const dc_console *c)
{
    return c->board.irq | dc_apu_irq(&c->m.apu);
}

/* ---- The scheduler ---- */

/* Ends the current cycle: catches up the chips that are due, and polls the interrupt lines. */
void dc_end_cycle(dc_console *c);

/* Makes the next cycle a fully polled one. */
static inline void dc_stay_alert(dc_console *c)
{
    c->quiet_until = 0;
}

/* Each renews a chip's predictions. The reference makes none: all its times stay zero. */
void dc_schedule_ppu(dc_console *c);
void dc_schedule_apu(dc_console *c);
void dc_schedule_board(dc_console *c);

/* Brings the PPU up to `phase` master clocks into the current cycle. */
void dc_catch_up_ppu(dc_console *c, int phase);

#endif
