/* A serial EEPROM of the 93C46, 93C56 and 93C66 family.
 *
 * While selected it takes a start bit, a 2-bit opcode, an address and any data, high bit first, on
 * rising clocks. Writes finish at once.
 * Source: Microchip's 93LC46/56/66 data sheet. */
#ifndef DC_MICROWIRE_H
#define DC_MICROWIRE_H

#include "base/base.h"
#include "base/field.h"

typedef struct {
    uint32_t shift;
    uint16_t address;
    uint8_t phase, bits;
    bool clock, writable;
    bool output_low;
} dc_microwire;

extern const dc_field dc_microwire_fields[];

/* 16-bit words are stored high byte first. Addresses wrap at `size` bytes. */
typedef struct {
    uint8_t *data;
    size_t size;
    unsigned address_bits, word_bits;
} dc_microwire_memory;

void dc_microwire_set_pins(dc_microwire *chip, dc_microwire_memory memory, bool select, bool clock,
                           bool input);

/* High when ready or idle. */
static inline bool dc_microwire_output(const dc_microwire *chip)
{
    return !chip->output_low;
}

#endif
