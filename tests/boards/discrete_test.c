/* The discrete boards of licensed and homebrew games. support/script.h explains the steps.
 * $87FE holds the low byte of its 2 KiB page's number, which serves to provoke a bus conflict. */
#include "support/script.h"

/* clang-format off */
static const board_script scripts[] = {
    {"2 switches $8000 below the last bank", {2, .prg = 4096},
     "prg:0,255 FFF0=C5 prg:197,255 reset prg:197,255"},
    {"2.0 has no conflicts", {2, .prg = 128}, "87FE=05 prg:5,7"},
    {"2.1 has no conflicts", {2, 1, .prg = 128}, "87FE=05 prg:5,7"},
    {"2.2 has conflicts", {2, 2, .prg = 128}, "9FFE=06 prg:2,7"},
    {"3 switches CHR", {3, 1, .prg = 16, .chr = 128}, "87FE=0D chr:13 prg:0,0"},
    {"3.2 has conflicts", {3, 2, .prg = 32, .chr = 32}, "8FFE=03 chr:1"},
    {"3 repeats 2 KiB of RAM", {3, .prg = 32, .chr = 32, .prg_ram = 2}, "6001=42 7801?42"},
    {"7 picks a screen", {7, .prg = 512}, "prg:0 nt:0000 87FE=1B prg:11 nt:1111"},
    {"7.2 has conflicts", {7, 2, .prg = 256}, "9FFE=16 prg:2 nt:0000"},
    {"13 switches the upper pattern table", {13, .prg = 32, .ines = true},
     "chr:0,0 8000=03 chr:0,3 97FE=03 chr:0,2"},
    {"28 starts in the last bank", {28, .prg = 512}, "prg:30,31"},
    {"28 imitates each board", {28, .prg = 512, .ines = true},
     "5000=81 8000=06 5000=80 8000=2E nt:V 5000=01 8000=12 prg:10,13 nt:V 5000=80 8000=2B "
     "prg:12,10 nt:H 8000=20 prg:12,13 nt:0000 5000=01 8000=11 prg:10,11 nt:1111 5000=00 8000=03 "
     "chr:3 nt:0000 reset prg:10,11"},
    {"29", {29, .prg = 128, .ines = true}, "8000=16 prg:5,7 chr:2"},
    {"31 has eight slots", {31, .prg = 1024},
     "prg:0,0,0,0,0,0,0,255 5FF8=01 5001=80 5A0E=FE 4FFF=09 6007=09 prg:1,128,0,0,0,0,254,255 "
     "5FFF=03 reset prg:1,128,0,0,0,0,254,3"},
    {"31 wraps at 16 KiB", {31, .prg = 16, .chr = 8},
     "5FF8=06 prg:2,0,0,0,0,0,0,3 v0000=00 v0000?FF"},
    {"31 starts in the last bank of 48 KiB", {31, .prg = 48}, "at:F000,4,11 v0000=12 v0000?12"},
    {"31 has no RAM", {31, .prg = 32, .prg_ram = 8, .ines = true}, "6000=12 6000?A5"},
    {"31 has the RAM that NES 2.0 gives it", {31, .prg = 32, .prg_ram = 8}, "6000=12 6000?12"},
    {"34 is BNROM with CHR RAM", {34, .prg = 512}, "8000=0B prg:11 7FFD=01 prg:11"},
    {"34.2 has conflicts", {34, 2, .prg = 128}, "8FFE=03 prg:1"},
    {"34 is NINA-001 with CHR ROM", {34, .prg = 64, .chr = 64, .prg_ram = 8},
     "7FFD=01 7FFE=05 7FFF=0C 8000=00 prg:1 chr:5,12 7FFE?05"},
    {"66", {66, .prg = 128, .chr = 32}, "8000=21 prg:2 chr:1 87FE=33 prg:2 chr:0"},
    {"70", {70, .prg = 256, .chr = 128}, "8000=9C prg:9,15 chr:12 nt:V"},
    {"70 marked four-screen is 152",
     {70, .prg = 128, .chr = 128, .mirroring = DC_MIRROR_FOUR_SCREEN},
     "8000=9C prg:1,7 nt:1111"},
    {"77 has RAM from $0800 to $2FFF", {77, .prg = 128, .chr = 32},
     "8000=52 prg:2 chr:5,-,-,- v0800=01 v1800=02 v2000=03 v2400=04 v2800=05 v2C00=06 v0800?01 "
     "v1800?02 v2000?03 v2400?04 v2800?05 v2C00?06"},
    {"78.1 picks a screen", {78, 1, .prg = 128, .chr = 128},
     "nt:0000 8000=9B prg:3,7 chr:9 nt:1111"},
    {"78.3 picks a direction", {78, 3, .prg = 128, .chr = 128}, "nt:H 8000=08 nt:V"},
    {"78 marked four-screen is Holy Diver",
     {78, .prg = 128, .chr = 128, .mirroring = DC_MIRROR_FOUR_SCREEN},
     "nt:H 8000=08 nt:V"},
    {"87 crosses its bits", {87, .prg = 32, .chr = 32, .ines = true},
     "6000=01 chr:2 7FFF=FE chr:1 8000=03 5FFF=03 chr:1 6000?A5"},
    {"89", {89, .prg = 128, .chr = 128}, "nt:0000 8000=DA prg:5,7 chr:10 nt:1111"},
    {"93 can disable its CHR RAM", {93, .prg = 128},
     "v0010=77 8000=30 prg:3,7 v0010?10 v0010=00 8000=31 v0010?77 nt:V"},
    {"94", {94, .prg = 128}, "8000=14 prg:5,7"},
    {"96 latches on entering the nametables", {96, .prg = 128, .ines = true},
     "8000=06 prg:2 chr:4,7 v2100?00 chr:5,7 v23C0?00 chr:5,7 v0000?00 v3200?00 chr:5,7 v2E00?00 "
     "chr:6,7 8000=00 chr:2,3"},
    {"97 switches $C000", {97, .prg = 256}, "prg:15,0 nt:H 8000=83 C000=01 prg:15,3 nt:V"},
    {"101 uses all eight bits", {101, .prg = 32, .chr = 2048}, "6000=01 chr:1 7000=C2 chr:194"},
    {"140", {140, .prg = 128, .chr = 128}, "6000=2B prg:2 chr:11"},
    {"152", {152, .prg = 128, .chr = 128}, "nt:0000 8000=B6 prg:3,7 chr:6 nt:1111"},
    {"180 switches $C000", {180, .prg = 128}, "prg:0,0 8000=05 prg:0,5"},
    {"184", {184, .prg = 32, .chr = 32}, "chr:0,4 6000=23 chr:3,6"},
    {"185.5 enables CHR with 1", {185, 5, .prg = 32, .chr = 8},
     "v0000?01 v1F20?21 8000=11 v0000?FF 8000=13 v0000?01"},
    {"185.0 fails two reads", {185, .prg = 32, .chr = 8},
     "v2000?00 v0000?01 v0002?03 v0000?FF reset v0000?01"},
    {"188 has an expansion ROM", {188, .prg = 256}, "8000=13 prg:3,7 nt:V 8000=22 prg:10,7 nt:H"},
    {"188 alone, with its microphone", {188, .prg = 128}, "8000=02 prg:-,7 6000?A3 pads:5 7FFF?A6"},
    {"218 by A10", {218, .prg = 32}, "v0000=01 v0400=02 v2800?01 v2C00?02 v1000?01 nt:V"},
    {"218 by A11", {218, .prg = 32, .mirroring = DC_MIRROR_HORIZONTAL},
     "v0800=02 v2C00?02 v0400?00 nt:H"},
    {"218 by A12", {218, .prg = 32, .mirroring = DC_MIRROR_FOUR_SCREEN},
     "v1000=02 v0C00=01 v2400?01 v3000?02 nt:0000"},
    {"324 latches its outer bank on a rise", {324, .prg = 1024},
     "8000=52 prg:2,7 8000=D3 prg:43,47 8000=91 prg:41,47 8000=00 8000=A8 prg:16,23 8000=00 "
     "8000=F5 prg:21,23 reset prg:5,7"},
    {"409", {409, .prg = 8192}, "C123=00 prg:291,511"},
    {"429", {429, .prg = 1024, .chr_ram = 32}, "prg:1 8000=4E prg:19 chr:2 nt:V"},
    {"429.1", {429, 1, .prg = 512, .chr_ram = 32}, "nt:0000 8000=80 nt:1111"},
};
/* clang-format on */

int main(void)
{
    return run_board_scripts("discrete", scripts, DC_COUNT(scripts));
}
