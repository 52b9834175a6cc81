; Line 100.
MAPPER = 5

.macro prepare
    bit $5204
    poke $5203, 100
.endmacro

.macro start
    poke $5204, $80
.endmacro

.include "split.inc"
