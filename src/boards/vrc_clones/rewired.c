/* Copies of the VRC2 and VRC4 whose banks are wired in other ways.
 *
 *   183  a write's address at $6000-$7FFF picks 8 KiB of ROM there
 *   252  CHR banks 6 and 7 are RAM              253  banks 4 and 5 are
 *   398  A7 and A6 of any write: a GNROM-like mode in the second ROMs, and its outer bank
 *   447  $6000 address .... .NBB: NROM mode, 128 KiB outer bank; bit 0 also locks
 *   448  $6000 address .... AUPP: AOROM mode, UOROM mode, 128 KiB outer bank
 *   520  CHR bank bit 3 is PRG A18              527  CHR A17 picks the nametable
 *   529  $A000 is a 16 KiB bank; a 93C56 at $8800 (.... .SCD), read at $5000
 *   530  PRG A14 and A16 are swapped, and CHR A15 and A16. The registers of $9000, $B000 and $D000
 *        are also at $8008, $A008 and $C008. That is unverified and not on the page: it comes only
 *        from the referee's trace of other emulators, which have them nowhere else.
 *   542  ROM at $6000; $D800 shows VRAM at PPU $0C00, and $E800 hides it
 *   544  $9C00 is a third PRG bank and $9C04-$9C07 the nametables; writing to certain CHR banks
 *        moves the CHR RAM
 *
 * Where a CHR line banks PRG, the first CHR bank speaks for all: games keep them alike.
 * Source: NESdev Wiki, the pages of those mappers. */
#include "boards/konami/vrc4.h"
#include "chips/microwire.h"

#include <string.h>

enum { EEPROM_SIZE = 256 };

typedef struct {
    dc_vrc4 vrc;
    uint8_t outer, latch, nametables[4];
    dc_microwire eeprom;
} regs;

static const dc_field fields[] = {
    DC_GROUP("vrc", regs, vrc, dc_vrc4_fields),
    DC_FIELD("outer", regs, outer),
    DC_FIELD("latch", regs, latch),
    DC_ARRAY("nametables", regs, nametables),
    DC_GROUP("eeprom", regs, eeprom, dc_microwire_fields),
    DC_END,
};

static dc_vrc4_wiring wiring_of(int mapper)
{
    switch (mapper) {
    case 527: return (dc_vrc4_wiring){1, 2, true};
    case 398:
    case 530:
    case 542: return (dc_vrc4_wiring){1, 2, false};
    case 544: return (dc_vrc4_wiring){0x400, 0x800, false};
    default: return (dc_vrc4_wiring){4, 8, false};
    }
}

static void configure(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    if (info->mapper == 252 || info->mapper == 253 || info->mapper == 544)
        info->chr_ram_size = DC_MAX(info->chr_ram_size, 2 * DC_KIB);
    if (info->mapper == 529 && info->prg_nvram_size == EEPROM_SIZE) {
        info->prg_nvram_size = 0;
        needs->extra_size = EEPROM_SIZE;
        needs->save_extra = true;
    }
}

static void load(dc_board *b)
{
    memset(b->extra.data, 0xFF, b->extra.size);
}

/* The multicarts return to their menus. */
static void reset(dc_board *b)
{
    regs *r = b->regs;
    if (b->mapper == 398) {
        r->outer = 0xC0;
        r->vrc.chr[0] = 0;
    } else if (b->mapper == 447 || b->mapper == 448) {
        r->outer = 0;
    }
}

static void power_on(dc_board *b)
{
    regs *r = b->regs;
    dc_vrc4_power_on(b);
    if (b->mapper == 544) {
        r->outer = 0x80;
        r->latch = 0xFE;
        r->nametables[2] = r->nametables[3] = 1;
    }
    reset(b);
}

static int swap_bits(int value, int low, int high)
{
    int differ = (value >> low ^ value >> high) & 1;
    return value ^ (differ << low | differ << high);
}

static int prg_447(const regs *r, unsigned slot)
{
    int bank = dc_vrc4_prg(&r->vrc, r->outer & 4 ? slot & 1 : slot) & 0x0F;
    if ((r->outer & 6) == 4)
        bank = (bank & ~2) | (int)(slot & 2);
    return (r->outer & 3) << 4 | bank;
}

static int prg_448(const regs *r, int slot)
{
    if (r->outer & 8)
        return (r->outer & 6) << 4 | (r->latch & 7) << 2 | slot;
    int inner = r->outer & 4 ? 15 : 7;
    int bank = ((r->outer & 7) << 3 & ~inner) | (slot < 2 ? r->vrc.prg[0] & inner : inner);
    return bank << 1 | (slot & 1);
}

static int prg_bank(const regs *r, int mapper, unsigned slot)
{
    int bank = dc_vrc4_prg(&r->vrc, slot), first_chr = r->vrc.chr[0];
    switch (mapper) {
    case 398: return r->outer & 0x80 ? r->outer >> 3 | (first_chr & 4) | (int)slot : bank & 0x0F;
    case 447: return prg_447(r, slot);
    case 448: return prg_448(r, (int)slot);
    case 520: return (first_chr & 8) << 2 | (bank & 0x1F);
    case 529: return slot < 2 ? r->vrc.prg[1] * 2 + (int)slot : (int)slot - 4;
    case 530: return swap_bits(bank, 1, 3);
    case 544: return slot == 2 ? r->latch : slot < 2 ? r->vrc.prg[slot] : -1;
    default: return bank;
    }
}

static int chr_bank(const regs *r, int mapper, unsigned slot)
{
    int bank = r->vrc.chr[slot];
    switch (mapper) {
    case 398:
        return r->outer & 0x80 ? 0x200 | (r->outer & 0x40) | (bank & 7) << 3 | (int)slot : bank;
    case 447: return (r->outer & 3) << 7 | (bank & 0x7F);
    case 448: return (int)slot;
    case 530: return swap_bits(bank, 5, 6);
    default: return bank;
    }
}

static bool is_chr_ram(const regs *r, int mapper, int bank)
{
    static const uint8_t first_on_544[] = {0x28, 0x00, 0x4C, 0x64, 0x46, 0x7C, 0x04};
    if (mapper != 544)
        return (mapper == 252 && bank >> 1 == 3) || (mapper == 253 && bank >> 1 == 2);
    size_t choice = (r->outer >> 4 & 4U) | (r->outer >> 2 & 2U) | (r->outer >> 1 & 1U);
    return !(r->outer & 0x10) && choice < sizeof first_on_544 &&
           (bank & (r->outer & 0x40 ? 0xFE : 0xFC)) == first_on_544[choice];
}

static void map_nametables(dc_board *b, const regs *r)
{
    if (b->mapper == 527 || b->mapper == 544)
        for (unsigned slot = 0; slot < 4; slot++)
            dc_map_nametable(b, slot,
                             (b->mapper == 527 ? r->vrc.chr[slot] >> 7 : r->nametables[slot]) & 1);
    else if (b->mapper == 448 && r->outer & 8)
        dc_mirror(b, r->latch & 0x10 ? DC_MIRROR_SINGLE_1 : DC_MIRROR_SINGLE_0);
    else
        dc_mirror(b, dc_vrc4_mirroring(&r->vrc));
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, prg_bank(r, b->mapper, slot));
    if (b->mapper == 183 || b->mapper == 542)
        dc_map_prg(b, 0x6000, 8, b->mapper == 183 ? r->outer : 0x0F);
    for (unsigned slot = 0; slot < 8; slot++) {
        int bank = chr_bank(r, b->mapper, slot);
        if (b->mapper == 542 && slot == 3 && r->outer)
            dc_map_ppu(b, 0x0C00, DC_PPU_PAGE, b->vram, 1);
        else if (is_chr_ram(r, b->mapper, bank))
            dc_map_ppu(b, slot * DC_PPU_PAGE, DC_PPU_PAGE, b->chr_ram, bank & 1);
        else
            dc_map_chr(b, slot * DC_PPU_PAGE, 1, bank);
    }
    map_nametables(b, r);
    dc_watch(b, b->mapper == 544 ? DC_WATCH_PPU_WRITES : 0);
}

static void write_below_rom(regs *r, int mapper, uint16_t addr)
{
    /* The multicarts' latch is on the chip's RAM strobe. */
    bool strobed = r->vrc.ram_enabled && (mapper == 448 || (mapper == 447 && !(r->outer & 1)));
    if (mapper == 183 || strobed)
        r->outer = addr & 0x0F;
}

static void write_beside_chip(dc_board *b, regs *r, uint16_t addr, uint8_t value)
{
    if (b->mapper == 398) {
        r->outer = addr & 0xC0;
    } else if (b->mapper == 448) {
        r->latch = value;
    } else if (b->mapper == 529 && addr & 0x800) {
        dc_microwire_memory memory = {b->extra.data, b->extra.size, 8, 16};
        dc_microwire_set_pins(&r->eeprom, memory, value & 4, value & 2, value & 1);
    } else if (b->mapper == 544 && (addr & 0xFC00) == 0x9C00) {
        *(addr & 4 ? &r->nametables[addr & 3] : &r->latch) = value;
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned block = addr & 0xF800;
    if (addr < 0x8000) {
        uint8_t before = r->outer;
        write_below_rom(r, b->mapper, addr);
        if (r->outer == before)
            return;
    } else if (b->mapper == 542 && (block == 0xD800 || block == 0xE800)) {
        r->outer = block == 0xD800;
    } else {
        write_beside_chip(b, r, addr, value);
        if (b->mapper == 530 && addr & 8)
            addr |= 0x1000;
        dc_vrc4_write(&r->vrc, wiring_of(b->mapper), addr, value);
        b->irq = r->vrc.irq.pending;
    }
    map_banks(b);
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    bool eeprom = b->mapper == 529 && addr >> 12 == 0x5;
    return eeprom ? (value & 0xFE) | dc_microwire_output(&r->eeprom) : value;
}

static void ppu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    uint8_t bank = (uint8_t)r->vrc.chr[addr >> DC_PPU_PAGE_BITS & 7];
    (void)value;
    if (addr < 0x2000 && bank & 0x80) {
        r->outer = bank;
        map_banks(b);
    }
}

const dc_board_type dc_board_rewired_vrc = {
    .mappers = DC_MAPPERS(
        {183, "Shui Guan Pipe", "referee, unit tests"}, {252, "Waixing Sangokushi", "unit tests"},
        {253, "Waixing Dragon Ball Z", "unit tests"}, {398, "YY840820C", "unit tests"},
        {447, "KL-06", "unit tests"}, {448, "830768C", "unit tests"},
        {520, "Datach 2-in-1", "unit tests"}, {527, "AX-40G", "unit tests"},
        {529, "T-230", "unit tests"},
        {530, "AX5705", "unit tests; addresses from other emulators only"},
        {542, "VRC4 with VRAM as CHR", "unit tests"}, {544, "Waixing FS306", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x6000,
    .configure = configure,
    .load = load,
    .power_on = power_on,
    .reset = reset,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
    .run = dc_vrc4_run,
    .cycles_to_irq = dc_vrc4_cycles_to_irq,
    .ppu_write = ppu_write,
};
