; The vectors, and the dispatch of NMI and IRQ by nmi_mode and irq_mode.

.include "bios.inc"
.export VINTWait, end_vblank_wait, transfer_irq, skip_irq, ignore_irq, Delay131

.segment "VECTORS"
    .addr irq_or_break, nmi, reset, irq

.segment "INTERRUPTS"

; Dotclock's RAM adapter sends here every IRQ and BRK that it did not cause itself, by changing
; the low byte of the vector.
.proc irq_or_break
    pha
    txa
    pha
    tsx
    lda $0103, x
    and #$10                    ; the B flag
    beq dispatch
    lda $0105, x
    cmp #$E0
    bcc dispatch
    tay
    lda $0104, x
    jmp stray_jump
dispatch:
    pla
    tax
    pla
.endproc
    ; falls through
    same_page irq_or_break
irq:
    bit irq_mode
    bmi :+
    bvc skip_irq
    ; falls through

; Swaps A for the byte that was read, and returns from the routine that was interrupted.
transfer_irq:
    ldx DISK_READ
    sta DISK_WRITE
    pla
    pla
    pla
    txa
    rts

:   bvc ignore_irq
    jmp (GAME_IRQ)

skip_irq:
    pha
    lda DISK_READ
    lda irq_mode
    beq :+
    dec irq_mode
:   pla
    rti

ignore_irq:
    bit DISK_STATUS
    jsr Delay131
    rti

nmi:
    bit nmi_mode
    bpl :++
    bvc :+
    jmp (GAME_NMI_3)
:   jmp (GAME_NMI_2)
:   bvc end_vblank_wait
    jmp (GAME_NMI_1)

VINTWait:
    pha
    lda nmi_mode
    pha
    lda #0
    sta nmi_mode
    lda ctrl_copy
    ora #$80
    sta ctrl_copy
    sta PPUCTRL
:   jmp :-

; Returns from VINTWait, with IRQs still masked.
end_vblank_wait:
    lda ctrl_copy
    and #$7F
    sta ctrl_copy
    sta PPUCTRL
    bit PPUSTATUS
    pla
    pla
    pla
    pla
    sta nmi_mode
    pla
    rts

; 131 cycles, with the caller's JSR and the entry's JMP.
Delay131:
    php
    pha
    lda #19
    sec
:   sbc #1
    bne :-
    same_page :-
    nop
    nop
    pla
    plp
    rts
