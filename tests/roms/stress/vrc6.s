MAPPER  = 24
CONTROL = $A0                   ; 8x16 sprites

.macro board_init
    poke $B003, $A0
    .repeat 4, register
        poke $D000 + register, 16 + register
        poke $E000 + register, 20 + register
    .endrepeat
    poke $9003, 0
    poke $9000, $36
    poke $A000, $76
    poke $B000, $10
    .repeat 3, channel
        poke $9002 + channel * $1000, $81 + channel
    .endrepeat
.endmacro

; The NMI comes 21 lines before the picture.
.macro first_irq
    poke $F000, <-61
    poke $F001, 3
    poke $F000, <-40
.endmacro

.macro next_irq
    sta $F002
.endmacro

.macro stop_irq
    poke $F001, 0
.endmacro

.macro chr_bank
    sta $D000
.endmacro

.macro prg_bank
    sta $8000
.endmacro

.macro play_note
    sta $9001
    sta $A001
    sta $B001
.endmacro

.include "stress.inc"
