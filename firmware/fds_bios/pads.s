; The pads, with A in bit 7 and Right in bit 0, and the Family BASIC keyboard.

.include "bios.inc"
.export ReadPads, OrPads, ReadDownPads, ReadOrDownPads, ReadDownVerifyPads
.export ReadOrDownVerifyPads, ReadDownExpPads, ReadKeyboard

expansion = $00                 ; two pads
pads = $F5                      ; two
held = $F7                      ; two
four_pressed = $F1
four_held = $F5

.code

ReadPads:
    lda strobe_copy
    ora #$01
    sta JOY1
    and #$FE
    sta JOY1
    ldx #8
:   lda JOY1
    lsr
    rol pads
    lsr
    rol expansion
    lda JOY2
    lsr
    rol pads + 1
    lsr
    rol expansion + 1
    dex
    bne :-
    rts

read_all_pads:
    jsr ReadPads
    ; falls through
OrPads:
    lda expansion
    ora pads
    sta pads
    lda expansion + 1
    ora pads + 1
    sta pads + 1
    rts

; A DMC fetch can swallow a bit, so this reads until two readings agree.
.macro read_reliably read
    .local again
    jsr read
again:
    lda pads
    pha
    lda pads + 1
    pha
    jsr read
    pla
    tax
    pla
    cmp pads
    bne again
    cpx pads + 1
    bne again
.endmacro

ReadDownVerifyPads:
    read_reliably ReadPads
    beq find_presses

ReadOrDownVerifyPads:
    read_reliably read_all_pads
    beq find_presses

ReadOrDownPads:
    jsr read_all_pads
    jmp find_presses

ReadDownPads:
    jsr ReadPads
    ; falls through

; Moves the reading to `held`, and leaves in `pads` the buttons that were not held before.
find_presses:
    ldx #1
:   lda pads, x
    pha
    eor held, x
    and pads, x
    sta pads, x
    pla
    sta held, x
    dex
    bpl :-
    rts

ReadDownExpPads:
    ldx #3
:   lda four_held, x
    eor #$FF
    sta four_pressed, x
    dex
    bpl :-
    jsr ReadPads
    lda expansion
    sta four_held + 2
    lda expansion + 1
    sta four_held + 3
    ldx #3
:   lda four_held, x
    and four_pressed, x
    sta four_pressed, x
    dex
    bpl :-
    rts

; Puts rows 8 to 0 in $00-$08, column 0 in the low half, with a set bit for a key that is down.
; Returns $FF, or 0 without a keyboard.
.proc ReadKeyboard
    FIRST_ROW = $05
    COLUMN_0 = $04
    COLUMN_1 = $06

    lda #FIRST_ROW
    jsr read_column
    ldx #8
row:
    lda #COLUMN_0
    jsr read_column
    cmp #$0F                    ; an empty port reads as every key down
    beq absent
    sta $00, x
    lda #COLUMN_1
    jsr read_column
    asl
    asl
    asl
    asl
    ora $00, x
    sta $00, x
    dex
    bpl row
    bmi done
absent:
    ldx #0
done:
    lda strobe_copy
    and #<~COLUMN_0             ; turns the keyboard off
    sta strobe_copy
    sta JOY1
    txa
    rts

read_column:
    eor strobe_copy
    and #$07
    eor strobe_copy
    sta strobe_copy
    sta JOY1
    ldy #10                     ; the lines take 50 cycles to settle
:   dey
    bne :-
    lda JOY2
    lsr
    and #$0F
    eor #$0F
    rts
.endproc
