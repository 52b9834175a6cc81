/* TXC's 05-00002-010 and the JV001: a latch, adder and inverter that games use against copiers.
 *
 *   $4100 (mask $E103)  adds 1 to the low nibble of R, or loads R from P, inverting that nibble
 *   $4101  inverts      $4102  P      $4103  makes $4100 add
 *   $4100-$4103 read    R, with bits 5-4 inverted
 *   $8000-$FFFF         copies R to the bank lines
 *
 * On the TXC chip, $4102 reaches bits 5-4 of R at once. Each board has its own data lines.
 * Source: NESdev Wiki, "TXC 05-00002-010 pinout" and "INES Mapper" 036, 132, 136, 147, 172 and
 * 173. */
#include "boards/latch.h"

enum { INVERT = 1, INPUT, ADD, ACCUMULATOR, OUTPUT, OUTPUT_INVERT, CHR_36 };
enum { LINES = 6, UPPER = 0x30, NC = 8 };

typedef struct {
    bool jv001;
    uint8_t cpu_line[LINES]; /* for each of the chip's data pins */
} wiring;

static const wiring *wiring_of(const dc_board *b)
{
    static const wiring txc_36 = {false, {4, 5, NC, NC, NC, NC}};
    static const wiring txc_132 = {false, {0, 1, 2, NC, 3, NC}};
    static const wiring jv001_136 = {true, {0, 1, 2, 3, 4, 5}};
    static const wiring jv001_147 = {true, {2, 3, 4, 5, 6, 7}};
    static const wiring jv001_172 = {true, {5, 4, 3, 2, 1, 0}};
    switch (b->mapper) {
    case 36: return &txc_36;
    case 136: return &jv001_136;
    case 147: return &jv001_147;
    case 172: return &jv001_172;
    default: return &txc_132;
    }
}

static void map_banks(dc_board *b)
{
    uint8_t out = dc_register(b, OUTPUT);
    bool invert = dc_register(b, INVERT) & 1;
    switch (b->mapper) {
    case 36: dc_map_as_gnrom(b, out & 3, dc_register(b, CHR_36) & 15); break;
    case 132: dc_map_as_gnrom(b, dc_bit(out, 2), out & 3); break;
    case 136: dc_map_as_gnrom(b, dc_bit(out, 4), out & 7); break;
    case 147: dc_map_as_gnrom(b, dc_bit(out, 5) << 1 | (out & 1), dc_bits(out, 4, 1)); break;
    case 172:
        dc_map_chr(b, 0x0000, 8, out & 3);
        dc_mirror_horizontal_if(b, !(dc_register(b, OUTPUT_INVERT) & 1));
        break;
    default:
        /* An 8 KiB EPROM has an enable where the larger ROMs have A14. */
        dc_map_ppu(b, 0x0000, 8 * DC_KIB,
                   invert && b->chr_rom.size == 8 * DC_KIB ? DC_OPEN_BUS : b->chr,
                   dc_bit(out, 1) << 2 | !invert << 1 | (out & 1));
    }
}

static void write_chip(dc_board *b, unsigned index, int pins)
{
    uint8_t *reg = ((dc_register_file *)b->regs)->value;
    int r = reg[ACCUMULATOR];
    if (index)
        reg[index] = (uint8_t)pins;
    else if (reg[ADD] & 1)
        r = dc_merge_bits(r, r + 1, 0xF);
    else
        r = reg[INPUT] ^ (reg[INVERT] & 1 ? 0xF : 0);
    if (!wiring_of(b)->jv001)
        r = dc_merge_bits(r, reg[INPUT], UPPER);
    dc_set_register(b, ACCUMULATOR, (unsigned)r);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >= 0x8000) {
        dc_set_register(b, OUTPUT, dc_register(b, ACCUMULATOR));
        dc_set_register(b, OUTPUT_INVERT, dc_register(b, INVERT));
    }
    if ((addr & 0xE200) == 0x4200)
        dc_set_register(b, CHR_36, value);
    if ((addr & 0xE100) == 0x4100) {
        int pins = 0;
        for (unsigned pin = 0; pin < LINES; pin++)
            pins |= dc_bit(value, wiring_of(b)->cpu_line[pin]) << pin;
        write_chip(b, addr & 3, pins);
    }
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xE100) != 0x4100)
        return value;
    unsigned pins = dc_register(b, ACCUMULATOR) ^ (dc_register(b, INVERT) & 1 ? UPPER : 0U);
    for (unsigned pin = 0; pin < LINES; pin++) {
        unsigned line = wiring_of(b)->cpu_line[pin];
        value = (uint8_t)dc_merge_bits(value, dc_bit(pins, pin) << line, 1 << line);
    }
    return value;
}

const dc_board_type dc_board_txc = {
    .mappers = DC_MAPPERS({36, "TXC 01-22000-400", "unit tests"},
                          {132, "TXC 01-22003-400", "referee, unit tests"},
                          {136, "Sachen 3011", "unit tests"}, {147, "Sachen 3018", "unit tests"},
                          {172, "Super Mega P-4070", "referee, unit tests"},
                          {173, "Idea-Tek", "referee, unit tests"}),
    DC_REGISTER_FILE(0x4100, 0xFFFF, cpu_write),
    .cpu_read = cpu_read,
    .map_banks = map_banks,
};
