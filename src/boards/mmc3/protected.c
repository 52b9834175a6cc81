/* MMC3 boards, each for one game, that hide data from a copier.
 *
 * Source: NESdev Wiki, "INES Mapper 254" and "NES 2.0 Mapper 292". */
#include "boards/mmc3/clone.h"

/* ---- 254: until $8000 is written, work RAM reads XORed with $A001 ---- */

enum { KEY_254, OPENED_254 };

static void wire_254(dc_board *b, dc_mmc3_banks *banks)
{
    banks->wram = b->prg_ram;
    dc_hook_reads(b, 0x6000, 0x7FFF, !dc_mmc3_latch(b, OPENED_254));
}

static void write_254(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & DC_MMC3_DECODED) == DC_MMC3_PROTECT)
        dc_mmc3_outer(b)[KEY_254] = value;
    if ((addr & DC_MMC3_DECODED) == DC_MMC3_SELECT && !dc_mmc3_latch(b, OPENED_254))
        dc_mmc3_set_outer(b, OPENED_254, true);
    dc_mmc3_write(b, addr, value);
}

static uint8_t read_254(dc_board *b, uint16_t addr, uint8_t value)
{
    bool hidden = addr >= 0x6000 && !dc_mmc3_latch(b, OPENED_254);
    return hidden ? value ^ dc_mmc3_outer(b)[KEY_254] : value;
}

const dc_board_type dc_board_pikachu_y2k = {
    .mappers = DC_MAPPERS({254, "Pikachu Y2K", "referee, unit tests"}),
    DC_MMC3_CLONE(.wire = wire_254, .write = write_254),
    .first_register = 0x8000,
    .reset = dc_mmc3_clone_reset,
    .cpu_read = read_254,
};

/* ---- 292: a read of $6000 copies the last byte that the CPU wrote anywhere into one of two CHR
 * registers; bit 5 of a write to $6000 says which ---- */

enum { LAST_WRITE_292, CHOICE_292, CHR_292 };

static void wire_292(dc_board *b, dc_mmc3_banks *banks)
{
    int first = dc_mmc3_latch(b, CHR_292), second = dc_mmc3_latch(b, CHR_292 + 1);
    for (int i = 0; i < 4; i++) {
        int flips = i < 2 ? first << 1 : (second & 0x40) << 2;
        banks->chr[i] = ((banks->chr[i] & 0xFE) ^ flips) | (i & 1);
        banks->chr[4 + i] = (second & 0x3F) << 2 | i;
    }
    banks->wram = DC_OPEN_BUS;
    dc_watch(b, b->watch | DC_WATCH_CPU_WRITES);
}

static bool selects_292(const dc_board *b, uint16_t addr)
{
    return (addr & 0xE000) == 0x6000 && dc_mmc3_chip(b)->protect & DC_MMC3_RAM_ENABLED;
}

static void write_292(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_mmc3_outer(b)[LAST_WRITE_292] = value;
    if (selects_292(b, addr))
        dc_mmc3_outer(b)[CHOICE_292] = value;
    dc_mmc3_write(b, addr, value);
}

static uint8_t read_292(dc_board *b, uint16_t addr, uint8_t value)
{
    const uint8_t *r = dc_mmc3_outer(b);
    if (selects_292(b, addr))
        dc_mmc3_set_outer(b, CHR_292 + (r[CHOICE_292] >> 5 & 1), r[LAST_WRITE_292]);
    return value;
}

const dc_board_type dc_board_bmw8544 = {
    .mappers = DC_MAPPERS({292, "BMW8544 Dragon Fighter", "unit tests"}),
    DC_MMC3_CLONE(.wire = wire_292, .write = write_292),
    .cpu_read = read_292,
};
