; Reset and the boot. There is no licence check.

.include "bios.inc"
.include "disk.inc"
.export reset, stray_jump

BOOTED = $35                    ; reset_flag
FIRST_START = $AC               ; reset_type
RESTART = $53

.code

.proc reset
    sei
    cld
    ldx #$FF
    txs
    jsr initialise
    lda reset_flag
    cmp #BOOTED
    bne boot
    lda #RESTART
    cmp reset_type
    beq start_game
    ldx reset_type
    cpx #FIRST_START
    bne boot
.endproc
    ; falls through

start_game:
    sta reset_type
    jsr SetScroll
    cli
    jmp (GAME_RESET)

; A boot file may enable NMI to take over through GAME_NMI_3, so nothing here touches PPUCTRL
; until an NMI has had time to come.
.proc boot
    lda #0
    sta reset_flag
    sta GAME_RESET + 1
    sta buffer_end
    lda #$7D
    sta buffer_limit
    lda #END_OF_VRAM
    sta vram_buffer
    jsr show_loading
    jsr LoadFiles
    .addr first_side, boot_files
    bne failed
    ldy #40
    jsr Delayms
    lda #ERROR_NO_PROGRAM
    ldx GAME_RESET + 1
    beq failed
    jsr DisPFObj
    lda #BOOTED
    sta reset_flag
    lda #FIRST_START
    bne start_game

failed:
    pha
    jsr show_error
    pla
    cmp #ERROR_NO_DISK
    beq wait_for_disk
wait_for_eject:
    lda DRIVE_STATUS
    lsr
    bcc wait_for_eject
wait_for_disk:
    lda DRIVE_STATUS
    lsr
    bcs wait_for_disk
    bcc boot

first_side:
    .byte $FF, $FF, $FF, $FF, $FF, $FF, 0, 0, $FF, $FF
boot_files:
    .byte $FF
.endproc

; Leaves $0200-$07FF alone: a disk that has taken over the boot has loaded files there, and then
; starts itself through the reset vector.
.proc initialise
    jsr set_picture
    ldx #2                      ; until the PPU takes writes
    bit PPUSTATUS
:   bit PPUSTATUS
    bpl :-
    dex
    bne :-

    stx scroll_x
    stx scroll_y
    stx strobe_copy
    stx JOY1
    stx DMC
    stx IO_ENABLE
    lda #$83
    sta IO_ENABLE
    stx TIMER_CONTROL
    lda #$2E                    ; drive stopped, horizontal mirroring
    sta control_copy
    sta DISK_CONTROL
    lda #$FF
    sta expansion_copy
    sta EXPANSION_OUT
    stx APUSTATUS               ; ends any notes
    lda #$0F
    sta APUSTATUS
    lda #$E8
    sta ENVELOPE_SPEED
    lda #$C0
    sta APUFRAME
    sta nmi_mode
    lda #IRQ_IGNORE
    sta irq_mode
    lda #$80                    ; silent
    sta WAVE_VOLUME

set_picture:
    lda #$10
    sta ctrl_copy
    sta PPUCTRL
    lda #$06
    sta mask_copy
    sta PPUMASK
    rts
.endproc

; The game has run into a BRK of our filling, two bytes before Y:A. Reset will boot afresh.
stray_jump:
    ldx #$FF
    txs
    sec
    sbc #2
    pha
    tya
    sbc #0
    pha
    jsr initialise
    lda #0
    sta reset_flag
    pla
    tay
    pla
    jsr show_stray_jump
:   jmp :-
