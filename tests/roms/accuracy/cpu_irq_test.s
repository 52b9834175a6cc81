; When the CPU looks at its IRQ line. Source: NESdev Wiki, "CPU interrupts".

.include "timing.inc"

I_FLAG = $04
B_FLAG = $10
BIT_5  = $20
NEVER  = $FF
FRAME_IRQ = 29828               ; the frame counter's cycle in which the line falls

.zeropage
seen_x: .res 1
seen_p: .res 1

.code
; Notes X and the pushed flags, and returns with I set and the line still low.
note_irq:
    stx seen_x
    pla
    sta seen_p
    ora #I_FLAG
    pha
    rti

; X counts the INX instructions that run before the handler.
.macro check_irq_after count, text
    .repeat 3
        inx
    .endrepeat
    sei
    lda seen_x
    check count, text
    poke seen_x, NEVER
    ldx #0
.endmacro

; The line falls in this cycle of what follows, counting from 1. Z is clear.
.macro irq_in_cycle cycle, bytes_to_page_end
    sync_apu
    store APUFRAME, $40
    restart_frame_counter 0
    timed 2, cli
    .ifblank bytes_to_page_end
        wait_until ZERO + FRAME_IRQ - (cycle - 1) - 2
        timed 2, lda #1
    .else
        wait_until ZERO + FRAME_IRQ - (cycle - 1) - 5
        timed 2, lda #1
        go_to_page_end bytes_to_page_end
    .endif
.endmacro

.macro branch_within_page
    bne * + 2
    same_page * - 1
.endmacro

.macro branch_across_page
    bne * + 3
    brk
.endmacro

main:
    set_irq note_irq
    poke seen_x, NEVER
    ldx #0

    irq_in_cycle 1
    inx
    check_irq_after 1, "in the first cycle of two"
    lda seen_p
    check BIT_5, "the flags that an IRQ pushes", BIT_5 | B_FLAG | I_FLAG
    irq_in_cycle 2
    inx
    check_irq_after 2, "in the last cycle of two"
    irq_in_cycle 4
    inc scratch
    check_irq_after 0, "in the fourth cycle of five"
    irq_in_cycle 5
    inc scratch
    check_irq_after 1, "in the last cycle of five"
    irq_in_cycle 2
    jmp * + 3
    check_irq_after 0, "in the second cycle of JMP"

    irq_in_cycle 1
    branch_within_page
    check_irq_after 0, "in the first cycle of a taken branch"
    irq_in_cycle 2
    branch_within_page
    check_irq_after 1, "in the second cycle of a taken branch"
    irq_in_cycle 3, 3
    branch_across_page
    check_irq_after 0, "in the third cycle of a branch across a page"
    irq_in_cycle 4, 3
    branch_across_page
    check_irq_after 1, "in the last cycle of a branch across a page"

    ; From here on the line stays low.
    check_irq_after NEVER, "with I set"
    cli
    check_irq_after 1, "after CLI"
    cli
    sei
    check_irq_after 0, "after CLI and SEI"
    lda seen_p
    check I_FLAG, "the flags pushed after SEI", I_FLAG
    lda #0
    pha
    plp
    check_irq_after 1, "after PLP clears I"
    lda #I_FLAG
    pha
    cli
    plp
    check_irq_after 0, "after PLP sets I"

    .repeat 2, masked
        lda #>:+
        pha
        lda #<:+
        pha
        lda #I_FLAG * masked
        pha
        .if masked
            cli
        .endif
        rti
:       check_irq_after NEVER * masked, .sprintf("after RTI makes I %d", masked)
    .endrepeat

    brk
    inx
    check_irq_after 0, "BRK with I set"
    lda seen_p
    check BIT_5 | B_FLAG, "the flags that BRK pushes", BIT_5 | B_FLAG
    php
    pla
    check BIT_5 | B_FLAG, "the flags that PHP pushes", BIT_5 | B_FLAG
    finish
