; A clock every four cycles; the first loads the counter, with its low bit set.
MAPPER = 64
WAITS = 10

.macro prepare
    poke $E000, 0
    poke $C000, CYCLES / 4
.endmacro

.macro start
    poke $C001, 1
    poke $E001, 0
.endmacro

.include "split.inc"
