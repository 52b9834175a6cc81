; The part of the game that needs no screen, and so can have unit tests.

.export walk

LEFT_WALL = 16
RIGHT_WALL = 232

; Takes the hero's position in X and the pad in A (Right is bit 0, Left bit 1); moves X.
walk:
    lsr
    bcc not_right
    cpx #RIGHT_WALL
    bcs not_right
    inx
not_right:
    lsr
    bcc not_left
    cpx #LEFT_WALL + 1
    bcc not_left
    dex
not_left:
    rts
