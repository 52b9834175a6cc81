; Counts from $8000 to a target.
MAPPER = 562
SUBMAPPER = 5

.macro prepare
    poke $440C, 0
    poke $440D, <CYCLES
.endmacro

.macro start
    poke $440C, $80 | >CYCLES
.endmacro

.include "split.inc"
