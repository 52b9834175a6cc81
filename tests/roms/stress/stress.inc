; A worst case for speed: a program that never waits. Every frame it scrolls the whole screen,
; rewrites a column, moves 64 sprites, plays every channel with the DMC at its fastest, and takes
; five IRQs that each change the scroll and a CHR bank. The main loop never stops computing.
;
; A board's file sets MAPPER and CONTROL (for PPUCTRL), defines these macros, and includes this:
;   board_init   vertical mirroring, RAM on, and eight different CHR banks
;   first_irq    in the NMI: asks for an IRQ near line 40
;   next_irq     acknowledges, and asks for another 40 lines on; X counts those taken
;   stop_irq     acknowledges the last
;   chr_bank     shows bank A, 0 to 15, in part of the background's table
;   prg_bank     shows bank A, 0 or 1, at $8000
;   play_note    plays period A on the board's own channels, if it has any

CHR_KIB = 32

; Noise, in which about half of the pixels are clear.
.macro chr_data
    .local seed
    seed .set 1
    .repeat CHR_KIB * $400
        seed .set (seed * 75 + 74) .mod 65537
        .byte <(seed & (seed >> 8) | (seed >> 3) & $11)
    .endrepeat
.endmacro

.include "shell.inc"

SPLITS  = 5
SPRITES = $0200

; What tests/boards/split_screen_test.c reads.
frames      = $F0
irqs        = $F1               ; in this frame
irqs_before = $F2               ; in the last one
passes      = $F3               ; of the main loop

.zeropage
scroll_x: .res 2
scroll_y: .res 1
control:  .res 1
random:   .res 1
source:   .res 2

.bss
phase_x:  .res 64
phase_y:  .res 64
column:   .res 30

.rodata
; Two parabolas make a wave from 16 to 208.
.align $100
wave:
    .repeat 128, i
        .byte 112 + i * (128 - i) * 96 / 4096
    .endrepeat
    .repeat 128, i
        .byte 112 - i * (128 - i) * 96 / 4096
    .endrepeat

.code

.proc next_random
    lda random
    asl
    bcc :+
    eor #$1D
:   sta random
    rts
.endproc

.proc write_column
    lda control
    ora #$04
    sta PPUCTRL
    lda scroll_x + 1
    and #1
    eor #1
    asl
    asl
    ora #$20
    sta PPUADDR
    lda scroll_x
    lsr
    lsr
    lsr
    sta PPUADDR
    ldx #29
:   lda column, x
    sta PPUDATA
    dex
    bpl :-
    rts
.endproc

.proc scroll
    inc scroll_x
    bne :+
    inc scroll_x + 1
:   ldx scroll_y
    inx
    cpx #240
    bne :+
    ldx #0
:   stx scroll_y
    lda scroll_x + 1
    and #1
    ora control
    sta PPUCTRL
    lda scroll_x
    sta PPUSCROLL
    stx PPUSCROLL
    rts
.endproc

.proc play
    ldx frames
    lda wave, x
    sta PULSE1 + 2
    sta TRIANGLE + 2
    play_note
    lda wave, x
    eor #$FF
    sta PULSE2 + 2
    and #$07
    ora #$04
    sta NOISE + 2
    rts
.endproc

.proc nmi
    pha
    txa
    pha
    first_irq
    lda irqs
    sta irqs_before
    poke irqs, 0
    chr_bank
    poke OAMDMA, >SPRITES
    jsr write_column
    jsr scroll
    poke PPUMASK, $1E
    inc frames
    lda frames
    and #1
    prg_bank
    jsr play
    pla
    tax
    pla
    rti
.endproc

.proc irq
    pha
    txa
    pha
    inc irqs
    ldx irqs
    cpx #SPLITS
    bcs last
    next_irq
    jmp split
last:
    stop_irq
split:
    lda scroll_x
:   adc scroll_x
    dex
    bne :-
    sta PPUSCROLL
    sta PPUSCROLL
    lda irqs
    chr_bank
    pla
    tax
    pla
    rti
.endproc

.proc set_up_video
    poke PPUADDR, $20
    ldx #0
    stx PPUADDR
    ldy #8
tiles:
    jsr next_random
    sta PPUDATA
    sta SPRITES, x
    inx
    bne tiles
    dey
    bne tiles

    poke PPUADDR, $3F
    stx PPUADDR
colours:
    lda palette, x
    sta PPUDATA
    inx
    cpx #32
    bne colours
    rts

palette:
    .byte $0F, $01, $11, $21, $0F, $03, $13, $23, $0F, $09, $19, $29, $0F, $0C, $1C, $2C
    .byte $0F, $06, $16, $26, $0F, $08, $28, $38, $0F, $05, $15, $35, $0F, $00, $10, $30
.endproc

.proc set_up_sound
    poke APUSTATUS, $0F
    ldx #0
:   lda registers, x
    sta PULSE1, x
    inx
    cpx #$14
    bne :-
    poke APUSTATUS, $1F
    rts

registers:
    .byte $B8, $08, $80, $01, $78, $08, $80, $01, $FF, $00, $80, $01, $34, $00, $04, $00
    .byte $4F, $40, <(wave >> 6), $0F       ; the DMC loops over the wave table
.endproc

.proc move_sprites
    ldx #63
next:
    txa
    and #3
    sec
    adc phase_x, x
    sta phase_x, x
    tay
    lda wave, y
    pha
    inc phase_y, x
    ldy phase_y, x
    lda wave, y
    pha
    txa
    asl
    asl
    tay
    pla
    sta SPRITES, y
    pla
    adc #16
    sta SPRITES + 3, y
    dex
    bpl next
    rts
.endproc

; Mixes the switched bank into the next column, as a level decoder would.
.proc make_column
    ldy #29
next:
    jsr next_random
    eor (source), y
    sta column, y
    dey
    bpl next
    rts
.endproc

main:
    inc random
    set_word source, $8000
    poke control, CONTROL
    jsr set_up_video
    jsr set_up_sound
    ldx #63
:   jsr next_random
    sta phase_x, x
    txa
    asl
    asl
    sta phase_y, x
    dex
    bpl :-

    set_nmi nmi
    set_irq irq
    jsr wait_vblank
    poke PPUCTRL, CONTROL
    cli
forever:
    jsr move_sprites
    jsr make_column
    inc passes
    jmp forever
