REGION = 0
.include "in_frame.inc"
