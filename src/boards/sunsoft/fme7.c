/* Mapper 69: Sunsoft's FME-7 and 5A, and the 5B, which adds sound.
 *
 *   $8000-$9FFF  picks a command, and $A000-$BFFF gives its parameter:
 *     $0-$7  1 KiB CHR banks        $C     mirroring
 *     $8     ERBB BBBB at $6000:    $D     C... ...I  count, IRQ enable; acknowledges
 *            RAM enable, RAM, bank  $E-$F  the counter, which falls once a cycle and
 *     $9-$B  8 KiB PRG banks               pulls /IRQ when it wraps
 *   $C000-$DFFF  picks a sound register, and $E000-$FFFF writes it
 *
 * Source: NESdev Wiki, "Sunsoft FME-7". */
#include "boards/board.h"
#include "chips/sunsoft5b_sound.h"

enum { WINDOW = 0x8, MIRRORING = 0xC, IRQ_CONTROL = 0xD, COUNTER_LOW = 0xE };
enum { IRQ_ENABLED = 0x01, COUNTING = 0x80, RAM = 0x40, RAM_ENABLED = 0x80 };

typedef struct {
    uint8_t command;
    uint8_t parameters[IRQ_CONTROL + 1];
    uint16_t counter;
    dc_5b_sound sound;
} regs;

static const dc_field fields[] = {
    DC_FIELD_MAX("command", regs, command, 0x0F),
    DC_ARRAY("parameters", regs, parameters),
    DC_FIELD("counter", regs, counter),
    DC_GROUP("sound", regs, sound, dc_5b_sound_fields),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    needs->voices = DC_5B_VOICES;
}

static void apply(dc_board *b, unsigned command)
{
    const regs *r = b->regs;
    uint8_t value = r->parameters[command];
    if (command < WINDOW)
        dc_map_chr(b, command * 0x400, 1, value);
    else if (command == WINDOW && value & RAM)
        dc_map_wram(b, value & 0x3F, value & RAM_ENABLED, true);
    else if (command < MIRRORING)
        dc_map_prg(b, 0x6000 + (command - WINDOW) * 0x2000, 8, value & 0x3F);
    else
        dc_mirror(b, dc_mirroring_vh01(value));
}

static void map_banks(dc_board *b)
{
    for (unsigned command = 0; command <= MIRRORING; command++)
        apply(b, command);
    dc_map_prg(b, 0xE000, 8, -1);
}

static void write_parameter(dc_board *b, uint8_t value)
{
    regs *r = b->regs;
    if (r->command <= MIRRORING) {
        r->parameters[r->command] = value;
        apply(b, r->command);
    } else if (r->command == IRQ_CONTROL) {
        r->parameters[IRQ_CONTROL] = value;
        b->irq = false;
    } else if (r->command == COUNTER_LOW) {
        r->counter = (r->counter & 0xFF00) | value;
    } else {
        r->counter = (uint16_t)(value << 8 | (r->counter & 0xFF));
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    switch (addr & 0xE000) {
    case 0x8000: r->command = value & 0x0F; break;
    case 0xA000: write_parameter(b, value); break;
    case 0xC000: r->sound.selected = value; break;
    default: dc_5b_sound_write(&r->sound, value); break;
    }
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    uint8_t control = r->parameters[IRQ_CONTROL];
    return control & COUNTING && control & IRQ_ENABLED ? r->counter + 1U : DC_NEVER;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    if (cycles >= cycles_to_irq(b))
        b->irq = true;
    if (r->parameters[IRQ_CONTROL] & COUNTING)
        r->counter = (uint16_t)(r->counter - cycles);
    dc_5b_sound_run(&r->sound, b->mixer, b->now, cycles);
}

const dc_board_type dc_board_fme7 = {
    .mappers = DC_MAPPERS({69, "Sunsoft FME-7, 5A and 5B", "referee, test ROMs, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .configure = configure,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
