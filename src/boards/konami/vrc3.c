/* Mapper 73: the VRC3.
 *
 *   $8000-$B000  the IRQ latch's nibbles, low first
 *   $C000 $D000  IRQ control, acknowledge
 *   $F000        16 KiB PRG bank
 *
 * Source: NESdev Wiki, "VRC3". */
#include "boards/konami/wide_irq.h"

typedef struct {
    dc_wide_irq irq;
    uint8_t prg;
} regs;

static const dc_field fields[] = {
    DC_GROUP("irq", regs, irq, dc_wide_irq_fields),
    DC_FIELD("prg", regs, prg),
    DC_END,
};

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_prg(b, 0x8000, 16, r->prg);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned reg = addr >> 12;
    if (reg < 0xC) {
        unsigned shift = reg % 4 * 4;
        r->irq.latch = (uint16_t)((r->irq.latch & ~(0xFU << shift)) | (value & 0xFU) << shift);
    } else if (reg == 0xC) {
        dc_wide_irq_control(b, value);
    } else if (reg == 0xD) {
        dc_wide_irq_acknowledge(b);
    } else if (reg == 0xF) {
        r->prg = value & 0x0F;
        map_banks(b);
    }
}

const dc_board_type dc_board_vrc3 = {
    .mappers = DC_MAPPERS({73, "VRC3", "referee, unit tests, test ROMs"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = dc_wide_irq_run,
    .cycles_to_irq = dc_wide_irq_cycles_left,
};
