/* Mappers 6, 8, 12.1 and 17: Front Fareast's Super Magic Card, in the states that it starts a
 * game in. Besides what is in ram_cartridge.h:
 *
 *   $43FC        4M mode: 8 KiB PRG banks from $4504-$4507 alone
 *   $4500        ..WW ImNC  RAM bank, IRQ counts A12, no MMC4 latches, nametables in VRAM, 1 KiB
 * CHR $4501-$4503  IRQ: disable, counter low, counter high and enable $4510-$451B  1 KiB CHR banks,
 * then nametable banks $5000-$5FFF  RAM
 *
 * Source: NESdev Wiki, "Super Magic Card" and "INES Mapper 006", "012" and "017". */
#include "boards/copiers/ram_cartridge.h"

#include <string.h>

enum { CHR_1K = 0x01, VRAM_NAMETABLES = 0x02, NO_LATCHES = 0x04, COUNTS_A12 = 0x08 };
enum { PRG_4M = 0, PRG_BY_LATCH = 1, PRG_2M = 2 };
enum { MODE_CNROM_128 = 6, MODE_NROM = 7, SCRATCH_BANK = 8, MAPPER_4M = 12, MAPPER_SUPER = 17 };

typedef struct {
    dc_copier copier;
    uint8_t control, prg_mode, nametables[4];
    bool saw_fe[2];
} regs;

static const dc_field fields[] = {
    DC_GROUP("copier", regs, copier, dc_copier_fields),
    DC_FIELD("control", regs, control),
    DC_FIELD("prg_mode", regs, prg_mode),
    DC_ARRAY("nametables", regs, nametables),
    DC_ARRAY("saw_fe", regs, saw_fe),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    int mapper = needs->info->mapper;
    size_t prg_size = mapper == MAPPER_4M ? 512 * DC_KIB : needs->cartridge->prg.size;
    dc_copier_configure(needs, prg_size, (mapper == MAPPER_SUPER ? 256 : 32) * DC_KIB, 36 * DC_KIB);
}

static dc_trainer trainer_of(const dc_board *b)
{
    static const uint16_t addresses[] = {0x7000, 0x5D00, 0x5E00, 0x5F00};
    uint16_t address = addresses[b->submapper & 3];
    return b->mapper == MAPPER_SUPER ? (dc_trainer){b->cartridge->trainer, address, address, true}
                                     : (dc_trainer){b->cartridge->trainer, 0x7000, 0x7003, false};
}

static unsigned first_mode(const dc_board *b)
{
    if (b->mapper == 6 && b->cartridge->info.format == DC_FORMAT_NES2)
        return (unsigned)b->submapper;
    return b->mapper == 8 ? 4 : 1;
}

static void power_on(dc_board *b)
{
    regs *r = b->regs;
    dc_copier_power_on(b, first_mode(b));
    r->control = b->mapper == MAPPER_SUPER ? 0x47 : 0x42;
    r->prg_mode = b->mapper >= MAPPER_4M ? PRG_4M : PRG_BY_LATCH | PRG_2M;
    /* The 4M card has too little CHR memory: its trainers copy tiles from the upper half of PRG. */
    if (b->mapper == MAPPER_4M && b->chr_rom.size)
        memcpy(b->extra.data + 256 * DC_KIB, b->chr_rom.data,
               DC_MIN(b->chr_rom.size, 256 * DC_KIB));
    dc_copier_load_trainer(b, trainer_of(b));
}

static bool has_latches(const regs *r)
{
    return (r->control & (CHR_1K | NO_LATCHES)) == CHR_1K;
}

static void map_chr(dc_board *b)
{
    const regs *r = b->regs;
    const dc_copier *c = &r->copier;
    int large_bank = c->chr_8k;
    if (r->prg_mode & PRG_BY_LATCH && c->mode >= MODE_CNROM_128)
        large_bank = c->mode == MODE_NROM ? 0 : c->latch & 1;
    for (int slot = 0; slot < 8; slot++) {
        int bank = r->control & CHR_1K ? c->chr_1k[slot] : large_bank * 8 + slot;
        if (has_latches(r))
            bank = (c->chr_1k[(slot & 5) | r->saw_fe[slot / 4] << 1] & 0xFC) | slot % 4;
        dc_copier_map_chr(b, (unsigned)slot * DC_PPU_PAGE, 1, bank);
    }
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_cpu(b, 0x5000, 4 * DC_KIB, b->prg_ram, SCRATCH_BANK);
    dc_map_wram(b, r->control >> 4 & 3, true, true);
    if (r->prg_mode & PRG_BY_LATCH)
        dc_copier_map_latch(b);
    else
        for (unsigned slot = 0; slot < 4; slot++)
            dc_copier_map_prg(b, 0x8000 + slot * 0x2000, 8, r->copier.prg[slot]);
    map_chr(b);
    if (r->control & VRAM_NAMETABLES)
        dc_copier_map_mirroring(b);
    else
        for (unsigned slot = 0; slot < 4; slot++)
            dc_copier_map_chr(b, 0x2000 + slot * DC_PPU_PAGE, 1, r->nametables[slot]);
    b->a12_filter = 0;
    dc_watch(b, (r->control & COUNTS_A12 ? DC_WATCH_A12_RISE : 0) |
                    (has_latches(r) ? DC_WATCH_LATCH_TILES : 0));
}

static void write_super_register(regs *r, unsigned reg, uint8_t value)
{
    dc_copier *c = &r->copier;
    if (reg == 0) {
        r->control = value;
    } else if (reg == 1) {
        c->counting = c->counter_irq = false;
    } else if (reg < 4) {
        dc_set_byte(&c->counter, reg == 3, value);
        c->counting |= reg == 3;
        c->counter_irq = false;
    } else if (reg < 8) {
        c->prg[reg & 3] = r->prg_mode == PRG_4M ? value & 0x3F : value >> 2;
    } else if (reg >= 0x10 && reg < 0x18) {
        c->chr_1k[reg & 7] = value;
    } else if (reg >= 0x18 && reg < 0x1C) {
        r->nametables[reg & 3] = value;
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    uint8_t *slot = &r->copier.prg[addr >> 13 & 3], bank = *slot;
    if (addr >= 0x5000 && addr < 0x8000)
        return;
    if ((addr & 0xFFFC) == 0x43FC) {
        r->prg_mode = addr & 3;
    } else if ((addr & 0xFFE0) == 0x4500) {
        dc_sync_ppu(b);
        write_super_register(r, addr & 0x1F, value);
        b->cpu_writable[0x5500 / DC_CPU_PAGE][addr % DC_CPU_PAGE] = value; /* a copy to read */
    }
    dc_copier_write(b, addr, value, !(r->prg_mode & PRG_BY_LATCH));
    if (addr >= 0x8000 && r->prg_mode == PRG_4M)
        *slot = bank;
    map_banks(b);
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    enum { BUTTON_UP = 0x40 };
    const regs *r = b->regs;
    const dc_copier *c = &r->copier;
    if (addr == 0x4500)
        return (uint8_t)(BUTTON_UP | c->mode << 3 | (c->mirroring & 1) << 2 |
                         c->prg_protected << 1 | c->mirroring >> 1);
    if (addr == 0x4501)
        return (uint8_t)(c->latch << 2 | r->prg_mode);
    return dc_copier_read_starter(b, trainer_of(b), addr, value);
}

static bool counts_a12(const dc_board *b)
{
    const regs *r = b->regs;
    return r->control & COUNTS_A12;
}

static void run(dc_board *b, uint32_t cycles)
{
    dc_copier_count(b, counts_a12(b) ? 0 : cycles);
    dc_copier_run(b, cycles);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    uint32_t counter = counts_a12(b) ? DC_NEVER : dc_copier_counts_left(b);
    return DC_MIN(counter, dc_copier_cycles_to_irq(b));
}

static void ppu_latch(dc_board *b, uint16_t addr)
{
    regs *r = b->regs;
    if (addr & 0x08) {
        r->saw_fe[addr >> 12 & 1] = addr & 0x20;
        map_chr(b);
    }
}

const dc_board_type dc_board_ffe = {
    .mappers = DC_MAPPERS({6, "FFE Magic Card", "referee, unit tests"},
                          {8, "FFE Magic Card as GNROM", "unit tests"},
                          {17, "FFE Super Magic Card", "unit tests, test ROMs"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .configure = configure,
    .power_on = power_on,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
    .vector_read = dc_copier_vector_read,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
    .ppu_a12 = dc_copier_count,
    .ppu_latch = ppu_latch,
    .ppu_clocks_to_irq = dc_copier_counts_left,
};
