; Counts down to 0.
MAPPER = 83

.macro prepare
    poke $8100, $C0
    poke $8200, <CYCLES
.endmacro

.macro start
    poke $8201, >CYCLES
.endmacro

.include "split.inc"
