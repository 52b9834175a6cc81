; A fixed 64 rises of A12, eight a line, to the last on line 6.
MAPPER = 91

.macro prepare
    poke $7006, 0
.endmacro

.macro start
    poke $7007, 0
.endmacro

.include "split.inc"
