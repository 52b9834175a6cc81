/* The GA23C: an MMC3 with four latches, which take the writes to $6000 in turn.
 *
 *   0  CCCC CCCC  ORed into the CHR banks
 *   1  PPPP PPPP  ORed into the PRG banks
 *   2  HHHH SSSS  CHR A18-A21, of which the top two are also PRG A21-A22; how much CHR the chip
 *                 reaches, from 7 (1 KiB) to $F (256 KiB)
 *   3  .LMM MMMM  lock; the PRG lines that are kept from the chip
 *
 * A write to $6001 starts afresh. Mapper 45 is the plain board; the others find new uses for a
 * line or two.
 * Source: NESdev Wiki, "INES Mapper 045"; "NES 2.0 Mapper" 269, 356, 372, 373, 401 and 410. */
#include "boards/mmc3/clone.h"

enum { CHR_BASE, PRG_BASE, CHR_SIZE, PRG_MASK, NEXT, LOCK = 0x40 };

#define GA23C(wiring, writing)                                                                     \
    DC_MMC3_MULTICART(.wire = (wiring), .write = (writing), .start = {[CHR_SIZE] = 0x0F})

static void write_next(dc_board *b, uint8_t value)
{
    dc_mmc3_set_outer(b, dc_mmc3_outer(b)[NEXT]++ & 3, value);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    bool locked = dc_mmc3_latch(b, PRG_MASK) & LOCK;
    /* A game that has work RAM must be able to write to $6001, so it is a guess that the lock
     * holds there. */
    bool in_ram = locked && b->prg_ram.size;
    if ((addr & 0xF001) == 0x6000 && !locked) {
        write_next(b, value);
    } else if ((addr & 0xF001) == 0x6001 && !in_ram) {
        dc_mmc3_clone_reset(b);
        dc_mmc3_clone_map(b);
    }
    dc_mmc3_write(b, addr, value);
}

static int chr_inner(const dc_board *b)
{
    return 0xFF >> (~dc_mmc3_latch(b, CHR_SIZE) & 0x0F);
}

static void wire_bases(dc_board *b, dc_mmc3_banks *banks, int prg_base, int chr_base)
{
    for (int i = 0; i < 4; i++)
        banks->prg[i] = (banks->prg[i] & ~dc_mmc3_latch(b, PRG_MASK) & 0x3F) | prg_base;
    for (int i = 0; i < 8; i++)
        banks->chr[i] = (banks->chr[i] & chr_inner(b)) | chr_base;
    if (!b->chr_rom.size && b->chr_ram.size <= 8 * DC_KIB)
        dc_mmc3_unbanked_chr_ram(banks);
}

/* `lines` are the bits of latch 2 that still are address lines. */
static void wire_lines(dc_board *b, dc_mmc3_banks *banks, int lines)
{
    int high = dc_mmc3_latch(b, CHR_SIZE) & lines;
    wire_bases(b, banks, dc_mmc3_latch(b, PRG_BASE) | (high & 0xC0) << 2,
               dc_mmc3_latch(b, CHR_BASE) | high << 4);
}

/* ---- 45. Its menus find the pad's setting by reading $5010 << n, or by trying which spare
 * address line turns the ROM off ---- */

static void wire_45(dc_board *b, dc_mmc3_banks *banks)
{
    wire_lines(b, banks, 0xF0);
    size_t prg = (size_t)banks->prg[3] * 8 * DC_KIB, chr = (size_t)banks->chr[0] * DC_KIB;
    unsigned pad = b->config->dip_switches;
    size_t line = (pad <= 2 ? 1024 : 512) * DC_KIB;
    if (pad == 1 || pad == 3)
        banks->prg_disabled = prg & line && b->prg_rom.size <= line;
    if (pad == 2 || pad == 4)
        banks->prg_disabled = chr & line && b->chr_rom.size <= line;
}

static uint8_t read_45(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xF000) != 0x5000)
        return value;
    return (value & 0xFE) | (addr >> (4 + (b->config->dip_switches & 7)) & 1);
}

const dc_board_type dc_board_ga23c = {
    .mappers = DC_MAPPERS({45, "GA23C", "unit tests"}),
    GA23C(wire_45, cpu_write),
    .cpu_read = read_45,
};

/* ---- 356, 372, 373, 410: a bit of latch 2 is a switch ---- */

static void wire_switches(dc_board *b, dc_mmc3_banks *banks)
{
    int switches = dc_mmc3_latch(b, CHR_SIZE);
    wire_lines(b, banks, b->mapper == 356 ? 0x10 : b->mapper == 410 ? 0xB0 : 0xD0);
    if ((b->mapper == 356 && !(switches & 0x20)) || (b->mapper == 372 && switches & 0x20) ||
        (b->mapper == 410 && switches & 0x40))
        dc_mmc3_unbanked_chr_ram(banks);
    if (b->mapper == 373 && switches & 0x20)
        dc_mmc3_ground_a14(banks, true);
    if (b->mapper == 356) {
        for (unsigned i = 0; i < 4; i++) {
            /* Set here too, as the header may ask for four screens all the time. */
            banks->nametable[i] = switches & 0x40 ? i : banks->nametable[i];
            dc_map_nametable(b, i, banks->nametable[i]);
        }
    }
}

const dc_board_type dc_board_ga23c_switches = {
    .mappers = DC_MAPPERS({356, "J.Y. JY-208", "unit tests"}, {372, "SFC-12", "unit tests"},
                          {373, "SFC-13", "unit tests"}, {410, "J.Y. JY-302", "unit tests"}),
    GA23C(wire_switches, cpu_write),
};

/* ---- 401: three pads choose the sources of PRG A18, A19 and /CE. Their order is a guess ---- */

static void wire_401(dc_board *b, dc_mmc3_banks *banks)
{
    int pads = b->config->dip_switches;
    int base = dc_mmc3_latch(b, PRG_BASE), high = dc_mmc3_latch(b, CHR_SIZE);
    int a18 = (pads & 2 ? high : base >> 1) & 0x20, a19 = (pads & 4 ? high : base << 1) & 0x40;
    wire_bases(b, banks, (base & 0x1F) | a18 | a19,
               dc_mmc3_latch(b, CHR_BASE) | (high & 0xF0) << 4);
    banks->prg_disabled = pads & 1 && base & 0x80;
}

const dc_board_type dc_board_kc885 = {
    .mappers = DC_MAPPERS({401, "KC885", "unit tests"}),
    GA23C(wire_401, cpu_write),
};

/* ---- 269: the latches are at $5000, and the top of latch 3 extends both bases. Patterns come
 * from PRG ROM, with their bits shuffled ---- */

static void load_269(dc_board *b)
{
    b->chr = b->prg_rom;
}

static uint8_t ppu_read_269(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)b;
    return addr < 0x2000 ? (uint8_t)dc_mmc3_shuffle(value, 0x70615243) : value;
}

static void wire_269(dc_board *b, dc_mmc3_banks *banks)
{
    const uint8_t *r = dc_mmc3_outer(b);
    int top = r[PRG_MASK] >> 6;
    dc_mmc3_confine_prg(banks, ~r[PRG_MASK] & 0x3F, r[PRG_BASE] | top << 8);
    dc_mmc3_confine_chr(banks, chr_inner(b), r[CHR_BASE] | (r[CHR_SIZE] & 0xF0) << 4 | top << 12);
    dc_watch(b, b->watch | DC_WATCH_PPU_DATA);
}

static void write_269(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xF008) == 0x5000)
        write_next(b, value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_games_xplosion = {
    .mappers = DC_MAPPERS({269, "Games Xplosion", "unit tests"}),
    GA23C(wire_269, write_269),
    .load = load_269,
    .ppu_read = ppu_read_269,
};
