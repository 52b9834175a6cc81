/* Mappers 142 and 56: Kaiser's KS202.
 *
 *   $8000-$BFFF  the four nibbles of the IRQ counter's start; it counts cycles up to overflow
 *   $C000  starts or stops the counter      $D000  acknowledges and stops it
 *   $E000  selects 1-3 for $8000-$DFFF, or 4 for $6000      $F000  that slot's 8 KiB bank
 *
 * Mapper 56 has RAM at $6000, and latches of its own over $F000:
 *
 *   $F000-$F003  [...P ....] PRG A17 of each slot      $F800  [V]      $FC00-$FC07  1 KiB of CHR
 *
 * Source: NESdev Wiki, "INES Mapper 142" and "INES Mapper 056". */
#include "boards/irq_timer.h"

/* The register file holds 56's CHR banks. */
typedef struct {
    dc_irq_timer timer;
    uint16_t start;
    uint8_t select, prg[8];
    uint8_t lower_half; /* bit n: slot n has A17 low */
    bool vertical;
} regs;

static const dc_field fields[] = {
    DC_GROUP("timer", regs, timer, dc_irq_timer_fields),
    DC_FIELD("irq_start", regs, start),
    DC_FIELD_MAX("select", regs, select, 7),
    DC_ARRAY("prg", regs, prg),
    DC_FIELD("lower_half", regs, lower_half),
    DC_FIELD("vertical", regs, vertical),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    dc_assume_work_ram(needs, needs->info->mapper == 56 ? 8 : 0);
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    for (unsigned slot = 0; slot < 4; slot++) {
        int a17 = b->mapper == 56 && !dc_bit(r->lower_half, slot);
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, a17 << 4 | (slot < 3 ? r->prg[slot + 1] : 15));
    }
    if (b->mapper == 56) {
        dc_map_chr_registers(b, 1, 0);
        dc_mirror_horizontal_if(b, !r->vertical);
    } else {
        dc_map_prg(b, 0x6000, 8, r->prg[4]);
    }
}

static void write_banks(regs *r, uint16_t addr, uint8_t value)
{
    unsigned slot = addr & 3;
    r->prg[r->select] = value & 15;
    if (addr < 0xF400)
        r->lower_half = (uint8_t)dc_merge_bits(r->lower_half, value & 0x10 ? 0 : 15, 1 << slot);
    else if (addr >= 0xFC00)
        r->timer.file.value[addr & 7] = value & 0x7F;
    else if (addr >= 0xF800)
        r->vertical = value & 1;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned shift = addr >> 10 & 12;
    if (addr < 0xC000) {
        r->start = (uint16_t)dc_merge_bits(r->start, value << shift, 0xF << shift);
    } else if (addr < 0xD000 && value & 6) {
        dc_timer_restart(b, 0x10000U - r->start);
    } else if (addr < 0xE000) {
        dc_timer_disable(b);
    } else if (addr < 0xF000) {
        r->select = value & 7;
    } else {
        write_banks(r, addr, value);
        map_banks(b);
    }
}

const dc_board_type dc_board_ks202 = {
    .mappers = DC_MAPPERS({56, "Kaiser KS202 (Super Mario Bros. 3 copy)", "unit tests"},
                          {142, "Kaiser KS7032", "referee, unit tests, test ROMs"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .last_register = 0xFFFF,
    .configure = configure,
    .cpu_write = cpu_write,
    .run = dc_timer_run,
    .cycles_to_irq = dc_timer_until_irq,
    .map_banks = map_banks,
};
