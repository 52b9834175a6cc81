/* Runs frames. Each chip says how long it can be left alone; with config.reference, never. */
#include "console/bus.h"
#include "console/disk.h"

/* Asks for a chip to be caught up at the end of cycle `when`, and not before. */
static void schedule(dc_console *c, dc_time *due, dc_time when)
{
    *due = when;
    c->next_event = DC_MIN(DC_MIN(c->ppu_due, c->apu_due), DC_MIN(c->board_due, c->dma_due));
    dc_stay_alert(c);
}

void dc_schedule_ppu(dc_console *c)
{
    if (c->ppu.plans_changed)
        c->status_known_until = 0;
    c->ppu.plans_changed = false;
    if (c->config.reference)
        return;
    int64_t dots = dc_ppu_next_event(&c->ppu);
    schedule(c, &c->ppu_due, dc_cycle_of_dot(c->timing, dots, c->timing->sample_phase));
}

void dc_schedule_apu(dc_console *c)
{
    if (c->config.reference)
        return;
    c->dma_due = c->m.oam_dma.pending ? 0 : dc_dmc_next_fetch(&c->m.apu);
    schedule(c, &c->apu_due, dc_apu_next_event(&c->apu));
}

void dc_schedule_board(dc_console *c)
{
    const dc_board *b = &c->board;
    if (c->config.reference)
        return;
    uint32_t cycles = b->type->cycles_to_irq ? b->type->cycles_to_irq(b) : DC_NEVER;
    if (b->changed_pages)
        dc_bus_find_plain_pages(c);
    schedule(c, &c->board_due, b->now + cycles - 1);
}

void dc_catch_up_ppu(dc_console *c, int phase)
{
    if (c->board.watch)
        dc_slot_run(&c->board, c->m.cycle);
    dc_ppu_run(&c->ppu, dc_dots_by(c->timing, c->m.cycle, phase));
}

static void sync_ppu_for_board(void *console)
{
    dc_console *c = console;
    int phase = c->ending_cycle ? c->timing->sample_phase : c->timing->access_phase;
    dc_ppu_run(&c->ppu, dc_dots_by(c->timing, c->m.cycle, phase));
    dc_ppu_disturb(&c->ppu);
}

static void step_chips(dc_console *c)
{
    dc_catch_up_ppu(c, c->timing->sample_phase);
    dc_slot_run(&c->board, c->m.cycle + 1);
    dc_apu_run(&c->apu, c->m.cycle);
    dc_apu_catch_up_pulses(&c->apu);
}

static void attend_to_chips(dc_console *c)
{
    dc_time cycle = c->m.cycle;
    bool board_due = cycle >= c->board_due;
    if (cycle >= c->ppu_due) {
        dc_catch_up_ppu(c, c->timing->sample_phase);
        board_due |= c->board.watch != 0;
    }
    if (board_due) {
        c->ending_cycle = true;
        dc_slot_run(&c->board, cycle + 1);
        c->ending_cycle = false;
        dc_schedule_board(c);
    }
    if (cycle >= c->ppu_due || c->ppu.plans_changed || (board_due && c->board.watch))
        dc_schedule_ppu(c);
    if (cycle >= c->apu_due) {
        dc_apu_run(&c->apu, cycle);
        dc_schedule_apu(c);
    }
}

void dc_end_cycle(dc_console *c)
{
    dc_cpu *cpu = &c->m.cpu;
    if (c->m.cycle >= c->next_event)
        (c->config.reference ? step_chips : attend_to_chips)(c);
    c->m.cycle++;

    /* /NMI is sensed by its edge, /IRQ by its level. */
    bool nmi = dc_ppu_nmi(&c->m.ppu) | c->board.nmi;
    cpu->nmi_pending |= nmi && !cpu->nmi_line;
    cpu->nmi_line = nmi;
    cpu->interrupt_due = cpu->interrupt_seen;
    cpu->interrupt_seen = cpu->nmi_pending || (!(cpu->r.vdi & DC_FLAG_I) && dc_irq_line(c));
    bool alert = cpu->interrupt_seen | cpu->interrupt_due | c->ppu.frame_ended;
    c->quiet_until = alert ? 0 : c->next_event;
}

/* Between frames anything may have been changed, so no prediction or cache is kept. */
static void begin_frame(dc_console *c)
{
    dc_unpack_flags(&c->m.cpu.r, c->m.cpu.status);
    dc_ppu_forget(&c->ppu);
    c->apu.pulses_at = c->m.apu.now;
    c->ppu.frame_ended = false;
    c->board.sync_ppu = sync_ppu_for_board;
    c->board.changed_pages = UINT32_MAX;
    dc_schedule_board(c);
    dc_schedule_apu(c);
    dc_schedule_ppu(c);
}

static void run_traced(dc_console *c)
{
    const dc_cpu *cpu = &c->m.cpu;
    while (!c->ppu.frame_ended) {
        if (c->trace && !cpu->interrupt_due && !cpu->resetting && !cpu->jammed) {
            dc_cpu_status status = {.pc = cpu->pc,
                                    .a = cpu->r.a,
                                    .x = cpu->r.x,
                                    .y = cpu->r.y,
                                    .s = cpu->r.s,
                                    .p = dc_pack_flags(&cpu->r),
                                    .cycle = (uint64_t)c->m.cycle};
            dc_ppu_position(&c->ppu, dc_dots_by(c->timing, c->m.cycle, 0), &status.line,
                            &status.dot);
            c->trace(c->trace_user, c, &status);
        }
        dc_cpu_step(c);
    }
}

static void run_with_shortcuts(dc_console *c)
{
    dc_time next_look = c->m.cycle;
    while (!c->ppu.frame_ended) {
        /* The sprint takes the zero page and the stack to be plain. */
        if (c->m.cycle + DC_LONGEST_INSTRUCTION <= c->quiet_until && c->plain_writable[0] &&
            !c->m.cpu.jammed) {
            if (c->m.cycle + DC_LONGEST_INSTRUCTION > next_look) {
                next_look = dc_cpu_skip_wait(c);
                continue;
            }
            dc_time until = DC_MIN(c->quiet_until, next_look);
            dc_cpu_sprint(c, until);
            if (c->m.cycle + DC_LONGEST_INSTRUCTION > until)
                continue;
        }
        dc_cpu_step(c);
        if (c->status_polled_at == c->m.cycle)
            next_look = 0;
    }
}

void dc_run_frame(dc_console *c)
{
    begin_frame(c);
    dc_vs_begin_frame(c);
    if (c->jump_pending) {
        if (c->m.cpu.resetting)
            dc_cpu_step(c);
        c->m.cpu.pc = c->jump_address;
        c->jump_pending = false;
    }
    if (c->config.reference || c->trace)
        run_traced(c);
    else
        run_with_shortcuts(c);

    /* Every chip ends the frame where the stepper would have left it. */
    dc_slot_run(&c->board, c->m.cycle);
    dc_ppu_run(&c->ppu, dc_dots_by(c->timing, c->m.cycle - 1, c->timing->sample_phase));
    c->board.sync_ppu = NULL;
    dc_ppu_end_frame(&c->ppu);
    dc_apu_run(&c->apu, c->m.cycle);
    dc_apu_catch_up_pulses(&c->apu);
    dc_mixer_end_frame(&c->mixer, c->m.cycle);
    dc_bus_settle_out(c);
    dc_disk_end_frame(c);
    c->m.cpu.status = dc_pack_flags(&c->m.cpu.r);
    c->m.frames++;
}
