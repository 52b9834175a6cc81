MAPPER  = 4
CONTROL = $88                   ; 8x8 sprites at $1000

.macro board_init
    poke $A000, 0
    poke $A001, $80
    .repeat 6, register
        poke $8000, register
        poke $8001, 16 + register * 2
    .endrepeat
    poke $C000, 39
.endmacro

.macro first_irq
    sta $C001
    sta $E001
.endmacro

.macro next_irq
    sta $E000
    sta $E001
.endmacro

.macro stop_irq
    sta $E000
.endmacro

.macro chr_bank
    ldx #0
    stx $8000
    asl
    sta $8001
.endmacro

.macro prg_bank
    ldx #6
    stx $8000
    sta $8001
.endmacro

.macro play_note
.endmacro

.include "stress.inc"
