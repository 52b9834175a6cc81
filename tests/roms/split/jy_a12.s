; Eight rises of A12 a line, to the last on line 99.
SOURCE = 1
CLOCKS = 101 * 8
.include "jy.inc"
