; Title, flight, pause and game over; the score, and the best score that the battery keeps.

.include "demo.inc"

; In 256ths of a pixel of the mountains, a frame. What is in the air moves eight times as fast.
FIRST_SPEED = 36
LAST_SPEED  = 100
STAR_POINTS = 25
OVER_FRAMES = 255
SKY_STEP    = 4

.segment "SAVE"
saved_mark: .res 3
saved_best: .res DIGITS         ; a decimal digit a byte, the highest first

.zeropage
scene:       .res 2             ; the routine that runs each frame
message:     .res 2
wanted_page: .res 1             ; of the sky: 1 has the title
timer:       .res 1
score:       .res DIGITS
best:        .res DIGITS
lives:       .res 1
speed:       .res 1
distance:    .res 3             ; of the mountains: fraction, pixels, screens
scroll:      .res 3

.rodata
mark: .byte "DOT"

.code

start_game:
    jsr load_best
    poke band_page + BAND::SKY, 1
enter_title:
    point scene, title
    poke wanted_page, 1
    poke speed, FIRST_SPEED
    poke lives, MAX_LIVES
    jmp clear_things

run_game:
    jsr slide_sky
    jsr run_scene
    jmp draw_things

run_scene:
    jmp (scene)

title:
    jsr travel
    jsr random                  ; the moment of the press picks the course
    jsr hover_balloon
    point message, press_start
    lda frame
    and #$30
    bne :+
    point message, no_message
:   lda pressed
    and #BUTTON_START | BUTTON_A
    bne take_off
    rts

take_off:
    lda #0
    sta wanted_page
    sta timer
    ldx #DIGITS - 1
:   sta score, x
    dex
    bpl :-
resume:
    poke music_paused, 0
    point message, no_message
    point scene, flight
    rts

flight:
    lda pressed
    and #BUTTON_START
    bne enter_pause
    jsr travel
    inc timer
    bne :+
    lda speed
    cmp #LAST_SPEED
    bcs :+
    inc speed
    inc speed
:   lda timer
    and #$0F
    bne :+
    jsr add_point
:   jsr steer_balloon
    jsr move_things
    jsr meet_things
    jmp keep_best

enter_pause:
    inc music_paused
    point message, paused
    point scene, pause
    rts

pause:
    lda pressed
    and #BUTTON_START
    bne resume
    rts

over:
    jsr travel
    jsr sink_balloon
    jsr move_things
    dec timer
    beq :+
    lda pressed
    and #BUTTON_START
    bne :+
    rts
:   jmp enter_title

gain_star:
    ldy #STAR_POINTS
:   jsr add_point
    dey
    bne :-
    lda #EFFECT_STAR
    jmp play_effect

gain_life:
    lda lives
    cmp #MAX_LIVES
    beq gain_star
    inc lives
    lda #EFFECT_LIFE
    jmp play_effect

lose_life:
    lda #EFFECT_HURT
    dec lives
    bne :+
    poke timer, OVER_FRAMES
    point message, game_over
    point scene, over
    lda #EFFECT_OVER
:   jmp play_effect

; The score stops at 99999. Keeps Y.
.proc add_point
    ldx #DIGITS - 1
    lda #9
find:
    cmp score, x
    bne found
    dex
    bpl find
    rts
found:
    inc score, x
    lda #0
:   inx
    cpx #DIGITS
    beq done
    sta score, x
    bne :-
done:
    rts
.endproc

; A record is saved as it is made, so that turning the power off loses nothing.
.proc keep_best
    ldx #0
:   lda best, x
    cmp score, x
    bcc record
    bne done
    inx
    cpx #DIGITS
    bne :-
done:
    rts
record:
    ldx #DIGITS - 1
:   lda score, x
    sta best, x
    sta saved_best, x
    dex
    bpl :-
    ldx #.sizeof(mark) - 1
:   lda mark, x
    sta saved_mark, x
    dex
    bpl :-
    rts
.endproc

.proc load_best
    ldx #.sizeof(mark) - 1
:   lda saved_mark, x
    cmp mark, x
    bne done
    dex
    bpl :-
    ldx #DIGITS - 1
:   lda saved_best, x
    cmp #10
    bcs done
    sta best, x
    dex
    bpl :-
done:
    rts
.endproc

; Moves the land on: each band twice as fast as the one behind it.
.proc travel
    clc
    lda distance
    adc speed
    sta distance
    sta scroll
    lda distance + 1
    adc #0
    sta distance + 1
    sta scroll + 1
    lda distance + 2
    adc #0
    sta distance + 2
    sta scroll + 2
    ldx #BAND::MOUNTAINS
:   lda scroll + 1
    sta band_x, x
    lda scroll + 2
    and #1
    sta band_page, x
    asl scroll
    rol scroll + 1
    rol scroll + 2
    inx
    cpx #BAND::COUNT
    bne :-
    rts
.endproc

.proc slide_sky
    lda band_page + BAND::SKY
    eor wanted_page
    ora band_x + BAND::SKY
    beq done
    clc
    lda band_x + BAND::SKY
    adc #SKY_STEP
    sta band_x + BAND::SKY
    bcc done
    lda band_page + BAND::SKY
    eor #1
    sta band_page + BAND::SKY
done:
    rts
.endproc
