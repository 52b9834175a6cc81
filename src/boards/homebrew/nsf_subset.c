/* Mapper 31: the bank switching of NSF files, on a cartridge.
 *
 *   $5000-$5FFF  4 KiB of PRG at $8000 + $1000 * (address & 7)
 *
 * The last slot holds $FF at power-on. Reset changes nothing. There is no PRG RAM, unless an
 * NES 2.0 header asks for it.
 * Source: NESdev Wiki, "INES Mapper 031". */
#include "boards/latch.h"

static void power_on(dc_board *b)
{
    dc_set_register(b, 7, 0xFF);
}

static void map_banks(dc_board *b)
{
    for (unsigned slot = 0; slot < 8; slot++) {
        /* $FF is the last bank even when the ROM's size is no power of two. */
        int bank = dc_register(b, slot);
        bool last = bank == 0xFF && b->prg_rom.size < 1024 * DC_KIB;
        dc_map_prg(b, 0x8000 + slot * 0x1000, 4, last ? -1 : bank);
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr & 7, value);
}

const dc_board_type dc_board_nsf_subset = {
    .mappers = DC_MAPPERS({31, "NSF subset", "referee, unit tests"}),
    DC_REGISTER_FILE(0x5000, 0x5FFF, cpu_write),
    .configure = dc_without_work_ram,
    .power_on = power_on,
    .map_banks = map_banks,
};
