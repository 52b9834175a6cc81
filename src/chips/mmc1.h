/* Nintendo's MMC1: four 5-bit registers behind a serial port.
 *
 *   $8000-$FFFF  R... ...D  reset, or the next bit; the fifth bit's address picks the register
 *   $8000        CPPMM      4 KiB CHR mode, PRG mode, mirroring
 *   $A000 $C000  CCCCC      CHR banks
 *   $E000        RPPPP      RAM disable, PRG bank
 *
 * Source: NESdev Wiki, "MMC1". */
#ifndef DC_MMC1_H
#define DC_MMC1_H

#include "base/base.h"
#include "base/field.h"

typedef struct {
    uint8_t control, chr[2], prg;
    uint8_t shift, bits_shifted;
    dc_time deaf_cycle; /* the one after the last write, or 0 */
} dc_mmc1;

extern const dc_field dc_mmc1_fields[];

typedef enum { DC_MMC1_NOTHING, DC_MMC1_CONTROL, DC_MMC1_CHR, DC_MMC1_PRG } dc_mmc1_change;

void dc_mmc1_power_on(dc_mmc1 *chip);
/* A write to $8000-$FFFF in cycle `now`. Returns the kind of register that it loaded. */
dc_mmc1_change dc_mmc1_write(dc_mmc1 *chip, uint16_t addr, uint8_t value, dc_time now);

/* The 16 KiB bank, 0 to 15, at $8000 (`half` 0) or $C000. */
int dc_mmc1_prg(const dc_mmc1 *chip, unsigned half);
/* The 4 KiB bank, 0 to 31, at $0000 (`half` 0) or $1000. */
int dc_mmc1_chr(const dc_mmc1 *chip, unsigned half);
dc_mirroring dc_mmc1_mirroring(const dc_mmc1 *chip);

/* On the MMC1B. The MMC1A cannot disable RAM. */
static inline bool dc_mmc1_ram_enabled(const dc_mmc1 *chip)
{
    return !(chip->prg & 0x10);
}

#endif
