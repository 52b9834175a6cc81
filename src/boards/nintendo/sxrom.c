/* Mappers 1 and 155: the MMC1B and MMC1A on Nintendo's SxROM boards.
 *
 * Boards with little CHR use the spare lines of the CHR bank, EDCBA, for other things:
 *
 *   SNROM  E disables RAM         SUROM  E is PRG A18
 *   SOROM  D is RAM A13           SXROM  E is PRG A18, DC are RAM A14-A13
 *   SZROM  E is RAM A13
 *
 * Submapper 5 has unbanked PRG, and 7 soldered mirroring. Submapper 6 (2ME) has an EEPROM: A is
 * its input, B its clock, CIRAM A10 its select, and E shows its output in place of RAM.
 *
 * The spare lines follow the bank for PPU $0000. Games keep both banks alike in those bits, as
 * the real lines would otherwise flip while the PPU draws.
 * Source: NESdev Wiki, "MMC1". */
#include "boards/board.h"
#include "chips/microwire.h"
#include "chips/mmc1.h"

#include <string.h>

enum { MAPPER_MMC1A = 155, SUB_FIXED_PRG = 5, SUB_2ME = 6, SUB_FIXED_MIRRORING = 7 };
enum { LINE_E = 0x10, EEPROM_SIZE = 128 };

typedef struct {
    dc_mmc1 mmc1;
    dc_microwire eeprom;
} regs;

static const dc_field fields[] = {
    DC_GROUP("mmc1", regs, mmc1, dc_mmc1_fields),
    DC_GROUP("eeprom", regs, eeprom, dc_microwire_fields),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    if (info->submapper == SUB_2ME) {
        /* One save holds the battery RAM, then the EEPROM. */
        needs->extra_size = info->prg_nvram_size / DC_CPU_PAGE * DC_CPU_PAGE + EEPROM_SIZE;
        needs->save_extra = true;
    }
    /* An old header cannot tell SOROM and SXROM from SNROM and SUROM; 32 KiB serves them all. */
    if (!needs->cartridge->exact_sizes && !info->chr_rom_size &&
        info->prg_rom_size >= 256 * DC_KIB) {
        info->prg_nvram_size = info->battery ? 32 * DC_KIB : 0;
        info->prg_ram_size = info->battery ? 0 : 32 * DC_KIB;
    }
}

static dc_microwire_memory eeprom_memory(const dc_board *b)
{
    return (dc_microwire_memory){b->extra.data + b->extra.size - EEPROM_SIZE, EEPROM_SIZE, 6, 16};
}

static void load(dc_board *b)
{
    if (b->submapper == SUB_2ME)
        memset(eeprom_memory(b).data, 0xFF, EEPROM_SIZE);
}

static void power_on(dc_board *b)
{
    regs *r = b->regs;
    dc_mmc1_power_on(&r->mmc1);
}

static void map_prg(dc_board *b, const dc_mmc1 *chip)
{
    int outer = b->prg_rom.size > 256 * DC_KIB ? dc_mmc1_chr(chip, 0) & LINE_E : 0;
    for (unsigned half = 0; half < 2; half++) {
        int bank = b->submapper == SUB_FIXED_PRG ? (int)half : dc_mmc1_prg(chip, half);
        /* On the MMC1A, bit 4 lets bit 3 reach A17 even in the fixed bank. */
        if (b->mapper == MAPPER_MMC1A && chip->prg & 0x10)
            bank = (bank & 7) | (chip->prg & 8);
        dc_map_prg(b, 0x8000 + half * 0x4000, 16, outer | bank);
    }
}

static int ram_bank(const dc_board *b, int lines)
{
    bool small_chr = b->chr.size <= 8 * DC_KIB;
    if (b->prg_ram.size != 16 * DC_KIB)
        return small_chr ? lines >> 2 & 3 : 0;
    /* Of two chips the second has the battery, and that one comes first in prg_ram. */
    bool swapped = b->cartridge->info.prg_nvram_size == 8 * DC_KIB;
    return (lines >> (small_chr ? 3 : 4) & 1) ^ swapped;
}

static bool line_e_disables_ram(const dc_board *b)
{
    bool snrom = b->cartridge->exact_sizes && b->chr.size <= 8 * DC_KIB &&
                 b->prg_rom.size <= 256 * DC_KIB && b->prg_ram.size == 8 * DC_KIB;
    return snrom || b->submapper == SUB_2ME;
}

static void map_ram(dc_board *b, const dc_mmc1 *chip)
{
    int lines = dc_mmc1_chr(chip, 0);
    bool enabled = (b->mapper == MAPPER_MMC1A || dc_mmc1_ram_enabled(chip)) &&
                   !(lines & LINE_E && line_e_disables_ram(b));
    if (enabled && b->extra.size > EEPROM_SIZE)
        dc_map_cpu(b, 0x6000, 8 * DC_KIB, b->extra, lines >> 2 & 3);
    else
        dc_map_wram(b, ram_bank(b, lines), enabled, true);
}

static void remap(dc_board *b, dc_mmc1_change change)
{
    const dc_mmc1 *chip = &((const regs *)b->regs)->mmc1;
    /* With 128 KiB of CHR there are no spare lines. */
    if (change != DC_MMC1_CHR || b->chr.size < 128 * DC_KIB || b->prg_rom.size > 256 * DC_KIB) {
        map_prg(b, chip);
        map_ram(b, chip);
    }
    if (change == DC_MMC1_PRG || b->submapper == SUB_2ME)
        return;
    dc_map_chr(b, 0x0000, 4, dc_mmc1_chr(chip, 0));
    dc_map_chr(b, 0x1000, 4, dc_mmc1_chr(chip, 1));
    if (change == DC_MMC1_CONTROL && b->submapper != SUB_FIXED_MIRRORING)
        dc_mirror(b, dc_mmc1_mirroring(chip));
}

static void map_banks(dc_board *b)
{
    remap(b, DC_MMC1_CONTROL);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    dc_mmc1_change change = dc_mmc1_write(&r->mmc1, addr, value, b->now);
    if (change == DC_MMC1_NOTHING)
        return;
    remap(b, change);
    if (b->submapper == SUB_2ME) {
        int lines = dc_mmc1_chr(&r->mmc1, 0);
        bool selected = dc_mmc1_mirroring(&r->mmc1) == DC_MIRROR_SINGLE_1;
        dc_microwire_set_pins(&r->eeprom, eeprom_memory(b), selected, lines & 2, lines & 1);
    }
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    bool eeprom = b->submapper == SUB_2ME && addr >= 0x6000 && dc_mmc1_ram_enabled(&r->mmc1) &&
                  dc_mmc1_chr(&r->mmc1, 0) & LINE_E;
    return eeprom ? (value & 0xFE) | dc_microwire_output(&r->eeprom) : value;
}

const dc_board_type dc_board_sxrom = {
    .mappers = DC_MAPPERS({1, "MMC1 (SxROM)", "referee, unit tests, test ROMs"},
                          {155, "MMC1A", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .configure = configure,
    .load = load,
    .power_on = power_on,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
};
