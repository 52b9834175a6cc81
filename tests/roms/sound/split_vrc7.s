; The VRC7's counter, by lines.

MAPPER = 85

.macro prepare
    poke $F000, 0
    poke $E010, 256 - LINES
.endmacro

.macro start
    poke $F000, $02
.endmacro

.include "split.inc"
