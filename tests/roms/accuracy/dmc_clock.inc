; Finds the DMC's phase. Include after timing.inc. Source: NESdev Wiki, "DMA" and "APU DMC".

DMC_ADDRESS = DMC + 2
DMC_LENGTH  = DMC + 3
DMC_LOOP    = $40
DMC_ON      = $10
FASTEST     = 15
SAMPLE_BYTE = $FF
OPEN_BUS    = $4000

.if REGION = PAL
    FASTEST_PERIOD = 50
.else
    FASTEST_PERIOD = 54
.endif
BYTE_CYCLES = 8 * FASTEST_PERIOD

; Leaves a sample of one byte looping. RELOAD is the put cycle in which its next fetch tries to
; halt the CPU.
.macro sync_dmc
    jsr meet_fetch
    RELOAD .set 1 + BYTE_CYCLES
    CYCLE .set 1 + 4 + 1 + 2 + 6    ; the last fetch, and the read, branch and RTS after it
.endmacro

; Right after sync_dmc. The bit that is playing keeps the old period.
.macro change_rate rate, period
    store DMC, DMC_LOOP | rate
    RELOAD .set RELOAD + 7 * (period - FASTEST_PERIOD)
.endmacro

; Waits until shortly before a later fetch.
.macro pass_fetches count
    spend 4 * (count)
    RELOAD .set RELOAD + BYTE_CYCLES * (count)
    wait_until RELOAD - 100
.endmacro

; Reads `place`, with the fetch halting that very read.
.macro load_under_fetch place
    load_in RELOAD, place
    spend 4
.endmacro

.align 128
sample:
    .res 33, SAMPLE_BYTE

; A fetch that halts the read of open bus leaves the sample there.
meet_fetch:
    poke APUSTATUS, 0
    poke DMC, DMC_LOOP | FASTEST
    poke DMC_ADDRESS, <(sample >> 6)
    poke DMC_LENGTH, 0
    poke APUSTATUS, DMC_ON
    delay 12                    ; the first fetch is not on the timer's beat
:   lda OPEN_BUS
    bpl :-
    same_page meet_fetch
    rts
