; What is left on the data bus, outside the 2A03 and inside it.
; Source: NESdev Wiki, "Open bus behavior"; AccuracyCoin's notes.

.include "timing.inc"
.include "dmc_clock.inc"

.zeropage
pointer: .res 2

.code
; Reads $3Fxx, which gives the PPU's I/O latch, and then `place` in page $40.
.macro read_after value, place
    poke PPUSTATUS, value
    ldx #<place + 1
    lda $3FFF, x
.endmacro

main:
    lda $5432
    check $54, "the operand's high byte"
    lda $4018
    check $40, "the test registers"
    lda OAMDMA
    check $40, "a register that is only written"
    ldx #$20
    lda $50F0, x
    check $50, "the high byte before its carry"
    set_word pointer, $4F00
    ldy #0
    lda (pointer), y
    check $4F, "a pointer's high byte"
    read_after $A7, $4000
    check $A7, "a dummy read's byte"

    lda JOY1
    check $40, "the top of $4016", $E0
    read_after $BF, JOY1
    check $A0, "$4016 after a dummy read", $FE
    lda APUSTATUS
    check 0, "$4015"
    read_after $FF, APUSTATUS
    check $20, "$4015 after a dummy read"

    ldx #1
    jsr run_open_bus
    txa
    check 1, "running from open bus"

    sync_dmc
    load_under_fetch OPEN_BUS
    check SAMPLE_BYTE, "a DMC fetch drives the outer bus"
    sync_dmc
    load_under_fetch APUSTATUS
    check 0, "a DMC fetch misses the inner bus", $20
    finish

; Page $40 reads as $40, which is RTI.
run_open_bus:
    lda #>:+
    pha
    lda #<:+
    pha
    php
    jmp $4020
:   rts
