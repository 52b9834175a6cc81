; ppu_clock.inc, with tiles, two nametables and sprites to render.

CHR_KIB = 8

.enum
    BLANK
    SOLID
    TOP_ROW
    TOP_LEFT                    ; one pixel
    TOP_RIGHT
    MARKED
.endenum
MARKED_LOW  = $3C               ; its planes, in every row
MARKED_HIGH = $C3

.macro chr_data
    .res 16, 0
    .res 16, $FF
    .byte $FF
    .res 15, 0
    .byte $80
    .res 15, 0
    .byte $01
    .res 15, 0
    .res 8, MARKED_LOW
    .res 8, MARKED_HIGH
    .res $FF - 6 * 16, 0
    .byte $FF                   ; at $00FF, for a fetch that goes astray
    .res $2000 - $100, 0
.endmacro

.include "ppu_clock.inc"

ON_SOLID = 0                    ; PPUCTRL: the nametables that sync_scene fills
ON_BLANK = 1
TALL     = $20
HIDDEN   = $F8                  ; as a sprite's Y, and as any other byte that is taken for one
DMA_LINE = 254

.macro fill_nametable address, tile, attributes
    set_vram address
    timed 2, lda #tile
    timed 2, ldx #attributes
    timed 6 + (2 + 240 * 21 - 1) + (2 + 64 * 9 - 1) + 6, jsr fill_screen
.endmacro

.macro sync_scene
    fill_nametable $2000, SOLID, 0
    fill_nametable $2400, BLANK, $FF
    hide_sprites
    sync_ppu
.endmacro

.macro hide_sprites
    timed 6 + 4 + 256 * 10 - 1 + 6, jsr hide_all
.endmacro

; `top` is the first line that the sprite is drawn on.
.macro sprite number, left, top, tile
    store SPRITES + 4 * (number), (top) - 1
    store SPRITES + 4 * (number) + 1, tile
    store SPRITES + 4 * (number) + 2, 0
    store SPRITES + 4 * (number) + 3, left
.endmacro

.macro start_rendering control, mask
    store PPUCTRL, control
    store PPUSCROLL, 0
    timed 4, sta PPUSCROLL
    store PPUMASK, mask
    next_frame mask
.endmacro

; Copies the sprites and starts a picture: the next one, or the next in which a cycle falls on
; `line` and `dot`. Rendering must be off.
.macro show control, mask, line, dot
    .repeat 6
        MISS .set 0
        .ifnblank line
            locate PRERENDER_LINE + 1 + (line), (dot) - ODD
        .endif
        UNFIT .set MISS
        locate DMA_LINE, 0
        .if UNFIT || TARGET < CYCLE + 8
            next_frame 0
        .endif
    .endrepeat
    store_near DMA_LINE, 0, OAMADDR, 0
    oam_dma
    start_rendering control, mask
.endmacro

; Ends the picture, and leaves $2002 in A.
.macro end_picture
    store_near 240, 20, PPUMASK, 0
    load PPUSTATUS
.endmacro

.macro check_hit hit, text
    end_picture
    check HIT * (hit), text, HIT
.endmacro

.align 64
.proc hide_all
    lda #HIDDEN
    ldx #0
next:
    sta SPRITES, x
    inx
    bne next
    same_page next
    rts
.endproc

; Writes 960 tiles from A, and 64 attributes from X.
.proc fill_screen
    ldy #240
:   .repeat 4
        sta PPUDATA
    .endrepeat
    dey
    bne :-
    ldy #64
:   stx PPUDATA
    dey
    bne :-
    same_page hide_all
    rts
.endproc
