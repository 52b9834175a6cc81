/* What each operation means, apart from its bus cycles. Both speeds use these.
 * Source: NESdev Wiki, "Instruction reference" and "CPU unofficial opcodes". */
#ifndef DC_OPERATIONS_H
#define DC_OPERATIONS_H

#include "console/cpu/cpu.h"

/* clang-format off */
#define READS(name) DC_INLINE void op_##name(dc_registers *r, uint8_t value)
#define WRITES(name) DC_INLINE uint8_t op_##name(const dc_registers *r)
#define MODIFIES(name) DC_INLINE uint8_t op_##name(dc_registers *r, uint8_t value)
#define IMPLIES(name) DC_INLINE void op_##name(dc_registers *r)
#define BRANCHES(name) DC_INLINE bool op_##name(const dc_registers *r)

DC_INLINE uint8_t set_nz(dc_registers *r, int value)
{
    r->result = (uint8_t)value;
    return (uint8_t)value;
}

DC_INLINE void set_v(dc_registers *r, int bit_6)
{
    r->vdi = (uint8_t)((r->vdi & ~DC_FLAG_V) | (bit_6 & DC_FLAG_V));
}

DC_INLINE uint8_t compare(dc_registers *r, uint8_t left, uint8_t right)
{
    r->carry = left >= right;
    return set_nz(r, left - right);
}

READS(lda) { r->a = set_nz(r, value); }
READS(ldx) { r->x = set_nz(r, value); }
READS(ldy) { r->y = set_nz(r, value); }
READS(and) { r->a = set_nz(r, r->a & value); }
READS(ora) { r->a = set_nz(r, r->a | value); }
READS(eor) { r->a = set_nz(r, r->a ^ value); }
READS(cmp) { compare(r, r->a, value); }
READS(cpx) { compare(r, r->x, value); }
READS(cpy) { compare(r, r->y, value); }
READS(ign) { (void)r, (void)value; }

READS(bit)
{
    r->result = (uint16_t)((r->a & value) | value << 8);
    set_v(r, value);
}

/* The 2A03 has no decimal mode. */
READS(adc)
{
    int sum = r->a + value + r->carry;
    set_v(r, ((r->a ^ sum) & (value ^ sum)) >> 1);
    r->carry = (uint8_t)(sum >> 8);
    r->a = set_nz(r, sum);
}

READS(sbc) { op_adc(r, (uint8_t)~value); }

WRITES(sta) { return r->a; }
WRITES(stx) { return r->x; }
WRITES(sty) { return r->y; }
WRITES(sax) { return r->a & r->x; }

MODIFIES(inc) { return set_nz(r, value + 1); }
MODIFIES(dec) { return set_nz(r, value - 1); }
MODIFIES(asl) { r->carry = value >> 7; return set_nz(r, value << 1); }
MODIFIES(lsr) { r->carry = value & 1; return set_nz(r, value >> 1); }
MODIFIES(rol) { int in = r->carry; r->carry = value >> 7; return set_nz(r, value << 1 | in); }
MODIFIES(ror) { int in = r->carry; r->carry = value & 1; return set_nz(r, value >> 1 | in << 7); }

IMPLIES(nop) { (void)r; }
IMPLIES(tax) { r->x = set_nz(r, r->a); }
IMPLIES(tay) { r->y = set_nz(r, r->a); }
IMPLIES(txa) { r->a = set_nz(r, r->x); }
IMPLIES(tya) { r->a = set_nz(r, r->y); }
IMPLIES(tsx) { r->x = set_nz(r, r->s); }
IMPLIES(txs) { r->s = r->x; }
IMPLIES(inx) { r->x = op_inc(r, r->x); }
IMPLIES(iny) { r->y = op_inc(r, r->y); }
IMPLIES(dex) { r->x = op_dec(r, r->x); }
IMPLIES(dey) { r->y = op_dec(r, r->y); }
IMPLIES(asl_a) { r->a = op_asl(r, r->a); }
IMPLIES(lsr_a) { r->a = op_lsr(r, r->a); }
IMPLIES(rol_a) { r->a = op_rol(r, r->a); }
IMPLIES(ror_a) { r->a = op_ror(r, r->a); }
IMPLIES(clc) { r->carry = 0; }
IMPLIES(sec) { r->carry = 1; }
IMPLIES(clv) { set_v(r, 0); }
IMPLIES(cld) { r->vdi &= (uint8_t)~DC_FLAG_D; }
IMPLIES(sed) { r->vdi |= DC_FLAG_D; }
IMPLIES(cli) { r->vdi &= (uint8_t)~DC_FLAG_I; }
IMPLIES(sei) { r->vdi |= DC_FLAG_I; }

BRANCHES(bmi) { return r->result & 0x8080; }
BRANCHES(bpl) { return !op_bmi(r); }
BRANCHES(bne) { return (uint8_t)r->result; }
BRANCHES(beq) { return !op_bne(r); }
BRANCHES(bcs) { return r->carry; }
BRANCHES(bcc) { return !r->carry; }
BRANCHES(bvs) { return r->vdi & DC_FLAG_V; }
BRANCHES(bvc) { return !op_bvs(r); }

/* Unofficial opcodes select two operations at once. */
MODIFIES(slo) { value = op_asl(r, value); op_ora(r, value); return value; }
MODIFIES(rla) { value = op_rol(r, value); op_and(r, value); return value; }
MODIFIES(sre) { value = op_lsr(r, value); op_eor(r, value); return value; }
MODIFIES(rra) { value = op_ror(r, value); op_adc(r, value); return value; }
MODIFIES(dcp) { value = op_dec(r, value); op_cmp(r, value); return value; }
MODIFIES(isc) { value = op_inc(r, value); op_sbc(r, value); return value; }
READS(lax) { r->a = r->x = set_nz(r, value); }
READS(las) { r->a = r->x = r->s = set_nz(r, r->s & value); }
READS(anc) { op_and(r, value); r->carry = r->a >> 7; }
READS(alr) { op_and(r, value); op_lsr_a(r); }
READS(axs) { r->x = compare(r, r->a & r->x, value); }
/* The analogue constant in ANE and LXA (opcode $AB, as LAX) is taken to be $FF. */
READS(ane) { r->a = set_nz(r, r->x & value); }

READS(arr)
{
    op_and(r, value);
    op_ror_a(r);
    r->carry = r->a >> 6 & 1;
    set_v(r, r->a ^ r->a << 1);
}

/* The value of an unstable store, before the address's high byte gets into it. */
DC_INLINE uint8_t op_tas(dc_registers *r) { return r->s = op_sax(r); }
/* clang-format on */

#endif
