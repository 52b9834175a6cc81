REGION = 1
.include "apu_cycles.inc"
