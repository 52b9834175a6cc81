#include "chips/i2c_eeprom.h"

enum { IDLE, FIRST_BYTE, ADDRESS, WRITING, READ_STARTING, READING };
enum { DEVICE = 0xA0 };

const dc_field dc_i2c_eeprom_fields[] = {
    DC_FIELD("phase", dc_i2c_eeprom, phase),
    DC_FIELD_MAX("clocks", dc_i2c_eeprom, clocks, 9),
    DC_FIELD("shift", dc_i2c_eeprom, shift),
    DC_FIELD("address", dc_i2c_eeprom, address),
    DC_FIELD("clock", dc_i2c_eeprom, clock),
    DC_FIELD("data", dc_i2c_eeprom, data),
    DC_FIELD("pulls_low", dc_i2c_eeprom, pulls_low),
    DC_END,
};

static void take_byte(dc_i2c_eeprom *chip, uint8_t *memory, size_t size)
{
    uint8_t byte = chip->shift;
    if (chip->phase == WRITING) {
        /* The X24C01's writes wrap within four bytes; 24C02s exist with pages of eight. */
        unsigned page = size == DC_X24C01_SIZE ? 3 : 7;
        memory[chip->address % size] = byte;
        chip->address = (uint8_t)((chip->address & ~page) | ((chip->address + 1U) & page));
    } else if (chip->phase == ADDRESS) {
        chip->address = byte;
        chip->phase = WRITING;
    } else if (size == DC_X24C01_SIZE) {
        chip->address = byte >> 1;
        chip->phase = byte & 1 ? READ_STARTING : WRITING;
    } else if ((byte & 0xFE) == DEVICE) {
        chip->phase = byte & 1 ? READ_STARTING : ADDRESS;
    } else {
        chip->phase = IDLE;
    }
}

static void clock_rises(dc_i2c_eeprom *chip)
{
    if (chip->clocks < 9)
        chip->clocks++;
    if (chip->phase != READING)
        chip->shift = (uint8_t)(chip->shift << 1 | chip->data);
    else if (chip->clocks == 9 && chip->data)
        chip->phase = IDLE; /* the host wants no more */
}

static void clock_falls(dc_i2c_eeprom *chip, uint8_t *memory, size_t size)
{
    if (chip->clocks == 9) {
        chip->clocks = 0;
        if (chip->phase >= READ_STARTING) {
            chip->phase = READING;
            chip->shift = memory[chip->address++ % size];
        }
    }
    if (chip->phase == READING) {
        chip->pulls_low = chip->clocks < 8 && !(chip->shift << chip->clocks & 0x80);
    } else {
        if (chip->clocks == 8)
            take_byte(chip, memory, size);
        chip->pulls_low = chip->clocks == 8 && chip->phase != IDLE;
    }
}

void dc_i2c_eeprom_set_pins(dc_i2c_eeprom *chip, uint8_t *memory, size_t size, bool clock,
                            bool data)
{
    bool was_clock = chip->clock, was_data = chip->data;
    chip->clock = clock;
    chip->data = data;
    if (clock && was_clock && data != was_data) {
        /* Data moves under a high clock only to start or stop. */
        chip->phase = data ? IDLE : FIRST_BYTE;
        chip->clocks = 0;
        chip->pulls_low = false;
    } else if (chip->phase != IDLE && clock != was_clock) {
        if (clock)
            clock_rises(chip);
        else
            clock_falls(chip, memory, size);
    }
}
