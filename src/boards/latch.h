/* What boards of discrete logic share: a latch that takes a write's address and data, a file of
 * plain registers, and the few ways in which their outputs are wired to the ROMs. */
#ifndef DC_LATCH_H
#define DC_LATCH_H

#include "boards/board.h"

/* Bits `high` down to `low` of `value`, as a number. */
static inline int dc_bits(unsigned value, unsigned high, unsigned low)
{
    return (int)(value >> low & ((2U << (high - low)) - 1));
}

static inline int dc_bit(unsigned value, unsigned bit)
{
    return dc_bits(value, bit, bit);
}

/* ---- One latch ---- */

typedef struct {
    uint16_t addr;
    uint8_t data;
} dc_latch;

extern const dc_field dc_latch_fields[];

/* In a dc_board_type: `regs` is a dc_latch, and `write` hears writes from `first` to `last`. */
#define DC_LATCH(first, last, write)                                                               \
    .regs_size = sizeof(dc_latch), .fields = dc_latch_fields, .first_register = (first),           \
    .last_register = (last), .cpu_write = (write)

/* A multicart's usual latch: at $8000-$FFFF, and cleared by reset. Where the documentation is
 * silent on reset, that is a guess. */
#define DC_MULTICART_LATCH(write) DC_LATCH(0x8000, 0xFFFF, write), .reset = dc_clear_on_reset

static inline uint16_t dc_latched_addr(const dc_board *b)
{
    return ((const dc_latch *)b->regs)->addr;
}

static inline uint8_t dc_latched_data(const dc_board *b)
{
    return ((const dc_latch *)b->regs)->data;
}

/* Each loads the latch, which must be the first member of `regs`, and maps the banks. */
void dc_latch_write(dc_board *b, uint16_t addr, uint8_t value);
void dc_latch_write_with_conflict(dc_board *b, uint16_t addr, uint8_t value);
/* With a conflict on submapper 2 alone. */
void dc_latch_write_by_submapper(dc_board *b, uint16_t addr, uint8_t value);
/* Only where A8 is high, for a latch at $4100 that repeats up to $5FFF. */
void dc_latch_write_if_a8(dc_board *b, uint16_t addr, uint8_t value);

/* ---- Several registers ---- */

typedef struct {
    uint8_t value[16];
} dc_register_file;

extern const dc_field dc_register_file_fields[];

/* As DC_LATCH, where `regs` is a dc_register_file. */
#define DC_REGISTER_FILE(first, last, write)                                                       \
    .regs_size = sizeof(dc_register_file), .fields = dc_register_file_fields,                      \
    .first_register = (first), .last_register = (last), .cpu_write = (write)

static inline uint8_t dc_register(const dc_board *b, unsigned index)
{
    return ((const dc_register_file *)b->regs)->value[index & 15];
}

/* The file must be the first member of `regs`. Also maps the banks. */
void dc_set_register(dc_board *b, unsigned index, unsigned value);

/* ---- Hooks ---- */

/* `reset` for a board that notices the clock stop, as a multicart must to return to its menu. */
void dc_clear_on_reset(dc_board *b);
/* `configure` for a board with something other than RAM at $6000. */
void dc_without_work_ram(dc_board_needs *needs);
/* For `configure`: the sizes to use when the header gives none. */
void dc_assume_work_ram(dc_board_needs *needs, unsigned kib);
void dc_assume_chr_ram(dc_board_needs *needs, unsigned kib);

/* `cpu_read` for hooked ROM whose A3-A0 come from four solder pads, which choose among menus. */
uint8_t dc_read_by_pads(dc_board *b, uint16_t addr, uint8_t value);

/* ---- Wiring ---- */

/* `value` with the bits in `mask` taken from `other`. */
static inline int dc_merge_bits(int value, int other, int mask)
{
    return (value & ~mask) | (other & mask);
}

/* Banks of `kib` KiB across all of CHR, from the registers at `first` and up. */
void dc_map_chr_registers(dc_board *b, unsigned kib, unsigned first);
/* `count` 8 KiB banks from $8000 up, likewise. */
void dc_map_prg_registers(dc_board *b, unsigned count, unsigned first);

/* 16 KiB banks at $8000 and $C000. */
static inline void dc_map_prg_halves(dc_board *b, int low, int high)
{
    dc_map_prg(b, 0x8000, 16, low);
    dc_map_prg(b, 0xC000, 16, high);
}

/* 32 KiB of PRG and 8 KiB of CHR. */
static inline void dc_map_as_gnrom(dc_board *b, int prg, int chr)
{
    dc_map_prg(b, 0x8000, 32, prg);
    dc_map_chr(b, 0x0000, 8, chr);
}

/* 16 KiB `bank` twice; or, when `wide`, the 32 KiB that hold it. */
static inline void dc_map_as_nrom(dc_board *b, int bank, bool wide)
{
    dc_map_prg_halves(b, wide ? bank & ~1 : bank, wide ? bank | 1 : bank);
}

/* 16 KiB `bank`, then the last of the 128 KiB that hold it. */
static inline void dc_map_as_unrom(dc_board *b, int bank)
{
    dc_map_prg_halves(b, bank, bank | 7);
}

/* The first 8 KiB of CHR, with writes to it allowed or not. */
static inline void dc_protect_chr(dc_board *b, bool protect)
{
    dc_map_ppu(b, 0x0000, 8 * DC_KIB, protect ? dc_read_only(b->chr) : b->chr, 0);
}

static inline void dc_mirror_horizontal_if(dc_board *b, bool horizontal)
{
    dc_mirror(b, horizontal ? DC_MIRROR_HORIZONTAL : DC_MIRROR_VERTICAL);
}

static inline void dc_mirror_one_screen(dc_board *b, bool second)
{
    dc_mirror(b, second ? DC_MIRROR_SINGLE_1 : DC_MIRROR_SINGLE_0);
}

/* The low two bits of `mode`: vertical, horizontal, the first screen or the second. */
static inline void dc_mirror_four_ways(dc_board *b, unsigned mode)
{
    dc_mirror(b, dc_mirroring_vh01(mode));
}

/* Bit n of `pages` is the page of nametable n. */
void dc_mirror_by_bits(dc_board *b, unsigned pages);

#endif
