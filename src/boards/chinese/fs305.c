/* Mappers 178 and 551: a chipset of Waixing, Nanjing and Jncota games.
 *
 *   $4800  [.... .MMH]  PRG as NROM-256, UNROM, NROM-128, or UNROM that keeps the bank's low bit
 *   $4801  [.... .PPP]  16 KiB of PRG       $4802  the outer 128 KiB
 *   $4803  8 KiB of PRG RAM; on 551, whose mirroring is soldered, of CHR ROM
 *
 * Submapper 1's infrared sensor never sees movement: it reads 0 at $5000 and raises no IRQ.
 * Source: NESdev Wiki, "INES Mapper 178" and "NES 2.0 Mapper 551". */
#include "boards/latch.h"

enum { MODE, INNER, OUTER, EXTRA };

static void configure(dc_board_needs *needs)
{
    dc_assume_work_ram(needs, needs->info->mapper == 178 ? 32 : 8);
}

static void map_banks(dc_board *b)
{
    uint8_t mode = dc_register(b, MODE);
    int bank = dc_register(b, OUTER) << 3 | (dc_register(b, INNER) & 7);
    if (dc_bit(mode, 1))
        dc_map_prg_halves(b, bank, bank | (dc_bit(mode, 2) ? 6 : 7));
    else
        dc_map_as_nrom(b, bank, !dc_bit(mode, 2));
    if (b->mapper == 551) {
        dc_map_chr(b, 0x0000, 8, dc_register(b, EXTRA));
    } else {
        dc_map_wram(b, dc_register(b, EXTRA), true, true);
        dc_mirror_horizontal_if(b, mode & 1);
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr & 3, value);
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    return b->submapper == 1 && addr >> 12 == 5 ? value & 0xFE : value;
}

const dc_board_type dc_board_fs305 = {
    .mappers = DC_MAPPERS({178, "Waixing FS305, Nanjing NJ0430", "referee, unit tests"},
                          {551, "Jncota, with CHR ROM", "unit tests"}),
    DC_REGISTER_FILE(0x4800, 0x4FFF, cpu_write),
    .configure = configure,
    .reset = dc_clear_on_reset,
    .cpu_read = cpu_read,
    .map_banks = map_banks,
};
