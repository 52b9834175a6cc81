/* The CPU with a real bus access on every cycle. Source: NESdev Wiki, "CPU interrupts", and
 * John West and Marko Makela's "64doc" for the cycles of each addressing mode. */
#include "console/bus.h"
#include "console/cpu/operations.h"

enum { NMI_VECTOR = 0xFFFA, RESET_VECTOR = 0xFFFC, IRQ_VECTOR = 0xFFFE, STACK = 0x100 };

const dc_field dc_cpu_fields[] = {
    DC_FIELD("a", dc_cpu, r.a),
    DC_FIELD("x", dc_cpu, r.x),
    DC_FIELD("y", dc_cpu, r.y),
    DC_FIELD("s", dc_cpu, r.s),
    DC_FIELD("p", dc_cpu, status),
    DC_FIELD("pc", dc_cpu, pc),
    DC_FIELD("jammed", dc_cpu, jammed),
    DC_FIELD("resetting", dc_cpu, resetting),
    DC_FIELD("nmi_line", dc_cpu, nmi_line),
    DC_FIELD("nmi_pending", dc_cpu, nmi_pending),
    DC_FIELD("interrupt_seen", dc_cpu, interrupt_seen),
    DC_FIELD("interrupt_due", dc_cpu, interrupt_due),
    DC_END,
};

DC_INLINE uint8_t fetch(dc_console *c)
{
    return dc_bus_read(c, c->m.cpu.pc++);
}

DC_INLINE uint16_t fetch_word(dc_console *c)
{
    uint8_t low = fetch(c);
    return (uint16_t)(low | fetch(c) << 8);
}

static void idle(dc_console *c)
{
    dc_bus_read(c, c->m.cpu.pc);
}

static void push(dc_console *c, uint8_t value)
{
    dc_bus_write(c, STACK | c->m.cpu.r.s--, value);
}

static uint8_t peek_stack(dc_console *c)
{
    return dc_bus_read(c, STACK | c->m.cpu.r.s);
}

static uint8_t pull(dc_console *c)
{
    c->m.cpu.r.s++;
    return peek_stack(c);
}

/* The pointer's second byte comes from the same page as its first. */
static uint16_t read_pointer(dc_console *c, uint16_t addr)
{
    uint8_t low = dc_bus_read(c, addr);
    return (uint16_t)(low | dc_bus_read(c, (addr & 0xFF00) | (uint8_t)(addr + 1)) << 8);
}

/* ---- Addressing modes: each returns the operand's address. ---- */

static uint16_t index_zero_page(dc_console *c, uint8_t index)
{
    uint8_t base = fetch(c);
    dc_bus_read(c, base);
    return (uint8_t)(base + index);
}

/* The first try goes out before the carry reaches the high byte. A read keeps it if it was right;
 * a write cannot take the risk. */
static uint16_t add_index(dc_console *c, uint16_t base, uint8_t index, bool writing)
{
    uint16_t addr = (uint16_t)(base + index);
    if (writing || (addr ^ base) & 0xFF00)
        dc_bus_read(c, (base & 0xFF00) | (addr & 0xFF));
    return addr;
}

#define BASE_abx fetch_word(c), r->x
#define BASE_aby fetch_word(c), r->y
#define BASE_izy read_pointer(c, fetch(c)), r->y

#define ADDRESS_imm(writing) c->m.cpu.pc++
#define ADDRESS_zp(writing) fetch(c)
#define ADDRESS_zpx(writing) index_zero_page(c, r->x)
#define ADDRESS_zpy(writing) index_zero_page(c, r->y)
#define ADDRESS_abs(writing) fetch_word(c)
#define ADDRESS_abx(writing) add_index(c, BASE_abx, writing)
#define ADDRESS_aby(writing) add_index(c, BASE_aby, writing)
#define ADDRESS_izx(writing) read_pointer(c, index_zero_page(c, r->x))
#define ADDRESS_izy(writing) add_index(c, BASE_izy, writing)

static DC_NOINLINE uint8_t read_operand(dc_console *c, uint16_t addr)
{
    return dc_bus_read(c, addr);
}

/* The old value is written back while the new one is worked out. */
static uint8_t read_to_modify(dc_console *c, uint16_t addr)
{
    uint8_t value = dc_bus_read(c, addr);
    dc_bus_write(c, addr, value);
    return value;
}

/* SHA, SHX, SHY and TAS: the value shares a bus with the address's high byte plus one, and each
 * pulls the other's bits low. A DMA halt just before the write lets that byte drain away. */
static void store_unstable(dc_console *c, uint16_t base, uint8_t index, uint8_t value)
{
    dc_time before = c->m.cycle;
    uint16_t addr = add_index(c, base, index, true);
    if ((addr ^ base) & 0xFF00)
        addr &= (uint16_t)(value << 8 | 0xFF);
    if (c->m.cycle == before + 1)
        value &= (uint8_t)((base >> 8) + 1);
    dc_bus_write(c, addr, value);
}

/* A taken branch polls interrupts before its second cycle, and again only if it has a fourth. */
static void branch(dc_console *c, bool taken)
{
    dc_cpu *cpu = &c->m.cpu;
    int8_t offset = (int8_t)fetch(c);
    if (!taken)
        return;
    bool polled = cpu->interrupt_due;
    uint16_t target = (uint16_t)(cpu->pc + offset);
    idle(c);
    if ((target ^ cpu->pc) & 0xFF00) {
        dc_bus_read(c, (cpu->pc & 0xFF00) | (target & 0xFF));
        polled |= cpu->interrupt_due;
    }
    cpu->pc = target;
    cpu->interrupt_due = polled;
    if (polled)
        dc_stay_alert(c);
}

/* ---- Control ---- */

static void push_pc(dc_console *c)
{
    push(c, (uint8_t)(c->m.cpu.pc >> 8));
    push(c, (uint8_t)c->m.cpu.pc);
}

static void pull_pc(dc_console *c)
{
    uint8_t low = pull(c);
    c->m.cpu.pc = (uint16_t)(low | pull(c) << 8);
}

static void take_vector(dc_console *c, uint16_t vector)
{
    c->m.cpu.r.vdi |= DC_FLAG_I;
    uint8_t low = dc_bus_read_vector(c, vector);
    c->m.cpu.pc = (uint16_t)(low | dc_bus_read_vector(c, vector + 1) << 8);
    /* The sequence does not poll: a handler's first instruction always runs. */
    c->m.cpu.interrupt_due = false;
}

/* The vector is chosen late, so an NMI can take over a BRK or an IRQ that has begun. */
static void enter_interrupt(dc_console *c, uint8_t b_flag)
{
    dc_cpu *cpu = &c->m.cpu;
    push_pc(c);
    bool nmi = cpu->nmi_pending;
    cpu->nmi_pending = false;
    push(c, dc_pack_flags(&cpu->r) | b_flag);
    take_vector(c, nmi ? NMI_VECTOR : IRQ_VECTOR);
}

/* Reset is an interrupt whose three pushes are reads. */
static void enter_reset(dc_console *c)
{
    for (int i = 0; i < 3; i++, c->m.cpu.r.s--)
        peek_stack(c);
    c->m.cpu.resetting = c->m.cpu.nmi_pending = false;
    take_vector(c, RESET_VECTOR);
}

static void control_brk(dc_console *c)
{
    fetch(c);
    enter_interrupt(c, DC_FLAG_B);
}

static void control_jsr(dc_console *c)
{
    uint8_t low = fetch(c);
    peek_stack(c);
    push_pc(c);
    c->m.cpu.pc = (uint16_t)(low | fetch(c) << 8);
}

static void begin_pulling(dc_console *c)
{
    idle(c);
    peek_stack(c);
}

static void control_rts(dc_console *c)
{
    begin_pulling(c);
    pull_pc(c);
    fetch(c);
}

static void control_pla(dc_console *c)
{
    begin_pulling(c);
    op_lda(&c->m.cpu.r, pull(c));
}

static void control_plp(dc_console *c)
{
    begin_pulling(c);
    dc_unpack_flags(&c->m.cpu.r, pull(c));
    dc_stay_alert(c);
}

static void control_rti(dc_console *c)
{
    control_plp(c);
    pull_pc(c);
}

static void control_cli(dc_console *c)
{
    idle(c);
    op_cli(&c->m.cpu.r);
    dc_stay_alert(c);
}

static void control_pha(dc_console *c)
{
    idle(c);
    push(c, c->m.cpu.r.a);
}

static void control_php(dc_console *c)
{
    idle(c);
    push(c, dc_pack_flags(&c->m.cpu.r) | DC_FLAG_B);
}

static void control_jmp(dc_console *c)
{
    c->m.cpu.pc = fetch_word(c);
}

static void control_jmp_indirect(dc_console *c)
{
    c->m.cpu.pc = read_pointer(c, fetch_word(c));
}

static void control_jam(dc_console *c)
{
    idle(c);
    c->m.cpu.pc--;
    c->m.cpu.jammed = true;
}

#define STEP_READ(name, mode) op_##name(r, read_operand(c, ADDRESS_##mode(false)))
#define STEP_WRITE(name, mode) dc_bus_write(c, ADDRESS_##mode(true), op_##name(r))
#define STEP_MODIFY(name, mode)                                                                    \
    addr = ADDRESS_##mode(true), dc_bus_write(c, addr, op_##name(r, read_to_modify(c, addr)))
#define STEP_UNSTABLE(name, mode) store_unstable(c, BASE_##mode, op_##name(r))
#define STEP_IMPLIED(name, mode) idle(c), op_##name(r)
#define STEP_BRANCH(name, mode) branch(c, op_##name(r))
#define STEP_CONTROL(name, mode) control_##name(c)

static void step_without_opcode(dc_console *c)
{
    if (c->m.cpu.jammed) {
        dc_bus_read(c, 0xFFFF);
        return;
    }
    idle(c);
    idle(c);
    if (c->m.cpu.resetting)
        enter_reset(c);
    else
        enter_interrupt(c, 0);
}

void dc_cpu_step(dc_console *c)
{
    dc_registers *r = &c->m.cpu.r;
    if (c->m.cpu.interrupt_due || c->m.cpu.resetting || c->m.cpu.jammed) {
        step_without_opcode(c);
        return;
    }
    uint16_t addr;
    switch (fetch(c)) {
#define OPCODE(byte, kind, name, mode)                                                             \
    case byte:                                                                                     \
        STEP_##kind(name, mode);                                                                   \
        break;
#include "console/cpu/opcodes.inc"
#undef OPCODE
    }
}
