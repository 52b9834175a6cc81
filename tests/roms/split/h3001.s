; Counts down to 0.
MAPPER = 65

.macro prepare
    poke $9003, 0
    poke $9005, >CYCLES
    poke $9006, <CYCLES
    poke $9004, 0
.endmacro

.macro start
    poke $9003, $80
.endmacro

.include "split.inc"
