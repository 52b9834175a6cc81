; Falls by five every four cycles.
MAPPER = 91
SUBMAPPER = 1

.macro prepare
    poke $7006, 0
    poke $6006, <(CYCLES * 5 / 4)
    poke $6007, >(CYCLES * 5 / 4)
.endmacro

.macro start
    poke $7007, 0
.endmacro

.include "split.inc"
