/* The board that plays a music file.
 *
 *   $401B-$401D  NSF2's timer: reload low, high; run, or a read that acknowledges its IRQ
 *   $5800-$5BFF  the driver (firmware/nsf_driver), and what it needs to know
 *   $5C00-$5FF5  RAM, with the MMC5
 *   $5FF6-$5FFF  4 KiB banks for $6000-$FFFF; the first two only with the FDS
 *   $6000-$7FFF  RAM. With the FDS it reaches to $DFFF, and a bank switch copies into it
 *   $FFFA-$FFFF  the driver's vectors; with NSF2's features, the IRQ's is RAM
 *
 * Sources: NESdev Wiki, "NSF" and "NSF2". */
#include "boards/music/nsf.h"

#include <string.h>

#include "boards/music/nsf_chips.h"
#include "chips/divider.h"
#include "chips/own_clock.h"
#include "firmware/nsf_driver.h"

enum {
    TIMER_LOW = 0x401B,
    TIMER_HIGH = 0x401C,
    TIMER_CONTROL = 0x401D,
    DRIVER = 0x5800,
    MMC5_RAM = 0x5C00,
    BANK_SELECT = 0x5FF6,
    FDS_RAM_END = 0xE000,
    VECTORS = 0xFFFA,
    IRQ_VECTOR = 0xFFFE,
    RAM_SLOTS = 2,
    NMI_REST = 8 /* cycles for the CPU to see /NMI rise, and to return */
};

/* In the driver's page. That is `extra`, so a state keeps the driver that it was running. */
enum { TRACK = 0x3F0, REGION, INIT_TWICE, PLAY_DUE, INIT_VECTOR, PLAY_VECTOR = INIT_VECTOR + 2 };

typedef struct {
    uint8_t track;
    uint8_t banks[DC_TUNE_SLOTS];
    uint64_t elapsed;   /* cycles of this track */
    bool playing;       /* INIT has returned */
    uint64_t play_wait; /* in fine time */
    uint8_t irq_vector[2];
    uint32_t timer_count;
    uint16_t timer_reload;
    bool timer_running, timer_irq;
    dc_nsf_chips chips;
} regs;

static const dc_field fields[] = {
    DC_FIELD("track", regs, track),
    DC_ARRAY("banks", regs, banks),
    DC_FIELD_MAX("elapsed", regs, elapsed, UINT64_MAX >> 12),
    DC_FIELD("playing", regs, playing),
    DC_FIELD_MAX("play_wait", regs, play_wait, DC_MAX_FINE_WAIT),
    DC_ARRAY("irq_vector", regs, irq_vector),
    DC_FIELD_MAX("timer_count", regs, timer_count, UINT16_MAX),
    DC_FIELD("timer_reload", regs, timer_reload),
    DC_FIELD("timer_running", regs, timer_running),
    DC_FIELD("timer_irq", regs, timer_irq),
    DC_GROUP("chips", regs, chips, dc_nsf_chips_fields),
    DC_END,
};

const dc_tune *dc_nsf_tune(const dc_board *b)
{
    return b->mapper == DC_MAPPER_NSF ? b->cartridge->extension : NULL;
}

static const dc_tune *tune_of(const dc_board *b)
{
    return b->cartridge->extension;
}

static bool has_fds(const dc_board *b)
{
    return dc_tune_has(tune_of(b), DC_TUNE_FDS);
}

static bool overlays_vectors(const dc_board *b)
{
    return tune_of(b)->features & (DC_TUNE_IRQ | DC_TUNE_ENDLESS_INIT);
}

/* A tune that has not heard of the Dendy is told PAL, which has the same rate. */
static dc_tune_region region_of(const dc_board *b)
{
    dc_tune_region region = (dc_tune_region)(b->cartridge->info.region - DC_REGION_NTSC);
    return region == DC_TUNE_DENDY && !tune_of(b)->knows_dendy ? DC_TUNE_PAL : region;
}

/* ---- Memory ---- */

static void configure(dc_board_needs *needs)
{
    const dc_tune *tune = needs->cartridge->extension;
    size_t slots = dc_tune_has(tune, DC_TUNE_FDS) ? DC_TUNE_SLOTS : RAM_SLOTS;
    needs->info->prg_ram_size = slots * DC_TUNE_BANK;
    needs->extra_size = DC_CPU_PAGE;
    needs->voices = dc_nsf_chip_voices(tune);
}

/* The FDS's RAM is read-only here from $8000, so that writes to other chips can pass over it. */
static void map_slot(dc_board *b, int slot)
{
    const regs *r = b->regs;
    unsigned addr = DC_TUNE_START + (unsigned)slot * DC_TUNE_BANK;
    if (slot < RAM_SLOTS)
        dc_map_cpu(b, addr, DC_TUNE_BANK, b->prg_ram, slot);
    else if (has_fds(b))
        dc_map_cpu(b, addr, DC_TUNE_BANK, dc_read_only(b->prg_ram), slot);
    else
        dc_map_cpu(b, addr, DC_TUNE_BANK, b->prg_rom, r->banks[slot]);
}

static void hook_reads(dc_board *b)
{
    const regs *r = b->regs;
    dc_hook_reads(b, 0x8000, 0xBFFF, r->chips.mmc5.read_mode);
    dc_hook_reads(b, VECTORS, 0xFFFF, overlays_vectors(b));
}

static void map_banks(dc_board *b)
{
    dc_map_cpu(b, DRIVER, DC_CPU_PAGE, dc_read_only(b->extra), 0);
    for (int slot = 0; slot < DC_TUNE_SLOTS; slot++)
        map_slot(b, slot);
    hook_reads(b);
    dc_nsf_set_mix(tune_of(b), b->mixer);
}

static void copy_bank(dc_board *b, int slot, uint8_t bank)
{
    memcpy(b->prg_ram.data + (size_t)slot * DC_TUNE_BANK,
           b->prg_rom.data + (size_t)bank * DC_TUNE_BANK % b->prg_rom.size, DC_TUNE_BANK);
}

static void switch_bank(dc_board *b, int slot, uint8_t bank)
{
    regs *r = b->regs;
    r->banks[slot] = bank;
    if (has_fds(b) || (slot < RAM_SLOTS && !tune_of(b)->banked))
        copy_bank(b, slot, bank);
    map_slot(b, slot);
}

/* ---- Tracks ---- */

static void put_word(uint8_t *bytes, uint16_t word)
{
    bytes[0] = (uint8_t)word;
    bytes[1] = word >> 8;
}

void dc_nsf_select_track(dc_board *b, int track)
{
    const dc_tune *tune = tune_of(b);
    regs *r = b->regs;
    memset(r, 0, sizeof *r);
    r->track = (uint8_t)track;
    dc_nsf_chips_start(&r->chips);
    b->irq = b->nmi = false;

    uint8_t *page = memset(b->extra.data, 0, b->extra.size);
    memcpy(page, nsf_driver_firmware, sizeof nsf_driver_firmware);
    page[TRACK] = r->track;
    page[REGION] = (uint8_t)region_of(b);
    page[INIT_TWICE] = tune->features & DC_TUNE_ENDLESS_INIT ? 0x80 : 0;
    put_word(page + INIT_VECTOR, tune->init);
    put_word(page + PLAY_VECTOR, tune->play);

    memset(b->prg_ram.data, 0, b->prg_ram.size);
    for (int slot = 0; slot < DC_TUNE_SLOTS; slot++)
        switch_bank(b, slot, tune->banks[slot]);
    for (int i = 0; i < 2; i++)
        r->irq_vector[i] = dc_mapped_byte(b, IRQ_VECTOR + i, 0);
}

/* A state may name a track that a file with the same program does not have. */
int dc_nsf_track(const dc_board *b)
{
    return ((const regs *)b->regs)->track % tune_of(b)->album.track_count;
}

uint64_t dc_nsf_elapsed_ms(const dc_board *b)
{
    return ((const regs *)b->regs)->elapsed * 1000 / dc_cpu_hertz(b->mixer);
}

static void power_on(dc_board *b)
{
    dc_nsf_select_track(b, tune_of(b)->album.first_track);
}

static void reset(dc_board *b)
{
    dc_nsf_select_track(b, dc_nsf_track(b));
}

/* Falls in a straight line, when the file gives both a length and a fade. */
static int32_t fade_volume(const dc_board *b)
{
    const dc_track *track = &tune_of(b)->tracks[dc_nsf_track(b)];
    if (track->length_ms < 0 || track->fade_ms < 0)
        return DC_UNITY_GAIN;
    int64_t faded = (int64_t)dc_nsf_elapsed_ms(b) - track->length_ms;
    if (faded >= track->fade_ms)
        return 0;
    return DC_UNITY_GAIN - (faded > 0 ? (int32_t)(faded * DC_UNITY_GAIN / track->fade_ms) : 0);
}

/* ---- Timers ---- */

static uint64_t play_period(const dc_board *b)
{
    return dc_fine_time(b->mixer, tune_of(b)->play_microseconds[region_of(b)], 1000000);
}

static void set_play_due(dc_board *b, bool due)
{
    b->extra.data[PLAY_DUE] = due;
    b->nmi = due && tune_of(b)->features & DC_TUNE_ENDLESS_INIT;
}

static void acknowledge_play(dc_board *b)
{
    regs *r = b->regs;
    if (!r->playing)
        r->play_wait = play_period(b);
    if (b->nmi)
        r->play_wait = DC_MAX(r->play_wait, (uint64_t)NMI_REST << DC_FINE_BITS);
    set_play_due(b, false);
    r->playing = !(tune_of(b)->features & DC_TUNE_NO_PLAY);
}

static void run_play_timer(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    uint64_t time = (uint64_t)cycles << DC_FINE_BITS;
    if (r->play_wait < time) {
        uint64_t period = play_period(b);
        r->play_wait += (time - r->play_wait + period - 1) / period * period;
        set_play_due(b, true);
    }
    r->play_wait -= time;
}

static void write_timer(regs *r, uint16_t addr, uint8_t value)
{
    bool was_running = r->timer_running;
    if (addr == TIMER_LOW)
        r->timer_reload = (r->timer_reload & 0xFF00) | value;
    else if (addr == TIMER_HIGH)
        r->timer_reload = (uint16_t)(value << 8 | (r->timer_reload & 0xFF));
    else
        r->timer_running = value & 1;
    if (!was_running)
        r->timer_count = r->timer_reload;
}

static uint8_t read_timer(regs *r, uint16_t addr)
{
    if (addr != TIMER_CONTROL)
        return (uint8_t)(r->timer_reload >> 8 * (addr - TIMER_LOW));
    uint8_t status = (uint8_t)(r->timer_irq << 7 | r->timer_running);
    r->timer_irq = false;
    return status;
}

static void update_irq(dc_board *b)
{
    const regs *r = b->regs;
    b->irq = r->timer_irq || dc_mmc5_sound_irq(&r->chips.mmc5);
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    r->elapsed += cycles;
    b->mixer->volume = fade_volume(b);
    if (r->playing)
        run_play_timer(b, cycles);
    if (r->timer_running && dc_divider_run(&r->timer_count, r->timer_reload + 1U, cycles))
        r->timer_irq = true;
    update_irq(b);
    dc_nsf_chips_run(&r->chips, tune_of(b), b->mixer, b->now, cycles);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    uint32_t to_play = r->playing ? (uint32_t)(r->play_wait >> DC_FINE_BITS) + 1 : DC_NEVER;
    uint32_t to_timer = r->timer_running && !r->timer_irq ? r->timer_count + 1 : DC_NEVER;
    return DC_MIN(to_play, to_timer);
}

/* ---- The bus ---- */

static bool is_timer(const dc_board *b, uint16_t addr)
{
    return tune_of(b)->features & DC_TUNE_IRQ && addr >= TIMER_LOW && addr <= TIMER_CONTROL;
}

static void write_driver_page(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr == DRIVER + PLAY_DUE)
        acknowledge_play(b);
    else if (addr >= BANK_SELECT && tune_of(b)->banked)
        switch_bank(b, addr - BANK_SELECT, value);
    else if (addr >= MMC5_RAM && addr < BANK_SELECT && dc_tune_has(tune_of(b), DC_TUNE_MMC5))
        b->extra.data[addr - DRIVER] = value;
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (is_timer(b, addr)) {
        write_timer(r, addr, value);
    } else if (addr >= DRIVER && addr < DC_TUNE_START) {
        write_driver_page(b, addr, value);
    } else if (addr >= IRQ_VECTOR) {
        r->irq_vector[addr - IRQ_VECTOR] = value;
    } else if (!dc_nsf_chips_write(&r->chips, tune_of(b), addr, value)) {
        if (has_fds(b) && addr >= DC_TUNE_START && addr < FDS_RAM_END)
            b->prg_ram.data[addr - DC_TUNE_START] = value;
        hook_reads(b);
        update_irq(b);
    }
}

/* Some plain NSFs bring an IRQ handler of their own. */
static uint8_t vector_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    if (addr >= IRQ_VECTOR && overlays_vectors(b))
        return r->irq_vector[addr - IRQ_VECTOR];
    unsigned handler = dc_mapped_byte(b, IRQ_VECTOR + 1, 0) << 8 | dc_mapped_byte(b, IRQ_VECTOR, 0);
    if (addr >= IRQ_VECTOR && handler >= DC_TUNE_START && handler < VECTORS)
        return value;
    return b->extra.data[addr - VECTORS];
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >= VECTORS)
        return vector_read(b, addr, value);
    value = is_timer(b, addr) ? read_timer(r, addr)
                              : dc_nsf_chips_read(&r->chips, tune_of(b), addr, value);
    update_irq(b);
    return value;
}

const dc_board_type dc_board_nsf = {
    .mappers = DC_MAPPERS({DC_MAPPER_NSF, "NSF player", "test files, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = TIMER_LOW,
    .configure = configure,
    .power_on = power_on,
    .reset = reset,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
    .vector_read = vector_read,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
