; A waltz: the tune on pulse 1, broken chords on pulse 2, the bass on the triangle and a brush on
; the noise. An effect borrows pulse 2.

.include "demo.inc"

QUAVER_FRAMES = 12
BAR_QUAVERS = 6
EFFECT_NOTE_FRAMES = 4

; Notes count semitones from C2.
.macro octave number
    .ident(.sprintf("C%d", number)) = 12 * (number - 2)
    .ident(.sprintf("D%d", number)) = 12 * (number - 2) + 2
    .ident(.sprintf("E%d", number)) = 12 * (number - 2) + 4
    .ident(.sprintf("F%d", number)) = 12 * (number - 2) + 5
    .ident(.sprintf("G%d", number)) = 12 * (number - 2) + 7
    .ident(.sprintf("A%d", number)) = 12 * (number - 2) + 9
    .ident(.sprintf("B%d", number)) = 12 * (number - 2) + 11
.endmacro
.repeat 5, i
    octave i + 2
.endrepeat
STOP = $FF

.zeropage
music_paused: .res 1
tick:         .res 1            ; frames into the quaver
quaver:       .res 1            ; into the bar
bar:          .res 1
tune_at:      .res 1
tune_left:    .res 1            ; quavers
tune_age:     .res 1            ; frames
effect_at:    .res 1            ; 0 when there is none
effect_tick:  .res 1

.rodata
; CPU cycles in a sixteenth of a wave, for C2 to B2.
.define CYCLES 1710, 1614, 1524, 1438, 1357, 1281, 1209, 1141, 1077, 1017, 960, 906
periods:
.repeat 5 * 12, note
    .word ((.mid(note .mod 12 * 2, 1, {CYCLES}) << 1 >> (note / 12)) + 1) / 2 - 1
.endrepeat

; Each note, then its length in quavers; four bars a line.
tune:
    .byte E5,3, D5,1, C5,2,  G5,4, E5,2,        A5,3, G5,1, F5,2,  G5,4, E5,2
    .byte C5,2, E5,2, A5,2,  G5,3, E5,1, B4,2,  C5,2, F5,2, E5,2,  D5,6
    .byte E5,3, D5,1, C5,2,  G5,4, B5,2,        C6,3, B5,1, A5,2,  E5,4, A5,2
    .byte F5,3, E5,1, D5,2,  B4,2, D5,2, G5,2,  C5,8,              E5,2, G5,2
    .byte A5,4, C6,2,        B5,3, A5,1, G5,2,  G5,4, B5,2,        A5,3, G5,1, E5,2
    .byte F5,2, A5,2, D6,2,  B5,3, A5,1, G5,2,  E5,2, G5,2, C6,2,  G5,6
    .byte A5,4, C6,2,        D6,3, C6,1, B5,2,  G5,2, B5,2, E6,2,  C6,3, B5,1, A5,2
    .byte F5,3, G5,1, A5,2,  C6,2, A5,2, F5,2,  G5,6,              D5,6

; The root of each bar's chord. All are triads of C major.
chords:
    .byte C4, E4, F3, C4, A3, E4, F3, G3, C4, E4, F3, A3, D4, G3, C4, C4
    .byte F3, G3, E4, A3, D4, G3, C4, C4, F3, G3, E4, A3, D4, F3, G3, G3
BARS = * - chords

; Semitones above the root for each quaver, in a major and in a minor chord.
broken_major: .byte 0, 7, 12, 4, 7, 12
broken_minor: .byte 0, 7, 12, 3, 7, 12

tune_volumes:  .byte 4, 7, 7, 6, 6, 6, 5, 5, 5, 4, 4, 4, 3, 3, 2, 2  ; four frames each
chord_volumes: .byte 4, 4, 3, 3, 3, 2, 2, 2, 2, 1, 1, 1

effects:
    .byte STOP
EFFECT_STAR = <(* - effects)
    .byte G5, C6, G6, STOP
EFFECT_LIFE = <(* - effects)
    .byte C5, E5, G5, C6, E6, G6, STOP
EFFECT_HURT = <(* - effects)
    .byte B3, F3, B2, F2, STOP
EFFECT_OVER = <(* - effects)
    .byte G4, G4, E4, E4, C4, C4, G3, G3, E3, E3, C3, C3, C3, C3, STOP

.code

start_sound:
    poke APUSTATUS, $0F
    poke PULSE1 + 1, $08        ; no sweep, and no muting of low notes
    sta PULSE2 + 1
    poke NOISE, $00             ; a decay of its own
    poke NOISE + 2, $02
    rts

; A is one of the EFFECT_ constants.
play_effect:
    sta effect_at
    poke effect_tick, 0
    rts

; Starts note A on the channel whose registers are X past $4000.
play_note:
    asl
    tay
    lda periods, y
    sta PULSE1 + 2, x
    lda periods + 1, y
    ora #$08                    ; the longest length
    sta PULSE1 + 3, x
    rts

.proc run_sound
    lda music_paused
    beq :+
    poke PULSE1, $30
    sta PULSE2
    rts
:   lda tick
    bne :+
    jsr start_quaver
:   jsr shape_tune
    jsr run_second_pulse

    inc tick
    lda tick
    eor #QUAVER_FRAMES
    bne done
    sta tick
    inc quaver
    lda quaver
    eor #BAR_QUAVERS
    bne done
    sta quaver
    inc bar
    lda bar
    eor #BARS
    bne done
    sta bar
    sta tune_at
done:
    rts
.endproc

.proc start_quaver
    lda tune_left
    bne :+
    sta tune_age
    ldy tune_at
    inc tune_at
    inc tune_at
    lda tune + 1, y
    sta tune_left
    lda tune, y
    ldx #PULSE1 - PULSE1
    jsr play_note
:   dec tune_left

    ldy bar
    lda quaver
    bne :+
    poke TRIANGLE, $7F          ; half a second
    lda chords, y
    ldx #TRIANGLE - PULSE1
    jsr play_note
    jmp break_chord
:   lsr
    bcs break_chord
    poke NOISE + 3, $08
.endproc
    ; falls through

.proc break_chord
    lda effect_at
    beq :+
    rts
:   ldy bar
    ldx quaver
    lda chords, y
    cmp #A3
    beq minor
    cmp #D4
    bcc major
minor:
    clc
    adc broken_minor, x
    bcc play
major:
    adc broken_major, x
play:
    ldx #PULSE2 - PULSE1
    jmp play_note
.endproc

.proc shape_tune
    lda tune_age
    cmp #4 * .sizeof(tune_volumes) - 1
    bcs :+
    inc tune_age
:   lsr
    lsr
    tay
    lda tune_volumes, y
    ora #$B0                    ; a square wave at a set volume
    sta PULSE1
    rts
.endproc

.proc run_second_pulse
    ldy effect_at
    bne effect
    ldy tick
    lda chord_volumes, y
    ora #$70
    sta PULSE2
    rts
effect:
    dec effect_tick
    bpl sounding
    poke effect_tick, EFFECT_NOTE_FRAMES - 1
    inc effect_at
    lda effects, y
    bpl :+
    poke effect_at, 0
    jmp break_chord
:   ldx #PULSE2 - PULSE1
    jsr play_note
sounding:
    lda effect_tick
    clc
    adc #$B6
    sta PULSE2
    rts
.endproc
