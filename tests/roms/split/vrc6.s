; 121 lines of 113 2/3 cycles.
MAPPER = 24

.macro prepare
    poke $F001, 0
    poke $F000, <-121
.endmacro

.macro start
    poke $F001, 2
.endmacro

.include "split.inc"
