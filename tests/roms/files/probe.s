; Shows in RAM, picture and sound what it was given, for the tests of files and the command line.
; Up reports success through $6000, Down failure, and Left with Right jams the CPU.

CHR_KIB = 8
BATTERY = 1
.include "shell.inc"

LOG        = $0400              ; pad 1 in each frame, A in bit 0
PAD_2      = $0500              ; every button that pad 2 has pressed
MARK       = $0501              ; the byte after "MARK" in the ROM, for patches
TRAINER    = $0502              ; $7001 at power-on
SESSIONS   = $0503              ; how often this save has been started
FRAMES     = $0504
SAVED_SESSIONS = $6F01
SAVED_FRAME    = $6080          ; and every 256 bytes after it; written while Select is held
SAVED_PRESSES  = $6F02          ; frames in which A was held

.zeropage
pad:  .res 1
tick: .res 1

.rodata
    .byte "MARK"
mark: .byte 1

.code
main:
    lda mark
    sta MARK
    lda $7001
    sta TRAINER
    inc SAVED_SESSIONS
    lda SAVED_SESSIONS
    sta SESSIONS
    poke APUSTATUS, $01
    poke PULSE1, $BF
    poke PULSE1 + 3, $01
    set_nmi on_frame
    poke PPUCTRL, $80
    poke PPUMASK, $0A

wait:
    lda tick
:   cmp tick
    beq :-
    lda pad
    cmp #$C0
    bne :+
    .byte $02
:   cmp #$20
    bne :+
    fail "asked to <fail> & did"
:   cmp #$10
    bne wait
    print "asked to pass"
    rts

on_frame:
    pha
    poke JOY1, 1
    poke JOY1, 0
    ldx #8
:   lda JOY1
    lsr
    ror pad
    lda JOY2
    lsr
    ror tick
    dex
    bne :-
    lda tick
    ora PAD_2
    sta PAD_2
    ldx FRAMES
    lda pad
    sta LOG, x
    sta PULSE1 + 2
    inx
    stx FRAMES
    stx tick

    poke PPUADDR, $3F
    poke PPUADDR, $00
    lda pad
    eor #$21
    .repeat 4
        sta PPUDATA
    .endrepeat

    lda pad
    lsr
    bcc :+
    inc SAVED_PRESSES
:   and #$02
    beq :+
    .repeat 32, page
        stx SAVED_FRAME + page * 256
    .endrepeat
:   pla
    rti
