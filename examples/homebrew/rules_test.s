; Unit tests of rules.s, as a ROM that reports through $6000.

.import walk

STATUS = $6000                  ; $80 while running, then 0 for a pass
TEXT   = $6004
RIGHT  = 1
LEFT   = 2

.macro check from, pad, to, text
    .local passed, copy, message
    ldx #from
    lda #pad
    jsr walk
    cpx #to
    beq passed
    ldx #.strlen(text)
copy:
    lda message, x
    sta TEXT, x
    dex
    bpl copy
    lda #1
    jmp finish
message:
    .asciiz text
passed:
.endmacro

.segment "HEADER"
    .byte "NES", $1A, 1, 1, $02 ; with RAM at $6000

.segment "VECTORS"
    .addr reset, reset, reset

.code
reset:
    sei
    ldx #$FF
    txs
    ldx #0
sign:
    lda running, x
    sta STATUS, x
    inx
    cpx #5
    bne sign

    check 100, RIGHT, 101, "Right does not walk right"
    check 100, LEFT, 99, "Left does not walk left"
    check 232, RIGHT, 232, "the right wall does not stop the hero"
    check 16, LEFT, 16, "the left wall does not stop the hero"
    lda #0
finish:
    sta STATUS
forever:
    jmp forever

running:
    .byte $80, $DE, $B0, $61, 0
