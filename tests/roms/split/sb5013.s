; Counts down to 0, from the write of the high byte.
MAPPER = 359

.macro prepare
    poke $C002, 4
    poke $C000, <CYCLES
.endmacro

.macro start
    poke $C001, >CYCLES
.endmacro

.include "split.inc"
