/* Boards that put a copy of the MMC1 behind an outer bank register.
 *
 *   297  $4100 (mask $E100)  .... ..AM  M: the MMC1 and the second 128 KiB; otherwise a latch as
 *                                       on mapper 70, with A as PRG A16
 *   374  reset                          steps to the next 128 KiB of PRG and CHR
 *   404  $6000-$7FFF         LM.. .BBB  lock, 128 KiB (not 256) of PRG, 128 KiB bank
 *   543  $5000-$5FFF         .... S...  four bits, low first: the 256 KiB bank, and with it the RAM
 *   550  $7000-$7FFF address .... LBBb  lock, 64 KiB bank; BB = 3 is the MMC1, the rest a latch
 *
 * Mapper 111 with CHR ROM is a translation's MMC1 whose registers take one write each.
 * Source: NESdev Wiki, the pages of those mappers. */
#include "boards/board.h"
#include "chips/mmc1.h"

typedef struct {
    dc_mmc1 mmc1;
    uint8_t outer, latch;
    uint8_t outer_shift, outer_bits;
} regs;

static const dc_field fields[] = {
    DC_GROUP("mmc1", regs, mmc1, dc_mmc1_fields),
    DC_FIELD("outer", regs, outer),
    DC_FIELD("latch", regs, latch),
    DC_FIELD("outer_shift", regs, outer_shift),
    DC_FIELD("outer_bits", regs, outer_bits),
    DC_END,
};

static void power_on(dc_board *b)
{
    regs *r = b->regs;
    dc_mmc1_power_on(&r->mmc1);
}

/* Back to the menu, but for 374, which has none. */
static void reset(dc_board *b)
{
    regs *r = b->regs;
    *r = (regs){.outer = b->mapper == 374 ? (r->outer + 1) & 3 : 0};
    power_on(b);
}

/* The outer banks count 16 KiB of PRG and 4 KiB of CHR. */
static void map_mmc1(dc_board *b, int prg_mask, int prg_outer, int chr_mask, int chr_outer)
{
    const regs *r = b->regs;
    for (unsigned half = 0; half < 2; half++) {
        int prg = dc_mmc1_prg(&r->mmc1, half), chr = dc_mmc1_chr(&r->mmc1, half);
        dc_map_prg(b, 0x8000 + half * 0x4000, 16, (prg & prg_mask) | (prg_outer & ~prg_mask));
        dc_map_chr(b, half * 0x1000, 4, (chr & chr_mask) | chr_outer);
    }
}

static void map_297(dc_board *b, const regs *r)
{
    int outer = r->outer << 1 & 4;
    if (r->outer & 1) {
        map_mmc1(b, 0x07, 0x08, 0x1F, 0x20);
    } else {
        dc_map_prg(b, 0x8000, 16, outer | (r->latch >> 4 & 3));
        dc_map_prg(b, 0xC000, 16, outer | 3);
        dc_map_chr(b, 0x0000, 8, r->latch & 0x0F);
    }
}

static void map_543(dc_board *b, const regs *r)
{
    int a18 = r->outer & 1, a20 = r->outer >> 2 & 1;
    int first_chip = a18 << 1 | (dc_mmc1_chr(&r->mmc1, 0) >> 3 & 1);
    map_mmc1(b, 0x0F, (r->outer & 7) << 4, 0x07, 0);
    dc_map_wram(b, r->outer & 2 ? 4 | a20 << 1 | a18 : first_chip, true, true);
}

static void map_550(dc_board *b, const regs *r)
{
    if ((r->outer & 6) == 6) {
        map_mmc1(b, 0x07, 0x18, 0x07, 0x18);
    } else {
        dc_map_prg(b, 0x8000, 32, (r->outer & 7) << 1 | (r->latch >> 4 & 1));
        dc_map_chr(b, 0x0000, 8, (r->outer & 6) << 1 | (r->latch & 3));
    }
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    int game = r->outer & 7;
    switch (b->mapper) {
    case 297: map_297(b, r); break;
    case 374: map_mmc1(b, 0x07, game << 3, 0x1F, game << 5); break;
    case 404: map_mmc1(b, r->outer & 0x40 ? 0x07 : 0x0F, game << 3, 0x1F, game << 5); break;
    case 543: map_543(b, r); break;
    default: map_550(b, r); break;
    }
    dc_mirror(b, b->mapper == 297 ? DC_MIRROR_VERTICAL : dc_mmc1_mirroring(&r->mmc1));
}

static void write_outer(regs *r, int mapper, uint16_t addr, uint8_t value)
{
    if (mapper == 297 && (addr & 0xE100) == 0x4100) {
        r->outer = value;
    } else if (mapper == 404 && addr >= 0x6000 && !(r->outer & 0x80)) {
        r->outer = value;
    } else if (mapper == 550 && addr >= 0x7000 && !(r->outer & 0x08)) {
        r->outer = addr & 0x0F;
    } else if (mapper == 543 && addr >> 12 == 0x5) {
        r->outer_shift = r->outer_shift >> 1 | (value & 0x08);
        if (++r->outer_bits % 4 == 0)
            r->outer = r->outer_shift;
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr < 0x8000) {
        write_outer(r, b->mapper, addr, value);
    } else {
        r->latch = value;
        if (b->mapper != 297 || r->outer & 1)
            dc_mmc1_write(&r->mmc1, addr, value, b->now);
    }
    map_banks(b);
}

const dc_board_type dc_board_mmc1_multicarts = {
    .mappers = DC_MAPPERS({297, "TXC 01-22110-000", "unit tests"},
                          {374, "Reset-based MMC1 multicart", "unit tests"},
                          {404, "JY012005", "unit tests"}, {543, "CH-501", "unit tests"},
                          {550, "JY820845C", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .power_on = power_on,
    .reset = reset,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
};

static void parallel_map(dc_board *b)
{
    const regs *r = b->regs;
    map_mmc1(b, 0x0F, 0, 0x3F, 0);
    dc_mirror(b, dc_mmc1_mirroring(&r->mmc1));
}

static void parallel_write(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_mmc1 *chip = &((regs *)b->regs)->mmc1;
    uint8_t *registers[] = {&chip->control, &chip->chr[0], &chip->chr[1], &chip->prg};
    *registers[addr >> 13 & 3] = value;
    parallel_map(b);
}

const dc_board_type dc_board_parallel_mmc1 = {
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .power_on = power_on,
    .map_banks = parallel_map,
    .cpu_write = parallel_write,
};
