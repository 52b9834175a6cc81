/* Mappers 561 and 562: Bung's Super Game Doctor and Venus's Turbo Game Doctor. The submapper is
 * the first latch mode, and the miscellaneous ROM a trainer: its address, its entry, its code.
 * Latch modes 6 and 7 switch two 8 KiB banks. Besides what is in ram_cartridge.h:
 *
 *   561  $4100 $4101  IRQ counter low; high, where 0 stops and acknowledges
 *   562  $43FE        .A.. ....  PRG A17, over 8 KiB banks of four bits
 *        $4400-$4407  1 KiB CHR banks
 *        $440C $440D  IRQ target high, low; they read as the counter
 *        $4411        41.. ....  8 KiB PRG banks of six bits, 1 KiB CHR banks
 *
 * The Turbo Game Doctor also shows part of its BIOS at $4800, which no game file holds.
 * Source: NESdev Wiki, "NES 2.0 Mapper 561" and "NES 2.0 Mapper 562". */
#include "boards/copiers/ram_cartridge.h"

enum { MAPPER_TURBO = 562, MODE_TWO_BANKS = 6, MODE_PAIRED_BANKS = 7 };
enum { CHR_1K = 0x40, PRG_4M = 0x80, RUNNING = 0x8000 };

typedef struct {
    dc_copier copier;
    bool small_banks, prg_a17;
    uint8_t turbo_mode;
    uint16_t target;
} regs;

static const dc_field fields[] = {
    DC_GROUP("copier", regs, copier, dc_copier_fields),
    DC_FIELD("small_banks", regs, small_banks),
    DC_FIELD("prg_a17", regs, prg_a17),
    DC_FIELD("turbo_mode", regs, turbo_mode),
    DC_FIELD("target", regs, target),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    const dc_info *info = needs->info;
    size_t chr_size = DC_MAX(needs->cartridge->chr.size, info->chr_ram_size);
    dc_copier_configure(needs, needs->cartridge->prg.size, DC_MAX(chr_size, 32 * DC_KIB),
                        8 * DC_KIB);
}

static dc_trainer trainer_of(const dc_board *b)
{
    dc_bytes misc = b->cartridge->misc;
    if (misc.size <= 4)
        return (dc_trainer){b->cartridge->trainer, 0x7000, 0x7003, false};
    return (dc_trainer){.code = {misc.data + 4, misc.size - 4},
                        .address = (uint16_t)(misc.data[0] | misc.data[1] << 8),
                        .entry = (uint16_t)(misc.data[2] | misc.data[3] << 8)};
}

static void power_on(dc_board *b)
{
    dc_copier_power_on(b, (unsigned)b->submapper);
    dc_copier_load_trainer(b, trainer_of(b));
}

static bool has_small_banks(const regs *r)
{
    return r->small_banks || r->turbo_mode & PRG_4M;
}

static void map_prg(dc_board *b, const regs *r)
{
    const dc_copier *c = &r->copier;
    if (has_small_banks(r)) {
        bool four_bits = b->mapper == MAPPER_TURBO && !(r->turbo_mode & PRG_4M);
        for (unsigned slot = 0; slot < 4; slot++)
            dc_copier_map_prg(b, 0x8000 + slot * 0x2000, 8,
                              four_bits ? r->prg_a17 << 4 | (c->prg[slot] & 15) : c->prg[slot]);
        return;
    }
    dc_copier_map_latch(b);
    if (c->mode >= MODE_TWO_BANKS) {
        int banks = c->mode == MODE_PAIRED_BANKS ? (c->latch & 0xEE) | 0x10 : c->latch;
        dc_copier_map_prg(b, 0x8000, 8, banks & 15);
        dc_copier_map_prg(b, 0xA000, 8, banks >> 4);
    }
}

static int chr_bank(const regs *r, int slot)
{
    return r->turbo_mode & CHR_1K ? r->copier.chr_1k[slot] : r->copier.chr_8k * 8 + slot;
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    map_prg(b, r);
    for (int slot = 0; slot < 8; slot++)
        dc_copier_map_chr(b, (unsigned)slot * DC_PPU_PAGE, 1, chr_bank(r, slot));
    dc_copier_map_mirroring(b);
}

static void write_super(dc_copier *c, uint16_t addr, uint8_t value)
{
    if (addr == 0x4100 || addr == 0x4101)
        dc_set_byte(&c->counter, addr & 1, value);
    if (addr == 0x4101) {
        c->counting = value;
        c->counter_irq &= value != 0;
    }
}

static void write_turbo(regs *r, uint16_t addr, uint8_t value)
{
    if ((addr & 0xFFF8) == 0x4400) {
        r->copier.chr_1k[addr & 7] = value;
    } else if (addr == 0x4411) {
        r->turbo_mode = value;
    } else if (addr == 0x440C || addr == 0x440D) {
        dc_set_byte(&r->target, addr == 0x440C, value);
        r->copier.counter_irq = false;
        if (!(r->target & RUNNING) || !(r->copier.counter & RUNNING))
            r->copier.counter = RUNNING;
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >= 0x5000 && addr < 0x8000)
        return;
    if (addr == 0x43FE || addr == 0x43FF) {
        r->small_banks = addr == 0x43FE;
        r->prg_a17 = value & 0x40;
    } else if (b->mapper == MAPPER_TURBO) {
        write_turbo(r, addr, value);
    } else {
        write_super(&r->copier, addr, value);
    }
    dc_copier_write(b, addr, value, has_small_banks(r));
    map_banks(b);
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    if (b->mapper != MAPPER_TURBO || addr >> 8 != 0x44)
        return dc_copier_read_starter(b, trainer_of(b), addr, value);
    switch (addr) {
    case 0x440C: return (uint8_t)(r->copier.counter >> 8);
    case 0x440D: return (uint8_t)r->copier.counter;
    case 0x4411: return r->turbo_mode;
    /* Really the bank of whichever page the PPU is reading; this takes the first. */
    case 0x4420: return r->copier.chr_1k[0];
    default: return addr < 0x4408 ? r->copier.chr_1k[addr & 7] : value;
    }
}

static uint32_t cycles_to_target(const regs *r)
{
    bool ahead = r->target & RUNNING && r->target > r->copier.counter;
    return ahead ? (uint32_t)(r->target - r->copier.counter) : DC_NEVER;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    dc_copier *c = &r->copier;
    if (r->target & RUNNING) {
        c->counter_irq |= cycles >= cycles_to_target(r);
        c->counter += DC_MIN(cycles, 0xFFFFU - c->counter);
    }
    dc_copier_count(b, cycles);
    dc_copier_run(b, cycles);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    uint32_t counter = DC_MIN(cycles_to_target(b->regs), dc_copier_counts_left(b));
    return DC_MIN(counter, dc_copier_cycles_to_irq(b));
}

const dc_board_type dc_board_game_doctor = {
    .mappers = DC_MAPPERS({561, "Bung Super Game Doctor", "unit tests, test ROMs"},
                          {562, "Venus Turbo Game Doctor", "unit tests, test ROMs"}),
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
};
