; Macros that turn pictures in text into tiles.

next_tile .set 0
pixel_line .set 0

; The colours, 0 to 3, that the characters . - # and + stand for.
.macro inks dot, dash, hash, plus
    .charmap $2E, dot
    .charmap $2D, dash
    .charmap $23, hash
    .charmap $2B, plus
.endmacro

; Each character of `names`, in later strings, stands for one of the tiles that come next.
.macro legend names
    .repeat .strlen(names), i
        .charmap .strat(names, i), next_tile + i
    .endrepeat
.endmacro

; Pads the 2 KiB bank that ends before tile `last`. The PPU sees the next one from tile `first`.
.macro next_bank last, first
    .res (last - next_tile) * 16
    next_tile .set first
.endmacro

; Pixel `n` of a tile's line, with its two bits in place in the two bytes of a word.
.define PIXEL(n) ((.strat(text, 8 * column + n) * $81 & $101) << (7 - n))

; One line of a picture. After every eighth, a row of tiles is put out.
.macro pixels text
    .repeat .strlen(text) / 8, column
        left .set PIXEL {0} | PIXEL {1} | PIXEL {2} | PIXEL {3}
        right .set PIXEL {4} | PIXEL {5} | PIXEL {6} | PIXEL {7}
        .ident(.sprintf("planes_%d_%d", column, pixel_line)) .set left | right
    .endrepeat
    pixel_line .set (pixel_line + 1) .mod 8
    .if pixel_line = 0
        .repeat .strlen(text) / 8, column
            .repeat 16, i
                .byte <(.ident(.sprintf("planes_%d_%d", column, i .mod 8)) >> (i / 8 * 8))
            .endrepeat
        .endrepeat
        next_tile .set next_tile + .strlen(text) / 8
    .endif
.endmacro
