; Eight falls of A12 a line; the first of them clocks the counter.
MAPPER = 4
SUBMAPPER = 3

.macro prepare
    poke $E000, 0
    poke $C000, 100
.endmacro

.macro start
    poke $C001, 0
    poke $E001, 0
.endmacro

.include "split.inc"
