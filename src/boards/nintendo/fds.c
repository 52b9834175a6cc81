/* The Famicom Disk System's RAM adapter: 32 KiB of RAM at $6000, the BIOS at $E000, CHR RAM, a
 * timer, the drive's port (chips/disk_drive.h) and a sound channel (chips/fds_sound.h).
 *
 *   $4020-$4021 write  timer reload value
 *   $4022 write        .... ..ER  start the timer, repeat
 *   $4023 write        .... ..SD  enable the sound's registers; the timer's and the drive's
 *   $4025 write        .... M...  horizontal mirroring
 *   $4026 write        .OOO OOOO  expansion port, open collector
 *   $4030 read         .... M..T  mirroring, timer IRQ
 *   $4033 read         BIII IIII  battery good, expansion port
 *
 * Source: NESdev Wiki, "Family Computer Disk System". */
#include "boards/nintendo/fds.h"

#include <string.h>

#include "chips/fds_sound.h"
#include "firmware/fds_bios.h"

enum { TIMER_REPEATS = 0x01, TIMER_RUNS = 0x02, DISK_ENABLED = 0x01, SOUND_ENABLED = 0x02 };
enum { HORIZONTAL = 0x08, TIMER_IRQ = 0x01, BATTERY_GOOD = 0x80 };
enum { BIOS_START = 0xE000, STRAY_JUMP_VECTOR = 0xFFF8, IRQ_VECTOR = 0xFFFE };

_Static_assert(sizeof fds_bios_firmware == DC_DISK_BIOS_SIZE, "the BIOS fills its ROM");

typedef struct {
    uint16_t reload, counter;
    uint8_t timer_control;
    bool timer_irq;
    uint8_t enabled;
    uint8_t expansion_port;
    dc_disk_drive drive;
    dc_side_changer changer;
    dc_fds_sound sound;
    /* Games spend much of their time inside the BIOS, so a state only works with the BIOS that it
     * was made with. It therefore carries that BIOS, until the next power-on. */
    bool own_bios;
    uint8_t bios[DC_DISK_BIOS_SIZE];
} regs;

static const dc_field fields[] = {
    DC_FIELD("reload", regs, reload),
    DC_FIELD("counter", regs, counter),
    DC_FIELD("timer_control", regs, timer_control),
    DC_FIELD("timer_irq", regs, timer_irq),
    DC_FIELD("enabled", regs, enabled),
    DC_FIELD("expansion_port", regs, expansion_port),
    DC_GROUP("drive", regs, drive, dc_disk_drive_fields),
    DC_FIELD("polling_frames", regs, changer.polling_frames),
    DC_FIELD("quiet_frames", regs, changer.quiet_frames),
    DC_GROUP("sound", regs, sound, dc_fds_sound_fields),
    DC_FIELD("own_bios", regs, own_bios),
    DC_ARRAY("bios", regs, bios),
    DC_END,
};

dc_disk_drive *dc_fds_drive(const dc_board *b)
{
    return &((regs *)b->regs)->drive;
}

dc_side_changer *dc_fds_side_changer(const dc_board *b)
{
    return &((regs *)b->regs)->changer;
}

dc_disk_box dc_fds_box(const dc_board *b)
{
    const dc_disk_media *media = b->cartridge->extension;
    return (dc_disk_box){b->extra.data, media->sides, media->track_size};
}

static void configure(dc_board_needs *needs)
{
    const dc_disk_media *media = needs->cartridge->extension;
    needs->extra_size = media->sides * media->track_size;
    needs->save_extra = true;
    needs->voices = 1ULL << DC_VOICE_FDS;
}

static void load(dc_board *b)
{
    const dc_disk_media *media = b->cartridge->extension;
    memcpy(b->extra.data, media->tracks, b->extra.size);
}

static void power_on(dc_board *b)
{
    regs *r = b->regs;
    r->own_bios = b->config->fds_bios.size != sizeof r->bios;
    memcpy(r->bios, r->own_bios ? fds_bios_firmware : b->config->fds_bios.data, sizeof r->bios);
}

static void map_nametables(dc_board *b)
{
    const regs *r = b->regs;
    dc_mirror(b, r->drive.control & HORIZONTAL ? DC_MIRROR_HORIZONTAL : DC_MIRROR_VERTICAL);
}

static void map_banks(dc_board *b)
{
    regs *r = b->regs;
    dc_map_cpu(b, 0x6000, 32 * DC_KIB, b->prg_ram, 0);
    dc_map_cpu(b, BIOS_START, sizeof r->bios, (dc_block){r->bios, sizeof r->bios, false}, 0);
    map_nametables(b);
}

static void update_irq(dc_board *b)
{
    const regs *r = b->regs;
    b->irq = r->timer_irq || (r->drive.irq && r->enabled & DISK_ENABLED);
}

static void control_timer(regs *r, uint8_t value)
{
    r->timer_control = value;
    if (value & TIMER_RUNS)
        r->counter = r->reload;
    else
        r->timer_irq = false;
}

static void write_disk_register(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    switch (addr) {
    case 0x4022: control_timer(r, value); break;
    case 0x4024: dc_drive_write_data(&r->drive, value); break;
    case 0x4025:
        dc_drive_set_control(&r->drive, value);
        map_nametables(b);
        break;
    case 0x4026: r->expansion_port = value; break;
    default: break;
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr >= DC_FDS_SOUND_FIRST) {
        if (r->enabled & SOUND_ENABLED)
            dc_fds_sound_write(&r->sound, addr, value);
    } else if (addr == 0x4020) {
        r->reload = (r->reload & 0xFF00) | value;
    } else if (addr == 0x4021) {
        r->reload = (uint16_t)(value << 8 | (r->reload & 0xFF));
    } else if (addr == 0x4023) {
        r->enabled = value;
        if (!(value & DISK_ENABLED))
            control_timer(r, 0);
    } else if (r->enabled & DISK_ENABLED) {
        write_disk_register(b, addr, value);
    }
    update_irq(b);
}

static uint8_t read_register(regs *r, uint16_t addr, uint8_t open_bus)
{
    switch (addr) {
    case 0x4030: {
        uint8_t status = (r->drive.control & HORIZONTAL) | (r->timer_irq ? TIMER_IRQ : 0);
        r->timer_irq = false;
        return status | dc_drive_read_transfer_status(&r->drive);
    }
    case 0x4031: return dc_drive_read_data(&r->drive);
    case 0x4032: return (open_bus & 0xF8) | dc_drive_read_disk_status(&r->drive);
    case 0x4033:
        return (r->expansion_port & 0x7F) | (dc_drive_motor_on(&r->drive) ? BATTERY_GOOD : 0);
    default: return dc_fds_sound_read(&r->sound, addr, open_bus);
    }
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    value = read_register(b->regs, addr, value);
    update_irq(b);
    return value;
}

/* Our BIOS fills what it does not provide with BRK. Telling that from an IRQ takes the CPU so long
 * that games' raster effects would move, so it is only asked to when the adapter is not the cause:
 * through a spare vector, into the same page. The hardware has nothing like this. */
static uint8_t vector_read(dc_board *b, uint16_t addr, uint8_t value)
{
    const regs *r = b->regs;
    return addr == IRQ_VECTOR && r->own_bios && !b->irq ? r->bios[STRAY_JUMP_VECTOR - BIOS_START]
                                                        : value;
}

/* The cycle that finds the counter at 0 raises the IRQ and reloads it. */
static void run_timer(regs *r, uint32_t cycles)
{
    if (!(r->timer_control & TIMER_RUNS))
        return;
    if (cycles <= r->counter) {
        r->counter -= cycles;
        return;
    }
    cycles -= r->counter + 1U;
    r->timer_irq = true;
    r->counter = r->reload;
    if (r->timer_control & TIMER_REPEATS)
        r->counter -= cycles % (r->reload + 1U);
    else
        r->timer_control &= ~TIMER_RUNS;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    run_timer(r, cycles);
    dc_drive_run(&r->drive, dc_fds_box(b), cycles);
    dc_fds_sound_run(&r->sound, b->mixer, b->now, cycles);
    update_irq(b);
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    uint32_t timer = r->timer_control & TIMER_RUNS && !r->timer_irq ? r->counter + 1U : DC_NEVER;
    uint32_t drive = dc_drive_cycles_to_irq(&r->drive);
    return DC_MIN(timer, drive);
}

const dc_board_type dc_board_fds = {
    .mappers = DC_MAPPERS({DC_MAPPER_FDS, "Famicom Disk System", "unit tests, test disks"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x4020,
    .last_register = DC_FDS_SOUND_LAST,
    .configure = configure,
    .load = load,
    .power_on = power_on,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
    .vector_read = vector_read,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
};
