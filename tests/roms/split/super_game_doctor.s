; Counts up to $10000.
MAPPER = 561
SUBMAPPER = 5

.macro prepare
    poke $4101, 0
    poke $4100, <-CYCLES
.endmacro

.macro start
    poke $4101, >-CYCLES
.endmacro

.include "split.inc"
