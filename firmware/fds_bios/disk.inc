; What the disk routines keep in $00-$0F, and their errors.

disk_id         = $00           ; pointer
file_list       = $02           ; pointer, for LoadFiles
file_header     = $02           ; pointer, for WriteFile
info_end        = $02           ; pointer, for GetDiskInfo
unwind_to       = $04           ; the stack pointer that an error goes back to
attempts        = $05
file_count      = $06
trouble         = $07           ; the error that the end of the disk would be now
boot_id         = $08
discard         = $09           ; not zero: this file's data goes nowhere
address         = $0A           ; word
size            = $0C           ; word
files_loaded    = $0E
argument        = $0E           ; a call's A
operation       = $0F

INFO_BLOCK      = 1
COUNT_BLOCK     = 2
HEADER_BLOCK    = 3
DATA_BLOCK      = 4
ID_SIZE         = 10
NAME_SIZE       = 8

ERROR_NO_DISK       = $01
ERROR_BATTERY       = $02
ERROR_PROTECTED     = $03
ERROR_SIDE          = $07
ERROR_DISK_NUMBER   = $08
ERROR_NO_PROGRAM    = $20       ; the licence check's number: it too means "will not start"
ERROR_SIGNATURE     = $21       ; plus a block's code: that block was expected
ERROR_VERIFY        = $26
ERROR_CRC           = $27
ERROR_END_IN_READ   = $28
ERROR_END_IN_WRITE  = $29
ERROR_END_IN_CRC    = $30
ERROR_FILE_COUNT    = $31
