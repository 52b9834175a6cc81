; The balloon, and what it meets.

.include "demo.inc"

SLOTS = 8
SPACING = 44                    ; pixels between one thing and the next
SAFE_FRAMES = 120               ; after a knock
SPARKLE_FRAMES = 12
HOME_X = 40
HOME_Y = 104

; Speeds are in 32nds of a pixel a frame.
PUSH = 4
TOP_SPEED = 64

; Indices into the shape tables. A thing's kind is its first shape.
.enum
    NOTHING
    SPARKLE
    STAR
    LIFE
    CLOUD
    BAT
    BAT_DOWN
    BALLOON
    BURNING
.endenum

.zeropage
; The balloon: x, then y.
position:  .res 2
fraction:  .res 2
velocity:  .res 2
look:      .res 1
safe_for:  .res 1

until_next: .res 1
trail:      .res 1              ; the phase of the wave that stars follow
slot:       .res 1
step:       .res 2

; draw_shape's arguments and its counters.
at_x:      .res 2
at_y:      .res 1
oam_end:   .res 1
tile:      .res 1
palette:   .res 1
columns:   .res 1
rows:      .res 1
remaining: .res 1

.bss
kind:       .res SLOTS
x_fraction: .res SLOTS
x_pixel:    .res SLOTS
x_screen:   .res SLOTS          ; 0 on the screen, $FF when leaving at the left
y_pixel:    .res SLOTS
age:        .res SLOTS

.rodata
shape_tiles:    .byte 0, SPARKLE_TILES, STAR_TILES, LIFE_TILES, CLOUD_TILES, BAT_UP_TILES
                .byte BAT_DOWN_TILES, BALLOON_TILES, BURNING_TILES
shape_columns:  .byte 0, 2, 2, 2, 4, 3, 3, 3, 3
shape_rows:     .byte 0, 2, 2, 2, 2, 2, 2, 4, 4
shape_palettes: .byte 0, 1, 1, 1, 3, 2, 2, 0, 0

; A thing is touched when its x less the balloon's, plus `reach_left`, is under `reach_width`; and
; the same for y. Prizes are easier to touch than dangers.
reach_left:   .byte 0, 0, 14, 14, 24, 16
reach_width:  .byte 0, 0, 36, 36, 40, 32
reach_top:    .byte 0, 0, 14, 14, 10, 9
reach_height: .byte 0, 0, 44, 44, 32, 29

; The balloon's x, then y.
less_button: .byte BUTTON_LEFT, BUTTON_UP | BUTTON_A
more_button: .byte BUTTON_RIGHT, BUTTON_DOWN
least:       .byte 8, 32
most:        .byte 224, 152

; Of 16 new things, on average. One life in four appears; the rest are stars.
odds: .byte STAR, STAR, STAR, STAR, STAR, STAR, STAR, STAR, STAR
      .byte LIFE, BAT, BAT, BAT, BAT, CLOUD, CLOUD

; One period of a sine, from 0 to 96.
wave: .byte 48, 57, 66, 75, 82, 88, 92, 95, 96, 95, 92, 88, 82, 75, 66, 57
      .byte 48, 39, 30, 21, 14, 8, 4, 1, 0, 1, 4, 8, 14, 21, 30, 39

.code

.proc clear_things
    lda #NOTHING
    ldx #SLOTS - 1
:   sta kind, x
    dex
    bpl :-
    sta safe_for
    sta velocity
    sta velocity + 1
    poke position, HOME_X
    poke until_next, 2 * SPACING
    rts
.endproc

; ---- The balloon --------------------------------------------------------------------------------

hover_balloon:
    lda frame
    lsr
    lsr
    jsr wave_at
    lsr
    lsr
    lsr
    clc
    adc #HOME_Y
    sta position + 1
    poke look, BALLOON
    rts

sink_balloon:
    poke look, BALLOON
    poke safe_for, 2
    lda position + 1
    cmp most + 1
    bcs :+
    inc position + 1
:   rts

steer_balloon:
    ldx #BALLOON
    lda held
    and less_button + 1
    beq :+
    ldx #BURNING
:   stx look
    ldx #0
    jsr steer_axis
    ldx #1
    ; falls through

; Pushes along axis X, lets the air slow the balloon, and moves it.
.proc steer_axis
    ldy velocity, x
    lda held
    and less_button, x
    beq :+
    tya
    sec
    sbc #PUSH
    bpl drag
    cmp #<-TOP_SPEED
    bcs drag
:   lda held
    and more_button, x
    beq coast
    tya
    clc
    adc #PUSH
    bmi drag
    cmp #TOP_SPEED + 1
    bcc drag
coast:
    tya
drag:
    tay
    beq move
    bmi :+
    dey
    dey
:   iny
move:
    sty velocity, x
    tya
    jsr times_eight
    tya
    bpl :+
    lda step + 1
    ora #$F8
    sta step + 1
:   clc
    lda fraction, x
    adc step
    sta fraction, x
    lda position, x
    adc step + 1
    cmp least, x
    bcc stop
    cmp most, x
    bcs stop
    sta position, x
    rts
stop:
    lda #0
    sta velocity, x
    rts
.endproc

; step = A * 8. Keeps X and Y.
times_eight:
    sta step
    lda #0
    .repeat 3
        asl step
        rol
    .endrepeat
    sta step + 1
    rts

; A = wave[A mod 32]. Keeps X.
wave_at:
    and #31
    tay
    lda wave, y
    rts

; ---- What it meets ------------------------------------------------------------------------------

.proc move_things
    lda speed
    jsr times_eight
    ldx #SLOTS - 1
each:
    lda kind, x
    beq next
    inc age, x
    jsr drift
    lda kind, x
    cmp #BAT
    bne :+
    jsr flutter
:   lda kind, x
    cmp #SPARKLE
    bne next
    dec y_pixel, x
    lda age, x
    cmp #SPARKLE_FRAMES
    bne next
    lda #NOTHING
    sta kind, x
next:
    dex
    bpl each

    lda until_next
    bit step                    ; its fraction, rounded
    clc
    bmi :+
    sec
:   sbc step + 1
    sta until_next
    bcc add_thing
    rts
.endproc

; Moves thing X left by `step`, and drops it once it is out of sight.
.proc drift
    sec
    lda x_fraction, x
    sbc step
    sta x_fraction, x
    lda x_pixel, x
    sbc step + 1
    sta x_pixel, x
    bcs :+
    dec x_screen, x
:   ldy x_screen, x
    beq done
    cmp #<-32
    bcs done
    lda #NOTHING
    sta kind, x
done:
    rts
.endproc

; A bat rises and falls by 16 pixels.
.proc flutter
    lda age, x
    lsr
    bcs done
    and #$10
    beq :+
    dec y_pixel, x
    rts
:   inc y_pixel, x
done:
    rts
.endproc

.proc add_thing
    poke until_next, SPACING
    ldx #SLOTS - 1
:   lda kind, x
    beq free
    dex
    bpl :-
    rts
free:
    sta x_screen, x
    sta age, x
    lda #$FF
    sta x_pixel, x
    jsr random
    pha
    and #$0F
    tay
    pla
    cmp #$40
    lda odds, y
    bcc :+
    cmp #LIFE
    bne :+
    lda #STAR
:   sta kind, x
    cmp #CLOUD
    bcs danger
    lda trail
    adc #3
    sta trail
    jsr wave_at
    adc #52
    sta y_pixel, x
    rts
danger:
    jsr random
    lsr
    clc
    adc #32
    sta y_pixel, x
    rts
.endproc

.proc meet_things
    lda safe_for
    beq :+
    dec safe_for
:   poke slot, SLOTS - 1
each:
    ldx slot
    lda x_screen, x
    bne next
    ldy kind, x
    lda x_pixel, x
    sec
    sbc position
    clc
    adc reach_left, y
    cmp reach_width, y
    bcs next
    lda y_pixel, x
    sec
    sbc position + 1
    clc
    adc reach_top, y
    cmp reach_height, y
    bcs next
    jsr touch
next:
    dec slot
    bpl each
    rts
.endproc

; Thing X is of kind Y.
.proc touch
    cpy #CLOUD
    bcs danger
    lda #SPARKLE
    sta kind, x
    lda #0
    sta age, x
    cpy #LIFE
    beq :+
    jmp gain_star
:   jmp gain_life
danger:
    lda safe_for
    beq :+
    rts
:   poke safe_for, SAFE_FRAMES
    jmp lose_life
.endproc

; ---- Drawing ------------------------------------------------------------------------------------

; The order of the things turns about each frame, so that those past a line's eight sprites
; flicker and do not vanish.
.proc draw_things
    poke oam_end, 0
    sta at_x + 1
    lda safe_for
    and #4
    bne :+
    lda position
    sta at_x
    lda position + 1
    ldy look
    jsr draw_shape
:   poke slot, SLOTS - 1
each:
    lda frame
    lsr
    lda slot
    bcc :+
    eor #SLOTS - 1
:   tax
    lda x_pixel, x
    sta at_x
    lda x_screen, x
    sta at_x + 1
    ldy kind, x
    beq next
    cpy #BAT
    bne :+
    lda age, x
    and #8
    beq :+
    ldy #BAT_DOWN
:   lda y_pixel, x
    jsr draw_shape
next:
    dec slot
    bpl each

    ldx oam_end
    lda #$FF
:   sta oam, x
    inx
    bne :-
    rts
.endproc

; Draws shape Y at at_x and line A. The last sprite is never used, so that oam_end cannot wrap.
.proc draw_shape
    sta at_y
    lda shape_tiles, y
    sta tile
    lda shape_palettes, y
    sta palette
    lda shape_columns, y
    sta columns
    lda shape_rows, y
    sta rows
    ldx oam_end
row:
    lda columns
    sta remaining
    lda at_x
    ldy at_x + 1
column:
    cpy #0
    bne next
    cpx #$FC
    beq next
    sta oam + 3, x
    pha
    lda at_y
    sta oam, x
    lda tile
    sta oam + 1, x
    lda palette
    sta oam + 2, x
    pla
    .repeat 4
        inx
    .endrepeat
next:
    clc
    adc #8
    bcc :+
    iny
:   inc tile
    dec remaining
    bne column
    clc
    lda at_y
    adc #8
    sta at_y
    dec rows
    bne row
    stx oam_end
    rts
.endproc
