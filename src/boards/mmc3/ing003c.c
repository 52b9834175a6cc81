/* Mappers 126, 422 and 534: the TEC9719, ING003C and ING-022, MMC3s with discrete modes.
 *
 *   $6000  XYAA CPPP  128 KiB of CHR; of PRG; PRG A21 inverted and A20, which some boards also
 *                     use for CHR; CHR A17; PRG A17-A19
 *   $6001  .... .CSP  second ROM, on submapper 2; $A000 has single screens too; a pad replaces A0
 *   $6002  LKKK BBBB  lock L and K; lock the top three B; 8 KiB CHR bank
 *   $6003  L.A8 D.MM  lock all but $6002; R6 bit 4 picks a single screen; 8 KiB CHR; PRG mode:
 *                     MMC3, NROM-128 twice or NROM-256; with D, 1 is UNROM and 3 is ANROM
 *
 * Mapper 126 swaps two CHR lines, and 534 inverts the IRQ latch.
 * Source: NESdev Wiki, "NES 2.0 Mapper 534". */
#include "boards/mmc3/clone.h"

enum { OUTER, OPTIONS, CHR_8K, MODE };
enum { LOCKED = 0x80, DISCRETE = 0x08 };

/* The dumps that have an old header were made before the inversion was known. */
static int outer_lines(const dc_board *b)
{
    return dc_mmc3_latch(b, OUTER) ^ (b->cartridge->info.format == DC_FORMAT_INES ? 0 : 0x20);
}

/* The chip's outputs move up one line or two, to make banks of 16 or 32 KiB. */
static void wire_discrete(dc_mmc3_banks *banks, int mode)
{
    int first = banks->prg[0] & 0xFF;
    if (mode == 1) {
        dc_mmc3_unrom(banks, first, 0x0F);
    } else if (mode == 3) {
        dc_mmc3_nrom(banks, first << 1, true);
    } else {
        for (int i = 0; i < 4; i++) {
            int bank = banks->prg[i];
            if (bank >= 0)
                banks->prg[i] = (bank << (mode ? 2 : 1) & ~3) | (bank & 3);
        }
    }
}

static void wire_prg(const dc_board *b, dc_mmc3_banks *banks)
{
    int outer = outer_lines(b), mode = dc_mmc3_latch(b, MODE);
    if (mode & DISCRETE)
        wire_discrete(banks, mode & 3);
    else if (mode & 3)
        dc_mmc3_ground_a13_a14(banks, (mode & 3) == 3);

    int megabyte = dc_bits(outer, 5, 4);
    if (b->submapper == 1)
        megabyte >>= 1;
    if (b->submapper == 2)
        megabyte = dc_bit(dc_mmc3_latch(b, OPTIONS), 2);
    dc_mmc3_prg_block(banks, megabyte << 3 | (outer & 7), !(outer & 0x40));
}

static void wire_chr(const dc_board *b, dc_mmc3_banks *banks)
{
    int outer = outer_lines(b);
    int block = dc_mmc3_shuffle(outer, b->mapper == 126 ? 0x2453 : 0x2543) & 0x0F;
    if (dc_mmc3_latch(b, MODE) & 0x10)
        for (int i = 0; i < 8; i++)
            banks->chr[i] = (banks->chr[i] & 0x80) | (dc_mmc3_latch(b, CHR_8K) & 0x0F) << 3 | i;
    dc_mmc3_chr_block(banks, block, !(outer & 0x80));
}

static void wire(dc_board *b, dc_mmc3_banks *banks)
{
    const dc_mmc3 *chip = dc_mmc3_chip(b);
    wire_prg(b, banks);
    wire_chr(b, banks);
    if (dc_mmc3_latch(b, MODE) & 0x20)
        dc_mmc3_single_screen(banks, chip->bank[6] & 0x10);
    else if (dc_mmc3_latch(b, OPTIONS) & chip->mirroring & 2)
        dc_mmc3_single_screen(banks, chip->mirroring & 1);
    banks->wram = b->prg_ram;
    dc_mmc3_show_pads(b, dc_mmc3_latch(b, OPTIONS) & 1);
}

static void write_outer(dc_board *b, unsigned index, uint8_t value)
{
    const uint8_t *r = dc_mmc3_outer(b);
    if (index == CHR_8K) {
        int kept = (r[CHR_8K] >> 3 & 0x0E) | (r[CHR_8K] & LOCKED ? 0xF0 : 0);
        dc_mmc3_set_outer(b, index, (uint8_t)((r[CHR_8K] & kept) | (value & ~kept)));
    } else if (!(r[MODE] & LOCKED)) {
        dc_mmc3_set_outer(b, index, value);
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    int mode = dc_mmc3_latch(b, MODE);
    if (addr < 0x8000) {
        if (addr >= 0x6000 && dc_mmc3_ram_writable(b))
            write_outer(b, addr & 3, value);
        return;
    }
    /* So that R6 can stand in for a discrete board's latch. */
    if (mode & DISCRETE)
        addr = (mode & 5) == 5 ? DC_MMC3_BANK : addr | 1;
    if (b->mapper == 534 && (addr & DC_MMC3_DECODED) == DC_MMC3_IRQ_LATCH)
        value ^= 0xFF;
    dc_mmc3_write(b, addr, value);
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0x8000)
        return value;
    return dc_mapped_byte(b, (addr & 0xFFFE) | (b->config->dip_switches & 1), value);
}

const dc_board_type dc_board_ing003c = {
    .mappers = DC_MAPPERS({126, "TEC9719 (Power Joy)", "unit tests"},
                          {422, "TEC9719, ING003C", "unit tests"}, {534, "ING-022", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire, .write = cpu_write),
    .cpu_read = cpu_read,
};
