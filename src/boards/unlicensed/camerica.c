/* Codemasters' BF909x chips, sold by Camerica.
 *
 *   $8000-$9FFF  71.1: [...S ....]  the one nametable (Fire Hawk)
 *   $8000-$BFFF  232:  [...B B...]  64 KiB block; the Aladdin adapter (232.1) swaps the two bits
 *   $C000-$FFFF        [.... PPPP]  16 KiB at $8000, below the last bank (of the block)
 *
 * Source: NESdev Wiki, "INES Mapper 071" and "INES Mapper 232". */
#include "boards/latch.h"

enum { PRG, BLOCK, SCREEN };
enum { SCREEN_WRITTEN = 1 };

static void map_bf9093(dc_board *b)
{
    dc_map_prg(b, 0x8000, 16, dc_register(b, PRG));
    if (b->submapper == 1 || dc_register(b, SCREEN) & SCREEN_WRITTEN)
        dc_mirror_one_screen(b, dc_bit(dc_register(b, SCREEN), 4));
}

static void write_bf9093(dc_board *b, uint16_t addr, uint8_t value)
{
    /* Without a submapper, $9000 gives Fire Hawk away: the other games write only $8000. */
    if (addr >= 0xC000)
        dc_set_register(b, PRG, value);
    else if (addr < 0xA000 && (b->submapper == 1 || addr >= 0x9000))
        dc_set_register(b, SCREEN, value | SCREEN_WRITTEN);
}

const dc_board_type dc_board_bf9093 = {
    .mappers = DC_MAPPERS({71, "Camerica BF9093, BF9097", "referee, unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_bf9093),
    .map_banks = map_bf9093,
};

static void map_bf9096(dc_board *b)
{
    uint8_t reg = dc_register(b, BLOCK);
    int block = b->submapper == 1 ? dc_bit(reg, 3) << 1 | dc_bit(reg, 4) : dc_bits(reg, 4, 3);
    dc_map_prg_halves(b, block << 2 | (dc_register(b, PRG) & 3), block << 2 | 3);
}

static void write_bf9096(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr < 0xC000 ? BLOCK : PRG, value);
}

const dc_board_type dc_board_bf9096 = {
    .mappers = DC_MAPPERS({232, "Camerica BF9096 (Quattro)", "referee, unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_bf9096),
    .map_banks = map_bf9096,
};
