/* Multicarts that have one latch at $8000-$FFFF and can imitate UNROM. The letters are those of
 * nrom.c; O is an outer bank of 128 KiB, U selects UNROM, and L locks.
 *
 * Source: the NESdev Wiki's page for each mapper number. */
#include "boards/latch.h"

/* ---- The K-1029 and its successor ---- */

/* D~[pHPP PPPP], p being the 8 KiB half for `mode` 2. */
static void map_k1029_mode(dc_board *b, int mode, int outer)
{
    uint8_t d = dc_latched_data(b);
    int bank = outer | dc_bits(d, 5, 0);
    if (mode == 1)
        dc_map_as_unrom(b, bank);
    else if (mode == 2)
        for (unsigned addr = 0x8000; addr < 0x10000; addr += 0x2000)
            dc_map_prg(b, addr, 8, bank << 1 | dc_bit(d, 7));
    else
        dc_map_as_nrom(b, bank, mode == 0);
    dc_mirror_horizontal_if(b, dc_bit(d, 6));
}

/* A~[MM]: NROM-256, UNROM, NROM-64 or NROM-128. Most files are hacks from other mappers, which
 * need RAM at $6000 and break if the CHR RAM is protected. */
static void map_15(dc_board *b)
{
    int mode = dc_bits(dc_latched_addr(b), 1, 0);
    map_k1029_mode(b, mode, 0);
    dc_protect_chr(b, !b->prg_ram.size && (mode == 0 || mode == 3));
}

const dc_board_type dc_board_multicart_15 = {
    .mappers = DC_MAPPERS({15, "K-1029, K-1030P multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_15,
};

/* A~[Q .... ...Q RMMM]: Q are PRG A21 (submapper 1) and A20, and R protects the CHR RAM. Mode 5 is
 * for a game from disk. */
static void map_354(dc_board *b)
{
    unsigned a = dc_latched_addr(b), d = dc_latched_data(b);
    int outer = (b->submapper == 1 ? dc_bit(a, 12) << 7 : 0) | dc_bit(a, 4) << 6;
    int bank = outer | dc_bits(d, 5, 0);
    bool disk_game = dc_bits(a, 2, 0) == 5;
    map_k1029_mode(b, dc_bits(a, 1, 0), outer);
    if (disk_game)
        dc_map_as_nrom(b, bank | 6, true);
    dc_map_cpu(b, 0x6000, 8 * DC_KIB, disk_game ? b->prg_rom : DC_OPEN_BUS,
               bank << 1 | dc_bit(d, 7));
    dc_protect_chr(b, dc_bit(a, 3));
}

static void write_354(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >= 0xF000 || b->submapper == 1)
        dc_latch_write(b, addr, value);
}

const dc_board_type dc_board_multicart_354 = {
    .mappers = DC_MAPPERS({354, "FAM250, 810331C multicart", "unit tests"}),
    DC_LATCH(0xE000, 0xFFFF, write_354),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .map_banks = map_354,
};

/* ---- Mapper 227 and its kin: A~[F. NPPP PPWH] ---- */

/* With N (here for NROM) both halves follow `bank`; without it, $C000 has `fixed`. */
static void map_227_style(dc_board *b, int bank, bool nrom, int fixed)
{
    unsigned a = dc_latched_addr(b);
    int wide = dc_bit(a, 0);
    dc_map_prg_halves(b, bank & ~wide, nrom ? bank | wide : fixed);
    dc_mirror_horizontal_if(b, dc_bit(a, 1));
}

/* F fixes the outer bank's last 16 KiB in place of its first. */
static int fixed_by_a9(const dc_board *b, int bank)
{
    return dc_bit(dc_latched_addr(b), 9) ? bank | 7 : bank & ~7;
}

/* A8 is PRG A19, and A10 reads through the pads on submapper 1. The role-playing games' boards,
 * which have a battery, know only the NROM modes and never protect their CHR RAM. */
static void map_227(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int bank = dc_bit(a, 8) << 5 | dc_bits(a, 6, 2);
    bool battery = b->cartridge->info.battery;
    bool multicart = b->submapper || (!battery && !b->cartridge->exact_sizes);
    int fixed = b->submapper == 2 && !dc_bit(a, 9) ? bank & 32 : fixed_by_a9(b, bank);
    map_227_style(b, bank, dc_bit(a, 7) || (battery && !multicart), fixed);
    dc_protect_chr(b, multicart && dc_bit(a, 7));
    dc_hook_reads(b, 0x8000, 0xFFFF, b->submapper == 1 && dc_bit(a, 10));
}

const dc_board_type dc_board_multicart_227 = {
    .mappers = DC_MAPPERS({227, "810449-C-A1 multicart, Waixing FW-01", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .cpu_read = dc_read_by_pads,
    .map_banks = map_227,
};

/* A8 reads through five pads. A 640 KiB board shows its second chip unless A10 is set. */
static void map_242(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    const dc_cartridge *cartridge = b->cartridge;
    bool multicart = !cartridge->info.battery && !(cartridge->exact_sizes && b->prg_ram.size);
    int bank = dc_bits(a, 6, 2);
    if (b->prg_rom.size == 640 * DC_KIB && !dc_bit(a, 10))
        bank = 32 | (bank & 7);
    map_227_style(b, bank, dc_bit(a, 7) || !multicart, fixed_by_a9(b, bank));
    dc_protect_chr(b, multicart && dc_bit(a, 7));
    dc_hook_reads(b, 0x8000, 0xFFFF, multicart && dc_bit(a, 8));
}

static uint8_t read_242(dc_board *b, uint16_t addr, uint8_t value)
{
    return dc_read_by_pads(b, (uint16_t)dc_merge_bits(addr, b->config->dip_switches, 0x10), value);
}

const dc_board_type dc_board_multicart_242 = {
    .mappers = DC_MAPPERS({242, "43272, ET-113 multicart, Waixing", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .cpu_read = read_242,
    .map_banks = map_242,
};

/* On these two, one address bit locks the address and lets the data pick the bank at $8000. */
static bool data_selects(const dc_board *b)
{
    return dc_bit(dc_latched_addr(b), b->mapper == 375 ? 11 : 8);
}

static void write_375(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_latch_write(b, data_selects(b) ? dc_latched_addr(b) : addr, value);
}

/* A10 and A8 are PRG A20 and A19. */
static void map_375(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int bank = dc_bit(a, 10) << 6 | dc_bit(a, 8) << 5 | dc_bits(a, 6, 2);
    map_227_style(b, bank, dc_bit(a, 7), fixed_by_a9(b, bank));
    if (data_selects(b))
        dc_map_prg(b, 0x8000, 16, dc_merge_bits(bank, dc_latched_data(b), 7) & ~dc_bit(a, 0));
    dc_protect_chr(b, dc_bit(a, 7));
}

const dc_board_type dc_board_multicart_375 = {
    .mappers = DC_MAPPERS({375, "135-in-1", "unit tests"}),
    DC_MULTICART_LATCH(write_375),
    .map_banks = map_375,
};

/* The second 512 KiB holds the UNROM games. */
static void map_454(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int bank = dc_bits(a, 6, 2);
    if (data_selects(b))
        map_227_style(b, dc_merge_bits(32 | bank, dc_latched_data(b), 7), false, 32 | bank | 7);
    else
        map_227_style(b, bank, dc_bit(a, 7), 0);
}

const dc_board_type dc_board_multicart_454 = {
    .mappers = DC_MAPPERS({454, "110-in-1 with UNROM games", "unit tests"}),
    DC_MULTICART_LATCH(write_375),
    .map_banks = map_454,
};

/* A~[Mm RPPP PPHN]: M selects NROM and R protects the CHR RAM. m reads through the pads, or on
 * submapper 1 makes the UNROM 256 KiB. */
static void map_380(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int bank = dc_bits(a, 6, 2);
    if (dc_bit(a, 9))
        dc_map_as_nrom(b, bank, !dc_bit(a, 0));
    else
        dc_map_prg_halves(b, bank, bank | (b->submapper == 1 && dc_bit(a, 8) ? 15 : 7));
    dc_protect_chr(b, dc_bit(a, 7));
    dc_mirror_horizontal_if(b, dc_bit(a, 1));
    dc_hook_reads(b, 0x8000, 0xFFFF, b->submapper == 0 && dc_bit(a, 8));
}

const dc_board_type dc_board_multicart_380 = {
    .mappers = DC_MAPPERS({380, "970630C, KN-35A multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .cpu_read = dc_read_by_pads,
    .map_banks = map_380,
};

/* A~[mP MPPP PPHW] D~[CC]: M selects NROM, and m reads through the pads. */
static void map_449(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int bank = dc_bit(a, 8) << 5 | dc_bits(a, 6, 2);
    if (dc_bit(a, 7))
        dc_map_as_nrom(b, bank, dc_bit(a, 0));
    else
        dc_map_as_unrom(b, bank);
    dc_map_chr(b, 0x0000, 8, dc_latched_data(b) & 3);
    dc_mirror_horizontal_if(b, dc_bit(a, 1));
    dc_hook_reads(b, 0x8000, 0xFFFF, dc_bit(a, 9));
}

const dc_board_type dc_board_multicart_449 = {
    .mappers = DC_MAPPERS({449, "Super Games King", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .cpu_read = dc_read_by_pads,
    .map_banks = map_449,
};

/* ---- Others ---- */

/* A~[OLT] D~[MWVO OPPP]: M selects NROM. T replaces the ROM with the cartridge's type, which the
 * pads give here. L leaves only P free. */
static void map_237(dc_board *b)
{
    unsigned a = dc_latched_addr(b), d = dc_latched_data(b);
    int bank = dc_bit(a, 2) << 5 | dc_bits(d, 4, 0), wide = dc_bit(d, 6);
    dc_map_prg_halves(b, bank & ~wide, bank | (dc_bit(d, 7) ? wide : 7));
    dc_mirror_horizontal_if(b, !dc_bit(d, 5));
    dc_hook_reads(b, 0x8000, 0xFFFF, dc_bit(a, 0));
}

static void write_237(dc_board *b, uint16_t addr, uint8_t value)
{
    if (dc_bit(dc_latched_addr(b), 1))
        dc_latch_write(b, dc_latched_addr(b), (uint8_t)dc_merge_bits(dc_latched_data(b), value, 7));
    else
        dc_latch_write(b, addr, value);
}

static uint8_t read_237(dc_board *b, uint16_t addr, uint8_t value)
{
    return addr < 0x8000 ? value : b->config->dip_switches & 3;
}

const dc_board_type dc_board_multicart_237 = {
    .mappers = DC_MAPPERS({237, "Teletubbies 420-in-1", "unit tests"}),
    DC_MULTICART_LATCH(write_237),
    .cpu_read = read_237,
    .map_banks = map_237,
};

/* A~[L. ..OO MOO. ..HW] D~[PPP]: M selects NROM. */
static void map_265(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int bank = dc_bits(a, 9, 8) << 5 | dc_bits(a, 6, 5) << 3 | (dc_latched_data(b) & 7);
    map_227_style(b, bank, dc_bit(a, 7), bank | 7);
}

static void write_265(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_latch_write(b, dc_bit(dc_latched_addr(b), 13) ? dc_latched_addr(b) : addr, value);
}

const dc_board_type dc_board_multicart_265 = {
    .mappers = DC_MAPPERS({265, "T-262 multicart", "referee, unit tests"},
                          {128, "T-262 multicart (old number)", "unit tests"}),
    DC_MULTICART_LATCH(write_265),
    .map_banks = map_265,
};

/* D~[1WHO OPPP], or on submapper 1 [1WOO HPPP]. 1 selects one screen, which bit 5 then picks. */
static void map_285(dc_board *b)
{
    uint8_t d = dc_latched_data(b);
    int outer = b->submapper == 1 ? dc_bits(d, 5, 4) : dc_bits(d, 4, 3);
    if (dc_bit(d, 6))
        dc_map_prg(b, 0x8000, 32, dc_bits(d, 4, 1));
    else
        dc_map_as_unrom(b, outer << 3 | (d & 7));
    if (dc_bit(d, 7))
        dc_mirror_one_screen(b, dc_bit(d, 5));
    else
        dc_mirror_horizontal_if(b, dc_bit(d, b->submapper == 1 ? 3 : 5));
}

const dc_board_type dc_board_multicart_285 = {
    .mappers = DC_MAPPERS({285, "A65AS, JY-066 multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_285,
};

/* A~[FQ MOOP PPH.]: $C000 has the last bank with F, else the same bank with M, else the first. Q
 * is PRG A19; a small cartridge's jumper can make it show nothing. */
static void map_301(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int bank = dc_bit(a, 8) << 5 | dc_bits(a, 6, 2);
    dc_map_prg_halves(b, bank, dc_bit(a, 7) && !dc_bit(a, 9) ? bank : fixed_by_a9(b, bank));
    if (dc_bit(a, 8) && b->prg_rom.size <= 512 * DC_KIB && b->config->dip_switches & 1)
        dc_map_cpu(b, 0x8000, 32 * DC_KIB, DC_OPEN_BUS, 0);
    dc_mirror_horizontal_if(b, dc_bit(a, 1));
}

const dc_board_type dc_board_multicart_301 = {
    .mappers = DC_MAPPERS({301, "8157 multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_301,
};

/* D~[PPP] anywhere. $F0E0-$F0FF also latches A~[S OOOO]; without S the game has 256 KiB. */
static void map_320(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int outer = dc_bits(a, 3, 0) << 3, last = dc_bit(a, 4) ? 7 : 15;
    dc_map_prg_halves(b, outer | (dc_latched_data(b) & last), outer | last);
}

static void write_320(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_latch_write(b, (addr & 0xFFE0) == 0xF0E0 ? addr : dc_latched_addr(b), value);
}

const dc_board_type dc_board_multicart_320 = {
    .mappers = DC_MAPPERS({320, "830425C-4391T multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(write_320),
    .map_banks = map_320,
};

/* D~[OO OPPP]; bit 5 is H too, or bit 3 on submapper 2. */
static void map_336(dc_board *b)
{
    dc_map_as_unrom(b, dc_bits(dc_latched_data(b), 5, 0));
    dc_mirror_horizontal_if(b, dc_bit(dc_latched_data(b), b->submapper == 2 ? 3 : 5));
}

/* Submapper 1 has conflicts, in which the ROM always wins D3. */
static void write_336(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_latch_write(b, addr, b->submapper == 1 ? dc_bus_conflict(b, addr, value | 8) : value);
}

const dc_board_type dc_board_multicart_336 = {
    .mappers = DC_MAPPERS({336, "K-3046 multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(write_336),
    .map_banks = map_336,
};

/* A~[NO OPPP] D~[PPP]: N takes the address's bank, as NROM-128, and UNROM the data's. */
static void map_340(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    if (dc_bit(a, 5))
        dc_map_as_nrom(b, dc_bits(a, 4, 0), false);
    else
        dc_map_as_unrom(b, dc_merge_bits(dc_bits(a, 4, 0), dc_latched_data(b), 7));
    dc_mirror_horizontal_if(b, (a & 0x25) == 0x25);
}

const dc_board_type dc_board_multicart_340 = {
    .mappers = DC_MAPPERS({340, "K-3036 multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_340,
};

/* A~[U... HNPP PPPP]; with U, N sets the bank's lowest bit. */
static void map_349(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    if (dc_bit(a, 11))
        dc_map_as_unrom(b, dc_bits(a, 5, 0) | dc_bit(a, 6));
    else
        dc_map_as_nrom(b, dc_bits(a, 5, 0), !dc_bit(a, 6));
    dc_mirror_horizontal_if(b, dc_bit(a, 7));
}

const dc_board_type dc_board_multicart_349 = {
    .mappers = DC_MAPPERS({349, "G-146 multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_349,
};

/* A~[LH BOOO] D~[PPP]: B selects BNROM. */
static void map_382(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    if (dc_bit(a, 3))
        dc_map_prg(b, 0x8000, 32, dc_bits(a, 2, 0) << 2 | (dc_latched_data(b) & 3));
    else
        dc_map_as_unrom(b, dc_bits(a, 2, 0) << 3 | (dc_latched_data(b) & 7));
    dc_mirror_horizontal_if(b, dc_bit(a, 4));
}

static void write_382(dc_board *b, uint16_t addr, uint8_t value)
{
    uint16_t outer = dc_bit(dc_latched_addr(b), 5) ? dc_latched_addr(b) : addr;
    dc_latch_write(b, outer, dc_bus_conflict(b, addr, value));
}

const dc_board_type dc_board_multicart_382 = {
    .mappers = DC_MAPPERS({382, "830928C multicart", "unit tests"}),
    DC_MULTICART_LATCH(write_382),
    .map_banks = map_382,
};

/* A~[PPPP PPP.] in 8 KiB, D~[.Yww WXNH] at $8000-$DFFF. 8 KiB of RAM cover slot w, and with N the
 * slot opposite. X and Y move the last slot of a wide game. */
static void map_452(dc_board *b)
{
    unsigned d = dc_latched_data(b), ram_slot = (unsigned)dc_bits(d, 5, 4);
    int bank = dc_bits(dc_latched_addr(b), 8, 1), even = bank & ~1;
    int last = dc_bit(d, 2) ? 4 | dc_bit(d, 6) << 3 : 0;
    bool wide = dc_bit(d, 3), narrow = !wide && dc_bit(d, 1);
    for (unsigned slot = 0; slot < 4; slot++) {
        unsigned addr = 0x8000 + slot * 0x2000;
        if (slot == ram_slot || (narrow && slot == (ram_slot ^ 2)))
            dc_map_cpu(b, addr, 8 * DC_KIB, b->prg_ram, 0);
        else if (wide)
            dc_map_prg(b, addr, 8, even | (int)slot | (slot == 3 ? last : 0));
        else if (narrow)
            dc_map_prg(b, addr, 8, bank);
        else
            dc_map_prg(b, addr, 8, (slot < 2 ? even : 0) | dc_bit(slot, 0));
    }
    dc_map_wram(b, 0, false, false);
    dc_mirror_horizontal_if(b, dc_bit(d, 0));
}

const dc_board_type dc_board_multicart_452 = {
    .mappers = DC_MAPPERS({452, "DS-9-27 multicart", "unit tests"}),
    DC_LATCH(0x8000, 0xDFFF, dc_latch_write),
    .reset = dc_clear_on_reset,
    .map_banks = map_452,
};

/* D~[.AOH .PPP]: A selects AOROM in the second 256 KiB. A and O lock once either is set. */
static void map_453(dc_board *b)
{
    uint8_t d = dc_latched_data(b);
    if (dc_bit(d, 6))
        dc_map_prg(b, 0x8000, 32, 8 | (d & 7));
    else
        dc_map_as_unrom(b, dc_bit(d, 5) << 3 | (d & 7));
    dc_mirror_four_ways(b, (unsigned)(dc_bit(d, 6) << 1 | dc_bit(d, 4)));
}

static void write_453(dc_board *b, uint16_t addr, uint8_t value)
{
    uint8_t old = dc_latched_data(b);
    dc_latch_write(b, addr, (uint8_t)dc_merge_bits(value, old, old & 0x60 ? 0x60 : 0));
}

const dc_board_type dc_board_multicart_453 = {
    .mappers = DC_MAPPERS({453, "Realtec 8042 multicart", "unit tests"}),
    DC_MULTICART_LATCH(write_453),
    .map_banks = map_453,
};

/* D~[O... .PPP] */
static void map_481(dc_board *b)
{
    dc_map_as_unrom(b, dc_bit(dc_latched_data(b), 7) << 3 | (dc_latched_data(b) & 7));
}

const dc_board_type dc_board_multicart_481 = {
    .mappers = DC_MAPPERS({481, "Subor 045N", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_481,
};
