; The picture's switches, scrolling, coordinates and sprites.

.include "bios.inc"
.export DisPFObj, EnPFObj, DisObj, EnObj, DisPF, EnPF, SetScroll
.export Pixel2NamConv, Nam2PixelConv, SpriteDMA, UploadObject

BACKGROUND = $08
SPRITES = $10
OAM = $0200

.code

DisPFObj:
    lda #<~(BACKGROUND | SPRITES)
    bne hide
DisObj:
    lda #<~SPRITES
    bne hide
DisPF:
    lda #<~BACKGROUND
hide:
    and mask_copy
set_mask:
    sta mask_copy
    sta PPUMASK
    rts

EnPFObj:
    lda #BACKGROUND | SPRITES
    bne show
EnObj:
    lda #SPRITES
    bne show
EnPF:
    lda #BACKGROUND
show:
    ora mask_copy
    bne set_mask

SetScroll:
    lda PPUSTATUS
    lda scroll_x
    sta PPUSCROLL
    lda scroll_y
    sta PPUSCROLL
    lda ctrl_copy
    sta PPUCTRL
    rts

cell_high = $00
cell_low = $01
pixel_y = $02
pixel_x = $03

Pixel2NamConv:
    lda #$20 >> 2
    sta cell_high
    lda pixel_y
    and #$F8
    asl
    rol cell_high
    asl
    rol cell_high
    sta cell_low
    lda pixel_x
    lsr
    lsr
    lsr
    ora cell_low
    sta cell_low
    rts

Nam2PixelConv:
    lda cell_low
    sta pixel_y
    asl
    asl
    asl
    sta pixel_x
    lda cell_high
    lsr
    ror pixel_y
    lsr
    lda pixel_y
    ror
    and #$F8
    sta pixel_y
    rts

SpriteDMA:
    lda #0
    sta OAMADDR
    lda #>OAM
    sta OAMDMA
    rts

.struct Object
    state .byte                 ; 0 draw, 1-$7F leave alone, $80-$FF hide
    y_position .word            ; the whole part first
    x_position .word
    frame .byte
    tiles_high .byte            ; 0: tiles_low is the first of consecutive tiles
    tiles_low .byte
    flips .byte
    palette .byte
    shape .byte                 ; height and width, in sprites
    oam_offset .byte
.endstruct

; Lays the object at (pointer) out in OAM, column by column.
.proc UploadObject
    tiles = $02                 ; word
    sprite_y = $04
    attributes = $05
    height = $06
    columns = $07
    sprite_x = $08
    x_step = $09
    top = $0A
    y_step = $0B
    rows = $0C
    FLIP_X = $10
    FLIP_Y = $01
    OFF_SCREEN = $F8

    ldy #Object::state
    lda (pointer), y
    beq :+
    bpl done
:   ldy #Object::shape
    lda (pointer), y
    and #$0F
    beq done
    sta columns
    lda (pointer), y
    lsr
    lsr
    lsr
    lsr
    beq done
    sta height
    jsr find_frame
    jsr find_corner
    ldy #Object::oam_offset
    lda (pointer), y
    tax
column:
    lda top
    sta sprite_y
    lda height
    sta rows
:   jsr put_sprite
    lda sprite_y
    clc
    adc y_step
    sta sprite_y
    dec rows
    bne :-
    lda sprite_x
    clc
    adc x_step
    sta sprite_x
    dec columns
    bne column
done:
    rts

put_sprite:
    ldy #Object::state
    lda (pointer), y
    beq visible
    lda #OFF_SCREEN
    sta OAM, x
    bne next_sprite
visible:
    lda sprite_y
    sta OAM, x
    lda attributes
    sta OAM + 2, x
    lda sprite_x
    sta OAM + 3, x
    ldy #Object::tiles_high
    lda (pointer), y
    tay
    bne from_table
    lda tiles
    jmp :+
from_table:
    ldy #0
    lda (tiles), y
:   sta OAM + 1, x
    increment tiles
next_sprite:
    inx
    inx
    inx
    inx
    rts

; Each frame has a tile for every sprite.
find_frame:
    ldy #Object::tiles_high
    lda (pointer), y
    sta tiles + 1
    iny
    lda (pointer), y
    sta tiles
    ldy #Object::frame
    lda columns
    sta rows
:   ldx height
:   lda (pointer), y
    add_a_to tiles
    dex
    bne :-
    dec rows
    bne :--
    rts

; A flipped object starts from its far side.
find_corner:
    ldy #Object::palette
    lda (pointer), y
    sta attributes
    lda #8
    sta x_step
    sta y_step
    ldy #Object::x_position
    lda (pointer), y
    sta sprite_x
    ldy #Object::y_position
    lda (pointer), y
    sta top
    ldy #Object::flips
    lda (pointer), y
    and #FLIP_X
    beq :+
    ldx #sprite_x
    lda columns
    jsr flip
    lda #$40
    jsr add_attribute
:   lda (pointer), y
    and #FLIP_Y
    beq :+
    ldx #top
    lda height
    jsr flip
    lda #$80
add_attribute:
    ora attributes
    sta attributes
:   rts

; Reverses the coordinate at X, and the step after it, over A sprites.
flip:
    asl
    asl
    asl
    adc #<-8
    clc
    adc 0, x
    sta 0, x
    lda #<-8
    sta 1, x
    rts
.endproc
