; The CPU's accesses amid the PPU's own fetches.
; Source: NESdev Wiki, "PPU scrolling"; AccuracyCoin's notes for the bus and its latch.

.include "scene.inc"

READ_DELAY    = 5               ; dots from an access to $2007 to its read of the bus
ADDRESS_DELAY = 3               ; and from the second write to $2006 to the change of v
ATTRIBUTES    = $66

; The read buffer takes what the PPU fetches on this dot.
.macro buffered dot, value, text
    show ON_SOLID, SHOW_ALL, 20, dot - READ_DELAY
    load_at 20, dot - READ_DELAY, PPUDATA
    end_picture
    load PPUDATA
    check value, .sprintf("the buffer from dot %d: %s", dot, text)
.endmacro

; A read in the first dot of a pattern fetch keeps the attribute byte, $FF, in the address latch.
; The tile fetched around dot 229 is shown at x = 240.
.macro read_with_latch_open dot, hit, text
    sprite 0, 240, 3, TOP_ROW
    show ON_BLANK, SHOW_ALL, 3, dot - READ_DELAY
    load_at 3, dot - READ_DELAY, PPUDATA
    check_hit hit, text
.endmacro

; The name of the tile at x = 96 is fetched on dots 81 and 82, from $240C. Between the two, a new v
; of $2710 changes only the high lines.
.macro address_lands dot, hit, text
    sprite 0, 96, 3, TOP_ROW
    show ON_BLANK, SHOW_ALL, 3, dot - ADDRESS_DELAY
    store_near 3, 10, PPUADDR, $27
    store_at 3, dot - ADDRESS_DELAY, PPUADDR, $10
    check_hit hit, text
.endmacro

; The only solid tile begins at x = 96 on line 16.
.macro moved_by instruction, cycles, top, hit, text
    sprite 0, 96, top, TOP_ROW
    show ON_BLANK, SHOW_ALL, 5, 101
    locate 5, 101
    wait_until TARGET - (cycles - 1)
    timed cycles, instruction
    check_hit hit, text
.endmacro

.macro set_tile address, tile
    set_vram address
    store PPUDATA, tile
.endmacro

main:
    sync_scene
    read_with_latch_open 229, 1, "a read while the address is latched"
    read_with_latch_open 230, 0, "a read a dot later"

    set_tile $270C, SOLID
    address_lands 81, 1, "v changes within a fetch"
    address_lands 80, 0, "v changes before a fetch"
    address_lands 82, 0, "v changes after a fetch"

    set_tile $244C, SOLID
    moved_by nop, 2, 15, 0, "the line above a tile"
    moved_by lda PPUDATA, 4, 15, 1, "a read of $2007 steps Y"
    moved_by lda PPUDATA, 4, 14, 0, "a read of $2007 steps Y only once"

    ; The step of X lasts until the line ends: the tile comes eight pixels sooner.
    sprite 0, 88, 18, TOP_LEFT
    show ON_BLANK, SHOW_ALL, 18, 21
    load_at 18, 21, PPUDATA
    check_hit 1, "a read of $2007 steps X"

    fill_nametable $2000, MARKED, ATTRIBUTES
    hide_sprites
    buffered 82, MARKED, "a name"
    buffered 84, ATTRIBUTES, "attributes"
    buffered 86, MARKED_LOW, "the low plane"
    buffered 88, MARKED_HIGH, "the high plane"
    buffered 268, MARKED, "a sprite slot's second name"
    buffered 324, ATTRIBUTES, "the next line's attributes"
    buffered 340, MARKED, "the last name"
    finish
