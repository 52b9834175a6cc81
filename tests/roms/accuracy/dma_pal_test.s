; The 2A07 does not repeat a halted read of a register. Source: NESdev Wiki, "DMA".

REGION = 1
.include "timing.inc"
.include "dmc_clock.inc"
.include "pads.inc"
.include "vram_ramp.inc"

main:
    jsr write_ramp
    sync_dmc
    start_counting
    load_under_fetch PPUDATA
    check_accesses 1, "a halted read of $2007"
    sync_dmc
    strobe_pads
    load_under_fetch JOY1
    check_clocks JOY1, 1, "a halted read of $4016"
    finish
