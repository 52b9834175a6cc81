; Counts down to 0.
MAPPER = 18

.macro prepare
    poke $F001, 0
    .repeat 4, nibble
        poke $E000 + nibble, (CYCLES >> (4 * nibble)) & 15
    .endrepeat
    poke $F000, 0
.endmacro

.macro start
    poke $F001, 1
.endmacro

.include "split.inc"
