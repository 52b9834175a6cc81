/* What the copiers of Front Fareast, Bung and Venus share. Each loaded a game from disk into RAM,
 * and imitated the common boards.
 *
 *   $42FC-$42FF  address .... ..PM, data BBBm ....  P protects PRG and enables the latch, Mm is
 *                the mirroring, and BBB the board that the latch imitates
 *   $43FC-$43FF  address bit 0 clear: 8 KiB PRG banks; data .... ..CC
 *   $8000-$FFFF  the latch; also PPPP PPCC, the 8 KiB bank at that address and the CHR bank
 *   $4024 $4025  the Disk System's byte IRQ, which games use as a timer: acknowledge, enable
 *
 * Source: NESdev Wiki, "Super Magic Card", "NES 2.0 Mapper 561" and "NES 2.0 Mapper 562". */
#ifndef DC_RAM_CARTRIDGE_H
#define DC_RAM_CARTRIDGE_H

#include "boards/board.h"

/* A board's `regs` start with this. */
typedef struct {
    uint8_t mode, mirroring, latch;
    bool prg_protected;
    uint8_t prg[4], chr_8k, chr_1k[8];
    uint16_t disk_thirds; /* of a cycle, since the last byte */
    bool disk_irq_enabled, disk_irq;
    uint16_t counter; /* the copier's own */
    bool counting, counter_irq;
    bool booting;
    uint16_t trainer_copied;
} dc_copier;

extern const dc_field dc_copier_fields[];

/* A patch that makes a game run on the copier. */
typedef struct {
    dc_bytes code;
    uint16_t address;
    uint16_t entry; /* called before the game starts, unless 0 */
    bool jumps;     /* `entry` takes the place of the reset vector */
} dc_trainer;

/* PRG memory is `prg_size` bytes of `extra`. The copiers have no battery. */
void dc_copier_configure(dc_board_needs *needs, size_t prg_size, size_t chr_size, size_t ram_size);
/* Fills the memories from the ROMs, and selects latch `mode`. */
void dc_copier_power_on(dc_board *b, unsigned mode);
/* Call this last in power_on. */
void dc_copier_load_trainer(dc_board *b, dc_trainer trainer);

void dc_copier_map_prg(dc_board *b, unsigned addr, unsigned kib, int bank);
void dc_copier_map_chr(dc_board *b, unsigned addr, unsigned kib, int bank);
/* Latch modes 0 to 5; 6 and 7 get the PRG of 5. */
void dc_copier_map_latch(dc_board *b);
void dc_copier_map_mirroring(dc_board *b);

/* Handles the registers above but for $43Fx's address bits. `small_banks` tells whether 8 KiB PRG
 * banks are on. The caller remaps. */
void dc_copier_write(dc_board *b, uint16_t addr, uint8_t value, bool small_banks);

/* In place of the copier's BIOS, a few instructions at $4700 start the trainer. */
uint8_t dc_copier_read_starter(const dc_board *b, dc_trainer trainer, uint16_t addr, uint8_t value);
uint8_t dc_copier_vector_read(dc_board *b, uint16_t addr, uint8_t value);

/* Counts up, to an IRQ past $FFFF that also stops the counter. */
void dc_copier_count(dc_board *b, uint32_t clocks);
uint32_t dc_copier_counts_left(const dc_board *b);

/* Runs the disk timer, and sets b->irq from both sources. */
void dc_copier_run(dc_board *b, uint32_t cycles);
uint32_t dc_copier_cycles_to_irq(const dc_board *b);

#endif
