REGION = 3
.include "frame_shape.inc"
