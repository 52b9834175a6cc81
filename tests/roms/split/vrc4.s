; 121 lines of 113 2/3 cycles.
MAPPER = 23
SUBMAPPER = 1

.macro prepare
    poke $F002, 0
    poke $F000, <-121 & 15
    poke $F001, <-121 >> 4
.endmacro

.macro start
    poke $F002, 2
.endmacro

.include "split.inc"
