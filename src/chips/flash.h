/* A flash ROM of the SST39SF010, 020 and 040 family. Programming and erasing finish at once.
 *
 *   $5555=$AA $2AAA=$55, then at $5555:
 *     $A0  the next write programs a byte
 *     $80  after unlocking again, $30 erases its 4 KiB sector and $5555=$10 the whole chip
 *     $90  reads give the chip's identity, until $F0
 *
 * Source: Microchip's SST39SF010A/020A/040 data sheet. */
#ifndef DC_FLASH_H
#define DC_FLASH_H

#include "base/base.h"
#include "base/field.h"

typedef struct {
    uint8_t unlock_step, command;
    bool identifying; /* the board answers reads with dc_flash_identity */
} dc_flash;

extern const dc_field dc_flash_fields[];

/* `address` is the chip's own, and wraps at `size`. */
void dc_flash_write(dc_flash *chip, uint8_t *memory, size_t size, uint32_t address, uint8_t value);
/* AMD's 29F040 and its copies take commands at $555 and $2AA, and have sectors of 64 KiB. */
void dc_flash_write_29f040(dc_flash *chip, uint8_t *memory, size_t size, uint32_t address,
                           uint8_t value);
uint8_t dc_flash_identity(size_t size, uint32_t address);

#endif
