; CPU writes: the main loop makes one every six cycles.
SOURCE = 3
CLOCKS = CYCLES / 6
.include "jy.inc"
