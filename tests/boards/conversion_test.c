/* Cartridge copies of disk games. support/script.h explains the steps. */
#include "support/script.h"

/* clang-format off */
static const board_script scripts[] = {
    {"40", {40, .prg = 64, .chr = 8},
     "E000=03 low:6 prg:4,5,3,7 irq:-1 A000=00 run:96 A000=00 irq:4000 run:4095 line:1 run:1 "
     "line:0 irq:4096 8000=00 line:0 irq:-1"},
    {"40.1", {40, 1, .prg = 128, .chr = 32},
     "C02D=00 prg:5,5 chr:2 nt:H C058=00 prg:6,7 reset prg:4,5,0,7"},
    {"42", {42, .prg = 128, .chr = 128},
     "E000=09 8000=05 E001=08 low:9 prg:3 chr:5 nt:H E002=02 irq:24576 run:8191 line:1 run:1 "
     "line:0 irq:24576 E002=00 line:0"},
    {"43", {43, .prg = 80, .chr = 8},
     "4022=05 at:5000,4,16 low:2 prg:1,0,7,9 4122=01 irq:4096 8122=00 line:0 8122=01 irq:4096"},
    {"50", {50, .prg = 128},
     "4020=0B low:15 prg:8,9,13,11 4120=01 irq:4096 run:9000 line:1 4120=00 line:0 irq:-1"},
    {"55", {55, .prg = 48, .chr = 8, .ines = true},
     "prg:0 at:6000,2,16 at:6800,2,16 7000=42 7800?42"},
    {"103 writes RAM under ROM", {103, .prg = 128, .ines = true},
     "6000=01 B800=02 8000=05 F000=10 low:5 prg:3 D7FF=03 7FFF=04 F000=00 6000?01 7FFF?04 "
     "B800?02 D7FF?03 E000=08 nt:H"},
    {"108.1", {108, 1, .prg = 128}, "F000=05 E000=01 low:5"},
    {"108.2", {108, 2, .prg = 128, .chr = 128}, "E000=05 D000=01 low:5 chr:5"},
    {"108.3", {108, 3, .prg = 128}, "8000=05 low:5"},
    {"108.4", {108, 4, .prg = 32, .chr = 16}, "8000=01 low:3 chr:1"},
    {"108 with horizontal mirroring is 108.1", {108, .prg = 128, .mirroring = DC_MIRROR_HORIZONTAL},
     "F000=05 E000=01 low:5"},
    {"108 with 16 KiB of CHR is 108.4", {108, .prg = 32, .chr = 16}, "8000=01 low:3 chr:1"},
    {"120", {120, .prg = 96}, "41FF=05 low:5 prg:2"},
    {"125", {125, .prg = 128, .prg_ram = 8}, "6000=05 6001=06 7000=07 low:5 prg:12,13,-,15 C000=42 C000?42"},
    {"302", {302, .prg = 128},
     "B002=05 B003=02 E002=09 at:8800,2,37 at:7800,2,9 at:A000,8,13 nt:H 8000=01 nt:V"},
    {"303", {303, .prg = 128},
     "4A44=00 prg:0,2 5100=00 prg:5,2 4025=08 nt:H 4020=FF 4021=01 4030?A4 irq:512 4030?A5 "
     "line:0 irq:-1"},
    {"304", {304, .prg = 48, .chr = 8},
     "low:4 4027=01 low:5 prg:0 4042?FF 4056?A5 4068=01 irq:5750 4068=00 line:0"},
    {"305", {305, .prg = 128}, "9000=25 at:7000,2,37 at:8000,2,15 at:F800,2,0"},
    {"306", {306, .prg = 128},
     "D957=00 low:5 D97B=00 low:11 D917=00 low:9 D943=00 D857=00 low:0 prg:3"},
    {"309", {309, .prg = 128, .prg_ram = 8}, "8000=05 E000=08 C000=00 prg:5,13,14,15 nt:H"},
    {"346", {346, .prg = 64}, "prg:1 E0A0=00 prg:0 E0A1=00 prg:0 EE36=00 prg:1"},
    {"347", {347, .prg = 128, .prg_ram = 8},
     "800B=00 9005=00 at:7000,4,19 nt:H C7FE?0A 6FFE?0B 6BFF=01 B800=02 CC00=03 6C00=04 6BFF?01 "
     "B800?02 CC00?03 6C00?FF"},
    {"357", {357, .prg = 512},
     "4022=02 low:2 prg:1,0,5,10 4120=01 low:0 prg:1,0,5,8 4122=01 irq:4096 pads:3 8000=02 "
     "prg:26,31 nt:H"},
    {"368", {368, .prg = 128, .chr = 8},
     "4022=04 low:2 prg:1,0,6,8 4022=03 prg:1,0,3,8 4122=21 4122?AB irq:4096"},
    {"415", {415, .prg = 128}, "8000=15 low:5 nt:H"},
    {"416", {416, .prg = 128, .chr = 32},
     "4020=03 low:7 prg:0,1,5,3 4120=01 irq:4096 8000=2E prg:10,10,10,10 chr:3 nt:H 8000=68 "
     "prg:5,5 8000=88 prg:6,7"},
    {"535", {535, .prg = 128, .prg_ram = 8},
     "F000=05 low:5 D7FF=42 D7FF?42 at:D800,2,59 E000=02 run:100 E000=02 irq:7560 E000=00 line:0"},
    {"538", {538, .prg = 128},
     "C000=03 low:3 prg:10,13,14,15 C000=09 low:9 prg:8,13,14,15 C000=04 low:5 prg:4,13,14,15"},
    {"539", {539, .prg = 128, .prg_ram = 8},
     "A000=05 FFFF=08 low:13 prg:12,5,14,15 nt:H 60FF=01 6100=02 8200=03 D1FF=04 DF00=05 60FF?01 "
     "6100?FF 8200?03 D1FF?04 DF00?05"},
    {"548", {548, .prg = 128},
     "prg:7,3 4820=00 prg:7,3 5000=00 prg:1,3 irq:23680 run:639 line:1 run:1 line:0 irq:640 "
     "4804=00 line:0 irq:-1"},
    {"554 switches on reads", {554, .prg = 128, .chr = 128},
     "prg:10,11,6,7 CAB6?FF low:13 chr:13 CAB5?FF low:13 EBE2?FF chr:8 FFFC?FF low:15"},
};
/* clang-format on */

int main(void)
{
    return run_board_scripts("conversion", scripts, DC_COUNT(scripts));
}
