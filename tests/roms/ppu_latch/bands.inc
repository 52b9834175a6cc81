; Draws tile 0 everywhere. It is solid colour 1 in the first pattern table and solid colour 2 in
; the second, so the picture shows where a board switches between them by itself.
; The board defines `enable`, which turns that on, and may set SCROLL_Y.

.include "shell.inc"

default SCROLL_Y, 0

.macro fill_tile page, low_plane, high_plane
    poke PPUADDR, page
    poke PPUADDR, 0
    .repeat 8
        poke PPUDATA, low_plane
    .endrepeat
    .repeat 8
        poke PPUDATA, high_plane
    .endrepeat
.endmacro

main:
    fill_tile $00, $FF, $00
    fill_tile $10, $00, $FF
    poke PPUADDR, $3F
    poke PPUADDR, 0
    .repeat 4, colour
        poke PPUDATA, $20 + colour
    .endrepeat
    enable
    jsr wait_vblank
    poke PPUCTRL, 0
    poke PPUSCROLL, 0
    poke PPUSCROLL, SCROLL_Y
    poke PPUMASK, $0A
:   jmp :-
