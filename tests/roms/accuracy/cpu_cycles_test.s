; The length and time of every opcode that does not jam.
; Source: NESdev Wiki, "6502 cycle times" and "CPU unofficial opcodes".

.include "stopwatch.inc"

STUB     = $0400
OPERAND  = $1AEA                ; a mirror of $02EA, and two NOPs for a shorter instruction
CROSSING = $F0                  ; an index that carries into the next page

.zeropage
opcode: .res 1
index:  .res 1
stack:  .res 1

.code
; A dot is an opcode that jams or jumps. The second half of a row is with a page crossed.
times:
    .byte ".6.8335532224466", ".6.8335532224466"
    .byte ".5.8446624274477", ".6.8446625275577"
    .byte ".6.8335542224466", ".6.8335542224466"
    .byte ".5.8446624274477", ".6.8446625275577"
    .byte ".6.833553222.466", ".6.833553222.466"
    .byte ".5.8446624274477", ".6.8446625275577"
    .byte ".6.833554222.466", ".6.833554222.466"
    .byte ".5.8446624274477", ".6.8446625275577"
    .byte "2626333322224444", "2626333322224444"
    .byte ".6.6444425255555", ".6.6444425255555"
    .byte "2626333322224444", "2626333322224444"
    .byte ".5.5444424244444", ".6.6444425255555"
    .byte "2628335522224466", "2628335522224466"
    .byte ".5.8446624274477", ".6.8446625275577"
    .byte "2628335522224466", "2628335522224466"
    .byte ".5.8446624274477", ".6.8446625275577"

; By the opcode's low five bits.
lengths:
    .byte 2, 2, 2, 2, 2, 2, 2, 2, 1, 2, 1, 2, 3, 3, 3, 3
    .byte 2, 2, 2, 2, 2, 2, 2, 2, 1, 3, 1, 3, 3, 3, 3, 3

stub:
    lda COUNTER_LOW
    sta watch_start
stub_opcode:
    .byte 0, <OPERAND, >OPERAND
    lda COUNTER_LOW
    jmp after_stub
STUB_SIZE = * - stub
STUB_CYCLES = 3 + 4

; Returns the entry of `times` for `opcode` and `index`.
.proc look_up
    lda opcode
    and #$0F
    ldx index
    beq :+
    ora #$10
:   sta scratch
    lda opcode
    and #$F0
    asl
    ora scratch
    tax
    lda times, x
    bcc :+
    lda times + $100, x
:   rts
.endproc

time_opcode:
    jsr look_up
    cmp #'.'
    bne :+
    rts
:   set_word <OPERAND, OPERAND
    set_word <(OPERAND + CROSSING), OPERAND
    poke COUNTER_HIGH, $80
    lda opcode
    sta STUB + stub_opcode - stub
    tsx
    stx stack
    ldx index
    ldy index
    jmp STUB
after_stub:
    ldx stack
    txs
    sei
    sec
    sbc watch_start
    pha
    lda opcode
    and #$1F
    tax
    pla
    clc
    adc lengths, x              ; each byte that is not an operand is a NOP
    adc lengths, x
    adc #'0' - STUB_CYCLES - 2 * 3
    pha
    jsr look_up
    sta scratch
    pla
    cmp scratch
    bne :+
    rts
:   jsr print_char
    print " cycles for opcode $"
    lda opcode
    jsr print_hex
    print " with index $"
    lda index
    jsr print_hex
    jmp report_failure

.macro branch instruction, flags, taken
    timed 2, lda #flags
    timed 3, pha
    start_watch
    timed 4, plp
    timed 2 + taken, instruction * + 2
    same_page * - 1
    check_extra 0, .sprintf("%s, taken %d", .string(instruction), taken)
.endmacro

.macro branches if_clear, if_set, flag
    branch if_clear, $FF ^ flag, 1
    branch if_clear, $04 | flag, 0
    branch if_set, $FF ^ flag, 0
    branch if_set, $04 | flag, 1
.endmacro

return:
    rts
vector:
    .addr after_indirect

main:
    ldx #STUB_SIZE - 1
:   lda stub, x
    sta STUB, x
    dex
    bpl :-
:   poke index, 0
    jsr time_opcode
    poke index, CROSSING
    jsr time_opcode
    inc opcode
    bne :-

    start_watch
    timed 3, jmp * + 3
    check_extra 0, "JMP"
    start_watch
    timed 5, jmp (vector)
after_indirect:
    check_extra 0, "JMP indirect"
    start_watch
    timed 6 + 6, jsr return
    check_extra 0, "JSR and RTS"
    start_watch
    timed 7 + 5 + 6, brk
    nop
    check_extra 0, "BRK and RTI"

    branches bpl, bmi, $80
    branches bvc, bvs, $40
    branches bcc, bcs, $01
    branches bne, beq, $02

    start_watch
    timed 2, clc
    go_to_page_end 3
    timed 4, bcc * + 3
    brk
    check_extra 0, "a branch to the next page"
    finish
