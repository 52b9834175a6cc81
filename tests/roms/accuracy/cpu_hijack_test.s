; An NMI in the first four cycles of BRK or an IRQ takes over its vector.
; Source: NESdev Wiki, "CPU interrupts".

.include "ppu_clock.inc"

I_FLAG = $04
B_FLAG = $10
ENTRY_CYCLES = 7 + 5
NMI_CYCLES = ENTRY_CYCLES + 2 + 2 * (4 + 3) + 4 + 6
IRQ_CYCLES = ENTRY_CYCLES + 5 + 4 + 6

.zeropage
nmi_flags: .res 1
nmi_pc:    .res 1               ; the low byte
irqs:      .res 1

.code
on_nmi:
    tsx
    lda $0101, x
    sta nmi_flags
    lda $0102, x
    sta nmi_pc
    lda APUSTATUS
    rti

on_irq:
    inc irqs
    lda APUSTATUS
    rti

; The CPU first sees the NMI in this cycle of what follows, counting from 1. It looks as a cycle
; ends, a dot after the cycle's own access.
.macro nmi_in_cycle cycle
    store irqs, 0
    store nmi_flags, $FF
    next_frame 0
    store_near 200, 0, PPUCTRL, NMI_ON
    locate VBLANK_LINE, 0
    wait_until TARGET - (cycle - 1)
.endmacro

.macro check_outcome flags, irq_count, text
    spend NMI_CYCLES + IRQ_CYCLES * irq_count
    store PPUCTRL, 0
    load nmi_flags
    check flags, .concat(text, ": B and I at the NMI"), B_FLAG | I_FLAG
    load irqs
    check irq_count, .concat(text, ": runs of the IRQ handler")
.endmacro

.macro against_brk cycle, flags, irq_count
    nmi_in_cycle cycle + 2
    timed 2, nop
    brk
    nop
    check_outcome flags, irq_count, .sprintf("cycle %d of BRK", cycle)
.endmacro

.macro against_irq cycle, flags, irq_count
    timed 2, sei
    store APUFRAME, 0
    next_frame 0
    nmi_in_cycle cycle + 4
    timed 2, cli
    timed 2, nop
    check_outcome flags, irq_count, .sprintf("cycle %d of an IRQ", cycle)
.endmacro

main:
    set_nmi on_nmi
    set_irq on_irq
    cli
    sync_ppu
    against_brk -1, 0, 1
    .repeat 5, cycle
        against_brk cycle, B_FLAG, 0
    .endrepeat
    .repeat 3, late
        against_brk 5 + late, I_FLAG, 1
        load nmi_pc
        check <on_irq, "the handler's first instruction, a jump, comes before the NMI"
    .endrepeat
    against_irq 1, 0, 0
    against_irq 4, 0, 0
    against_irq 5, I_FLAG, 1
    finish
