; One rise of A12 a line, from the line before the picture to line 99.
MAPPER = 117

.macro prepare
    poke $E000, 0
    poke $C001, 101
.endmacro

.macro start
    poke $E000, 1
.endmacro

.include "split.inc"
