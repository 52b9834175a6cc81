/* Mapper 96: the Oeka Kids board, which makes the screen a bitmap.
 *
 *   $8000-$FFFF      [.... .CPP]  16 KiB of CHR RAM; 32 KiB of PRG
 *   PPU $2000-$2FFF  A9-A8, on entry, pick the 4 KiB at PPU $0000; $1000 has the last 4 KiB
 *
 * Source: NESdev Wiki, "INES Mapper 096". */
#include "boards/ppu_latch.h"

static void configure(dc_board_needs *needs)
{
    dc_assume_chr_ram(needs, 32);
}

static void map_banks(dc_board *b)
{
    int outer = dc_register(b, 0) & 4;
    dc_map_prg(b, 0x8000, 32, dc_register(b, 0) & 3);
    dc_map_chr(b, 0x0000, 4, outer | dc_bits(dc_latched_tile(b), 9, 8));
    dc_map_chr(b, 0x1000, 4, outer | 3);
    dc_watch(b, DC_WATCH_PPU_ADDRESS);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, 0, dc_bus_conflict(b, addr, value));
}

static void ppu_address(dc_board *b, uint16_t addr)
{
    dc_ppu_latch_clock(b, addr, dc_bits(addr, 13, 12) == 2, 0x300);
}

const dc_board_type dc_board_oeka_kids = {
    .mappers = DC_MAPPERS({96, "Bandai Oeka Kids", "referee, unit tests, test ROMs"}),
    DC_PPU_LATCH(0x8000, 0xFFFF, cpu_write),
    .configure = configure,
    .ppu_address = ppu_address,
    .map_banks = map_banks,
};
