; Asks a Jaleco JF-13 for speech track 0, over and over.

MAPPER = 86
CHR_KIB = 8
.include "shell.inc"

main:
    poke $7000, $20
    jmp main
