; The Vs. System's own board, with player 1 on $4017. It reports on its memory, then records the
; ports.

MAPPER = 99
CHR_KIB = 16
CONSOLE_TYPE = 1
INPUT_DEVICE = $05

.macro read_ppu address
    poke PPUADDR, >(address)
    poke PPUADDR, <(address)
    lda PPUDATA
    lda PPUDATA
.endmacro

.macro first_checks
    read_ppu $0400
    expect 1, "first CHR bank"
    poke JOY1, $04
    read_ppu $0400
    expect 9, "second CHR bank"
    .repeat 4, table
        poke PPUADDR, $20 + 4 * table
        poke PPUADDR, 0
        poke PPUDATA, table
    .endrepeat
    .repeat 4, table
        read_ppu $2000 + $400 * table
        expect table, "four nametables"
    .endrepeat
    poke REPORT_STATUS, 0
.endmacro

.include "record_ports.inc"
