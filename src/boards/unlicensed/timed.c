/* Unlicensed boards that have bank registers and a simple IRQ timer. PRG banks are 8 KiB.
 *
 * Source: the NESdev Wiki's page for each mapper number. */
#include "boards/irq_timer.h"

enum { CHR, PRG = 8, MIRRORING = 12, OUTER, COUNT_LOW, COUNT_HIGH };

/* ---- 91: $6000-$6003 are 2 KiB of CHR each, and $7000-$7001 PRG; $7006 stops the timer and $7007
 * restarts it. Submapper 0 decodes only A1-A0, counts 64 rises of A12, and latches A~[PPC], outer
 * banks, at $8000. Submapper 1 has H at $6004, V at $6005, and at $6006-$6007 a count that falls
 * by five every four cycles. ---- */

static void map_91(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER);
    for (unsigned slot = 0; slot < 4; slot++) {
        int inner = slot < 2 ? dc_register(b, PRG + slot) & 15 : 12 + (int)slot;
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, dc_bits(outer, 2, 1) << 4 | inner);
        dc_map_chr(b, slot * 0x800, 2, (outer & 1) << 8 | dc_register(b, CHR + slot));
    }
    if (b->submapper != 1)
        dc_watch(b, DC_WATCH_A12_RISE);
    else if (dc_register(b, MIRRORING))
        dc_mirror_horizontal_if(b, dc_register(b, MIRRORING) == 4);
}

static void write_jy830623c(dc_board *b, uint16_t addr, uint8_t value)
{
    unsigned index = addr & 3;
    if (addr >= 0x8000) {
        dc_set_register(b, OUTER, addr);
    } else if (addr < 0x7000 || index < 2) {
        dc_set_register(b, (addr < 0x7000 ? CHR : PRG) + index, value);
    } else {
        dc_sync_ppu(b);
        dc_timer_disable(b);
        dc_timer_enable(b, index == 3, 64, DC_TIMER_HOLDS);
    }
}

static void write_ej006(dc_board *b, uint16_t addr, uint8_t value)
{
    unsigned decoded = addr & 0xF007, index = addr & 7;
    uint32_t count = dc_register(b, COUNT_HIGH) * 256U + dc_register(b, COUNT_LOW);
    if (decoded < 0x6004)
        dc_set_register(b, CHR + index, value);
    else if (decoded < 0x6006)
        dc_set_register(b, MIRRORING, index);
    else if (decoded < 0x7000)
        dc_set_register(b, COUNT_LOW + (index & 1), value);
    else if (decoded < 0x7002)
        dc_set_register(b, PRG + index, value);
    else if (decoded == 0x7006)
        dc_timer_disable(b);
    else if (decoded == 0x7007)
        dc_timer_restart(b, (count + 4) / 5 * 4);
}

static const dc_board_type ej006 = {
    DC_CYCLE_TIMER(0x6000, 0x7FFF, write_ej006),
    .configure = dc_without_work_ram,
    .map_banks = map_91,
};

static const dc_board_type *variant_91(const dc_cartridge *cartridge)
{
    return cartridge->info.submapper == 1 ? &ej006 : NULL;
}

const dc_board_type dc_board_jy830623c = {
    .mappers = DC_MAPPERS({91, "JY830623C, EJ-006-1", "unit tests, test ROMs"}),
    DC_A12_TIMER(0x6000, 0x9FFF, write_jy830623c),
    .variant = variant_91,
    .configure = dc_without_work_ram,
    .map_banks = map_91,
};

/* ---- 106 (mask $800F): $8000-$8007 are 1 KiB of CHR, the first four in pairs; $8008-$800B PRG,
 * the outer two in the second ROM; $800C is [H]. A cycle counter stops at $FFFF and raises the IRQ:
 * $800D clears and disables it, $800E sets its low byte, and $800F its high byte, enabling. ---- */

static void map_106(dc_board *b)
{
    for (unsigned slot = 0; slot < 8; slot++)
        dc_map_chr(b, slot * 0x400, 1, dc_merge_bits(dc_register(b, slot), (int)slot, slot < 4));
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, dc_register(b, PRG + slot) | (slot % 3 ? 0 : 16));
    dc_mirror_horizontal_if(b, dc_register(b, MIRRORING) & 1);
}

/* Register file chips power up full of ones. */
static void power_on_prg_ones(dc_board *b)
{
    for (unsigned slot = 0; slot < 4; slot++)
        dc_set_register(b, PRG + slot, 0xFF);
}

static void write_106(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_irq_timer *timer = b->regs;
    switch (addr & 15) {
    case 0xD: dc_timer_disable(b); break;
    case 0xE: timer->count = (timer->count & 0xFF00) | value; break;
    case 0xF:
        timer->count = (timer->count & 0xFF) | value * 256U;
        timer->enabled = true;
        break;
    default: dc_set_register(b, addr & 15, value); break;
    }
    timer->rise = 0xFFFF;
    dc_timer_run(b, 0);
}

const dc_board_type dc_board_smb3_bootleg = {
    .mappers = DC_MAPPERS({106, "Super Mario Bros. 3 copy", "referee, unit tests, test ROMs"}),
    DC_CYCLE_TIMER(0x8000, 0xFFFF, write_106),
    .power_on = power_on_prg_ones,
    .map_banks = map_106,
};

/* ---- 117: $8000-$8003 PRG; $A000-$A007 1 KiB of CHR; $D000 [H]. $C000-$C002 acknowledge and give
 * the IRQ's line, and $E000 enables it. That the lines are counted by A12 is a guess. ---- */

static void map_117(dc_board *b)
{
    dc_map_prg_registers(b, 4, PRG);
    dc_map_chr_registers(b, 1, CHR);
    if (dc_register(b, MIRRORING))
        dc_mirror_horizontal_if(b, dc_register(b, MIRRORING) & 1);
    b->a12_filter = 3;
    dc_watch(b, DC_WATCH_A12_RISE);
}

static void power_on_117(dc_board *b)
{
    for (unsigned slot = 0; slot < 4; slot++)
        dc_set_register(b, PRG + slot, 0xFC + slot);
}

static void write_117(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr <= 0x8003) {
        dc_set_register(b, PRG + (addr & 3), value);
    } else if (addr >= 0xA000 && addr <= 0xA007) {
        dc_set_register(b, CHR + (addr & 7), value);
    } else if (addr == 0xD000) {
        dc_set_register(b, MIRRORING, value | 2U);
    } else if ((addr >= 0xC000 && addr <= 0xC002) || addr == 0xE000) {
        dc_sync_ppu(b);
        dc_set_register(b, addr == 0xE000 ? COUNT_HIGH : COUNT_LOW, value);
        uint8_t lines = dc_register(b, COUNT_LOW);
        dc_timer_disable(b);
        dc_timer_enable(b, lines && dc_register(b, COUNT_HIGH) & 1, lines, DC_TIMER_HOLDS);
    }
}

const dc_board_type dc_board_future_media = {
    .mappers = DC_MAPPERS({117, "Future Media", "referee, unit tests, test ROMs"}),
    DC_A12_TIMER(0x8000, 0xE000, write_117),
    .power_on = power_on_117,
    .map_banks = map_117,
};

/* ---- 417 (mask $8073): $8000-$8002 PRG; $8010-$8023 1 KiB of CHR; $8030 restarts the timer and
 * $8040 stops it; $8050-$8053 are the nametables' pages, which submapper 1 takes from bit 7 of the
 * first four CHR banks. ---- */

static void map_417(dc_board *b)
{
    dc_map_prg_registers(b, 3, PRG);
    dc_map_chr_registers(b, 1, CHR);
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_nametable(b, slot,
                         b->submapper == 1 ? dc_register(b, CHR + slot) >> 7
                                           : dc_register(b, MIRRORING + slot) & 1);
}

static void write_417(dc_board *b, uint16_t addr, uint8_t value)
{
    switch (addr & 0x70) {
    case 0x00: dc_set_register(b, PRG + (addr & 3), value); break;
    case 0x10: dc_set_register(b, CHR + (addr & 3), value); break;
    case 0x20: dc_set_register(b, CHR + 4 + (addr & 3), value); break;
    case 0x30: dc_timer_restart(b, b->submapper == 1 ? 4096 : 1024); break;
    case 0x40: dc_timer_disable(b); break;
    case 0x50: dc_set_register(b, MIRRORING + (addr & 3), value); break;
    default: break;
    }
}

const dc_board_type dc_board_fine_studio = {
    .mappers = DC_MAPPERS({417, "Fine Studio", "unit tests"}),
    DC_CYCLE_TIMER(0x8000, 0xFFFF, write_417),
    .map_banks = map_417,
};

/* ---- 526 (mask $800F): $8000-$8007 1 KiB of CHR; $8008-$800B PRG. Bit 12 of a cycle counter is
 * the IRQ; the game writes both $800D and $800F to restart it. ---- */

static void map_bj56(dc_board *b)
{
    dc_map_prg_registers(b, 4, PRG);
    dc_map_chr_registers(b, 1, CHR);
}

static void write_bj56(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0xD) == 0xD) {
        dc_timer_disable(b);
        dc_timer_enable(b, true, 0x1000, 0x2000);
    } else {
        dc_set_register(b, addr & 15, value);
    }
}

const dc_board_type dc_board_bj56 = {
    .mappers = DC_MAPPERS({526, "BJ-56 (Sangokushi copy)", "unit tests"}),
    DC_CYCLE_TIMER(0x8000, 0xFFFF, write_bj56),
    .power_on = power_on_prg_ones,
    .map_banks = map_bj56,
};
