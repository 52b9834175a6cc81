MAPPER  = 209
CONTROL = $88                   ; 8x8 sprites at $1000

; As the games do, it counts rises of A12 downward, eight to a line.
.macro board_init
    poke $D000, $1A
    poke $D001, 0
    poke $D002, 0
    poke $D003, 0
    .repeat 8, register
        poke $9000 + register, 16 + register
        poke $A000 + register, 0
    .endrepeat
    poke $C002, 0
    poke $C001, $85
    poke $C006, 0
.endmacro

.macro first_irq
    next_irq
.endmacro

.macro next_irq
    sta $C002
    poke $C004, 7
    poke $C005, 39
    sta $C003
.endmacro

.macro stop_irq
    sta $C002
.endmacro

.macro chr_bank
    sta $9000
.endmacro

.macro prg_bank
    sta $8000
.endmacro

.macro play_note
.endmacro

.include "stress.inc"
