; A small game on two sides. It loads files by ID, asks for side B, and counts its starts in a
; save there. The screen is blue while it waits for side B, green at the end, red after an error.
;
; A fixture holds this disk's save, so a change to these bytes needs a second disk instead.

.include "nes.inc"
.import __CODE_SIZE__

LoadFiles = $E1F8
WriteFile = $E239
VINTWait = $E1B2
DRIVE_STATUS = $4032

stage = $10                     ; 1 asking for side B, 2 done, $FF failed
error = $11
loaded_from_a = $12
loaded_from_b = $13
prompts = $14
starts = $0400                  ; the save

SAVE_ID = $30

.macro side number, files
    .byte 1, "*NINTENDO-HVC*", 0, "TWO ", 0, number, 0, 0, 0, $0F
    .res 30
    .byte 2, files
.endmacro

.macro file number, id, name, address, size
    .byte 3, number, id, name
    .word address, size
    .byte 0, 4
.endmacro

.segment "SIDE_A"
    side 0, 5
    file 0, $00, "PROGRAM ", $6000, __CODE_SIZE__

.segment "SIDE_A_REST"
    file 1, $01, "VECTORS ", $DFF6, 10
    .addr ignore, ignore, ignore, start, ignore
    file 2, $10, "FIRST   ", $0500, 3
    .byte "ONE"
    file 3, $11, "UNWANTED", $0510, 3
    .byte "TWO"
    file 4, $12, "THIRD   ", $0520, 5
    .byte "THREE"
    file 5, $10, "HIDDEN  ", $0500, 3
    .byte "BAD"

.segment "SIDE_B"
    side 1, 1
    file 0, $20, "LEVEL   ", $0530, 4
    .byte "FOUR"

.code

start:
    lda #0
    sta starts
    sta prompts
    jsr LoadFiles
    .addr side_a, files_of_a
    bne failed
    sty loaded_from_a

ask:
    inc prompts
    ldx #1
    ldy #$12
    jsr show
:   jsr disk_is_out
    bcc :-
:   jsr disk_is_out
    bcs :-
    jsr LoadFiles
    .addr side_b, files_of_b
    bne ask
    sty loaded_from_b

    inc starts
    lda #1
    jsr WriteFile
    .addr side_b, save_header
    bne failed
    ldx #2
    ldy #$1A
    bne finish

failed:
    sta error
    ldx #$FF
    ldy #$16
finish:
    jsr show
:   jmp :-

disk_is_out:
    jsr VINTWait
    lda DRIVE_STATUS
    lsr
    rts

; Enters stage X, in colour Y.
show:
    jsr VINTWait
    stx stage
    lda #$3F
    sta PPUADDR
    lda #0
    sta PPUADDR
    sty PPUDATA
    sta PPUADDR
    sta PPUADDR
    rts

ignore:
    rti

side_a:
    .byte 0, "TWO ", 0, 0, 0, 0, 0
side_b:
    .byte 0, "TWO ", 0, 1, 0, 0, 0
files_of_a:
    .byte $12, $10, $FF
files_of_b:
    .byte $20, SAVE_ID, $FF
save_header:
    .byte SAVE_ID, "SAVE    "
    .word starts, 1
    .byte 0
    .word starts
    .byte 0
