/* Xicor's X24C01 and X24C02: 128 or 256 bytes behind a two-wire bus. Writes finish at once.
 *
 * The X24C02 is addressed as I2C device $A0, and then given a byte's address. The X24C01 predates
 * that: its first byte is the address and the read bit.
 * Source: Xicor's data sheets; NESdev Wiki, "INES Mapper 157". */
#ifndef DC_I2C_EEPROM_H
#define DC_I2C_EEPROM_H

#include "base/base.h"
#include "base/field.h"

enum { DC_X24C01_SIZE = 128, DC_X24C02_SIZE = 256 };

typedef struct {
    uint8_t phase, clocks; /* rises of the clock in this byte; the ninth acknowledges */
    uint8_t shift, address;
    bool clock, data; /* as the host last set them */
    bool pulls_low;   /* the chip's side of the data line */
} dc_i2c_eeprom;

extern const dc_field dc_i2c_eeprom_fields[];

/* `size` tells which chip it is. */
void dc_i2c_eeprom_set_pins(dc_i2c_eeprom *chip, uint8_t *memory, size_t size, bool clock,
                            bool data);

#endif
