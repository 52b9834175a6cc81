; The SS 88006's counter, 16 bits wide.

MAPPER = 18

.macro prepare
    poke $F001, 0
    .repeat 4, nibble
        poke $E000 + nibble, (CYCLES - 1) >> (4 * nibble) & $0F
    .endrepeat
    sta $F000
.endmacro

.macro start
    poke $F001, $01
.endmacro

.include "split.inc"
