; A game for the player's tests. It hums, leaves what it reads from the ports in RAM, counts
; presses of A in its battery RAM, shows that count as the backdrop's colour, and jams on B with
; Select.

BATTERY = 1
.include "shell.inc"

FRAMES   = $0300                ; two bytes
PADS     = $0302                ; four, as DC_BUTTON_*
PORTS    = $0306                ; all that the first read of $4016 and $4017 gave
SEEN     = $0308                ; the same, with every bit that was ever set
LAST_PAD = $030A
PRESSES  = $6100
JAM      = $02

main:
    poke APUSTATUS, $01
    poke PULSE1, $BF
    poke PULSE1 + 2, $FD
    poke PULSE1 + 3, $00
    set_nmi frame
    poke PPUCTRL, $80
:   jmp :-

frame:
    inc FRAMES
    bne :+
    inc FRAMES + 1
:   jsr read_ports

    lda LAST_PAD
    eor #$FF
    and PADS
    lsr
    bcc :+
    inc PRESSES
:   lda PADS
    sta LAST_PAD
    cmp #$06
    bne :+
    .byte JAM

:   poke PPUADDR, $3F
    poke PPUADDR, $00
    lda PRESSES
    and #$07
    ora #$20
    sta PPUDATA
    poke PPUADDR, $00
    sta PPUADDR
    rti

read_ports:
    jsr strobe
    .repeat 2, port
        lda JOY1 + port
        sta PORTS + port
        ora SEEN + port
        sta SEEN + port
    .endrepeat
    jsr strobe
    ldx #0
next_pair:
    ldy #8
:   .repeat 2, port
        lda JOY1 + port
        lsr
        ror PADS + port, x
    .endrepeat
    dey
    bne :-
    inx
    inx
    cpx #4
    bne next_pair
    rts

strobe:
    poke JOY1, 1
    poke JOY1, 0
    rts
