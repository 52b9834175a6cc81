; The Vs. System's gun, on a 2C04-0004, where colour $31 is white and $04 black.

CONSOLE_TYPE = 1
VS_TYPE = $05
INPUT_DEVICE = $07
WHITE = $31
BLACK = $04

.macro read_gun
    poke JOY1, 1
    poke JOY1, 0
    .repeat 8
        lda JOY1
        lsr
        ror report_byte
    .endrepeat
    lda report_byte
    .repeat 6
        lsr
    .endrepeat
.endmacro

.include "target.inc"
