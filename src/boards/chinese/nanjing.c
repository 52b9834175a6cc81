/* Four related boards of Chinese role-playing games, with registers at $5000, $5100, $5200 and
 * $5300 that reset clears. PRG banks are 32 KiB unless said.
 *
 * Bit 7 of $5000 gives each half of a nametable its own pattern table, by the tile's PPU A9.
 * Source: NESdev Wiki, "INES Mapper" 162, 163 and 164, and "NES 2.0 Mapper 558". */
#include "boards/ppu_latch.h"
#include "chips/microwire.h"

#include <string.h>

enum { R5000, R5100, R5200, MODE };
enum { AUTOMATIC_CHR = 0x80, LOW_BANK_BITS_FREE = 4 };

static unsigned index_of(uint16_t addr)
{
    return addr >> 8 & 3;
}

static uint8_t swap_low_bits(uint8_t value)
{
    return (uint8_t)((value & ~3) | dc_bit(value, 0) << 1 | dc_bit(value, 1));
}

/* The bank's two low bits stay high until the mode frees them. */
static void map_prg(dc_board *b, unsigned high)
{
    int forced = dc_register(b, MODE) & LOW_BANK_BITS_FREE ? 0 : 3;
    dc_map_prg(b, 0x8000, 32, (int)(high & 3) << 4 | (dc_register(b, R5000) & 15) | forced);
}

static void map_chr(dc_board *b, dc_block chr, unsigned watch)
{
    bool automatic = dc_register(b, R5000) & AUTOMATIC_CHR;
    int half = dc_bit(dc_latched_tile(b), 9);
    dc_map_ppu(b, 0x0000, 4 * DC_KIB, automatic ? chr : b->chr, automatic ? half : 0);
    dc_map_ppu(b, 0x1000, 4 * DC_KIB, automatic ? chr : b->chr, automatic ? half : 1);
    dc_watch(b, automatic ? watch : 0);
}

static void ppu_address(dc_board *b, uint16_t addr)
{
    dc_ppu_latch_clock(b, addr, addr & 0x2000, 0x200);
}

/* ---- 162: $5000 [PPpq], $5100 [r.], $5200 the top two bits, $5300 [A.B]. The bank's bit 1 is p
 * with A, else 1; its bit 0 is r without B, else q with A, else 1. ---- */

static void map_fs304(dc_board *b)
{
    uint8_t mode = dc_register(b, MODE);
    int bank = (dc_register(b, R5200) & 3) << 4 | (dc_register(b, R5000) & 15);
    if (!(mode & LOW_BANK_BITS_FREE))
        bank |= 3;
    if (!(mode & 1))
        bank = dc_merge_bits(bank, dc_register(b, R5100) >> 1, 1);
    dc_map_prg(b, 0x8000, 32, bank);
    map_chr(b, b->chr, DC_WATCH_PPU_ADDRESS);
}

static void write_fs304(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, index_of(addr), value);
}

const dc_board_type dc_board_fs304 = {
    .mappers = DC_MAPPERS({162, "Waixing FS304", "unit tests"}),
    DC_PPU_LATCH(0x5000, 0x53FF, write_fs304),
    .reset = dc_clear_on_reset,
    .ppu_address = ppu_address,
    .map_banks = map_fs304,
};

/* ---- 163: $5000 and $5200 are the bank; $5300 [A.S], S swapping D0 and D1 for the others. $5100
 * latches [F..], which $5101 flips by its bit 0 and $5500 reads inverted. ---- */

static void map_fc001(dc_board *b)
{
    map_prg(b, dc_register(b, R5200));
    map_chr(b, b->chr, DC_WATCH_PPU_ADDRESS);
}

static void write_fc001(dc_board *b, uint16_t addr, uint8_t value)
{
    unsigned index = index_of(addr);
    /* A 1 MiB ROM has both of the chip's top lines on its A19. */
    bool exempt = index == MODE || (index == R5200 && b->prg_rom.size <= 1024 * DC_KIB);
    if (dc_register(b, MODE) & 1 && !exempt)
        value = swap_low_bits(value);
    if (index == R5100 && addr & 1)
        value = (uint8_t)(dc_register(b, R5100) ^ (value & 1) << 2);
    dc_set_register(b, index, value);
}

static uint8_t read_fc001(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xF300) != 0x5100)
        return value;
    return (uint8_t)dc_merge_bits(value, ~dc_register(b, R5100), 4);
}

const dc_board_type dc_board_fc001 = {
    .mappers = DC_MAPPERS({163, "Nanjing FC-001", "unit tests, test ROMs"}),
    DC_PPU_LATCH(0x5000, 0x53FF, write_fc001),
    .reset = dc_clear_on_reset,
    .cpu_read = read_fc001,
    .ppu_address = ppu_address,
    .map_banks = map_fc001,
};

/* ---- The two boards that save to an EEPROM: $5200 drives it, and bit 2 of $5500 reads it. ---- */

enum { EEPROM_SIZE = 512 }; /* a 93C66, organised in bytes */

typedef struct {
    dc_ppu_latch latch;
    dc_microwire eeprom;
} eeprom_regs;

static const dc_field eeprom_fields[] = {
    DC_GROUP("latch", eeprom_regs, latch, dc_ppu_latch_fields),
    DC_GROUP("eeprom", eeprom_regs, eeprom, dc_microwire_fields),
    DC_END,
};

/* A header that gives more battery RAM than the EEPROM's size means a board with that instead. */
static void configure_eeprom(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    if (needs->cartridge->exact_sizes && info->prg_nvram_size > EEPROM_SIZE)
        return;
    if (!needs->cartridge->exact_sizes)
        info->prg_ram_size = 8 * DC_KIB;
    info->prg_nvram_size = 0;
    info->battery = needs->save_extra = true;
    needs->extra_size = EEPROM_SIZE;
}

static void erase_eeprom(dc_board *b)
{
    memset(b->extra.data, 0xFF, b->extra.size);
}

static void drive_eeprom(dc_board *b, bool selected, bool clock, bool data)
{
    eeprom_regs *r = b->regs;
    dc_microwire_memory memory = {b->extra.data, EEPROM_SIZE, .address_bits = 9, .word_bits = 8};
    if (b->extra.size)
        dc_microwire_set_pins(&r->eeprom, memory, selected, clock, data);
}

static uint8_t read_eeprom(dc_board *b, uint16_t addr, uint8_t value)
{
    const eeprom_regs *r = b->regs;
    bool bit = dc_microwire_output(&r->eeprom) != (b->mapper == 164);
    return addr >> 8 == 0x55 ? (uint8_t)dc_merge_bits(value, bit << 2, 4) : value;
}

#define EEPROM_BOARD                                                                               \
    .regs_size = sizeof(eeprom_regs), .fields = eeprom_fields, .first_register = 0x5000,           \
    .last_register = 0x55FF, .configure = configure_eeprom, .load = erase_eeprom,                  \
    .reset = dc_clear_on_reset, .cpu_read = read_eeprom

/* 164: $5000 [CSQM PPPP]. With M, P is the bank and $5300 [V... ....] applies. Without, QP is 16
 * KiB at $8000, and S moves the fixed bank down. $5100 is the outer 512 KiB; $5200 [S .C.D]. */
static void map_pec9588(dc_board *b)
{
    uint8_t low = dc_register(b, R5000);
    int outer = (dc_register(b, R5100) & 3) << 5;
    if (dc_bit(low, 4))
        dc_map_prg(b, 0x8000, 32, outer >> 1 | (low & 15));
    else
        dc_map_prg_halves(b, outer | dc_bit(low, 5) << 4 | (low & 15),
                          outer | (dc_bit(low, 6) ? 0x1C | (low & 1) << 1 : 0x1F));
    dc_mirror_horizontal_if(b, dc_bit(low, 4) && !dc_bit(dc_register(b, MODE), 7));
    map_chr(b, dc_read_only(b->chr), DC_WATCH_PPU_ADDRESS | DC_WATCH_PPU_DATA);
}

static void write_pec9588(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0x5400)
        dc_set_register(b, index_of(addr), value);
    if (addr >> 8 == 0x52)
        drive_eeprom(b, dc_bit(value, 4), dc_bit(value, 2), dc_bit(value, 0));
}

/* C also replaces CHR A3 with the tile's A0, for a screen of one bit a pixel. */
static uint8_t *one_bit_pattern(const dc_board *b, uint16_t addr)
{
    unsigned tile = dc_latched_tile(b);
    size_t at = (tile & 0x200) << 3 | (addr & 0xFF7U) | (tile & 1) << 3;
    return addr < 0x2000 && b->chr.size ? &b->chr.data[at % b->chr.size] : NULL;
}

static uint8_t ppu_read_pec9588(dc_board *b, uint16_t addr, uint8_t value)
{
    const uint8_t *pattern = one_bit_pattern(b, addr);
    return pattern ? *pattern : value;
}

static void ppu_write_pec9588(dc_board *b, uint16_t addr, uint8_t value)
{
    uint8_t *pattern = one_bit_pattern(b, addr);
    if (pattern && b->chr.writable)
        *pattern = value;
}

const dc_board_type dc_board_pec9588 = {
    .mappers = DC_MAPPERS({164, "Dongda PEC-9588, Yancheng cy2000-3", "unit tests, test ROMs"}),
    EEPROM_BOARD,
    .cpu_write = write_pec9588,
    .ppu_address = ppu_address,
    .ppu_read = ppu_read_pec9588,
    .ppu_write = ppu_write_pec9588,
    .map_banks = map_pec9588,
};

/* 558: $5000 and $5100 are the bank; $5200 [SCD]; $5300 [AN.]. Without N, D0 and D1 are swapped for
 * the others. The wiki's text has N in bit 0, against its diagram and mapper 163's page. */
static void map_yc0309(dc_board *b)
{
    map_prg(b, dc_register(b, R5100));
}

static void write_yc0309(dc_board *b, uint16_t addr, uint8_t value)
{
    unsigned index = index_of(addr);
    if (addr >> 8 == 0x54)
        return;
    if (index != MODE && !(dc_register(b, MODE) & 2))
        value = swap_low_bits(value);
    dc_set_register(b, index, value);
    if (index == R5200)
        drive_eeprom(b, dc_bit(value, 2), dc_bit(value, 1), dc_bit(value, 0));
}

const dc_board_type dc_board_yc0309 = {
    .mappers = DC_MAPPERS({558, "Yancheng YC-03-09", "unit tests"}),
    EEPROM_BOARD,
    .cpu_write = write_yc0309,
    .map_banks = map_yc0309,
};
