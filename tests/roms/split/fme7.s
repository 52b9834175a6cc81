; Counts down past 0.
MAPPER = 69

.macro prepare
    poke $8000, $0D
    poke $A000, 0
    poke $8000, $0E
    poke $A000, <CYCLES
    poke $8000, $0F
    poke $A000, >CYCLES
    poke $8000, $0D
.endmacro

.macro start
    poke $A000, $81
.endmacro

.include "split.inc"
