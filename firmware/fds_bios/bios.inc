; Dotclock's BIOS for the Famicom Disk System, written from the NESdev Wiki's pages "FDS BIOS",
; "Family Computer Disk System" and "FDS disk format". Routines that games call keep the wiki's
; names, and change no register or memory but those that it lists for them.

.include "nes.inc"
.autoimport on

TIMER_CONTROL   = $4022
IO_ENABLE       = $4023
DISK_WRITE      = $4024
DISK_CONTROL    = $4025
EXPANSION_OUT   = $4026
DISK_STATUS     = $4030
DISK_READ       = $4031
DRIVE_STATUS    = $4032
BATTERY_STATUS  = $4033
WAVE_VOLUME     = $4080
ENVELOPE_SPEED  = $408A

; DRIVE_STATUS
NO_DISK         = $01
NOT_READY       = $02
PROTECTED       = $04

; Copies of registers that cannot be read.
expansion_copy  = $F9
control_copy    = $FA
strobe_copy     = $FB
scroll_y        = $FC
scroll_x        = $FD
mask_copy       = $FE
ctrl_copy       = $FF

nmi_mode        = $0100
irq_mode        = $0101
reset_flag      = $0102
reset_type      = $0103

; irq_mode. A value under $40 is a number of disk bytes to skip.
IRQ_TRANSFER    = $40
IRQ_IGNORE      = $80

buffer_limit    = $0300         ; the highest index that vram_buffer may use
buffer_end      = $0301
vram_buffer     = $0302
END_OF_VRAM     = $FF

GAME_NMI_1      = $DFF6
GAME_NMI_2      = $DFF8
GAME_NMI_3      = $DFFA
GAME_RESET      = $DFFC
GAME_IRQ        = $DFFE

pointer         = $00           ; where a direct pointer arrives

; Adds A to a word.
.macro add_a_to word
    .local done
    clc
    adc word
    sta word
    bcc done
    inc word + 1
done:
.endmacro

.macro increment word
    .local done
    inc word
    bne done
    inc word + 1
done:
.endmacro

; For loops whose time matters: a branch into another page takes a cycle more.
.macro same_page label
    .assert >(label) = >*, lderror, "a timed loop crosses a page"
.endmacro
