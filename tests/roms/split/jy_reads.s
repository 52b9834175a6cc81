; 170 PPU reads a line, to line 100's 41st.
SOURCE = 2
CLOCKS = 101 * 170 + 41
.include "jy.inc"
