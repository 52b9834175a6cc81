; CPU cycles.
SOURCE = 0
CLOCKS = CYCLES
.include "jy.inc"
