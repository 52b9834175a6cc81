#include "boards/support/traffic.h"

#include <string.h>

uint32_t traffic_random(traffic *t)
{
    t->seed = t->seed * 6364136223846793005ULL + 1442695040888963407ULL;
    return (uint32_t)(t->seed >> 32);
}

static void note(traffic *t, uint32_t answer)
{
    t->answers = t->answers * 31 + answer;
}

/* Registers crowd at both ends of a page. */
static uint16_t cpu_address(traffic *t)
{
    static const uint16_t masks[] = {0xFFFF, 0xFF0F, 0xF803, 0xF003, 0xF001, 0xE001, 0xF00F};
    static const uint16_t crowded[] = {0x4020, 0x4100, 0x42F0, 0x43F0, 0x4500,
                                       0x5100, 0x5200, 0x5FF0, 0x7EF0, 0x7FF0};
    uint32_t bits = traffic_random(t), kind = (bits >> 16) % (DC_COUNT(masks) + 2);
    if (kind >= DC_COUNT(masks))
        return (uint16_t)(crowded[(bits >> 8) % DC_COUNT(crowded)] + (bits & 0x1F));
    uint16_t addr = bits & masks[kind];
    return addr < 0x4020 ? addr | 0x8000 : addr;
}

static void pass_time(traffic *t, dc_board *b, uint32_t cycles)
{
    dc_time end = b->now + cycles;
    if (t->split)
        dc_slot_run(b, b->now + cycles / 3);
    dc_slot_run(b, end);
}

static void pass_edges(traffic *t, dc_board *b, uint32_t edges)
{
    if (!(b->watch & (DC_WATCH_A12_RISE | DC_WATCH_A12_FALL)))
        return;
    /* The console never sends a batch that runs past the predicted IRQ. */
    if (b->type->ppu_clocks_to_irq)
        edges = DC_MIN(edges, b->type->ppu_clocks_to_irq(b));
    uint32_t first = t->split ? edges / 2 : 0;
    if (first)
        b->type->ppu_a12(b, first);
    b->type->ppu_a12(b, edges - first);
}

static void access_ppu(traffic *t, dc_board *b, uint32_t bits)
{
    uint16_t addr = bits & 0x10000 ? (bits & 0x1000) | (0xFD0 + bits % 0x20) : bits % 0x3F00;
    b->ppu_time = b->now * b->cpu_divider;
    if (b->watch & DC_WATCH_PPU_ADDRESS)
        b->type->ppu_address(b, addr);
    if (bits & 0x20000)
        dc_slot_ppu_write(b, addr, (uint8_t)(bits >> 24));
    else
        note(t, dc_slot_ppu_read(b, addr));
}

static void step(traffic *t, dc_board *b)
{
    uint32_t kind = traffic_random(t) % 100, bits = traffic_random(t);
    if (kind < 65) /* Bit 7 is rare, or it would keep resetting serial ports. */
        dc_slot_cpu_write(b, cpu_address(t), bits & (bits & 0x300 ? 0x7F : 0xFF));
    else if (kind < 80)
        note(t, dc_slot_cpu_read(b, cpu_address(t), (uint8_t)bits));
    else if (kind < 90)
        access_ppu(t, b, bits);
    else if (kind < 94)
        pass_edges(t, b, 1 + bits % 40);
    else if (kind < 99)
        pass_time(t, b, bits % 400);
    else if (bits % 4 == 0)
        dc_slot_reset(b);
    else if (b->type->vector_read)
        note(t, b->type->vector_read(b, 0xFFFA + bits % 6, 0));
}

void traffic_run(traffic *t, dc_board *b, int steps)
{
    for (int i = 0; i < steps; i++) {
        step(t, b);
        pass_time(t, b, 4);
        note(t, b->irq);
        note(t, b->type->cycles_to_irq ? b->type->cycles_to_irq(b) : 0);
    }
}

static void store(uint8_t *member, size_t size, uint64_t value)
{
    switch (size) {
    case 1: *member = (uint8_t)value; break;
    case 2: memcpy(member, &(uint16_t){(uint16_t)value}, size); break;
    case 4: memcpy(member, &(uint32_t){(uint32_t)value}, size); break;
    default: memcpy(member, &value, size); break;
    }
}

void traffic_scramble(traffic *t, const dc_field *fields, void *object)
{
    for (const dc_field *field = fields; field && field->name; field++) {
        for (size_t i = 0; i < field->count; i++) {
            uint8_t *member = (uint8_t *)object + field->offset + i * field->size;
            uint64_t value = (uint64_t)traffic_random(t) << 32;
            value |= traffic_random(t);
            if (value % 4 == 0)
                value = value & 4 ? 0 : field->max ? field->max : UINT64_MAX;
            if (field->group)
                traffic_scramble(t, field->group, member);
            else
                store(member, field->size, field->max ? value % (field->max + 1) : value);
        }
    }
}
