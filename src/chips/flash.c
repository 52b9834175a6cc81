#include "chips/flash.h"

#include <string.h>

enum { ERASE_CHIP = 0x10, ERASE_SECTOR = 0x30, ERASE = 0x80, IDENTIFY = 0x90, PROGRAM = 0xA0 };
enum { LEAVE_IDENTIFY = 0xF0, MAKER_SST = 0xBF };

const dc_field dc_flash_fields[] = {
    DC_FIELD("unlock_step", dc_flash, unlock_step),
    DC_FIELD("command", dc_flash, command),
    DC_FIELD("identifying", dc_flash, identifying),
    DC_END,
};

typedef struct {
    uint32_t command_lines;
    size_t sector_size;
} family;

static void write_chip(dc_flash *chip, family kind, uint8_t *memory, size_t size, uint32_t address,
                       uint8_t value)
{
    size_t offset = address % size, sector = offset / kind.sector_size * kind.sector_size;
    bool at_5555 = !((address ^ 0x5555) & kind.command_lines);
    bool at_2aaa = !((address ^ 0x2AAA) & kind.command_lines);
    bool unlocked = chip->unlock_step == 2;
    /* Any write that does not continue a sequence abandons it. */
    dc_flash next = {.identifying = chip->identifying};

    if (chip->command == PROGRAM) {
        memory[offset] &= value; /* only erasing sets bits */
    } else if (chip->unlock_step == 0 ? at_5555 && value == 0xAA
                                      : !unlocked && at_2aaa && value == 0x55) {
        next.unlock_step = chip->unlock_step + 1;
        next.command = chip->command;
    } else if (value == LEAVE_IDENTIFY) {
        next.identifying = false;
    } else if (unlocked && chip->command == ERASE) {
        if (value == ERASE_SECTOR)
            memset(memory + sector, 0xFF, DC_MIN(size - sector, kind.sector_size));
        else if (value == ERASE_CHIP && at_5555)
            memset(memory, 0xFF, size);
    } else if (unlocked && at_5555) {
        next.command = value == PROGRAM || value == ERASE ? value : 0;
        next.identifying |= value == IDENTIFY;
    }
    *chip = next;
}

void dc_flash_write(dc_flash *chip, uint8_t *memory, size_t size, uint32_t address, uint8_t value)
{
    write_chip(chip, (family){0x7FFF, 4 * DC_KIB}, memory, size, address, value);
}

void dc_flash_write_29f040(dc_flash *chip, uint8_t *memory, size_t size, uint32_t address,
                           uint8_t value)
{
    write_chip(chip, (family){0x7FF, 64 * DC_KIB}, memory, size, address, value);
}

uint8_t dc_flash_identity(size_t size, uint32_t address)
{
    if (!(address & 1))
        return MAKER_SST;
    return size <= 128 * DC_KIB ? 0xB5 : size <= 256 * DC_KIB ? 0xB6 : 0xB7;
}
