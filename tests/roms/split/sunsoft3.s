; Counts down past 0.
MAPPER = 67

.macro prepare
    poke $8000, 0
    poke $D800, 0
    poke $C800, >CYCLES
    poke $C800, <CYCLES
.endmacro

.macro start
    poke $D800, $10
.endmacro

.include "split.inc"
