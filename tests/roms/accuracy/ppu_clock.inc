; timing.inc, with the PPU's position counted too. Source: NESdev Wiki, "PPU frame timing" and
; "Cycle reference chart".
;
; An access is "at" a dot when a read of $2002 in its place would just see a vblank flag that was
; set on that dot. $2004 and the sprite flags are read as the cycle ends, one or two dots later,
; and the tests allow for both. PAL and Dendy are in step only to within a cycle.

.include "timing.inc"

.if REGION = PAL
    CPU_CLOCKS = 16
    DOT_CLOCKS = 5
    VBLANK_LINE = 241
    PRERENDER_LINE = 311
.elseif REGION = DENDY
    CPU_CLOCKS = 15
    DOT_CLOCKS = 5
    VBLANK_LINE = 291
    PRERENDER_LINE = 311
.else
    CPU_CLOCKS = 12
    DOT_CLOCKS = 4
    VBLANK_LINE = 241
    PRERENDER_LINE = 261
.endif
LINE_CLOCKS  = 341 * DOT_CLOCKS
FRAME_CLOCKS = (PRERENDER_LINE + 1) * LINE_CLOCKS
FRAME_CYCLES = FRAME_CLOCKS / CPU_CLOCKS

VBLANK   = $80                  ; PPUSTATUS
HIT      = $40
OVERFLOW = $20
NMI_ON   = $80                  ; PPUCTRL
SHOW_TILES   = $0A              ; PPUMASK
SHOW_SPRITES = $14
SHOW_ALL     = SHOW_TILES | SHOW_SPRITES

ORIGIN .set 0                   ; the master clock of this frame's line 0, dot 0
ODD    .set 0                   ; whether rendering would make this frame end a dot early

; TARGET is the first cycle at or after a dot of this frame, and MISS how much after.
.macro locate line, dot
    DOT_CLOCK .set ORIGIN + (line) * LINE_CLOCKS + (dot) * DOT_CLOCKS
    TARGET .set (DOT_CLOCK + CPU_CLOCKS - 1) / CPU_CLOCKS
    MISS .set TARGET * CPU_CLOCKS - DOT_CLOCK
.endmacro

.macro locate_exactly line, dot
    locate line, dot
    .if MISS
        .error "no cycle falls on this dot"
    .endif
.endmacro

.macro load_at line, dot, place
    locate_exactly line, dot
    load_in TARGET, place
.endmacro

.macro store_at line, dot, place, value
    locate_exactly line, dot
    store_in TARGET, place, value
.endmacro

; At the dot, or up to a cycle later.
.macro load_near line, dot, place
    locate line, dot
    load_in TARGET, place
.endmacro

.macro store_near line, dot, place, value
    locate line, dot
    store_in TARGET, place, value
.endmacro

; Lines now count in the next frame. `rendering` is whether it is on as this one ends.
.macro next_frame rendering
    ORIGIN .set ORIGIN + FRAME_CLOCKS - DOT_CLOCKS * (ODD && (rendering) && REGION = 0)
    ODD .set !ODD
.endmacro

; Goes on, with rendering off, to the next frame in which a cycle falls on the dot.
.macro find_frame line, dot
    next_frame 0
    .repeat 2
        locate line, dot
        .if MISS
            next_frame 0
        .endif
    .endrepeat
.endmacro

; Takes about 15 frames. Rendering and NMI must be off.
.macro sync_ppu
    jsr meet_vblank
    CYCLE .set SYNCED_CYCLE
    ORIGIN .set SYNCED_ORIGIN
    ODD .set SYNCED_ODD
.endmacro

; The last read of $2002 was in cycle 0.
.macro vblank_was_read
    ORIGIN .set -(VBLANK_LINE * LINE_CLOCKS + DOT_CLOCKS)
.endmacro

; Reads $2002 in cycle `first`, and then every `period` cycles until it meets the flag.
.macro creep first, period
    .local again, probe
    wait_until first - 6
    jmp probe
again:
    delay period - 7
probe:
    bit PPUSTATUS
    bpl again
    same_page again
    CYCLE .set 3
.endmacro

; After one frame of rendering, the flag is a dot early if that frame was odd. If it was not, one
; more frame brings the same dot round in an odd one.
.macro meet_odd_frame
    .local odd
    ODD .set 1
    store PPUMASK, SHOW_TILES
    next_frame 1
    store_near 240, 10, PPUMASK, 0
    next_frame 0
    load_at VBLANK_LINE, 1, PPUSTATUS
    bmi odd
    delay FRAME_CYCLES + 2
odd:
    CYCLE .set 4
    vblank_was_read
.endmacro

; The flag shows whether OAM DMA took 513 cycles or 514. If 514, two frames of rendering, which
; are an odd number of cycles, make up for it.
.macro meet_get_cycle
    .local short
    start_on PUT
    oam_dma
    next_frame 0
    locate VBLANK_LINE, 1
    load_in TARGET - 1, PPUSTATUS
    AFTER_BRANCH = CYCLE + 3
    timed 2, bpl short
    store PPUMASK, SHOW_TILES
    store_in AFTER_BRANCH + 2 * FRAME_CYCLES - 1, PPUMASK, 0
short:
    CYCLE .set AFTER_BRANCH
.endmacro

.align 256
meet_vblank:
    jsr wait_vblank
    CYCLE .set 9
    creep FRAME_CYCLES - 8, FRAME_CYCLES + 2
    creep FRAME_CYCLES - 1, FRAME_CYCLES + 1
    vblank_was_read
    .if REGION = 0
        meet_odd_frame
        meet_get_cycle
    .endif
    same_page meet_vblank
    timed 6, rts

SYNCED_CYCLE  = CYCLE
SYNCED_ORIGIN = ORIGIN
SYNCED_ODD    = ODD
