/* Bootleg boards in the manner of a VRC, but with a whole byte for each 1 KiB CHR bank.
 *
 *   222  $8000 $A000  8 KiB PRG banks                  $9000  horizontal mirroring
 *        $B000-$E002  CHR banks, at even addresses     $F000  acknowledges, and sets a count of
 *        lines that rises to an IRQ at 240; 0 stops it. The wiki gives no registers, so all this
 *        is unverified. The banks come only from the referee's trace of other emulators, and the
 *        IRQ from timing Nestopia.
 *   525  $8000        .... PPP.  16 KiB PRG bank       $9000  horizontal mirroring
 *        $B000-$B007  CHR banks
 *   528  $A000-$A007  CHR banks; all its registers are also at $C000, for the second game
 *        $A008        ROM at $6000, or RAM when 1      $A009 $A00A  8 KiB PRG banks
 *        $A00C        mirroring                        $A00D-$A00F  VRC IRQ control, acknowledge,
 *                                                                   latch
 *
 * Source: NESdev Wiki, "NES 2.0 Mapper 525" and "NES 2.0 Mapper 528". */
#include "boards/konami/vrc4.h"

enum { LOW_PRG = 0x8, PRG = 0x9, MIRRORING = 0xC, IRQ_CONTROL, IRQ_ACKNOWLEDGE, IRQ_LATCH };

typedef struct {
    uint8_t registers[16];
    bool second_game;
    dc_vrc_irq irq;
} regs;

static const dc_field fields[] = {
    DC_ARRAY("registers", regs, registers),
    DC_FIELD("second_game", regs, second_game),
    DC_GROUP("irq", regs, irq, dc_vrc_irq_fields),
    DC_END,
};

static void map_video(dc_board *b, const regs *r)
{
    for (unsigned slot = 0; slot < 8; slot++)
        dc_map_chr(b, slot * DC_PPU_PAGE, 1, r->second_game << 8 | r->registers[slot]);
    dc_mirror(b, dc_mirroring_vh01(r->registers[MIRRORING]));
}

enum { LINE_COUNT = 0xB, LAST_LINE = 240 };

static void ctc31_map(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_prg(b, 0x8000, 8, r->registers[PRG]);
    dc_map_prg(b, 0xA000, 8, r->registers[PRG + 1]);
    map_video(b, r);
    b->a12_filter = 3;
    dc_watch(b, DC_WATCH_A12_RISE);
}

static void ctc31_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned reg = addr & 0xF003;
    if (reg == 0x8000 || reg == 0xA000) {
        r->registers[PRG + (reg >> 13 & 1)] = value;
    } else if (reg == 0x9000) {
        r->registers[MIRRORING] = value & 1;
    } else if (reg == 0xF000) {
        dc_sync_ppu(b);
        r->registers[LINE_COUNT] = value;
        b->irq = false;
    } else if (reg >= 0xB000 && reg < 0xF000 && !(reg & 1)) {
        r->registers[dc_vrc4_chr_slot(reg)] = value;
    }
    ctc31_map(b);
}

static uint32_t ctc31_lines_to_irq(const dc_board *b)
{
    int count = ((const regs *)b->regs)->registers[LINE_COUNT];
    return count ? (uint32_t)DC_MAX(LAST_LINE - count, 1) : DC_NEVER;
}

static void ctc31_count(dc_board *b, uint32_t lines)
{
    uint8_t *count = &((regs *)b->regs)->registers[LINE_COUNT];
    if (lines >= ctc31_lines_to_irq(b)) {
        *count = 0;
        b->irq = true;
    } else if (*count) {
        *count += (uint8_t)lines;
    }
}

const dc_board_type dc_board_ctc31 = {
    .mappers = DC_MAPPERS({222, "CTC-31", "other emulators only"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .map_banks = ctc31_map,
    .cpu_write = ctc31_write,
    .ppu_a12 = ctc31_count,
    .ppu_clocks_to_irq = ctc31_lines_to_irq,
};

static void ks7021a_map(dc_board *b)
{
    const regs *r = b->regs;
    dc_map_prg(b, 0x8000, 16, r->registers[PRG] >> 1 & 7);
    map_video(b, r);
}

static void ks7021a_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >> 12 == 0x8)
        r->registers[PRG] = value;
    else if (addr >> 12 == 0x9)
        r->registers[MIRRORING] = value & 1;
    else if (addr >> 12 == 0xB)
        r->registers[addr & 7] = value;
    ks7021a_map(b);
}

const dc_board_type dc_board_ks7021a = {
    .mappers = DC_MAPPERS({525, "Kaiser KS7021A", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .map_banks = ks7021a_map,
    .cpu_write = ks7021a_write,
};

/* The first game has 128 KiB of PRG, and the second the 256 KiB after it. */
static void map_game_prg(dc_board *b, const regs *r, unsigned addr, int bank)
{
    dc_map_prg(b, addr, 8, r->second_game ? 16 + (bank & 31) : bank & 15);
}

static void two_games_map(dc_board *b)
{
    const regs *r = b->regs;
    if (r->registers[LOW_PRG] == 1)
        dc_map_wram(b, 0, true, true);
    else
        map_game_prg(b, r, 0x6000, r->registers[LOW_PRG]);
    for (int slot = 0; slot < 4; slot++)
        map_game_prg(b, r, 0x8000 + (unsigned)slot * 0x2000,
                     slot < 2 ? r->registers[PRG + slot] : slot - 4);
    map_video(b, r);
}

static void two_games_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    r->second_game = addr & 0x4000;
    switch (addr & 0x0F) {
    case IRQ_CONTROL: dc_vrc_irq_control(&r->irq, value); break;
    case IRQ_ACKNOWLEDGE: dc_vrc_irq_acknowledge(&r->irq); break;
    case IRQ_LATCH: r->irq.latch = value; break;
    default: r->registers[addr & 0x0F] = value; break;
    }
    b->irq = r->irq.pending;
    two_games_map(b);
}

static void two_games_run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    dc_vrc_irq_run(&r->irq, cycles);
    b->irq = r->irq.pending;
}

static uint32_t two_games_cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return dc_vrc_irq_cycles_left(&r->irq);
}

const dc_board_type dc_board_831128c = {
    .mappers = DC_MAPPERS({528, "831128C", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0xA000,
    .last_register = 0xDFFF,
    .map_banks = two_games_map,
    .cpu_write = two_games_write,
    .run = two_games_run,
    .cycles_to_irq = two_games_cycles_to_irq,
};
