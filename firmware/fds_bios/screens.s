; What the BIOS has to say.

.include "bios.inc"
.include "disk.inc"
.include "font.inc"
.export show_loading, show_error, show_stray_jump

NAMETABLE = $2000
LEFT_MARGIN = 3

.define cell(row, column) NAMETABLE + (row) * 32 + LEFT_MARGIN + (column)

; An entry of a VRAM structure.
.macro line row, text
    .dbyt cell row, 0
    .byte .strlen(text), text
.endmacro

.code

show_loading:
    jsr begin_screen
    jsr VRAMStructWrite
    .addr loading
    jmp end_screen

; Shows error A.
.proc show_error
    pha
    jsr begin_screen
    jsr VRAMStructWrite
    .addr error_heading
    pla
    jsr put_hex
    ldx #0
:   cmp error_codes, x
    beq found
    inx
    cpx #error_codes_end - error_codes
    bne :-
found:
    lda error_texts_low, x
    sta pointer
    lda error_texts_high, x
    sta pointer + 1
    jsr write_vram_struct
    jmp end_screen
.endproc

; Shows address Y:A.
show_stray_jump:
    pha
    tya
    pha
    jsr begin_screen
    jsr VRAMStructWrite
    .addr stray_text
    pla
    jsr put_hex
    pla
    jsr put_hex
    ; falls through

end_screen:
    bit PPUSTATUS
:   bit PPUSTATUS
    bpl :-
    jsr SetScroll
    jmp EnPF

; A game's files may have replaced the font.
begin_screen:
    jsr DisPFObj
    ldy #$10
    lda #$04                    ; one plane
    ldx #GLYPHS
    jsr LoadTileset
    .addr font
    lda #>NAMETABLE
    ldx #' '
    ldy #0
    jsr VRAMFill
    jsr VRAMStructWrite
    .addr title
    rts

; Writes A where the last text ended, and keeps it. The font starts with the hexadecimal digits.
put_hex:
    tax
    lsr
    lsr
    lsr
    lsr
    sta PPUDATA
    txa
    and #$0F
    sta PPUDATA
    txa
    rts

.rodata

title:
    .dbyt $3F00
    .byte 2, $0F, $20
    line 7, "DOTCLOCK DISK SYSTEM"
    .byte END_OF_VRAM

loading:
    line 12, "LOADING..."
    .byte END_OF_VRAM

error_heading:
    line 12, "ERROR "
    .byte END_OF_VRAM

stray_text:
    line 14, "THIS BIOS HAS NOTHING"
    line 16, "THERE. USE THE ORIGINAL"
    line 18, "BIOS, DISKSYS.ROM."
    line 12, "THE GAME JUMPED TO $"
    .byte END_OF_VRAM

; The errors of a boot. The last text is for the rest, which are blocks out of place.
error_codes:
    .byte ERROR_NO_DISK, ERROR_BATTERY, ERROR_SIDE, ERROR_DISK_NUMBER, ERROR_NO_PROGRAM
    .byte ERROR_SIGNATURE, ERROR_CRC, ERROR_END_IN_READ
error_codes_end:

.define error_texts no_disk, battery, side, disk_number, no_program, foreign, crc, cut, missing
error_texts_low:
    .lobytes error_texts
error_texts_high:
    .hibytes error_texts

.macro message text
    line 15, text
    .byte END_OF_VRAM
.endmacro

no_disk:     message "NO DISK. INSERT SIDE A."
battery:     message "THE DRIVE HAS NO POWER."
side:        message "WRONG SIDE. INSERT SIDE A."
disk_number: message "WRONG DISK. INSERT DISK 1."
no_program:  message "THE DISK HAS NO PROGRAM."
foreign:     message "NOT A DISK SYSTEM DISK."
crc:         message "A BLOCK IS DAMAGED."
cut:         message "THE DISK ENDS TOO SOON."
missing:     message "A BLOCK IS MISSING."
