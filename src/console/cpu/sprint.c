/* The CPU's shortcut: whole instructions on plain memory, with the registers in locals.
 *
 * Unobservable because it runs only while no event is due and no interrupt is on its way, and
 * only instructions whose every access, dummy ones included, is to memory without side effects.
 * Any other instruction is left untouched for the stepper. The data bus is not kept up: the next
 * opcode fetch refreshes it, for a sprint never ends outside plain memory. */
#include "console/console.h"
#include "console/cpu/operations.h"

enum {
    PAGE_MASK = DC_CPU_PAGE - 1,
    /* An instruction that starts before this ends inside its page, and so does its successor's
     * first byte. */
    ROOMY = DC_CPU_PAGE - 3,
    STACK = 0x100
};

/* Through `c`, so that one register serves all three. */
#define ram (c->m.ram)
#define readable (c->plain_readable)
#define writable (c->plain_writable)

#define PAGE(addr) ((addr) >> DC_CPU_PAGE_BITS)
#define PC (origin + at)
#define OPERAND (code[at + 1])
#define OPERAND_WORD word_at(code + at + 1)
#define POINTER(zp) ((unsigned)ram[(uint8_t)(zp)] | (unsigned)ram[(uint8_t)((zp) + 1)] << 8)
#define PUSH(value) (ram[STACK + r.s--] = (uint8_t)(value))
#define STACKED(depth) (ram[STACK + (uint8_t)(r.s + (depth))])
#define REQUIRE(condition)                                                                         \
    if (DC_UNLIKELY(!(condition)))                                                                 \
    goto leave

DC_INLINE size_t word_at(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

/* Each opcode gets an indirect jump of its own where the compiler allows: they predict better. */
#if defined(__GNUC__) && !defined(__wasm__)
#define THREADED 1
#define DISPATCH __extension__({ goto *handlers[code[at]]; })
#else
#define DISPATCH goto dispatch
#endif

#define NEXT(length, cycles)                                                                       \
    at += (length);                                                                                \
    left -= (int64_t)(cycles);                                                                     \
    REQUIRE(left >= 0);                                                                            \
    if (DC_UNLIKELY(at >= ROOMY))                                                                  \
        goto find_page;                                                                            \
    DISPATCH

/* To an address whose page is known to be plain. */
#define JUMP(target, cycles)                                                                       \
    code = readable[PAGE(target)];                                                                 \
    origin = (target) & ~(size_t)PAGE_MASK;                                                        \
    at = (target)&PAGE_MASK;                                                                       \
    NEXT(0, cycles)

/* ---- Addressing modes: each points `operand` at the byte, through one of the page tables. ---- */

#define THROUGH(table, address)                                                                    \
    addr = (address);                                                                              \
    REQUIRE((table)[PAGE(addr)]);                                                                  \
    operand = (table)[PAGE(addr)] + (addr & PAGE_MASK)
/* The dummy read goes to the base's page. */
#define INDEXED(table, start, index)                                                               \
    base = (start);                                                                                \
    REQUIRE(readable[PAGE(base)]);                                                                 \
    THROUGH(table, (uint16_t)(base + (index)))

#define FIND_imm(table) operand = &OPERAND
#define FIND_zp(table) operand = ram + OPERAND
#define FIND_zpx(table) operand = ram + (uint8_t)(OPERAND + r.x)
#define FIND_zpy(table) operand = ram + (uint8_t)(OPERAND + r.y)
#define FIND_abs(table) THROUGH(table, OPERAND_WORD)
#define FIND_abx(table) INDEXED(table, OPERAND_WORD, r.x)
#define FIND_aby(table) INDEXED(table, OPERAND_WORD, r.y)
#define FIND_izx(table) THROUGH(table, POINTER(OPERAND + r.x))
#define FIND_izy(table) INDEXED(table, POINTER(OPERAND), r.y)

/* Length, cycles of a read, and whether an index can carry. */
#define SHAPE_imm 2, 2, 0
#define SHAPE_zp 2, 3, 0
#define SHAPE_zpx 2, 4, 0
#define SHAPE_zpy 2, 4, 0
#define SHAPE_abs 3, 4, 0
#define SHAPE_abx 3, 4, 1
#define SHAPE_aby 3, 4, 1
#define SHAPE_izx 2, 6, 0
#define SHAPE_izy 2, 5, 1

#define APPLY(macro, ...) macro(__VA_ARGS__)
#define AFTER_READ(length, cycles, indexed)                                                        \
    NEXT(length, (cycles) + ((indexed) ? (base ^ addr) >> 8 & 1 : 0))
#define AFTER_WRITE(extra, length, cycles, indexed) NEXT(length, (cycles) + (indexed) + (extra))

#define RUN_READ(name, mode)                                                                       \
    const uint8_t *operand;                                                                        \
    FIND_##mode(readable);                                                                         \
    op_##name(&r, *operand);                                                                       \
    APPLY(AFTER_READ, SHAPE_##mode)
#define RUN_WRITE(name, mode)                                                                      \
    uint8_t *operand;                                                                              \
    FIND_##mode(writable);                                                                         \
    *operand = op_##name(&r);                                                                      \
    APPLY(AFTER_WRITE, 0, SHAPE_##mode)
#define RUN_MODIFY(name, mode)                                                                     \
    uint8_t *operand;                                                                              \
    FIND_##mode(writable);                                                                         \
    *operand = op_##name(&r, *operand);                                                            \
    APPLY(AFTER_WRITE, 2, SHAPE_##mode)
#define RUN_IMPLIED(name, mode)                                                                    \
    op_##name(&r);                                                                                 \
    NEXT(1, 2)
#define RUN_BRANCH(name, mode)                                                                     \
    if (!op_##name(&r)) {                                                                          \
        NEXT(2, 2);                                                                                \
    }                                                                                              \
    base = at + 2;                                                                                 \
    addr = base + (size_t)(int8_t)OPERAND;                                                         \
    if (DC_UNLIKELY(addr >= DC_CPU_PAGE))                                                          \
        goto branch_far;                                                                           \
    at = addr;                                                                                     \
    NEXT(0, 3 + ((base ^ addr) >> 8 & 1))
#define RUN_UNSTABLE(name, mode) goto leave
#define RUN_CONTROL(name, mode) RUN_##name

#define RUN_brk goto leave
#define RUN_jam goto leave
#define RUN_pha                                                                                    \
    PUSH(r.a);                                                                                     \
    NEXT(1, 3)
#define RUN_php                                                                                    \
    PUSH(dc_pack_flags(&r) | DC_FLAG_B);                                                           \
    NEXT(1, 3)
#define RUN_pla                                                                                    \
    op_lda(&r, ram[STACK + ++r.s]);                                                                \
    NEXT(1, 4)
/* What may clear I is the stepper's while an IRQ is waiting. */
#define RUN_cli                                                                                    \
    REQUIRE(!dc_irq_line(c));                                                                      \
    RUN_IMPLIED(cli, none)
#define RUN_plp                                                                                    \
    REQUIRE(!dc_irq_line(c) || STACKED(1) & DC_FLAG_I);                                            \
    dc_unpack_flags(&r, ram[STACK + ++r.s]);                                                       \
    NEXT(1, 4)
#define RUN_rti                                                                                    \
    addr = STACKED(2) | (unsigned)STACKED(3) << 8;                                                 \
    REQUIRE((!dc_irq_line(c) || STACKED(1) & DC_FLAG_I) && readable[PAGE(addr)]);                  \
    dc_unpack_flags(&r, STACKED(1));                                                               \
    r.s += 3;                                                                                      \
    JUMP(addr, 6)
#define RUN_rts                                                                                    \
    base = STACKED(1) | (unsigned)STACKED(2) << 8;                                                 \
    addr = (uint16_t)(base + 1);                                                                   \
    REQUIRE(readable[PAGE(base)] && readable[PAGE(addr)]);                                         \
    r.s += 2;                                                                                      \
    JUMP(addr, 6)
/* Code in the stack could overwrite the operand with the return address. */
#define RUN_jsr                                                                                    \
    addr = OPERAND_WORD;                                                                           \
    REQUIRE(readable[PAGE(addr)] && (code != ram || at < STACK - 2 || at >= 2 * STACK));           \
    PUSH((PC + 2) >> 8);                                                                           \
    PUSH(PC + 2);                                                                                  \
    JUMP(addr, 6)
#define RUN_jmp                                                                                    \
    addr = OPERAND_WORD;                                                                           \
    REQUIRE(readable[PAGE(addr)]);                                                                 \
    JUMP(addr, 3)
#define RUN_jmp_indirect                                                                           \
    const uint8_t *operand;                                                                        \
    THROUGH(readable, OPERAND_WORD);                                                               \
    addr = *operand | (unsigned)operand[(addr & 0xFF) == 0xFF ? -0xFF : 1] << 8;                   \
    REQUIRE(readable[PAGE(addr)]);                                                                 \
    JUMP(addr, 5)

void dc_cpu_sprint(dc_console *c, dc_time until)
{
#ifdef THREADED
    static const void *const handlers[256] = {
#define OPCODE(byte, kind, name, mode) __extension__ &&opcode_##byte,
#include "console/cpu/opcodes.inc"
#undef OPCODE
    };
#endif
    dc_registers r = c->m.cpu.r;
    const uint8_t *code; /* the page that starts at address `origin` */
    size_t origin = 0, at = c->m.cpu.pc, base = 0, addr;
    /* Cycles to spare after the longest instruction. */
    int64_t left = until - DC_LONGEST_INSTRUCTION - c->m.cycle;
    REQUIRE(left >= 0);

find_page:
    addr = (uint16_t)PC;
    code = readable[PAGE(addr)];
    origin = addr & ~(size_t)PAGE_MASK;
    at = addr & PAGE_MASK;
    REQUIRE(code && (at < ROOMY || readable[PAGE((uint16_t)(addr + 3))] == code + DC_CPU_PAGE));
#ifdef THREADED
    DISPATCH;
#else
dispatch:
    switch (code[at]) {
#define OPCODE(byte, kind, name, mode)                                                             \
    case byte:                                                                                     \
        goto opcode_##byte;
#include "console/cpu/opcodes.inc"
#undef OPCODE
    }
#endif

#define OPCODE(byte, kind, name, mode)                                                             \
    opcode_##byte:                                                                                 \
    {                                                                                              \
        RUN_##kind(name, mode);                                                                    \
    }
#include "console/cpu/opcodes.inc"
#undef OPCODE

branch_far:
    base += origin;
    addr = (uint16_t)(addr + origin);
    REQUIRE(readable[PAGE(addr)]);
    JUMP(addr, 3 + ((base ^ addr) >> 8 & 1));

leave:
    c->m.cpu.r = r;
    c->m.cpu.pc = (uint16_t)PC;
    c->m.cycle = until - DC_LONGEST_INSTRUCTION - left;
}
