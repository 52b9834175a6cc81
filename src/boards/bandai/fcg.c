/* Mappers 16, 153, 157 and 159: Bandai's FCG-1 and FCG-2, with registers at $6000, and the
 * LZ93D50, with them at $8000 and an IRQ latch.
 *
 *   $x000-$x007  1 KiB CHR banks; 153: bit 0 is PRG A18; 157: bit 3 clocks the game's EEPROM
 *   $x008        16 KiB PRG bank       $x009  mirroring
 *   $x00A        IRQ enable, acknowledge and reload        $x00B $x00C  IRQ count
 *   $800D        RDC. ....  release the data line, data, clock; 153: C enables RAM
 *   $6000 read   ...D B...  the EEPROMs' data; 157: the barcode reader, which sees no card
 *
 * A Datach save is the base unit's X24C02, then the game's X24C01.
 * Source: NESdev Wiki, "Bandai FCG board" and the pages of its mappers. */
#include "boards/board.h"
#include "chips/i2c_eeprom.h"

#include <string.h>

typedef enum { PLAIN, WITH_X24C01, DATACH, WITH_RAM } board_kind;
enum { SUB_FCG = 4, SUB_LZ93D50 = 5 };
enum { EEPROM_CLOCK = 0x20, EEPROM_DATA = 0xC0 };

typedef struct {
    uint8_t chr[8], prg, mirroring, eeprom_pins;
    uint16_t irq_latch, irq_counter;
    bool irq_enabled;
    dc_i2c_eeprom eeproms[2];
} regs;

static const dc_field fields[] = {
    DC_ARRAY("chr", regs, chr),
    DC_FIELD("prg", regs, prg),
    DC_FIELD("mirroring", regs, mirroring),
    DC_FIELD("eeprom_pins", regs, eeprom_pins),
    DC_FIELD("irq_latch", regs, irq_latch),
    DC_FIELD("irq_counter", regs, irq_counter),
    DC_FIELD("irq_enabled", regs, irq_enabled),
    DC_GROUPS("eeproms", regs, eeproms, dc_i2c_eeprom_fields),
    DC_END,
};

static board_kind kind_of(const dc_cartridge *cartridge)
{
    const dc_info *info = &cartridge->info;
    switch (info->mapper) {
    case 153: return WITH_RAM;
    case 157: return DATACH;
    case 159: return WITH_X24C01;
    default: break;
    }
    /* Old files have all four under mapper 16, some with submappers 1 to 3. */
    if (!cartridge->exact_sizes && !info->chr_rom_size)
        return info->prg_rom_size > 256 * DC_KIB ? WITH_RAM : DATACH;
    return info->submapper < SUB_FCG ? (board_kind)info->submapper : PLAIN;
}

static void configure(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    bool declared = !needs->cartridge->exact_sizes || info->prg_nvram_size;
    switch (kind_of(needs->cartridge)) {
    case WITH_RAM: return;
    case WITH_X24C01: needs->extra_size = DC_X24C01_SIZE; break;
    case DATACH: needs->extra_size = DC_X24C02_SIZE + (declared ? DC_X24C01_SIZE : 0); break;
    default: needs->extra_size = declared && info->submapper != SUB_FCG ? DC_X24C02_SIZE : 0; break;
    }
    needs->save_extra = needs->extra_size > 0;
    info->prg_ram_size = info->prg_nvram_size = 0;
}

static void load(dc_board *b)
{
    memset(b->extra.data, 0xFF, b->extra.size);
}

/* With CHR RAM, PPU A10 and A11 pick among the first four banks. Games keep those alike. */
static int chr_lines(const regs *r)
{
    return r->chr[0] | r->chr[1] | r->chr[2] | r->chr[3];
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    board_kind kind = kind_of(b->cartridge);
    int outer = kind == WITH_RAM ? (chr_lines(r) & 1) << 4 : 0;
    dc_map_prg(b, 0x8000, 16, outer | (r->prg & 0x0F));
    dc_map_prg(b, 0xC000, 16, outer | 0x0F);
    if (kind == WITH_RAM)
        dc_map_wram(b, 0, r->eeprom_pins & EEPROM_CLOCK, true);
    else if (kind != DATACH)
        for (unsigned slot = 0; slot < 8; slot++)
            dc_map_chr(b, slot * DC_PPU_PAGE, 1, r->chr[slot]);
    dc_mirror(b, dc_mirroring_vh01(r->mirroring));
}

static void drive_eeproms(dc_board *b, regs *r)
{
    size_t first_size = DC_MIN(b->extra.size, (size_t)DC_X24C02_SIZE);
    bool data = r->eeprom_pins & EEPROM_DATA;
    if (first_size)
        dc_i2c_eeprom_set_pins(&r->eeproms[0], b->extra.data, first_size,
                               r->eeprom_pins & EEPROM_CLOCK, data);
    if (b->extra.size > first_size)
        dc_i2c_eeprom_set_pins(&r->eeproms[1], b->extra.data + first_size, DC_X24C01_SIZE,
                               chr_lines(r) & 0x08, data);
}

static bool decodes(const dc_board *b, uint16_t addr)
{
    if (addr >= 0x8000)
        return b->submapper != SUB_FCG;
    return kind_of(b->cartridge) == PLAIN && b->submapper != SUB_LZ93D50;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned reg = addr & 0x0F;
    bool lz93d50 = addr >= 0x8000;
    if (!decodes(b, addr))
        return;
    if (reg < 8) {
        r->chr[reg] = value;
    } else if (reg == 0x8) {
        r->prg = value;
    } else if (reg == 0x9) {
        r->mirroring = value;
    } else if (reg == 0xA) {
        r->irq_enabled = value & 1;
        r->irq_counter = lz93d50 ? r->irq_latch : r->irq_counter;
        b->irq = false;
    } else if (reg <= 0xC) {
        dc_set_byte(lz93d50 ? &r->irq_latch : &r->irq_counter, reg == 0xC, value);
    } else if (reg == 0xD && lz93d50) {
        r->eeprom_pins = value;
    }
    drive_eeproms(b, r);
    map_banks(b);
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    if (addr < 0x6000 || !b->extra.size)
        return value;
    bool high =
        r->eeprom_pins & EEPROM_DATA && !r->eeproms[0].pulls_low && !r->eeproms[1].pulls_low;
    return (uint8_t)((value & (kind_of(b->cartridge) == DATACH ? 0xE7 : 0xEF)) | high << 4);
}

/* The IRQ comes in the cycle that the counter spends at zero. */
static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return r->irq_enabled && !b->irq ? r->irq_counter + 1U : DC_NEVER;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    if (r->irq_enabled) {
        b->irq |= cycles > r->irq_counter;
        r->irq_counter = (uint16_t)(r->irq_counter - cycles);
    }
}

const dc_board_type dc_board_bandai_fcg = {
    .mappers = DC_MAPPERS({16, "Bandai FCG, LZ93D50", "referee, unit tests, test ROMs"},
                          {153, "Bandai LZ93D50 with RAM", "unit tests"},
                          {157, "Bandai Datach", "referee, unit tests"},
                          {159, "Bandai LZ93D50 with X24C01", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x6000,
    .configure = configure,
    .load = load,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
