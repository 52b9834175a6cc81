; Counts up to $10000.
MAPPER = 547

.macro prepare
    poke $D900, 0
    poke $D600, <-CYCLES
    poke $D700, >-CYCLES
.endmacro

.macro start
    poke $D900, 2
.endmacro

.include "split.inc"
