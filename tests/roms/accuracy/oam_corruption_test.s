; Rendering that stops in mid-line leaves a row of OAM selected, which takes row 0's eight bytes
; when rendering next starts. The row is the address in the list of sprites found.
; Source: AccuracyCoin's notes; NESdev Wiki, "PPU sprite evaluation", for the OAMADDR bug.

.include "scene.inc"

FIRST = $91                     ; the first and last bytes of row 0
LAST  = $92

.macro check_oam address, value, text
    store OAMADDR, address
    load OAMDATA
    check value, text
    store OAMADDR, 0
.endmacro

.macro render_again
    load_near DMA_LINE, 0, PPUSTATUS
    start_rendering ON_SOLID, SHOW_ALL
    end_picture
.endmacro

; The dots are such that a delay of two dots or of three gives the same row.
.macro stop_at dot, row
    show ON_SOLID, SHOW_ALL, 50, dot
    store_at 50, dot, PPUMASK, 0
    check_oam 8 * row, HIDDEN, .sprintf("stopped on dot %d: at once", dot)
    render_again
    check_oam 8 * row, FIRST, .sprintf("stopped on dot %d: the row's start", dot)
    check_oam 8 * row + 7, LAST, .sprintf("stopped on dot %d: the row's end", dot)
    check_oam 8 * row + 8, HIDDEN, .sprintf("stopped on dot %d: the next row", dot)
.endmacro

main:
    sync_scene
    store SPRITES, FIRST
    store SPRITES + 7, LAST
    sprite 3, 100, 50, SOLID
    stop_at 20, 11              ; clearing the list: a byte every two dots
    stop_at 150, 4              ; searching, with one sprite found
    stop_at 257 + 2 * 8 + 2, 11 ; fetching: the X of the third slot
    stop_at 257 + 5 * 8 + 2, 23

    store SPRITES + $48, $93
    store OAMADDR, 0
    oam_dma
    store OAMADDR, $4B
    render_again
    check_oam 0, $93, "a picture that starts with OAMADDR in another row"
    finish
