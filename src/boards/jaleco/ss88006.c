/* Mapper 18: Jaleco's SS 88006. It has four data lines, so a number takes several registers, low
 * nibble first. Registers repeat by mask $F003.
 *
 *   $8000-$9001  three 8 KiB PRG banks    $F000  loads the counter; acknowledges
 *   $9002        ..WE  RAM write, enable  $F001  48CE  width 4, 8 or 12, count; acknowledges
 *   $A000-$D003  eight 1 KiB CHR banks    $F002  mirroring
 *   $E000-$E003  the counter's reload     $F003  TTTT TTRS  speech: track, reset, start
 *
 * Source: NESdev Wiki, "INES Mapper 018". */
#include "boards/jaleco/speech.h"

/* Registers by number, from 0 at $8000. */
enum {
    RAM_CONTROL = 6,
    CHR = 8,
    RELOAD = 24,
    LOAD = 28,
    COUNTER_CONTROL = 29,
    MIRRORING = 30,
    SPEECH = 31
};

typedef struct {
    uint8_t nibbles[32];
    uint16_t counter;
    dc_upd7756 speech;
} regs;

static const dc_field fields[] = {
    DC_ARRAY_MAX("nibbles", regs, nibbles, 0x0F),
    DC_FIELD("counter", regs, counter),
    DC_GROUP("speech", regs, speech, dc_upd7756_fields),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    dc_needs_speech(needs, "moepro88");
}

static int byte_at(const regs *r, unsigned reg)
{
    return r->nibbles[reg | 1] << 4 | r->nibbles[reg & ~1U];
}

static void apply(dc_board *b, unsigned reg)
{
    static const dc_mirroring mirrorings[4] = {DC_MIRROR_HORIZONTAL, DC_MIRROR_VERTICAL,
                                               DC_MIRROR_SINGLE_0, DC_MIRROR_SINGLE_1};
    const regs *r = b->regs;
    if (reg < RAM_CONTROL)
        dc_map_prg(b, 0x8000 + reg / 2 * 0x2000, 8, byte_at(r, reg) & 0x3F);
    else if (reg == RAM_CONTROL)
        dc_map_wram(b, 0, r->nibbles[reg] & 1, r->nibbles[reg] & 2);
    else if (reg >= CHR && reg < RELOAD)
        dc_map_chr(b, (reg - CHR) / 2 * 0x400, 1, byte_at(r, reg));
    else if (reg == MIRRORING)
        dc_mirror(b, mirrorings[r->nibbles[reg] & 3]);
}

static void map_banks(dc_board *b)
{
    for (unsigned reg = 0; reg <= MIRRORING; reg += 2)
        apply(b, reg);
    dc_map_prg(b, 0xE000, 8, -1);
}

/* Unlike the latches of the other boards, this chip inverts the two lines. Their order is a guess:
 * the page's letters have reset in bit 1, and its legend in bit 0. */
static void drive_speech(regs *r, uint8_t value)
{
    r->speech.start_high = !(value & 1);
    r->speech.reset_high = !(value & 2);
    r->speech.selected = value >> 2;
}

static void power_on(dc_board *b)
{
    drive_speech(b->regs, 0);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    unsigned reg = (addr >> 10 & 0x1CU) | (addr & 3U);
    r->nibbles[reg] = value & 0x0F;
    apply(b, reg);
    if (reg == LOAD)
        r->counter = (uint16_t)(byte_at(r, RELOAD + 2) << 8 | byte_at(r, RELOAD));
    if (reg == LOAD || reg == COUNTER_CONTROL)
        b->irq = false;
    if (reg == SPEECH)
        drive_speech(r, value);
}

/* The bits that count down. A borrow out of them pulls /IRQ. */
static unsigned counting_bits(const regs *r)
{
    unsigned control = r->nibbles[COUNTER_CONTROL];
    if (!(control & 1))
        return 0;
    return control & 8 ? 0x000F : control & 4 ? 0x00FF : control & 2 ? 0x0FFF : 0xFFFF;
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    unsigned bits = counting_bits(r);
    return bits && !b->irq ? (r->counter & bits) + 1 : DC_NEVER;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    unsigned bits = counting_bits(r);
    b->irq |= cycles >= cycles_to_irq(b);
    r->counter = (uint16_t)((r->counter & ~bits) | ((r->counter - cycles) & bits));
    dc_run_speech(b, &r->speech, cycles);
}

const dc_board_type dc_board_ss88006 = {
    .mappers = DC_MAPPERS({18, "Jaleco SS 88006", "referee, test ROM, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .configure = configure,
    .power_on = power_on,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
