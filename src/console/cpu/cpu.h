/* The 2A03's 6502 core, at both speeds. */
#ifndef DC_CPU_H
#define DC_CPU_H

#include "base/base.h"
#include "base/field.h"

enum {
    DC_FLAG_C = 0x01,
    DC_FLAG_Z = 0x02,
    DC_FLAG_I = 0x04,
    DC_FLAG_D = 0x08,
    DC_FLAG_B = 0x10,
    DC_FLAG_ONE = 0x20,
    DC_FLAG_V = 0x40,
    DC_FLAG_N = 0x80
};

/* The registers, with the flags kept as instructions leave them. */
typedef struct {
    uint8_t a, x, y, s;
    uint8_t carry;
    uint8_t vdi;     /* V, D and I in their places */
    uint16_t result; /* Z: the low byte is zero. N: bit 7 or bit 15 is set */
} dc_registers;

typedef struct {
    dc_registers r;
    uint16_t pc;
    uint8_t status; /* the flags of `r` as a byte, between frames */
    bool jammed, resetting;

    bool nmi_line, nmi_pending;
    /* An interrupt was asked for at the end of the last cycle, and of the one before. An
     * instruction acts on what it saw before its last cycle. */
    bool interrupt_seen, interrupt_due;
} dc_cpu;

extern const dc_field dc_cpu_fields[];

DC_INLINE uint8_t dc_pack_flags(const dc_registers *r)
{
    return (uint8_t)(r->carry | r->vdi | DC_FLAG_ONE | ((uint8_t)r->result ? 0 : DC_FLAG_Z) |
                     ((r->result | r->result >> 8) & DC_FLAG_N));
}

DC_INLINE void dc_unpack_flags(dc_registers *r, uint8_t flags)
{
    r->carry = flags & DC_FLAG_C;
    r->vdi = flags & (DC_FLAG_V | DC_FLAG_D | DC_FLAG_I);
    r->result = (uint16_t)((flags & DC_FLAG_N) << 8 | (~flags & DC_FLAG_Z));
}

/* The stepper: one instruction, or one interrupt or reset sequence, a bus cycle at a time. */
void dc_cpu_step(dc_console *c);

/* The longest instruction, in cycles. */
enum { DC_LONGEST_INSTRUCTION = 8 };

/* Runs instructions that touch only plain memory, until one needs the stepper or the longest would
 * no longer end by cycle `until`. */
void dc_cpu_sprint(dc_console *c, dc_time until);

/* Steps through the code ahead, and if it is a wait loop, skips turns of it. Returns the cycle
 * at which it is worth looking again. */
dc_time dc_cpu_skip_wait(dc_console *c);

#endif
