; The reload turns 100 into 101, which line 100 brings to 0.
MAPPER = 64

.macro prepare
    poke $E000, 0
    poke $C000, 100
.endmacro

.macro start
    poke $C001, 0
    poke $E001, 0
.endmacro

.include "split.inc"
