/* Mappers 83 and 264: Cony's (Yoko's) chip, whose A9-A8 are the CPU's A11-A10 on 264.
 *
 *   $5000 read   two DIP switches           $5100-$5103  four bytes of RAM
 *   $8000  [WWOO PPPP]  83.2's RAM and 256 KiB banks; 16 KiB of PRG. 83.3 has [CCPP PPPP],
 *          C being 256 KiB of CHR
 *   $8100  [EDRP PMMM]  arm the IRQ; count down; ROM at $6000; PRG as UNROM, NROM or 8 KiB;
 * mirroring $8200  the cycle counter's low byte; acknowledges        $8201  its high byte; enables
 * if armed $8300-$8303  8 KiB of PRG at $8000, $A000, $C000 and $6000 $8310-$8317  1 KiB of CHR
 * each; on 83.1 and 264, the outer four are 2 KiB each $8318  $FF counts rises of A12 in place of
 * cycles; which bit decides is unknown
 *
 * Source: NESdev Wiki, "INES Mapper 083" and "NES 2.0 Mapper 264". */
#include "boards/latch.h"

enum { ARMED = 0x80, COUNT_DOWN = 0x40, ROM_AT_6000 = 0x20 };

typedef struct {
    uint8_t outer, mode, prg[4], chr[8], scratch[4];
    uint16_t counter;
    bool counting, by_a12;
} regs;

static const dc_field fields[] = {
    DC_FIELD("outer", regs, outer),
    DC_FIELD("mode", regs, mode),
    DC_ARRAY("prg", regs, prg),
    DC_ARRAY("chr", regs, chr),
    DC_ARRAY("scratch", regs, scratch),
    DC_FIELD("irq_counter", regs, counter),
    DC_FIELD("irq_counting", regs, counting),
    DC_FIELD("irq_by_a12", regs, by_a12),
    DC_END,
};

static bool has_large_chr_banks(const dc_info *info)
{
    return info->mapper == 264 || info->submapper == 1 ||
           (info->submapper == 0 && info->chr_rom_size == 512 * DC_KIB);
}

static bool has_outer_bank(const dc_info *info)
{
    return info->mapper == 83 &&
           (info->submapper == 2 || (info->submapper == 0 && info->chr_rom_size > 512 * DC_KIB));
}

static void configure(dc_board_needs *needs)
{
    dc_assume_work_ram(needs, has_outer_bank(needs->info) ? 32 : 0);
}

static void map_prg(dc_board *b)
{
    const regs *r = b->regs;
    int inner_mask = b->mapper == 264 || b->submapper == 3 ? 15 : 31;
    int last = r->outer << 1 | inner_mask;
    switch (dc_bits(r->mode, 4, 3)) {
    case 0: dc_map_prg_halves(b, r->outer, last >> 1); break;
    case 1: dc_map_as_nrom(b, r->outer, false); break;
    default:
        for (unsigned slot = 0; slot < 3; slot++)
            dc_map_prg(b, 0x8000 + slot * 0x2000, 8, dc_merge_bits(last, r->prg[slot], inner_mask));
        dc_map_prg(b, 0xE000, 8, last);
    }
    if (has_outer_bank(&b->cartridge->info))
        dc_map_wram(b, r->outer >> 6, true, true);
    else
        dc_map_cpu(b, 0x6000, 8 * DC_KIB, r->mode & ROM_AT_6000 ? b->prg_rom : DC_OPEN_BUS,
                   dc_merge_bits(last, r->prg[3], inner_mask));
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    int outer_chr = b->submapper == 3 ? r->outer >> 6 : dc_bits(r->outer, 5, 4);
    map_prg(b);
    if (has_large_chr_banks(&b->cartridge->info))
        for (unsigned slot = 0; slot < 4; slot++)
            dc_map_chr(b, slot * 0x800, 2, r->chr[slot < 2 ? slot : slot + 4]);
    else
        for (unsigned slot = 0; slot < 8; slot++)
            dc_map_chr(b, slot * 0x400, 1, outer_chr << 8 | r->chr[slot]);
    dc_mirror_four_ways(b, r->mode);
    dc_watch(b, r->by_a12 ? DC_WATCH_A12_RISE : 0);
}

static unsigned chip_page(const dc_board *b, uint16_t addr)
{
    return addr >> (b->mapper == 264 ? 10 : 8) & 3;
}

static void write_counter(dc_board *b, bool high, uint8_t value)
{
    regs *r = b->regs;
    r->counter = (uint16_t)dc_merge_bits(r->counter, value * 0x101, high ? 0xFF00 : 0xFF);
    if (high)
        r->counting = r->mode & ARMED;
    else
        b->irq = false;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned page = chip_page(b, addr);
    if (addr < 0x8000) {
        if (addr < 0x6000 && page)
            r->scratch[addr & 3] = value;
        return;
    }
    if (r->by_a12)
        dc_sync_ppu(b);
    if (page == 0)
        r->outer = value;
    else if (page == 1)
        r->mode = value;
    else if (page == 2)
        write_counter(b, addr & 1, value);
    else if (!(addr & 0x10))
        r->prg[addr & 3] = value;
    else if (!(addr & 8))
        r->chr[addr & 7] = value;
    else
        r->by_a12 = value == 0xFF;
    map_banks(b);
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    if (addr >> 12 != 5)
        return value;
    if (chip_page(b, addr))
        return r->scratch[addr & 3];
    return (uint8_t)dc_merge_bits(value, b->config->dip_switches, 3);
}

static uint32_t clocks_left(const dc_board *b)
{
    const regs *r = b->regs;
    if (!r->counting || !r->counter)
        return DC_NEVER;
    return r->mode & COUNT_DOWN ? r->counter : 0x10000U - r->counter;
}

static void count(dc_board *b, uint32_t clocks)
{
    regs *r = b->regs;
    uint32_t left = clocks_left(b);
    if (left == DC_NEVER)
        return;
    if (clocks < left) {
        r->counter = (uint16_t)(r->mode & COUNT_DOWN ? r->counter - clocks : r->counter + clocks);
    } else {
        r->counter = 0;
        r->counting = false;
        b->irq = true;
    }
}

static void run(dc_board *b, uint32_t cycles)
{
    const regs *r = b->regs;
    if (!r->by_a12)
        count(b, cycles);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return r->by_a12 ? DC_NEVER : clocks_left(b);
}

const dc_board_type dc_board_cony = {
    .mappers = DC_MAPPERS({83, "Cony", "referee, unit tests, test ROMs"},
                          {264, "Yoko", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x5000,
    .last_register = 0xFFFF,
    .configure = configure,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
    .ppu_a12 = count,
    .ppu_clocks_to_irq = clocks_left,
    .map_banks = map_banks,
};
