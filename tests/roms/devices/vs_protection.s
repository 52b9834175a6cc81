; A Vs. game on Namco's board. Records the addresses of the protection chips at $0200.

MAPPER = 206
CHR_KIB = 8
CONSOLE_TYPE = 1

.include "shell.inc"

.macro record address
    lda address
    sta $0200, x
    inx
.endmacro

main:
    ldx #0
    .repeat 2
        record $54FF
        record $5678
        record $578F
        record $5567
    .endrepeat
    lda $5E01
    lda $5E00
    .repeat 10
        record $5E01
    .endrepeat
    rts
