; The first rise of A12 loads 100, and the rise on line 99 reaches 0.
MAPPER = 4

.macro prepare
    poke $E000, 0
    poke $C000, 100
.endmacro

.macro start
    poke $C001, 0
    poke $E001, 0
.endmacro

.include "split.inc"
