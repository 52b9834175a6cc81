; Plain pads, and the microphone in the Famicom's second one.

INPUT_DEVICE = $01
.include "record_ports.inc"
