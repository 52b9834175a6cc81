; Four banks of 64 lines, which wrap around this 8 KiB of CHR RAM.
MAPPER = 96

.macro enable
.endmacro

.include "bands.inc"
