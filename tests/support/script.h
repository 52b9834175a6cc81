/* Board tests as data: a cartridge for the bench, and a line of steps separated by spaces.
 * Addresses and bytes are hexadecimal; bank numbers and cycles are decimal.
 *
 *   8000=1F     the CPU writes          8000?1F     the CPU reads this; open bus is A5
 *   v0000=1F    the PPU writes          v0000?1F    the PPU reads this
 *   sE000=1F    five writes to an MMC1's serial port
 *   R6=1F       sets an MMC3's bank register, through $8000 and $8001
 *   prg:5,7     these banks fill $8000-$FFFF: one of 32 KiB, two of 16, four of 8...; - is no ROM
 *   low:3       the same for $6000-$7FFF            chr:0,1     and for PPU $0000-$1FFF
 *   at:5000,4,9 4 KiB bank 9 of PRG is at $5000
 *   nt:0101     the nametables' pages; nt:V and nt:H are vertical and horizontal mirroring
 *   reset       the reset button                    pads:2      sets the solder pads
 *   run:100     cycles pass                         line:1      the state of the IRQ line
 *   irq:4096    the IRQ comes after so many cycles  edges:8     or edges of A12; -1 is never
 */
#ifndef TESTS_SCRIPT_H
#define TESTS_SCRIPT_H

#include "support/bench.h"

typedef struct {
    const char *name;
    bench_spec cartridge;
    const char *steps;
} board_script;

void run_board_steps(dc_board *b, const char *steps);
/* Runs each script as a test, and returns the number that failed. */
int run_board_scripts(const char *group, const board_script *scripts, size_t count);

#endif
