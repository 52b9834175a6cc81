; 121 lines of 113 2/3 cycles.
MAPPER = 85
SUBMAPPER = 2

.macro prepare
    poke $F000, 0
    poke $E010, <-121
.endmacro

.macro start
    poke $F000, 2
.endmacro

.include "split.inc"
