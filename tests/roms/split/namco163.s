; Counts up to $7FFF.
MAPPER = 19

.macro prepare
    poke $5800, 0
    poke $5000, <($7FFF - CYCLES)
.endmacro

.macro start
    poke $5800, $80 | >($7FFF - CYCLES)
.endmacro

.include "split.inc"
