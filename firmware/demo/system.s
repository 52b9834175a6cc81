; Start-up, the interrupts that split the screen, and the pad.

.include "demo.inc"

MMC3_SELECT     = $8000
MMC3_DATA       = $8001
MMC3_MIRRORING  = $A000
MMC3_RAM        = $A001
MMC3_IRQ_LATCH  = $C000
MMC3_IRQ_RELOAD = $C001
MMC3_IRQ_OFF    = $E000
MMC3_IRQ_ON     = $E001

CONTROL = %10001000             ; NMI on, sprites at $1000
MASK    = %00011010             ; sprites slide in under the left edge

SCORE_AT   = $2000 + 2 * 32 + 8
LIVES_AT   = $2000 + 2 * 32 + 15
BEST_AT    = $2000 + 2 * 32 + 25
MESSAGE_AT = $2000 + 13 * 32 + 10

.macro seek address
    poke PPUADDR, >(address)
    poke PPUADDR, <(address)
.endmacro

.segment "HEADER"
    .byte "NES", $1A, 2, 1
    .byte $43, $08, 0, 0        ; mapper 4, battery, NES 2.0
    .byte $70, 0, 0, 0, 0, 1    ; 8 KiB of save RAM, NTSC, standard pads

.segment "VECTORS"
    .addr nmi, reset, irq

.segment "OAM"
oam: .res 256

.zeropage
frame:     .res 1
held:      .res 1
pressed:   .res 1
band_x:    .res BAND::COUNT
band_page: .res BAND::COUNT
next_band: .res 1
seed:      .res 2
source:    .res 2

.rodata
; Lines from each split to the next. The last line of a band is of one colour, so that it does not
; matter where in it the scroll changes.
band_heights: .byte 112, 32, 40, 8, 8, 255
BAR_HEIGHT = 31

first_banks: .byte COMMON_BANK, LOGO_BANK, SPRITE_BANK, SPRITE_BANK + 1

.code

.proc reset
    sei
    cld
    ldx #$FF
    txs
    inx
    stx PPUCTRL
    stx PPUMASK
    stx DMC
    stx MMC3_IRQ_OFF
    stx MMC3_MIRRORING
    poke APUFRAME, $40
    poke MMC3_RAM, $80
    txa
clear:
    .repeat 8, page
        sta page << 8, x
    .endrepeat
    inx
    bne clear
    inc seed

    ldx #3
banks:
    stx MMC3_SELECT
    lda first_banks, x
    sta MMC3_DATA
    dex
    bpl banks
    poke MMC3_SELECT, 1         ; from here on only the second 2 KiB of tiles changes

    bit PPUSTATUS
    jsr wait_vblank
    jsr wait_vblank
    jsr draw_scenery
    jsr start_sound
    jsr start_game
    jsr run_game
    jsr wait_vblank
    poke PPUCTRL, CONTROL
    cli
forever:
    lda frame
:   cmp frame
    beq :-
    jsr read_pad
    jsr run_game
    jsr run_sound
    jmp forever
.endproc

wait_vblank:
    bit PPUSTATUS
    bpl wait_vblank
    rts

.proc draw_scenery
    seek $3F00
    ldy #0
:   lda palettes, y
    sta PPUDATA
    iny
    cpy #32
    bne :-

    seek $2000
    point source, nametables
    ldx #8
    ldy #0
:   lda (source), y
    sta PPUDATA
    iny
    bne :-
    inc source + 1
    dex
    bne :-
    rts
.endproc

.proc read_pad
    ldy held
    poke JOY1, 1
    sta held                    ; this bit falls out after eight reads
    poke JOY1, 0
:   lda JOY1
    lsr
    rol held
    bcc :-
    tya
    eor #$FF
    and held
    sta pressed
    rts
.endproc

; Returns a byte in A, from a 16-bit shift register. Keeps X.
.proc random
    ldy #8
    lda seed
step:
    asl
    rol seed + 1
    bcc :+
    eor #$39
:   dey
    bne step
    sta seed
    rts
.endproc

.proc nmi
    pha
    txa
    pha
    tya
    pha
    poke OAMADDR, 0
    poke OAMDMA, >oam
    bit PPUSTATUS
    jsr draw_status
    seek MESSAGE_AT
    jsr draw_message
    seek MESSAGE_AT + $400
    jsr draw_message

    poke PPUSCROLL, 0
    sta PPUSCROLL
    sta next_band
    poke PPUCTRL, CONTROL
    poke PPUMASK, MASK
    poke MMC3_DATA, LOGO_BANK
    poke MMC3_IRQ_LATCH, BAR_HEIGHT
    sta MMC3_IRQ_RELOAD
    sta MMC3_IRQ_ON
    inc frame
    pla
    tay
    pla
    tax
    pla
    rti
.endproc

.proc draw_status
    seek SCORE_AT
    ldx #score
    jsr draw_number
    seek BEST_AT
    ldx #best
    jsr draw_number
    seek LIVES_AT
    ldx #1
:   lda lives
    stx source
    cmp source                  ; the carry picks the full heart
    lda #HEART_TILES
    adc #0
    sta PPUDATA
    inx
    cpx #MAX_LIVES + 1
    bne :-
    rts
.endproc

; X is the digits' address.
.proc draw_number
    ldy #DIGITS
    clc
:   lda 0, x
    adc #DIGIT_TILES
    sta PPUDATA
    inx
    dey
    bne :-
    rts
.endproc

.proc draw_message
    ldy #0
:   lda (message), y
    sta PPUDATA
    iny
    cpy #MESSAGE_LENGTH
    bne :-
    rts
.endproc

.proc irq
    pha
    txa
    pha
    ldx next_band
    inc next_band
    sta MMC3_IRQ_OFF
    sta MMC3_IRQ_ON
    lda band_heights, x
    sec
    sbc #1                      ; the counter takes a line to reload
    sta MMC3_IRQ_LATCH
    lda band_x, x
    sta PPUSCROLL
    sta PPUSCROLL
    lda band_page, x
    ora #CONTROL
    sta PPUCTRL
    cpx #BAND::MOUNTAINS
    bne :+
    poke MMC3_DATA, MOUNTAIN_BANK
:   pla
    tax
    pla
    rti
.endproc
