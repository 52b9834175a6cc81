; Eight rises of A12 a line, to the last on line 99.
MAPPER = 83
CLOCKS = 101 * 8

.macro prepare
    poke $8100, $C0
    poke $8318, $FF
    poke $8200, <CLOCKS
.endmacro

.macro start
    poke $8201, >CLOCKS
.endmacro

.include "split.inc"
