; SHA, SHX, SHY and TAS store a register ANDed with the base address's high byte plus one. When the
; index crosses a page, that value is also the high byte of the address. When DMA halts the cycle
; before the write, the AND is lost. Source: AccuracyCoin's notes. A equals X wherever chips differ.

.include "timing.inc"
.include "dmc_clock.inc"

VALUE = $F5

.zeropage
pointer: .res 2
stack:   .res 1

.code
; `index` is the register that indexes, and `cycles` the instruction's time.
.macro run instruction, index, offset, cycles, halted_cycle
    timed 2, tsx
    timed 3, stx stack
    .ifnblank halted_cycle
        wait_until RELOAD - 8 - (halted_cycle - 1)
    .endif
    timed 2, lda #VALUE
    timed 2, tax
    timed 2, tay
    timed 2, index #offset
    timed cycles, {instruction}
    ldx stack
    txs
.endmacro

.macro cases name, instruction, index, cycles
    run {instruction}, index, $01, cycles
    lda $06F1
    check VALUE & $07, .concat(name, ": the value")

    poke $0510, 0
    sta $0710
    run {instruction}, index, $20, cycles
    lda $0510
    check VALUE & $07, .concat(name, ": the address across a page")
    lda $0710
    check 0, .concat(name, ": the address that it should have been")

    sync_dmc
    run {instruction}, index, $02, cycles, cycles - 1
    lda $06F2
    check VALUE, .concat(name, ": halted before the write")

    sync_dmc
    run {instruction}, index, $01, cycles, 2
    lda $06F1
    check VALUE & $07, .concat(name, ": halted earlier")
    poke APUSTATUS, 0
    sta $06F1
    sta $06F2
.endmacro

main:
    set_word pointer, $06F0
    cases "SHX", {shx $06F0, y}, ldy, 5
    cases "SHY", {shy $06F0, x}, ldx, 5
    cases "SHA", {sha $06F0, y}, ldy, 5
    cases "SHA indirect", {sha (pointer), y}, ldy, 6
    cases "TAS", {tas $06F0, y}, ldy, 5

    lda #$F3
    ldx #$3F
    ldy #0
    tas $06F0, y
    tsx
    txa
    check $33, "TAS: S"
    finish
