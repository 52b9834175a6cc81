/* Mapper 34: two unrelated boards.
 *
 *   BNROM (submapper 2)      $8000-$FFFF  32 KiB of PRG
 *   NINA-001 (submapper 1)   $7FFD        32 KiB of PRG; these three lie over RAM
 *                            $7FFE-$7FFF  4 KiB of CHR at $0000 and $1000
 *
 * Without a submapper, more than 8 KiB of CHR ROM means NINA-001. Mapper 241 is BNROM with RAM and
 * no conflicts; the speech chip that a few of its cartridges carry is not emulated.
 * Source: NESdev Wiki, "INES Mapper 034" and "INES Mapper 241". */
#include "boards/latch.h"

enum { PRG, CHR };

static void map_nina001(dc_board *b)
{
    dc_map_prg(b, 0x8000, 32, dc_register(b, PRG));
    dc_map_chr_registers(b, 4, CHR);
}

static void write_nina001(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr - 0x7FFDU, value);
}

static const dc_board_type nina001 = {
    DC_REGISTER_FILE(0x7FFD, 0x7FFF, write_nina001),
    .map_banks = map_nina001,
};

static const dc_board_type *variant(const dc_cartridge *cartridge)
{
    int submapper = cartridge->info.submapper;
    bool nina = submapper == 1 || (submapper != 2 && cartridge->chr.size > 8 * DC_KIB);
    return nina ? &nina001 : NULL;
}

static void map_bnrom(dc_board *b)
{
    dc_map_prg(b, 0x8000, 32, dc_latched_data(b));
}

const dc_board_type dc_board_bnrom = {
    .mappers = DC_MAPPERS({34, "BNROM, NINA-001", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write_by_submapper),
    .variant = variant,
    .map_banks = map_bnrom,
};

const dc_board_type dc_board_bnrom_with_ram = {
    .mappers = DC_MAPPERS({241, "BNROM with RAM", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write),
    .map_banks = map_bnrom,
};
