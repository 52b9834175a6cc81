/* Nintendo's boards for the MMC3 (registers: chips/mmc3.h), and the rest of mapper 4.
 *
 *   4.0  Sharp's chip      4.2  soldered mirroring    4.4  NEC's chip
 *   4.1  MMC6              4.3  Acclaim's MC-ACC      4.5  Waixing's T9552, also mapper 249
 *   118  TxSROM: CHR A17 selects the nametable
 *   119  TQROM: CHR A16 selects 8 KiB of CHR RAM
 *
 * Source: NESdev Wiki, "MMC3", "MMC6", "T9552", "INES Mapper 118" and "INES Mapper 119". */
#include "chips/mmc3.h"

enum { SUB_MMC6 = 1, SUB_SOLDERED = 2, SUB_MC_ACC = 3, SUB_NEC = 4, SUB_T9552 = 5 };

/* ---- TxROM ---- */

static void power_on_txrom(dc_board *b)
{
    dc_mmc3_power_on(b);
    dc_mmc3_chip(b)->nec = b->submapper == SUB_NEC;
}

static void map_txrom(dc_board *b)
{
    const dc_info *info = &b->cartridge->info;
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    if (b->submapper == SUB_SOLDERED)
        dc_mmc3_mirror(&banks, info->mirroring);
    /* An old header cannot tell an MMC3 from an MMC6, whose $A001 differs. Both MMC6 games have a
     * battery; Low G Man, which needs the RAM to be off, has none. */
    if (info->battery && !b->cartridge->exact_sizes)
        banks.wram = b->prg_ram;
    dc_mmc3_map(b, &banks);
}

/* Games switch banks many times a frame, so that write remaps its own window alone. */
static void write_txrom(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & DC_MMC3_DECODED) != DC_MMC3_BANK) {
        dc_mmc3_write(b, addr, value);
        return;
    }
    dc_mmc3 *chip = dc_mmc3_chip(b);
    unsigned index = chip->select & 7;
    if (chip->bank[index] == value)
        return;
    chip->bank[index] = value;

    unsigned swap = chip->select & DC_MMC3_SWAP_CHR ? 0x1000 : 0;
    if (index == 7)
        dc_map_prg(b, 0xA000, 8, value);
    else if (index == 6)
        dc_map_prg(b, chip->select & DC_MMC3_SWAP_PRG ? 0xC000 : 0x8000, 8, value);
    else if (index >= 2)
        dc_map_chr(b, (0x1000 + (index - 2) * 0x400) ^ swap, 1, value);
    else
        dc_map_chr(b, (index * 0x800) ^ swap, 2, value >> 1);
}

/* ---- MMC6: 1 KiB of RAM inside, at $7000-$7FFF, in halves that are guarded separately ---- */

enum { MMC6_RAM_SIZE = 0x400, MMC6_RAM_ON = 0x20, MMC6_READ = 2, MMC6_WRITE = 1 };

static void configure_mmc6(dc_board_needs *needs)
{
    needs->info->prg_nvram_size = needs->info->battery ? MMC6_RAM_SIZE : 0;
    needs->info->prg_ram_size = MMC6_RAM_SIZE - needs->info->prg_nvram_size;
}

static void power_on_mmc6(dc_board *b)
{
    dc_mmc3_power_on(b);
    dc_mmc3_chip(b)->protect = 0;
}

static void map_mmc6(dc_board *b)
{
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    banks.wram = DC_OPEN_BUS;
    dc_mmc3_map(b, &banks);
}

static unsigned mmc6_access(const dc_board *b, unsigned addr)
{
    return dc_mmc3_chip(b)->protect >> (addr & 0x200 ? 6 : 4) & (MMC6_READ | MMC6_WRITE);
}

static uint8_t read_mmc6(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0x7000)
        return value;
    if (mmc6_access(b, addr) & MMC6_READ)
        return b->prg_ram.data[addr % MMC6_RAM_SIZE];
    return mmc6_access(b, addr ^ 0x200) & MMC6_READ ? 0 : value;
}

static void write_mmc6(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_mmc3 *chip = dc_mmc3_chip(b);
    if (addr >= 0x8000)
        write_txrom(b, addr, value);
    else if (addr >= 0x7000 && mmc6_access(b, addr) == (MMC6_READ | MMC6_WRITE))
        b->prg_ram.data[addr % MMC6_RAM_SIZE] = value;
    if (!(chip->select & MMC6_RAM_ON))
        chip->protect = 0;
}

static const dc_board_type mmc6 = {
    DC_MMC3_REGS,
    DC_MMC3_IRQ,
    .first_register = 0x7000,
    .configure = configure_mmc6,
    .power_on = power_on_mmc6,
    .map_banks = map_mmc6,
    .cpu_write = write_mmc6,
    .cpu_read = read_mmc6,
};

/* ---- MC-ACC: the first of every eight falls of A12 clocks the counter ---- */

enum { PRESCALER, FALLS_PER_CLOCK = 8 };

static void map_mc_acc(dc_board *b)
{
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    dc_mmc3_map_memory(b, &banks);
    b->a12_filter = 0;
    dc_watch(b, DC_WATCH_A12_FALL);
}

static void write_mc_acc(dc_board *b, uint16_t addr, uint8_t value)
{
    write_txrom(b, addr, value);
    if ((addr & DC_MMC3_DECODED) == DC_MMC3_IRQ_RELOAD)
        dc_mmc3_outer(b)[PRESCALER] = 0;
}

static uint32_t falls_before_clock(const dc_board *b)
{
    return (0U - dc_mmc3_outer(b)[PRESCALER]) % FALLS_PER_CLOCK;
}

static void count_falls(dc_board *b, uint32_t falls)
{
    uint8_t *prescaler = &dc_mmc3_outer(b)[PRESCALER];
    dc_mmc3_clock(b, (falls + FALLS_PER_CLOCK - 1 - falls_before_clock(b)) / FALLS_PER_CLOCK);
    *prescaler = (*prescaler + falls) % FALLS_PER_CLOCK;
}

static uint32_t falls_to_irq(const dc_board *b)
{
    uint32_t clocks = dc_mmc3_clocks_to_irq(b);
    if (clocks == DC_NEVER)
        return DC_NEVER;
    return falls_before_clock(b) + 1 + (clocks - 1) * FALLS_PER_CLOCK;
}

static const dc_board_type mc_acc = {
    DC_MMC3_REGS,
    .first_register = 0x8000,
    .power_on = dc_mmc3_power_on,
    .map_banks = map_mc_acc,
    .cpu_write = write_mc_acc,
    .ppu_a12 = count_falls,
    .ppu_clocks_to_irq = falls_to_irq,
};

/* ---- T9552: $5000 picks an order for the upper address lines ---- */

/* Moves bit from[i] of a bank number to bit to[i]. */
static int reorder(int bank, const uint8_t *from, const uint8_t *to, int lines)
{
    int result = bank;
    for (int i = 0; i < lines; i++)
        result = (result & ~(1 << to[i])) | (bank >> from[i] & 1) << to[i];
    return result;
}

static void map_t9552(dc_board *b)
{
    /* Bits of a bank number: PRG A14 is bit 1, and CHR A12 bit 2. */
    static const uint8_t prg[4][4] = {{3, 4, 2, 1}, {4, 3, 1, 2}, {1, 2, 3, 4}, {2, 1, 4, 3}};
    static const uint8_t chr[8][6] = {
        {5, 2, 6, 7, 4, 3}, {4, 5, 3, 2, 7, 6}, {2, 3, 4, 5, 6, 7}, {6, 4, 2, 3, 7, 5},
        {5, 3, 7, 6, 2, 4}, {4, 2, 5, 6, 7, 3}, {3, 6, 4, 5, 2, 7}, {2, 5, 6, 7, 3, 4},
    };
    unsigned pattern = dc_mmc3_outer(b)[0], in_file = b->mapper == 249 ? 0 : 2;
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    for (int i = 0; i < 4; i++)
        banks.prg[i] = reorder(banks.prg[i], prg[pattern & 3], prg[in_file], 4);
    for (int i = 0; i < 8; i++)
        banks.chr[i] = reorder(banks.chr[i], chr[pattern & 7], chr[in_file], 6);
    dc_mmc3_map(b, &banks);
}

static void write_t9552(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >> 12 == 5)
        dc_mmc3_set_outer(b, 0, value);
    dc_mmc3_write(b, addr, value);
}

const dc_board_type dc_board_t9552 = {
    .mappers = DC_MAPPERS({249, "Waixing T9552", "unit tests"}),
    DC_MMC3_BOARD,
    .map_banks = map_t9552,
    .cpu_write = write_t9552,
};

static const dc_board_type *txrom_variant(const dc_cartridge *cartridge)
{
    switch (cartridge->info.submapper) {
    case SUB_MMC6: return &mmc6;
    case SUB_MC_ACC: return &mc_acc;
    case SUB_T9552: return &dc_board_t9552;
    default: return NULL;
    }
}

const dc_board_type dc_board_txrom = {
    .mappers = DC_MAPPERS({4, "MMC3 (TxROM), MMC6", "referee, unit tests, test ROMs"}),
    .variant = txrom_variant,
    DC_MMC3_REGS,
    DC_MMC3_IRQ,
    .first_register = 0x8000,
    .power_on = power_on_txrom,
    .map_banks = map_txrom,
    .cpu_write = write_txrom,
};

/* ---- TxSROM and TQROM ---- */

static void map_txsrom(dc_board *b)
{
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    dc_mmc3_mirror_by_chr(&banks, 7);
    dc_mmc3_map(b, &banks);
}

const dc_board_type dc_board_txsrom = {
    .mappers = DC_MAPPERS({118, "MMC3 (TxSROM)", "referee, unit tests"}),
    DC_MMC3_BOARD,
    .first_register = 0x8000,
    .map_banks = map_txsrom,
    .cpu_write = dc_mmc3_write,
};

static void configure_tqrom(dc_board_needs *needs)
{
    if (!needs->info->chr_ram_size)
        needs->info->chr_ram_size = 8 * DC_KIB;
}

static void map_tqrom(dc_board *b)
{
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    dc_mmc3_select_chr_ram(&banks, 0x40, 0x40);
    dc_mmc3_map(b, &banks);
}

const dc_board_type dc_board_tqrom = {
    .mappers = DC_MAPPERS({119, "MMC3 (TQROM)", "referee, unit tests"}),
    DC_MMC3_BOARD,
    .first_register = 0x8000,
    .configure = configure_tqrom,
    .map_banks = map_tqrom,
    .cpu_write = dc_mmc3_write,
};
