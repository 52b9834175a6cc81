/* Mapper 100: hacks that lean on how an early emulator got the MMC3 wrong. The swap bits of $8000
 * steer the next write to $8001, and move no bank that is already in place.
 *
 * Source: NESdev Wiki, "INES Mapper 100". */
#include "chips/mmc3.h"

typedef struct {
    dc_mmc3_regs mmc3;
    uint8_t prg[3], chr[8];
} regs;

static const dc_field fields[] = {
    DC_GROUP("mmc3", regs, mmc3, dc_mmc3_fields),
    DC_ARRAY("prg", regs, prg),
    DC_ARRAY("chr", regs, chr),
    DC_END,
};

static void power_on(dc_board *b)
{
    *(regs *)b->regs = (regs){.prg = {0, 1, 0xFE}, .chr = {0, 1, 2, 3, 4, 5, 6, 7}};
    dc_mmc3_power_on(b);
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    for (int i = 0; i < 3; i++)
        banks.prg[i] = r->prg[i];
    for (int i = 0; i < 8; i++)
        banks.chr[i] = r->chr[i];
    banks.wram = b->prg_ram; /* the trainer lives there */
    dc_mmc3_map(b, &banks);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & DC_MMC3_DECODED) != DC_MMC3_BANK) {
        dc_mmc3_write(b, addr, value);
        return;
    }
    regs *r = b->regs;
    unsigned select = r->mmc3.chip.select, index = select & 7;
    unsigned swap = select & DC_MMC3_SWAP_CHR ? 4 : 0;
    if (index >= 6) {
        r->prg[index == 7 ? 1 : select & DC_MMC3_SWAP_PRG ? 2 : 0] = value;
    } else if (index >= 2) {
        r->chr[(index + 2) ^ swap] = value;
    } else {
        r->chr[index * 2 + swap] = value & 0xFE;
        r->chr[index * 2 + swap + 1] = value | 1;
    }
    map_banks(b);
}

const dc_board_type dc_board_nesticle = {
    .mappers = DC_MAPPERS({100, "Nesticle's MMC3", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    DC_MMC3_IRQ,
    .first_register = 0x8000,
    .power_on = power_on,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
};
