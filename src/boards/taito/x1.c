/* Mappers 80 and 207: Taito's X1-005. Mappers 82 and 552: the X1-017. Both hold their own RAM.
 *
 *                 X1-005 (also at $7E7x)         X1-017
 *   $7EF0-$7EF5   two 2 KiB and four 1 KiB CHR banks
 *   $7EF6         .... ...V  vertical mirroring  .... ..SV  and swap the pattern tables
 *   $7EF7-$7EF9   $7EF8: $A3 opens $7F00-$7FFF   $CA, $69, $84 open $6000, $6800, $7000-$73FF
 *   $7EFA-$7EFF   three PRG banks, twice each    three PRG banks; IRQ latch, control, acknowledge
 *
 * 207 takes the nametables from bit 7 of the 2 KiB banks. 552 has the PRG lines in their true,
 * reversed order; 82 is the order that older files were dumped in.
 * Source: NESdev Wiki, "INES Mapper 080", "INES Mapper 207" and "Taito X1-017". */
#include "boards/board.h"

enum { CONTROL = 0x6, FIRST_KEY = 0x7, FIRST_PRG = 0xA, IRQ_LATCH = 0xD, IRQ_CONTROL, IRQ_RELOAD };
enum { COUNTS = 0x01, IRQ_ENABLED = 0x02, HALTS = 0x04 };
enum { X1_005_RAM = 0x80, X1_017_RAM = 0x1400 };

typedef struct {
    uint8_t registers[16];
    uint16_t irq_counter;
    bool expired;
} regs;

static const dc_field fields[] = {
    DC_ARRAY("registers", regs, registers),
    DC_FIELD("irq_counter", regs, irq_counter),
    DC_FIELD("expired", regs, expired),
    DC_END,
};

static void map_video(dc_board *b, const uint8_t *registers, bool swapped)
{
    unsigned swap = swapped ? 0x1000 : 0;
    for (unsigned i = 0; i < 2; i++)
        dc_map_chr(b, i * 0x800 ^ swap, 2, registers[i] >> 1);
    for (unsigned i = 0; i < 4; i++)
        dc_map_chr(b, (0x1000 + i * DC_PPU_PAGE) ^ swap, 1, registers[2 + i]);
    if (b->mapper != 207)
        dc_mirror(b, dc_mirroring_vh01(!(registers[CONTROL] & 1)));
    else
        for (unsigned slot = 0; slot < 4; slot++)
            dc_map_nametable(b, slot, registers[slot / 2] >> 7);
}

/* ---- X1-005 ---- */

static void x1_005_configure(dc_board_needs *needs)
{
    needs->info->prg_ram_size = needs->info->prg_nvram_size = 0;
    needs->extra_size = X1_005_RAM;
    needs->save_extra = needs->info->battery;
}

static void x1_005_map(dc_board *b)
{
    const regs *r = b->regs;
    for (unsigned slot = 0; slot < 3; slot++)
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, r->registers[FIRST_PRG + slot * 2]);
    map_video(b, r->registers, false);
}

static bool x1_005_ram_answers(const regs *r, uint16_t addr)
{
    return addr >= 0x7F00 && r->registers[0x8] == 0xA3;
}

static void x1_005_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned reg = addr & 0x0F;
    if (x1_005_ram_answers(r, addr)) {
        b->extra.data[addr % X1_005_RAM] = value;
    } else if ((addr & 0xFF70) == 0x7E70) {
        r->registers[reg < CONTROL ? reg : reg & ~1U] = value;
        x1_005_map(b);
    }
}

static uint8_t x1_005_read(dc_board *b, uint16_t addr, uint8_t value)
{
    return x1_005_ram_answers(b->regs, addr) ? b->extra.data[addr % X1_005_RAM] : value;
}

const dc_board_type dc_board_x1_005 = {
    .mappers = DC_MAPPERS({80, "Taito X1-005", "unit tests"},
                          {207, "Taito X1-005, banked nametables", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x7E70,
    .last_register = 0x7FFF,
    .configure = x1_005_configure,
    .map_banks = x1_005_map,
    .cpu_write = x1_005_write,
    .cpu_read = x1_005_read,
};

/* ---- X1-017 ---- */

static void x1_017_configure(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    info->prg_nvram_size = info->battery ? X1_017_RAM : 0;
    info->prg_ram_size = X1_017_RAM - info->prg_nvram_size;
}

static bool x1_017_opened(const regs *r, unsigned part)
{
    static const uint8_t keys[] = {0xCA, 0x69, 0x84};
    return r->registers[FIRST_KEY + part] == keys[part];
}

static void x1_017_map(dc_board *b)
{
    const regs *r = b->regs;
    for (unsigned slot = 0; slot < 3; slot++) {
        unsigned value = r->registers[FIRST_PRG + slot];
        unsigned bank = b->mapper == 82 ? value >> 2 : dc_reverse_bits(value, 6);
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, (int)bank);
    }
    /* The third part is half a page, and goes through the hooks. */
    for (unsigned page = 0; page < 4; page++)
        dc_map_cpu(b, 0x6000 + page * DC_CPU_PAGE, DC_CPU_PAGE,
                   page < 2 && x1_017_opened(r, page) ? b->prg_ram : DC_OPEN_BUS, (int)page);
    map_video(b, r->registers, r->registers[CONTROL] & 2);
}

static bool in_third_part(const regs *r, uint16_t addr)
{
    return addr >> 10 == 0x7000 >> 10 && x1_017_opened(r, 2);
}

static void x1_017_update_irq(dc_board *b, const regs *r)
{
    b->irq = r->expired && r->registers[IRQ_CONTROL] & IRQ_ENABLED;
}

static void x1_017_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned reg = addr & 0x0F, latch = r->registers[IRQ_LATCH];
    if (in_third_part(r, addr))
        b->prg_ram.data[addr - 0x6000] = value;
    if (addr < 0x7EF0)
        return;
    r->registers[reg] = value;
    if (reg == IRQ_CONTROL && !(value & COUNTS)) {
        r->irq_counter = (uint16_t)(latch ? (latch + 2) * 16 : 17);
    } else if (reg == IRQ_RELOAD) {
        r->irq_counter = (uint16_t)(latch ? (latch + 1) * 16 : 1);
        r->expired = false;
    }
    x1_017_update_irq(b, r);
    x1_017_map(b);
}

/* The chip pulls an undriven bus low. */
static uint8_t x1_017_read(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)value;
    return in_third_part(b->regs, addr) ? b->prg_ram.data[addr - 0x6000] : 0;
}

static uint32_t x1_017_cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    bool counting = (r->registers[IRQ_CONTROL] & (COUNTS | HALTS)) == COUNTS;
    return counting && r->irq_counter ? r->irq_counter : DC_NEVER;
}

static void x1_017_run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    uint32_t left = x1_017_cycles_to_irq(b);
    if (left == DC_NEVER)
        return;
    r->irq_counter -= (uint16_t)DC_MIN(cycles, left);
    r->expired |= !r->irq_counter;
    x1_017_update_irq(b, r);
}

const dc_board_type dc_board_x1_017 = {
    .mappers = DC_MAPPERS({82, "Taito X1-017", "unit tests, test ROMs"},
                          {552, "Taito X1-017, true bank order", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x7000,
    .last_register = 0x7EFF,
    .configure = x1_017_configure,
    .map_banks = x1_017_map,
    .cpu_write = x1_017_write,
    .cpu_read = x1_017_read,
    .run = x1_017_run,
    .cycles_to_irq = x1_017_cycles_to_irq,
};
