; Writing and reading video memory.

.include "bios.inc"
.export VRAMStructWrite, write_vram_struct, VRAMFill, LoadTileset
.export WriteVRAMBuffer, ReadVRAMBuffer, GetVRAMBufferByte, PrepareVRAMString, PrepareVRAMStrings

STEP_DOWN = $04                 ; PPUCTRL
PALETTE_PAGE = $3F

.code

; Makes the address go up by 1, and readies PPUADDR for its high byte. Keeps X and Y.
step_across:
    bit PPUSTATUS
    lda ctrl_copy
    and #<~STEP_DOWN
    sta ctrl_copy
    sta PPUCTRL
    rts

; An address left in the palette would show that colour while the picture is off.
leave_palette:
    lda #0
    sta PPUADDR
    sta PPUADDR
    rts

VRAMStructWrite:
    jsr FetchDirectPtr
    ; falls through

; Writes the structure at (pointer). Each entry is an address, high byte first; a byte DFLLLLLL
; (step down, fill, length with 0 for 64); and the data.
.proc write_vram_struct
    CALL = $4C
    RETURN = $60

    jsr step_across
entry:
    ldy #0
    lda (pointer), y
    cmp #CALL
    bcs command
    sta PPUADDR
    iny
    lda (pointer), y
    sta PPUADDR
    iny
    lda (pointer), y
    bmi downwards
transfer:
    cmp #$40                    ; C: fill
    and #$3F
    bne :+
    lda #64
:   tax
    bcs fill
copy:
    iny
    lda (pointer), y
    sta PPUDATA
    dex
    bne copy
advance:
    lda (pointer, x)
    cmp #PALETTE_PAGE
    bne :+
    jsr leave_palette
:   iny
    tya
next:
    add_a_to pointer
    lda ctrl_copy
    sta PPUCTRL
    jmp entry

fill:
    iny
    lda (pointer), y
:   sta PPUDATA
    dex
    bne :-
    beq advance

downwards:
    tax
    lda ctrl_copy
    ora #STEP_DOWN
    sta PPUCTRL
    txa
    and #$7F
    bpl transfer

; RETURN and the terminators end a structure alike, so vram_buffer can be called too.
command:
    beq call
    rts

call:
    lda pointer
    pha
    lda pointer + 1
    pha
    iny
    lda (pointer), y
    tax
    iny
    lda (pointer), y
    sta pointer + 1
    stx pointer
    jsr entry
    pla
    sta pointer + 1
    pla
    sta pointer
    lda #3
    bne next
.endproc

; Writes and empties vram_buffer, whose entries are an address, a length and the data.
.proc WriteVRAMBuffer
    jsr step_across
    ldy #0
entry:
    lda vram_buffer, y
    bmi done
    sta PPUADDR
    cmp #PALETTE_PAGE           ; C holds through the copy
    lda vram_buffer + 1, y
    sta PPUADDR
    ldx vram_buffer + 2, y
    bne copy
    ldx #64
copy:
    lda vram_buffer + 3, y
    sta PPUDATA
    iny
    dex
    bne copy
    iny
    iny
    iny
    bcc entry
    jsr leave_palette
    beq entry
done:
    lda #END_OF_VRAM
    sta vram_buffer
    lda #0
    sta buffer_end
    rts
.endproc

.scope string
    high = $02
    low = $03
    width = $04
    rows = $05
    left = $06
.endscope

; Adds the Y bytes of a direct pointer to vram_buffer, for address A:X.
PrepareVRAMString:
    sta string::high
    stx string::low
    sty string::width
    jsr FetchDirectPtr
    lda #1
    ldy #0
    beq prepare_rows

; The same for a rectangle, whose first byte is its height and width.
PrepareVRAMStrings:
    sta string::high
    stx string::low
    jsr FetchDirectPtr
    ldy #0
    lda (pointer), y
    and #$0F
    sta string::width
    lda (pointer), y
    lsr
    lsr
    lsr
    lsr
    iny
    ; falls through

; Adds A rows from (pointer), Y. Returns $FF; or 1, having added none, if they do not all fit.
.proc prepare_rows
    sta string::rows
    ldx buffer_end
row:
    txa
    sec                         ; with the 2: an entry's three bytes of heading
    adc #2
    bcs full
    adc string::width
    bcs full
    cmp buffer_limit
    beq fits
    bcs full
fits:
    lda string::high
    sta vram_buffer, x
    lda string::low
    sta vram_buffer + 1, x
    lda string::width
    beq full                    ; the buffer has no way to say "nothing"
    sta vram_buffer + 2, x
    sta string::left
copy:
    lda (pointer), y
    sta vram_buffer + 3, x
    iny
    inx
    dec string::left
    bne copy
    inx
    inx
    inx
    lda string::low
    clc
    adc #32
    sta string::low
    bcc :+
    inc string::high
:   dec string::rows
    bne row
    stx buffer_end
    lda #END_OF_VRAM
    sta vram_buffer, x
    rts

full:
    ldx buffer_end
    lda #END_OF_VRAM
    sta vram_buffer, x
    lda #1
    rts
.endproc

; Fills in Y entries from $0300 + X, each an address and the byte that is there.
ReadVRAMBuffer:
    bit PPUSTATUS
:   lda $0300, x
    sta PPUADDR
    lda $0301, x
    sta PPUADDR
    lda PPUDATA                 ; reads lag by one
    lda PPUDATA
    sta $0302, x
    inx
    inx
    inx
    dey
    bne :-
    rts

; Returns the byte of entry Y, from 1, if its address is $00:$01. Otherwise gives the entry that
; address and sets C.
.proc GetVRAMBufferByte
    dey
    beq found
    inx
    inx
    inx
    jmp GetVRAMBufferByte
found:
    lda $00
    cmp $0300, x
    bne other
    lda $01
    cmp $0301, x
    bne other
    lda $0302, x
    clc
    rts
other:
    lda $00
    sta $0300, x
    lda $01
    sta $0301, x
    sec
    rts
.endproc

; From page A, fills Y pages of patterns with X; or a nametable with X and its attributes with Y.
.proc VRAMFill
    page = $00
    value = $01
    second = $02

    sta page
    stx value
    sty second
    jsr step_across
    lda page
    sta PPUADDR
    ldx #0
    stx PPUADDR
    cmp #$20
    lda value
    bcc fill
    ldy #4
    ldx #960 - 3 * 256
    jsr fill
    lda second
    ldx #64
    iny

; X bytes and then Y - 1 pages.
fill:
    sta PPUDATA
    dex
    bne fill
    dey
    bne fill
    rts
.endproc

; Moves X tiles between a direct pointer and video memory at Y:A. A's low bits are MMRF: which
; planes have data, read, the bit that fills the other plane.
.proc LoadTileset
    flags = $02
    tiles = $03
    filler = $04
    READ = $02
    DATA = 0
    FILL = $80
    INVERTED = $40              ; the data of the next plane, under the fill bit

    sta flags
    stx tiles
    jsr step_across
    sty PPUADDR
    lda flags
    and #$F0
    sta PPUADDR
    jsr FetchDirectPtr
    lda flags
    lsr
    lda #$FF
    bcs :+
    lda #0
:   sta filler
    lda flags
    and #READ
    beq tile
    lda PPUDATA                 ; reads lag by one
tile:
    lda flags
    and #$0C
    lsr
    tax
    jsr plane
    inx
    jsr plane
    dec tiles
    bne tile
    rts

planes:
    .byte DATA, DATA, DATA, FILL, FILL, DATA, INVERTED, DATA

; Keeps X.
plane:
    ldy #0
    lda flags
    and #READ
    bne read
    lda planes, x
    bmi fill
    bne invert
:   lda (pointer), y
    sta PPUDATA
    iny
    cpy #8
    bne :-
advance:
    tya
    add_a_to pointer
    rts

fill:
    lda filler
    ldy #8
:   sta PPUDATA
    dey
    bne :-
    rts

invert:
    lda (pointer), y
    eor filler
    sta PPUDATA
    iny
    cpy #8
    bne invert
    rts

read:
    lda planes, x
    bne pass
:   lda PPUDATA
    sta (pointer), y
    iny
    cpy #8
    bne :-
    beq advance

pass:
    lda PPUDATA
    iny
    cpy #8
    bne pass
    rts
.endproc
