; Once a frame, writes STROBE_ON and STROBE_OFF to $4016 and records 32 reads of each port, at
; $0200 and $0220. devices_test.c moves the controls and judges the records.

.include "shell.inc"

default STROBE_ON, 1
default STROBE_OFF, 0

main:
    .if .definedmacro(first_checks)
        first_checks
    .endif
    set_nmi record
    poke PPUCTRL, $80
:   jmp :-

record:
    poke JOY1, STROBE_ON
    poke JOY1, STROBE_OFF
    ldx #0
:   lda JOY1
    sta $0200, x
    lda JOY2
    sta $0220, x
    inx
    cpx #32
    bne :-
    rti
