/* Mapper 34: two unrelated boards.
 *
 *   BNROM (submapper 2)      $8000-$FFFF  32 KiB of PRG
 *   NINA-001 (submapper 1)   $7FFD        32 KiB of PRG; these three lie over RAM
 *                            $7FFE-$7FFF  4 KiB of CHR at $0000 and $1000
 *
 * Without a submapper, more than 8 KiB of CHR ROM means NINA-001.
 * Source: NESdev Wiki, "INES Mapper 034". */
#include "boards/latch.h"

enum { PRG, CHR_LOW, CHR_HIGH };

static bool is_nina(const dc_board *b)
{
    return b->submapper == 1 || (b->submapper != 2 && b->chr_rom.size > 8 * DC_KIB);
}

static void map_banks(dc_board *b)
{
    dc_map_prg(b, 0x8000, 32, dc_register(b, PRG));
    if (is_nina(b)) {
        dc_map_chr(b, 0x0000, 4, dc_register(b, CHR_LOW));
        dc_map_chr(b, 0x1000, 4, dc_register(b, CHR_HIGH));
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    if (is_nina(b) && addr < 0x8000)
        dc_set_register(b, addr - 0x7FFDU, value);
    else if (!is_nina(b) && addr >= 0x8000)
        dc_set_register(b, PRG, b->submapper == 2 ? dc_bus_conflict(b, addr, value) : value);
}

const dc_board_type dc_board_bnrom = {
    .mappers = DC_MAPPERS({34, "BNROM, NINA-001", "referee, unit tests"}),
    DC_REGISTER_FILE(0x7FFD, 0xFFFF, cpu_write),
    .map_banks = map_banks,
};
