; Starts each track of mapper 86's speech chip in turn, two to a frame.

MAPPER = 86
CHR_KIB = 8
.include "shell.inc"

SPEECH   = $7000
RUNNING  = $20                  ; /RESET
NO_START = $10                  ; /START

.zeropage
track: .res 1

.code
main:
    lda #NO_START
    jsr send
    lda #RUNNING | NO_START
    jsr send
    lda #RUNNING
    jsr send
    lda #RUNNING | NO_START
    jsr send
    ldy #10
:   jsr pause
    dey
    bne :-
    lda track
    clc
    adc #1
    and #$0F
    sta track
    bpl main

send:
    ora track
    sta SPEECH
pause:
    ldx #200
:   dex
    bne :-
    rts
