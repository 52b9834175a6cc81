; A fixed 4096 cycles.
MAPPER = 40
WAITS = 8

.macro prepare
    poke $8000, 0
.endmacro

.macro start
    poke $A000, 0
.endmacro

.include "split.inc"
