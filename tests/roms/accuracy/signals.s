; Shows a grey screen and plays the noise channel's short sequence. tests/console/regions_test.c
; writes the first two bytes of page 3.

.include "shell.inc"

MASK       = $0300
NOISE_RATE = $0301

main:
    poke PPUADDR, $3F
    poke PPUADDR, $00
    poke PPUDATA, $10
    poke PPUADDR, 0
    sta PPUADDR
    poke APUSTATUS, $08
    poke NOISE, $3F
    sta NOISE + 3
:   lda MASK
    sta PPUMASK
    lda NOISE_RATE
    ora #$80
    sta NOISE + 2
    jsr wait_vblank
    jmp :-
