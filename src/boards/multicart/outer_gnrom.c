/* Multicarts of NROM, CNROM and GNROM games that have more than one register. The letters are
 * those of nrom.c, and small ones are a bank's low bits.
 *
 * Source: the NESdev Wiki's page for each mapper number. */
#include "boards/latch.h"

enum { OUTER, INNER, MODE };

/* $6000-$67FF: A~[HC CPPP], PRG in 32 KiB. $8000: D~[cc], open only in the upper four banks. */
static void map_41(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER);
    dc_map_as_gnrom(b, outer & 7, dc_bits(outer, 4, 3) << 2 | (dc_register(b, INNER) & 3));
    dc_mirror_horizontal_if(b, dc_bit(outer, 5));
}

static void write_41(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0x6800)
        dc_set_register(b, OUTER, addr);
    else if (addr >= 0x8000 && dc_register(b, OUTER) & 4)
        dc_set_register(b, INNER, dc_bus_conflict(b, addr, value));
}

const dc_board_type dc_board_multicart_41 = {
    .mappers = DC_MAPPERS({41, "Caltron 6-in-1", "referee, unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_41),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .map_banks = map_41,
};

/* $6000: [CCCC PPPP]. $8000: [.ccc ...p], PRG in 32 KiB. */
static void map_46(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER), inner = dc_register(b, INNER);
    dc_map_as_gnrom(b, dc_bits(outer, 3, 0) << 1 | (inner & 1),
                    dc_bits(outer, 7, 4) << 3 | dc_bits(inner, 6, 4));
}

static void write_46(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr < 0x8000 ? OUTER : INNER, value);
}

const dc_board_type dc_board_multicart_46 = {
    .mappers = DC_MAPPERS({46, "Rumble Station", "referee, unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_46),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .map_banks = map_46,
};

/* $8000: [FC.. ..cc]. $8800: [PPPW HCcc]; F takes c from here. */
static void map_57(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER), inner = dc_register(b, INNER);
    int chr = dc_bit(inner, 6) << 3 | (outer & 7);
    dc_map_as_nrom(b, outer >> 5, dc_bit(outer, 4));
    dc_map_chr(b, 0x0000, 8, dc_merge_bits(chr, inner, dc_bit(inner, 7) ? 0 : 3));
    dc_mirror_horizontal_if(b, dc_bit(outer, 3));
}

static void write_57(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr & 0x800 ? OUTER : INNER, value);
}

const dc_board_type dc_board_multicart_57 = {
    .mappers = DC_MAPPERS({57, "GK multicart", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_57),
    .reset = dc_clear_on_reset,
    .map_banks = map_57,
};

/* $8000: [PVNp pppp]. $8001: [.... ...P]. */
static void map_226(dc_board *b)
{
    uint8_t low = dc_register(b, 0), high = dc_register(b, 1);
    int chip = (high & 1) << 1 | dc_bit(low, 7);
    /* A guess: of three 512 KiB chips, the first answers for two sockets. */
    if (b->prg_rom.size == 1536 * DC_KIB && chip)
        chip--;
    dc_map_as_nrom(b, chip << 5 | dc_bits(low, 4, 0), !dc_bit(low, 5));
    dc_mirror_horizontal_if(b, !dc_bit(low, 6));
}

static void write_226(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr & 1, value);
}

const dc_board_type dc_board_multicart_226 = {
    .mappers = DC_MAPPERS({226, "76-in-1, Super 42-in-1", "referee, unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_226),
    .reset = dc_clear_on_reset,
    .map_banks = map_226,
};

/* The registers take whatever is on the bus, in reads too. $FF80-$FF9F: [HMQD BBBB] in 32 KiB,
 * locked once its low six bits are not all clear; Q picks the second pair of ROMs and D disables
 * those. $FFE8-$FFF7: [.ccc ...p], whose top bits replace B's lowest with M. */
static void map_234(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER), inner = dc_register(b, INNER);
    int block = dc_bit(outer, 5) << 4 | dc_bits(outer, 3, 0), nina = dc_bit(outer, 6);
    dc_map_as_gnrom(b, dc_merge_bits(block, inner, nina),
                    dc_merge_bits(block << 2, inner >> 4, nina << 2 | 3));
    if (dc_bits(outer, 5, 4) == 3) {
        dc_map_cpu(b, 0x8000, 32 * DC_KIB, DC_OPEN_BUS, 0);
        dc_map_ppu(b, 0x0000, 8 * DC_KIB, DC_OPEN_BUS, 0);
    }
    dc_mirror_horizontal_if(b, dc_bit(outer, 7));
    dc_hook_reads(b, 0xFF80, 0xFFF7, true);
}

static uint8_t read_234(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >= 0xFF80 && addr <= 0xFF9F && !(dc_register(b, OUTER) & 0x3F))
        dc_set_register(b, OUTER, value);
    else if (addr >= 0xFFE8 && addr <= 0xFFF7)
        dc_set_register(b, INNER, value);
    return value;
}

static void write_234(dc_board *b, uint16_t addr, uint8_t value)
{
    read_234(b, addr, dc_bus_conflict(b, addr, value));
}

const dc_board_type dc_board_multicart_234 = {
    .mappers = DC_MAPPERS({234, "Maxi 15", "unit tests"}),
    DC_REGISTER_FILE(0xFF80, 0xFFF7, write_234),
    .reset = dc_clear_on_reset,
    .cpu_read = read_234,
    .map_banks = map_234,
};

/* $8000: A~[SS.. ...C CCCC], 2 KiB of CHR in slot S. $A000: A~[SS.. DDDD PPPP], 8 KiB of PRG, if
 * the bit of D that the DIP switch picks is set. The wiki shows four bits of C; games with more
 * than 32 KiB of CHR need the fifth. */
enum { BS5_CHR, BS5_PRG = 4 };

static void map_286(dc_board *b)
{
    dc_map_chr_registers(b, 2, BS5_CHR);
    dc_map_prg_registers(b, 4, BS5_PRG);
}

static void write_286(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)value;
    unsigned slot = addr >> 10 & 3;
    if (addr < 0xA000)
        dc_set_register(b, BS5_CHR + slot, addr & 0x1F);
    else if (dc_bit(addr, 4 + (b->config->dip_switches & 3)))
        dc_set_register(b, BS5_PRG + slot, addr & 0xF);
}

static void start_286(dc_board *b)
{
    for (unsigned slot = 0; slot < 4; slot++)
        dc_set_register(b, BS5_PRG + slot, 0xF);
}

const dc_board_type dc_board_multicart_286 = {
    .mappers = DC_MAPPERS({286, "Benshieng BS-5 multicart", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xBFFF, write_286),
    .power_on = start_286,
    .reset = start_286,
    .map_banks = map_286,
};

/* $6000: [CCCC ....]. $6004: [VWpP P...]. $5000-$5FFF reads a solder pad in bit 6. */
static void map_319(dc_board *b)
{
    uint8_t prg = dc_register(b, OUTER);
    dc_map_as_nrom(b, dc_bits(prg, 4, 3) << 1 | dc_bit(prg, 5), dc_bit(prg, 6));
    dc_map_chr(b, 0x0000, 8, dc_register(b, INNER) >> 4);
    dc_mirror_horizontal_if(b, !dc_bit(prg, 7));
}

static void write_319(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0x6000) == 0x6000)
        dc_set_register(b, addr & 4 ? OUTER : INNER, value);
}

static uint8_t read_319(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >> 12 != 5)
        return value;
    return (uint8_t)dc_merge_bits(value, b->config->dip_switches << 6, 0x40);
}

const dc_board_type dc_board_multicart_319 = {
    .mappers = DC_MAPPERS({319, "HP-898F multicart", "unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_319),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .cpu_read = read_319,
    .map_banks = map_319,
};

/* $6000: [.B.H NPPP], B the top bit of both banks. $6001: [DDFF .CCC]; each F keeps one low bit of
 * C from the latch at $8000, and a soldered pad among D disables the PRG ROM. */
static void map_332(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER), mode = dc_register(b, MODE);
    int top = dc_bit(outer, 6) << 3;
    dc_map_as_nrom(b, top | (outer & 7), !dc_bit(outer, 3));
    if (mode >> 6 & b->config->dip_switches)
        dc_map_cpu(b, 0x8000, 32 * DC_KIB, DC_OPEN_BUS, 0);
    int latched = dc_bits(mode, 5, 4) ^ 3;
    dc_map_chr(b, 0x0000, 8, dc_merge_bits(top | (mode & 7), dc_register(b, INNER), latched));
    dc_mirror_horizontal_if(b, dc_bit(outer, 4));
}

static void write_332(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >= 0x8000)
        dc_set_register(b, INNER, value);
    else
        dc_set_register(b, addr & 1 ? MODE : OUTER, value);
}

const dc_board_type dc_board_multicart_332 = {
    .mappers = DC_MAPPERS({332, "WS multicart (Super 40-in-1)", "unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_332),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .map_banks = map_332,
};

/* $8000: [.... CCCC]. $C000: [..HN pPPP]. */
static void map_335(dc_board *b)
{
    uint8_t prg = dc_register(b, OUTER);
    dc_map_as_nrom(b, dc_bits(prg, 2, 0) << 1 | dc_bit(prg, 3), !dc_bit(prg, 4));
    dc_map_chr(b, 0x0000, 8, dc_register(b, INNER) & 15);
    dc_mirror_horizontal_if(b, dc_bit(prg, 5));
}

static void write_335(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr < 0xC000 ? INNER : OUTER, value);
}

const dc_board_type dc_board_multicart_335 = {
    .mappers = DC_MAPPERS({335, "CTC-09 multicart", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_335),
    .reset = dc_clear_on_reset,
    .map_banks = map_335,
};

/* $8000: A~[PPP P..H], in 32 KiB. $9000: A~[CC C.U.]. $A000-$FFFF: A~[ppcc]; p counts with U, which
 * makes a 64 KiB UNROM. */
static void map_389(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER), mode = dc_register(b, MODE);
    uint8_t inner = dc_register(b, INNER);
    int bank = dc_bits(outer, 6, 3) << 1;
    if (dc_bit(mode, 1))
        dc_map_prg_halves(b, dc_merge_bits(bank, inner >> 2, 3), bank | 3);
    else
        dc_map_as_nrom(b, bank, true);
    dc_map_chr(b, 0x0000, 8, dc_bits(mode, 5, 3) << 2 | (inner & 3));
    dc_mirror_horizontal_if(b, outer & 1);
}

static void write_389(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)value;
    if (addr >= 0xA000)
        dc_set_register(b, INNER, addr);
    else
        dc_set_register(b, addr < 0x9000 ? OUTER : MODE, addr);
}

const dc_board_type dc_board_multicart_389 = {
    .mappers = DC_MAPPERS({389, "Caltron 9-in-1", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_389),
    .reset = dc_clear_on_reset,
    .map_banks = map_389,
};

/* $4100: [.PPP PPP.]. $4101: [CC]. $4102: [...H .E.N]; E lets $8000-$FFFF write C too. */
static void map_403(dc_board *b)
{
    uint8_t mode = dc_register(b, MODE);
    dc_map_as_nrom(b, dc_bits(dc_register(b, OUTER), 6, 1), !dc_bit(mode, 0));
    dc_map_chr(b, 0x0000, 8, dc_register(b, INNER) & 3);
    dc_mirror_horizontal_if(b, dc_bit(mode, 4));
}

static void write_403(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xE100) == 0x4100)
        dc_set_register(b, addr & 3, value);
    else if (addr >= 0x8000 && dc_register(b, MODE) & 4)
        dc_set_register(b, INNER, value);
}

const dc_board_type dc_board_multicart_403 = {
    .mappers = DC_MAPPERS({403, "89433 multicart", "unit tests"}),
    DC_REGISTER_FILE(0x4100, 0xFFFF, write_403),
    .reset = dc_clear_on_reset,
    .map_banks = map_403,
};

/* $4180: [HLDB BBBB], in 32 KiB of each ROM; L makes that 64 KiB. D picks the second and third
 * chips, and Color Dreams' latch at $8000 in place of NINA-03's at $4100. */
static void map_487(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER), inner = dc_register(b, INNER);
    int block = dc_bit(outer, 5) ? 16 + dc_bits(outer, 4, 0) : dc_bits(outer, 3, 0);
    int large = dc_bit(outer, 6);
    dc_map_as_gnrom(b, dc_merge_bits(block, inner >> 3, large),
                    dc_merge_bits(block << 2, inner, large << 2 | 3));
    dc_mirror_horizontal_if(b, dc_bit(outer, 7));
}

static void write_487(dc_board *b, uint16_t addr, uint8_t value)
{
    bool color_dreams = dc_bit(dc_register(b, OUTER), 5);
    if ((addr & 0xC180) == 0x4180)
        dc_set_register(b, OUTER, value);
    else if ((addr & 0xC180) == 0x4100 && !color_dreams)
        dc_set_register(b, INNER, value);
    else if (addr >= 0x8000 && color_dreams)
        dc_set_register(b, INNER, (value & 1U) << 3 | (value >> 4 & 7));
}

const dc_board_type dc_board_multicart_487 = {
    .mappers = DC_MAPPERS({487, "AVE NINA-08", "unit tests"}),
    DC_REGISTER_FILE(0x4100, 0xFFFF, write_487),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .map_banks = map_487,
};
