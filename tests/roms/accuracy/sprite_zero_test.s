; Where and when sprite 0 hits. Source: NESdev Wiki, "PPU OAM", "PPU rendering" and "PPU registers".

.include "scene.inc"

LEFT_TILES   = $02
LEFT_SPRITES = $04
BEHIND       = $20
FLIPS        = $C0

.macro hits left, top, tile, mask, hit, text
    sprite 0, left, top, tile
    show ON_SOLID, mask
    check_hit hit, text
.endmacro

; The flag rises on dot x + 2 at the earliest. Whether a read at x + 1 ends late enough to see it
; depends on how the clocks powered on (AccuracyCoin's notes), so that dot is not tested.
.macro flag_at left, dot, hit
    sprite 0, left, 50, TOP_LEFT
    show ON_SOLID, SHOW_ALL, 50, dot
    load_at 50, dot, PPUSTATUS
    check HIT * hit, .sprintf("a hit at x = %d, read on dot %d", left, dot), HIT
    end_picture
.endmacro

; A write to $2001 takes from two to five dots to reach the picture.
.macro mask_written dot, before, after, hit, text
    sprite 0, 100, 50, TOP_LEFT
    show ON_SOLID, before, 50, dot
    store_at 50, dot, PPUMASK, after
    check_hit hit, text
.endmacro

.macro flags_at_clear dot, flags
    sprite 0, 100, 50, SOLID
    show ON_SOLID, SHOW_ALL, PRERENDER_LINE, dot
    store_near 240, 20, PPUMASK, 0
    load_at PRERENDER_LINE, dot, PPUSTATUS
    check flags, .sprintf("the flags on dot %d of the pre-render line", dot), VBLANK | HIT
.endmacro

main:
    sync_scene
    hits 100, 50, BLANK, SHOW_ALL, 0, "a clear sprite"
    hits 100, 50, SOLID, SHOW_TILES, 0, "tiles alone"
    hits 100, 50, SOLID, SHOW_SPRITES, 0, "sprites alone"
    hits 254, 50, SOLID, SHOW_ALL, 1, "x = 254"
    hits 255, 50, SOLID, SHOW_ALL, 0, "x = 255"
    hits 0, 50, TOP_LEFT, SHOW_ALL, 1, "x = 0"
    hits 0, 50, SOLID, SHOW_ALL & ~LEFT_TILES, 0, "under the tiles' left clip"
    hits 0, 50, SOLID, SHOW_ALL & ~LEFT_SPRITES, 0, "under the sprites' left clip"
    hits 1, 50, SOLID, SHOW_ALL & ~LEFT_TILES & ~LEFT_SPRITES, 1, "past the left clip"
    hits 100, 239, SOLID, SHOW_ALL, 1, "line 239"
    hits 100, 240, SOLID, SHOW_ALL, 0, "line 240"
    hits 100, 256, SOLID, SHOW_ALL, 0, "Y = 255 does not wrap"

    sprite 0, 100, 50, SOLID
    show ON_BLANK, SHOW_ALL
    check_hit 0, "clear tiles"
    store SPRITES + 2, BEHIND
    show ON_SOLID, SHOW_ALL
    check_hit 1, "behind the tiles"
    sprite 0, 248, 50, TOP_LEFT
    store SPRITES + 2, FLIPS
    show ON_SOLID, SHOW_ALL
    check_hit 0, "flipped on to x = 255"
    sprite 0, 100, 50, BLANK
    sprite 1, 100, 50, SOLID
    show ON_SOLID, SHOW_ALL
    check_hit 0, "sprite 1"
    hide_sprites

    flag_at 100, 99, 0
    flag_at 100, 102, 1
    flag_at 3, 2, 0
    flag_at 3, 5, 1
    flags_at_clear -2, VBLANK | HIT
    flags_at_clear 0, VBLANK

    mask_written 99, SHOW_ALL, SHOW_TILES, 1, "sprites off two dots before the pixel"
    mask_written 95, SHOW_ALL, SHOW_TILES, 0, "sprites off six dots before the pixel"
    mask_written 99, SHOW_SPRITES, SHOW_ALL, 0, "tiles on two dots before the pixel"
    mask_written 95, SHOW_SPRITES, SHOW_ALL, 1, "tiles on six dots before the pixel"
    finish
