; The smallest of games: a face walks between two walls.

.import walk

OAM = $0200

.segment "HEADER"
    .byte "NES", $1A, 1, 1

.segment "VECTORS"
    .addr nmi, reset, reset

.segment "CHR"
    .byte $7E, $FF, $99, $99, $FF, $BD, $C3, $7E

.zeropage
hero_x: .res 1                  ; at $00
pad:    .res 1

.code
reset:
    sei
    ldx #$FF
    txs
    txa
hide_sprites:
    sta OAM, x
    dex
    bne hide_sprites
    stx OAM + 1                 ; the first sprite's tile and palette
    stx OAM + 2
    lda #120
    sta OAM
    sta hero_x

    bit $2002
    ldy #2
warm_up:
    bit $2002
    bpl warm_up
    dey
    bne warm_up

    lda #$3F                    ; white on black
    sta $2006
    lda #$10
    sta $2006
    lda #$0F
    sta $2007
    lda #$30
    sta $2007
    lda #$80
    sta $2000
forever:
    jmp forever

nmi:
    lda hero_x
    sta OAM + 3
    lda #>OAM
    sta $4014
    lda #$10
    sta $2001

    lda #1
    sta $4016
    sta pad
    lsr
    sta $4016
read_button:
    lda $4016
    lsr
    rol pad
    bcc read_button

    lda pad
    ldx hero_x
    jsr walk
    stx hero_x
    rti
