; A tune that records how it is called. tests/sound/music_test.c changes its header.
;
;   track 0  plays a pulse at 440 Hz       track 2  turns on the PPU's NMI and the APU's IRQ
;   track 1  has a PLAY of 36,000 cycles   track 3  counts the IRQs of NSF2's timer
;
; The second call of a non-returning INIT counts for ever, and jams if X or Y changes under it.

.include "nes.inc"

inits       = $00
track       = $01
region      = $02
ys          = $03               ; at each call of INIT
plays       = $05               ; 16 bits
turns       = $07
irqs        = $08               ; 16 bits
depth       = $0A               ; of calls to PLAY
deepest     = $0B

TIMER       = $401B
TIMER_CYCLES = 1000

.segment "HEADER"
    .byte "NESM", $1A, 2, 4, 1
    .addr init, init, play
    .byte "Counting"

.code
init:
    sta track
    stx region
    ldx inits
    sty ys, x
    inc inits
    cpy #$81
    beq endless
    cmp #2
    beq unruly
    bcs start_timer
    lda #$BF
    sta PULSE1
    lda #253
    sta PULSE1 + 2
    lda #0
    sta PULSE1 + 3
    rts

unruly:
    lda #$80
    sta PPUCTRL
    lda #0
    sta APUFRAME
    cli
    rts

start_timer:
    lda #<irq
    sta $FFFE
    lda #>irq
    sta $FFFF
    lda #<(TIMER_CYCLES - 1)
    sta TIMER
    lda #>(TIMER_CYCLES - 1)
    sta TIMER + 1
    lda #1
    sta TIMER + 2
    cli
    rts

endless:
    inc turns
    cpx #1
    bne jam
    cpy #$81
    beq endless
jam:
    .byte $02

play:
    inc plays
    bne :+
    inc plays + 1
:   inc depth
    lda depth
    ora deepest
    sta deepest
    ldx #0
    ldy #28
    lda track
    cmp #2
    bne :+
    jsr unruly
    lda track
:   cmp #1
    bne done
:   dex
    bne :-
    dey
    bne :-
done:
    dec depth
    rts

irq:
    inc irqs
    bne :+
    inc irqs + 1
:   bit TIMER + 2
    rti
