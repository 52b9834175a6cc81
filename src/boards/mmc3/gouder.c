/* Gouder's MMC3 boards, and mapper 189, which is much like one of them. Mappers 14 and 116 are in
 * many_in_one.c.
 *
 * Source: NESdev Wiki, "INES Mapper" 012, 189 and 208. */
#include "boards/mmc3/clone.h"

/* ---- 12: $4100 is ...B ...A (CHR A18 of each pattern table); a read gives the language ---- */

static void wire_12(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    dc_mmc3_chr_a18(banks, (latch & 0x01 ? 0x3 : 0) | (latch & 0x10 ? 0xC : 0));
}

static uint8_t read_12(dc_board *b, uint16_t addr, uint8_t value)
{
    return (addr & 0xE100) == 0x4100 ? (value & 0xFE) | (b->config->dip_switches & 1) : value;
}

extern const dc_board_type dc_board_ffe;

/* Submapper 1 is a copier. So is an old file with a trainer. */
static const dc_board_type *variant_12(const dc_cartridge *cartridge)
{
    return cartridge->info.submapper == 1 || cartridge->trainer.size ? &dc_board_ffe : NULL;
}

const dc_board_type dc_board_sl5020b = {
    .mappers = DC_MAPPERS({12, "Gouder SL-5020B, FFE Magic Card 4M", "unit tests"}),
    .variant = variant_12,
    DC_MMC3_CLONE(.wire = wire_12, .mask = 0xE100, .match = 0x4100, .nec = true),
    .cpu_read = read_12,
};

/* ---- 189: $4120-$7FFF is a 32 KiB bank. Games use one nibble or the other ---- */

static void wire_189(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0);
    dc_mmc3_nrom(banks, ((latch | latch >> 4) & 0x0F) << 1, true);
    banks->wram = DC_OPEN_BUS;
}

static void write_189(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0x8000)
        dc_mmc3_set_outer(b, 0, value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_mmc3_32k = {
    .mappers = DC_MAPPERS({189, "MMC3 with 32 KiB banks", "referee, unit tests"}),
    DC_MMC3_CLONE(.wire = wire_189, .write = write_189),
    .first_register = 0x4120,
};

/* ---- 208 ----
 *   $4800, $6800  ..MP ...P  horizontal mirroring; 32 KiB bank
 *   $5000         a key
 *   $5800-$5803   four bytes that the key alters as they are written
 * Submapper 1 has none of these, and takes its 32 KiB bank from R6. */

enum { BANK_208, KEY_208, BYTES_208 };

static void wire_208(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, BANK_208);
    if (b->submapper == 1) {
        dc_mmc3_nrom(banks, dc_mmc3_chip(b)->bank[6] >> 1, true);
        return;
    }
    dc_mmc3_nrom(banks, (latch >> 2 & 4) | (latch << 1 & 2), true);
    dc_mmc3_mirror(banks, latch & 0x20 ? DC_MIRROR_HORIZONTAL : DC_MIRROR_VERTICAL);
}

/* Four bits of the key flip four of the byte; two more say whether they do, and the polarity. */
static int flips_208(int key)
{
    int flips = dc_mmc3_shuffle(key, 0x01004007) & 0x59;
    if (key & 0x40)
        return key & 0x08 ? 0 : flips;
    return key & 0x08 ? flips ^ 0x59 : 0x59;
}

static void write_208(dc_board *b, uint16_t addr, uint8_t value)
{
    uint8_t *r = dc_mmc3_outer(b);
    if ((addr & 0xF800) == 0x5000)
        r[KEY_208] = value;
    else if ((addr & 0xF800) == 0x5800)
        r[BYTES_208 + (addr & 3)] = (uint8_t)(value ^ flips_208(r[KEY_208]));
    dc_mmc3_write(b, addr, value);
}

static uint8_t read_208(dc_board *b, uint16_t addr, uint8_t value)
{
    bool answers = b->submapper != 1 && (addr & 0xF800) == 0x5800;
    return answers ? dc_mmc3_outer(b)[BYTES_208 + (addr & 3)] : value;
}

const dc_board_type dc_board_gouder_37017 = {
    .mappers = DC_MAPPERS({208, "Gouder Street Fighter IV", "unit tests"}),
    DC_MMC3_CLONE(.wire = wire_208, .write = write_208, .mask = 0xD800, .match = 0x4800,
                  .start = {0x11}),
    .cpu_read = read_208,
};

/* ---- 238: two bits written at $4020-$7FFF choose what reads there return. The wiki gives no
 * registers, so this is unverified: the banks agree with the referee's trace of other emulators,
 * and the answers with those that FCEUX 2.6.5 gives when run ---- */

static uint8_t read_238(dc_board *b, uint16_t addr, uint8_t value)
{
    static const uint8_t answers[] = {0, 2, 2, 3};
    return addr < 0x8000 ? answers[dc_mmc3_latch(b, 0) & 3] : value;
}

static void wire_238(dc_board *b, dc_mmc3_banks *banks)
{
    (void)b;
    banks->wram = DC_OPEN_BUS;
}

const dc_board_type dc_board_contra_fighter = {
    .mappers = DC_MAPPERS({238, "Contra Fighter", "other emulators only"}),
    DC_MMC3_CLONE(.wire = wire_238, .mask = 0x8000, .match = 0x0000),
    .cpu_read = read_238,
};
