; What power-on sets, and what the reset button keeps.
; Source: NESdev Wiki, "CPU power up state" and "PPU power up state", for the NES-001.

FOUND = $7000                   ; what the first instructions see

.macro before_init
    sta FOUND
    stx FOUND + 1
    sty FOUND + 2
    php
    pla
    sta FOUND + 3
    tsx
    stx FOUND + 4
    lda $0456
    sta FOUND + 5
    lda APUSTATUS
    sta FOUND + 6
    .repeat 3, i
        lda PPUDATA
        sta FOUND + 7 + i
    .endrepeat
    ldx #30                     ; over 38,000 cycles
:   dey
    bne :-
    dex
    bne :-
    lda APUSTATUS
    sta FOUND + 10
.endmacro

.include "timing.inc"
.include "vram_ramp.inc"

FRAME_FLAG = $40

.macro check_found offset, value, text, mask
    lda FOUND + offset
    check value, text, mask
.endmacro

main:
    lda was_reset
    beq at_power_on
    jmp after_reset

at_power_on:
    check_found 0, 0, "A at power-on"
    check_found 1, 0, "X at power-on"
    check_found 2, 0, "Y at power-on"
    check_found 3, $34, "P at power-on"
    check_found 4, $FD, "S at power-on"
    check_found 10, FRAME_FLAG, "$4015 a frame after power-on"

    jsr write_ramp
    set_vram $3F01
    poke PPUDATA, $2B
    set_vram RAMP + $20
    lda PPUDATA
    poke PPUCTRL, $04           ; steps of 32
    poke $0456, $99
    poke PULSE1, $20
    poke APUSTATUS, 1
    poke PULSE1 + 3, 0
    poke APUFRAME, $80
    poke REPORT_STATUS, STATUS_RESET
    ldx #$80
    txs
    lda #$CB                    ; all but I
    pha
    lda #$11
    ldx #$22
    ldy #$33
    plp
    jmp *

after_reset:
    check_found 0, $11, "A"
    check_found 1, $22, "X"
    check_found 2, $33, "Y"
    check_found 3, $FF, "P, with I set"
    check_found 4, $80 - 3, "S"
    check_found 5, $99, "RAM"
    check_found 6, 0, "$4015"
    check_found 7, 0, "the read buffer"
    check_found 8, $21, "the VRAM address"
    check_found 9, $22, "$2000's step"
    check_found 10, 0, "the frame counter's mode"
    set_vram $3F01
    lda PPUDATA
    check $2B, "a colour", $3F
    finish
