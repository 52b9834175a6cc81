/* The boards of unlicensed games. support/script.h explains the steps. */
#include "support/script.h"

/* clang-format off */
static const board_script scripts[] = {
    {"11", {11, .prg = 128, .chr = 128}, "87FE=A2 prg:2 chr:10"},
    {"71 finds Fire Hawk by $9000", {71, .prg = 256}, "8000=10 nt:V C000=09 prg:9,15 9000=10 nt:1111 9000=00 nt:0000"},
    {"71.1", {71, 1, .prg = 128}, "nt:0000 8000=10 nt:1111 A000=00 nt:1111"},
    {"79 decodes A8", {79, .prg = 64, .chr = 64}, "4100=0D prg:1 chr:5 4200=00 6100=00 prg:1 5FFF=02 prg:0 chr:2"},
    {"113", {113, .prg = 256, .chr = 128}, "nt:H 4100=EA prg:5 chr:10 nt:V"},
    {"144 takes D0 from the ROM", {144, .prg = 64, .chr = 64}, "8000=30 prg:1 chr:3 87FE=11 prg:0 chr:1"},
    {"146", {146, .prg = 64, .chr = 64}, "4100=0D prg:1 chr:5"},
    {"148", {148, .prg = 64, .chr = 64}, "8000=0D prg:1 chr:5"},
    {"232", {232, .prg = 256}, "8000=10 C000=01 prg:9,11"},
    {"232.1 swaps the block's bits", {232, 1, .prg = 256}, "8000=10 C000=01 prg:5,7"},
};
/* clang-format on */

int main(void)
{
    return run_board_scripts("unlicensed", scripts, DC_COUNT(scripts));
}
