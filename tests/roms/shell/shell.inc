; The frame of a test ROM that reports through $6000. shell_test.s is an example.
;
; Set any of the constants below, include this file, and write `main`. It starts with the PPU
; warm and off, interrupts masked and RAM cleared; returning from it passes. $0200-$02FF is free
; for sprites. Each 8 KiB of PRG ROM but the last, and each 1 KiB of CHR ROM, starts with its own
; number; the rest is $FF. A board whose work RAM starts disabled defines a macro `board_init`
; before the include, and a ROM with tiles of its own defines `chr_data`. A macro `before_init`
; runs first of all, on the console as power-on or reset left it.

.include "nes.inc"

.macro default name, value
    .ifndef name
        name = value
    .endif
.endmacro

default MAPPER, 0
default SUBMAPPER, 0
default PRG_KIB, 32
default CHR_KIB, 0              ; 0: 8 KiB of CHR RAM
default VERTICAL, 1             ; mirroring
default FOUR_SCREEN, 0
default BATTERY, 0              ; for the 8 KiB of work RAM
default REGION, 0               ; NES 2.0: 0 NTSC, 1 PAL, 3 Dendy
default CONSOLE_TYPE, 0         ; NES 2.0: 1 Vs. System
default VS_TYPE, 0              ; NES 2.0 byte 13
default INPUT_DEVICE, 0         ; NES 2.0 byte 15

REPORT_STATUS    = $6000
REPORT_SIGNATURE = $6001
REPORT_TEXT      = $6004
STATUS_RUNNING   = $80
STATUS_RESET     = $81

; Appends to the report. Keeps A, X and Y.
.macro print text
    jsr print_inline
    .byte text, 0
.endmacro

.macro fail text
    print text
    jmp report_failure
.endmacro

; Fails, with `text` and the value of A, unless A is `value`.
.macro expect value, text
    .local right
    cmp #value
    beq right
    print text
    jmp report_wrong_value
right:
.endmacro

; Both handlers start as an RTI. The jump to them takes 5 cycles.
.macro set_nmi handler
    set_word nmi_handler, handler
.endmacro

.macro set_irq handler
    set_word irq_handler, handler
.endmacro

.macro set_word place, value
    poke place, <(value)
    poke place + 1, >(value)
.endmacro

.macro poke place, value
    lda #value
    sta place
.endmacro

.macro numbered_banks count, size
    .repeat count, bank
        .byte <bank
        .res size - 1, $FF
    .endrepeat
.endmacro

.segment "HEADER"
    .byte "NES", $1A, <(PRG_KIB / 16), <(CHR_KIB / 8)
    .byte (MAPPER & $0F) << 4 | FOUR_SCREEN << 3 | BATTERY << 1 | VERTICAL
    .byte MAPPER & $F0 | $08 | CONSOLE_TYPE
    .byte SUBMAPPER << 4 | >MAPPER
    .byte >(CHR_KIB / 8) << 4 | >(PRG_KIB / 16)
    .byte 7 << (4 * BATTERY)
    .byte 7 * (CHR_KIB = 0)
    .byte REGION, VS_TYPE, 0, INPUT_DEVICE

.segment "BANKS"
    numbered_banks PRG_KIB / 8 - 1, $2000

.segment "CHR"
    .if .definedmacro(chr_data)
        chr_data
    .else
        numbered_banks CHR_KIB, $400
    .endif

.segment "VECTORS"
    .addr shell_nmi, shell_reset, shell_irq

.zeropage
nmi_handler:  .res 2
irq_handler:  .res 2
report_end:   .res 2
inline_text:  .res 2
saved_a:      .res 1
saved_y:      .res 1
was_reset:    .res 1            ; not zero after request_reset

.segment "SHELL"

shell_nmi:
    jmp (nmi_handler)
shell_irq:
    jmp (irq_handler)
shell_rti:
    rti

.proc shell_reset
    .if .definedmacro(before_init)
        before_init
    .endif
    sei
    cld
    ldx #$FF
    txs
    inx
    stx PPUCTRL
    stx PPUMASK
    stx DMC
    poke APUFRAME, $40
    txa
clear:
    .repeat 8, page
        sta page << 8, x
    .endrepeat
    inx
    bne clear
    set_nmi shell_rti
    set_irq shell_rti
    .if .definedmacro(board_init)
        board_init
    .endif
    lda REPORT_STATUS
    cmp #STATUS_RESET
    bne :+
    inc was_reset
:   poke REPORT_STATUS, STATUS_RUNNING
    set_word report_end, REPORT_TEXT
    stx REPORT_TEXT
    poke REPORT_SIGNATURE, $DE
    poke REPORT_SIGNATURE + 1, $B0
    poke REPORT_SIGNATURE + 2, $61
    jsr wait_vblank
    jsr wait_vblank
    jsr main
.endproc
    ; falls through
report_pass:
    print "Passed"
    lda #0
    beq report

report_wrong_value:
    print ": got $"
    jsr print_hex
report_failure:
    lda #1
    bne report

; Asks for the reset button. `main` then runs again, with was_reset set.
request_reset:
    lda #STATUS_RESET
    ; falls through

; Ends the test with the status in A.
report:
    sei
    ldx #0
    stx PPUCTRL
    sta REPORT_STATUS
:   jmp :-

; Returns early in the next vertical blank.
wait_vblank:
    bit PPUSTATUS
:   bit PPUSTATUS
    bpl :-
    rts

; Appends A in hexadecimal. Keeps A, X and Y.
print_hex:
    pha
    lsr
    lsr
    lsr
    lsr
    jsr print_digit
    pla
    pha
    and #$0F
    jsr print_digit
    pla
    rts

print_digit:
    cmp #10
    bcc :+
    adc #'A' - '0' - 10 - 1
:   adc #'0'
    ; falls through

; Appends the character in A. Keeps X and Y.
print_char:
    sty saved_y
    pha
    ldy #1
    lda #0
    sta (report_end), y
    dey
    pla
    sta (report_end), y
    inc report_end
    bne :+
    inc report_end + 1
:   ldy saved_y
    rts

; Appends the text that follows the call, and returns past it.
.proc print_inline
    sta saved_a
    pla
    sta inline_text
    pla
    sta inline_text + 1
    tya
    pha
    ldy #0
next:
    inc inline_text
    bne :+
    inc inline_text + 1
:   lda (inline_text), y
    beq done
    jsr print_char
    jmp next
done:
    pla
    tay
    lda inline_text + 1
    pha
    lda inline_text
    pha
    lda saved_a
    rts
.endproc

.code
