; The strobe and the clock of the pads.
; Source: NESdev Wiki, "Standard controller" and "DMA"; AccuracyCoin's README.

.include "timing.inc"
.include "pads.inc"

.macro empty_pad
    strobe_pads
    .repeat 8
        load JOY1
    .endrepeat
.endmacro

; DEC reads $41 from an empty pad, and writes $41 in its fifth cycle and $40 in its sixth.
.macro short_strobe kind, clocks, text
    sync_apu
    empty_pad
    start_on kind
    dec JOY1
    check_clocks JOY1, clocks, text
.endmacro

main:
    strobe_pads
    check_clocks JOY1, 0, "after a strobe"
    check_clocks JOY2, 0, "the second pad"
    check_clocks JOY1, 8, "after the eighth read"
    poke JOY1, $FE
    poke JOY1, 0
    check_clocks JOY1, 8, "only bit 0 strobes"

    poke JOY1, 1
    lda JOY1
    lda JOY1
    poke JOY1, 0
    check_clocks JOY1, 0, "reads during the strobe"

    strobe_pads
    ldx #0
    asl JOY1, x
    check_clocks JOY1, 1, "reads in adjacent cycles"
    strobe_pads
    lda JOY1
    lda JOY1
    check_clocks JOY1, 2, "reads with a gap"

    short_strobe GET, 0, "a strobe from a get to a put"
    short_strobe PUT, 8, "a strobe from a put to a get"
    finish
