; The four kinds of block. Games may call the first five routines, which leave the drive running
; and irq_mode at IRQ_TRANSFER, and return 0; or stop the drive and return an error.

.include "bios.inc"
.include "disk.inc"
.export CheckDiskHeader, GetNumFiles, SetNumFiles, FileMatchTest, SkipFiles
.export check_disk, open_disk_info, close_disk_info, read_file_count, write_file_count
.export match_file, skip_files, read_placement, read_file_data, point_at_vram, start_counting

LIST_LIMIT = 20
END_OF_LIST = $FF
ANY = $FF                       ; in a disk ID
INFO_REST = 30                  ; bytes of the disk info block after the boot ID

.macro call_for_game routine
    jsr catch_errors
    jsr routine
    lda #0
    rts
.endmacro

.code

CheckDiskHeader:
    call_for_game check_disk
GetNumFiles:
    call_for_game read_file_count
SetNumFiles:
    call_for_game write_file_count
FileMatchTest:
    call_for_game match_file
SkipFiles:
    call_for_game skip_files

; Starts the drive and reads up to the disk's ID.
.proc open_disk_info
    jsr start_drive
    lda #INFO_BLOCK
    jsr open_block
    ldy #0
next:
    jsr read_byte
    cmp signature, y
    bne wrong
    iny
    cpy #signature_end - signature
    bne next
    rts
wrong:
    lda #ERROR_SIGNATURE
    jmp fail

signature:
    .byte "*NINTENDO-HVC*"      ; the format's magic number
signature_end:
.endproc

; Starts the drive and reads the disk info block, whose ID must agree with (disk_id).
.proc check_disk
    jsr open_disk_info
    ldy #0
next:
    jsr read_byte
    cmp (disk_id), y
    beq agrees
    lda (disk_id), y
    cmp #ANY
    beq agrees
    lda errors, y
    jmp fail

errors:
    .byte $04, $05, $05, $05, $05, $06, ERROR_SIDE, ERROR_DISK_NUMBER, $09, $10

agrees:
    iny
    cpy #ID_SIZE
    bne next
.endproc
    ; falls through

close_disk_info:
    jsr read_byte
    sta boot_id
    lda #INFO_REST
    jsr skip_bytes
    jmp close_block

read_file_count:
    lda #COUNT_BLOCK
    jsr open_block
    jsr read_byte
    sta file_count
    jmp close_block

; Keeps the count, from A, in file_count.
write_file_count:
    sta file_count
    jsr require_writable
    lda #COUNT_BLOCK
    jsr begin_writing
    lda file_count
    jsr write_byte
    jmp end_writing

; Reads a file header to the end of the name, and decides by (file_list) whether the file is
; wanted. A game may have opened the block itself.
.proc match_file
    bit control_copy
    bvs opened
    lda #HEADER_BLOCK
    jsr open_block
opened:
    jsr read_byte               ; the file's number
    jsr read_byte
    lda #NAME_SIZE              ; the search takes longer than a byte
    jsr start_skipping
    ldy #0
    lda (file_list), y
    cmp #END_OF_LIST
    bne search
    cpx boot_id
    bcc wanted
    beq wanted
unwanted:
    lda #$FF
    bne decided

search:
    lda (file_list), y
    cmp #END_OF_LIST
    beq unwanted
    txa
    cmp (file_list), y
    beq wanted
    iny
    cpy #LIST_LIMIT
    bne search
    beq unwanted

wanted:
    inc files_loaded
    lda #0
decided:
    sta discard
    jmp finish_skipping
.endproc

; Reads the rest of a file header into `address` and `size`. Returns the file's type.
read_placement:
    ldy #0
:   jsr read_byte
    sta address, y
    iny
    cpy #4
    bne :-
    jsr read_byte
    pha
    jsr close_block
    pla
    rts

; Passes file_count files.
.proc skip_files
    lda file_count
    beq done
next:
    lda #HEADER_BLOCK
    jsr open_block
    lda #2 + NAME_SIZE
    sta discard
    jsr skip_bytes
    jsr read_placement
    jsr read_file_data
    dec file_count
    bne next
done:
    rts
.endproc

; The picture must be off while the disk sets the pace.
point_at_vram:
    jsr DisPFObj
    bit PPUSTATUS
    lda address + 1
    sta PPUADDR
    lda address
    sta PPUADDR
    rts

; Turns `size` into a count that goes up, and reaches 0 on the step after the last byte.
start_counting:
    lda size
    eor #$FF
    sta size
    lda size + 1
    eor #$FF
    sta size + 1
    rts

; Sets C for a file that would wrap, or that starts in the console's RAM other than at
; $0200-$07FF or $1200-$17FF.
.proc check_destination
    clc
    lda address
    adc size
    lda address + 1
    adc size + 1
    bcs done
    lda address + 1
    cmp #$20
    bcs allowed
    and #$0F
    sec
    sbc #$02
    cmp #$08 - $02
    rts
allowed:
    clc
done:
    rts
.endproc

; Reads a data block for a file of type A, by `address`, `size` and `discard`.
.proc read_file_data
    target = discard            ; from here on: 0 RAM, $40 VRAM, $80 nowhere

    ldx discard
    bne nowhere
    tax
    beq program
    jsr point_at_vram
    lda #$40
    bne decided
program:
    jsr check_destination
    lda #0
    bcc decided
nowhere:
    lda #$80
decided:
    sta target
    jsr start_counting
    lda #DATA_BLOCK
    jsr open_block
    ldy #0
next:
    inc size
    bne more
    inc size + 1
    bne more
    jmp close_block
more:
    jsr read_byte
    bit target
    bmi next
    bvs to_vram
    sta (address), y
    increment address
    jmp next
to_vram:
    sta PPUDATA
    bvs next
.endproc
