/* Multicarts that can imitate UNROM and have more than one register. The letters are those of
 * unrom.c.
 *
 * Source: the NESdev Wiki's page for each mapper number. It gives no registers for 51, which is
 * unverified: it comes only from the referee's trace of other emulators. */
#include "boards/latch.h"

enum { OUTER, INNER, MODE, EXTRA };

static void write_outer_below_8000(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr < 0x8000 ? OUTER : INNER, value);
}

/* The UNROM game in outer bank `outer`. */
static void map_game(dc_board *b, int outer)
{
    dc_map_as_unrom(b, outer << 3 | (dc_register(b, INNER) & 7));
}

/* $6000: [...M ..W.]; M is H in a wide game, and the lowest bank bit in UNROM. $8000: [PPPP], in
 * 32 KiB; $C000-$DFFF sets M too. */
static void map_51(dc_board *b)
{
    int bank = dc_register(b, INNER) & 15, m = dc_bit(dc_register(b, OUTER), 4);
    bool wide = dc_bit(dc_register(b, OUTER), 1);
    if (wide)
        dc_map_prg(b, 0x8000, 32, bank);
    else
        dc_map_as_unrom(b, bank << 1 | m);
    dc_map_prg(b, 0x6000, 8, bank << 2 | (wide ? 0x23 : 0x2F));
    dc_mirror_horizontal_if(b, wide && m);
}

static void write_51(dc_board *b, uint16_t addr, uint8_t value)
{
    write_outer_below_8000(b, addr, value);
    if (addr >> 13 == 6)
        dc_set_register(b, OUTER, (unsigned)dc_merge_bits(dc_register(b, OUTER), value, 0x10));
}

static void start_51(dc_board *b)
{
    dc_clear_on_reset(b);
    dc_set_register(b, OUTER, 0x02);
}

const dc_board_type dc_board_multicart_51 = {
    .mappers = DC_MAPPERS({51, "11-in-1 Ball Games", "other emulators only"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_51),
    .configure = dc_without_work_ram,
    .power_on = start_51,
    .reset = start_51,
    .map_banks = map_51,
};

/* $8000: [LOOO], in 256 KiB. $C000: [PPPP]. A slow capacitor holds both clear for a while after
 * power-on, which the menu tests for at cycle 101077; how long is a guess. Reset clears nothing. */
enum { PEGASUS_CHARGE_CYCLES = 120000 };

static void map_104(dc_board *b)
{
    int outer = (dc_register(b, OUTER) & 7) << 4;
    dc_map_prg_halves(b, outer | (dc_register(b, INNER) & 15), outer | 15);
}

static void write_104(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >= 0xC000)
        dc_set_register(b, INNER, value);
    else if (b->now >= PEGASUS_CHARGE_CYCLES && !dc_bit(dc_register(b, OUTER), 3))
        dc_set_register(b, OUTER, value);
}

const dc_board_type dc_board_multicart_104 = {
    .mappers = DC_MAPPERS({104, "Pegasus 5-in-1", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_104),
    .map_banks = map_104,
};

/* $8000: A~[QU ...O OOMH], Q being PRG A20; M leaves NROM-128 for NROM-256 or, with U, UNROM.
 * $C000: A~[RPPP], R protecting the CHR RAM. */
static void map_221(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER), mode = dc_register(b, MODE);
    int bank = dc_bit(mode, 1) << 6 | dc_bits(outer, 4, 2) << 3 | (dc_register(b, INNER) & 7);
    if (dc_bit(outer, 1) && dc_bit(mode, 0))
        dc_map_as_unrom(b, bank);
    else
        dc_map_as_nrom(b, bank, dc_bit(outer, 1));
    dc_protect_chr(b, dc_bit(dc_register(b, INNER), 3));
    dc_mirror_horizontal_if(b, outer & 1);
}

static void write_221(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)value;
    dc_set_register(b, addr < 0xC000 ? OUTER : INNER, addr);
    if (addr < 0xC000)
        dc_set_register(b, MODE, addr >> 8);
}

const dc_board_type dc_board_multicart_221 = {
    .mappers = DC_MAPPERS({221, "NTDEC N625092 multicart", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_221),
    .reset = dc_clear_on_reset,
    .map_banks = map_221,
};

/* $8000: A~[H. CCCC], or A~[H. .OOO] with CHR RAM. $C000: A~[MM PPPP]: UNROM, the same read through
 * the pads, NROM-256 or NROM-128. */
static void map_236(dc_board *b)
{
    uint8_t outer = dc_register(b, OUTER), inner = dc_register(b, INNER);
    int mode = dc_bits(inner, 5, 4);
    int bank = b->chr_rom.size ? inner & 15 : (outer & 7) << 3 | (inner & 7);
    if (mode < 2)
        dc_map_as_unrom(b, bank);
    else
        dc_map_as_nrom(b, bank, mode == 2);
    dc_map_chr(b, 0x0000, 8, b->chr_rom.size ? outer & 15 : 0);
    dc_mirror_horizontal_if(b, dc_bit(outer, 5));
    dc_hook_reads(b, 0x8000, 0xFFFF, mode == 1);
}

static void write_236(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)value;
    dc_set_register(b, addr < 0xC000 ? OUTER : INNER, addr);
}

const dc_board_type dc_board_multicart_236 = {
    .mappers = DC_MAPPERS({236, "Realtec 8031, 8099, 8106, 8155 multicart", "referee, unit tests"},
                          {390, "Realtec 8031 multicart (second number)", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_236),
    .reset = dc_clear_on_reset,
    .cpu_read = dc_read_by_pads,
    .map_banks = map_236,
};

/* $8000: [...H PPPP] for $8000. $A000-$FFFF: [.OOO PPPP] for $C000, O in 256 KiB for both; without
 * A14, $8000 shows the extra chip that may follow the main 2 MiB. */
enum { MAIN_BANKS_274 = 128 };

static void map_274(dc_board *b)
{
    int inner = dc_register(b, INNER) & 15, outer = dc_register(b, OUTER) & 0x7F;
    int extra_banks = (int)(b->prg_rom.size / (16 * DC_KIB)) - MAIN_BANKS_274;
    if (dc_register(b, MODE))
        dc_map_prg_halves(b, (outer & 0x70) | inner, outer);
    else
        dc_map_prg_halves(b, extra_banks > 0 ? MAIN_BANKS_274 + inner % extra_banks : inner, outer);
    dc_mirror_horizontal_if(b, dc_bit(dc_register(b, INNER), 4));
}

static void write_274(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr < 0xA000 ? INNER : OUTER, value);
    if (addr >= 0xA000)
        dc_set_register(b, MODE, addr >= 0xC000);
}

const dc_board_type dc_board_multicart_274 = {
    .mappers = DC_MAPPERS({274, "80013-B (Cartridge Story)", "referee, unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_274),
    .reset = dc_clear_on_reset,
    .map_banks = map_274,
};

/* $6000: [HRMM]: NROM-128, NROM-256, UNROM, or the last bank twice; R protects the CHR RAM. It
 * reads two pads. $6001: [.PPP PPPP]. $8000: [PPP] for UNROM. */
static void map_289(dc_board *b)
{
    uint8_t mode = dc_register(b, MODE);
    int bank = dc_register(b, OUTER) & 0x7F;
    if ((mode & 3) == 2)
        map_game(b, bank >> 3);
    else
        dc_map_as_nrom(b, mode & 2 ? bank | 7 : bank, (mode & 3) == 1);
    dc_protect_chr(b, dc_bit(mode, 2));
    dc_mirror_horizontal_if(b, dc_bit(mode, 3));
}

static void write_289(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr >= 0x8000)
        dc_set_register(b, INNER, value);
    else
        dc_set_register(b, addr & 1 ? OUTER : MODE, value);
}

static uint8_t read_289(dc_board *b, uint16_t addr, uint8_t value)
{
    return addr < 0x6000 ? value : (uint8_t)dc_merge_bits(value, b->config->dip_switches, 3);
}

const dc_board_type dc_board_multicart_289 = {
    .mappers = DC_MAPPERS({289, "60311C multicart", "unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_289),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .cpu_read = read_289,
    .map_banks = map_289,
};

/* $4100: [...H OOOO] */
static void map_294(dc_board *b)
{
    map_game(b, dc_register(b, OUTER) & 15);
    dc_mirror_horizontal_if(b, dc_bit(dc_register(b, OUTER), 4));
}

static void write_294(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr & 0x8100)
        write_outer_below_8000(b, addr, value);
}

const dc_board_type dc_board_multicart_294 = {
    .mappers = DC_MAPPERS({294, "63-1601 multicart", "unit tests"}),
    DC_REGISTER_FILE(0x4100, 0xFFFF, write_294),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .map_banks = map_294,
};

/* $5000: [M.H. .cc.], M selecting NROM. $5001: [WpPP PPPP]. $5002: [CCCC]. $8000: [PPP] for
 * UNROM. */
static void map_314(dc_board *b)
{
    uint8_t mode = dc_register(b, MODE), prg = dc_register(b, OUTER);
    int bank = dc_bits(prg, 5, 0) << 1 | dc_bit(prg, 6);
    if (dc_bit(mode, 7))
        dc_map_as_nrom(b, bank, dc_bit(prg, 7));
    else
        map_game(b, bank >> 3);
    dc_map_chr(b, 0x0000, 8, (dc_register(b, EXTRA) & 15) << 2 | dc_bits(mode, 2, 1));
    dc_mirror_horizontal_if(b, dc_bit(mode, 5));
}

static void write_314(dc_board *b, uint16_t addr, uint8_t value)
{
    static const uint8_t indexes[] = {MODE, OUTER, EXTRA};
    if (addr >= 0x8000)
        dc_set_register(b, INNER, value);
    else if (addr < 0x6000 && (addr & 3) < 3)
        dc_set_register(b, indexes[addr & 3], value);
}

static void start_314(dc_board *b)
{
    dc_clear_on_reset(b);
    dc_set_register(b, MODE, 0x80);
    dc_set_register(b, OUTER, 0x43);
}

const dc_board_type dc_board_multicart_314 = {
    .mappers = DC_MAPPERS({314, "64-in-1 Y2K", "unit tests"}),
    DC_REGISTER_FILE(0x5000, 0xFFFF, write_314),
    .power_on = start_314,
    .reset = start_314,
    .map_banks = map_314,
};

/* $A000, $C000: [CCCC CPPP], 4 KiB of CHR each. $E000: [WHOO], for both ROMs. The board takes P
 * from the register that the PPU is using; games keep the two alike, so the first serves here. */
static void map_331(dc_board *b)
{
    uint8_t mode = dc_register(b, OUTER);
    int outer = mode & 3;
    if (dc_bit(mode, 3))
        dc_map_as_nrom(b, outer << 3 | (dc_register(b, INNER) & 7), true);
    else
        map_game(b, outer);
    dc_map_chr(b, 0x0000, 4, outer << 5 | dc_register(b, INNER) >> 3);
    dc_map_chr(b, 0x1000, 4, outer << 5 | dc_register(b, EXTRA) >> 3);
    dc_mirror_horizontal_if(b, dc_bit(mode, 2));
}

static void write_331(dc_board *b, uint16_t addr, uint8_t value)
{
    static const uint8_t indexes[] = {INNER, EXTRA, OUTER};
    dc_set_register(b, indexes[(addr - 0xA000) >> 13], value);
}

const dc_board_type dc_board_multicart_331 = {
    .mappers = DC_MAPPERS({331, "NS03 7-in-1", "referee, unit tests"}),
    DC_REGISTER_FILE(0xA000, 0xFFFF, write_331),
    .reset = dc_clear_on_reset,
    .map_banks = map_331,
};

/* $8000: [UWHO O...]. $C000: [PPP]; A13 there, or leaving UNROM, protects the CHR RAM. */
static void map_337(dc_board *b)
{
    uint8_t mode = dc_register(b, OUTER);
    int outer = dc_bits(mode, 4, 3);
    if (dc_bit(mode, 7))
        map_game(b, outer);
    else
        dc_map_as_nrom(b, outer << 3 | (dc_register(b, INNER) & 7), dc_bit(mode, 6));
    dc_map_prg(b, 0x6000, 8, 1);
    dc_protect_chr(b, !dc_bit(mode, 7) || dc_register(b, EXTRA));
    dc_mirror_horizontal_if(b, dc_bit(mode, 5));
}

static void write_337(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr < 0xC000 ? OUTER : INNER, value);
    if (addr >= 0xC000)
        dc_set_register(b, EXTRA, addr >= 0xE000);
}

const dc_board_type dc_board_multicart_337 = {
    .mappers = DC_MAPPERS({337, "CTC-12IN1 multicart", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_337),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .map_banks = map_337,
};

/* $A000-$BFFF: [.HH. .OOO]; each of two boards uses one H. */
static void map_396(dc_board *b)
{
    map_game(b, dc_register(b, OUTER) & 7);
    dc_mirror_horizontal_if(b, dc_register(b, OUTER) & 0x60);
}

static void write_396(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, (addr & 0xE000) == 0xA000 ? OUTER : INNER, value);
}

const dc_board_type dc_board_multicart_396 = {
    .mappers = DC_MAPPERS({396, "YY850437C, GN-51 multicart", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_396),
    .reset = dc_clear_on_reset,
    .map_banks = map_396,
};

/* $6000: [..V. .OOO] */
static void map_434(dc_board *b)
{
    map_game(b, dc_register(b, OUTER) & 7);
    dc_mirror_horizontal_if(b, !dc_bit(dc_register(b, OUTER), 5));
}

static void write_434(dc_board *b, uint16_t addr, uint8_t value)
{
    write_outer_below_8000(b, addr, addr < 0x8000 ? value : dc_bus_conflict(b, addr, value));
}

const dc_board_type dc_board_multicart_434 = {
    .mappers = DC_MAPPERS({434, "S-009 multicart", "unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_434),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .map_banks = map_434,
};

/* $5000-$5FFF: A~[HOOO] */
static void map_437(dc_board *b)
{
    map_game(b, dc_register(b, OUTER) & 7);
    dc_mirror_horizontal_if(b, dc_bit(dc_register(b, OUTER), 3));
}

static void write_437(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr < 0x6000)
        dc_set_register(b, OUTER, addr);
    else if (addr >= 0x8000)
        dc_set_register(b, INNER, value);
}

const dc_board_type dc_board_multicart_437 = {
    .mappers = DC_MAPPERS({437, "NTDEC TH2348 multicart", "unit tests"}),
    DC_REGISTER_FILE(0x5000, 0xFFFF, write_437),
    .reset = dc_clear_on_reset,
    .map_banks = map_437,
};

/* $8000: [H.PP PPPP]. $6000: [.OOO ....] replaces those of P's top bits that $6001, [LMMM ....],
 * marks. L locks H. */
static void map_439(dc_board *b)
{
    int outer = dc_register(b, OUTER) >> 1, mask = dc_register(b, MODE) >> 1 & 0x38;
    dc_map_prg_halves(b, dc_merge_bits(dc_register(b, INNER) & 0x3F, outer, mask),
                      dc_merge_bits(0x3F, outer, mask));
    dc_mirror_horizontal_if(b, dc_bit(dc_register(b, INNER), 7));
}

static void write_439(dc_board *b, uint16_t addr, uint8_t value)
{
    int locked = dc_register(b, MODE) & 0x80;
    if (addr >= 0x8000)
        dc_set_register(b, INNER, (unsigned)dc_merge_bits(value, dc_register(b, INNER), locked));
    else
        dc_set_register(b, addr & 1 ? MODE : OUTER, value);
}

const dc_board_type dc_board_multicart_439 = {
    .mappers = DC_MAPPERS({439, "YS2309 multicart", "unit tests"}),
    DC_REGISTER_FILE(0x6000, 0xFFFF, write_439),
    .reset = dc_clear_on_reset,
    .configure = dc_without_work_ram,
    .map_banks = map_439,
};
