; The vblank flag and the NMI, to the dot. Source: NESdev Wiki, "PPU frame timing" and "NMI".

.include "ppu_clock.inc"

NMI_CYCLES = 7 + 5 + 5 + 3 + 6

.zeropage
nmis:   .res 1
seen_x: .res 1

.code
on_nmi:
    inc nmis
    stx seen_x
    rti

.macro check_nmis count, text
    spend NMI_CYCLES * count
    store PPUCTRL, 0
    load nmis
    check count, .concat(text, ": NMIs")
    store nmis, 0
.endmacro

; `offset` is in dots from the one that sets the flag.
.macro read_around_set offset, first, second, nmi_count
    find_frame VBLANK_LINE, 1 + offset
    store_near 200, 0, PPUCTRL, NMI_ON
    load_at VBLANK_LINE, 1 + offset, PPUSTATUS
    check VBLANK * first, .sprintf("a read at %d", offset), VBLANK
    load PPUSTATUS
    check VBLANK * second, .sprintf("a read at %d: the next", offset), VBLANK
    check_nmis nmi_count, .sprintf("a read at %d", offset)
.endmacro

.macro read_around_clear offset, flag
    find_frame PRERENDER_LINE, 1 + offset
    load_at PRERENDER_LINE, 1 + offset, PPUSTATUS
    check VBLANK * flag, .sprintf("a read %d from the clear", offset), VBLANK
.endmacro

.macro write_around line, offset, before, value, nmi_count, text
    find_frame line, 1 + offset
    store_near 200, 0, PPUCTRL, before
    store_at line, 1 + offset, PPUCTRL, value
    delay 4
    check_nmis nmi_count, text
.endmacro

; Renders with `mask` on only these lines of two frames. Vblank must then come on its dot.
.macro two_frames mask, first_line, last_line, skips, text
    .repeat 2, late
        .repeat 2
            store_near first_line, 0, PPUMASK, mask
            store_near last_line, 330, PPUMASK, 0
            next_frame skips
        .endrepeat
        next_frame 0
        find_frame VBLANK_LINE, late
        load_at VBLANK_LINE, late, PPUSTATUS
        check VBLANK * late, text, VBLANK
        next_frame 0
    .endrepeat
.endmacro

main:
    set_nmi on_nmi
    sync_ppu
    read_around_set -2, 0, 1, 1
    read_around_set -1, 0, 0, 0
    read_around_set 0, 1, 0, 0
    read_around_set 1, 1, 0, 0
    read_around_set 2, 1, 0, 1
    read_around_clear -1, 1
    read_around_clear 0, 0

    write_around VBLANK_LINE, 1, NMI_ON, 0, 0, "disabled a dot into vblank"
    write_around VBLANK_LINE, 2, NMI_ON, 0, 1, "disabled two dots into vblank"
    write_around PRERENDER_LINE, -2, 0, NMI_ON, 1, "enabled two dots before the clear"
    write_around PRERENDER_LINE, -1, 0, NMI_ON, 0, "enabled a dot before the clear"

    next_frame 0
    timed 2, ldx #0
    store_near 245, 0, PPUCTRL, NMI_ON
    timed 2, inx
    timed 2, inx
    store PPUCTRL, NMI_ON
    check_nmis 1, "enabled twice in vblank"
    load seen_x
    check 1, "instructions between enabling and the NMI"
    store PPUCTRL, NMI_ON
    check_nmis 1, "enabled again"
    load PPUSTATUS
    store PPUCTRL, NMI_ON
    check_nmis 0, "enabled after the flag was read"

    next_frame 0
    two_frames SHOW_SPRITES, 250, PRERENDER_LINE + 1, 1, "sprites alone skip a dot"
    two_frames SHOW_ALL, 250, PRERENDER_LINE - 1, 0, "rendering that stops in time skips none"
    finish
