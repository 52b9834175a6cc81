; The Power Pad.

INPUT_DEVICE = $0C
.include "record_ports.inc"
