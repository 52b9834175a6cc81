/* Unlicensed games' boards of one latch. A~ marks address bits.
 *
 * Source: the NESdev Wiki's page for each mapper number. It gives no registers for 216, which is
 * unverified: it comes only from the referee's trace of other emulators. */
#include "boards/latch.h"

/* 38: [.... CCPP] at $7000-$7FFF. */
static void map_pci556(dc_board *b)
{
    dc_map_as_gnrom(b, dc_bits(dc_latched_data(b), 1, 0), dc_bits(dc_latched_data(b), 3, 2));
}

const dc_board_type dc_board_pci556 = {
    .mappers = DC_MAPPERS({38, "Bit Corp. PCI556", "referee, unit tests"}),
    DC_LATCH(0x7000, 0x7FFF, dc_latch_write),
    .configure = dc_without_work_ram,
    .map_banks = map_pci556,
};

/* 81: A~[PPCC] */
static void map_n715021(dc_board *b)
{
    dc_map_prg(b, 0x8000, 16, dc_bits(dc_latched_addr(b), 3, 2));
    dc_map_chr(b, 0x0000, 8, dc_bits(dc_latched_addr(b), 1, 0));
}

const dc_board_type dc_board_n715021 = {
    .mappers = DC_MAPPERS({81, "NTDEC N715021", "unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write),
    .map_banks = map_n715021,
};

/* 107: the byte is the CHR bank, and half of it the PRG bank. */
static void map_magic_dragon(dc_board *b)
{
    dc_map_as_gnrom(b, dc_latched_data(b) >> 1, dc_latched_data(b));
}

const dc_board_type dc_board_magic_dragon = {
    .mappers = DC_MAPPERS({107, "Magicseries (Magic Dragon)", "referee, unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write),
    .map_banks = map_magic_dragon,
};

/* 177: [..HP PPPP]. 329 has [WW.. ....] too, for 8 KiB of RAM. */
static void map_hengge(dc_board *b)
{
    uint8_t data = dc_latched_data(b);
    dc_map_prg(b, 0x8000, 32, dc_bits(data, 4, 0));
    dc_mirror_horizontal_if(b, dc_bit(data, 5));
    if (b->mapper == 329)
        dc_map_wram(b, dc_bits(data, 7, 6), true, true);
}

static void configure_hengge(dc_board_needs *needs)
{
    dc_assume_work_ram(needs, needs->info->mapper == 329 ? 32 : 8);
}

const dc_board_type dc_board_hengge = {
    .mappers = DC_MAPPERS({177, "Hengge Dianzi", "referee, unit tests"},
                          {329, "Education Computer 2000", "unit tests"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write),
    .configure = configure_hengge,
    .map_banks = map_hengge,
};

/* 216: A~[CCCP] */
static void map_bonza(dc_board *b)
{
    dc_map_as_gnrom(b, dc_bit(dc_latched_addr(b), 0), dc_bits(dc_latched_addr(b), 3, 1));
}

const dc_board_type dc_board_bonza = {
    .mappers = DC_MAPPERS({216, "RCM (Bonza, Magic Jewelry II)", "other emulators only"}),
    DC_LATCH(0x8000, 0xFFFF, dc_latch_write),
    .map_banks = map_bonza,
};

/* 240: [PPPP CCCC] at $4020-$5FFF. */
static void map_supertone(dc_board *b)
{
    dc_map_as_gnrom(b, dc_bits(dc_latched_data(b), 7, 4), dc_bits(dc_latched_data(b), 3, 0));
}

const dc_board_type dc_board_supertone = {
    .mappers = DC_MAPPERS({240, "C&E, Supertone", "referee, unit tests"}),
    DC_LATCH(0x4020, 0x5FFF, dc_latch_write),
    .map_banks = map_supertone,
};

/* 328: parts of the ROM have weak bits, and the program waits for their checksum to change. */
static void map_rt01(dc_board *b)
{
    dc_hook_reads(b, 0xCE80, 0xCEFF, true);
    dc_hook_reads(b, 0xFE80, 0xFEFF, true);
}

static uint8_t read_rt01(dc_board *b, uint16_t addr, uint8_t value)
{
    bool weak = (addr & 0xFF80) == 0xCE80 || (addr & 0xFF80) == 0xFE80;
    uint32_t noise = (uint32_t)b->now * 0x9E3779B1U;
    return weak ? (uint8_t)(0xF2 | noise >> 28) : value;
}

const dc_board_type dc_board_rt01 = {
    .mappers = DC_MAPPERS({328, "RT-01 test cartridge", "unit tests"}),
    .cpu_read = read_rt01,
    .map_banks = map_rt01,
};

/* 521: [.... PPPP] at $5020; the fixed bank is a chip of its own, last in the file. */
static void map_dreamtech(dc_board *b)
{
    dc_map_prg(b, 0x8000, 16, dc_bits(dc_latched_data(b), 3, 0));
}

static void write_dreamtech(dc_board *b, uint16_t addr, uint8_t value)
{
    if ((addr & 0x30) == 0x20)
        dc_latch_write(b, addr, value);
}

const dc_board_type dc_board_dreamtech = {
    .mappers = DC_MAPPERS({521, "Dreamtech 01", "unit tests"}),
    DC_LATCH(0x5000, 0x5FFF, write_dreamtech),
    .map_banks = map_dreamtech,
};
