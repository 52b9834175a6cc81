; As on the MMC3, with the latch inverted.
MAPPER = 48

.macro prepare
    poke $C003, 0
    poke $C000, 100 ^ $FF
.endmacro

.macro start
    poke $C001, 0
    poke $C002, 0
.endmacro

.include "split.inc"
