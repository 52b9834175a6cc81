; Each frame, copies 24 reads of $4016 to $0300 and of $4017 to $0320, what it finds at $8000 to
; $0340 and at $A000 to $0341; and, once $0343 is set, to $0342 whether the Zapper saw light. The
; left half of the screen is white.

BATTERY = 1
.include "shell.inc"

READS = 24

.zeropage
saw_light: .res 1

.code
main:
    jsr paint
    set_nmi each_frame
    jsr wait_vblank
    poke PPUCTRL, $80
    poke PPUMASK, $0A
watch:
    lda $0343                   ; reading all the time would clock a paddle
    beq watch
    lda JOY2
    and #$08
    bne watch
    poke saw_light, 1
    bne watch

each_frame:
    pha
    lda saw_light
    sta $0342
    poke JOY1, 1
    poke JOY1, 0
    sta saw_light
    tax
:   lda JOY1
    sta $0300, x
    lda JOY2
    sta $0320, x
    inx
    cpx #READS
    bne :-
    lda $8000
    sta $0340
    lda $A000
    sta $0341
    pla
    rti

.macro seek address
    poke PPUADDR, >(address)
    poke PPUADDR, <(address)
.endmacro

paint:
    seek $3F00
    poke PPUDATA, $30
    poke PPUDATA, $0F
    seek 16 * $10               ; tile $10 is solid
    lda #$FF
    .repeat 8
        sta PPUDATA
    .endrepeat
    seek $2000
    ldy #30
row:
    ldx #0
:   txa
    and #$10
    sta PPUDATA
    inx
    cpx #32
    bne :-
    dey
    bne row
    seek $0000
    rts
