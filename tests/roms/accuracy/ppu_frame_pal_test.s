REGION = 1
.include "frame_shape.inc"
