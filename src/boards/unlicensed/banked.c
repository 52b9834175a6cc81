/* Unlicensed games' boards that have a few bank registers and no IRQ.
 *
 * Source: the NESdev Wiki's page for each mapper number. */
#include "boards/latch.h"

/* ---- 156: $C000-$C00F hold low and high bytes of eight CHR banks, four of each at a time;
 * $C010 is 16 KiB of PRG; $C014 is [.... ...H], with one screen until it is written. ---- */

typedef struct {
    dc_register_file chr;
    uint8_t prg, mirroring;
} daou_regs;

static const dc_field daou_fields[] = {
    DC_ARRAY("chr", daou_regs, chr.value),
    DC_FIELD("prg", daou_regs, prg),
    DC_FIELD("mirroring", daou_regs, mirroring),
    DC_END,
};

static void map_daou(dc_board *b)
{
    const daou_regs *r = b->regs;
    for (unsigned slot = 0; slot < 8; slot++) {
        unsigned low = (slot & 4) << 1 | (slot & 3);
        dc_map_chr(b, slot * 0x400, 1, dc_register(b, low + 4) << 8 | dc_register(b, low));
    }
    dc_map_prg(b, 0x8000, 16, r->prg);
    dc_mirror_four_ways(b, r->mirroring ^ 2U);
}

static void write_daou(dc_board *b, uint16_t addr, uint8_t value)
{
    daou_regs *r = b->regs;
    if (addr < 0xC010)
        r->chr.value[addr & 15] = value;
    else if (addr == 0xC010)
        r->prg = value;
    else if (addr == 0xC014)
        r->mirroring = 2 | (value & 1);
    map_daou(b);
}

const dc_board_type dc_board_daou = {
    .mappers = DC_MAPPERS({156, "Daou DIS23C01", "unit tests"}),
    .regs_size = sizeof(daou_regs),
    .fields = daou_fields,
    .first_register = 0xC000,
    .last_register = 0xC014,
    .cpu_write = write_daou,
    .map_banks = map_daou,
};

/* ---- 190: $8000 and $C000 are the 16 KiB at $8000, A14 being the bank's bit 3; $A000-$A003 are
 * 2 KiB of CHR each. The first bank is fixed at $C000. ---- */

enum { GOOGOO_CHR, GOOGOO_PRG = 4 };

static void map_googoo(dc_board *b)
{
    dc_map_prg_halves(b, dc_register(b, GOOGOO_PRG), 0);
    dc_map_chr_registers(b, 2, GOOGOO_CHR);
}

static void write_googoo(dc_board *b, uint16_t addr, uint8_t value)
{
    if (dc_bit(addr, 13))
        dc_set_register(b, GOOGOO_CHR + (addr & 3), value);
    else
        dc_set_register(b, GOOGOO_PRG, (addr >> 11 & 8) | (value & 7));
}

const dc_board_type dc_board_googoo = {
    .mappers = DC_MAPPERS({190, "Zemina (Magic Kid GooGoo)", "referee, unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xDFFF, write_googoo),
    .map_banks = map_googoo,
};

/* ---- 193: $6000-$6002 are 4, 2 and 2 KiB of CHR, counted in KiB; $6003 is 8 KiB at $8000; $6004
 * is [.... ...H]. Boards with soldered mirroring never write that. ---- */

enum { TC112_PRG = 3, TC112_MIRRORING, TC112_MIRRORING_WRITTEN = 0x80 };

static void map_tc112(dc_board *b)
{
    dc_map_chr(b, 0x0000, 4, dc_register(b, 0) >> 2);
    dc_map_chr(b, 0x1000, 2, dc_register(b, 1) >> 1);
    dc_map_chr(b, 0x1800, 2, dc_register(b, 2) >> 1);
    dc_map_prg(b, 0x8000, 8, dc_register(b, TC112_PRG));
    if (dc_register(b, TC112_MIRRORING))
        dc_mirror_horizontal_if(b, dc_register(b, TC112_MIRRORING) & 1);
}

static void write_tc112(dc_board *b, uint16_t addr, uint8_t value)
{
    unsigned index = addr & 7;
    dc_set_register(b, index, index == TC112_MIRRORING ? value | TC112_MIRRORING_WRITTEN : value);
}

const dc_board_type dc_board_tc112 = {
    .mappers = DC_MAPPERS({193, "NTDEC TC-112", "unit tests"}),
    DC_REGISTER_FILE(0x6000, 0x7FFF, write_tc112),
    .configure = dc_without_work_ram,
    .map_banks = map_tc112,
};

/* ---- 244: [.SSS 1CCC] or [..SS 0.PP] at $8000-$FFFF, where S scrambles the bank number. The wiki
 * gives no registers. These are unverified: they come only from the referee's trace of other
 * emulators. ---- */

static void map_decathlon(dc_board *b)
{
    static const uint8_t prg[4][4] = {{0, 1, 2, 3}, {3, 2, 1, 0}, {0, 2, 1, 3}, {3, 1, 2, 0}};
    static const uint8_t chr[8][8] = {
        {0, 1, 2, 3, 4, 5, 6, 7}, {0, 2, 1, 3, 4, 6, 5, 7}, {0, 1, 4, 5, 2, 3, 6, 7},
        {0, 4, 1, 5, 2, 6, 3, 7}, {0, 4, 2, 6, 1, 5, 3, 7}, {0, 2, 4, 6, 1, 3, 5, 7},
        {7, 6, 5, 4, 3, 2, 1, 0}, {7, 6, 5, 4, 3, 2, 1, 0},
    };
    uint8_t p = dc_register(b, 0), c = dc_register(b, 1);
    dc_map_as_gnrom(b, prg[dc_bits(p, 5, 4)][p & 3], chr[dc_bits(c, 6, 4)][c & 7]);
}

static void write_decathlon(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)addr;
    dc_set_register(b, value >> 3 & 1, value);
}

const dc_board_type dc_board_decathlon = {
    .mappers = DC_MAPPERS({244, "C&E (Decathlon)", "other emulators only"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_decathlon),
    .map_banks = map_decathlon,
};

/* ---- 246: $6000-$6003 are 8 KiB of PRG each, $6004-$6007 2 KiB of CHR; RAM is at $6800. ---- */

enum { G0151_PRG, G0151_LAST_PRG = 3, G0151_CHR };

static void configure_g0151(dc_board_needs *needs)
{
    dc_assume_work_ram(needs, 2);
}

static void power_on_g0151(dc_board *b)
{
    dc_set_register(b, G0151_LAST_PRG, 0xFF);
}

static void map_g0151(dc_board *b)
{
    dc_map_wram(b, 0, false, false);
    dc_map_cpu(b, 0x6800, 2 * DC_KIB, b->prg_ram, 0);
    dc_map_prg_registers(b, 4, G0151_PRG);
    dc_map_chr_registers(b, 2, G0151_CHR);
    dc_hook_reads(b, 0xFFE4, 0xFFFF, true);
}

static void write_g0151(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr & 7, value);
}

/* The reset and IRQ vectors, and three copies below them, are read with PRG A17 high. */
static uint8_t read_g0151(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xFFE4) != 0xFFE4)
        return value;
    size_t bank = dc_register(b, G0151_LAST_PRG) | 0x10U;
    return b->prg_rom.data[(bank * 8 * DC_KIB + (addr & 0x1FFF)) % b->prg_rom.size];
}

const dc_board_type dc_board_g0151 = {
    .mappers = DC_MAPPERS({246, "G0151-1 (Fengshenbang)", "unit tests"}),
    DC_REGISTER_FILE(0x6000, 0x601F, write_g0151),
    .configure = configure_g0151,
    .power_on = power_on_g0151,
    .cpu_read = read_g0151,
    .map_banks = map_g0151,
};

/* ---- 312: $6000-$7FFF is 16 KiB at $8000; $8000-$FFFF is [.... ...H]. ---- */

static void map_ks7013(dc_board *b)
{
    dc_map_prg(b, 0x8000, 16, dc_register(b, 0));
    dc_mirror_horizontal_if(b, dc_register(b, 1) & 1);
}

static void write_ks7013(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr >> 15, value);
}

const dc_board_type dc_board_ks7013 = {
    .mappers = DC_MAPPERS({312, "Kaiser KS7013B", "referee, unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_ks7013),
    .configure = dc_without_work_ram,
    .map_banks = map_ks7013,
};
