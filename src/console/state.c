/* States, which are portable and checked (docs/states.md), and snapshots, which are copies. */
#include "console/state.h"
#include "base/records.h"

#include <stdlib.h>
#include <string.h>

enum {
    FORMAT_VERSION = 1,
    MAGIC_SIZE = 8,
    VERSION_AT = 8,
    SIZE_AT = 12,
    GAME_AT = 16,
    MAPPER_AT = 20,
    REGION_AT = 22,
    HEADER_SIZE = 24,
    CHECKSUM_SIZE = 4
};

static const uint8_t magic[MAGIC_SIZE] = {'D', 'C', 'S', 'T', 'A', 'T', 'E', 0x1A};

const dc_field dc_machine_fields[] = {
    DC_FIELD_MAX("cycle", dc_machine, cycle, INT64_MAX >> 8),
    DC_FIELD("frames", dc_machine, frames),
    DC_GROUP("cpu", dc_machine, cpu, dc_cpu_fields),
    DC_FIELD("data_bus", dc_machine, data_bus),
    DC_FIELD("internal_bus", dc_machine, internal_bus),
    DC_FIELD_MAX("out_latch", dc_machine, out_latch, 7),
    DC_FIELD("out_pending", dc_machine, out_pending),
    DC_FIELD("out_from", dc_machine, out_from),
    DC_ARRAY("port_held_until", dc_machine, port_held_until),
    DC_FIELD("oam_dma_pending", dc_machine, oam_dma.pending),
    DC_FIELD("oam_dma_page", dc_machine, oam_dma.page),
    DC_GROUP("apu", dc_machine, apu, dc_apu_fields),
    DC_GROUP("ports", dc_machine, ports, dc_ports_fields),
    DC_GROUP("ppu", dc_machine, ppu, dc_ppu_fields),
    DC_ARRAY("ram", dc_machine, ram),
    DC_END,
};

static const dc_field line_fields[] = {
    DC_FIELD("irq", dc_board, irq),
    DC_FIELD("nmi", dc_board, nmi),
    DC_END,
};

/* The board's memories, whose sizes depend on the game, as fields of its storage. */
typedef struct {
    dc_field fields[5];
} memory_list;

static dc_field memory_field(const dc_board *b, const char *name, dc_block block)
{
    return (dc_field){name, (uint32_t)(block.data - b->storage.data), 1, (uint32_t)block.size, 0,
                      NULL};
}

static memory_list memories_of(const dc_board *b)
{
    return (memory_list){{memory_field(b, "vram", b->vram), memory_field(b, "prg_ram", b->prg_ram),
                          memory_field(b, "chr_ram", b->chr_ram),
                          memory_field(b, "extra", b->extra), DC_END}};
}

static void write_state(const dc_console *c, dc_writer *writer)
{
    const dc_info *info = &c->cartridge.info;
    const dc_board *b = &c->board;
    dc_put_number(writer, dc_get_number(magic, MAGIC_SIZE), MAGIC_SIZE);
    dc_put_number(writer, FORMAT_VERSION, 4);
    dc_put_number(writer, c->state_size, 4);
    dc_put_number(writer, info->crc32, 4);
    dc_put_number(writer, info->mapper, 2);
    dc_put_number(writer, info->region, 2);

    memory_list memories = memories_of(b);
    dc_write_group(writer, "console", dc_machine_fields, &c->m);
    dc_write_group(writer, "mixer", dc_mixer_fields, &c->mixer.state);
    dc_write_group(writer, "slot", line_fields, b);
    dc_write_group(writer, "board", b->type->fields, b->regs);
    dc_write_group(writer, "memory", memories.fields, b->storage.data);
    dc_put_number(writer, writer->data ? dc_crc32(0, writer->data, writer->size) : 0,
                  CHECKSUM_SIZE);
}

bool dc_prepare_states(dc_console *c)
{
    dc_writer counter = {0};
    write_state(c, &counter);
    c->state_size = counter.size;
    c->power_on_regs = malloc(c->board.type->regs_size + 1);
    if (c->power_on_regs)
        memcpy(c->power_on_regs, c->board.regs, c->board.type->regs_size);
    return c->power_on_regs;
}

size_t dc_state_size(const dc_console *c)
{
    return c->state_size;
}

bool dc_save_state(const dc_console *c, void *state, size_t size)
{
    dc_writer writer = {state, 0};
    if (size >= c->state_size)
        write_state(c, &writer);
    return writer.size;
}

/* Checks the header and checksum, which every version has, and finds the records between them. */
static bool open_state(dc_bytes state, dc_bytes *records, dc_error *error)
{
    if (state.size < MAGIC_SIZE || memcmp(state.data, magic, MAGIC_SIZE) != 0)
        return dc_fail(error, DC_ERROR_FORMAT, "not a Dotclock state");
    if (state.size < HEADER_SIZE)
        return dc_fail(error, DC_ERROR_DAMAGED, "the state is cut short in its header");
    size_t size = (size_t)dc_get_number(state.data + SIZE_AT, 4);
    if (size > state.size)
        return dc_fail(error, DC_ERROR_DAMAGED, "the state is cut short: %lu bytes of %lu",
                       (unsigned long)state.size, (unsigned long)size);
    unsigned long version = (unsigned long)dc_get_number(state.data + VERSION_AT, 4);
    if (!version || size < HEADER_SIZE + CHECKSUM_SIZE)
        return dc_fail(error, DC_ERROR_DAMAGED, "the state is damaged: its header is not valid");
    size -= CHECKSUM_SIZE;
    if (dc_crc32(0, state.data, size) != dc_get_number(state.data + size, CHECKSUM_SIZE))
        return dc_fail(error, DC_ERROR_DAMAGED, "the state is damaged: its checksum is wrong");
    if (version > FORMAT_VERSION)
        return dc_fail(error, DC_ERROR_UNSUPPORTED,
                       "the state has format version %lu, and needs a later Dotclock", version);
    *records = (dc_bytes){state.data + HEADER_SIZE, size - HEADER_SIZE};
    return true;
}

static bool check_game(const dc_info *info, const uint8_t *header, dc_error *error)
{
    static const char *const regions[] = {"an unknown", "an NTSC", "a PAL", "a Dendy"};
    unsigned mapper = (unsigned)dc_get_number(header + MAPPER_AT, 2);
    unsigned region = (unsigned)dc_get_number(header + REGION_AT, 2);
    if (dc_get_number(header + GAME_AT, 4) != info->crc32)
        return dc_fail(error, DC_ERROR_MISMATCH, "the state is for another game");
    if (mapper != info->mapper)
        return dc_fail(error, DC_ERROR_MISMATCH, "the state was made with mapper %u, not %u",
                       mapper, (unsigned)info->mapper);
    if (region != (unsigned)info->region)
        return dc_fail(error, DC_ERROR_MISMATCH, "the state was made on %s console, not %s one",
                       regions[region < DC_COUNT(regions) ? region : 0], regions[info->region]);
    return true;
}

/* With `b` NULL, only checks. */
static const char *read_board(const dc_console *c, dc_bytes records, dc_board *b)
{
    memory_list memories = memories_of(&c->board);
    const char *fault = dc_read_group(records, "slot", line_fields, b);
    if (!fault)
        fault = dc_read_group(records, "board", c->board.type->fields, b ? b->regs : NULL);
    if (!fault)
        fault = dc_read_group(records, "memory", memories.fields, b ? b->storage.data : NULL);
    return fault;
}

static void resume(dc_console *c)
{
    c->board.now = c->mixer.state.frame_start = c->m.cycle;
    c->jump_pending = false;
    dc_slot_remap(&c->board);
}

bool dc_load_state(dc_console *c, const void *state, size_t size, dc_error *error)
{
    dc_bytes records = {0};
    if (!open_state((dc_bytes){state, size}, &records, error) ||
        !check_game(&c->cartridge.info, state, error))
        return false;

    /* Nothing in the console changes until all of the state is known to be good. */
    dc_machine machine;
    dc_mixer_state mixer = {0};
    dc_power_on_machine(c, &machine);
    const char *fault = dc_read_group(records, "console", dc_machine_fields, &machine);
    if (!fault)
        fault = dc_read_group(records, "mixer", dc_mixer_fields, &mixer);
    if (!fault)
        fault = read_board(c, records, NULL);
    if (!fault && !dc_apu_plausible(&machine.apu, machine.cycle))
        fault = "apu";
    if (!fault &&
        !dc_ppu_plausible(&machine.ppu, c->timing, dc_dots_by(c->timing, machine.cycle, 0)))
        fault = "ppu";
    if (fault)
        return dc_fail(error, DC_ERROR_DAMAGED, "the state is damaged: \"%s\" is not valid", fault);

    memcpy(&c->m, &machine, sizeof machine);
    c->mixer.state = mixer;
    c->board.irq = c->board.nmi = false;
    memcpy(c->board.regs, c->power_on_regs, c->board.type->regs_size);
    read_board(c, records, &c->board);
    resume(c);
    return true;
}

/* ---- Snapshots ---- */

enum { SNAPSHOT_PARTS = 5 };

static void snapshot_parts(const dc_console *c, dc_bytes parts[SNAPSHOT_PARTS])
{
    parts[0] = (dc_bytes){(const uint8_t *)&c->m, sizeof c->m};
    parts[1] = (dc_bytes){(const uint8_t *)&c->mixer.state, sizeof c->mixer.state};
    parts[2] = (dc_bytes){c->board.storage.data, c->board.storage.size};
    parts[3] = (dc_bytes){(const uint8_t *)&c->board.irq, sizeof c->board.irq};
    parts[4] = (dc_bytes){(const uint8_t *)&c->board.nmi, sizeof c->board.nmi};
}

size_t dc_snapshot_size(const dc_console *c)
{
    dc_bytes parts[SNAPSHOT_PARTS];
    snapshot_parts(c, parts);
    size_t size = 0;
    for (int i = 0; i < SNAPSHOT_PARTS; i++)
        size += parts[i].size;
    return size;
}

void dc_snapshot(const dc_console *c, void *snapshot)
{
    dc_bytes parts[SNAPSHOT_PARTS];
    snapshot_parts(c, parts);
    uint8_t *next = snapshot;
    for (int i = 0; i < SNAPSHOT_PARTS; next += parts[i++].size)
        memcpy(next, parts[i].data, parts[i].size);
}

void dc_restore(dc_console *c, const void *snapshot)
{
    dc_bytes parts[SNAPSHOT_PARTS];
    snapshot_parts(c, parts);
    const uint8_t *next = snapshot;
    for (int i = 0; i < SNAPSHOT_PARTS; next += parts[i++].size)
        memcpy((uint8_t *)parts[i].data, next, parts[i].size);
    resume(c);
}
