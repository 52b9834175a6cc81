; The DMC's status, IRQ and address. Source: NESdev Wiki, "APU DMC".

.include "timing.inc"
.include "dmc_clock.inc"

DMC_IRQ = $80

.macro check_status value, text
    load APUSTATUS
    check value, text
.endmacro

; The loop's last byte is fetched at RELOAD, and a sample of 17 bytes follows it.
.macro play_once control
    sync_dmc
    store DMC_LENGTH, 1
    pass_fetches 1
    store DMC, control | FASTEST
    pass_fetches 16
.endmacro

main:
    play_once DMC_IRQ
    check_status DMC_ON, "before the last fetch"
    pass_fetches 1
    check_status DMC_IRQ, "after the last fetch"
    check_status DMC_IRQ, "a read leaves the IRQ"
    store APUSTATUS, 0
    check_status 0, "a write to $4015 clears it"

    play_once DMC_IRQ
    store APUSTATUS, DMC_ON
    pass_fetches 1
    check_status DMC_IRQ, "starting a sample that is playing changes nothing"
    store DMC, FASTEST
    check_status 0, "disabling the IRQ clears it"

    play_once DMC_IRQ | DMC_LOOP
    pass_fetches 1
    check_status DMC_ON, "a loop raises no IRQ"

    ; $8000 holds the number of its bank.
    sync_dmc
    store DMC_ADDRESS, $FF
    store DMC_LENGTH, 4
    pass_fetches 1 + 64
    store $0000, $55
    load_under_fetch OPEN_BUS
    check 0, "the byte after $FFFF is at $8000"
    finish
