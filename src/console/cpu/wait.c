/* Skips turns of wait loops.
 *
 * One turn is run by the stepper and watched. If it ends where it began with the same registers,
 * having changed no memory and read only plain memory or a PPU status that holds still, then every
 * further turn is the same until an event comes, so skipping them is unobservable. A turn may also
 * count in X, Y or a byte of RAM that nothing else in it looks at; the counter is then moved on.
 * The last turn before the event always runs for real, and leaves the buses and flags. */
#include "console/console.h"
#include "console/cpu/operations.h"

enum { MAX_INSTRUCTIONS = 24, MAX_COUNTERS = 3, ATTEMPTS = 2 };
/* How long the CPU goes between looks that find nothing. */
enum { SPRINT_CYCLES = 600 };

typedef enum { READ, WRITE, MODIFY, UNSTABLE, IMPLIED, BRANCH, CONTROL } opcode_kind;
typedef enum {
    MODE_none,
    MODE_imm,
    MODE_zp,
    MODE_zpx,
    MODE_zpy,
    MODE_abs,
    MODE_abx,
    MODE_aby,
    MODE_izx,
    MODE_izy
} opcode_mode;

static const struct {
    uint8_t kind, mode;
} opcodes[256] = {
#define OPCODE(byte, kind, name, mode) {kind, MODE_##mode},
#include "console/cpu/opcodes.inc"
#undef OPCODE
};

typedef struct {
    uint8_t *byte;
    int step;
    bool flags_seen; /* a branch may depend on its sign or its being zero */
} counter;

typedef struct {
    /* Memory and index registers whose values the turn uses or sets. */
    const uint8_t *used[6 * MAX_INSTRUCTIONS];
    int used_count;
    counter counters[MAX_COUNTERS];
    int counter_count;
    bool flags_from_counter;
    bool tests_sign;
    dc_time status_holds_until;
} turn;

static void use(turn *t, const uint8_t *byte)
{
    t->used[t->used_count++] = byte;
}

static bool count(turn *t, uint8_t *byte, int step)
{
    if (!byte || t->counter_count == MAX_COUNTERS)
        return false;
    t->counters[t->counter_count++] = (counter){byte, step, true};
    t->flags_from_counter = true;
    return true;
}

static uint8_t *writable_byte(const dc_console *c, uint16_t addr)
{
    uint8_t *page = c->plain_writable[addr >> DC_CPU_PAGE_BITS];
    return page ? page + addr % DC_CPU_PAGE : NULL;
}

/* -1 for the modes that wait loops do not use, and for an index that carries. */
static int operand_address(dc_console *c, turn *t, const uint8_t *code)
{
    const dc_registers *r = &c->m.cpu.r;
    opcode_mode mode = opcodes[code[0]].mode;
    const uint8_t *index = mode == MODE_zpx || mode == MODE_abx ? &r->x : &r->y;
    switch (mode) {
    case MODE_imm: return c->m.cpu.pc + 1;
    case MODE_zp: return code[1];
    case MODE_abs: return code[1] | code[2] << 8;
    case MODE_zpx:
    case MODE_zpy: use(t, index); return (uint8_t)(code[1] + *index);
    case MODE_abx:
    case MODE_aby:
        use(t, index);
        return code[1] + *index > 0xFF ? -1 : (code[1] + *index) | code[2] << 8;
    default: return -1;
    }
}

static bool watch_read(dc_console *c, turn *t, uint8_t opcode, uint16_t addr)
{
    const dc_registers *r = &c->m.cpu.r;
    if ((opcode & 3) == 3)
        return false;                                       /* unofficial */
    if ((opcode & 0xE3) == 0xA2 || (opcode & 0xF3) == 0xE0) /* LDX, CPX */
        use(t, &r->x);
    if ((opcode & 0xE3) == 0xA0 || (opcode & 0xF3) == 0xC0) /* LDY, CPY */
        use(t, &r->y);

    const uint8_t *page = c->plain_readable[addr >> DC_CPU_PAGE_BITS];
    if (page)
        use(t, page + addr % DC_CPU_PAGE);
    else if ((addr & 0xE007) == 0x2002 && !c->cheats.count && !(c->m.ppu.status & DC_STATUS_VBLANK))
        t->status_holds_until = DC_MIN(t->status_holds_until, c->status_known_until);
    else
        return false;
    return true;
}

/* A store that changes nothing is as good as a read. */
static bool watch_store(turn *t, const uint8_t *byte, uint8_t value)
{
    use(t, byte);
    return byte && *byte == value;
}

static bool watch_access(dc_console *c, turn *t, const uint8_t *code)
{
    dc_registers *r = &c->m.cpu.r;
    int addr = operand_address(c, t, code);
    if (addr < 0)
        return false;
    if (opcodes[code[0]].kind == READ)
        return watch_read(c, t, code[0], (uint16_t)addr);
    uint8_t *byte = writable_byte(c, (uint16_t)addr);
    switch (code[0] & 0xE3) {
    case 0x80: use(t, &r->y); return watch_store(t, byte, r->y);
    case 0x81: return watch_store(t, byte, r->a);
    case 0x82: use(t, &r->x); return watch_store(t, byte, r->x);
    case 0xC2: return count(t, byte, -1);
    case 0xE2: return count(t, byte, 1);
    default: return false;
    }
}

static bool watch_implied(dc_registers *r, turn *t, uint8_t opcode)
{
    switch (opcode) {
    case 0xE8: return count(t, &r->x, 1);
    case 0xCA: return count(t, &r->x, -1);
    case 0xC8: return count(t, &r->y, 1);
    case 0x88: return count(t, &r->y, -1);
    case 0xAA: /* transfers */
    case 0x8A:
    case 0xBA:
    case 0x9A: use(t, &r->x); return true;
    case 0xA8:
    case 0x98: use(t, &r->y); return true;
    default: return true;
    }
}

static bool watch_control(dc_console *c, turn *t, const uint8_t *code)
{
    uint8_t *stack = c->m.ram + 0x100, s = c->m.cpu.r.s;
    unsigned last = c->m.cpu.pc + 2U;
    switch (code[0]) {
    case 0x4C: return true; /* JMP */
    case 0x20:              /* JSR */
        return watch_store(t, stack + s, (uint8_t)(last >> 8)) &&
               watch_store(t, stack + (uint8_t)(s - 1), (uint8_t)last);
    case 0x60: /* RTS, which makes a dummy read at the address that it pulls */
        use(t, stack + (uint8_t)(s + 1));
        use(t, stack + (uint8_t)(s + 2));
        return c->plain_readable[stack[(uint8_t)(s + 2)] >> (DC_CPU_PAGE_BITS - 8)];
    default: return false;
    }
}

/* Whether the next instruction can be part of a wait loop. */
static bool watch(dc_console *c, turn *t)
{
    unsigned page = c->m.cpu.pc >> DC_CPU_PAGE_BITS, at = c->m.cpu.pc % DC_CPU_PAGE;
    if (!c->plain_readable[page] || at >= DC_CPU_PAGE - 3)
        return false;
    const uint8_t *code = c->plain_readable[page] + at;
    /* In RAM, a counter could be part of the code. */
    for (int i = 0; c->plain_writable[page] && i < 3; i++)
        use(t, code + i);

    /* LDA, CMP and the rest of their column, and BIT, replace N and Z without looking at them. */
    bool sets_flags = (code[0] & 3) == 1 && code[0] >> 5 != 4;
    if (t->flags_from_counter && (sets_flags || (code[0] & 0xF7) == 0x24))
        t->counters[t->counter_count - 1].flags_seen = false;
    t->flags_from_counter = false;

    switch (opcodes[code[0]].kind) {
    case BRANCH: t->tests_sign |= code[0] < 0x40; return true; /* BPL, BMI */
    case IMPLIED: return watch_implied(&c->m.cpu.r, t, code[0]);
    case CONTROL: return watch_control(c, t, code);
    default: return watch_access(c, t, code);
    }
}

/* How many more turns branch as after this counter's last step; 0 when it is entangled. */
static int64_t turns_alike(const turn *t, const counter *it)
{
    for (int i = 0; i < t->used_count; i++)
        if (t->used[i] == it->byte)
            return 0;
    for (const counter *other = t->counters; other < it; other++)
        if (other->byte == it->byte)
            return 0;
    if (!it->flags_seen)
        return INT64_MAX;
    int value = *it->byte;
    if (!value)
        return 0;
    if (!t->tests_sign)
        return it->step > 0 ? 0xFF - value : value - 1;
    return it->step > 0 ? (value | 0x7F) - value : value - (value & 0x80 ? 0x80 : 1);
}

static bool same_registers(const dc_registers *now, const dc_registers *before, const turn *t)
{
    uint8_t x = before->x, y = before->y;
    for (const counter *it = t->counters; it < t->counters + t->counter_count; it++) {
        x = (uint8_t)(x + (it->byte == &now->x ? it->step : 0));
        y = (uint8_t)(y + (it->byte == &now->y ? it->step : 0));
    }
    return now->a == before->a && now->x == x && now->y == y && now->s == before->s &&
           dc_pack_flags(now) == dc_pack_flags(before);
}

/* Returns when the loop will have run the turns that are left to it. */
static dc_time skip_turns(dc_console *c, const turn *t, dc_time length)
{
    dc_time room = DC_MIN(c->quiet_until, t->status_holds_until) - c->m.cycle;
    int64_t turns = room / length - 1;
    for (int i = 0; i < t->counter_count; i++)
        turns = DC_MIN(turns, turns_alike(t, &t->counters[i]) - 1);
    if (turns <= 0)
        return c->m.cycle + SPRINT_CYCLES / 4;
    c->m.cycle += turns * length;
    for (const counter *it = t->counters; it < t->counters + t->counter_count; it++)
        *it->byte = (uint8_t)(*it->byte + turns * it->step);
    return c->m.cycle + 3 * length + 2 * (dc_time)DC_LONGEST_INSTRUCTION;
}

dc_time dc_cpu_skip_wait(dc_console *c)
{
    /* The first turn may still be bringing the registers to their steady values. */
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        const dc_registers before = c->m.cpu.r;
        const uint16_t start = c->m.cpu.pc;
        const dc_time began = c->m.cycle;
        turn t;
        t.used_count = t.counter_count = 0;
        t.flags_from_counter = t.tests_sign = false;
        t.status_holds_until = INT64_MAX;

        int instructions = 0;
        do {
            if (instructions++ == MAX_INSTRUCTIONS ||
                c->m.cycle + DC_LONGEST_INSTRUCTION > c->quiet_until || !watch(c, &t))
                return c->m.cycle + SPRINT_CYCLES;
            dc_cpu_step(c);
        } while (c->m.cpu.pc != start);

        if (same_registers(&c->m.cpu.r, &before, &t))
            return skip_turns(c, &t, c->m.cycle - began);
    }
    return c->m.cycle + SPRINT_CYCLES;
}
