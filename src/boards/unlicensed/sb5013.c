/* Mappers 359 and 540: Super Boy's SB-5013, with the mask $F003.
 *
 *   $8000-$8003  8 KiB of PRG at $8000, $A000, $C000 and $6000
 *   $9000  [..PP P...] outer PRG, in 128 KiB      $9001  [.C.. ..PP] the outer banks' sizes
 *   $9002  mirroring                              $9003  outer CHR, in 128 KiB
 *   $A000-$B003  1 KiB of CHR each; on 540, the outer four are 2 KiB each
 *   $C000, $C001  a falling cycle counter's low and high bytes; or an MMC3's reload and latch
 *   $C002  [.AME]: $C000 disables and $C001 enables; count as an MMC3; enable       $C003  [E]
 *
 * That every write to $C000-$C003 acknowledges the IRQ is a guess.
 * Source: NESdev Wiki, "NES 2.0 Mapper 359" and "NES 2.0 Mapper 540". */
#include "boards/latch.h"
#include "chips/mmc3.h"

enum { OUTER_PRG, SIZES, MIRRORING, OUTER_CHR };
enum { ENABLED = 1, BY_A12 = 2, AUTOMATIC = 4 };

typedef struct {
    dc_mmc3_regs mmc3; /* only for its counter */
    uint8_t prg[4], outer[4], chr[8], irq_mode;
    uint16_t counter;
} regs;

static const dc_field fields[] = {
    DC_GROUP("mmc3", regs, mmc3, dc_mmc3_fields),
    DC_ARRAY("prg", regs, prg),
    DC_ARRAY("outer", regs, outer),
    DC_ARRAY("chr", regs, chr),
    DC_FIELD("irq_mode", regs, irq_mode),
    DC_FIELD("irq_counter", regs, counter),
    DC_END,
};

/* A guess: the last 32 KiB of the first outer bank, and the larger CHR size. */
static void power_on(dc_board *b)
{
    regs *r = b->regs;
    for (unsigned slot = 0; slot < 3; slot++)
        r->prg[slot] = (uint8_t)(0xFC + slot);
    r->outer[SIZES] = 0x40;
}

static void map_banks(dc_board *b)
{
    static const uint8_t prg_masks[] = {0x3F, 0x1F, 0x2F, 0x0F};
    const regs *r = b->regs;
    int prg_mask = prg_masks[r->outer[SIZES] & 3], prg_base = (r->outer[OUTER_PRG] & 0x38) << 1;
    int chr_mask = r->outer[SIZES] & 0x40 ? 0xFF : 0x7F, chr_base = (r->outer[OUTER_CHR] & 3) << 7;
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_prg(b, 0x6000 + slot * 0x2000, 8, prg_base | (r->prg[(slot + 3) & 3] & prg_mask));
    dc_map_prg(b, 0xE000, 8, prg_base | prg_mask);
    if (b->mapper == 540)
        for (unsigned slot = 0; slot < 4; slot++)
            dc_map_chr(b, slot * 0x800, 2, r->chr[slot < 2 ? slot : slot + 4]);
    else if (b->chr_rom.size)
        for (unsigned slot = 0; slot < 8; slot++)
            dc_map_chr(b, slot * 0x400, 1, chr_base | (r->chr[slot] & chr_mask));
    dc_mirror_four_ways(b, r->outer[MIRRORING]);
    b->a12_filter = 3;
    dc_watch(b, r->irq_mode & BY_A12 ? DC_WATCH_A12_RISE : 0);
}

static void write_irq(dc_board *b, unsigned index, uint8_t value)
{
    regs *r = b->regs;
    dc_sync_ppu(b);
    if (index < 2) {
        r->counter = (uint16_t)dc_merge_bits(r->counter, value * 0x101, index ? 0xFF00 : 0xFF);
        dc_mmc3_write(b, index ? DC_MMC3_IRQ_LATCH : DC_MMC3_IRQ_RELOAD, value);
        if (r->irq_mode & AUTOMATIC)
            r->irq_mode = (uint8_t)dc_merge_bits(r->irq_mode, (int)index, ENABLED);
    } else if (index == 2) {
        r->irq_mode = value;
    } else if (!(r->irq_mode & AUTOMATIC)) {
        r->irq_mode = (uint8_t)dc_merge_bits(r->irq_mode, value, ENABLED);
    }
    r->mmc3.chip.irq_enabled = (r->irq_mode & (ENABLED | BY_A12)) == (ENABLED | BY_A12);
    b->irq = false;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned index = addr & 3;
    switch (addr >> 12) {
    case 0x8: r->prg[index] = value; break;
    case 0x9: r->outer[index] = value; break;
    case 0xA: r->chr[index] = value; break;
    case 0xB: r->chr[4 + index] = value; break;
    default: write_irq(b, index, value); break;
    }
    map_banks(b);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return (r->irq_mode & (ENABLED | BY_A12)) == ENABLED && r->counter ? r->counter : DC_NEVER;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    if (cycles_to_irq(b) == DC_NEVER)
        return;
    r->counter = (uint16_t)(r->counter - DC_MIN(cycles, r->counter));
    b->irq = b->irq || !r->counter;
}

const dc_board_type dc_board_sb5013 = {
    .mappers = DC_MAPPERS({359, "SB-5013 multicart", "unit tests, test ROMs"},
                          {540, "82112C (Master Fighter VI)", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .last_register = 0xCFFF,
    .configure = dc_without_work_ram,
    .power_on = power_on,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
    DC_MMC3_IRQ,
    .map_banks = map_banks,
};
