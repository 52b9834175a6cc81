; Splits the picture above line 100 with a board's IRQ: colour emphasis is on from there down.
; The board defines `prepare`, which acknowledges the IRQ and sets up a wait of LINES, and `start`,
; which is one write.

.include "shell.inc"

LINES  = 120                    ; from the NMI's line, 241, to line 99
CYCLES = LINES * 341 / 3
SHOW   = $0A
TINTED = SHOW | $20

main:
    prepare
    set_nmi top
    set_irq split
    jsr wait_vblank
    poke PPUADDR, $3F
    poke PPUADDR, $00
    poke PPUDATA, $21
    poke PPUCTRL, $80
    cli
:   jmp :-

top:
    poke PPUMASK, SHOW
    start
    rti

; Both interrupts together take 48 cycles to their writes, and 52 more reach the horizontal blank.
split:
    ldx #10
:   dex
    bne :-
    poke PPUMASK, TINTED
    prepare
    rti
