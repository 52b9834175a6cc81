; timing.inc on a Namco 163, whose IRQ counter can be read: it counts every cycle, halted or not.

MAPPER = 19

.macro board_init
    poke $F800, $40             ; lets work RAM be written
.endmacro

.include "timing.inc"

COUNTER_LOW  = $5000
COUNTER_HIGH = $5800

.macro start_watch
    store COUNTER_HIGH, $80
    load COUNTER_LOW
    WATCH_STARTED .set CYCLE
    timed 3, sta watch_start
.endmacro

; Since start_watch, `cycles` more have passed than the assembler has counted (modulo 256).
.macro check_extra cycles, text
    load COUNTER_LOW
    WATCH_COUNTED .set CYCLE - WATCH_STARTED
    timed 2, sec
    timed 3, sbc watch_start
    timed 2, sec
    timed 2, sbc #<WATCH_COUNTED
    check <(cycles), text
    spend cycles
.endmacro

.zeropage
watch_start: .res 1

.code
