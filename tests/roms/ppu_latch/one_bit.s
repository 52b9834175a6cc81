; Even columns show the low plane twice, and odd ones the high.
MAPPER = 164

.macro enable
    poke $5000, $80
.endmacro

.include "bands.inc"
