/* Mapper 168: RacerMate Challenge II, which saves in the upper half of its 64 KiB of CHR RAM.
 *
 *   $8000-$BFFF  PP.. CCCC  16 KiB PRG bank, 4 KiB CHR bank at $1000
 *   $C000-$FFFF  .... .H..  holds the IRQ counter at zero; its first fall unlocks the saved RAM
 *
 * Source: NESdev Wiki, "INES Mapper 168". */
#include "boards/board.h"
#include "chips/ripple_irq.h"

enum { SAVED_BANKS = 0x08 };

typedef struct {
    uint8_t banks;
    uint16_t cycles;
    bool held, unlocked;
} regs;

static const dc_field fields[] = {
    DC_FIELD("banks", regs, banks),
    DC_FIELD("cycles", regs, cycles),
    DC_FIELD("held", regs, held),
    DC_FIELD("unlocked", regs, unlocked),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    info->prg_ram_size = info->prg_nvram_size = 0;
    info->chr_ram_size = info->chr_nvram_size = 32 * DC_KIB;
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    bool locked = r->banks & SAVED_BANKS && !r->unlocked;
    dc_map_prg(b, 0x8000, 16, r->banks >> 6);
    /* The saved half comes first in chr_ram. */
    dc_map_ppu(b, 0x0000, 4 * DC_KIB, b->chr_ram, SAVED_BANKS);
    dc_map_ppu(b, 0x1000, 4 * DC_KIB, locked ? DC_OPEN_BUS : b->chr_ram, r->banks ^ SAVED_BANKS);
    dc_mirror(b, DC_MIRROR_VERTICAL);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr < 0xC000) {
        r->banks = value;
    } else {
        r->unlocked |= r->held && !(value & 4);
        r->held = value & 4;
    }
    if (r->held) {
        r->cycles = 0;
        b->irq = false;
    }
    map_banks(b);
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    b->irq = !r->held && dc_ripple_irq_run(&r->cycles, cycles);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return r->held ? DC_NEVER : dc_ripple_irq_cycles_left(r->cycles);
}

const dc_board_type dc_board_racermate = {
    .mappers = DC_MAPPERS({168, "RacerMate", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .configure = configure,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
