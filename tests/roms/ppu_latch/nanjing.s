; The lower half of the nametable has the second table.
MAPPER = 163

.macro enable
    poke $5000, $80
.endmacro

.include "bands.inc"
