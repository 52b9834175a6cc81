; Shows a white target from 120,96 to 135,111, and watches the gun from the top of the picture
; to the bottom. The includer's macro read_gun leaves light in bit 0 of A and the trigger in bit 1.
; Results of the last frame, where times are in whole looks at the gun since vertical blank ended:

first_lit = $0200               ; word
last_lit  = $0202               ; word; 0 without light
looks     = $0204               ; word; in all, over the 241 lines until the next vertical blank
trigger   = $0206
report_byte = $0207             ; for read_gun

.include "shell.inc"

default WHITE, $30
default BLACK, $0F

.zeropage
first: .res 2
last:  .res 2
count: .res 2

.code

.macro point_at address
    poke PPUADDR, >(address)
    poke PPUADDR, <(address)
.endmacro

main:
    point_at $0010
    lda #$FF
    .repeat 8
        sta PPUDATA
    .endrepeat
    .repeat 2, row
        point_at $2000 + (12 + row) * 32 + 15
        lda #1
        sta PPUDATA
        sta PPUDATA
    .endrepeat
    point_at $3F00
    poke PPUDATA, BLACK
    poke PPUDATA, WHITE
    point_at $0000
    set_nmi next_frame
    poke PPUMASK, $0A
    poke PPUCTRL, $80
:   jmp :-

; Never returns: the next NMI ends the watch.
.proc next_frame
    ldx #$FF
    txs
    ldx #5
    ldy #0
:   lda first, x
    sta first_lit, x
    sty first, x
    dex
    bpl :-
    ldx #214                    ; the rest of 20 lines
:   nop
    bit count
    dex
    bne :-
look:
    inc count
    bne :+
    inc count + 1
:   read_gun
    lsr
    and #1
    sta trigger
    bcc look
    ldx count
    ldy count + 1
    lda last
    ora last + 1
    bne :+
    stx first
    sty first + 1
:   stx last
    sty last + 1
    jmp look
.endproc
