REGION = 3
.include "in_frame.inc"
