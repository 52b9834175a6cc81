/* The J.Y. Company ASIC. Its mappers differ in how $D003 is wired to the high address lines.
 *
 *   $5000 $5400 $5C00  JJ.. ....  read: the jumpers
 *   $5800 $5801        multiplier            $5802 $5803  accumulator, test register
 *   $8000-$8003        PRG banks             $C000-$C007  IRQ (asic_irq.h)
 *   $9000-$9007        CHR banks, low bytes  $A000-$A007  their high bytes
 *   $B000-$B007        nametable banks, low bytes then high
 *   $D000  6GRC CLPP   ROM at $6000, all nametables ROM, ROM nametables, CHR mode, last PRG bank
 *                      switchable, PRG mode
 *   $D001  .... E.MM   extended mirroring, mirroring
 *   $D002  RW.. ....   the value of a nametable bank's bit 7 that means VRAM, CHR writable
 *   $D003  4.OO OOOO   MMC4-like latches, outer banks
 *
 * Source: NESdev Wiki, "J.Y. Company ASIC" and the pages of its NES 2.0 mappers. */
#include "boards/board.h"
#include "boards/jy/asic_irq.h"

enum { PRG_32K, PRG_16K, PRG_8K, PRG_8K_REVERSED };
enum {
    LAST_BANK_SWITCHES = 0x04,
    ROM_NAMETABLES = 0x20,
    ALL_NAMETABLES = 0x40,
    ROM_AT_6000 = 0x80
};
enum { EXTENDED_MIRRORING = 0x08, CHR_WRITABLE = 0x40, LATCHES = 0x80 };
enum { CHR_4K = 1, MULTIPLIER_CYCLES = 8 };

typedef struct {
    uint8_t prg[4];
    uint16_t chr[8], nametables[4];
    uint8_t mode, mirroring, ppu_config, outer;
    bool saw_fe[2];
    dc_jy_irq irq;
    uint8_t operand, factors[2], multiplier_busy;
    uint8_t accumulator, test;
} regs;

static const dc_field fields[] = {
    DC_ARRAY("prg", regs, prg),
    DC_ARRAY("chr", regs, chr),
    DC_ARRAY("nametables", regs, nametables),
    DC_FIELD("mode", regs, mode),
    DC_FIELD("mirroring", regs, mirroring),
    DC_FIELD("ppu_config", regs, ppu_config),
    DC_FIELD("outer", regs, outer),
    DC_ARRAY("saw_fe", regs, saw_fe),
    DC_GROUP("irq", regs, irq, dc_jy_irq_fields),
    DC_FIELD("operand", regs, operand),
    DC_ARRAY("factors", regs, factors),
    DC_FIELD_MAX("multiplier_busy", regs, multiplier_busy, MULTIPLIER_CYCLES),
    DC_FIELD("accumulator", regs, accumulator),
    DC_FIELD("test", regs, test),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    if (!needs->cartridge->exact_sizes && needs->info->mapper != 35)
        needs->info->prg_ram_size = 0;
}

/* ---- Outer banks ---- */

typedef struct {
    int kib, bank;
} outer_bank;

static outer_bank outer_prg(int mapper, int d)
{
    switch (mapper) {
    case 281: return (outer_bank){256, d & 3};
    case 282:
    case 358:
    case 397: return (outer_bank){256, d >> 1 & 3};
    case 295: return (outer_bank){128, d & 7};
    case 386: return (outer_bank){256, (d >> 1 & 1) | (d >> 2 & 2)};
    case 387: return (outer_bank){128, (d >> 1 & 1) | (d >> 2 & 2)};
    case 388: return (outer_bank){256, d >> 2 & 3};
    default: return (outer_bank){512, d >> 1 & 3};
    }
}

/* Unless bit 5 is set, bit 0 takes CHR A18 from the inner bank. */
static outer_bank halvable(int d, int bank_512k)
{
    return d & 0x20 ? (outer_bank){512, bank_512k} : (outer_bank){256, bank_512k << 1 | (d & 1)};
}

static outer_bank outer_chr(int mapper, int d)
{
    switch (mapper) {
    case 281: return (outer_bank){256, d & 3};
    case 282: return halvable(d, d >> 3 & d >> 4 & 1);
    case 295:
    case 397: return (outer_bank){128, d & 7};
    case 358:
    case 386:
    case 387: return halvable(d, d >> 2 & 1);
    case 388: return halvable(d, d >> 1 & 1);
    default: return halvable(d, d >> 3 & 3);
    }
}

/* Puts a bank of `kib` KiB inside the outer one. */
static int confine(outer_bank outer, int kib, int bank)
{
    int count = outer.kib / kib;
    return outer.bank * count | (bank & (count - 1));
}

/* ---- Mapping ---- */

/* The 8 KiB bank that the registers give to `slot`. A bank takes the last of those it spans. */
static int prg_bank(const regs *r, int slot, bool last_is_fixed)
{
    int mode = r->mode & 3, within = 3 >> mode, last = slot | within;
    int bank = mode == PRG_8K_REVERSED ? (int)dc_reverse_bits(r->prg[last], 7) : r->prg[last];
    return (last == 3 && last_is_fixed ? 0xFF : bank) * (within + 1) | (slot & within);
}

static void map_prg(dc_board *b)
{
    const regs *r = b->regs;
    outer_bank outer = outer_prg(b->mapper, r->outer);
    for (int slot = 0; slot < 4; slot++) {
        int bank = prg_bank(r, slot, !(r->mode & LAST_BANK_SWITCHES));
        dc_map_prg(b, 0x8000 + (unsigned)slot * 0x2000, 8, confine(outer, 8, bank));
    }
    if (r->mode & ROM_AT_6000)
        dc_map_prg(b, 0x6000, 8, confine(outer, 8, prg_bank(r, 3, false)));
    else
        dc_map_wram(b, 0, true, true);
}

static void map_chr_page(dc_board *b, unsigned addr, int page)
{
    const regs *r = b->regs;
    dc_block chr = r->ppu_config & CHR_WRITABLE ? b->chr : dc_read_only(b->chr);
    dc_map_ppu(b, addr, DC_PPU_PAGE, chr, confine(outer_chr(b->mapper, r->outer), 1, page));
}

static int chr_mode(const regs *r)
{
    return r->mode >> 3 & 3;
}

/* Maps the bank that holds 1 KiB `slot`, and returns the slot after it. A bank takes the first of
 * the registers that it spans. */
static int map_chr_bank(dc_board *b, int slot)
{
    const regs *r = b->regs;
    int pages = 8 >> chr_mode(r), first = slot & -pages;
    bool latched = chr_mode(r) == CHR_4K && r->outer & LATCHES && r->saw_fe[slot / 4];
    int bank = r->chr[latched ? first + 2 : first];
    for (int page = 0; page < pages; page++)
        map_chr_page(b, (unsigned)(first + page) * DC_PPU_PAGE, bank * pages + page);
    return first + pages;
}

static void map_nametables(dc_board *b)
{
    const regs *r = b->regs;
    bool inhibited = b->mapper == 90 || b->mapper == 388;
    if (inhibited || !(r->mode & ROM_NAMETABLES || r->mirroring & EXTENDED_MIRRORING)) {
        dc_mirror(b, dc_mirroring_vh01(r->mirroring));
        return;
    }
    for (unsigned slot = 0; slot < 4; slot++) {
        int bank = r->nametables[slot];
        bool chosen = r->mode & ALL_NAMETABLES || (bank ^ r->ppu_config) & 0x80;
        if (r->mode & ROM_NAMETABLES && chosen)
            map_chr_page(b, 0x2000 + slot * DC_PPU_PAGE, bank);
        else
            dc_map_nametable(b, slot, bank & 1);
    }
}

static void watch(dc_board *b)
{
    const regs *r = b->regs;
    unsigned watched = r->outer & LATCHES ? DC_WATCH_LATCH_TILES : 0;
    /* A12 costs less to keep watching than to let go of in every IRQ. */
    if (dc_jy_irq_source(&r->irq) == DC_JY_A12)
        watched |= DC_WATCH_A12_RISE;
    if (dc_jy_irq_counts(&r->irq, DC_JY_PPU_READS))
        watched |= DC_WATCH_PPU_DATA;
    if (dc_jy_irq_counts(&r->irq, DC_JY_CPU_WRITES))
        watched |= DC_WATCH_CPU_WRITES;
    dc_watch(b, watched);
}

static void map_banks(dc_board *b)
{
    map_prg(b);
    for (int slot = 0; slot < 8;)
        slot = map_chr_bank(b, slot);
    map_nametables(b);
    b->a12_filter = 0;
    watch(b);
}

/* ---- The CPU ---- */

static void clock_irq(dc_board *b, dc_jy_source source, uint32_t clocks)
{
    regs *r = b->regs;
    dc_jy_irq_clock(&r->irq, source, clocks);
    b->irq = r->irq.pending;
}

static void write_arithmetic(regs *r, uint16_t addr, uint8_t value)
{
    switch (addr & 3) {
    case 0: r->operand = value; break;
    case 1:
        r->factors[0] = r->operand;
        r->factors[1] = value;
        r->multiplier_busy = MULTIPLIER_CYCLES;
        break;
    case 2: r->accumulator += value; break;
    default:
        r->accumulator = 0;
        r->test = value;
        break;
    }
}

/* Most registers ignore writes with A11 set. */
static bool ignores_a11(int mapper, uint16_t addr)
{
    return addr >> 12 == 0xC || ((addr & 0xF003) == 0xD003 && mapper > 255 && mapper != 358);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    uint8_t *modes[] = {&r->mode, &r->mirroring, &r->ppu_config, &r->outer};
    clock_irq(b, DC_JY_CPU_WRITES, 1);
    switch (addr & (ignores_a11(b->mapper, addr) ? 0xF000 : 0xF800)) {
    case 0x5800: write_arithmetic(r, addr, value); break;
    case 0x8000:
        r->prg[addr & 3] = value & 0x7F;
        map_prg(b);
        break;
    case 0x9000:
    case 0xA000:
        dc_set_byte(&r->chr[addr & 7], addr >= 0xA000, value);
        map_chr_bank(b, addr & 7);
        break;
    case 0xB000:
        dc_set_byte(&r->nametables[addr & 3], addr & 4, value);
        map_nametables(b);
        break;
    case 0xC000:
        dc_sync_ppu(b);
        dc_jy_irq_write(&r->irq, addr, value);
        b->irq = r->irq.pending;
        watch(b);
        break;
    case 0xD000:
        *modes[addr & 3] = value;
        map_banks(b);
        break;
    default: break;
    }
}

/* The partial results are a guess: shift and add, one bit of the second factor a cycle. */
static unsigned product(const regs *r)
{
    return r->factors[0] * (r->factors[1] & 0xFFU >> r->multiplier_busy);
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    if (addr == 0x5000 || addr == 0x5400 || addr == 0x5C00)
        return (uint8_t)(b->config->dip_switches << 6 | (value & 0x3F));
    switch (addr & 0xF803) {
    case 0x5800: return (uint8_t)product(r);
    case 0x5801: return (uint8_t)(product(r) >> 8);
    case 0x5802: return r->accumulator;
    case 0x5803: return r->test;
    default: return value;
    }
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    r->multiplier_busy -= DC_MIN(cycles, r->multiplier_busy);
    clock_irq(b, DC_JY_CYCLES, cycles);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return dc_jy_irq_clocks_left(&r->irq, DC_JY_CYCLES);
}

/* ---- The PPU ---- */

static void ppu_a12(dc_board *b, uint32_t edges)
{
    clock_irq(b, DC_JY_A12, edges);
}

static uint8_t ppu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)addr;
    clock_irq(b, DC_JY_PPU_READS, 1);
    return value;
}

static uint32_t ppu_clocks_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return dc_jy_irq_clocks_left(&r->irq,
                                 b->watch & DC_WATCH_PPU_DATA ? DC_JY_PPU_READS : DC_JY_A12);
}

static void ppu_latch(dc_board *b, uint16_t addr)
{
    regs *r = b->regs;
    int table = addr >> 12 & 1;
    if (addr & 0x08) {
        r->saw_fe[table] = addr & 0x20;
        map_chr_bank(b, table * 4);
    }
}

const dc_board_type dc_board_jy_asic = {
    .mappers = DC_MAPPERS(
        {35, "J.Y. ASIC with RAM", "unit tests"}, {90, "J.Y. ASIC, plain nametables", "unit tests"},
        {209, "J.Y. ASIC", "unit tests, test ROMs"}, {211, "J.Y. ASIC (as 209)", "unit tests"},
        {281, "J.Y. ASIC multicart", "unit tests"}, {282, "J.Y. ASIC multicart", "unit tests"},
        {295, "J.Y. ASIC multicart", "unit tests"}, {358, "J.Y. ASIC multicart", "unit tests"},
        {386, "J.Y. ASIC multicart", "unit tests"}, {387, "J.Y. ASIC multicart", "unit tests"},
        {388, "J.Y. ASIC multicart", "unit tests"}, {397, "J.Y. ASIC multicart", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x5800,
    .last_register = 0xDFFF,
    .configure = configure,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
    .ppu_a12 = ppu_a12,
    .ppu_latch = ppu_latch,
    .ppu_read = ppu_read,
    .ppu_clocks_to_irq = ppu_clocks_to_irq,
};
