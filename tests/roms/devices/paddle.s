; The NES's Arkanoid paddle.

INPUT_DEVICE = $0F
.include "record_ports.inc"
