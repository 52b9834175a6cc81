/* Boards that keep two banks of a larger chip.
 *
 *   122  $8000-$FFFF  4 KiB CHR banks: even addresses for $0000, odd ones for $1000
 *   171  $F000 $F080  the same, as other emulators run old files of Kaiser's KS-7058. The number
 *                     now belongs to the BBK computers, which are not supported.
 *   522  $8000 $8001  an MMC3's select and data, for PRG registers 6 and 7. RAM is at $C000.
 *
 * Source: NESdev Wiki, "INES Mapper 122", "INES Mapper 171" and "NES 2.0 Mapper 522". */
#include "boards/board.h"

typedef struct {
    uint8_t select, banks[2];
} regs;

static const dc_field fields[] = {
    DC_FIELD("select", regs, select),
    DC_ARRAY("banks", regs, banks),
    DC_END,
};

static void jy043_map(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_chr(b, 0x0000, 4, r->banks[0]);
    dc_map_chr(b, 0x1000, 4, r->banks[1]);
}

static void jy043_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (b->mapper == 122)
        r->banks[addr & 1] = value;
    else if (addr >= 0xF000)
        r->banks[addr >> 7 & 1] = value;
    jy043_map(b);
}

const dc_board_type dc_board_jy043 = {
    .mappers = DC_MAPPERS({122, "JY043", "unit tests"},
                          {171, "Kaiser KS-7058 (old files)", "other emulators only"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .map_banks = jy043_map,
    .cpu_write = jy043_write,
};

static void lh10_map(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_prg(b, 0x6000, 8, -2);
    dc_map_prg(b, 0x8000, 8, r->banks[0]);
    dc_map_prg(b, 0xA000, 8, r->banks[1]);
    dc_map_cpu(b, 0xC000, 8 * DC_KIB, b->prg_ram, 0);
}

static void lh10_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (!(addr & 1))
        r->select = value & 7;
    else if (r->select >= 6)
        r->banks[r->select & 1] = value;
    lh10_map(b);
}

const dc_board_type dc_board_lh10 = {
    .mappers = DC_MAPPERS({522, "Whirlwind Manu LH10", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .last_register = 0x9FFF,
    .map_banks = lh10_map,
    .cpu_write = lh10_write,
};
