; Splits the screen with a board's IRQ, with rendering on: the picture turns grey from there on.
; tests/boards/split_screen_test.c knows where that should be.
;
; A board's file sets MAPPER, defines three macros, and includes this file:
;   prepare      acknowledges the IRQ, and loads the counter without starting it
;   start        starts it, in the NMI; a board that counts cycles does that in one `poke`
;   board_init   (optional) as for the shell
; A counter of cycles aims CYCLES after its start. One too short for that sets WAITS, and is
; started so many times WAIT_CYCLES later.

.ifndef WAITS
    WAITS = 0
.endif
WAIT_CYCLES = 1287
CYCLES      = 13720 - WAITS * WAIT_CYCLES

CHR_KIB = 8
.include "shell.inc"

RENDERING = $1E
GREY      = $01

; First in its page, so that no branch takes an extra cycle.
.align $100
nmi:
    .repeat WAITS
        poke PPUMASK, RENDERING
        ldx #0
    :   dex
        bne :-
    .endrepeat
    start
    poke PPUMASK, RENDERING
    rti

; Waits long enough for an IRQ in the horizontal blank to show on the next line.
irq:
    .repeat 15
        nop
    .endrepeat
    poke PPUMASK, RENDERING | GREY
    prepare
    rti

main:
    ; Solid tiles everywhere, in a colour that is not the backdrop's.
    ldx #0
    stx PPUADDR
    stx PPUADDR
    lda #$FF
    ldy #$30
fill:
    sta PPUDATA
    sta $0200, x
    inx
    bne fill
    dey
    bne fill
    poke PPUADDR, $3F
    stx PPUADDR
    poke PPUDATA, $0F
    lda #$16
    .repeat 15
        sta PPUDATA
    .endrepeat
    stx PPUADDR
    stx PPUADDR
    poke OAMDMA, 2

    prepare
    set_nmi nmi
    set_irq irq
    jsr wait_vblank
    poke PPUCTRL, $88           ; sprites at $1000, for the boards that watch A12
    cli
    ; One write every six cycles, for the board that counts them.
:   sta z:$FF
    jmp :-
