/* Mappers 21, 22, 23, 25 and 27: Konami's own VRC2 and VRC4 boards, which differ in the address
 * lines that pick a register. Submapper 0 is a VRC4 that answers to both of its number's wirings.
 *
 *   $6000-$6FFF  VRC2 without RAM: bit 0 reads back, through the pins meant for an EEPROM
 *
 * Source: NESdev Wiki, "VRC2 and VRC4" and "INES Mapper 027". */
#include "boards/konami/vrc4.h"

enum { MAPPER_VRC2A = 22, SUB_VRC2 = 3 };

typedef struct {
    dc_vrc4 vrc;
    bool latch;
} regs;

static const dc_field fields[] = {
    DC_GROUP("vrc", regs, vrc, dc_vrc4_fields),
    DC_FIELD("latch", regs, latch),
    DC_END,
};

static dc_vrc4_wiring wiring_of(const dc_board *b)
{
    static const dc_vrc4_wiring by_submapper[][4] = {
        {{0x42, 0x84, false}, {0x02, 0x04, false}, {0x40, 0x80, false}, {0x42, 0x84, false}},
        {{0x05, 0x0A, false}, {0x01, 0x02, false}, {0x04, 0x08, false}, {0x01, 0x02, true}},
        {{0x0A, 0x05, false}, {0x02, 0x01, false}, {0x08, 0x04, false}, {0x02, 0x01, true}},
    };
    switch (b->mapper) {
    case MAPPER_VRC2A: return (dc_vrc4_wiring){0x02, 0x01, true};
    case 27: return (dc_vrc4_wiring){0x01, 0x02, false};
    default: return by_submapper[(b->mapper - 21) / 2][b->submapper <= SUB_VRC2 ? b->submapper : 0];
    }
}

/* Without a submapper the chip may be either. */
static bool may_be_vrc2(const dc_board *b)
{
    return b->submapper == 0 || wiring_of(b).vrc2;
}

static void map_prg(dc_board *b, const dc_vrc4 *chip)
{
    for (unsigned slot = 0; slot < 3; slot++)
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, dc_vrc4_prg(chip, slot));
}

static void map_chr(dc_board *b, const dc_vrc4 *chip, unsigned slot)
{
    dc_map_chr(b, slot * 0x400, 1, chip->chr[slot] >> (b->mapper == MAPPER_VRC2A));
}

static void map_controlled(dc_board *b, const dc_vrc4 *chip)
{
    map_prg(b, chip);
    dc_mirror(b, dc_vrc4_mirroring(chip));
    dc_map_wram(b, 0, chip->ram_enabled || may_be_vrc2(b), true);
    /* The VRC4 itself decodes only $6000-$6FFF; 8 KiB takes an extra circuit. */
    if (b->prg_ram.size < 8 * DC_KIB)
        dc_map_cpu(b, 0x7000, 4 * DC_KIB, DC_OPEN_BUS, 0);
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    map_controlled(b, &r->vrc);
    for (unsigned slot = 0; slot < 8; slot++)
        map_chr(b, &r->vrc, slot);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    dc_vrc4_wiring wiring = wiring_of(b);
    unsigned reg = dc_vrc4_register(wiring, addr);
    /* Wai Wai World writes $FF for horizontal mirroring, as a VRC2 has no bit 1. */
    if (reg == 0x9000 && value == 0xFF && may_be_vrc2(b))
        value = 1;
    dc_vrc4_write(&r->vrc, wiring, addr, value);
    switch (addr >> 12) {
    case 0x6: r->latch = value & 1; break;
    case 0x7: break;
    case 0x8:
    case 0xA: map_prg(b, &r->vrc); break;
    case 0x9: map_controlled(b, &r->vrc); break;
    case 0xF: b->irq = r->vrc.irq.pending; break;
    default: map_chr(b, &r->vrc, dc_vrc4_chr_slot(reg)); break;
    }
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    if (addr >> 12 != 0x6 || !wiring_of(b).vrc2)
        return value;
    /* The VRC2a's board grounds the data input. */
    return (value & 0xFE) | (r->latch && b->mapper != MAPPER_VRC2A);
}

#define HOOKS                                                                                      \
    .regs_size = sizeof(regs), .fields = fields, .power_on = dc_vrc4_power_on,                     \
    .map_banks = map_banks, .cpu_write = cpu_write, .run = dc_vrc4_run,                            \
    .cycles_to_irq = dc_vrc4_cycles_to_irq

static const dc_board_type without_ram = {HOOKS, .first_register = 0x6000, .cpu_read = cpu_read};

static const dc_board_type *variant(const dc_cartridge *cartridge)
{
    return cartridge->info.prg_ram_size + cartridge->info.prg_nvram_size ? NULL : &without_ram;
}

const dc_board_type dc_board_vrc2_vrc4 = {
    .mappers = DC_MAPPERS({21, "VRC4a, VRC4c", "referee, unit tests"},
                          {22, "VRC2a", "referee, unit tests, test ROMs"},
                          {23, "VRC2b, VRC4e, VRC4f", "referee, unit tests, test ROMs"},
                          {25, "VRC2c, VRC4b, VRC4d", "referee, unit tests"},
                          {27, "VRC4 (World Hero)", "unit tests"}),
    .variant = variant,
    .first_register = 0x8000,
    HOOKS,
};
