REGION = 1
.include "in_frame.inc"
