; Reads and writes whose results the CPU throws away.
; Source: NESdev Wiki, "CPU addressing modes"; AccuracyCoin's notes.

.include "timing.inc"
.include "vram_ramp.inc"

; With an index of $10 this is $4007, and $3F07 until the carry is added.
BEFORE_CARRY = $3FF7
OPCODE_BCC = $90

.zeropage
pointer: .res 2

.code
.macro accesses count, index, instruction, text
    jsr write_ramp
    start_counting
    ldx #index
    ldy #index
    instruction
    check_accesses count, text
.endmacro

; Runs the opcode from $2001, which reads as the PPU's I/O latch. Its second cycle reads $2002 and
; clears the vblank flag, so $2002 and $2003 are then ASL A; $2004 is an RTS in OAM.
.macro implied opcode, text
    jsr wait_vblank
    delay 29781
    poke PPUSTATUS, opcode
    lda #1
    jsr PPUMASK
    check 4, text
.endmacro

main:
    accesses 1, $10, {lda BEFORE_CARRY, x}, "LDA abs,X across a page"
    accesses 1, $10, {lda BEFORE_CARRY, y}, "LDA abs,Y across a page"
    accesses 1, $10, {nop BEFORE_CARRY, x}, "NOP abs,X across a page"
    accesses 1, $10, {sta BEFORE_CARRY, x}, "STA abs,X across a page"
    accesses 1, $10, {inc BEFORE_CARRY, x}, "INC abs,X across a page"
    accesses 1, $07, {lda PPUCTRL, x}, "LDA abs,X within a page"
    accesses 2, $07, {sta PPUCTRL, x}, "STA abs,X within a page"
    accesses 2, $07, {sta PPUCTRL, y}, "STA abs,Y within a page"
    accesses 1, $00, {nop PPUDATA}, "NOP abs"
    set_word pointer, BEFORE_CARRY
    accesses 1, $10, {lda (pointer), y}, "LDA (zp),Y across a page"
    accesses 1, $10, {sta (pointer), y}, "STA (zp),Y across a page"
    accesses 1, $10, {dcp (pointer), y}, "DCP (zp),Y across a page"
    set_word pointer, PPUDATA
    accesses 1, $00, {lda (pointer), y}, "LDA (zp),Y within a page"
    accesses 2, $00, {sta (pointer), y}, "STA (zp),Y within a page"
    accesses 1, $00, {sta (pointer, x)}, "STA (zp,X)"

    ; The old value goes out before the new: here, the two halves of an address.
    jsr write_ramp
    poke PPUSTATUS, >RAMP
    inc PPUADDR
    check_accesses >RAMP + 1, "INC writes twice"
    poke PPUSTATUS, >RAMP
    ldx #6
    slo PPUCTRL, x
    check_accesses >RAMP * 2, "SLO abs,X writes twice"

    start_counting
    poke PPUSTATUS, OPCODE_RTS
    jsr PPUADDR
    check_accesses 1, "RTS reads the byte after it"

    ; From $2000 to $1FF7, by way of $20F7.
    poke $1FFE, OPCODE_BCC
    poke $1FFF, $F7
    poke $1FF7, OPCODE_RTS
    start_counting
    clc
    jsr $1FFE
    check_accesses 1, "a branch reads the page that it leaves"

    poke OAMADDR, 0
    poke OAMDATA, OPCODE_RTS
    poke OAMADDR, 0
    implied OPCODE_NOP, "NOP reads the byte after it"
    implied $CA, "DEX reads the byte after it"
    finish
