; With no button held, a pad gives eight zeros and then ones, which shows how often it was clocked.

.macro strobe_pads
    store JOY1, 1
    store JOY1, 0
.endmacro

; Leaves the cycle count behind.
.macro check_clocks port, count, text
    ldx #port - JOY1
    jsr count_clocks
    check count, text
.endmacro

count_clocks:
    poke APUSTATUS, 0
    delay 8
    ldy #9
:   dey
    lda JOY1, x
    lsr
    bcc :-
    tya
    rts
