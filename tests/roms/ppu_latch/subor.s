; The second nametable has the second table.
MAPPER = 514
SCROLL_Y = 100

.macro enable
    poke $8000, $C0
.endmacro

.include "bands.inc"
