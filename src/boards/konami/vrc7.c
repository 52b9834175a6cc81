/* Mapper 85: Konami's VRC7. Each 4 KiB has two registers, told apart by A3 (submapper 1, which has
 * no sound) or A4 (submapper 2); submapper 0 takes either.
 *
 *   $8000, $8010, $9000  8 KiB PRG banks      $E000         RS.. ..MM  RAM enable, sound reset,
 *   $9010, $9030         sound: address, data                          mirroring
 *   $A000-$D010          1 KiB CHR banks      $E010-$F010   IRQ latch, control, acknowledge
 *
 * Source: NESdev Wiki, "VRC7". */
#include "boards/board.h"
#include "chips/opll.h"
#include "chips/vrc_irq.h"

/* Registers by number, from 0 at $8000. */
enum { SOUND = 3, FIRST_CHR = 4, CONTROL = 12, FIRST_IRQ = 13 };
enum { SOUND_RESET = 0x40, RAM_ENABLED = 0x80 };
enum { VRC7B = 1, VRC7A = 2 };

typedef struct {
    uint8_t prg[3], chr[8];
    uint8_t control;
    dc_vrc_irq irq;
    dc_opll sound;
} regs;

static const dc_field fields[] = {
    DC_ARRAY("prg", regs, prg),
    DC_ARRAY("chr", regs, chr),
    DC_FIELD("control", regs, control),
    DC_GROUP("irq", regs, irq, dc_vrc_irq_fields),
    DC_GROUP("sound", regs, sound, dc_opll_fields),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    needs->voices = needs->info->submapper == VRC7B ? 0 : DC_VRC7_VOICES;
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_wram(b, 0, r->control & RAM_ENABLED, true);
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, slot < 3 ? r->prg[slot] & 0x3F : -1);
    for (unsigned slot = 0; slot < 8; slot++)
        dc_map_chr(b, slot * 0x400, 1, r->chr[slot]);
    dc_mirror(b, dc_mirroring_vh01(r->control));
}

static void write_sound(regs *r, uint16_t addr, uint8_t value)
{
    if (r->control & SOUND_RESET)
        return;
    if (addr & 0x20)
        dc_opll_write(&r->sound, value);
    else
        r->sound.selected = value;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned line = b->submapper == VRC7B ? 0x08 : b->submapper == VRC7A ? 0x10 : 0x18;
    unsigned reg = (addr >> 11 & 0x0EU) | ((addr & line) != 0);
    if (reg < SOUND) {
        r->prg[reg] = value;
        dc_map_prg(b, 0x8000 + reg * 0x2000, 8, value & 0x3F);
    } else if (reg == SOUND) {
        write_sound(r, addr, value);
    } else if (reg < CONTROL) {
        r->chr[reg - FIRST_CHR] = value;
        dc_map_chr(b, (reg - FIRST_CHR) * 0x400, 1, value);
    } else if (reg == CONTROL) {
        if ((r->control | value) & SOUND_RESET)
            dc_opll_reset(&r->sound);
        r->control = value;
        map_banks(b);
    } else {
        dc_vrc_irq_write(&r->irq, reg - FIRST_IRQ, value);
        b->irq = r->irq.pending;
    }
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    dc_vrc_irq_run(&r->irq, cycles);
    b->irq = r->irq.pending;
    if (b->submapper != VRC7B)
        dc_opll_run(&r->sound, dc_vrc7_patches, b->mixer, b->now, cycles);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    return dc_vrc_irq_cycles_left(&((const regs *)b->regs)->irq);
}

const dc_board_type dc_board_vrc7 = {
    .mappers = DC_MAPPERS({85, "Konami VRC7", "referee (sound), test ROMs, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .configure = configure,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
