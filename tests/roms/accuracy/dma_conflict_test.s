; The halted CPU repeats its read, and while that read is of $4000-$401F, the low bits of a DMA
; address select the 2A03's registers. Source: NESdev Wiki, "DMA", for the NES-001.

.include "timing.inc"
.include "dmc_clock.inc"
.include "pads.inc"
.include "vram_ramp.inc"

FRAME_FLAG = $40

; Like sync_dmc, but the fetch at RELOAD is from this offset in the sample.
.macro sync_to_offset offset
    sync_dmc
    store DMC_LENGTH, 2
    pass_fetches offset + 1
.endmacro

; The flag is up afterwards, and does not rise again for 29,000 cycles.
.macro raise_frame_flag
    poke APUFRAME, 0
    delay 29900
.endmacro

main:
    jsr write_ramp
    sync_dmc
    start_counting
    load_under_fetch PPUDATA
    check_accesses 4, "a halted read of $2007"
    sync_dmc
    start_counting
    store_in RELOAD, PPUDATA, 0
    check_accesses 1, "a write to $2007 is not halted"

    sync_dmc
    strobe_pads
    load_under_fetch JOY1
    check_clocks JOY1, 2, "a halted read of $4016"
    sync_to_offset $16
    strobe_pads
    load_under_fetch JOY1
    check_clocks JOY1, 1, "$4016 with a fetch from $xx16"
    sync_to_offset $17
    strobe_pads
    load_under_fetch JOY1
    check_clocks JOY1, 2, "$4016 with a fetch from $xx17"
    check_clocks JOY2, 1, "the other pad with a fetch from $xx17"
    sync_to_offset $16
    strobe_pads
    load_under_fetch OPEN_BUS
    check SAMPLE_BYTE & $E0, "the pad drives the low bits of a fetch"
    check_clocks JOY1, 1, "$4000 with a fetch from $xx16"
    sync_to_offset $16
    strobe_pads
    load_under_fetch $4020
    check SAMPLE_BYTE, "$4020 enables no register"

    raise_frame_flag
    sync_dmc
    load_under_fetch APUSTATUS
    check 0, "a halted read of $4015 loses the flag", FRAME_FLAG
    .repeat 2, i
        raise_frame_flag
        sync_to_offset $14 + i
        load_under_fetch OPEN_BUS
        lda APUSTATUS
        check FRAME_FLAG * (1 - i), .sprintf("a fetch from $xx%X", $14 + i), FRAME_FLAG
    .endrepeat

    poke APUSTATUS, 0
    raise_frame_flag
    poke OAMDMA, $40
    lda APUSTATUS
    check FRAME_FLAG, "OAM DMA from page $40 reads no register", FRAME_FLAG

    ; $4014 reads as $40, so this writes $40 and then $20: the PPU's page, and so its I/O latch.
    poke OAMADDR, 0
    poke PPUSTATUS, $5A
    lsr OAMDMA
    lda OAMDATA
    check $5A, "OAM DMA takes the second of two writes"
    finish
