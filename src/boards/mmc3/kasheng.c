/* Kasheng's MMC3 boards with protection or extra banking. Mappers 115 and 123 are in scrambled.c.
 *
 * Source: NESdev Wiki, "INES Mapper" 121, 187, 197 and 219; "NES 2.0 Mapper 291". */
#include "boards/mmc3/clone.h"

/* ---- 121 ----
 *   $5000  .... ..II  which protection byte a read there returns
 *   $5180  B... ....  256 KiB block, on the A9713
 *   $8001  also a bank number, bits reversed, for the window that $8003 names
 *   $8003  also serves as $8000 */

/* FORCED_121 has bit n set while window n shows the bank in latch FORCED_121 + n. */
enum { ANSWER_121, BLOCK_121, DATA_121, COMMAND_121, FORCED_121 };

static void wire_121(dc_board *b, dc_mmc3_banks *banks)
{
    for (unsigned window = 1; window < 4; window++)
        if (dc_mmc3_latch(b, FORCED_121) >> window & 1)
            banks->prg[window] = dc_mmc3_latch(b, FORCED_121 + window);
    int block = dc_mmc3_latch(b, BLOCK_121) >> 6 & 2;
    dc_mmc3_prg_block(banks, block, true);
    if (b->prg_rom.size > 256 * DC_KIB)
        dc_mmc3_chr_block(banks, block, true);
    else /* the 2 KiB banks come from the second 256 KiB */
        dc_mmc3_chr_a18(banks, dc_mmc3_chip(b)->select & DC_MMC3_SWAP_CHR ? 0xC : 0x3);
}

static void force_window_121(dc_board *b, unsigned window)
{
    uint8_t *r = dc_mmc3_outer(b);
    r[FORCED_121 + window] = r[DATA_121];
    dc_mmc3_set_outer(b, FORCED_121, r[FORCED_121] | 1 << window);
}

/* The window that follows every write to $8001 under this command, or 0. */
static unsigned following_window_121(int command)
{
    return command == 0x26 ? 3 : command == 0x28 ? 2 : command == 0x2A;
}

static void command_121(dc_board *b, uint8_t command)
{
    dc_mmc3_outer(b)[COMMAND_121] = command;
    switch (command) {
    case 0x26:
    case 0x28:
    case 0x2A: force_window_121(b, following_window_121(command)); break;
    case 0x20:
    case 0x29:
    case 0x2B:
    case 0x3C:
    case 0x3F: force_window_121(b, 3); break;
    case 0x2C:
        if (dc_mmc3_latch(b, DATA_121))
            force_window_121(b, 3);
        break;
    case 0x2F: break;
    default: dc_mmc3_set_outer(b, FORCED_121, 0); break;
    }
}

static void write_121(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xF000) == 0x5000)
        dc_mmc3_outer(b)[ANSWER_121] = value;
    if ((addr & 0xF180) == 0x5180)
        dc_mmc3_set_outer(b, BLOCK_121, value);
    if ((addr & 0xE003) == 0x8001) {
        dc_mmc3_outer(b)[DATA_121] = dc_mmc3_shuffle(value, 0x76012345) & 0x3F;
        unsigned window = following_window_121(dc_mmc3_latch(b, COMMAND_121));
        if (window)
            force_window_121(b, window);
    }
    if ((addr & 0xE003) == 0x8003) {
        command_121(b, value & 0x3F);
        addr = DC_MMC3_SELECT;
    }
    dc_mmc3_write(b, addr, value);
}

static uint8_t read_121(dc_board *b, uint16_t addr, uint8_t value)
{
    static const uint8_t answers[] = {0x83, 0x83, 0x42, 0x00};
    return (addr & 0xF000) == 0x5000 ? answers[dc_mmc3_latch(b, ANSWER_121) & 3] : value;
}

/* It is a guess that the A9713 starts in its second block. */
const dc_board_type dc_board_kasheng_a9711 = {
    .mappers = DC_MAPPERS({121, "Kasheng A9711, A9713", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_121, .write = write_121, .start = {[BLOCK_121] = 0x80}),
    .cpu_read = read_121,
};

/* ---- 187: $5000 is M.WB BBB. (NROM; 32 KiB; bank), and reads there have bit 7 set. CHR A18 is
 * PPU A12, whatever the chip is set to do ---- */

static void wire_187(dc_board *b, dc_mmc3_banks *banks)
{
    int mode = dc_mmc3_latch(b, 0);
    if (mode & 0x80)
        dc_mmc3_nrom(banks, dc_bits(mode, 4, 1), mode & 0x20);
    dc_mmc3_chr_a18(banks, 0xC);
}

static uint8_t read_187(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)b;
    return (addr & 0xF000) == 0x5000 ? value | 0x80 : value;
}

const dc_board_type dc_board_kasheng_a98402 = {
    .mappers = DC_MAPPERS({187, "Kasheng A98402", "unit tests"}),
    DC_MMC3_CLONE(.wire = wire_187, .mask = 0xF001, .match = 0x5000),
    .cpu_read = read_187,
};

/* ---- 197: CHR banks of twice the size. Submapper 3 adds .... S..P (128 KiB; PRG A17) ---- */

static void wire_197(dc_board *b, dc_mmc3_banks *banks)
{
    static const uint16_t windows[] = {0x0145, 0x2367, 0x0347, 0x0145};
    dc_mmc3_double_chr(banks, windows[b->submapper & 3]);
    if (b->submapper == 3)
        dc_mmc3_prg_block(banks, dc_mmc3_latch(b, 0) & 1, !(dc_mmc3_latch(b, 0) & 8));
}

const dc_board_type dc_board_kasheng_double_chr = {
    .mappers = DC_MAPPERS({197, "Kasheng MMC3 with 512 KiB of CHR", "referee, unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_197, DC_MMC3_AT_6000, .guarded = true),
};

/* ---- 291: $6000 is .BM. .PP. (block; NROM; 32 KiB bank) ---- */

static void wire_291(dc_board *b, dc_mmc3_banks *banks)
{
    int latch = dc_mmc3_latch(b, 0), block = dc_bit(latch, 6);
    if (latch & 0x20)
        dc_mmc3_nrom(banks, latch & 6, true);
    dc_mmc3_prg_block(banks, block, false);
    dc_mmc3_chr_block(banks, block << 1, true);
}

const dc_board_type dc_board_kasheng_2in1 = {
    .mappers = DC_MAPPERS({291, "Kasheng 2-in-1", "unit tests"}),
    DC_MMC3_MULTICART(.wire = wire_291, DC_MMC3_AT_6000),
};

/* ---- 219 ----
 *   $5002, $5003  bit 0 of one and bit 5 of the other make the 128 KiB block
 *   $8002         as $8000, and bit 5 turns on a second set of bank registers, $08-$26 */

typedef struct {
    dc_mmc3_regs mmc3;
    uint8_t block, prg[4], chr[8], chr_high;
    bool extended;
} a9461;

static const dc_field fields_219[] = {
    DC_GROUP("mmc3", a9461, mmc3, dc_mmc3_fields),
    DC_FIELD("block", a9461, block),
    DC_ARRAY("prg", a9461, prg),
    DC_ARRAY("chr", a9461, chr),
    DC_FIELD("chr_high", a9461, chr_high),
    DC_FIELD("extended", a9461, extended),
    DC_END,
};

static void reset_219(dc_board *b)
{
    a9461 *r = b->regs;
    *r = (a9461){r->mmc3, .block = 3, .prg = {12, 13, 14, 15}, .chr = {0, 1, 2, 3, 4, 5, 6, 7}};
}

static void power_on_219(dc_board *b)
{
    dc_mmc3_power_on(b);
    reset_219(b);
}

static void map_219(dc_board *b)
{
    const a9461 *r = b->regs;
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    for (int i = 0; r->extended && i < 8; i++) {
        banks.prg[i / 2] = r->prg[i / 2];
        banks.chr[i] = r->chr[i];
    }
    dc_mmc3_prg_block(&banks, r->block, false);
    dc_mmc3_chr_block(&banks, r->block, false);
    dc_mmc3_map(b, &banks);
}

static void write_extended_219(a9461 *r, uint8_t value)
{
    int index = r->mmc3.chip.select & 0x3F;
    uint8_t chr = (uint8_t)(value >> 1 | r->chr_high << 4);
    if (index >= 0x23 && index <= 0x26)
        r->prg[0x26 - index] = dc_mmc3_shuffle(value, 0x2345) & 0x0F;
    else if (index < 0x08 || index > 0x1F)
        return;
    else if (index % 2 == 0)
        r->chr_high = value & 7;
    else if (index < 0x10)
        r->chr[dc_bits(index, 2, 1)] = chr | dc_bit(index, 1);
    else
        r->chr[index >> 2] = chr;
}

static void write_219(dc_board *b, uint16_t addr, uint8_t value)
{
    a9461 *r = b->regs;
    if ((addr & 0xF003) == 0x5002)
        r->block = (r->block & 2) | (value & 1);
    if ((addr & 0xF003) == 0x5003)
        r->block = (r->block & 1) | (value >> 4 & 2);
    if ((addr & 0xE003) == 0x8002)
        r->extended = value & 0x20;
    if (r->extended && (addr & DC_MMC3_DECODED) == DC_MMC3_BANK)
        write_extended_219(r, value);
    else
        dc_mmc3_write(b, addr, value);
    map_219(b);
}

const dc_board_type dc_board_kasheng_a9461 = {
    .mappers = DC_MAPPERS({219, "Kasheng A9461", "unit tests"}),
    .regs_size = sizeof(a9461),
    .fields = fields_219,
    DC_MMC3_IRQ,
    .power_on = power_on_219,
    .reset = reset_219,
    .map_banks = map_219,
    .cpu_write = write_219,
};
