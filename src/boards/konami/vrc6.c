/* Mappers 24 and 26: Konami's VRC6. Mapper 26 swaps A0 and A1. Registers repeat by mask $F003.
 *
 *   $8000        16 KiB PRG bank at $8000    $C000        8 KiB PRG bank at $C000
 *   $9000-$B002  sound                       $D000-$E003  R0 to R7, for CHR and nametables
 *   $B003        W.PN MMDD                   $F000-$F002  IRQ latch, control, acknowledge
 *                RAM enable; CHR A10 follows the PPU; nametables in CHR; layout; mode
 *
 * Source: NESdev Wiki, "VRC6". */
#include "boards/board.h"
#include "chips/vrc6_sound.h"
#include "chips/vrc_irq.h"

enum { ROM_NAMETABLES = 0x10, DRIVES_A10 = 0x20, RAM_ENABLED = 0x80 };

typedef struct {
    uint8_t prg[2], chr[8];
    uint8_t style;
    dc_vrc_irq irq;
    dc_vrc6_sound sound;
} regs;

static const dc_field fields[] = {
    DC_ARRAY("prg", regs, prg),
    DC_ARRAY("chr", regs, chr),
    DC_FIELD("style", regs, style),
    DC_GROUP("irq", regs, irq, dc_vrc_irq_fields),
    DC_GROUP("sound", regs, sound, dc_vrc6_sound_fields),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    needs->voices = DC_VRC6_VOICES;
}

static int with_a10(uint8_t bank, unsigned a10)
{
    return (int)((bank & 0xFEU) | (a10 & 1));
}

static int pattern_bank(const regs *r, unsigned slot)
{
    unsigned mode = r->style & 3;
    if (mode == 0 || (mode >= 2 && slot < 4))
        return r->chr[slot];
    uint8_t bank = r->chr[mode == 1 ? slot / 2 : 2 + slot / 2];
    return r->style & DRIVES_A10 ? with_a10(bank, slot) : bank;
}

static int nametable_bank(const regs *r, unsigned slot)
{
    unsigned mode = r->style & 3, low_bits = r->style & 7;
    bool vertical = low_bits >= 2 && low_bits <= 4;
    uint8_t bank = r->chr[mode == 1 ? 4 + slot : 6 + (vertical ? slot & 1 : slot >> 1)];
    if (!(r->style & DRIVES_A10) || mode == 1 || mode == 2)
        return bank;
    /* Mode 3 has mode 0's layouts, with each pair swapped. */
    const unsigned a10_by_layout[4] = {slot, slot >> 1, 0, 1};
    return with_a10(bank, a10_by_layout[(r->style >> 2 & 3) ^ (mode == 3)]);
}

static void map_cpu(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_wram(b, 0, r->style & RAM_ENABLED, true);
    dc_map_prg(b, 0x8000, 16, r->prg[0] & 0x0F);
    dc_map_prg(b, 0xC000, 8, r->prg[1] & 0x1F);
    dc_map_prg(b, 0xE000, 8, -1);
}

static void map_ppu(dc_board *b)
{
    const regs *r = b->regs;
    for (unsigned slot = 0; slot < 8; slot++)
        dc_map_chr(b, slot * 0x400, 1, pattern_bank(r, slot));
    for (unsigned slot = 0; slot < 4; slot++) {
        if (r->style & ROM_NAMETABLES)
            dc_map_chr(b, 0x2000 + slot * 0x400, 1, nametable_bank(r, slot));
        else
            dc_map_nametable(b, slot, nametable_bank(r, slot) & 1);
    }
}

static void map_banks(dc_board *b)
{
    map_cpu(b);
    map_ppu(b);
}

static void write_chr(dc_board *b, unsigned index, uint8_t value)
{
    regs *r = b->regs;
    r->chr[index] = value;
    /* In the one style that Konami's games use, a register moves one pattern bank alone. */
    if ((r->style & (DRIVES_A10 | ROM_NAMETABLES | 3)) == DRIVES_A10)
        dc_map_chr(b, index * 0x400, 1, value);
    else
        map_ppu(b);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned page = addr >> 12,
             reg = b->mapper == 26 ? (addr & 1) << 1 | (addr >> 1 & 1) : addr & 3;
    if (page == 0x8 || page == 0xC) {
        r->prg[page == 0xC] = value;
        map_cpu(b);
    } else if (page == 0xB && reg == 3) {
        r->style = value;
        map_banks(b);
    } else if (page == 0xD || page == 0xE) {
        write_chr(b, (page - 0xD) * 4 + reg, value);
    } else if (page == 0xF) {
        dc_vrc_irq_write(&r->irq, reg, value);
        b->irq = r->irq.pending;
    } else {
        dc_vrc6_sound_write(&r->sound, (uint16_t)(page << 12 | reg), value);
    }
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    dc_vrc_irq_run(&r->irq, cycles);
    b->irq = r->irq.pending;
    dc_vrc6_sound_run(&r->sound, b->mixer, b->now, cycles);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    return dc_vrc_irq_cycles_left(&((const regs *)b->regs)->irq);
}

const dc_board_type dc_board_vrc6 = {
    .mappers = DC_MAPPERS({24, "Konami VRC6a", "referee (sound), test ROMs, unit tests"},
                          {26, "Konami VRC6b", "referee (sound), test ROMs, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .configure = configure,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
