; Sprite evaluation: the overflow flag and its bug, $2004 while rendering, and a search that does
; not start at sprite 0. Source: NESdev Wiki, "PPU sprite evaluation"; AccuracyCoin's notes.

.include "scene.inc"

TOP    = 50
LINE_Y = TOP - 1                ; as a Y, in range on the lines that the tests use

.macro overflows mask, flag, text
    show ON_SOLID, mask
    end_picture
    check OVERFLOW * flag, text, OVERFLOW
.endmacro

; The ninth Y is read after 8 x 8 dots, and compared on dot 130.
.macro overflow_at dot, flag
    show ON_SOLID, SHOW_ALL, LINE_Y, dot
    load_at LINE_Y, dot, PPUSTATUS
    check OVERFLOW * flag, .sprintf("overflow, read on dot %d", dot), OVERFLOW
    end_picture
.endmacro

; LINE is the first line still to come on which a cycle falls on this dot.
.macro find_line dot
    LINE .set (CYCLE * CPU_CLOCKS - ORIGIN) / LINE_CLOCKS + 1
    .repeat 3
        locate LINE, dot
        .if MISS || TARGET < CYCLE + 8
            LINE .set LINE + 1
        .endif
    .endrepeat
.endmacro

; On an even dot, the read ends in the pair of dots that follows.
.macro oam_bus dot, value, text
    find_line dot
    load_at LINE, dot, OAMDATA
    check value, .sprintf("$2004 on dot %d: %s", dot, text)
.endmacro

; Sixteen lines with sprite 2 in range.
.macro show_tall
    show ON_SOLID | TALL, SHOW_ALL
    load_near LINE_Y, -30, PPUSTATUS
.endmacro

.macro start_search_at address
    show ON_SOLID, SHOW_ALL, LINE_Y, 21
    store_at LINE_Y, 21, OAMADDR, address
.endmacro

main:
    sync_scene
    .repeat 8, i
        store SPRITES + 4 * i, LINE_Y
    .endrepeat
    overflows SHOW_ALL, 0, "eight sprites"
    store SPRITES + 4 * 8, LINE_Y
    overflows SHOW_ALL, 1, "nine sprites"
    overflows SHOW_TILES, 1, "nine sprites, with tiles alone"
    overflows 0, 0, "nine sprites, with rendering off"
    overflow_at 126, 0
    overflow_at 131, 1

    ; These two reads are an odd number of dots apart.
    show ON_SOLID, SHOW_ALL, LINE_Y, 200
    load_at LINE_Y, 200, OAMDATA
    delay 3
    timed 4, eor OAMDATA
    check HIDDEN ^ LINE_Y, "with the list full, $2004 alternates between OAM and the list"
    end_picture

    ; After eight, each miss moves on by a byte as well as by a sprite.
    store SPRITES + 4 * 8, HIDDEN
    store SPRITES + 4 * 9, LINE_Y
    overflows SHOW_ALL, 0, "a ninth sprite whose tile is taken for Y"
    store SPRITES + 4 * 9, HIDDEN
    store SPRITES + 4 * 11 + 3, LINE_Y
    overflows SHOW_ALL, 1, "an X that is taken for Y"
    store SPRITES + 4 * 11 + 3, HIDDEN
    store SPRITES + 4 * 12, LINE_Y
    overflows SHOW_ALL, 1, "the fifth sprite after, in step again"

    hide_sprites
    store SPRITES, $90
    store SPRITES + 4, $A0
    sprite 2, $77, TOP, MARKED
    store SPRITES + 4 * 15, $B0
    store SPRITES + 4 * 63, $C0
    show_tall
    oam_bus 30, $FF, "clearing"
    oam_bus 64, $90, "the first Y"
    oam_bus 66, $A0, "the second Y"
    oam_bus 70, MARKED, "the tile in range"
    oam_bus 74, $77, "the X in range"
    end_picture
    show_tall
    oam_bus 100, $B0, "sprite 15's Y"
    oam_bus 196, $C0, "the last Y"
    oam_bus 260, $77, "X, held for the fetch"
    oam_bus 280, $FF, "an empty slot"
    oam_bus 330, LINE_Y, "the first byte found"
    store_near 239, 330, OAMDATA, $55
    end_picture
    load OAMDATA
    check $A0, "a write while rendering steps a whole sprite"
    store OAMADDR, 0
    load OAMDATA
    check $90, "a write while rendering stores nothing"

    hide_sprites
    sprite 8, 100, TOP, SOLID
    start_search_at 4 * 8
    check_hit 1, "the first sprite searched is sprite 0"
    hide_sprites
    store SPRITES + $21, LINE_Y
    store SPRITES + $22, SOLID
    store SPRITES + $23, 0
    store SPRITES + $24, 100
    start_search_at $21
    load_at LINE_Y, 72, OAMDATA
    check 100, "an X out of range brings the search back in step"
    check_hit 1, "a sprite that starts at an odd byte"
    store SPRITES + $21, HIDDEN
    start_search_at $21
    load_at LINE_Y, 66, OAMDATA
    check 100, "a miss brings the search back in step"
    finish
