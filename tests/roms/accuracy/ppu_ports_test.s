; The PPU's registers while it is not rendering: the I/O latch, the read buffer, palettes and OAM.
; Source: NESdev Wiki, "PPU registers", "PPU palettes" and "Open bus behavior".

.include "timing.inc"
.include "vram_ramp.inc"

GREY    = $01
STEP_32 = $04

.macro write_vram address, value
    set_vram address
    store PPUDATA, value
.endmacro

.macro check_palette address, value, text
    set_vram address
    load PPUDATA
    check value, text, $3F
.endmacro

main:
    jsr write_ramp
    poke PPUSTATUS, $A5
    .repeat 7, register
        .if register <> 2 && register <> 4
            lda PPUCTRL + register
            check $A5, .sprintf("the latch at $200%d", register)
        .endif
    .endrepeat
    poke $3FFA, $FF
    lda PPUSTATUS
    check $1F, "the latch in $2002"
    lda PPUCTRL
    check $1F, "$2002 drives three bits of the latch"

    set_vram RAMP + $40
    lda PPUDATA
    set_vram RAMP + $80
    lda PPUDATA
    check $40, "the buffer outlasts $2006"
    lda PPUCTRL
    check $40, "$2007 drives the latch"
    write_vram $2000, $EE
    lda PPUDATA
    check $80, "the buffer outlasts a write"
    set_vram RAMP + $1000 + $33
    check_accesses $33, "$3000 mirrors $2000"
    poke PPUCTRL, STEP_32
    start_counting
    lda PPUDATA
    check_accesses 32, "steps of 32"
    poke PPUCTRL, 0

    poke PPUADDR, $3F
    lda PPUSTATUS
    set_vram RAMP + 9
    check_accesses 9, "$2002 resets the write toggle"
    poke PPUADDR, >RAMP
    poke PPUSCROLL, $08         ; a second write: coarse Y = 1, fine Y = 0
    poke PPUSCROLL, $00
    poke PPUADDR, $07
    poke PPUDATA, $C7
    set_vram $0007
    check_accesses $C7, "$2005 and $2006 share the toggle and t"

    write_vram $2F05, $77
    write_vram $3F05, $EA
    set_vram $3F05
    poke PPUSTATUS, $40
    lda PPUDATA
    check $6A, "a colour has six bits, under the latch's two"
    set_vram RAMP
    lda PPUDATA
    check $77, "the buffer takes the nametable under a colour"
    check_palette $3FE5, $2A, "palettes repeat"
    .repeat 4, i
        write_vram $3F10 + 4 * i, $21 + i
    .endrepeat
    .repeat 4, i
        check_palette $3F00 + 4 * i, $21 + i, .sprintf("$3F%02X is $3F%02X", 4 * i, 16 + 4 * i)
    .endrepeat
    write_vram $3F15, $15
    check_palette $3F05, $2A, "$3F05 is not $3F15"
    poke PPUMASK, GREY
    check_palette $3F05, $20, "grey applies to reads"
    write_vram $3F05, $1B
    poke PPUMASK, 0
    check_palette $3F05, $1B, "grey does not apply to writes"

    poke OAMADDR, 1
    poke OAMDATA, $FF
    sta OAMDATA
    poke OAMADDR, 1
    lda OAMDATA
    lda OAMDATA
    check $FF, "reading $2004 does not step"
    poke OAMADDR, 2
    lda OAMDATA
    check $E3, "attributes lack three bits"
    poke SPRITES, $12
    poke SPRITES + $FF, $34
    poke OAMADDR, $41
    oam_dma
    lda OAMDATA
    check $12, "OAM DMA starts at OAMADDR"
    poke OAMADDR, $40
    lda OAMDATA
    check $34, "OAM DMA wraps"

    ; The latch holds for milliseconds, and is gone within a second.
    poke PPUSTATUS, $FF
    delay 3000
    lda PPUCTRL
    check $FF, "the latch after 3,000 cycles"
    ldx #60
:   delay 29781
    lda PPUCTRL
    dex
    bne :-
    check 0, "the latch after a second"
    finish
