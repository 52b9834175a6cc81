; Pointers, counters and memory.

.include "bios.inc"
.export FetchDirectPtr, fetch_direct_pointer, JumpEngine, Random, CounterLogic, MemFill

.code

; Takes into `pointer` the word after the call of the calling routine, which will return past it.
FetchDirectPtr:
    tsx
    ; falls through

; The same, when that call's return address is under one other at stack pointer X. Keeps X.
fetch_direct_pointer:
    lda $0103, x
    sta pointer
    clc
    adc #2
    sta $0103, x
    lda $0104, x
    sta pointer + 1
    adc #0
    sta $0104, x
    ldy #2
    lda (pointer), y
    pha
    dey
    lda (pointer), y
    sta pointer
    pla
    sta pointer + 1
    rts

; Goes to entry A of the table that follows the call.
JumpEngine:
    asl
    tay
    pla
    sta pointer
    pla
    sta pointer + 1
    increment pointer
    lda (pointer), y
    tax
    iny
    lda (pointer), y
    sta pointer + 1
    stx pointer
    jmp (pointer)

; Shifts the Y bytes from X right. The wiki does not give the taps: these make the first 15 bits
; run through every value but zero.
Random:
    lda 0, x
    eor 1, x
    lsr
    lsr
:   ror 0, x
    inx
    dey
    bne :-
    rts

; The counter at X goes from 9 to 0 and round again. Those after it up to A go down on every call,
; and those up to Y once a round; they stop at 0.
.proc CounterLogic
    last = $00

    sta last
    dec 0, x
    bpl next
    lda #9
    sta 0, x
    sty last
next:
    cpx last
    bcs done
    inx
    lda 0, x
    beq next
    dec 0, x
    bcc next
done:
    rts
.endproc

; Fills pages X to Y with A. Page 0, which holds the pointer, goes last.
.proc MemFill
    sty pointer + 1
    ldy #0
    sty pointer
page:
    cpy pointer + 1
    beq zero_page
:   sta (pointer), y
    iny
    bne :-
    cpx pointer + 1
    bcs done
    dec pointer + 1
    bcc page
zero_page:
    sta a:0, y
    iny
    bne zero_page
done:
    rts
.endproc
