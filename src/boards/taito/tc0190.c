/* Mappers 33 and 48: Taito's TC0190, and the TC0690, which adds an MMC3's counter.
 *
 *   $8000 $8001  8 KiB PRG banks; on 33, bit 6 of $8000 is horizontal mirroring
 *   $8002 $8003  2 KiB CHR banks            $A000-$A003  1 KiB CHR banks
 *   $C000-$C003  48: IRQ latch (inverted), reload, enable, disable
 *   $E000        48: .H.. ....  horizontal mirroring
 *
 * Old files of mapper 48 often say 33. They get its registers, which true 33s never write.
 * Source: NESdev Wiki, "INES Mapper 033" and "INES Mapper 048". */
#include "chips/irq_delay.h"
#include "chips/mmc3.h"

enum { MAPPER_TC0690 = 48, IRQ_DELAY = 4, A12_FILTER = 3 };

typedef struct {
    dc_mmc3_regs counter;
    uint8_t banks[8]; /* in the order of their addresses */
    bool horizontal, mirrors_at_e000;
    uint8_t irq_delay;
} regs;

static const dc_field fields[] = {
    DC_GROUP("counter", regs, counter, dc_mmc3_fields),
    DC_ARRAY("banks", regs, banks),
    DC_FIELD("horizontal", regs, horizontal),
    DC_FIELD("mirrors_at_e000", regs, mirrors_at_e000),
    DC_FIELD("irq_delay", regs, irq_delay),
    DC_END,
};

static bool may_be_tc0690(const dc_board *b)
{
    return b->mapper == MAPPER_TC0690 || b->cartridge->info.format == DC_FORMAT_INES;
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    for (unsigned i = 0; i < 2; i++) {
        dc_map_prg(b, 0x8000 + i * 0x2000, 8, r->banks[i] & 0x3F);
        dc_map_chr(b, i * 0x800, 2, r->banks[2 + i]);
    }
    for (unsigned slot = 4; slot < 8; slot++)
        dc_map_chr(b, slot * DC_PPU_PAGE, 1, r->banks[slot]);
    dc_mirror(b, dc_mirroring_vh01(r->horizontal));
    b->a12_filter = A12_FILTER;
    dc_watch(b, may_be_tc0690(b) ? DC_WATCH_A12_RISE : 0);
}

static void write_irq(dc_board *b, regs *r, unsigned reg, uint8_t value)
{
    static const uint16_t on_mmc3[] = {DC_MMC3_IRQ_LATCH, DC_MMC3_IRQ_RELOAD, DC_MMC3_IRQ_ENABLE,
                                       DC_MMC3_IRQ_DISABLE};
    dc_mmc3_write(b, on_mmc3[reg], value ^ 0xFF);
    if (on_mmc3[reg] == DC_MMC3_IRQ_DISABLE)
        r->irq_delay = 0;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned reg = addr & 0xE003;
    if (reg < 0xC000) {
        r->banks[(reg >> 11 & 4) | (reg & 3)] = value;
        if (reg == 0x8000 && b->mapper != MAPPER_TC0690 && !r->mirrors_at_e000)
            r->horizontal = value & 0x40;
    } else if (reg < 0xE000 && may_be_tc0690(b)) {
        write_irq(b, r, reg & 3, value);
    } else if (reg == 0xE000 && may_be_tc0690(b)) {
        r->mirrors_at_e000 = true;
        r->horizontal = value & 0x40;
    }
    map_banks(b);
}

static void ppu_a12(dc_board *b, uint32_t edges)
{
    regs *r = b->regs;
    bool was_pending = b->irq;
    dc_mmc3_clock(b, edges);
    if (b->irq && !was_pending && !r->irq_delay)
        r->irq_delay = IRQ_DELAY;
    b->irq = was_pending;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    b->irq |= dc_irq_delay_run(&r->irq_delay, cycles);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return dc_irq_delay_left(r->irq_delay);
}

const dc_board_type dc_board_tc0190 = {
    .mappers = DC_MAPPERS({33, "Taito TC0190", "unit tests"},
                          {48, "Taito TC0690", "referee, unit tests, test ROMs"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
    .ppu_a12 = ppu_a12,
    .ppu_clocks_to_irq = dc_mmc3_clocks_to_irq,
};
