; The VRC6's counter, by lines.

MAPPER = 24

.macro prepare
    poke $F001, 0
    poke $F000, 256 - LINES
.endmacro

.macro start
    poke $F001, $02
.endmacro

.include "split.inc"
