/* MMC3 clones whose registers or lines are shuffled, against copying.
 *
 * Source: NESdev Wiki, "INES Mapper" 114, 115, 123, 196, 215 and 250; "NES 2.0 Mapper" 263 and
 * 325. */
#include "boards/mmc3/clone.h"

/* For each of the eight registers, and each bank number in $8000, the one that is meant. */
typedef struct {
    uint8_t registers[8], banks[8];
} scrambling;

static void write_scrambled(dc_board *b, const scrambling *order, uint16_t addr, uint8_t value)
{
    if (addr < 0x8000)
        return;
    unsigned meant = order->registers[(addr >> 12 & 6) | (addr & 1)];
    if (meant == 0)
        value = (value & 0xF8) | order->banks[value & 7];
    dc_mmc3_write(b, (uint16_t)(0x8000 | (meant & 6) << 12 | (meant & 1)), value);
}

/* ---- 114, 115: $6000 is MPW. BBBB (NROM; PRG A18 on 115; 32 KiB; bank), $6001 is CHR A18 ---- */

static void wire_nrom_override(dc_mmc3_banks *banks, int mode)
{
    if (mode & 0x80)
        dc_mmc3_nrom(banks, mode & 0x0F, mode & 0x20);
}

static void wire_114(dc_board *b, dc_mmc3_banks *banks)
{
    wire_nrom_override(banks, dc_mmc3_latch(b, 0));
    dc_mmc3_chr_block(banks, (dc_mmc3_latch(b, 1) & 1) << 1, true);
}

static void write_114(dc_board *b, uint16_t addr, uint8_t value)
{
    static const scrambling orders[] = {
        {{3, 2, 0, 4, 1, 5, 6, 7}, {0, 3, 1, 5, 6, 7, 2, 4}},
        {{3, 1, 0, 5, 2, 4, 6, 7}, {0, 2, 5, 3, 6, 1, 7, 4}},
    };
    write_scrambled(b, &orders[b->submapper == 1], addr, value);
}

const dc_board_type dc_board_supergame = {
    .mappers = DC_MAPPERS({114, "SuperGame", "unit tests"}, {182, "Hosenkan", "unit tests"}),
    DC_MMC3_CLONE(.wire = wire_114, .write = write_114, DC_MMC3_AT_6000, .index_mask = 1,
                  .nec = true),
};

static void wire_115(dc_board *b, dc_mmc3_banks *banks)
{
    wire_114(b, banks);
    dc_mmc3_prg_block(banks, dc_mmc3_latch(b, 0) >> 5 & 2, true);
    banks->wram = DC_OPEN_BUS;
}

static uint8_t read_115(dc_board *b, uint16_t addr, uint8_t value)
{
    return (addr & 0xE003) == 0x6002 ? (value & 0xF8) | (b->config->dip_switches & 7) : value;
}

const dc_board_type dc_board_kasheng_sfc02b = {
    .mappers = DC_MAPPERS({115, "Kasheng SFC-02B", "unit tests"},
                          {248, "Kasheng SFC-02B (old number)", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_115, DC_MMC3_AT_6000, .index_mask = 3),
    .cpu_read = read_115,
};

/* ---- 123: $5800 is .M31 .2W0 (NROM; 32 KiB; the bank's bits by number) ---- */

static void wire_123(dc_board *b, dc_mmc3_banks *banks)
{
    wire_nrom_override(banks, dc_mmc3_shuffle(dc_mmc3_latch(b, 0), 0x67135240));
}

static void write_123(dc_board *b, uint16_t addr, uint8_t value)
{
    static const scrambling order = {{0, 1, 2, 3, 4, 5, 6, 7}, {0, 3, 1, 5, 6, 7, 2, 4}};
    write_scrambled(b, &order, addr, value);
}

const dc_board_type dc_board_kasheng_h2288 = {
    .mappers = DC_MAPPERS({123, "Kasheng H2288", "unit tests"}),
    DC_MMC3_CLONE(.wire = wire_123, .write = write_123, .mask = 0xF800, .match = 0x5800),
};

/* ---- 215 ----
 *   $5000  MSW. BBBB  NROM; 128 KiB blocks; 32 KiB; bank
 *   $5001  ..cp CCPP  CHR and PRG A17; A18 and A19. Submapper 1 has A20 too, in shared bits
 *   $5007  .... .SSS  scrambling */

static void wire_215(dc_board *b, dc_mmc3_banks *banks)
{
    int mode = dc_mmc3_latch(b, 0), outer = dc_mmc3_latch(b, 1);
    bool has_a20 = b->submapper == 1 || b->prg_rom.size > 1024 * DC_KIB;
    int prg = (outer & 3) | (has_a20 ? outer >> 1 & 4 : 0);
    int chr = has_a20 ? dc_bits(outer, 3, 1) : dc_bits(outer, 3, 2);
    wire_nrom_override(banks, mode);
    dc_mmc3_prg_block(banks, prg << 1 | dc_bit(outer, 4), !(mode & 0x40));
    dc_mmc3_chr_block(banks, chr << 1 | dc_bit(outer, 5), !(mode & 0x40));
}

static void write_215(dc_board *b, uint16_t addr, uint8_t value)
{
    static const scrambling orders[] = {
        {{0, 1, 2, 3, 4, 5, 6, 7}, {0, 1, 2, 3, 4, 5, 6, 7}},
        {{3, 2, 0, 4, 1, 5, 6, 7}, {0, 2, 6, 1, 7, 3, 4, 5}},
        {{0, 1, 2, 3, 4, 5, 6, 7}, {0, 5, 4, 1, 7, 2, 6, 3}},
        {{5, 0, 1, 2, 3, 7, 6, 4}, {0, 6, 3, 7, 5, 2, 4, 1}},
        {{3, 1, 0, 4, 2, 5, 6, 7}, {0, 2, 5, 3, 6, 1, 7, 4}},
    };
    size_t order = dc_mmc3_latch(b, 7) & 7;
    write_scrambled(b, &orders[order < DC_COUNT(orders) ? order : 0], addr, value);
}

const dc_board_type dc_board_sugar_softec = {
    .mappers = DC_MAPPERS({215, "Sugar Softec 8237", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_215, .write = write_215, .mask = 0xF000, .match = 0x5000,
                      .index_mask = 7, .start = {0x00, 0x0F}),
};

/* ---- 258: $5000 as on 215, and eight fixed values to read there. The wiki gives no registers, so
 * this is unverified: the banks come only from the referee's trace of other emulators, and the
 * values are those that Nestopia returns ---- */

static void wire_258(dc_board *b, dc_mmc3_banks *banks)
{
    wire_nrom_override(banks, dc_mmc3_latch(b, 0));
}

static uint8_t read_258(dc_board *b, uint16_t addr, uint8_t value)
{
    static const uint8_t answers[] = {0, 0, 0, 1, 2, 4, 0xF, 0};
    (void)b;
    return addr >> 12 == 5 ? (value & 0xF0) | answers[addr & 7] : value;
}

const dc_board_type dc_board_158b = {
    .mappers = DC_MAPPERS({258, "158B", "other emulators only"}),
    DC_MMC3_CLONE(.wire = wire_258, .mask = 0xF007, .match = 0x5000),
    .cpu_read = read_258,
};

/* ---- 196: another line serves as A0; some boards add 32 KiB banks, as on mapper 189 ---- */

enum { BANK_196, BANK_WRITTEN_196 };

static void wire_196(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, BANK_196);
    if (b->submapper == 3 || (b->submapper == 0 && dc_mmc3_latch(b, BANK_WRITTEN_196)))
        dc_mmc3_nrom(banks, ((latch | latch >> 4) & 0x0F) << 1, true);
}

static void write_196(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xE000) == 0x6000) {
        dc_mmc3_outer(b)[BANK_WRITTEN_196] = true;
        dc_mmc3_set_outer(b, BANK_196, value);
        return;
    }
    bool a0 = addr & (b->submapper == 2 ? 4 : 2);
    if (b->submapper == 0)
        a0 = addr & 0x0E && !(addr & 1);
    dc_mmc3_write(b, (addr & 0xE000) | a0, value);
}

const dc_board_type dc_board_mrcm = {
    .mappers = DC_MAPPERS({196, "MRCM", "unit tests"}),
    DC_MMC3_CLONE(.wire = wire_196, .write = write_196),
};

/* ---- 250: A10 serves as A0, and A0-A7 as the data ---- */

static void write_250(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)value;
    dc_mmc3_write(b, (addr & 0xE000) | dc_bit(addr, 10), addr & 0xFF);
}

const dc_board_type dc_board_nitra = {
    .mappers = DC_MAPPERS({250, "Nitra", "referee, unit tests"}),
    DC_MMC3_CLONE(.write = write_250),
    .first_register = 0x8000,
};

/* ---- 263: A12 serves as A0, and the data lines are shuffled ---- */

static void write_263(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_mmc3_write(b, (addr & 0xE000) | dc_bit(addr, 12),
                  (uint8_t)dc_mmc3_shuffle(value, 0x76243051));
}

const dc_board_type dc_board_kof97 = {
    .mappers = DC_MAPPERS({263, "Rex Soft KOF97", "unit tests"}),
    DC_MMC3_CLONE(.write = write_263),
    .first_register = 0x8000,
};

/* ---- 325: A3, and from $C000 A2 too, serves as A0; two PRG and two CHR lines are swapped ---- */

static void wire_325(dc_board *b, dc_mmc3_banks *banks)
{
    (void)b;
    for (int i = 0; i < 4; i++)
        banks->prg[i] = dc_mmc3_shuffle(banks->prg[i], 0x76542310);
    for (int i = 0; i < 8; i++)
        banks->chr[i] = dc_mmc3_shuffle(banks->chr[i], 0x76143250);
}

static void write_325(dc_board *b, uint16_t addr, uint8_t value)
{
    bool a0 = addr & (addr >= 0xC000 ? 0x0C : 0x08);
    dc_mmc3_write(b, (addr & 0xE000) | a0, value);
}

const dc_board_type dc_board_malisb = {
    .mappers = DC_MAPPERS({325, "MALISB", "unit tests"}),
    DC_MMC3_CLONE(.wire = wire_325, .write = write_325),
    .first_register = 0x8000,
};
