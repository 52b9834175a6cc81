; Calls a music file's INIT and PLAY. It keeps nothing in RAM, which is all the tune's.
; The board (src/boards/music/nsf.c) sets up the banks and sound chips, and times PLAY.

.include "nes.inc"

; Filled in by the board.
TRACK       = $5BF0
REGION      = $5BF1
INIT_TWICE  = $5BF2             ; $80 for NSF2's non-returning INIT
PLAY_DUE    = $5BF3             ; a write clears it, and the first one starts the timer
INIT_VECTOR = $5BF4
PLAY_VECTOR = $5BF6

SECOND_CALL = $81               ; in Y
IRQ_MASK    = $04

.code
    .addr nmi, reset, stray_irq ; the board gives these as the CPU's vectors

reset:
    sei
    cld
    ldx #$FF
    txs
    inx
    txa
    sta PPUCTRL
    sta PPUMASK
clear_ram:
    .repeat 8, page
        sta page << 8, x
    .endrepeat
    inx
    bne clear_ram
clear_apu:
    sta PULSE1, x
    inx
    cpx #OAMDMA - PULSE1
    bne clear_apu
    sta APUSTATUS
    lda #$0F
    sta APUSTATUS
    lda #$40
    sta APUFRAME

    ldy INIT_TWICE              ; which is also what the first call finds in Y
    bne init_twice
    jsr init
    sta PLAY_DUE
wait:
    lda PLAY_DUE
    beq wait
    sta PLAY_DUE
    jsr play
    jmp wait

; The second call need not return, so PLAY interrupts it.
init_twice:
    jsr init
    sta PLAY_DUE
    ldy #SECOND_CALL
    jsr init
idle:
    jmp idle

; PLAY_DUE is the NMI line. Clearing it last keeps a long PLAY from being entered again.
nmi:
    bit INIT_TWICE
    bpl not_ours                ; a tune that was cut from a game may turn the PPU's NMI on
    pha
    txa
    pha
    tya
    pha
    jsr play
    pla
    tay
    pla
    tax
    pla
    sta PLAY_DUE
not_ours:
    rti

; For a tune that unmasks IRQs but has no handler: masks them again.
stray_irq:
    pha
    txa
    pha
    tsx
    lda $0103, x
    ora #IRQ_MASK
    sta $0103, x
    pla
    tax
    pla
    rti

init:
    lda TRACK
    ldx REGION
    jmp (INIT_VECTOR)

play:
    jmp (PLAY_VECTOR)
