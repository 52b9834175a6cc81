MAPPER  = 5
CONTROL = $A0                   ; 8x16 sprites, with CHR banks of their own

.macro board_init
    poke $5100, 3
    poke $5101, 3
    poke $5102, 2
    poke $5103, 1
    poke $5104, 0
    poke $5105, $44
    poke $5113, 0
    .repeat 12, register
        poke $5120 + register, 16 + register
    .endrepeat
    poke $5015, 3
    .repeat 2, pulse
        poke $5000 + pulse * 4, $B6
        poke $5003 + pulse * 4, 1 + pulse
    .endrepeat
.endmacro

.macro first_irq
    poke $5203, 40
    poke $5204, $80
.endmacro

.macro next_irq
    .local lines, done
    bit $5204
    lda lines - 1, x
    sta $5203
    bne done
lines:
    .byte 80, 120, 160, 200
done:
.endmacro

.macro stop_irq
    bit $5204
.endmacro

.macro chr_bank
    sta $5128
.endmacro

.macro prg_bank
    ora #$80
    sta $5114
.endmacro

.macro play_note
    sta $5002
    sta $5006
.endmacro

.include "stress.inc"
