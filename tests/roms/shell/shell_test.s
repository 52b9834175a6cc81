; The shell itself: numbered banks, an interrupt handler, text and the reset button.

MAPPER = 2
PRG_KIB = 64
.include "shell.inc"

BANK_SELECT = $C001             ; holds $FF, so that a bus conflict changes nothing

.zeropage
frames: .res 1

.code
main:
    lda was_reset
    bne after_reset
    jmp request_reset

after_reset:
    poke BANK_SELECT, 2
    lda $A000
    expect 5, "the second half of 16 KiB bank 2"

    set_nmi count_frame
    jsr wait_vblank
    poke PPUCTRL, $80
:   lda frames
    beq :-

    lda #$9A
    jsr print_hex
    print " "
    expect $9A, "A after printing"
    lda REPORT_TEXT + 1
    expect 'A', "the second digit"
    rts

count_frame:
    inc frames
    rti
