; The drive, a byte and a block at a time. Any of these may fail, which stops the drive and
; returns the error from the routine that last called catch_errors.

.include "bios.inc"
.include "disk.inc"
.export catch_errors, fail, stop_drive, start_drive, require_writable
.export read_byte, write_byte, skip_bytes, start_skipping, finish_skipping
.export open_block, close_block, begin_writing, end_writing

; DISK_CONTROL
STOPPED     = $26
READING     = $25
WRITING     = $21
MIRRORING   = $08
CRC         = $10
IN_BLOCK    = $C0               ; with an IRQ for each byte

CRC_ERROR   = $10               ; DISK_STATUS
BLOCK_MARK  = $80

; In milliseconds.
SPIN_UP     = 100
LEAD_IN     = 100               ; of at least 270
READ_GAP    = 3                 ; passes what an earlier write left; gaps are at least 5
WRITE_GAP   = 10

.code

; Keeps A.
catch_errors:
    tsx
    inx
    inx
    stx unwind_to
    rts

; Returns A, with Z set if it is 0.
fail:
    ldx unwind_to
    txs
    tax
    jsr stop_drive
    txa
    rts

stop_drive:
    lda #STOPPED
    ; falls through

; Sets all of DISK_CONTROL but the mirroring.
set_control:
    eor control_copy
    and #<~MIRRORING
    eor control_copy
    sta control_copy
    sta DISK_CONTROL
    rts

; Returns DRIVE_STATUS.
require_disk:
    lda DRIVE_STATUS
    lsr
    bcs :+
    rol
    rts
:   lda #ERROR_NO_DISK
    bne fail

require_writable:
    jsr require_disk
    and #PROTECTED
    bne :+
    rts
:   lda #ERROR_PROTECTED
    bne fail

; Brings the head to the gap before the first block.
start_drive:
    jsr require_disk
    jsr stop_drive
    ldy #1
    jsr Delayms
    lda #READING
    jsr set_control
    ldy #SPIN_UP
    jsr Delayms
    lda #ERROR_BATTERY
    bit BATTERY_STATUS
    bpl fail
:   jsr require_disk
    and #NOT_READY
    bne :-
    ldy #LEAD_IN
    jmp Delayms

; Returns the next byte in A and X, by way of transfer_irq. Keeps Y. A byte takes 149 cycles.
read_byte:
    cli
:   lda DRIVE_STATUS
    and #NOT_READY
    beq :-
    ; falls through

lost_the_track:
    sei
    jsr require_disk
    ; falls through

fail_with_trouble:
    lda trouble
    jmp fail

; Waits until the last byte has left, and gives the drive A. Keeps Y.
write_byte:
    pha
    jsr read_byte
    pla
    sta DISK_WRITE
    rts

; Lets A bytes, up to 63, pass.
skip_bytes:
    jsr start_skipping
    ; falls through

finish_skipping:
    lda DRIVE_STATUS
    and #NOT_READY
    bne lost_the_track
    lda irq_mode
    bne finish_skipping
    ; falls through

expect_transfers:
    sei
    lda #IRQ_TRANSFER
    sta irq_mode
    rts

; The same in the background, until finish_skipping.
start_skipping:
    sta irq_mode
    cli
    rts

; Finds the next block, whose code must be A.
open_block:
    clc
    adc #ERROR_SIGNATURE
    sta trouble
    ldy #READ_GAP
    jsr Delayms
    jsr expect_transfers
    lda #READING | IN_BLOCK
    jsr set_control
    jsr read_byte
    clc
    adc #ERROR_SIGNATURE
    cmp trouble
    bne fail_with_trouble
    lda #ERROR_END_IN_READ
    sta trouble
    rts

; Checks the CRC, which is next.
close_block:
    jsr read_byte
    lda #READING | IN_BLOCK | CRC
    jsr set_control
    jsr read_byte
    lda DISK_STATUS
    and #CRC_ERROR
    beq leave_block
    lda #ERROR_CRC
    jmp fail

; Writes a gap, and starts a block with the code in A.
begin_writing:
    pha
    lda #ERROR_END_IN_WRITE
    sta trouble
    lda #WRITING
    jsr set_control
    ldy #WRITE_GAP
    jsr Delayms
    sty DISK_WRITE
    jsr expect_transfers
    lda #WRITING | IN_BLOCK
    jsr set_control
    lda #BLOCK_MARK
    jsr write_byte
    pla
    jmp write_byte

; Writes the CRC, and waits for its last bit to reach the disk.
end_writing:
    jsr read_byte
    lda #ERROR_END_IN_CRC
    sta trouble
    lda #WRITING | IN_BLOCK | CRC
    jsr set_control
    jsr read_byte
    jsr read_byte
    jsr read_byte
    ; falls through

leave_block:
    lda #READING
    jmp set_control
