; The MMC5 knows from the PPU's reads alone when a picture is being drawn.
MAPPER  = 5
CHR_KIB = 8

.macro board_init
    poke $5102, 2
    poke $5103, 1
.endmacro

.include "shell.inc"

STATUS   = $5204
IN_FRAME = $40
EXRAM    = $5C00

main:
    poke $5203, 239
    jsr wait_vblank
    poke PPUMASK, $18
    lda STATUS
    and #$C0
    expect 0, "in vertical blank"
    poke EXRAM, $11

    ; The flag holds through every horizontal blank, up to the last line.
:   bit STATUS
    bvc :-
    poke EXRAM + 1, $22
:   lda STATUS
    and #$C0
    cmp #IN_FRAME
    beq :-
    expect $80 | IN_FRAME, "at line 239"

    ldx #25                     ; more than a line
:   dex
    bne :-
    lda STATUS
    and #$C0
    expect 0, "at line 240"

    poke $5104, 2
    lda EXRAM
    expect 0, "ExRAM written in vertical blank"
    lda EXRAM + 1
    expect $22, "ExRAM written while drawing"
    rts
