; Counts up to $10000.
MAPPER = 142

.macro prepare
    poke $D000, 0
    .repeat 4, nibble
        poke $8000 + nibble * $1000, (($10000 - CYCLES) >> (4 * nibble)) & 15
    .endrepeat
.endmacro

.macro start
    poke $C000, 2
.endmacro

.include "split.inc"
