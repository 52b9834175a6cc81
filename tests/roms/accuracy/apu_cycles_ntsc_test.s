REGION = 0
.include "apu_cycles.inc"
