; Four pads, two of them on the Famicom's expansion port.

INPUT_DEVICE = $03
.include "record_ports.inc"
