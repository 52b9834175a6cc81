; A region's frame: its length, where vblank lies in it, and when OAM can be written.
; Source: NESdev Wiki, "Cycle reference chart" and "PPU OAM".

.include "scene.inc"

.if REGION = PAL
    TWO_FRAMES    = 66495
    VBLANK_CYCLES = 7459
    LINES_TO_NMI  = 1
.elseif REGION = DENDY
    TWO_FRAMES    = 70928
    VBLANK_CYCLES = 2273
    LINES_TO_NMI  = 51
.else
    TWO_FRAMES    = 59561       ; with rendering, which skips a dot
    VBLANK_CYCLES = 2273
    LINES_TO_NMI  = 1
.endif

.macro write_oam_at line, value
    store_near line, 0, OAMADDR, 0
    store OAMDATA, value
.endmacro

.macro check_oam value, text
    store OAMADDR, 0
    load OAMDATA
    check value, text
.endmacro

main:
    sync_scene
    locate VBLANK_LINE, 1
    FIRST_VBLANK = TARGET
    store OAMADDR, 0
    store OAMDATA, 238
    store OAMDATA, TOP_LEFT
    store OAMDATA, 0
    store OAMDATA, 100
    store OAMADDR, 0
    start_rendering ON_SOLID, SHOW_ALL

    ; Sprite 0 marks the picture's last line.
    load_near 239, 86, PPUSTATUS
    check 0, "before the hit on line 239", HIT | VBLANK
    load_near 239, 118, PPUSTATUS
    check HIT, "after the hit on line 239", HIT | VBLANK
    load_near 240 + LINES_TO_NMI, -16, PPUSTATUS
    check 0, "before vblank", VBLANK
    load_near 240 + LINES_TO_NMI, 16, PPUSTATUS
    check VBLANK, "in vblank", VBLANK

    ; A dot more or less in every other frame would add up to over a cycle.
    load_in FIRST_VBLANK + 4 * TWO_FRAMES - 1, PPUSTATUS
    check 0, "a cycle before 8 frames", VBLANK
    load_in FIRST_VBLANK + 5 * TWO_FRAMES, PPUSTATUS
    check VBLANK, "after 10 frames", VBLANK
    load_in FIRST_VBLANK + 6 * TWO_FRAMES + VBLANK_CYCLES - 1, PPUSTATUS
    check VBLANK, "the end of vblank", VBLANK
    load_in FIRST_VBLANK + 7 * TWO_FRAMES + VBLANK_CYCLES + 1, PPUSTATUS
    check 0, "after vblank", VBLANK
    .repeat 14
        next_frame 1
    .endrepeat
    end_picture

    ; Only the 2C07 refreshes OAM from line 265 on, whether or not it renders.
    .if REGION <> 0
        write_oam_at 264, $11
        check_oam $11, "OAM written on line 264"
        write_oam_at 265, $22
        next_frame 0
        load_near 242, 0, PPUSTATUS
        check_oam $22 - $11 * (REGION = PAL), "OAM written on line 265"
        write_oam_at 310, $33
        next_frame 0
        load_near 242, 0, PPUSTATUS
        check_oam $33 - $22 * (REGION = PAL), "OAM written on line 310"
    .endif
    finish
