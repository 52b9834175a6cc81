; Stopping the counter loads it with (latch + 2) * 16.
MAPPER = 82
WAITS = 8

.macro prepare
    poke $7EFD, CYCLES / 16 - 2
    poke $7EFF, 0
    poke $7EFE, 0
.endmacro

.macro start
    poke $7EFE, 3
.endmacro

.include "split.inc"
