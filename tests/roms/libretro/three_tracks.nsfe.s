; Three tracks of one tone, each of which puts its number at $0000. The last is a second long.
; The playlist has the first twice.

.macro chunk name, end
    .dword end - * - 8
    .byte name
.endmacro

    .byte "NSFE"
    chunk "INFO", :+
    .word $8000, $8001, $8000   ; load, init and play
    .byte 0, 0, 3, 0
:   chunk "DATA", :+
    rts
    sta $00
    lda #$BF
    sta $4000
    sta $4002
    lda #0
    sta $4003
    rts
:   chunk "tlbl", :+
    .byte "First", 0, "Second", 0, "Third", 0
:   chunk "plst", :+
    .byte 0, 1, 0, 2
:   chunk "time", :+
    .dword 60000, 60000, 1000
:   chunk "fade", :+
    .dword 0, 0, 0
:   chunk "NEND", :+
:
