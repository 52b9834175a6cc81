; The Zapper.

INPUT_DEVICE = $08

.macro read_gun
    lda JOY2
    eor #$08
    lsr
    lsr
    lsr
.endmacro

.include "target.inc"
