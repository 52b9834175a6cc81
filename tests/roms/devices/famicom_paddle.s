; The Famicom's Arkanoid paddle.

INPUT_DEVICE = $10
.include "record_ports.inc"
