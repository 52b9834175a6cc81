/* The DMC's registers and memory reader. Source: NESdev Wiki, "APU DMC" and "DMA". */
#include "console/apu/parts.h"

enum { IRQ_ENABLED = 0x80, LOOP = 0x40 };

void dc_dmc_write(dc_apu *apu, unsigned reg, uint8_t value)
{
    dc_dmc *dmc = &apu->s->dmc;
    switch (reg & 3) {
    case 0:
        dmc->control = value;
        dmc->period = apu->tables->dmc_periods[value & 15];
        dmc->irq &= (value & IRQ_ENABLED) != 0;
        break;
    case 1: dmc->level = value & 0x7F; break;
    case 2: dmc->first_page = value; break;
    default: dmc->length = value; break;
    }
}

/* Starting and stopping reach the DMA unit on the get cycle of the second APU cycle after. */
static dc_time reaches_dma(dc_time time)
{
    return dc_get_cycle_after(time) + 2;
}

static void rewind_address(dc_dmc *dmc)
{
    dmc->address = (uint16_t)(0xC000 + dmc->first_page * 64);
}

static void restart(dc_dmc *dmc)
{
    rewind_address(dmc);
    dmc->bytes_left = (uint16_t)(dmc->length * 16 + 1);
}

void dc_dmc_enable(dc_dmc *dmc, dc_time time, bool enabled)
{
    dmc->irq = false;
    if (enabled && !dmc->bytes_left) {
        restart(dmc);
        dmc->starts_at = reaches_dma(time);
    } else if (!enabled && dmc->bytes_left) {
        dmc->bytes_left = 0;
        dmc->stops_at = reaches_dma(time);
    }
}

static bool playing(const dc_dmc *dmc, dc_time time)
{
    return dmc->bytes_left || time < dmc->stops_at;
}

bool dc_dmc_wants_byte(const dc_apu_state *s, dc_time time)
{
    return !s->dmc.buffer_full && time >= s->dmc.starts_at && playing(&s->dmc, time);
}

dc_time dc_dmc_next_fetch(const dc_apu_state *s)
{
    const dc_dmc *dmc = &s->dmc;
    dc_time empty = dmc->buffer_full ? dmc->due + (dc_time)dmc->bits_left * dmc->period : s->now;
    dc_time fetch = DC_MAX(empty, dmc->starts_at);
    return playing(dmc, fetch) ? fetch : DC_NO_EVENT;
}

void dc_dmc_take_byte(dc_apu_state *s, dc_time time, uint8_t byte)
{
    dc_dmc *dmc = &s->dmc;
    dmc->buffer = byte;
    dmc->buffer_full = true;
    if (!dmc->bytes_left)
        return;
    dmc->address = (uint16_t)((dmc->address + 1) | 0x8000);
    if (--dmc->bytes_left)
        return;
    if (dmc->control & LOOP) {
        restart(dmc);
    } else {
        rewind_address(dmc);
        dmc->stops_at = reaches_dma(time);
        dmc->irq |= (dmc->control & IRQ_ENABLED) != 0;
    }
}
