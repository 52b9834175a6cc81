; The J.Y. ASIC counts CLOCKS from SOURCE downward, through the 8-bit prescaler.
MAPPER = 209

.macro prepare
    poke $C002, 0
    poke $C001, $80 | SOURCE
    poke $C004, <(CLOCKS - 1)
    poke $C005, >(CLOCKS - 1)
.endmacro

.macro start
    poke $C003, 0
.endmacro

.include "split.inc"
