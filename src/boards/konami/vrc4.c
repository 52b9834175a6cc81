#include "boards/konami/vrc4.h"

const dc_field dc_vrc4_fields[] = {
    DC_ARRAY("prg", dc_vrc4, prg),
    DC_ARRAY("chr", dc_vrc4, chr),
    DC_FIELD("mirroring", dc_vrc4, mirroring),
    DC_FIELD("swap_prg", dc_vrc4, swap_prg),
    DC_FIELD("ram_enabled", dc_vrc4, ram_enabled),
    DC_GROUP("irq", dc_vrc4, irq, dc_vrc_irq_fields),
    DC_END,
};

static void write_irq(dc_vrc_irq *irq, unsigned reg, uint8_t value)
{
    switch (reg & 3) {
    case 0: irq->latch = (irq->latch & 0xF0) | (value & 0x0F); break;
    case 1: irq->latch = (uint8_t)((irq->latch & 0x0F) | value << 4); break;
    case 2: dc_vrc_irq_control(irq, value); break;
    default: dc_vrc_irq_acknowledge(irq); break;
    }
}

static void write_control(dc_vrc4 *chip, bool vrc2, unsigned reg, uint8_t value)
{
    if (vrc2) {
        chip->mirroring = value & 1;
    } else if (reg == 0x9000) {
        chip->mirroring = value & 3;
    } else if (reg == 0x9002) {
        chip->ram_enabled = value & 1;
        chip->swap_prg = value & 2;
    }
}

void dc_vrc4_write(dc_vrc4 *chip, dc_vrc4_wiring wiring, uint16_t addr, uint8_t value)
{
    unsigned reg = dc_vrc4_register(wiring, addr);
    if (reg >= 0xF000) {
        if (!wiring.vrc2)
            write_irq(&chip->irq, reg, value);
    } else if (reg >= 0xB000) {
        uint16_t *bank = &chip->chr[dc_vrc4_chr_slot(reg)];
        unsigned high = value & (wiring.vrc2 ? 0x0F : 0x1F);
        *bank =
            (uint16_t)(reg & 1 ? (*bank & 0x0F) | high << 4 : (*bank & 0x1F0) | (value & 0x0FU));
    } else if (reg >> 12 == 0x9) {
        write_control(chip, wiring.vrc2, reg, value);
    } else if (reg >= 0x8000) {
        /* The chip has five PRG lines; enlarged hacks expect more. */
        chip->prg[reg >> 13 & 1] = value;
    }
}

int dc_vrc4_prg(const dc_vrc4 *chip, unsigned slot)
{
    if (chip->swap_prg && slot % 2 == 0)
        slot ^= 2;
    return slot < 2 ? chip->prg[slot] : (int)slot - 4;
}

dc_mirroring dc_vrc4_mirroring(const dc_vrc4 *chip)
{
    return dc_mirroring_vh01(chip->mirroring);
}

/* The real values are unknown. These show the start of each ROM in order, which hacks rely on. */
void dc_vrc4_power_on(dc_board *b)
{
    dc_vrc4 *chip = b->regs;
    chip->prg[1] = 1;
    for (uint16_t slot = 0; slot < 8; slot++)
        chip->chr[slot] = slot;
}

void dc_vrc4_run(dc_board *b, uint32_t cycles)
{
    dc_vrc4 *chip = b->regs;
    dc_vrc_irq_run(&chip->irq, cycles);
    b->irq = chip->irq.pending;
}

uint32_t dc_vrc4_cycles_to_irq(const dc_board *b)
{
    const dc_vrc4 *chip = b->regs;
    return dc_vrc_irq_cycles_left(&chip->irq);
}
