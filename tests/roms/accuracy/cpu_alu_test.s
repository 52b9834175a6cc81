; Results and flags, chiefly of the unofficial opcodes.
; Source: NESdev Wiki, "CPU unofficial opcodes" and "Programming with unofficial opcodes".

.include "timing.inc"

C = $01
Z = $02
D = $08
V = $40
N = $80

.zeropage
given:   .res 3                 ; A, X, P
memory:  .res 1
outcome: .res 4                 ; A, X, P, memory
vector:  .res 2

.code
; A case is A, X, flags and operand, then the instruction, then the same four afterwards.
.macro case in_a, in_x, in_p, operand, instruction, out_a, out_x, out_p, out_memory
    .byte in_a, in_x, in_p, operand
    .ifblank out_memory
        instruction #operand
        .byte out_a, out_x, out_p, operand
    .else
        instruction memory
        .byte out_a, out_x, out_p, out_memory
    .endif
.endmacro
CASE_SIZE = 10

cases:
    case $7F, $00, 0,     $01, adc, $80, $00, N | V
    case $80, $00, 0,     $80, adc, $00, $00, V | Z | C
    case $FF, $00, C | V, $00, adc, $00, $00, Z | C
    case $09, $00, D,     $01, adc, $0A, $00, D
    case $80, $00, C,     $01, sbc, $7F, $00, V | C
    case $00, $00, 0,     $00, sbc, $FF, $00, N
    case $10, $00, D | C, $01, sbc, $0F, $00, D | C
    case $40, $00, V,     $41, cmp, $40, $00, N | V
    case $00, $80, 0,     $80, cpx, $00, $80, Z | C
    case $3F, $00, C,     $C0, bit, $3F, $00, N | V | Z | C, $C0
    case $00, $00, C,     $80, rol, $00, $00, C, $01
    case $00, $00, C,     $02, ror, $00, $00, N, $81
    case $00, $00, N,     $01, lsr, $00, $00, Z | C, $00

    case $10, $00, 0,     $C1, slo, $92, $00, N | C, $82
    case $00, $00, C,     $00, slo, $00, $00, Z, $00
    case $0F, $00, C,     $42, rla, $05, $00, 0, $85
    case $FF, $00, 0,     $80, rla, $00, $00, Z | C, $00
    case $FF, $00, 0,     $03, sre, $FE, $00, N | C, $01
    case $10, $00, C,     $03, rra, $92, $00, N, $81
    case $7F, $00, 0,     $02, rra, $80, $00, N | V, $01
    case $40, $00, 0,     $41, dcp, $40, $00, Z | C, $40
    case $40, $00, C,     $00, dcp, $40, $00, 0, $FF
    case $80, $00, C,     $00, isc, $7F, $00, V | C, $01
    case $05, $00, 0,     $FF, isc, $04, $00, C, $00
    case $F0, $0F, N,     $55, sax, $F0, $0F, N, $00
    case $00, $00, Z,     $9C, lax, $9C, $9C, N, $9C
    case $F0, $00, 0,     $8F, anc, $80, $00, N | C
    case $70, $00, C,     $8F, anc, $00, $00, Z
    case $FF, $00, N,     $83, alr, $41, $00, C
    case $FF, $00, C,     $C0, arr, $E0, $00, N | C
    case $FF, $00, 0,     $80, arr, $40, $00, V | C
    case $FF, $00, 0,     $41, arr, $20, $00, V
    case $FF, $00, V,     $01, arr, $00, $00, Z
    case $F3, $3F, V,     $03, axs, $F3, $30, V | C
    case $0F, $F0, C,     $01, axs, $0F, $FF, N
    ; With A = $FF, the constant that differs between chips drops out.
    case $FF, $F5, 0,     $9F, ane, $95, $F5, N
    case $FF, $00, Z,     $5A, lax, $5A, $5A, 0
CASES = (* - cases) / CASE_SIZE

STUB = $0400

.proc run_case
    ldy #3
:   lda (vector), y
    sta given, y
    dey
    bpl :-
    ldy #5
:   lda (vector), y
    sta STUB - 4, y
    dey
    cpy #4
    bcs :-
    poke STUB + 2, OPCODE_RTS
    lda given + 2
    ora #$04
    pha
    lda given
    ldx given + 1
    plp
    jsr STUB
    php
    sta outcome
    stx outcome + 1
    pla
    and #N | V | D | Z | C
    sta outcome + 2
    lda memory
    sta outcome + 3
    ldy #CASE_SIZE - 1
:   lda outcome - 6, y
    cmp (vector), y
    bne wrong
    dey
    cpy #6
    bcs :-
    rts
wrong:
    print "opcode $"
    lda STUB
    jsr print_hex
    print " left A, X, P and memory as "
    .repeat 4, i
        lda outcome + i
        jsr print_hex
    .endrepeat
    jmp report_failure
.endproc

main:
    set_word vector, cases
    poke scratch, CASES
:   jsr run_case
    lda vector
    clc
    adc #CASE_SIZE
    sta vector
    bcc :+
    inc vector + 1
:   dec scratch
    bne :--

    tsx
    stx scratch
    ldx #$F5
    txs
    poke $0500, $9F
    ldy #0
    las $0500, y
    check $95, "LAS: A"
    txa
    check $95, "LAS: X"
    tsx
    txa
    check $95, "LAS: S"
    ldx scratch
    txs

    ; Addresses that wrap.
    poke $FF, <$0500
    lda $00
    pha
    poke $00, >$0500
    lda ($FF), y
    check $9F, "a pointer at $FF"
    ldx #$80
    lda ($7F, x)
    check $9F, "an indexed pointer at $FF"
    lda $80, x
    check >$0500, "an index past the zero page"
    lda $FF80, x
    check >$0500, "an index past $FFFF"
    pla
    sta $00
    poke $05FF, <wrapped
    poke $0500, >wrapped
    poke $0600, >(wrapped - $100)
    .byte $6C, $FF, $05         ; JMP ($05FF), which the assembler warns of
wrapped:
    finish
