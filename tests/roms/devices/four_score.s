; Four pads through the Four Score.

INPUT_DEVICE = $02
.include "record_ports.inc"
