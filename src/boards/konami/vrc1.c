/* Mapper 75: the VRC1. Mapper 151 is an old number for its Vs. System games.
 *
 *   $8000 $A000 $C000  8 KiB PRG banks
 *   $9000              .... .BAH  bit 4 of the second and first CHR banks, horizontal mirroring
 *   $E000 $F000        the low four bits of the 4 KiB CHR banks
 *
 * Source: NESdev Wiki, "VRC1" and "INES Mapper 151". */
#include "boards/board.h"

enum { CONTROL = 1, FIRST_CHR = 6 };

typedef struct {
    uint8_t registers[8];
} regs;

static const dc_field fields[] = {DC_ARRAY("registers", regs, registers), DC_END};

static void map_banks(dc_board *b)
{
    const uint8_t *registers = ((const regs *)b->regs)->registers;
    for (unsigned reg = 0; reg < FIRST_CHR; reg += 2)
        dc_map_prg(b, 0x8000 + reg * 0x1000, 8, registers[reg]);
    for (unsigned table = 0; table < 2; table++) {
        int high = registers[CONTROL] >> (1 + table) & 1;
        dc_map_chr(b, table * 0x1000, 4, high << 4 | (registers[FIRST_CHR + table] & 0x0F));
    }
    dc_mirror(b, dc_mirroring_vh01(registers[CONTROL] & 1));
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    r->registers[addr >> 12 & 7] = value;
    map_banks(b);
}

const dc_board_type dc_board_vrc1 = {
    .mappers =
        DC_MAPPERS({75, "VRC1", "referee, unit tests"}, {151, "VRC1 (Vs. System)", "referee"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
};
