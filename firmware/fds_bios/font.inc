; Text in the font's order: digits, letters, and then these five.

.repeat 10, digit
    .charmap $30 + digit, digit
.endrepeat
.repeat 26, letter
    .charmap $41 + letter, 10 + letter
.endrepeat
.charmap ' ', 36
.charmap '.', 37
.charmap ',', 38
.charmap '-', 39
.charmap '$', 40

GLYPHS = 41
