/* Mapper 19: Namco's 129 and 163. Mapper 210: the 175 (submapper 1) and the 340 (submapper 2),
 * which keep only the banking. Each register fills 2 KiB.
 *
 *                163                                    175           340
 *   $4800        the chip's RAM
 *   $5000-$5800  IRQ counter: low, EHHH HHHH
 *   $8000-$B800  1 KiB CHR banks; $E0 up can be VRAM    CHR banks     CHR banks
 *   $C000-$D800  nametables: CHR banks, or VRAM         RAM enable
 *   $E000        .SPP PPPP  sound off, PRG bank         PRG bank      MMPP PPPP, with mirroring
 *   $E800        HLPP PPPP  no VRAM in each half of CHR PRG bank      PRG bank
 *   $F000        PRG bank                               PRG bank      PRG bank
 *   $F800        write protection; address in the chip's RAM
 *
 * Sources: NESdev Wiki, "INES Mapper 019" and "INES Mapper 210". */
#include <string.h>

#include "boards/board.h"
#include "chips/n163_sound.h"

/* The registers from $8000, by number. */
enum { NAMETABLES = 8, PRG = 12, PROTECTION = 15 };
enum { SOUND_OFF = 0x40, FIRST_VRAM_BANK = 0xE0, COUNTING = 0x8000, COUNTER_END = 0x7FFF };
enum { NAMCO_175 = 1, NAMCO_340 = 2 };

typedef struct {
    uint8_t values[16];
    uint16_t counter;
    /* What a game has shown itself to be, for headers that do not say. */
    bool set_nametables, set_mirroring;
    dc_n163_sound sound;
} regs;

static const dc_field fields[] = {
    DC_ARRAY("values", regs, values),
    DC_FIELD("counter", regs, counter),
    DC_FIELD("set_nametables", regs, set_nametables),
    DC_FIELD("set_mirroring", regs, set_mirroring),
    DC_GROUP("sound", regs, sound, dc_n163_sound_fields),
    DC_END,
};

/* ---- Banking ---- */

/* Old dumps of mapper 210's games are marked 19. Unlike the 163's, they never set nametables. */
static bool is_163(const dc_board *b)
{
    const regs *r = b->regs;
    return b->mapper == 19 && (b->cartridge->exact_sizes || r->set_nametables);
}

static void map_ppu_bank(dc_board *b, unsigned slot)
{
    const regs *r = b->regs;
    uint8_t bank = r->values[slot];
    bool rom_only = slot < NAMETABLES && r->values[PRG + 1] & (slot < 4 ? 0x40 : 0x80);
    if (bank < FIRST_VRAM_BANK || rom_only || !is_163(b))
        dc_map_chr(b, slot * 0x400, 1, bank);
    else if (b->chr_rom.size && b->chr_ram.size)
        dc_map_ppu(b, slot * 0x400, DC_KIB, b->chr_ram, bank - FIRST_VRAM_BANK);
    else
        dc_map_ppu(b, slot * 0x400, DC_KIB, b->vram, bank & 1);
}

static void map_nametables(dc_board *b)
{
    static const dc_mirroring mirrorings[4] = {DC_MIRROR_SINGLE_0, DC_MIRROR_VERTICAL,
                                               DC_MIRROR_SINGLE_1, DC_MIRROR_HORIZONTAL};
    const regs *r = b->regs;
    if (is_163(b)) {
        for (unsigned slot = NAMETABLES; slot < PRG; slot++)
            map_ppu_bank(b, slot);
    } else {
        bool is_340 = b->submapper == NAMCO_340 || (b->submapper != NAMCO_175 && r->set_mirroring);
        dc_mirror(b, is_340 ? mirrorings[r->values[PRG] >> 6] : DC_MIRROR_AUTO);
    }
}

static void map_ram(dc_board *b)
{
    const regs *r = b->regs;
    unsigned protection = r->values[PROTECTION];
    bool enabled_as_175 = !is_163(b) && r->values[NAMETABLES] & 1;
    for (int page = 0; page < 4; page++) {
        dc_block ram = b->prg_ram;
        if (b->mapper == 210 && !enabled_as_175)
            ram = DC_OPEN_BUS;
        else if (!enabled_as_175)
            ram.writable = protection >> 4 == 4 && !(protection >> page & 1);
        /* The one 175 game with RAM has 2 KiB, and relies on its mirrors. */
        bool mirrored = enabled_as_175 && !b->cartridge->exact_sizes;
        dc_map_cpu(b, 0x6000 + page * DC_CPU_PAGE, DC_CPU_PAGE, ram, mirrored ? 0 : page);
    }
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_prg(b, 0x8000 + slot * 0x2000, 8, slot < 3 ? r->values[PRG + slot] & 0x3F : -1);
    for (unsigned slot = 0; slot < NAMETABLES; slot++)
        map_ppu_bank(b, slot);
    map_nametables(b);
    map_ram(b);
}

static void write_banking(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned reg = addr >> 11 & 0x0F, changed = r->values[reg] ^ value;
    r->values[reg] = value;
    r->set_nametables |= reg > NAMETABLES && reg < PRG;
    r->set_mirroring |= reg == PRG && value >> 6;
    if (reg < NAMETABLES)
        map_ppu_bank(b, reg);
    else if (reg == PROTECTION)
        map_ram(b);
    else if (reg >= PRG && !(changed >> 6))
        dc_map_prg(b, 0x8000 + (reg - PRG) * 0x2000, 8, value & 0x3F);
    else
        map_banks(b);
}

const dc_board_type dc_board_namco175 = {
    .mappers = DC_MAPPERS({210, "Namco 175 and 340", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .map_banks = map_banks,
    .cpu_write = write_banking,
};

/* ---- What only the 163 has ---- */

/* The board's mixing resistor: 12, 16.5 or 18.75 dB above an APU pulse. Unknown is the middle. */
static int loudness_of(int submapper)
{
    static const uint8_t by_submapper[] = {119, 0, 0, 71, 119, 154};
    return by_submapper[submapper < (int)DC_COUNT(by_submapper) ? submapper : 0];
}

static void configure(dc_board_needs *needs)
{
    const dc_info *info = needs->info;
    needs->extra_size = DC_N163_RAM_SIZE;
    needs->save_extra = (info->battery || info->submapper == 1) && !info->prg_nvram_size;
    needs->voices = loudness_of(info->submapper) ? DC_N163_VOICES : 0;
}

/* One battery keeps both RAMs, and an iNES header does not say which of them the game saves in. */
static void load(dc_board *b)
{
    if (b->save.size && b->save.data + b->save.size == b->extra.data)
        b->save.size += b->extra.size;
}

static void power_on(dc_board *b)
{
    if (!b->save.size || b->save.data + b->save.size != b->extra.data + b->extra.size)
        memset(b->extra.data, 0, b->extra.size);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >= 0x8000)
        write_banking(b, addr, value);
    switch (addr & 0xF800) {
    case 0x4800: b->extra.data[dc_n163_sound_access(&r->sound)] = value; break;
    case 0x5000:
        r->counter = (r->counter & 0xFF00) | value;
        b->irq = false;
        break;
    case 0x5800:
        r->counter = (uint16_t)(value << 8 | (r->counter & 0xFF));
        b->irq = false;
        break;
    case 0xE000: r->sound.enabled = !(value & SOUND_OFF); break;
    case 0xF800: r->sound.address = value; break;
    default: break;
    }
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    switch (addr & 0xF800) {
    case 0x4800: return b->extra.data[dc_n163_sound_access(&r->sound)];
    case 0x5000: return (uint8_t)r->counter;
    case 0x5800: return r->counter >> 8;
    default: return value;
    }
}

/* The counter rises to its end, pulls /IRQ and stays there. */
static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    uint32_t left = COUNTER_END - (r->counter & COUNTER_END);
    return r->counter & COUNTING && left ? left : DC_NEVER;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    uint32_t left = cycles_to_irq(b);
    if (left != DC_NEVER) {
        r->counter += DC_MIN(cycles, left);
        b->irq |= cycles >= left;
    }
    dc_n163_sound_run(&r->sound, b->extra.data, loudness_of(b->submapper), b->mixer, b->now,
                      cycles);
}

const dc_board_type dc_board_namco163 = {
    .mappers = DC_MAPPERS({19, "Namco 129 and 163", "referee, test ROMs, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x4800,
    .configure = configure,
    .load = load,
    .power_on = power_on,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
