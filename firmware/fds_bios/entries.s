; The addresses that games know.

.include "bios.inc"
.export Delayms

.segment "ENTRIES"
.org $E149

.macro at place
    .res place - *, $00
.endmacro

.macro entry place, routine
    at place
    jmp routine
.endmacro

    entry $E149, Delay131

; Takes 1790 * Y + 5 cycles, which leaves no time for a jump.
    at $E153
Delayms:
    ldx #254
:   nop
    dex
    bne :-
    nop
    nop
    nop
    dey
    bne Delayms
    rts

    entry $E161, DisPFObj
    entry $E16B, EnPFObj
    entry $E171, DisObj
    entry $E178, EnObj
    entry $E17E, DisPF
    entry $E185, EnPF
    entry $E19D, end_vblank_wait
    entry $E1B2, VINTWait
    entry $E1CE, transfer_irq
    entry $E1D9, skip_irq
    entry $E1EF, ignore_irq
    entry $E1F8, LoadFiles

    at $E237                    ; AppendFile
    lda #$FF
    entry $E239, WriteFile
    entry $E2B7, CheckFileCount
    entry $E2BB, AdjustFileCount
    entry $E301, SetFileCount1
    entry $E305, SetFileCount
    entry $E32A, GetDiskInfo
    entry $E445, CheckDiskHeader
    entry $E484, GetNumFiles
    entry $E492, SetNumFiles
    entry $E4A0, FileMatchTest
    entry $E4DA, SkipFiles
    entry $E7BB, VRAMStructWrite
    entry $E844, FetchDirectPtr
    entry $E86A, WriteVRAMBuffer
    entry $E8B3, ReadVRAMBuffer
    entry $E8D2, PrepareVRAMString
    entry $E8E1, PrepareVRAMStrings
    entry $E94F, GetVRAMBufferByte
    entry $E97D, Pixel2NamConv
    entry $E997, Nam2PixelConv
    entry $E9B1, Random
    entry $E9C8, SpriteDMA
    entry $E9D3, CounterLogic
    entry $E9EB, ReadPads
    entry $EA0D, OrPads
    entry $EA1A, ReadDownPads
    entry $EA1F, ReadOrDownPads
    entry $EA36, ReadDownVerifyPads
    entry $EA4C, ReadOrDownVerifyPads
    entry $EA68, ReadDownExpPads
    entry $EA84, VRAMFill
    entry $EAD2, MemFill
    entry $EAEA, SetScroll
    entry $EAFD, JumpEngine
    entry $EB13, ReadKeyboard
    entry $EBAF, LoadTileset
    entry $EC22, UploadObject
