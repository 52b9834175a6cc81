/* Nintendo's MMC3, and what a board needs to wire it up in its own way.
 *
 *   $8000  CP.. .RRR  swap the CHR halves; swap $8000 with $C000; which bank $8001 sets
 *   $8001  R0, R1: 2 KiB of CHR; R2-R5: 1 KiB of CHR; R6, R7: 8 KiB of PRG
 *   $A000  .... ...M  horizontal mirroring       $A001  EW.. ....  enable, write-protect RAM
 *   $C000  IRQ latch                             $C001  reload the counter at its next clock
 *   $E000  disable and acknowledge the IRQ       $E001  enable it
 *
 * A board's map_banks takes the chip's outputs, changes them as its own logic does, and maps them:
 *
 *     dc_mmc3_banks banks = dc_mmc3_outputs(b);
 *     dc_mmc3_confine_prg(&banks, 0x0F, dc_mmc3_outer(b)[0] << 4);
 *     dc_mmc3_map(b, &banks);
 *
 * boards/mmc3/clone.h makes most boards shorter still.
 * Source: NESdev Wiki, "MMC3". */
#ifndef DC_MMC3_H
#define DC_MMC3_H

#include "boards/board.h"

enum {
    DC_MMC3_SELECT = 0x8000,
    DC_MMC3_BANK = 0x8001,
    DC_MMC3_MIRRORING = 0xA000,
    DC_MMC3_PROTECT = 0xA001,
    DC_MMC3_IRQ_LATCH = 0xC000,
    DC_MMC3_IRQ_RELOAD = 0xC001,
    DC_MMC3_IRQ_DISABLE = 0xE000,
    DC_MMC3_IRQ_ENABLE = 0xE001,
    DC_MMC3_DECODED = 0xE001
};

enum { DC_MMC3_SWAP_CHR = 0x80, DC_MMC3_SWAP_PRG = 0x40 };
enum { DC_MMC3_RAM_ENABLED = 0x80, DC_MMC3_RAM_PROTECTED = 0x40 };

typedef struct {
    uint8_t select, bank[8], mirroring, protect;
    uint8_t irq_latch, irq_counter;
    bool irq_reload, irq_enabled;
    /* NEC's chips raise no IRQ when a counter that ran down to zero reloads with zero. */
    bool nec;
} dc_mmc3;

/* The registers of a board with an MMC3. One that needs more starts its own with these. */
typedef struct {
    dc_mmc3 chip;
    uint8_t outer[8]; /* whatever latches the board adds */
} dc_mmc3_regs;

extern const dc_field dc_mmc3_fields[]; /* of dc_mmc3_regs */

static inline dc_mmc3 *dc_mmc3_chip(const dc_board *b)
{
    return &((dc_mmc3_regs *)b->regs)->chip;
}

static inline uint8_t *dc_mmc3_outer(const dc_board *b)
{
    return ((dc_mmc3_regs *)b->regs)->outer;
}

/* ---- Banking ---- */

typedef struct {
    int prg[4];           /* 8 KiB each, from $8000; the fixed ones are -2 and -1 */
    bool prg_disabled;    /* leaves open bus */
    int chr[8];           /* 1 KiB each */
    unsigned chr_in_ram;  /* bit n: chr[n] is a bank of CHR RAM, on a board that also has ROM */
    bool protect_chr;     /* CHR RAM ignores writes */
    uint8_t nametable[4]; /* VRAM pages; a four-screen header overrules them */
    dc_block wram;        /* what $6000 shows, and which 8 KiB of it */
    int wram_bank;
} dc_mmc3_banks;

dc_mmc3_banks dc_mmc3_outputs(const dc_board *b);
/* Maps the banks and watches A12; or only maps them. */
void dc_mmc3_map(dc_board *b, const dc_mmc3_banks *banks);
void dc_mmc3_map_memory(dc_board *b, const dc_mmc3_banks *banks);

/* Keeps the bits of each bank number that are in `inner`, and takes the rest from `outer`. */
void dc_mmc3_confine_prg(dc_mmc3_banks *banks, int inner, int outer);
void dc_mmc3_confine_chr(dc_mmc3_banks *banks, int inner, int outer);
/* Overrules the chip: a 16 KiB bank twice or, when `wide`, the 32 KiB that hold it. */
void dc_mmc3_nrom(dc_mmc3_banks *banks, int bank_16k, bool wide);
void dc_mmc3_unrom(dc_mmc3_banks *banks, int low_16k, int high_16k);
void dc_mmc3_cnrom(dc_mmc3_banks *banks, int bank_8k);
/* Takes from CHR RAM each bank whose bits under `mask` equal `match`. */
void dc_mmc3_select_chr_ram(dc_mmc3_banks *banks, int mask, int match);
void dc_mmc3_mirror(dc_mmc3_banks *banks, dc_mirroring mirroring);
/* Wires the CHR bank line `bit` to the VRAM's A10, as TxSROM does. */
void dc_mmc3_mirror_by_chr(dc_mmc3_banks *banks, unsigned bit);

/* Boards put their own latches on the chip's RAM strobe, so that $A001 guards them too. */
static inline bool dc_mmc3_ram_writable(const dc_board *b)
{
    return (dc_mmc3_chip(b)->protect & (DC_MMC3_RAM_ENABLED | DC_MMC3_RAM_PROTECTED)) ==
           DC_MMC3_RAM_ENABLED;
}

/* Sets one of the board's own latches, and remaps. */
void dc_mmc3_set_outer(dc_board *b, unsigned index, uint8_t value);

/* ---- Hooks ---- */

void dc_mmc3_power_on(dc_board *b);
/* Ignores addresses below $8000. Calls the board's map_banks when the outputs change. */
void dc_mmc3_write(dc_board *b, uint16_t addr, uint8_t value);
void dc_mmc3_clock(dc_board *b, uint32_t clocks);
uint32_t dc_mmc3_clocks_to_irq(const dc_board *b);

/* The members of a dc_board_type that nearly every board with an MMC3 shares. */
#define DC_MMC3_REGS .regs_size = sizeof(dc_mmc3_regs), .fields = dc_mmc3_fields
#define DC_MMC3_IRQ .ppu_a12 = dc_mmc3_clock, .ppu_clocks_to_irq = dc_mmc3_clocks_to_irq
#define DC_MMC3_BOARD DC_MMC3_REGS, DC_MMC3_IRQ, .power_on = dc_mmc3_power_on

#endif
