#include "boards/copiers/ram_cartridge.h"

#include <string.h>

enum { UNROM, UN1ROM, UOROM, REVERSE_UOROM, GNROM, CNROM };
enum { DISK_BYTE_THIRDS = 448, STARTER = 0x4700, NEXT_TRAINER_BYTE = 0x4710 };
enum { JSR = 0x20, JMP = 0x4C, JMP_INDIRECT = 0x6C, STA = 0x8D, LDA_IMMEDIATE = 0xA9, BIT = 0x2C };

const dc_field dc_copier_fields[] = {
    DC_FIELD("mode", dc_copier, mode),
    DC_FIELD("mirroring", dc_copier, mirroring),
    DC_FIELD("latch", dc_copier, latch),
    DC_FIELD("prg_protected", dc_copier, prg_protected),
    DC_ARRAY("prg", dc_copier, prg),
    DC_FIELD("chr_8k", dc_copier, chr_8k),
    DC_ARRAY("chr_1k", dc_copier, chr_1k),
    DC_FIELD_MAX("disk_thirds", dc_copier, disk_thirds, DISK_BYTE_THIRDS - 1),
    DC_FIELD("disk_irq_enabled", dc_copier, disk_irq_enabled),
    DC_FIELD("disk_irq", dc_copier, disk_irq),
    DC_FIELD("counter", dc_copier, counter),
    DC_FIELD("counting", dc_copier, counting),
    DC_FIELD("counter_irq", dc_copier, counter_irq),
    DC_FIELD("booting", dc_copier, booting),
    DC_FIELD("trainer_copied", dc_copier, trainer_copied),
    DC_END,
};

/* ---- Loading ---- */

void dc_copier_configure(dc_board_needs *needs, size_t prg_size, size_t chr_size, size_t ram_size)
{
    dc_info *info = needs->info;
    needs->extra_size = prg_size;
    info->battery = false;
    info->prg_nvram_size = info->chr_nvram_size = 0;
    info->prg_ram_size = ram_size;
    info->chr_ram_size = chr_size;
}

static void fill_by_repeating(dc_block memory, dc_bytes rom)
{
    for (size_t at = 0; rom.size && at < memory.size; at += rom.size)
        memcpy(memory.data + at, rom.data, DC_MIN(rom.size, memory.size - at));
}

void dc_copier_power_on(dc_board *b, unsigned mode)
{
    dc_copier *c = b->regs;
    b->prg_rom = dc_read_only(b->extra);
    b->chr = b->chr_ram;
    fill_by_repeating(b->extra, b->cartridge->prg);
    fill_by_repeating(b->chr_ram, b->cartridge->chr);

    c->mode = mode & 7;
    c->mirroring = b->cartridge->info.mirroring == DC_MIRROR_VERTICAL ? 2 : 3;
    c->prg_protected = true;
    for (size_t slot = 0; slot < 4; slot++)
        c->prg[slot] = (uint8_t)(b->cartridge->prg.size / (8 * DC_KIB) - 4 + slot) & 0x3F;
    for (uint8_t slot = 0; slot < 8; slot++)
        c->chr_1k[slot] = slot;
}

static bool in_console_ram(dc_trainer trainer)
{
    return trainer.address < 0x2000;
}

void dc_copier_load_trainer(dc_board *b, dc_trainer trainer)
{
    dc_copier *c = b->regs;
    c->booting = trainer.code.size && (trainer.entry || in_console_ram(trainer));
    b->type->map_banks(b);
    for (size_t i = 0; i < trainer.code.size && trainer.address + i < 0x8000; i++) {
        uint8_t *page = b->cpu_writable[(trainer.address + i) / DC_CPU_PAGE];
        if (page && !in_console_ram(trainer))
            page[(trainer.address + i) % DC_CPU_PAGE] = trainer.code.data[i];
    }
}

uint8_t dc_copier_vector_read(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_copier *c = b->regs;
    if (!c->booting || (addr != 0xFFFC && addr != 0xFFFD))
        return value;
    c->booting = addr == 0xFFFC;
    return addr == 0xFFFC ? STARTER & 0xFF : STARTER >> 8;
}

#define WORD(value) (uint8_t)((value)&0xFF), (uint8_t)((value) >> 8)

/* Only the CPU can reach the console's RAM, so it is fed such a trainer a byte at a time. */
uint8_t dc_copier_read_starter(const dc_board *b, dc_trainer trainer, uint16_t addr, uint8_t value)
{
    const dc_copier *c = b->regs;
    unsigned at = addr - (unsigned)STARTER, target = trainer.address + c->trainer_copied;
    bool copying = c->trainer_copied < trainer.code.size && target < 0x2000;
    uint8_t call = !trainer.entry ? BIT : trainer.jumps ? JMP : JSR;
    const uint8_t start[] = {call, WORD(trainer.entry), JMP_INDIRECT, WORD(0xFFFC), 0, 0};
    const uint8_t copy[] = {LDA_IMMEDIATE, copying ? trainer.code.data[c->trainer_copied] : 0,
                            STA,           WORD(target),
                            STA,           WORD(NEXT_TRAINER_BYTE),
                            JMP,           WORD(STARTER)};
    if (!trainer.code.size || at >= sizeof copy)
        return value;
    return copying || at >= sizeof start ? copy[at] : start[at];
}

/* ---- Banking ---- */

void dc_copier_map_prg(dc_board *b, unsigned addr, unsigned kib, int bank)
{
    const dc_copier *c = b->regs;
    dc_map_cpu(b, addr, kib * DC_KIB, c->prg_protected ? b->prg_rom : b->extra, bank);
}

void dc_copier_map_chr(dc_board *b, unsigned addr, unsigned kib, int bank)
{
    const dc_copier *c = b->regs;
    dc_map_ppu(b, addr, kib * DC_KIB, c->mode >= GNROM ? dc_read_only(b->chr) : b->chr, bank);
}

static void map_halves(dc_board *b, int low, int high)
{
    dc_copier_map_prg(b, 0x8000, 16, low);
    dc_copier_map_prg(b, 0xC000, 16, high);
}

void dc_copier_map_latch(dc_board *b)
{
    const dc_copier *c = b->regs;
    switch (c->mode) {
    case UNROM: map_halves(b, c->latch & 7, 7); break;
    case UN1ROM: map_halves(b, c->latch >> 2 & 15, 7); break;
    case UOROM: map_halves(b, c->latch & 15, 15); break;
    case REVERSE_UOROM: map_halves(b, 15, c->latch & 15); break;
    case GNROM: dc_copier_map_prg(b, 0x8000, 32, c->latch >> 4 & 3); break;
    default: dc_copier_map_prg(b, 0x8000, 32, 3); break;
    }
}

void dc_copier_map_mirroring(dc_board *b)
{
    const dc_copier *c = b->regs;
    dc_mirror(b, dc_mirroring_vh01(c->mirroring ^ 2));
}

static void write_latch(dc_copier *c, uint16_t addr, uint8_t value, bool small_banks)
{
    c->latch = value;
    c->prg[addr >> 13 & 3] = value >> 2;
    if (small_banks || c->mode == UN1ROM || c->mode == GNROM || c->mode == CNROM)
        c->chr_8k = value & 3;
    else if (c->mode < GNROM)
        c->chr_8k = c->mode == REVERSE_UOROM ? value >> 4 & 3 : 0;
}

void dc_copier_write(dc_board *b, uint16_t addr, uint8_t value, bool small_banks)
{
    dc_copier *c = b->regs;
    if (addr >= 0x8000) {
        if (c->prg_protected)
            write_latch(c, addr, value, small_banks);
    } else if ((addr & 0xFFFC) == 0x42FC) {
        c->mode = value >> 5;
        c->mirroring = (uint8_t)((addr & 1) << 1 | (value >> 4 & 1));
        c->prg_protected = addr & 2;
    } else if ((addr & 0xFFFC) == 0x43FC) {
        c->chr_8k = value & 3;
    } else if (addr == 0x4024 || addr == 0x4025) {
        c->disk_irq = false;
        if (addr == 0x4025)
            c->disk_irq_enabled = value & 0x80;
    } else if (addr == NEXT_TRAINER_BYTE) {
        c->trainer_copied++;
    }
    b->irq = c->disk_irq || c->counter_irq;
}

/* ---- Timers ---- */

uint32_t dc_copier_counts_left(const dc_board *b)
{
    const dc_copier *c = b->regs;
    return c->counting ? 0x10000U - c->counter : DC_NEVER;
}

void dc_copier_count(dc_board *b, uint32_t clocks)
{
    dc_copier *c = b->regs;
    if (clocks >= dc_copier_counts_left(b)) {
        c->counter = 0;
        c->counting = false;
        c->counter_irq = b->irq = true;
    } else if (c->counting) {
        c->counter = (uint16_t)(c->counter + clocks);
    }
}

uint32_t dc_copier_cycles_to_irq(const dc_board *b)
{
    const dc_copier *c = b->regs;
    return c->disk_irq_enabled && !c->disk_irq ? (DISK_BYTE_THIRDS - c->disk_thirds + 2U) / 3
                                               : DC_NEVER;
}

void dc_copier_run(dc_board *b, uint32_t cycles)
{
    dc_copier *c = b->regs;
    if (c->disk_irq_enabled) {
        uint64_t thirds = c->disk_thirds + (uint64_t)cycles * 3;
        c->disk_irq |= thirds >= DISK_BYTE_THIRDS;
        c->disk_thirds = (uint16_t)(thirds % DISK_BYTE_THIRDS);
    }
    b->irq = c->disk_irq || c->counter_irq;
}
