/* The cartridges of Subor's learning machines.
 *
 * Source: NESdev Wiki, "INES Mapper 167", "NES 2.0 Mapper 514" and "NES 2.0 Mapper 518". */
#include "boards/ppu_latch.h"

/* ---- 167: $8000 [F ...H], $A000 [F MM..], $C000 and $E000 [P PPPP]. The 16 KiB bank is FP, each
 * the XOR of its two copies. M is UNROM, UNROM that switches $C000, or 32 KiB with its halves
 * swapped. 166 is a dump in another order. ---- */

static void map_167(dc_board *b)
{
    int bank = dc_bit(dc_register(b, 0) ^ dc_register(b, 1), 4) << 5 |
               dc_bits(dc_register(b, 2) ^ dc_register(b, 3), 4, 0);
    int swapped = b->mapper == 167;
    switch (dc_bits(dc_register(b, 1), 3, 2)) {
    case 0: dc_map_prg_halves(b, bank, swapped ? 0x20 : 0x07); break;
    case 1: dc_map_prg_halves(b, 0x1F, bank); break;
    default: dc_map_prg_halves(b, (bank & ~1) | swapped, (bank | 1) ^ swapped); break;
    }
    dc_mirror_horizontal_if(b, dc_register(b, 0) & 1);
}

static void write_167(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_set_register(b, addr >> 13 & 3, value);
}

const dc_board_type dc_board_subor_167 = {
    .mappers = DC_MAPPERS({166, "Subor learning machine, old order", "unit tests"},
                          {167, "Subor learning machine", "unit tests"}),
    DC_REGISTER_FILE(0x8000, 0xFFFF, write_167),
    .map_banks = map_167,
};

/* ---- 514 and 518 can make reads of PPU $0000-$0FFF follow the nametable being drawn. ---- */

enum { BANK, MODE };
enum { HORIZONTAL = 1, AUTOMATIC_CHR = 2, WIDE = 4 };

static void map_video(dc_board *b)
{
    uint8_t mode = dc_register(b, MODE);
    dc_mirror_horizontal_if(b, mode & HORIZONTAL);
    dc_watch(b, mode & AUTOMATIC_CHR ? DC_WATCH_PPU_DATA : 0);
}

static uint8_t ppu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    dc_ppu_latch_clock(b, addr, addr & 0x2000, 0);
    bool second = dc_bit(dc_latched_tile(b), dc_register(b, MODE) & HORIZONTAL ? 11 : 10);
    if (addr >= 0x1000 || !second || !b->chr.size)
        return value;
    return b->chr.data[(addr + 0x1000U) % b->chr.size];
}

/* 514: $8000 [AHPP PPPP], 32 KiB. */
static void map_514(dc_board *b)
{
    dc_map_prg(b, 0x8000, 32, dc_register(b, BANK) & 0x3F);
    map_video(b);
}

static void write_514(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)addr;
    dc_set_register(b, BANK, value);
    dc_set_register(b, MODE, value >> 6);
}

const dc_board_type dc_board_subor_514 = {
    .mappers = DC_MAPPERS({514, "Subor Karaoke", "unit tests, test ROMs"}),
    DC_PPU_LATCH(0x8000, 0xFFFF, write_514),
    .ppu_read = ppu_read,
    .map_banks = map_514,
};

/* 518: $5000 is 16 KiB below the first bank, or 32 KiB; its bit 7 picks the SB-97's 128 KiB of RAM.
 * $5200 is [WAH]. The SB-97's floppy drive and the speech chip are not emulated: $5300 reads as
 * ready and at a message's end, so that programs go on in silence. */
static void map_518(dc_board *b)
{
    uint8_t bank = dc_register(b, BANK);
    dc_block source = b->prg_rom;
    if (bank & 0x80 && b->prg_ram.size > 8 * DC_KIB)
        source = (dc_block){b->prg_ram.data + 8 * DC_KIB, b->prg_ram.size - 8 * DC_KIB, true};
    if (dc_register(b, MODE) & WIDE) {
        dc_map_cpu(b, 0x8000, 32 * DC_KIB, source, dc_bit(bank, 6) << 5 | (bank & 0x1F));
    } else {
        dc_map_cpu(b, 0x8000, 16 * DC_KIB, source, bank & 0x7F);
        dc_map_prg(b, 0xC000, 16, 0);
    }
    map_video(b);
}

static void write_518(dc_board *b, uint16_t addr, uint8_t value)
{
    if (!(addr & 0x100))
        dc_set_register(b, addr & 0x200 ? MODE : BANK, value);
}

static uint8_t read_518(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)b;
    return addr >> 8 == 0x53 ? 0x8F : value;
}

const dc_board_type dc_board_subor_518 = {
    .mappers = DC_MAPPERS({518, "Subor V, Dance 2000 (no speech or floppy)", "unit tests"}),
    DC_PPU_LATCH(0x5000, 0x52FF, write_518),
    .reset = dc_clear_on_reset,
    .cpu_read = read_518,
    .ppu_read = ppu_read,
    .map_banks = map_518,
};
