; Night Flight, the demo cartridge: steer a balloon, gather stars, and dodge bats and storms.
;
;   system.s    start-up, the interrupts that split the screen, the pad
;   game.s      title, flight, pause and game over; the score and its battery copy
;   things.s    the balloon and what it meets
;   sound.s     the waltz and the effects
;   scenery.s   tiles, nametables and palettes

.include "nes.inc"

BUTTON_A     = $80
BUTTON_START = $10
BUTTON_UP    = $08
BUTTON_DOWN  = $04
BUTTON_LEFT  = $02
BUTTON_RIGHT = $01

DIGITS = 5
MAX_LIVES = 3
MESSAGE_LENGTH = 12

; The screen's bands, each with a scroll of its own. The status bar above them stands still.
.enum BAND
    SKY
    MOUNTAINS
    TOWN
    FAR_WATER
    MIDDLE_WATER
    NEAR_WATER
    COUNT
.endenum

; 2 KiB of CHR ROM each, as the MMC3 numbers them.
COMMON_BANK   = 0
LOGO_BANK     = 2
MOUNTAIN_BANK = 4
SPRITE_BANK   = 6

.macro poke place, value
    lda #value
    sta place
.endmacro

.macro point place, target
    poke place, <(target)
    poke place + 1, >(target)
.endmacro

; system.s
.globalzp frame, held, pressed, band_x, band_page
.global oam, random

; game.s
.globalzp score, best, lives, message, speed, distance
.global start_game, run_game, gain_star, gain_life, lose_life

; things.s
.global clear_things, steer_balloon, hover_balloon, sink_balloon, move_things, meet_things
.global draw_things

; sound.s
.global start_sound, run_sound, play_effect
.globalzp EFFECT_STAR, EFFECT_LIFE, EFFECT_HURT, EFFECT_OVER, music_paused

; scenery.s
.global nametables, palettes, no_message, press_start, paused, game_over
.globalzp DIGIT_TILES, HEART_TILES, BALLOON_TILES, BURNING_TILES, STAR_TILES, LIFE_TILES
.globalzp BAT_UP_TILES, BAT_DOWN_TILES, CLOUD_TILES, SPARKLE_TILES
