; Counts accesses to $2007, by how far they move the address along a ramp of bytes.

RAMP = $2100

write_ramp:
    set_vram RAMP
    ldx #0
:   stx PPUDATA
    inx
    bne :-
    rts

.macro start_counting
    set_vram RAMP
.endmacro

.macro check_accesses count, text
    load PPUDATA
    load PPUDATA
    check count, text
.endmacro
