; Accesses that fall on the frame counter's own cycles.
; Source: NESdev Wiki, "APU Frame Counter" and "APU Length Counter"; AccuracyCoin's notes for the
; flag; the results of Shay Green's len_halt_timing and len_reload_timing for the length counter.

.include "timing.inc"

FRAME_FLAG = $40
INHIBIT    = $40
FLAG_RISES = 29828
LAST_OLD   = 14912              ; the last cycle in which a read sees the length unclocked
HALT       = $20
LENGTH_2   = 3 << 3
LENGTH_6   = 7 << 3

; Returns pulse 1's length, by clocking it away.
.proc count_length
    poke PULSE1, 0
    ldx #0
:   lda APUSTATUS
    lsr
    bcc :+
    poke APUFRAME, $C0
    inx
    bne :-
:   txa
    rts
.endproc

.macro start_counter mode
    sync_apu
    store APUFRAME, INHIBIT
    restart_frame_counter mode
.endmacro

.macro flag_after_read cycle, flag
    start_counter 0
    load_in ZERO + cycle, APUSTATUS
    load APUSTATUS
    check FRAME_FLAG * flag, .sprintf("the flag after a read in cycle %d", cycle), FRAME_FLAG
.endmacro

.macro inhibited_flag cycle, flag
    start_counter INHIBIT
    load_in ZERO + cycle, APUSTATUS
    check FRAME_FLAG * flag, .sprintf("the inhibited flag in cycle %d", cycle), FRAME_FLAG
.endmacro

; SLO abs,X reads in its fourth and fifth cycles, and leaves the second byte in A, shifted.
.macro double_read kind, flag, text
    start_counter 0
    wait_until ZERO + FLAG_RISES + 10
    timed 2, lda #0
    timed 2, tax
    start_on !kind
    slo APUSTATUS, x
    check (FRAME_FLAG << 1) * flag, text, FRAME_FLAG << 1
.endmacro

; Writes to pulse 1 around the length clock. It has a length of 6 before, or none.
.macro race control, loaded, offset, register, value, length, text
    poke APUSTATUS, 0
    poke APUSTATUS, 1
    poke PULSE1, control
    start_counter INHIBIT
    .if loaded
        store PULSE1 + 3, LENGTH_6
    .endif
    store_in ZERO + LAST_OLD + offset, register, value
    jsr count_length
    check length, text
.endmacro

lengths:
    .byte 10, 254, 20, 2, 40, 4, 80, 6, 160, 8, 60, 10, 14, 12, 26, 14
    .byte 12, 16, 24, 18, 48, 20, 96, 22, 192, 24, 72, 26, 16, 28, 32, 30

main:
    poke APUSTATUS, 1
    ldy #31
next_length:
    tya
    asl
    asl
    asl
    sta PULSE1 + 3
    jsr count_length
    cmp lengths, y
    beq :+
    print "the length table"
    jmp report_wrong_value
:   dey
    bpl next_length

    flag_after_read FLAG_RISES, 1
    flag_after_read FLAG_RISES + 1, 1
    flag_after_read FLAG_RISES + 2, 0
    inhibited_flag FLAG_RISES - 1, 0
    inhibited_flag FLAG_RISES, 1
    inhibited_flag FLAG_RISES + 1, 1
    inhibited_flag FLAG_RISES + 2, 0
    double_read GET, 1, "a read on a get leaves the flag for the put"
    double_read PUT, 0, "a read on a put clears it for the get"

    start_counter 0
    store_in ZERO + FLAG_RISES + 10, APUFRAME, $80
    load APUSTATUS
    check FRAME_FLAG, "a change of mode keeps the flag", FRAME_FLAG
    delay 38000
    load APUSTATUS
    check 0, "five steps raise no flag", FRAME_FLAG

    race 0, 1, -1, PULSE1, HALT, 6, "halted before the clock"
    race 0, 1, 0, PULSE1, HALT, 5, "halted with the clock"
    race HALT, 1, -1, PULSE1, 0, 5, "let go before the clock"
    race HALT, 1, 0, PULSE1, 0, 6, "let go with the clock"
    race 0, 1, -1, PULSE1 + 3, LENGTH_2, 1, "reloaded before the clock"
    race 0, 1, 0, PULSE1 + 3, LENGTH_2, 5, "reloaded with the clock"
    race 0, 0, 0, PULSE1 + 3, LENGTH_2, 2, "reloaded from zero with the clock"
    race 0, 1, 1, PULSE1 + 3, LENGTH_2, 2, "reloaded after the clock"
    finish
