/* The board interface: all that a cartridge sees of the console.
 *
 * A board keeps its state in `regs`: plain data without pointers, zero at power-on, with every
 * member in its field list. map_banks derives the rest from it. A board pays only for the hooks
 * that it fills in and the things that it watches. */
#ifndef DC_BOARD_H
#define DC_BOARD_H

#include "base/cartridge.h"
#include "base/field.h"
#include "base/mixer.h"

enum {
    DC_CPU_PAGE_BITS = 11,
    DC_CPU_PAGE = 1 << DC_CPU_PAGE_BITS,
    DC_CPU_PAGES = 0x10000 / DC_CPU_PAGE,
    DC_PPU_PAGE_BITS = 10,
    DC_PPU_PAGE = 1 << DC_PPU_PAGE_BITS,
    DC_PPU_PAGES = 0x4000 / DC_PPU_PAGE
};

typedef struct {
    uint8_t *data;
    size_t size;
    bool writable;
} dc_block;

/* What a board watches, set by dc_watch. */
enum {
    /* ppu_a12 hears rises of A12 after it was low for `a12_filter` CPU cycles; or its falls. */
    DC_WATCH_A12_RISE = 0x01,
    DC_WATCH_A12_FALL = 0x02,
    /* ppu_latch hears reads of $xFD0-$xFEF in the pattern tables. */
    DC_WATCH_LATCH_TILES = 0x04,
    /* ppu_read and ppu_write hear every access. Slow. */
    DC_WATCH_PPU_DATA = 0x08,
    /* ppu_address hears every address that the PPU puts out. Slower. */
    DC_WATCH_PPU_ADDRESS = 0x10,
    /* cpu_write hears every write cycle, at any address. Slower. */
    DC_WATCH_CPU_WRITES = 0x20,
    /* ppu_write hears every write, at no cost to rendering. */
    DC_WATCH_PPU_WRITES = 0x40
};

typedef struct dc_board dc_board;

/* What a board asks for before its memory is allocated. */
typedef struct {
    dc_info *info; /* RAM sizes, battery and speech_pack may be changed */
    const dc_cartridge *cartridge;
    const struct dc_board_type *type;
    size_t extra_size; /* memory of its own that states hold: EEPROM, flash, a disk */
    bool save_extra;   /* that memory is the game's save, not the battery RAM */
    uint64_t voices;   /* bit n: dc_voice n */
} dc_board_needs;

/* What ppu_read comes to over whole undisturbed lines, for a board that wants to stay fast under
 * DC_WATCH_PPU_DATA. Lines start at dot 0, and none of them brings the IRQ. */
typedef struct {
    /* How many of the coming lines the other two hooks can stand for. */
    unsigned (*allowed)(const dc_board *b);
    /* The 16 bytes that the pattern at `addr` gets, as a sprite's when `name_addr` is 0, and
     * otherwise as the tile named there, whose `palette` (0 to 3) it may replace. */
    const uint8_t *(*pattern)(const dc_board *b, uint16_t addr, uint16_t name_addr,
                              uint8_t *palette);
    /* The reads of `count` lines have been made, up to dot 256 of the last, at b->ppu_time. */
    void (*passed)(dc_board *b, unsigned count);
} dc_line_hooks;

typedef struct dc_board_type {
    const dc_board_info *mappers; /* DC_MAPPERS({2, "UxROM", "referee, unit tests"}, ...) */
    /* For a number that covers unlike boards: the type to use in this one's place, or NULL. */
    const struct dc_board_type *(*variant)(const dc_cartridge *cartridge);
    const void *details; /* for hooks that serve many types */
    size_t regs_size;
    const dc_field *fields;

    /* cpu_write hears writes in this range, after any RAM there has taken them. Zeros mean $4020
     * and $FFFF. Keep work RAM out of it when no register lies there: such writes are slow. */
    uint16_t first_register, last_register;

    void (*configure)(dc_board_needs *needs);
    /* Once, when the console is opened: gives `extra` its first content. */
    void (*load)(dc_board *b);
    /* Each is followed by map_banks. Most cartridges cannot see the reset button. */
    void (*power_on)(dc_board *b);
    void (*reset)(dc_board *b);
    /* Sets all that the board maps, hooks and watches, from `regs` alone. The core calls it after
     * a load, over the defaults: the last 32 KiB of PRG, PRG RAM at $6000, the first 8 KiB of CHR
     * and the header's mirroring. The board calls it after a change. */
    void (*map_banks)(dc_board *b);

    void (*cpu_write)(dc_board *b, uint16_t addr, uint8_t value);
    /* Hears reads from $4020 up where nothing is mapped, and where dc_hook_reads asks. `value` is
     * the mapped byte, or open bus. */
    uint8_t (*cpu_read)(dc_board *b, uint16_t addr, uint8_t value);
    /* Hears the CPU fetch each byte of a vector, $FFFA to $FFFF, at no cost to other reads. */
    uint8_t (*vector_read)(dc_board *b, uint16_t addr, uint8_t value);

    /* Lets `cycles` CPU cycles pass, starting at b->now, for counters and sound. State and sound
     * must not depend on how time is cut into runs. Before cpu_write and cpu_read, the board has
     * run all earlier cycles. */
    void (*run)(dc_board *b, uint32_t cycles);
    /* `run` cannot change `irq` or a mapping in fewer cycles than this (1 or more), or DC_NEVER.
     * Too few cost time; too many are a bug. */
    uint32_t (*cycles_to_irq)(const dc_board *b);

    /* The PPU runs late and in batches. A board that watches only A12 calls dc_sync_ppu before it
     * reads or changes what ppu_a12 uses; for the other watches the core does so before every
     * cpu_write and cpu_read. The clock that changes `irq` is always delivered in its own CPU
     * cycle, so `run` can count a delay from there. */
    void (*ppu_a12)(dc_board *b, uint32_t edges);
    void (*ppu_latch)(dc_board *b, uint16_t addr); /* after the read */
    /* `value` is the mapped byte. */
    uint8_t (*ppu_read)(dc_board *b, uint16_t addr, uint8_t value);
    void (*ppu_write)(dc_board *b, uint16_t addr, uint8_t value); /* after mapped RAM took it */
    void (*ppu_address)(dc_board *b, uint16_t addr);
    const dc_line_hooks *ppu_lines;
    /* The PPU hooks cannot change `irq`, or start a delay towards it, in fewer A12 edges than this
     * (1 or more), or DC_NEVER. Under DC_WATCH_PPU_DATA it counts reads instead. */
    uint32_t (*ppu_clocks_to_irq)(const dc_board *b);
} dc_board_type;

/* clang-format off */
#define DC_MAPPERS(...) (const dc_board_info[]){__VA_ARGS__, {0, NULL, NULL}}
/* clang-format on */

struct dc_board {
    const dc_board_type *type;
    void *regs;
    int mapper, submapper;
    const dc_cartridge *cartridge;
    const dc_config *config; /* DIP switches, BIOS, speech */
    dc_mixer *mixer;
    uint64_t voices;

    dc_block prg_rom, chr_rom;
    dc_block prg_ram; /* the battery-backed part comes first */
    dc_block chr_ram;
    dc_block chr;  /* CHR ROM, or CHR RAM when there is none */
    dc_block vram; /* the console's 2 KiB, then 2 KiB for four-screen boards */
    dc_block extra;
    dc_block save;

    /* Saved by the core. */
    bool irq; /* the board pulls /IRQ low */
    bool nmi; /* and /NMI, which only the music player can; cycles_to_irq covers it too */
    dc_time now;

    /* When the access that ppu_read hears happens, in master clocks; a CPU cycle has
     * `cpu_divider` of them. */
    int64_t ppu_time;
    int cpu_divider;

    /* Derived. Use the functions below; only a12_filter is set directly, in map_banks. */
    uint8_t a12_filter;
    unsigned watch;
    const uint8_t *cpu_readable[DC_CPU_PAGES];
    uint8_t *cpu_writable[DC_CPU_PAGES];
    uint32_t hooked_pages;
    uint32_t changed_pages; /* since the console last looked */
    const uint8_t *ppu_readable[DC_PPU_PAGES];
    uint8_t *ppu_writable[DC_PPU_PAGES];

    /* The console's side. */
    void (*sync_ppu)(void *console);
    void *console;
    dc_block storage; /* regs and every RAM, in one piece */
};

/* ---- For boards ---- */

/* Shows bank number `bank`, of `size` bytes, at `addr`. Banks wrap around the block, and negative
 * ones count from its end. An empty block leaves open bus. Sizes are whole pages. */
void dc_map_cpu(dc_board *b, unsigned addr, size_t size, dc_block block, int bank);
/* $3000-$3FFF follows $2000-$2FFF, unless it is mapped afterwards. */
void dc_map_ppu(dc_board *b, unsigned addr, size_t size, dc_block block, int bank);

#define DC_OPEN_BUS ((dc_block){NULL, 0, false})

static inline dc_block dc_read_only(dc_block block)
{
    block.writable = false;
    return block;
}

/* PRG ROM, and CHR ROM or else CHR RAM, in banks of `kib` KiB. */
static inline void dc_map_prg(dc_board *b, unsigned addr, unsigned kib, int bank)
{
    dc_map_cpu(b, addr, kib * DC_KIB, b->prg_rom, bank);
}

static inline void dc_map_chr(dc_board *b, unsigned addr, unsigned kib, int bank)
{
    dc_map_ppu(b, addr, kib * DC_KIB, b->chr, bank);
}

/* 8 KiB of PRG RAM at $6000. */
void dc_map_wram(dc_board *b, int bank, bool enabled, bool writable);

/* DC_MIRROR_AUTO is the header's. A four-screen header overrules the others. */
void dc_mirror(dc_board *b, dc_mirroring mirroring);
/* The usual meaning of a register's two low bits: vertical, horizontal, screen 0, screen 1. */
static inline dc_mirroring dc_mirroring_vh01(unsigned bits)
{
    static const dc_mirroring modes[] = {DC_MIRROR_VERTICAL, DC_MIRROR_HORIZONTAL,
                                         DC_MIRROR_SINGLE_0, DC_MIRROR_SINGLE_1};
    return modes[bits & 3];
}

/* Shows 1 KiB `page` of VRAM as nametable `slot`, 0 to 3. */
void dc_map_nametable(dc_board *b, unsigned slot, int page);

/* Sends reads of the mapped pages that hold `first` to `last` through cpu_read, or stops that. */
void dc_hook_reads(dc_board *b, unsigned first, unsigned last, bool hooked);
void dc_watch(dc_board *b, unsigned watch);

static inline void dc_sync_ppu(dc_board *b)
{
    if (b->sync_ppu)
        b->sync_ppu(b->console);
}

/* A write to one half of a 16-bit register. */
static inline void dc_set_byte(uint16_t *word, bool high, uint8_t value)
{
    *word = (uint16_t)(high ? (*word & 0x00FF) | value << 8 : (*word & 0xFF00) | value);
}

/* The low `count` bits of `value`, for lines that are wired in the opposite order. */
static inline unsigned dc_reverse_bits(unsigned value, int count)
{
    unsigned reversed = 0;
    for (int bit = 0; bit < count; bit++)
        reversed = reversed << 1 | (value >> bit & 1);
    return reversed;
}

/* The byte that is mapped at `addr`, or `open_bus`. */
static inline uint8_t dc_mapped_byte(const dc_board *b, uint16_t addr, uint8_t open_bus)
{
    const uint8_t *page = b->cpu_readable[addr >> DC_CPU_PAGE_BITS];
    return page ? page[addr & (DC_CPU_PAGE - 1)] : open_bus;
}

/* What a register gets when the ROM drives the bus during the write. */
static inline uint8_t dc_bus_conflict(const dc_board *b, uint16_t addr, uint8_t value)
{
    return value & dc_mapped_byte(b, addr, 0xFF);
}

#endif
