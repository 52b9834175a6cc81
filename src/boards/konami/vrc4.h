/* Konami's VRC2 and VRC4, for the boards that carry them or their copies. Each board wires two
 * CPU address lines of its own choice to the chip's A0 and A1.
 *
 *   $8000 $A000    8 KiB PRG banks
 *   $9000          mirroring: vertical, horizontal; VRC4: first screen, second screen
 *   $9002          VRC4: .... ..SW  swap $8000 with $C000, enable RAM
 *   $B000-$E003    eight 1 KiB CHR banks, each as a low nibble and the high bits
 *   $F000-$F003    VRC4: IRQ latch low, latch high, control, acknowledge
 *
 * Source: NESdev Wiki, "VRC2 and VRC4". */
#ifndef DC_VRC4_H
#define DC_VRC4_H

#include "boards/board.h"
#include "chips/vrc_irq.h"

typedef struct {
    uint8_t prg[2];
    uint16_t chr[8];
    uint8_t mirroring;
    bool swap_prg, ram_enabled;
    dc_vrc_irq irq;
} dc_vrc4;

extern const dc_field dc_vrc4_fields[];

typedef struct {
    uint16_t a0, a1; /* masks of the CPU address */
    bool vrc2;
} dc_vrc4_wiring;

/* The address as the chip sees it: $x000 to $x003. */
static inline unsigned dc_vrc4_register(dc_vrc4_wiring wiring, uint16_t addr)
{
    return (addr & 0xF000U) | (addr & wiring.a0 ? 1 : 0) | (addr & wiring.a1 ? 2 : 0);
}

/* Which of the eight CHR banks a register from $B000 to $E003 belongs to. */
static inline unsigned dc_vrc4_chr_slot(unsigned reg)
{
    return ((reg - 0xB000) >> 11 | (reg >> 1 & 1)) & 7;
}

/* Maps nothing, and ignores addresses below $8000. */
void dc_vrc4_write(dc_vrc4 *chip, dc_vrc4_wiring wiring, uint16_t addr, uint8_t value);

/* The bank in 8 KiB `slot`, 0 to 3. The fixed ones are -2 and -1. */
int dc_vrc4_prg(const dc_vrc4 *chip, unsigned slot);
dc_mirroring dc_vrc4_mirroring(const dc_vrc4 *chip);

/* Hooks for a board whose `regs` start with a dc_vrc4. */
void dc_vrc4_power_on(dc_board *b);
void dc_vrc4_run(dc_board *b, uint32_t cycles);
uint32_t dc_vrc4_cycles_to_irq(const dc_board *b);

#endif
