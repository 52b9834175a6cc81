#include "support/script.h"

static const board_script scripts[] = {
    {"OUT2 picks the CHR bank",
     {.mapper = 99, .prg = 32, .chr = 16, .ines = true},
     "prg:0 chr:0 4016=04 prg:0 chr:1 4016=FB chr:0 4017=04 chr:0 6000=12 7800?12"},
    {"and a fifth PRG bank",
     {.mapper = 99, .prg = 40, .chr = 16},
     "prg:0,1,2,3 4016=04 prg:4,1,2,3 4016=00 prg:0,1,2,3"},
    {"empty sockets are open bus",
     {.mapper = 99, .prg = 24, .chr = 8},
     "prg:-,0,1,2 v0012?FF 4016=04 v0012?12"},
};

int main(void)
{
    return run_board_scripts("vs_system", scripts, DC_COUNT(scripts));
}
