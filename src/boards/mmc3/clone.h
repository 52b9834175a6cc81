/* Boards that add a few latches and gates to an MMC3. Each says where its latches are, and how
 * they rewire the chip's outputs:
 *
 *     const dc_board_type dc_board_example = {
 *         .mappers = DC_MAPPERS({456, "Realtec K6C3001A", "unit tests"}),
 *         DC_MMC3_MULTICART(.wire = wire_456, .mask = 0xE100, .match = 0x4100),
 *     };
 *
 * A static name that ends in a number belongs to that mapper. */
#ifndef DC_MMC3_CLONE_H
#define DC_MMC3_CLONE_H

#include "boards/latch.h"
#include "chips/mmc3.h"

typedef struct {
    /* Changes the chip's outputs as the board does. May be NULL. */
    void (*wire)(dc_board *b, dc_mmc3_banks *banks);
    /* Takes the place of dc_mmc3_write, for the writes that no latch takes. */
    void (*write)(dc_board *b, uint16_t addr, uint8_t value);

    /* A latch takes a write when addr & mask == match; without a mask there is none. */
    uint16_t mask, match;
    uint8_t index_mask; /* the low address lines that choose among the latches */
    bool from_address;  /* it holds A0-A7, not the data */
    bool guarded;       /* it sits on the chip's RAM strobe, and so obeys $A001 */
    /* Any of `lock_bits` in latch number `lock_index` stops all further writes. */
    uint8_t lock_index, lock_bits;
    uint8_t start[4]; /* the first latches at power-on */

    bool nec;            /* the counter is like that of NEC's chips */
    uint8_t chr_ram_kib; /* beside the CHR ROM, when the header names none */
} dc_mmc3_clone;

/* Each gives the members of a dc_board_type, from those of a dc_mmc3_clone. A multicart's latches
 * also start afresh on reset, which brings its menu back. */
#define DC_MMC3_CLONE(...)                                                                         \
    DC_MMC3_REGS, DC_MMC3_IRQ, .details = &(const dc_mmc3_clone){__VA_ARGS__},                     \
                               .configure = dc_mmc3_clone_configure,                               \
                               .power_on = dc_mmc3_clone_power_on, .map_banks = dc_mmc3_clone_map, \
                               .cpu_write = dc_mmc3_clone_write
#define DC_MMC3_MULTICART(...) DC_MMC3_CLONE(__VA_ARGS__), .reset = dc_mmc3_clone_reset

/* The usual place for a latch: in place of work RAM. */
#define DC_MMC3_AT_6000 .mask = 0xE000, .match = 0x6000

void dc_mmc3_clone_configure(dc_board_needs *needs);
void dc_mmc3_clone_power_on(dc_board *b);
void dc_mmc3_clone_reset(dc_board *b);
void dc_mmc3_clone_map(dc_board *b);
void dc_mmc3_clone_write(dc_board *b, uint16_t addr, uint8_t value);

static inline int dc_mmc3_latch(const dc_board *b, unsigned index)
{
    return dc_mmc3_outer(b)[index];
}

/* ---- Wiring that many boards share ---- */

/* Confines the chip to the 128 KiB `block`; when `large`, to the 256 KiB that hold it. */
void dc_mmc3_prg_block(dc_mmc3_banks *banks, int block, bool large);
void dc_mmc3_chr_block(dc_mmc3_banks *banks, int block, bool large);
/* Both at once. */
void dc_mmc3_block(dc_mmc3_banks *banks, int block, bool large);

/* Holds the chip's A14 input low, so that $C000 repeats $8000; when `wide`, the CPU's A14 then
 * goes straight to the ROM. */
void dc_mmc3_ground_a14(dc_mmc3_banks *banks, bool wide);
/* The same with A13 too: the first window alone chooses an NROM game. */
void dc_mmc3_ground_a13_a14(dc_mmc3_banks *banks, bool wide);

/* Moves the CHR outputs up a line, for 512 KiB. Each 2 KiB takes its bank from one of the chip's
 * windows: `windows` names them as four hex digits, $0000's first. */
void dc_mmc3_double_chr(dc_mmc3_banks *banks, unsigned windows);
void dc_mmc3_single_screen(dc_mmc3_banks *banks, bool second);
void dc_mmc3_unbanked_chr_ram(dc_mmc3_banks *banks);
/* CHR A18 for each 2 KiB: bit n of `lines` serves PPU n * $800. */
void dc_mmc3_chr_a18(dc_mmc3_banks *banks, unsigned lines);

/* Some menus swap their own ROM for the solder pads, to choose a list of games. Such a board has
 * dc_mmc3_read_pads as its cpu_read. */
void dc_mmc3_show_pads(dc_board *b, bool shown);
uint8_t dc_mmc3_read_pads(dc_board *b, uint16_t addr, uint8_t value);

/* Bits in a new order: hex digit n of `order` names the bit of `value` that becomes bit n. */
int dc_mmc3_shuffle(int value, uint32_t order);

#endif
