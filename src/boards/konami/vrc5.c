/* Mapper 547: the VRC5 in Konami's Q-Ta adapter, with a kanji ROM. PRG is the adapter's 128 KiB,
 * then the game's. Beside each nametable byte, QTRAM holds its tile's bank: RCBB BBBB, for the
 * second bit plane of a kanji, the kanji ROM and not CHR RAM, and a 4 KiB bank.
 *
 *   $D000 $D100  .... C..B  4 KiB RAM banks: the adapter's chip, its half
 *   $D200-$D400  .CBB BBBB  8 KiB PRG banks: the game's ROM, its bank
 *   $D500        the sprites' CHR RAM bank at $0000
 *   $D600-$D900  IRQ latch low, high; acknowledge; control
 *   $DA00        .... ..HQ  horizontal mirroring, nametable writes go to QTRAM
 *   $DB00-$DD00  a glyph's quarter and colours, JIS column, JIS row; the last two read as its
 *                nametable byte and QTRAM byte
 *
 * Source: NESdev Wiki, "NES 2.0 Mapper 547" and its talk page. */
#include "boards/konami/wide_irq.h"

enum { RAM = 0x0, PRG = 0x2, CHR = 0x5, LATCH_LOW, LATCH_HIGH, ACKNOWLEDGE, CONTROL };
enum { NAMETABLES = 0xA, QUARTER, COLUMN, ROW };
enum { KANJI = 0x40, SECOND_PLANE = 0x80, ADAPTER_BANKS = 16 };

typedef struct {
    dc_wide_irq irq;
    uint8_t registers[16];
    uint8_t tile_bank, background_reads;
} regs;

static const dc_field fields[] = {
    DC_GROUP("irq", regs, irq, dc_wide_irq_fields),
    DC_ARRAY("registers", regs, registers),
    DC_FIELD("tile_bank", regs, tile_bank),
    DC_FIELD("background_reads", regs, background_reads),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    info->prg_nvram_size = info->prg_ram_size = info->chr_ram_size = 8 * DC_KIB;
    needs->extra_size = 2 * DC_KIB;
}

static int nametable_page(const regs *r, unsigned addr)
{
    return (int)(addr >> (r->registers[NAMETABLES] & 2 ? 11 : 10) & 1);
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    for (unsigned i = 0; i < 2; i++) {
        int ram = r->registers[RAM + i];
        dc_map_cpu(b, 0x6000 + i * 0x1000, 4 * DC_KIB, b->prg_ram, (ram >> 2 & 2) | (ram & 1));
        dc_map_ppu(b, i * 0x1000, 4 * DC_KIB, b->chr_ram, i ? 1 : r->registers[CHR] & 1);
    }
    for (unsigned i = 0; i < 3; i++) {
        int prg = r->registers[PRG + i];
        dc_map_prg(b, 0x8000 + i * 0x2000, 8,
                   prg & 0x40 ? ADAPTER_BANKS + (prg & 0x3F) : prg % ADAPTER_BANKS);
    }
    dc_block vram = r->registers[NAMETABLES] & 1 ? dc_read_only(b->vram) : b->vram;
    for (unsigned addr = 0x2000; addr < 0x3000; addr += DC_PPU_PAGE)
        dc_map_ppu(b, addr, DC_PPU_PAGE, vram, nametable_page(r, addr));
    dc_hook_reads(b, 0xDC00, 0xDDFF, true);
    dc_watch(b, DC_WATCH_PPU_DATA);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned reg = addr >> 8 & 0x0F;
    r->registers[reg] = value;
    switch (reg) {
    case LATCH_LOW:
    case LATCH_HIGH: dc_set_byte(&r->irq.latch, reg == LATCH_HIGH, value); break;
    case ACKNOWLEDGE: dc_wide_irq_acknowledge(b); break;
    case CONTROL: dc_wide_irq_control(b, value & 3); break;
    default: map_banks(b); break;
    }
}

/* JIS codes count in blocks of 16 rows by 32 columns; the ROM holds only some of their halves. */
static unsigned glyph(const regs *r)
{
    static const uint8_t pages[] = {0, 0, 2, 2, 1, 1, 4, 5, 6, 7, 8,  9,  10, 11, 12, 13, 14, 15,
                                    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 13, 13};
    unsigned column = (r->registers[COLUMN] - 0x20U) & 0x7F,
             row = (r->registers[ROW] - 0x20U) & 0x7F;
    unsigned code = column % 32 + row % 16 * 32 + (column / 32 + row / 16 * 3) * 512;
    return pages[(code >> 8) % sizeof pages] * 256U + code % 256;
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    if (addr >> 8 == 0xDC)
        return (uint8_t)(glyph(r) * 4 | (r->registers[QUARTER] & 3U));
    if (addr >> 8 == 0xDD)
        return (uint8_t)(glyph(r) * 4 >> 8 | KANJI |
                         (r->registers[QUARTER] & 4 ? SECOND_PLANE : 0));
    return value;
}

static uint8_t *qtram(const dc_board *b, uint16_t addr)
{
    return &b->extra.data[nametable_page(b->regs, addr) * DC_PPU_PAGE + addr % DC_PPU_PAGE];
}

static uint8_t background_pattern(const dc_board *b, uint8_t bank, uint16_t addr)
{
    size_t offset = (bank & 0x3FU) << 12 | (addr & 0xFFF);
    if (!(bank & KANJI) || !b->chr_rom.size)
        return b->chr_ram.data[offset % b->chr_ram.size];
    if (addr & 8)
        return bank & SECOND_PLANE ? 0xFF : 0x00;
    /* The real ROM has one bit plane, a glyph's row in two bytes; UNIF files spread it to two. */
    if (b->chr_rom.size <= 128 * DC_KIB)
        offset = (offset & 7) << 1 | (offset >> 4 & 1) | (offset & 0x3FFE0) >> 1;
    return b->chr_rom.data[offset % b->chr_rom.size];
}

/* The two patterns after an attribute are the background's: sprites fetch none. */
static uint8_t ppu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >= 0x2000) {
        bool attribute = (addr & 0x3C0) == 0x3C0;
        r->background_reads = attribute ? 2 : 0;
        r->tile_bank = attribute ? r->tile_bank : *qtram(b, addr);
    } else if (r->background_reads) {
        r->background_reads--;
        value = background_pattern(b, r->tile_bank, addr);
    }
    return value;
}

static void ppu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    if (addr >= 0x2000 && r->registers[NAMETABLES] & 1)
        *qtram(b, addr) = value;
}

const dc_board_type dc_board_vrc5 = {
    .mappers = DC_MAPPERS({547, "VRC5 (Q-Ta adapter)", "unit tests, test ROMs"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0xD000,
    .last_register = 0xDFFF,
    .configure = configure,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
    .run = dc_wide_irq_run,
    .cycles_to_irq = dc_wide_irq_cycles_left,
    .ppu_read = ppu_read,
    .ppu_write = ppu_write,
};
