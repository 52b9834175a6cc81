/* Namco's 108 and its kin: the MMC3's forerunner, with its bank registers and nothing else.
 *
 *   $8000  .... .RRR  which bank $8001 sets
 *   $8001  R0, R1: 2 KiB of CHR; R2-R5: 1 KiB of CHR; R6, R7: 8 KiB of PRG
 *
 *   206  the plain board; submapper 1 does not bank its 32 KiB
 *    76  R2-R5 are 2 KiB each
 *    88  PPU A12 is CHR A16
 *   154  as 88; bit 6 of any write picks a single screen
 *    95  CHR A15 picks the nametable
 *   112  NTDEC's copy: data at $A000, PRG banks first, CHR A18 at $C000 and mirroring at $E000
 *   307  Kaiser's Metroid: RAM among the ROM, and R2-R5 pick the nametables
 *
 * Source: NESdev Wiki, "INES Mapper" 206, 076, 088, 154, 095 and 112; "NES 2.0 Mapper 307". */
#include "boards/board.h"

typedef struct {
    uint8_t select, bank[8], mirroring, chr_a18;
} regs;

static const dc_field fields[] = {
    DC_FIELD("select", regs, select),
    DC_ARRAY("bank", regs, bank),
    DC_FIELD("mirroring", regs, mirroring),
    DC_FIELD("chr_a18", regs, chr_a18),
    DC_END,
};

/* The real chip starts at random. */
static void power_on(dc_board *b)
{
    *(regs *)b->regs = (regs){.bank = {0, 2, 4, 5, 6, 7, 0, 1}};
}

static void map_prg(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_prg(b, 0x8000, 8, r->bank[6]);
    dc_map_prg(b, 0xA000, 8, r->bank[7]);
}

static int chr_bank(const regs *r, unsigned window)
{
    return window < 4 ? (r->bank[window / 2] & 0xFE) | (int)(window & 1) : r->bank[window - 2];
}

/* ---- Namco's boards ---- */

static void map_namco(dc_board *b)
{
    const regs *r = b->regs;
    if (b->mapper != 206 || b->submapper != 1)
        map_prg(b);
    for (unsigned window = 0; window < 8; window++) {
        int bank = chr_bank(r, window);
        if (b->mapper == 76)
            bank = r->bank[2 + window / 2] * 2 + (int)(window & 1);
        if (b->mapper == 88 || b->mapper == 154)
            bank = (bank & 0x3F) | (window >= 4 ? 0x40 : 0);
        dc_map_chr(b, window * DC_PPU_PAGE, 1, bank);
        if (b->mapper == 95 && window < 4)
            dc_map_nametable(b, window, bank >> 5 & 1);
    }
    if (b->mapper == 154)
        dc_mirror(b, r->mirroring & 0x40 ? DC_MIRROR_SINGLE_1 : DC_MIRROR_SINGLE_0);
}

static void write_namco(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if ((addr & 0xE001) == 0x8000)
        r->select = value;
    if ((addr & 0xE001) == 0x8001)
        r->bank[r->select & 7] = value;
    if (b->mapper == 154)
        r->mirroring = value;
    if (addr & 1 || b->mapper == 154)
        b->type->map_banks(b);
}

const dc_board_type dc_board_namco108 = {
    .mappers =
        DC_MAPPERS({206, "Namco 108 (DxROM)", "referee, unit tests"},
                   {76, "Namco 3446", "unit tests"}, {88, "Namco 3443", "referee, unit tests"},
                   {95, "Namco 3425", "referee, unit tests"}, {154, "Namco 3453", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .power_on = power_on,
    .map_banks = map_namco,
    .cpu_write = write_namco,
};

/* ---- 112 ---- */

static void map_ntdec(dc_board *b)
{
    const regs *r = b->regs;
    map_prg(b);
    for (unsigned window = 0; window < 8; window++) {
        int a18 = window >= 4 ? r->chr_a18 >> window & 1 : 0;
        dc_map_chr(b, window * DC_PPU_PAGE, 1, a18 << 8 | chr_bank(r, window));
    }
    dc_mirror(b, r->mirroring & 1 ? DC_MIRROR_HORIZONTAL : DC_MIRROR_VERTICAL);
}

static void write_ntdec(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    switch (addr & 0xE001) {
    case 0x8000: r->select = value; return;
    case 0xA000: r->bank[(r->select + 6) & 7] = value; break;
    case 0xC000: r->chr_a18 = value; break;
    case 0xE000: r->mirroring = value; break;
    default: return;
    }
    map_ntdec(b);
}

const dc_board_type dc_board_ntdec112 = {
    .mappers = DC_MAPPERS({112, "NTDEC copy of the Namco 108", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .map_banks = map_ntdec,
    .cpu_write = write_ntdec,
};

/* ---- 307 ---- */

static void map_kaiser(dc_board *b)
{
    static const uint8_t nametable_registers[] = {2, 4, 3, 5};
    const regs *r = b->regs;
    dc_map_cpu(b, 0x6000, 4 * DC_KIB, b->prg_ram, 0);
    dc_map_prg(b, 0x7000, 4, 15);
    dc_map_prg(b, 0x8000, 8, r->bank[6]);
    dc_map_prg(b, 0xA000, 4, 28);
    dc_map_cpu(b, 0xB000, 4 * DC_KIB, b->prg_ram, 1);
    dc_map_prg(b, 0xC000, 8, r->bank[7]);
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_nametable(b, slot, r->bank[nametable_registers[slot]] & 1);
}

const dc_board_type dc_board_ks7037 = {
    .mappers = DC_MAPPERS({307, "Kaiser KS7037", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .last_register = 0x9FFF,
    .map_banks = map_kaiser,
    .cpu_write = write_namco,
};
