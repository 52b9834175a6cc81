/* Jaleco's boards of latches that have room for a uPD7756C speech chip.
 *
 * Mapper 86, JF-13. A flaw in its decoder repeats both registers at $E000-$FFFF.
 *   $6000-$6FFF  .CPP ..CC  32 KiB PRG bank, 8 KiB CHR bank
 *   $7000-$7FFF  ..RS TTTT  /RESET, /START, track
 *
 * Mappers 72 and 92, JF-17 and JF-19, with bus conflicts. 72 switches the 16 KiB at $8000, and 92
 * those at $C000.
 *   $8000-$FFFF  PCRS DDDD  a rise of P or C loads D as the PRG or CHR bank; /RESET, /START.
 *                           The low five address bits are the track.
 *
 * Sources: NESdev Wiki, "INES Mapper 086", "INES Mapper 072" and "INES Mapper 092". */
#include "boards/jaleco/speech.h"
#include "boards/latch.h"

typedef struct {
    uint8_t prg, chr;
    uint8_t last_write; /* JF-17's, to see bits rise */
    dc_upd7756 speech;
} regs;

static const dc_field fields[] = {
    DC_FIELD("prg", regs, prg),
    DC_FIELD("chr", regs, chr),
    DC_FIELD("last_write", regs, last_write),
    DC_GROUP("speech", regs, speech, dc_upd7756_fields),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    int mapper = needs->info->mapper;
    dc_without_work_ram(needs);
    dc_needs_speech(needs, mapper == 86 ? "moepro" : mapper == 72 ? "mptennis" : "moepro88");
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    if (b->mapper == 86)
        dc_map_prg(b, 0x8000, 32, r->prg);
    else if (b->mapper == 72)
        dc_map_prg_halves(b, r->prg, -1);
    else
        dc_map_prg_halves(b, 0, r->prg);
    dc_map_chr(b, 0x0000, 8, r->chr);
}

static void drive_speech(regs *r, uint8_t value, int track)
{
    r->speech.reset_high = dc_bit(value, 5);
    r->speech.start_high = dc_bit(value, 4);
    r->speech.selected = (uint8_t)track;
}

static void write_jf13(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if ((addr & 0x7000) == 0x6000) {
        r->prg = dc_bits(value, 5, 4);
        r->chr = dc_bit(value, 6) << 2 | dc_bits(value, 1, 0);
        map_banks(b);
    } else if ((addr & 0x7000) == 0x7000) {
        drive_speech(r, value, value & 0x0F);
        /* By this board's page, /START counts as soon as the reset is over. */
        r->speech.recovery_cycles = 0;
    }
}

static void write_jf17(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    value = dc_bus_conflict(b, addr, value);
    unsigned risen = value & ~r->last_write;
    r->last_write = value;
    if (dc_bit(risen, 7))
        r->prg = value & 0x0F;
    if (dc_bit(risen, 6))
        r->chr = value & 0x0F;
    drive_speech(r, value, addr & 0x1F);
    map_banks(b);
}

static void run(dc_board *b, uint32_t cycles)
{
    dc_run_speech(b, &((regs *)b->regs)->speech, cycles);
}

const dc_board_type dc_board_jf13 = {
    .mappers = DC_MAPPERS({86, "Jaleco JF-13", "unit tests, generated speech"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x6000,
    .configure = configure,
    .map_banks = map_banks,
    .cpu_write = write_jf13,
    .run = run,
};

const dc_board_type dc_board_jf17 = {
    .mappers = DC_MAPPERS({72, "Jaleco JF-17", "unit tests, generated speech"},
                          {92, "Jaleco JF-19", "unit tests, generated speech"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x8000,
    .configure = configure,
    .map_banks = map_banks,
    .cpu_write = write_jf17,
    .run = run,
};
