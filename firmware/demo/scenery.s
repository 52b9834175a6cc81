; Tiles, nametables and palettes.

.include "demo.inc"
.include "drawing.inc"

; The first palette.
CLEAR = 0
BLACK = 1
WHITE = 2
GOLD  = 3

.segment "CHR"
.include "tiles.inc"
    next_bank 128, 128
.include "logo.inc"
    next_bank 256, 128
.include "mountains.inc"
    next_bank 256, 0
.include "sprites.inc"

.rodata

NIGHT = $02
palettes:
    .byte NIGHT, $0F, $30, $27  ; the status bar and the sky
    .byte NIGHT, $03, $14, $26  ; the dusk
    .byte NIGHT, $26, $03, $14  ; the mountains
    .byte NIGHT, $03, $0F, $27  ; the town and the river
    .byte NIGHT, $0F, $16, $30  ; the balloon
    .byte NIGHT, $07, $27, $38  ; stars and lives
    .byte NIGHT, $0F, $23, $30  ; bats
    .byte NIGHT, $0F, $00, $10  ; storm clouds

no_message:  .byte "            "
press_start: .byte "PRESS  START"
paused:      .byte "   PAUSED   "
game_over:   .byte " GAME  OVER "

.macro bar text
    .repeat 32, i
        .byte .strat(text, i) + BAR_LETTERS
    .endrepeat
.endmacro

.macro status_bar
    bar   "                                "
    bar   "                                "
    bar   "  SCORE             BEST        "
    .res 32, '='
.endmacro

; `count` tiles in a row from the bank that changes.
.macro run first, count
    .repeat count, i
        .byte 128 + first + i
    .endrepeat
.endmacro

.macro horizon
    .res 32, '1'
    .res 32, '2'
    .res 32, '3'
    .res 32, '4'
    .repeat 4, row
        .repeat 4, part
            run part * 32 + row * 8, 8
        .endrepeat
    .endrepeat
.endmacro

.macro river
    .byte ";; :;;;:;  ~;;:;; ~ ;;;:!;  ;:;;"
    .byte " ~~ !   ~  :  ~~~    ! ~~   :  ~"
    .byte "~    ~~~   !    ~  ~~     ~~~ ! "
.endmacro

; Each byte is four rows of tiles: the palette of the upper two, then of the lower two.
.macro attributes
    .repeat 8, row
        .res 8, .mid(row * 2, 1, {$00, $00, $00, $50, $A5, $FA, $FF, $FF})
    .endrepeat
.endmacro

nametables:
    status_bar
    .byte "   '        ,      `            "
    .byte "        *       '       jkl   , "
    .byte " ,                   ,  pqr     "
    .byte "      `     '           sux  '  "
    .byte "                  *             "
    .byte "  *      ,            `        `"
    .byte "              `            ,    "
    .byte "     '              '           "
    .byte "          ,              '    * "
    .byte " `                              "
    horizon
    .byte "_________()_____________________"
    .byte "_________ab____________^________"
    .byte "___/\____cd_/@\___t___/v\____t__"
    .byte "_t_wi_^_/v@\wiw^_ty_/\iw@^___yt_"
    .byte "oyo@v@w@@@w@v@@w@yyowv@@iw@oyyye"
    river
    attributes

    status_bar
    .byte "  ,       '        `       *    "
    .byte "               ,              ' "
    .repeat 4, row
        .byte " ", .strat("*  '", row), "  "
        run row * 12, 12
        run 48 + row * 12, 12
        .byte "  ", .strat(" ,  ", row), " "
    .endrepeat
    .byte "   ,                        `   "
    .byte "          NIGHT FLIGHT          "
    .byte " '                       *     ,"
    .byte "                                "
    horizon
    .byte "________________________________"
    .byte "__________________t_____________"
    .byte "_______________/\_y___/@@\______"
    .byte "____________t_^wv/\^__iwwi_^__t_"
    .byte "efeefeefeefoy@v@@wi@vo@@v@@w@oyo"
    river
    attributes
