/* The PPU's eight registers. Source: NESdev Wiki, "PPU registers" and "PPU scrolling";
 * AccuracyCoin's notes for the delays. */
#include "console/ppu/parts.h"

#include <string.h>

enum { CTRL, MASK, STATUS, OAM_ADDR, OAM_DATA, SCROLL, ADDR, DATA };

enum {
    /* Whole dots that pass between an access and its effect on rendering. */
    CONTROL_DELAY = 2,
    ADDRESS_DELAY = 3,
    DATA_DELAY = 5,

    PALETTE_START = 0x3F00,
    PAL_REFRESH_LINE = 265
};

/* A read drives some bits of the I/O latch; the others keep what is left of their charge. */
static uint8_t drive_io(dc_ppu_state *s, uint8_t value, uint8_t bits)
{
    s->io = (uint8_t)((s->io & ~bits) | (value & bits));
    if (bits & 0x1F)
        s->io_ages[0] = 0;
    s->io_ages[1] = 0;
    if (bits & 0xC0)
        s->io_ages[2] = 0;
    return s->io;
}

/* A read clears the flag, and the clear is still in force one dot later. If that is the dot that
 * would raise the flag, this frame gets neither flag nor NMI. */
uint8_t dc_ppu_take_vblank(dc_ppu *p, bool caught_up)
{
    dc_ppu_state *s = p->s;
    uint8_t vblank = s->status & DC_STATUS_VBLANK;
    s->status &= (uint8_t)~DC_STATUS_VBLANK;
    s->second_write = false;
    if (caught_up && s->line == p->timing->vblank_line && s->dot == 1)
        s->vblank_suppressed = true;
    return vblank;
}

uint8_t dc_ppu_read_status(dc_ppu *p, uint8_t vblank)
{
    uint8_t flags = vblank | (p->s->status & (DC_STATUS_HIT | DC_STATUS_OVERFLOW));
    /* The 2C05 answers with a signature, as copy protection. */
    switch (p->model) {
    case DC_PPU_2C05_2: return drive_io(p->s, flags | 0x3D, 0xFF);
    case DC_PPU_2C05_3: return drive_io(p->s, flags | 0x1C, 0xFF);
    case DC_PPU_2C05_1: /* a guess: its signature is not recorded */
    case DC_PPU_2C05_4: return drive_io(p->s, flags | 0x1B, 0xFF);
    default: return drive_io(p->s, flags, 0xE0);
    }
}

/* ---- $2007 ---- */

static void step_address(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    s->v = (s->v + (s->ctrl & DC_CTRL_STEP_32 ? 32 : 1)) & 0x7FFF;
    dc_drive(p, s->v & 0x3FFF, s->clock);
}

void dc_ppu_read_data(dc_ppu *p)
{
    p->s->read_buffer = dc_read_at(p, p->s->v & 0x3FFF, p->s->clock);
    step_address(p);
}

void dc_ppu_write_data(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    uint16_t addr = s->v & 0x3FFF;
    if (addr >= PALETTE_START) {
        s->palette[dc_palette_slot(addr)] = s->write_buffer & 0x3F;
        p->colours_valid = false;
    } else {
        p->board->ppu_time = s->clock * p->timing->ppu_divider;
        dc_slot_ppu_write(p->board, addr, s->write_buffer);
    }
    step_address(p);
}

static void delay(dc_ppu *p, uint8_t *effect, int dots)
{
    *effect |= (uint8_t)(1 << (dots - 1));
    p->plans_changed = true;
}

/* With the bus free, the access is made at once. Only a read in the very next CPU cycle can tell,
 * and it is given the buffer as it was. */
static uint8_t read_data(dc_ppu *p)
{
    dc_ppu_state *s = p->s;
    uint8_t value = s->clock < s->refilled_at ? s->stale_buffer : s->read_buffer, bits = 0xFF;
    if ((s->v & 0x3FFF) >= PALETTE_START && !dc_fetching(p)) {
        value = dc_output_colour(p, dc_palette_slot(s->v)) & 0x3F;
        bits = 0x3F;
    }
    if (dc_fetching(p)) {
        delay(p, &s->delays.read, DATA_DELAY);
    } else {
        s->stale_buffer = s->read_buffer;
        s->refilled_at = s->clock + DATA_DELAY;
        dc_ppu_read_data(p);
    }
    return drive_io(s, value, bits);
}

uint8_t dc_ppu_read(dc_ppu *p, unsigned reg)
{
    dc_ppu_state *s = p->s;
    if (reg == OAM_DATA)
        return drive_io(s, dc_fetching(p) ? s->evaluation.buffer : s->oam[s->oam_addr], 0xFF);
    return reg == DATA ? read_data(p) : s->io;
}

/* ---- OAM ---- */

/* The 2C07 refreshes OAM through most of its long vblank. */
static int oam_busy_line(const dc_ppu *p)
{
    return p->timing->region == DC_REGION_PAL ? PAL_REFRESH_LINE : p->timing->prerender_line;
}

static void write_oam(dc_ppu *p, uint8_t value)
{
    dc_ppu_state *s = p->s;
    if (dc_fetching(p)) {
        s->oam_addr = (s->oam_addr + 4) & 0xFC;
    } else if (s->line < oam_busy_line(p) || s->line == p->timing->prerender_line) {
        s->oam[s->oam_addr] = (s->oam_addr & 3) == 2 ? value & DC_OAM_ATTRIBUTE_BITS : value;
        s->oam_addr++;
    }
    dc_disturb_sprites(p);
}

bool dc_ppu_write_oam(dc_ppu *p, const uint8_t *bytes, int count, int64_t clock)
{
    dc_ppu_state *s = p->s;
    int busy = oam_busy_line(p);
    if (dc_fetching(p) || s->delays.layers || s->line >= busy || clock > dc_clock_at(p, busy, 0))
        return false;
    size_t before_wrap = (size_t)DC_MIN(count, 256 - s->oam_addr);
    memcpy(s->oam + s->oam_addr, bytes, before_wrap);
    memcpy(s->oam, bytes + before_wrap, (size_t)count - before_wrap);
    for (int i = (2 - s->oam_addr) & 3; i < count; i += 4)
        s->oam[(uint8_t)(s->oam_addr + i)] &= DC_OAM_ATTRIBUTE_BITS;
    s->oam_addr = (uint8_t)(s->oam_addr + count);
    dc_disturb_sprites(p);
    return true;
}

/* ---- Writes ---- */

/* The 2C05 swaps the first two, as copy protection. */
static unsigned written_register(const dc_ppu *p, unsigned reg)
{
    return reg <= MASK && p->model >= DC_PPU_2C05_1 ? reg ^ 1 : reg;
}

bool dc_ppu_write_recolours(const dc_ppu *p, unsigned reg, uint8_t value)
{
    return written_register(p, reg) == MASK && (p->s->mask ^ value) & ~DC_MASK_LAYERS;
}

void dc_ppu_recolour(dc_ppu *p, uint8_t value)
{
    p->s->mask = (uint8_t)dc_with_bits(value, p->s->mask, DC_MASK_LAYERS);
    p->colours_valid = false;
}

static void write_ctrl(dc_ppu *p, uint8_t value)
{
    dc_ppu_state *s = p->s;
    uint16_t t = dc_with_bits(s->t, (unsigned)value << 10, 0x0C00);
    bool new_tables = (s->ctrl ^ value) & DC_CTRL_TABLES;
    if (s->ctrl != value || s->t != t)
        dc_ppu_disturb(p);
    s->ctrl = value;
    s->t = t;
    if (new_tables)
        delay(p, &s->delays.tables, CONTROL_DELAY);
}

static void write_mask(dc_ppu *p, uint8_t value)
{
    dc_ppu_state *s = p->s;
    if ((s->mask ^ value) & DC_MASK_LAYERS)
        delay(p, &s->delays.layers, CONTROL_DELAY);
    s->mask = value;
}

static void write_scroll(dc_ppu_state *s, unsigned value)
{
    if (s->second_write) {
        s->t = dc_with_bits(s->t, value << 12 | (value & 0xF8) << 2, 0x73E0);
    } else {
        s->t = dc_with_bits(s->t, value >> 3, 0x001F);
        s->fine_x = value & 7;
    }
}

static void write_address(dc_ppu *p, unsigned value)
{
    dc_ppu_state *s = p->s;
    if (!s->second_write) {
        s->t = dc_with_bits(s->t, (value & 0x3F) << 8, 0x7F00);
        return;
    }
    s->t = dc_with_bits(s->t, value, 0x00FF);
    if (dc_fetching(p)) {
        delay(p, &s->delays.address, ADDRESS_DELAY);
    } else {
        s->v = s->t;
        dc_drive(p, s->v & 0x3FFF, s->clock);
    }
}

void dc_ppu_write(dc_ppu *p, unsigned reg, uint8_t value)
{
    dc_ppu_state *s = p->s;
    drive_io(s, value, 0xFF);
    switch (written_register(p, reg)) {
    case CTRL: write_ctrl(p, value); break;
    case MASK: write_mask(p, value); break;
    case OAM_ADDR:
        s->oam_addr = value;
        dc_disturb_sprites(p);
        break;
    case OAM_DATA: write_oam(p, value); break;
    case SCROLL:
    case ADDR:
        if (reg == SCROLL)
            write_scroll(s, value);
        else
            write_address(p, value);
        s->second_write = !s->second_write;
        if (dc_fetching(p))
            dc_ppu_disturb(p);
        break;
    case DATA:
        s->write_buffer = value;
        if (dc_fetching(p))
            delay(p, &s->delays.write, DATA_DELAY);
        else
            dc_ppu_write_data(p);
        break;
    default: break;
    }
}
