; What the tile and sprite shifters keep while rendering is off. Source: AccuracyCoin's notes.

.include "scene.inc"

LINE = 50

.macro pause from_line, from_dot, to_line, to_dot
    store_near from_line, from_dot, PPUMASK, 0
    store_near to_line, to_dot, PPUMASK, SHOW_ALL
.endmacro

; Rendering stops on solid tiles, and goes on around x = 170 on blank ones.
.macro stale_tiles left, hit, text
    sprite 0, left, LINE, TOP_ROW
    show ON_SOLID, SHOW_ALL
    store_near LINE, 60, PPUMASK, 0
    set_vram $2400
    store_near LINE, 166, PPUMASK, SHOW_ALL
    check_hit hit, text
.endmacro

; Twelve dots without rendering miss two reloads, so four of the ones that the high plane shifts in
; reach the picture, at x = 116 to 119.
.macro shifted_in left, hit
    sprite 0, left, LINE, TOP_LEFT
    show ON_BLANK, SHOW_ALL, LINE, 92
    timed 2, ldx #SHOW_ALL
    store_at LINE, 92, PPUMASK, 0
    timed 4, stx PPUMASK
    check_hit hit, .sprintf("ones shifted in, at x = %d", left)
.endmacro

main:
    sync_scene
    stale_tiles 172, 1, "tiles stay in the shifters"
    stale_tiles 200, 0, "and are then shifted out"
    shifted_in 115, 0
    shifted_in 116, 1
    shifted_in 119, 1
    shifted_in 120, 0

    sprite 0, 254, LINE, TOP_LEFT
    show ON_SOLID, SHOW_ALL
    pause LINE, 50, LINE, 100
    check_hit 1, "a sprite's counter runs on"

    sprite 0, 100, LINE, TOP_RIGHT
    show ON_SOLID, SHOW_ALL
    pause LINE, 90, LINE, 150
    check_hit 1, "a sprite's shifter waits"

    ; At x = 255 a sprite can hit only if it is drawn out of place. The tiles that it then meets
    ; are the last two fetched, from the next nametable.
    set_vram $2400 + LINE / 8 * 32
    store PPUDATA, SOLID
    store PPUDATA, SOLID
    sprite 0, 255, LINE, TOP_ROW
    show ON_SOLID, SHOW_ALL
    pause LINE, 50, LINE, 100
    check_hit 0, "a counter that started on dot 339"
    show ON_SOLID, SHOW_ALL
    pause LINE - 1, 325, LINE, 100
    check_hit 1, "a counter that missed dot 339"
    show ON_SOLID, SHOW_ALL
    pause LINE, 254, LINE, 325
    check_hit 1, "a shifter that missed its reload"

    ; The pre-render line fetches what the last search found, as if it were line 5.
    sprite 0, 100, 6, TOP_ROW
    show ON_BLANK, SHOW_ALL
    store_near 5, 325, PPUMASK, 0
    hide_sprites
    show ON_SOLID, SHOW_ALL
    load_near 1, 0, PPUSTATUS
    check HIT, "a sprite on line 0", HIT
    finish
