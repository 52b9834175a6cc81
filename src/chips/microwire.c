#include "chips/microwire.h"

enum { AWAITING_START, COMMAND, READING, WRITING, WRITING_ALL, DONE };
enum { OP_EXTENDED, OP_WRITE, OP_READ, OP_ERASE };
enum { DISABLE_WRITES, WRITE_ALL, ERASE_ALL, ENABLE_WRITES };

const dc_field dc_microwire_fields[] = {
    DC_FIELD("shift", dc_microwire, shift),           DC_FIELD("address", dc_microwire, address),
    DC_FIELD("phase", dc_microwire, phase),           DC_FIELD("bits", dc_microwire, bits),
    DC_FIELD("clock", dc_microwire, clock),           DC_FIELD("writable", dc_microwire, writable),
    DC_FIELD("output_low", dc_microwire, output_low), DC_END,
};

static void enter(dc_microwire *chip, uint8_t phase)
{
    chip->phase = phase;
    chip->shift = chip->bits = 0;
}

static void store(const dc_microwire *chip, dc_microwire_memory memory, uint32_t word, bool all)
{
    size_t width = memory.word_bits / 8;
    size_t first = all ? 0 : chip->address * width, count = all ? memory.size : width;
    for (size_t i = 0; chip->writable && i < count; i++)
        memory.data[(first + i) % memory.size] = (uint8_t)(word >> 8 * (width - 1 - i % width));
}

static void execute(dc_microwire *chip, dc_microwire_memory memory)
{
    unsigned opcode = chip->shift >> memory.address_bits & 3;
    unsigned extension = chip->shift >> (memory.address_bits - 2) & 3;
    chip->address = (uint16_t)(chip->shift & ((1U << memory.address_bits) - 1));
    enter(chip, DONE);
    if (opcode == OP_READ) {
        chip->phase = READING;
        chip->output_low = true; /* a dummy zero leads the data */
    } else if (opcode == OP_WRITE) {
        chip->phase = WRITING;
    } else if (opcode == OP_ERASE || extension == ERASE_ALL) {
        store(chip, memory, 0xFFFF, opcode == OP_EXTENDED);
    } else if (extension == WRITE_ALL) {
        chip->phase = WRITING_ALL;
    } else {
        chip->writable = extension == ENABLE_WRITES;
    }
}

static void send_bit(dc_microwire *chip, dc_microwire_memory memory)
{
    size_t bit = (size_t)chip->address * memory.word_bits + chip->bits;
    chip->output_low = !(memory.data[bit / 8 % memory.size] << bit % 8 & 0x80);
    if (++chip->bits >= memory.word_bits) {
        chip->bits = 0;
        chip->address++;
    }
}

static void receive_bit(dc_microwire *chip, dc_microwire_memory memory, bool input)
{
    chip->shift = chip->shift << 1 | input;
    chip->bits++;
    if (chip->phase == COMMAND) {
        if (chip->bits >= 2 + memory.address_bits)
            execute(chip, memory);
    } else if (chip->bits >= memory.word_bits) {
        store(chip, memory, chip->shift, chip->phase == WRITING_ALL);
        enter(chip, DONE);
    }
}

void dc_microwire_set_pins(dc_microwire *chip, dc_microwire_memory memory, bool select, bool clock,
                           bool input)
{
    bool rising = clock && !chip->clock;
    chip->clock = clock;
    if (!select) {
        enter(chip, AWAITING_START);
        chip->output_low = false;
    } else if (rising && memory.size) {
        switch (chip->phase) {
        case AWAITING_START: chip->phase = input ? COMMAND : AWAITING_START; break;
        case READING: send_bit(chip, memory); break;
        case DONE: break;
        default: receive_bit(chip, memory, input); break;
        }
    }
}
