; Counts down to 0.
MAPPER = 16
SUBMAPPER = 5

.macro prepare
    poke $800A, 0
    poke $800B, <CYCLES
    poke $800C, >CYCLES
.endmacro

.macro start
    poke $800A, 1
.endmacro

.include "split.inc"
