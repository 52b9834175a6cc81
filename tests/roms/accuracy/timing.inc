; Cycle-exact tests, counted by the assembler. Include this instead of shell.inc.
;
; CYCLE is the number of the cycle in which the next instruction starts. Every macro here advances
; it, and `timed` does so for any other instruction. After a sync, even cycles are the DMA units'
; get cycles and odd ones their put cycles. The count is global, so keep these macros out of .proc.
;
; `check` only notes A, so that it takes a fixed time. `finish` then reports all that were wrong.

.include "shell.inc"
.setcpu "6502X"

PAL     = 1                     ; values of REGION
DENDY   = 3
GET     = 0                     ; values of CYCLE & 1
PUT     = 1
SPRITES = $0200
RESULTS = $7F00

OPCODE_NOP = $EA
OPCODE_RTS = $60

CYCLE  .set 0
CHECKS .set 0

.macro spend cycles
    CYCLE .set CYCLE + (cycles)
.endmacro

.macro timed cycles, instruction
    instruction
    spend cycles
.endmacro

.macro load place
    timed 4, lda a:place
.endmacro

.macro store place, value
    timed 2, lda #value
    timed 4, sta a:place
.endmacro

; Any time but 1. Keeps A and X; and Y and the flags too, up to 257 cycles.
.macro delay cycles
    DELAY_LEFT .set cycles
    .if DELAY_LEFT < 0 || DELAY_LEFT = 1
        .error .sprintf("a delay of %d cycles", DELAY_LEFT)
    .endif
    spend DELAY_LEFT
    .repeat DELAY_LEFT / (255 * 256) + 1
        .if DELAY_LEFT > 257
            DELAY_PAGES .set .min((DELAY_LEFT - 2) / 256, 255)
            DELAY_LEFT .set DELAY_LEFT - 256 * DELAY_PAGES
            ldy #DELAY_PAGES
            jsr delay_pages
        .endif
    .endrepeat
    .if DELAY_LEFT & 1
        jmp * + 3
        DELAY_LEFT .set DELAY_LEFT - 3
    .endif
    .if DELAY_LEFT >= 12
        jsr slide_end - (DELAY_LEFT - 12) / 2
    .else
        .res DELAY_LEFT / 2, OPCODE_NOP
    .endif
.endmacro

.macro wait_until cycle
    delay (cycle) - CYCLE
.endmacro

; The access itself is made in `cycle`.
.macro load_in cycle, place
    wait_until (cycle) - 3
    load place
.endmacro

.macro store_in cycle, place, value
    wait_until (cycle) - 5
    store place, value
.endmacro

; The next instruction starts on a GET or a PUT cycle.
.macro start_on kind
    .if (CYCLE & 1) <> (kind)
        delay 3
    .endif
.endmacro

.macro oam_dma
    store OAMDMA, >SPRITES
    spend 513 + (~CYCLE & 1)
.endmacro

; OAM DMA ends with a put cycle, whenever it starts.
.macro sync_apu
    oam_dma
    CYCLE .set 0
.endmacro

; Writes $4017. ZERO is the get cycle, 3 or 4 later, from which the frame counter counts.
.macro restart_frame_counter mode
    store APUFRAME, mode
    ZERO .set (CYCLE + 3) & ~1
.endmacro

; A taken branch to `target` from just before here costs no extra cycle.
.macro same_page target
    .assert >* = >(target), error, "a timed branch crosses a page"
.endmacro

; Jumps to the place that is `bytes` before the end of a page.
.macro go_to_page_end bytes
    .local place
    timed 3, jmp place
    .res <(-(bytes) - (* - delay_pages))
place:
.endmacro

; The bits of A that are in `mask` (all, without one) must be `value`.
.macro check value, text, mask
    timed 4, sta RESULTS + CHECKS
    CHECKS .set CHECKS + 1
    .pushseg
    .rodata
    .ifblank mask
        .byte $FF
    .else
        .byte mask
    .endif
    .byte value, text, 0
    .popseg
.endmacro

.macro finish
    poke check_count, CHECKS
    jmp judge
.endmacro

.macro set_vram address
    store PPUADDR, >(address)
    store PPUADDR, <(address)
.endmacro

.zeropage
check_count: .res 1
expectation: .res 2
any_wrong:   .res 1
scratch:     .res 1

.rodata
expectations:                   ; `check` owns this segment

.code
; 256 cycles for each count in Y, with the LDY and the JSR.
.proc delay_pages
    jmp first
again:
    .res 6, ::OPCODE_NOP
    jmp first
first:
    .res 117, ::OPCODE_NOP
    dey
    beq :+
    jmp again
:   rts
.endproc

    .res 122, OPCODE_NOP
slide_end:
    rts

.proc judge
    set_word expectation, expectations
    ldx #0
next:
    ldy #0
    lda RESULTS, x
    and (expectation), y
    sta scratch
    iny
    cmp (expectation), y
    beq skip_text
    jsr describe
skip_text:
    iny
    lda (expectation), y
    bne skip_text
    tya
    sec
    adc expectation
    sta expectation
    bcc :+
    inc expectation + 1
:   inx
    cpx check_count
    bne next
    lda any_wrong
    beq :+
    jmp report_failure
:   jmp report_pass

describe:
    sty any_wrong
:   iny
    lda (expectation), y
    beq :+
    jsr print_char
    jmp :-
:   print ": got $"
    lda scratch
    jsr print_hex
    print ", not $"
    ldy #1
    lda (expectation), y
    jsr print_hex
    lda #10
    jmp print_char
.endproc
