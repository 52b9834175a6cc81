REGION = 3
.include "apu_cycles.inc"
