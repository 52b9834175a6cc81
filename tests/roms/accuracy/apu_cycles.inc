; The cycles of the frame counter's IRQ and length clocks, and the DMC's periods, in a region.
; Source: NESdev Wiki, "APU Frame Counter" and "APU DMC". Dendy has NTSC's counts.

.include "timing.inc"
.include "dmc_clock.inc"

.if REGION = PAL
    HALF_STEP  = 16627
    FOUR_STEPS = 33254
    FIVE_STEPS = 41566
    .define DMC_PERIODS 398, 354, 316, 298, 276, 236, 210, 198, 176, 148, 132, 118, 98, 78, 66, 50
.else
    HALF_STEP  = 14913
    FOUR_STEPS = 29830
    FIVE_STEPS = 37282
    .define DMC_PERIODS 428, 380, 340, 320, 286, 254, 226, 214, 190, 160, 142, 128, 106, 84, 72, 54
.endif

FRAME_FLAG = $40
LENGTH_2   = 3 << 3

; As the counter starts, pulse 1 has one count left and pulse 2 has two. `channel` is $4015's bit.
.macro length_ends mode, channel, cycle, text
    .repeat 2, late
        sync_apu
        store APUSTATUS, 3
        store PULSE1 + 3, LENGTH_2
        .if mode = 0
            store APUFRAME, $C0
        .endif
        restart_frame_counter mode
        delay 4
        store PULSE2 + 3, LENGTH_2
        load_in ZERO + cycle - 1 + late, APUSTATUS
        check channel * (1 - late), .sprintf("%s, cycle %d", text, cycle - 1 + late), channel
    .endrepeat
.endmacro

.macro flag_rises kind
    .repeat 2, late
        sync_apu
        store APUFRAME, $40
        start_on !kind
        restart_frame_counter 0
        load_in ZERO + FOUR_STEPS - 3 + late, APUSTATUS
        check FRAME_FLAG * late, .sprintf("IRQ flag, write parity %d", kind), FRAME_FLAG
    .endrepeat
.endmacro

.macro dmc_period rate, period
    sync_dmc
    change_rate rate, period
    load_under_fetch OPEN_BUS
    check SAMPLE_BYTE, .sprintf("DMC rate %d", rate)
.endmacro

.macro dmc_periods periods
    .repeat 16, rate
        PERIOD .set .mid(2 * rate, 1, {periods})
        dmc_period rate, PERIOD
    .endrepeat
.endmacro

main:
    flag_rises GET
    flag_rises PUT
    length_ends $00, 1, HALF_STEP, "4 steps: first length clock"
    length_ends $00, 2, FOUR_STEPS - 1, "4 steps: second length clock"
    length_ends $80, 1, HALF_STEP, "5 steps: first length clock"
    length_ends $80, 2, FIVE_STEPS - 1, "5 steps: second length clock"

    .repeat 2, five
        ROUND .set FOUR_STEPS + five * (FIVE_STEPS - FOUR_STEPS)
        .repeat 2, late
            sync_apu
            restart_frame_counter five << 7
            store_in ZERO + HALF_STEP + 100, PULSE1 + 3, LENGTH_2
            load_in ZERO + ROUND + HALF_STEP - 1 + late, APUSTATUS
            check !late, .sprintf("%d steps: third length clock", 4 + five), 1
        .endrepeat
    .endrepeat

    dmc_periods {DMC_PERIODS}
    finish
