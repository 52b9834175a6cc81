/* Mappers 67 and 68: the Sunsoft-3, with a cycle counter, and the Sunsoft-4, with nametables in
 * ROM. Both have a register every $1000, the Sunsoft-3's with A11 set.
 *
 *                 Sunsoft-3                          Sunsoft-4
 *   $8000-$B000   2 KiB CHR banks
 *   $C000         IRQ count, high byte then low      first ROM nametable
 *   $D000         ...E ....  count                   second ROM nametable
 *   $E000         .... ..MM  mirroring               ...R ..MM  and ROM nametables
 *   $F000         .... PPPP  16 KiB PRG bank         ...W PPPP  and enable RAM
 *   A11 clear     acknowledge
 *
 * Submapper 1 of 68 takes an option ROM, banks 0 to 7, that follows the 128 KiB in the file. It
 * answers only for a while after a write to disabled RAM.
 * Source: NESdev Wiki, "INES Mapper 067" and "INES Mapper 068". */
#include "boards/board.h"

enum { FIRST_NAMETABLE = 4, IRQ_COUNT = 4, IRQ_CONTROL = 5, MIRRORING = 6, PRG = 7 };
enum { COUNTS = 0x10, ROM_NAMETABLES = 0x10, RAM_ENABLED = 0x10, INTERNAL_ROM = 0x08 };
enum { SUB_OPTION_ROM = 1, LICENCE_CYCLES = 107520 };

typedef struct {
    uint8_t registers[8];
    uint16_t irq_counter;
    bool low_byte_next;
    uint32_t licence;
} regs;

static const dc_field fields[] = {
    DC_ARRAY("registers", regs, registers),
    DC_FIELD("irq_counter", regs, irq_counter),
    DC_FIELD("low_byte_next", regs, low_byte_next),
    DC_FIELD("licence", regs, licence),
    DC_END,
};

static void map_prg_and_chr(dc_board *b, const regs *r)
{
    dc_map_prg(b, 0x8000, 16, r->registers[PRG] & 0x0F);
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_chr(b, slot * 0x800, 2, r->registers[slot]);
}

/* ---- Sunsoft-3 ---- */

static void sunsoft3_map(dc_board *b)
{
    const regs *r = b->regs;
    map_prg_and_chr(b, r);
    dc_mirror(b, dc_mirroring_vh01(r->registers[MIRRORING]));
}

static void sunsoft3_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned reg = addr >> 12 & 7;
    if (!(addr & 0x800)) {
        b->irq = false;
    } else if (reg == IRQ_COUNT) {
        dc_set_byte(&r->irq_counter, !r->low_byte_next, value);
        r->low_byte_next = !r->low_byte_next;
    } else {
        r->registers[reg] = value;
        r->low_byte_next &= reg != IRQ_CONTROL;
        sunsoft3_map(b);
    }
}

static uint32_t sunsoft3_cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return r->registers[IRQ_CONTROL] & COUNTS ? r->irq_counter + 1U : DC_NEVER;
}

static void sunsoft3_run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    uint32_t left = sunsoft3_cycles_to_irq(b);
    if (left == DC_NEVER)
        return;
    r->irq_counter = (uint16_t)(r->irq_counter - DC_MIN(cycles, left));
    if (cycles >= left) {
        r->registers[IRQ_CONTROL] = 0;
        b->irq = true;
    }
}

const dc_board_type dc_board_sunsoft3 = {
    .mappers = DC_MAPPERS({67, "Sunsoft-3", "referee, unit tests, test ROMs"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .map_banks = sunsoft3_map,
    .cpu_write = sunsoft3_write,
    .run = sunsoft3_run,
    .cycles_to_irq = sunsoft3_cycles_to_irq,
};

/* ---- Sunsoft-4 ---- */

static bool has_option_rom(const dc_board *b)
{
    return b->submapper == SUB_OPTION_ROM && b->prg_rom.size > 128 * DC_KIB;
}

static void map_with_option_rom(dc_board *b, const regs *r)
{
    dc_block option = {b->prg_rom.data + 128 * DC_KIB, b->prg_rom.size - 128 * DC_KIB, false};
    int bank = r->registers[PRG] & 7;
    if (r->registers[PRG] & INTERNAL_ROM)
        dc_map_prg(b, 0x8000, 16, bank);
    else
        dc_map_cpu(b, 0x8000, 16 * DC_KIB, r->licence ? option : DC_OPEN_BUS, bank);
    dc_map_prg(b, 0xC000, 16, 7);
}

static void sunsoft4_map(dc_board *b)
{
    static const uint8_t pages[4][4] = {{0, 1, 0, 1}, {0, 0, 1, 1}, {0, 0, 0, 0}, {1, 1, 1, 1}};
    const regs *r = b->regs;
    map_prg_and_chr(b, r);
    if (has_option_rom(b))
        map_with_option_rom(b, r);
    dc_map_wram(b, 0, r->registers[PRG] & RAM_ENABLED, true);
    for (unsigned slot = 0; slot < 4; slot++) {
        int page = pages[r->registers[MIRRORING] & 3][slot];
        if (r->registers[MIRRORING] & ROM_NAMETABLES)
            dc_map_chr(b, 0x2000 + slot * DC_PPU_PAGE, 1,
                       0x80 | r->registers[FIRST_NAMETABLE + page]);
        else
            dc_map_nametable(b, slot, page);
    }
}

static void sunsoft4_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >= 0x8000)
        r->registers[addr >> 12 & 7] = value;
    else if (has_option_rom(b) && !(r->registers[PRG] & RAM_ENABLED))
        r->licence = LICENCE_CYCLES;
    else
        return;
    sunsoft4_map(b);
}

static uint32_t sunsoft4_cycles_to_expiry(const dc_board *b)
{
    const regs *r = b->regs;
    return r->licence ? r->licence : DC_NEVER;
}

static void sunsoft4_run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    bool expires = cycles >= sunsoft4_cycles_to_expiry(b);
    r->licence -= DC_MIN(cycles, r->licence);
    if (expires)
        sunsoft4_map(b);
}

const dc_board_type dc_board_sunsoft4 = {
    .mappers = DC_MAPPERS({68, "Sunsoft-4", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x6000,
    .map_banks = sunsoft4_map,
    .cpu_write = sunsoft4_write,
    .run = sunsoft4_run,
    .cycles_to_irq = sunsoft4_cycles_to_expiry,
};
