/* Mappers 268 and 224: the AA6023 (SMD132, SMD133) of Coolboy and Mindkids cartridges, an MMC3
 * with outer banks for 32 MiB. Its registers are at $6000, $7000 or $5000, by submapper.
 *
 *   0  ABCC DEEE  A: CHR A17 is D. B: PRG A17 is not the chip's. C: PRG A23-A24, CHR A18-A19.
 *                 E: PRG A17-A19
 *   1  GHIJ KKWS  G: PRG A18 is not the chip's. H, I: A19, A20 are. J: PRG A20. K: A22, A21.
 *                 W: GNROM mode has 32 KiB. S: first 32 MiB
 *   2  LTTT MMMM  lock L and T; GNROM mode's CHR lines that are held low; its CHR bank
 *   3  LXRN PPPS  lock; "weird" mode; RAM at $5000; GNROM mode; its PRG bank; second 32 MiB
 *   4  BBBB BBBE  which 2 KiB of CHR is RAM, if E
 *
 * Pairs of submappers rewire bits of the first two. Register 5 needs parts that no board has.
 * Source: NESdev Wiki, "NES 2.0 Mapper 268" and "INES Mapper 224". */
#include "boards/mmc3/clone.h"

enum { COOLBOY, AA6023B, KP6022, J852C, SMD72A, SMD172C };
enum { OUTER, MASKS, GNROM_CHR, MODE, MIXED_CHR };
enum { LOCKED = 0x80, WEIRD = 0x40, RAM_AT_5000 = 0x20, GNROM = 0x10 };

static int model(const dc_board *b)
{
    return b->mapper == 224 ? COOLBOY : b->submapper >> 1;
}

/* The fixed banks become bank 0, and R0 and R1 bank only the first half of their windows. */
static void wire_weird(const dc_mmc3 *chip, dc_mmc3_banks *banks)
{
    if (!(chip->select & DC_MMC3_SWAP_PRG))
        banks->prg[2] = banks->prg[3] = 0;
    int *chr = &banks->chr[chip->select & DC_MMC3_SWAP_CHR ? 4 : 0];
    for (int i = 0; i < 4; i++)
        chr[i] = i & 1 ? 0 : chip->bank[i / 2];
}

static void wire_gnrom(const dc_board *b, dc_mmc3_banks *banks)
{
    const uint8_t *r = dc_mmc3_outer(b);
    bool wide = model(b) == AA6023B ? !(r[MASKS] & 0x10) : r[MASKS] & 0x02;
    dc_mmc3_banks gnrom = *banks;
    dc_mmc3_nrom(&gnrom, dc_bits(r[MODE], 3, 1), wide);
    /* It is a guess that a set bit of T, not a clear one, masks its line. */
    dc_mmc3_cnrom(&gnrom, r[GNROM_CHR] & 0x0F & ~(r[GNROM_CHR] >> 3 & 0x0E));
    for (int i = 0; i < 4; i++)
        banks->prg[i] = (banks->prg[i] & ~0x0F) | gnrom.prg[i];
    for (int i = 0; i < 8; i++)
        banks->chr[i] = (banks->chr[i] & 0x80) | gnrom.chr[i];
}

/* PRG A20 and up, in MiB. */
static int prg_megabyte(const dc_board *b)
{
    const uint8_t *r = dc_mmc3_outer(b);
    int a23_a24 = r[OUTER] >> 1 & 0x18, a20_to_a22 = dc_mmc3_shuffle(r[MASKS], 0x324) & 7;
    /* With neither S bit, the halves of 64 MiB alternate by byte; their boot code is alike. */
    int a25 = r[MODE] & ~r[MASKS] & 1;
    switch (model(b)) {
    case AA6023B: return a23_a24 | (dc_mmc3_shuffle(r[MASKS], 0x123) & 7);
    case KP6022: return dc_bits(r[OUTER], 5, 4);
    case SMD72A: return 0;
    case SMD172C: return a20_to_a22;
    default: return a25 << 5 | a23_a24 | a20_to_a22;
    }
}

static void wire_prg(const dc_board *b, dc_mmc3_banks *banks)
{
    const uint8_t *r = dc_mmc3_outer(b);
    int inner = 0x0F | (~r[OUTER] >> 2 & 0x10) | (~r[MASKS] >> 2 & 0x20) | (r[MASKS] & 0x40) |
                (r[MASKS] << 2 & 0x80);
    dc_mmc3_confine_prg(banks, inner, (r[OUTER] & 7) << 4 | prg_megabyte(b) << 7);
    /* CHR A17 chooses between two ROMs. Games keep it alike in all their CHR banks. */
    int chip_banks = (int)(b->prg_rom.size / (16 * DC_KIB));
    if (model(b) == J852C && chip_banks)
        for (int i = 0; i < 4; i++)
            banks->prg[i] = banks->prg[i] % chip_banks + (banks->chr[0] & 0x80 ? chip_banks : 0);
}

static void wire_chr(const dc_board *b, dc_mmc3_banks *banks)
{
    const uint8_t *r = dc_mmc3_outer(b);
    int block = r[OUTER] >> 3 & (model(b) >= SMD72A ? 1 : 7);
    if (model(b) == KP6022)
        block |= (r[OUTER] & 6) << 2;
    if (r[MIXED_CHR] & 1)
        dc_mmc3_select_chr_ram(banks, 0xFE, r[MIXED_CHR] & 0xFE);
    dc_mmc3_chr_block(banks, block, !(r[OUTER] & 0x80));
    banks->protect_chr = model(b) == SMD72A && r[OUTER] & 0x10;
}

static void wire(dc_board *b, dc_mmc3_banks *banks)
{
    const uint8_t *r = dc_mmc3_outer(b);
    if (r[MODE] & WEIRD)
        wire_weird(dc_mmc3_chip(b), banks);
    if (r[MODE] & GNROM)
        wire_gnrom(b, banks);
    wire_chr(b, banks);
    wire_prg(b, banks);
    if (model(b) == SMD172C && !(r[OUTER] & 0x20))
        dc_mmc3_single_screen(banks, r[OUTER] & 0x10);
    dc_map_cpu(b, 0x5000, 4 * DC_KIB, r[MODE] & RAM_AT_5000 ? banks->wram : DC_OPEN_BUS, 1);
}

static unsigned register_page(const dc_board *b)
{
    if (b->mapper == 224 || b->submapper & 1)
        return 0x5000;
    return model(b) == AA6023B ? 0x7000 : 0x6000;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    const uint8_t *r = dc_mmc3_outer(b);
    unsigned index = addr & 7;
    if ((addr & 0xF000) != register_page(b))
        dc_mmc3_write(b, addr, value);
    else if (index == GNROM_CHR && r[GNROM_CHR] & LOCKED)
        dc_mmc3_set_outer(b, index, (r[GNROM_CHR] & 0xF0) | (value & 0x0F));
    else if (index == GNROM_CHR || (r[MODE] & (LOCKED | GNROM)) != LOCKED)
        dc_mmc3_set_outer(b, index, value);
}

const dc_board_type dc_board_coolboy = {
    .mappers = DC_MAPPERS({268, "AA6023 (Coolboy, Mindkids)", "unit tests"},
                          {224, "Jncota KT-008", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire, .write = cpu_write, .nec = true),
};
