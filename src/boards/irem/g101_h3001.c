/* Mappers 32 and 65: Irem's G-101 and H3001.
 *
 *   $8000 $A000  8 KiB PRG banks            $B000-$B007  1 KiB CHR banks
 *   G-101  $9000        .... ..SM  swap $8000 with $C000, horizontal mirroring
 *   H3001  $9000        S... ....  the same swap
 *          $9001        MM.. ....  vertical, one screen, horizontal, one screen
 *          $9003 $9004  IRQ enable in bit 7; reload. Both acknowledge.
 *          $9005 $9006  IRQ latch high, low
 *
 * Submapper 1 of 32 (Major League) has one screen, and no $9000.
 * Source: NESdev Wiki, "INES Mapper 032" and "INES Mapper 065". */
#include "boards/board.h"

enum { MAPPER_G101 = 32, SUB_MAJOR_LEAGUE = 1 };

typedef struct {
    uint8_t prg[2], chr[8];
    uint8_t mirroring; /* as for dc_mirroring_vh01 */
    bool swap_prg, irq_enabled;
    uint16_t irq_latch, irq_counter;
} regs;

static const dc_field fields[] = {
    DC_ARRAY("prg", regs, prg),
    DC_ARRAY("chr", regs, chr),
    DC_FIELD("mirroring", regs, mirroring),
    DC_FIELD("swap_prg", regs, swap_prg),
    DC_FIELD("irq_enabled", regs, irq_enabled),
    DC_FIELD("irq_latch", regs, irq_latch),
    DC_FIELD("irq_counter", regs, irq_counter),
    DC_END,
};

static bool is_major_league(const dc_board *b)
{
    return b->mapper == MAPPER_G101 && b->submapper == SUB_MAJOR_LEAGUE;
}

static void power_on(dc_board *b)
{
    regs *r = b->regs;
    r->prg[1] = 1;
    r->mirroring = is_major_league(b) ? 3 : b->cartridge->info.mirroring == DC_MIRROR_HORIZONTAL;
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_prg(b, r->swap_prg ? 0xC000 : 0x8000, 8, r->prg[0]);
    dc_map_prg(b, r->swap_prg ? 0x8000 : 0xC000, 8, -2);
    dc_map_prg(b, 0xA000, 8, r->prg[1]);
    for (unsigned slot = 0; slot < 8; slot++)
        dc_map_chr(b, slot * DC_PPU_PAGE, 1, r->chr[slot]);
    dc_mirror(b, dc_mirroring_vh01(r->mirroring));
}

static void write_h3001(dc_board *b, regs *r, unsigned reg, uint8_t value)
{
    switch (reg) {
    case 0: r->swap_prg = value & 0x80; break;
    case 1: r->mirroring = value & 0x40 ? 2 : value >> 7; break;
    case 3: r->irq_enabled = value & 0x80; break;
    case 4: r->irq_counter = r->irq_latch; break;
    case 5:
    case 6: dc_set_byte(&r->irq_latch, reg == 5, value); break;
    default: break;
    }
    if (reg == 3 || reg == 4)
        b->irq = false;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >= 0xB000) {
        r->chr[addr & 7] = value;
    } else if (addr >> 12 != 0x9) {
        r->prg[addr >> 13 & 1] = value;
    } else if (b->mapper != MAPPER_G101) {
        write_h3001(b, r, addr & 7, value);
    } else if (!is_major_league(b)) {
        r->mirroring = value & 1;
        r->swap_prg = value & 2;
    }
    map_banks(b);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return r->irq_enabled && r->irq_counter ? r->irq_counter : DC_NEVER;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    b->irq |= cycles >= cycles_to_irq(b);
    if (r->irq_enabled)
        r->irq_counter -= DC_MIN(cycles, r->irq_counter);
}

const dc_board_type dc_board_g101_h3001 = {
    .mappers = DC_MAPPERS({32, "Irem G-101", "referee, unit tests"},
                          {65, "Irem H3001", "unit tests, test ROMs"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .last_register = 0xBFFF,
    .power_on = power_on,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
