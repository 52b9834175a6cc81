/* Multicarts of NROM games that have one latch at $8000-$FFFF.
 *
 * A~[...] shows address bits and D~[...] data bits. P is the PRG bank, counted in 16 KiB unless
 * said; C the CHR bank; B both. W makes the PRG bank 32 KiB wide and N narrow. H selects horizontal
 * mirroring, V vertical.
 * Source: the NESdev Wiki's page for each mapper number. It gives no registers for 214, which is
 * unverified: it comes only from the referee's trace of other emulators. */
#include "boards/latch.h"

static void map_game(dc_board *b, int prg, bool wide, int chr, bool horizontal)
{
    dc_map_as_nrom(b, prg, wide);
    dc_map_chr(b, 0x0000, 8, chr);
    dc_mirror_horizontal_if(b, horizontal);
}

/* A~[HNCC CPPP] */
static void map_58(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    map_game(b, dc_bits(a, 2, 0), !dc_bit(a, 6), dc_bits(a, 5, 3), dc_bit(a, 7));
}

const dc_board_type dc_board_multicart_58 = {
    .mappers = DC_MAPPERS({58, "GK-192 multicart", "referee, unit tests"},
                          {213, "GK-192 multicart (second number)", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_58,
};

/* A~[LJ NPPP HCCC]. L locks the latch, and J shows two jumpers in place of the ROM. */
static void map_59(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    map_game(b, dc_bits(a, 6, 4), !dc_bit(a, 7), dc_bits(a, 2, 0), dc_bit(a, 3));
    if (dc_bit(a, 8))
        dc_map_cpu(b, 0x8000, 32 * DC_KIB, DC_OPEN_BUS, 0);
}

static void write_59(dc_board *b, uint16_t addr, uint8_t value)
{
    if (!dc_bit(dc_latched_addr(b), 9))
        dc_latch_write(b, addr, value);
}

static uint8_t read_59(dc_board *b, uint16_t addr, uint8_t value)
{
    return addr < 0x8000 ? value : (uint8_t)dc_merge_bits(value, b->config->dip_switches, 3);
}

const dc_board_type dc_board_multicart_59 = {
    .mappers = DC_MAPPERS({59, "T3H53, D1038 multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(write_59),
    .cpu_read = read_59,
    .map_banks = map_59,
};

/* A~[CCCC H.pN PPPP], p the PRG bank's lowest bit. */
static void map_61(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int prg = dc_bits(a, 3, 0) << 1 | dc_bit(a, 5);
    map_game(b, prg, !dc_bit(a, 4), dc_bits(a, 11, 8), dc_bit(a, 7));
}

const dc_board_type dc_board_multicart_61 = {
    .mappers = DC_MAPPERS({61, "NTDEC 0324, GS-2017 multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_61,
};

/* A~[pp pppp HPNC CCCC] D~[cc], small letters being the low bits. */
static void map_62(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int prg = dc_bit(a, 6) << 6 | dc_bits(a, 13, 8);
    int chr = dc_bits(a, 4, 0) << 2 | (dc_latched_data(b) & 3);
    map_game(b, prg, !dc_bit(a, 5), chr, dc_bit(a, 7));
}

const dc_board_type dc_board_multicart_62 = {
    .mappers = DC_MAPPERS({62, "Super 700-in-1", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_62,
};

/* A~[RPP PPPP PPWH], R protecting the CHR RAM; submapper 1 has one P fewer. The menu counts its
 * games by where the ROM ends. */
static void map_63(dc_board *b)
{
    unsigned a = dc_latched_addr(b), protect = b->submapper == 1 ? 9 : 10;
    int prg = dc_bits(a, protect - 1, 2);
    dc_map_as_nrom(b, prg, dc_bit(a, 1));
    if ((size_t)prg * 16 * DC_KIB >= b->prg_rom.size)
        dc_map_cpu(b, 0x8000, 32 * DC_KIB, DC_OPEN_BUS, 0);
    dc_protect_chr(b, dc_bit(a, protect));
    dc_mirror_horizontal_if(b, dc_bit(a, 0));
}

const dc_board_type dc_board_multicart_63 = {
    .mappers = DC_MAPPERS({63, "NTDEC TH2291-3, 82AB multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_63,
};

/* A~[WPPP CCCH]. The latch outlasts a reset, which is how the menu starts a game. */
static void map_174(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    map_game(b, dc_bits(a, 6, 4), dc_bit(a, 7), dc_bits(a, 3, 1), dc_bit(a, 0));
}

const dc_board_type dc_board_multicart_174 = {
    .mappers = DC_MAPPERS({174, "NTDEC 5-in-1", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write),
    .map_banks = map_174,
};

/* A~[BBBB], the top bit being H too; on 338 it is V. Submapper 1 has three bits. */
static void map_200(dc_board *b)
{
    unsigned a = dc_latched_addr(b), top = b->mapper == 200 && b->submapper == 1 ? 2 : 3;
    int bank = dc_bits(a, top, 0);
    map_game(b, bank, false, bank, dc_bit(a, top) != (b->mapper == 338));
}

const dc_board_type dc_board_multicart_200 = {
    .mappers = DC_MAPPERS({200, "MG109 multicart", "referee, unit tests"},
                          {338, "SA005-A multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_200,
};

/* A~[BBBB BBBB], PRG in 32 KiB. */
static void map_201(dc_board *b)
{
    int bank = dc_bits(dc_latched_addr(b), 7, 0);
    dc_map_as_gnrom(b, bank, bank);
}

const dc_board_type dc_board_multicart_201 = {
    .mappers = DC_MAPPERS({201, "NROM-256 multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_201,
};

/* A~[BBBH]. On 202, bits 3 and 0 together are W. */
static void map_202(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int bank = dc_bits(a, 3, 1);
    map_game(b, bank, b->mapper == 202 && (a & 9) == 9, bank, dc_bit(a, 0));
}

const dc_board_type dc_board_multicart_202 = {
    .mappers = DC_MAPPERS({202, "150-in-1", "referee, unit tests"},
                          {385, "NTDEC 2779 multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_202,
};

/* D~[PPPP PPCC] */
static void map_203(dc_board *b)
{
    dc_map_as_nrom(b, dc_latched_data(b) >> 2, false);
    dc_map_chr(b, 0x0000, 8, dc_latched_data(b) & 3);
}

const dc_board_type dc_board_multicart_203 = {
    .mappers = DC_MAPPERS({203, "35-in-1", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_203,
};

/* A~[W.. .... .... HBBB] */
static void map_212(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    map_game(b, dc_bits(a, 2, 0), dc_bit(a, 14), dc_bits(a, 2, 0), dc_bit(a, 3));
}

static uint8_t read_212(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)b;
    return (addr & 0xE010) == 0x6000 ? value | 0x80 : value;
}

const dc_board_type dc_board_multicart_212 = {
    .mappers = DC_MAPPERS({212, "Super HiK 300-in-1", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .configure = dc_without_work_ram,
    .cpu_read = read_212,
    .map_banks = map_212,
};

/* A~[PPCC] */
static void map_214(dc_board *b)
{
    dc_map_as_nrom(b, dc_bits(dc_latched_addr(b), 3, 2), false);
    dc_map_chr(b, 0x0000, 8, dc_bits(dc_latched_addr(b), 1, 0));
}

const dc_board_type dc_board_multicart_214 = {
    .mappers = DC_MAPPERS({214, "Super Gun 20-in-1", "other emulators only"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_214,
};

/* A~[BHN PPPP PPCC CCCC], B the top bit of both banks. Mapper 225 has four nibbles of RAM at
 * $5800-$5FFF, which outlast a reset. */
typedef struct {
    dc_latch latch;
    uint8_t nibbles[4];
} regs_225;

static const dc_field fields_225[] = {
    DC_GROUP("latch", regs_225, latch, dc_latch_fields),
    DC_ARRAY("nibbles", regs_225, nibbles),
    DC_END,
};

static void map_225(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int top = dc_bit(a, 14) << 6;
    map_game(b, top | dc_bits(a, 11, 6), !dc_bit(a, 12), top | dc_bits(a, 5, 0), dc_bit(a, 13));
}

static bool is_nibble(const dc_board *b, uint16_t addr)
{
    return b->mapper == 225 && (addr & 0xF800) == 0x5800;
}

static void write_225(dc_board *b, uint16_t addr, uint8_t value)
{
    regs_225 *r = b->regs;
    if (addr >= 0x8000)
        dc_latch_write(b, addr, value);
    else if (is_nibble(b, addr))
        r->nibbles[addr & 3] = value;
}

static uint8_t read_225(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs_225 *r = b->regs;
    return is_nibble(b, addr) ? (uint8_t)dc_merge_bits(value, r->nibbles[addr & 3], 0xF) : value;
}

static void reset_225(dc_board *b)
{
    dc_latch_write(b, 0, 0);
}

const dc_board_type dc_board_multicart_225 = {
    .mappers = DC_MAPPERS({225, "ET-4310, K-1010 multicart", "referee, unit tests"},
                          {255, "110-in-1", "referee, unit tests"}),
    .regs_size = sizeof(regs_225),
    .fields = fields_225,
    .reset = reset_225,
    .cpu_write = write_225,
    .cpu_read = read_225,
    .map_banks = map_225,
};

/* A~[HS SPPP PPN. CCCC] D~[cc], S one of four 512 KiB sockets. Action 52 leaves the third empty. */
static void map_228(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int socket = dc_bits(a, 12, 11), chr = dc_bits(a, 3, 0) << 2 | (dc_latched_data(b) & 3);
    bool three_chips = b->prg_rom.size == 1536 * DC_KIB;
    int chip = three_chips && socket == 3 ? 2 : socket;
    map_game(b, chip << 5 | dc_bits(a, 10, 6), !dc_bit(a, 5), chr, dc_bit(a, 13));
    if (three_chips && socket == 2)
        dc_map_cpu(b, 0x8000, 32 * DC_KIB, DC_OPEN_BUS, 0);
}

const dc_board_type dc_board_multicart_228 = {
    .mappers = DC_MAPPERS({228, "Active Enterprises (Action 52)", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_228,
};

/* A~[HB BBBB]; the first game is 32 KiB wide. */
static void map_229(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int bank = dc_bits(a, 4, 0);
    map_game(b, bank, bank < 2, bank, dc_bit(a, 5));
}

const dc_board_type dc_board_multicart_229 = {
    .mappers = DC_MAPPERS({229, "31-in-1", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_229,
};

/* A~[H.pP PPP.]; p, the lowest bit, counts only at $C000. */
static void map_231(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    map_game(b, dc_bits(a, 4, 1) << 1, dc_bit(a, 5), 0, dc_bit(a, 7));
}

const dc_board_type dc_board_multicart_231 = {
    .mappers = DC_MAPPERS({231, "20-in-1", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_231,
};

/* D~[MMNP PPPP]. On 233, M picks three screens and one, vertical, horizontal or the second screen;
 * on 433 its low bit is H. */
static void map_233(dc_board *b)
{
    static const uint8_t layouts[] = {0x8, 0xA, 0xC, 0xF};
    uint8_t d = dc_latched_data(b);
    dc_map_as_nrom(b, dc_bits(d, 4, 0), !dc_bit(d, 5));
    dc_mirror_by_bits(b, layouts[b->mapper == 233 ? d >> 6 : 1 + dc_bit(d, 6)]);
}

const dc_board_type dc_board_multicart_233 = {
    .mappers = DC_MAPPERS({233, "42-in-1", "unit tests"}, {433, "NC-20MB multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_233,
};

/* A~[Hp N1SS ...P PPPP]: p is the bank's lowest bit, 1 selects one screen and S one of four 1 MiB
 * sockets. A 2 MiB cartridge fills the first and third. */
static void map_235(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int socket = dc_bits(a, 9, 8);
    bool two_chips = b->prg_rom.size == 2048 * DC_KIB;
    int chip = two_chips ? socket >> 1 : socket;
    dc_map_as_nrom(b, chip << 6 | dc_bits(a, 4, 0) << 1 | dc_bit(a, 12), !dc_bit(a, 11));
    if ((two_chips && socket & 1) || (size_t)chip * 1024 * DC_KIB >= b->prg_rom.size)
        dc_map_cpu(b, 0x8000, 32 * DC_KIB, DC_OPEN_BUS, 0);
    dc_mirror_four_ways(b, dc_bit(a, 10) ? 2U : (unsigned)dc_bit(a, 13));
}

const dc_board_type dc_board_multicart_235 = {
    .mappers = DC_MAPPERS({235, "Golden Game 150-in-1", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_235,
};

/* A~[PP PWpH CCCC] */
static void map_261(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int prg = dc_bits(a, 9, 7) << 1 | dc_bit(a, 5);
    map_game(b, prg, dc_bit(a, 6), dc_bits(a, 3, 0), dc_bit(a, 4));
}

const dc_board_type dc_board_multicart_261 = {
    .mappers = DC_MAPPERS({261, "810544-C-A1, NTDEC 2746 multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_261,
};

/* D~[PP CCCC], PRG in 32 KiB; the top bit is V too. */
static void map_271(dc_board *b)
{
    uint8_t d = dc_latched_data(b);
    map_game(b, dc_bits(d, 5, 4) << 1, true, dc_bits(d, 3, 0), !dc_bit(d, 5));
}

const dc_board_type dc_board_multicart_271 = {
    .mappers = DC_MAPPERS({271, "TXC MGC-026 multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_271,
};

/* The data is 32 KiB of PRG. $6000 shows the 8 KiB chip that may follow the first 256 KiB, or else
 * their end. */
static void map_283(dc_board *b)
{
    bool extra_chip = b->prg_rom.size % (32 * DC_KIB) != 0;
    dc_map_prg(b, 0x6000, 8, extra_chip ? -1 : 31);
    dc_map_prg(b, 0x8000, 32, dc_latched_data(b) & (extra_chip ? 7 : 15));
}

const dc_board_type dc_board_multicart_283 = {
    .mappers = DC_MAPPERS({283, "GS-2004, GS-2013 multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .configure = dc_without_work_ram,
    .map_banks = map_283,
};

/* A~[HP PCCC], PRG in 32 KiB. */
static void map_288(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    map_game(b, dc_bits(a, 4, 3) << 1, true, dc_bits(a, 2, 0), dc_bit(a, 5));
}

const dc_board_type dc_board_multicart_288 = {
    .mappers = DC_MAPPERS({288, "GKCX1 multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_288,
};

/* A~[PPP PHCC Np.. .ccc] */
static void map_290(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int prg = dc_bits(a, 14, 11) << 1 | dc_bit(a, 6);
    map_game(b, prg, !dc_bit(a, 7), dc_bits(a, 9, 8) << 3 | dc_bits(a, 2, 0), dc_bit(a, 10));
}

const dc_board_type dc_board_multicart_290 = {
    .mappers = DC_MAPPERS({290, "NTD-03 (Asder 20-in-1)", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_290,
};

/* D~[V.BB ..cc], B being 32 KiB of each ROM. */
static void map_299(dc_board *b)
{
    uint8_t d = dc_latched_data(b);
    int game = dc_bits(d, 6, 4);
    map_game(b, game << 1, true, game << 2 | (d & 3), !dc_bit(d, 7));
}

const dc_board_type dc_board_multicart_299 = {
    .mappers = DC_MAPPERS({299, "TXC MGC-023 multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_299,
};

/* 300: A~[B BB.H]. 341: A~[BBB .... ..H.] */
static void map_300(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int bank = b->mapper == 300 ? dc_bits(a, 4, 2) : dc_bits(a, 10, 8);
    map_game(b, bank, false, bank, dc_bit(a, b->mapper == 341));
}

const dc_board_type dc_board_multicart_300 = {
    .mappers =
        DC_MAPPERS({300, "Golden 190-in-1", "unit tests"}, {341, "TJ-03 multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_300,
};

/* A~[FE.. HN.P PPPP]: E enables CHR writes, and F repeats $E000-$FFFF at $6000. */
static void map_402(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    int prg = dc_bits(a, 4, 0), wide = !dc_bit(a, 6);
    dc_map_as_nrom(b, prg, wide);
    dc_map_cpu(b, 0x6000, 8 * DC_KIB, dc_bit(a, 11) ? b->prg_rom : DC_OPEN_BUS,
               (prg | wide) << 1 | 1);
    dc_protect_chr(b, !dc_bit(a, 10));
    dc_mirror_horizontal_if(b, dc_bit(a, 7));
}

const dc_board_type dc_board_multicart_402 = {
    .mappers = DC_MAPPERS({402, "J-2282 multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .configure = dc_without_work_ram,
    .map_banks = map_402,
};

/* A~[W. ...R ssss .PPH] D~[CC]. Without R, a soldered pad among s hides $C000-$FFFF. */
static void map_414(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    map_game(b, dc_bits(a, 2, 1), dc_bit(a, 13), dc_latched_data(b) & 3, dc_bit(a, 0));
    if (!dc_bit(a, 8) && dc_bits(a, 7, 4) & b->config->dip_switches)
        dc_map_cpu(b, 0xC000, 16 * DC_KIB, DC_OPEN_BUS, 0);
}

const dc_board_type dc_board_multicart_414 = {
    .mappers = DC_MAPPERS({414, "9999999-in-1", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write_with_conflict),
    .map_banks = map_414,
};

/* A~[PP PPPW] D~[CC CCCH] */
static void map_438(dc_board *b)
{
    unsigned a = dc_latched_addr(b), d = dc_latched_data(b);
    map_game(b, dc_bits(a, 5, 1), dc_bit(a, 0), dc_bits(d, 5, 1), dc_bit(d, 0));
}

const dc_board_type dc_board_multicart_438 = {
    .mappers = DC_MAPPERS({438, "K-3071 multicart", "unit tests"}),
    DC_MULTICART_LATCH(dc_latch_write),
    .map_banks = map_438,
};

/* A~[L NDPP PPPP] D~[HCCC CCCC]. L locks all but the two lowest C; D reads through the pads. */
static void map_519(dc_board *b)
{
    unsigned a = dc_latched_addr(b), d = dc_latched_data(b);
    map_game(b, dc_bits(a, 5, 0), !dc_bit(a, 7), dc_bits(d, 6, 0), dc_bit(d, 7));
    dc_hook_reads(b, 0x8000, 0xFFFF, dc_bit(a, 6));
}

static void write_519(dc_board *b, uint16_t addr, uint8_t value)
{
    if (dc_bit(dc_latched_addr(b), 8))
        dc_latch_write(b, dc_latched_addr(b), (uint8_t)dc_merge_bits(dc_latched_data(b), value, 3));
    else
        dc_latch_write(b, addr, value);
}

const dc_board_type dc_board_multicart_519 = {
    .mappers = DC_MAPPERS({519, "EH8813A multicart", "referee, unit tests"}),
    DC_MULTICART_LATCH(write_519),
    .cpu_read = dc_read_by_pads,
    .map_banks = map_519,
};

/* A~[PPPP PPNV] at $C000-$FFFF. */
static void map_541(dc_board *b)
{
    unsigned a = dc_latched_addr(b);
    map_game(b, dc_bits(a, 7, 2), !dc_bit(a, 1), 0, !dc_bit(a, 0));
}

const dc_board_type dc_board_multicart_541 = {
    .mappers = DC_MAPPERS({541, "LittleCom 160-in-1", "unit tests"}),
    DC_LATCH(0xC000, 0xFFFF, dc_latch_write),
    .reset = dc_clear_on_reset,
    .map_banks = map_541,
};
