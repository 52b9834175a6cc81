; Reads and writes all over the cartridge's addresses, with rendering and sound on. Every 4 KiB of
; the ROM holds this program, so that it survives any board's bank switching.

.include "nes.inc"

address = $00
value   = $02

.code
reset:
    lda #$1F
    sta APUSTATUS
    sta address
again:
    lda #$88
    sta PPUCTRL
    lda #$1E
    sta PPUMASK
    ldx #8
    lda address
next_bit:                       ; eight steps of a 16-bit LFSR
    asl
    rol address + 1
    bcc :+
    eor #$39
:   dex
    bne next_bit
    sta address
    adc value
    sta value
    ldy address + 1
    cpy #$20
    bcc again
    lda (address, x)
    lda value
    sta (address, x)
    jmp again

interrupt:
    rti

.segment "VECTORS"
    .addr interrupt, reset, interrupt
