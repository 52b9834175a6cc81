; The calls that work on whole files. Each is made of passes over the disk, and tries each pass
; twice. They return the error in A, with Z set for none, and IRQs enabled.

.include "bios.inc"
.include "disk.inc"
.export LoadFiles, WriteFile, CheckFileCount, AdjustFileCount, SetFileCount1, SetFileCount
.export GetDiskInfo

.enum pass                      ; offsets into `passes`
    load = 0
    write = 2
    verify = 4
    get_count = 6
    set_count = 8
    describe = 10
.endenum

APPEND = $FF

; In the structure that WriteFile takes.
HEADER_SIZE   = 14
SIZE_OFFSET   = 11
SOURCE_OFFSET = 14

.code

passes:
    .addr load_pass - 1, write_pass - 1, verify_pass - 1
    .addr get_count_pass - 1, set_count_pass - 1, describe_pass - 1

LoadFiles:
    jsr fetch_two_pointers
    lda #0
    sta files_loaded
    ldx #pass::load
    jsr try_twice
    ldy files_loaded
    tax
    rts

; A file that does not read back is hidden again.
.proc WriteFile
    sta argument
    jsr fetch_two_pointers
    ldx #pass::write
    jsr try_twice
    bne done
    ldx #pass::verify
    jsr try_twice
    beq done
    pha
    jsr set_count
    pla
done:
    rts
.endproc

CheckFileCount:
    sta argument
    jsr FetchDirectPtr
    jsr count_minus_argument
    beq set_count
    rts

AdjustFileCount:
    sta argument
    jsr FetchDirectPtr
    jsr count_minus_argument
    bne :+
    sty argument
    beq set_count
:   rts

SetFileCount1:
    clc
    adc #1
    ; falls through
SetFileCount:
    sta argument
    jsr FetchDirectPtr
    ; falls through
set_count:
    ldx #pass::set_count
    bne try_twice

GetDiskInfo:
    jsr FetchDirectPtr
    ldx #pass::describe
    ; falls through

; Makes pass X.
.proc try_twice
    stx operation
    lda irq_mode
    pha
    lda #2
    sta attempts
again:
    jsr attempt
    beq done
    dec attempts
    bne again
done:
    tax
    pla
    sta irq_mode
    cli
    txa
    rts

attempt:
    jsr catch_errors
    jsr dispatch
    lda #0
    jmp fail

dispatch:
    ldx operation
    lda passes + 1, x
    pha
    lda passes, x
    pha
    rts
.endproc

; Returns an error, or the difference in Y.
.proc count_minus_argument
    ldx #pass::get_count
    jsr try_twice
    bne done
    sec
    lda file_count
    sbc argument
    tay
    lda #0
    bcs done
    lda #ERROR_FILE_COUNT
done:
    rts
.endproc

; Takes the two pointers after the call of the calling routine into $00 and $02.
fetch_two_pointers:
    tsx
    jsr fetch_direct_pointer
    lda pointer
    pha
    lda pointer + 1
    pha
    jsr fetch_direct_pointer
    lda pointer
    sta file_list
    lda pointer + 1
    sta file_list + 1
    pla
    sta disk_id + 1
    pla
    sta disk_id
    rts

get_count_pass:
    jsr check_disk
    jmp read_file_count

set_count_pass:
    jsr check_disk
    lda argument
    jmp write_file_count

.proc load_pass
    lda #0
    sta files_loaded
    jsr get_count_pass
    lda file_count
    beq done
next:
    jsr match_file
    jsr read_placement
    jsr read_file_data
    dec file_count
    bne next
done:
    rts
.endproc

; The file count still hides the new file, so that an interrupted append does no harm.
write_pass:
    jsr require_writable
    jsr get_count_pass
    lda argument
    cmp #APPEND
    bne put_file
    lda file_count
    sta argument
    jmp put_file

verify_pass:
    jsr check_disk
    ldx argument
    inx
    txa
    jsr write_file_count
    ; falls through

; Writes or verifies (file_header) as file number `argument`.
.proc put_file
    in_vram = discard           ; in bit 7

    lda argument
    sta file_count
    jsr skip_files
    lda #HEADER_BLOCK
    jsr begin_put
    lda argument
    jsr put_byte
    ldy #0
header:
    lda (file_header), y
    jsr put_byte
    iny
    cpy #HEADER_SIZE
    bne header
    jsr end_put

    jsr find_source
    lda #DATA_BLOCK
    jsr begin_put
    ldy #0
next:
    inc size
    bne more
    inc size + 1
    beq end_put
more:
    bit in_vram
    bmi from_vram
    lda (address), y
    jsr put_byte
    iny
    bne next
    inc address + 1
    jmp next
from_vram:
    lda PPUDATA
    jsr put_byte
    jmp next

find_source:
    ldy #SIZE_OFFSET
    lda (file_header), y
    sta size
    iny
    lda (file_header), y
    sta size + 1
    ldy #SOURCE_OFFSET
    lda (file_header), y
    sta address
    iny
    lda (file_header), y
    sta address + 1
    iny
    lda (file_header), y
    beq found
    jsr point_at_vram
    lda PPUDATA                 ; reads lag by one
    lda #$80
found:
    sta in_vram
    jmp start_counting
.endproc

.macro write_or_verify writing
    .local verifying
    ldx operation
    cpx #pass::verify
    beq verifying
    jmp writing
verifying:
.endmacro

end_put:
    write_or_verify end_writing
    jmp close_block

begin_put:
    write_or_verify begin_writing
    jmp open_block

put_byte:
    write_or_verify write_byte
    sta file_count              ; which skip_files has finished with
    jsr read_byte
    cmp file_count
    bne :+
    rts
:   lda #ERROR_VERIFY
    jmp fail

; Fills (disk_id) with the ID, the file count, each file's ID and name, and the space in use.
.proc describe_pass
    used_low = argument
    used_high = boot_id
    FILE_OVERHEAD = 261

    lda disk_id
    sta info_end
    lda disk_id + 1
    sta info_end + 1
    jsr open_disk_info
    lda #ID_SIZE
    jsr copy_bytes
    jsr close_disk_info
    jsr read_file_count
    ldy #0
    sty used_low
    sty used_high
    lda file_count
    sta (info_end), y
    increment info_end
    tax
    beq done
next:
    lda #HEADER_BLOCK
    jsr open_block
    jsr read_byte               ; the file's number
    lda #1 + NAME_SIZE
    jsr copy_bytes
    jsr read_placement
    lda size
    ldx size + 1
    jsr add_used
    lda #<FILE_OVERHEAD
    ldx #>FILE_OVERHEAD
    jsr add_used
    jsr read_file_data
    dec file_count
    bne next
done:
    ldy #0
    lda used_high
    sta (info_end), y
    iny
    lda used_low
    sta (info_end), y
    rts

add_used:
    clc
    adc used_low
    sta used_low
    txa
    adc used_high
    sta used_high
    rts

; Appends A bytes from the disk. That count, left in `discard`, also says to pass the data.
copy_bytes:
    sta discard
    ldy #0
:   jsr read_byte
    sta (info_end), y
    iny
    cpy discard
    bne :-
    tya
    add_a_to info_end
    rts
.endproc
