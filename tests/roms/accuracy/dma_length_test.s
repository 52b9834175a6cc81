; How many cycles OAM DMA and the DMC's fetches take from the CPU, alone and together.
; Source: NESdev Wiki, "DMA". The unexpected fetch is that of the RP2A03H and late RP2A03G.

.include "stopwatch.inc"
.include "dmc_clock.inc"

.macro oam_alone kind, cycles, text
    sync_apu
    start_watch
    start_on !kind
    store OAMDMA, >SPRITES
    check_extra cycles, text
.endmacro

; The fetch tries to halt this cycle of the instruction, counting from 1.
.macro reload_during instruction, length, cycle, cycles, text
    sync_dmc
    start_watch
    wait_until RELOAD - (cycle - 1)
    timed length, {instruction}
    delay 8
    check_extra cycles, text
.endmacro

; Stops the sample, and waits until the buffer is empty. RELOAD is when the next byte ends.
.macro drain_dmc
    sync_dmc
    store APUSTATUS, 0
    store DMC, FASTEST
    wait_until RELOAD + 20
    RELOAD .set RELOAD + BYTE_CYCLES
    start_watch
.endmacro

.macro explicit_stop early, cycles
    sync_dmc
    start_watch
    store_in RELOAD - early, APUSTATUS, 0
    delay 10
    check_extra cycles, .sprintf("stopped %d before a reload", early)
.endmacro

.macro implicit_stop early, cycles
    drain_dmc
    store_in RELOAD - early, APUSTATUS, DMC_ON
    delay 10
    check_extra cycles, .sprintf("one byte, started %d before a reload", early)
.endmacro

; The rate is slow enough for one fetch only.
.macro overlap after_write, cycles, text
    sync_dmc
    change_rate 12, 106
    start_watch
    store_in RELOAD - (after_write), OAMDMA, >SPRITES
    delay 10
    check_extra cycles, text
.endmacro

.macro break
    brk
    nop
.endmacro

main:
    oam_alone GET, 513, "OAM DMA from a get"
    oam_alone PUT, 514, "OAM DMA from a put"

    reload_during nop, 2, 1, 4, "a reload"
    reload_during sta scratch, 3, 3, 3, "a reload after one write"
    reload_during inc scratch, 5, 4, 4, "a reload after two writes"
    reload_during break, 7 + 5 + 6, 3, 3, "a reload after three writes"

    .repeat 2, kind
        drain_dmc
        start_on !kind
        store APUSTATUS, DMC_ON
        load OPEN_BUS
        .if kind = GET
            check SAMPLE_BYTE, "a load halts the 4th cycle after a get"
        .else
            check >OPEN_BUS, "a load halts the 3rd cycle after a put"
        .endif
        check_extra 3, "a load"
    .endrepeat
    drain_dmc
    start_on GET
    store APUSTATUS, DMC_ON
    timed 3, sta scratch
    check_extra 4, "a load after one write"

    explicit_stop 1, 4
    explicit_stop 2, 1
    explicit_stop 3, 1
    explicit_stop 4, 0
    explicit_stop 5, 0
    sync_dmc
    start_watch
    store_in RELOAD - 3, APUSTATUS, 0
    timed 3, sta scratch
    check_extra 0, "an aborted fetch that meets a write"

    implicit_stop 6, 3 + 4
    implicit_stop 7, 3 + 4
    implicit_stop 8, 3 + 1
    implicit_stop 9, 3 + 1
    implicit_stop 10, 3
    implicit_stop 11, 3

    overlap 0, 514 + 2, "a fetch on the write to $4014"
    overlap 1, 513 + 2, "a fetch as OAM DMA halts"
    overlap 201, 513 + 2, "a fetch within OAM DMA"
    overlap 509, 513 + 2, "a fetch on the third put from the end"
    overlap 511, 513 + 1, "a fetch on the last put but one"
    overlap 513, 513 + 3, "a fetch on the last put"
    overlap 515, 513 + 4, "a fetch after OAM DMA"
    finish
