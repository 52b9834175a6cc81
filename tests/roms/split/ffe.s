; Counts up to $10000.
MAPPER = 17

.macro prepare
    poke $4501, 0
    poke $4502, <-CYCLES
.endmacro

.macro start
    poke $4503, >-CYCLES
.endmacro

.include "split.inc"
