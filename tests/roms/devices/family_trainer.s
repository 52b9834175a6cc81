; The Family Trainer mat, with only its middle row included.

INPUT_DEVICE = $0E
STROBE_ON = %101
STROBE_OFF = %101
.include "record_ports.inc"
