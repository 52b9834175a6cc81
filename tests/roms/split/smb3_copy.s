; Counts up to $FFFF, and never stops: the count is set from the first of two writes.
MAPPER = 106

.macro prepare
    poke $800D, 0
.endmacro

.macro start
    poke $800E, <($FFFF - CYCLES)
    poke $800F, >($FFFF - CYCLES)
.endmacro

.include "split.inc"
