REGION = 0
.include "frame_shape.inc"
