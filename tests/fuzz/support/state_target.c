/* Changes a fresh state, mends its checksum, loads it and runs a frame. The input is:
 *
 *   2 bytes   the mapper; 20 is a disk, and 4096 and above are music with that mask of chips
 *   1 byte    .. RR SSSS: region, submapper
 *   then, any number of times:
 *   2 bytes   a key, which picks the field whose name hashes nearest to it
 *   1 byte    BPPP PPPP: only the board's fields; a place in the field, from its end, where $7C
 *             and above reach into the record's header
 *   1 byte    the new value
 *
 * A change that gets the state refused is taken back, so that one frame runs with all the others.
 * Naming fields by hash keeps an input meaningful when states gain other fields. */
#include <string.h>

#include "base/cartridge.h"
#include "base/records.h"
#include "common/memory.h"
#include "fuzz/support/targets.h"
#include "support/roms.h"

enum { STATE_HEADER_SIZE = 24, CHECKSUM_SIZE = 4, MAX_FIELDS = 4096 };
enum { PRG_SIZE = 0x10000, CHR_SIZE = 0x8000, NSF_HEADER_SIZE = 0x80, NSF_CHIPS = 0x7B };

typedef struct {
    uint16_t key;
    uint8_t *content;
    size_t size;
} field;

typedef struct {
    field fields[MAX_FIELDS];
    size_t count;
    size_t board_first, board_end;
} field_list;

/* NOLINTNEXTLINE(misc-no-recursion): as deep as the groups */
static void list_fields(field_list *list, uint8_t *record, const uint8_t *end, uint32_t parent)
{
    uint32_t previous = 0;
    for (uint32_t repeats = 0; record < end && list->count < MAX_FIELDS;) {
        uint32_t hash = parent;
        for (int i = 1; i <= record[0]; i++)
            hash = (hash ^ record[i]) * 16777619U;
        repeats = hash == previous ? repeats + 1 : 0;
        previous = hash;
        hash = (hash + repeats) * 2654435761U;

        bool is_group = !record[1 + record[0]];
        uint8_t *content = record + 6 + record[0];
        size_t size = (size_t)dc_get_number(content - 4, 4);
        list->fields[list->count++] = (field){(uint16_t)(hash >> 16), content, is_group ? 0 : size};
        size_t first = list->count - 1;
        if (is_group)
            list_fields(list, content, content + size, hash);
        if (!parent && memcmp(record, "\5board", 6) == 0) {
            list->board_first = first;
            list->board_end = list->count;
        }
        record = content + size;
    }
}

static uint8_t *find_byte(const field_list *list, const uint8_t *edit)
{
    uint16_t key = (uint16_t)dc_get_number(edit, 2);
    bool board_only = edit[2] & 0x80;
    unsigned place = edit[2] & 0x7F;
    const field *nearest = list->fields + (board_only ? list->board_first : 0);
    const field *end = list->fields + (board_only ? list->board_end : list->count);
    for (const field *f = nearest; f < end; f++)
        if ((f->key ^ key) < (nearest->key ^ key))
            nearest = f;
    if (place >= 0x7C || !nearest->size)
        return nearest->content - 1 - key % 7;
    return nearest->content + nearest->size - 1 - place % nearest->size;
}

static dc_console *open_game(const uint8_t *choice)
{
    static uint8_t cartridge[16 + PRG_SIZE + CHR_SIZE] = "NES\x1A\4\4\2";
    static uint8_t music[NSF_HEADER_SIZE + 0x1000] = "NESM\x1A\1\1\1\x00\xF0\x00\xF0\x00\xF0";
    static buffer disk;
    if (!disk.data) {
        disk = buffer_copy(rom_image("disk/two_sides.fds"));
        dc_bytes page = rom_image("files/restless.bin");
        for (size_t at = 16; at < sizeof cartridge; at += page.size)
            memcpy(cartridge + at, page.data, page.size);
        memcpy(music + NSF_HEADER_SIZE, page.data, page.size);
    }

    dc_config config = {.size = sizeof config,
                        .sample_rate = DC_MIN_SAMPLE_RATE,
                        .override_mapper = true,
                        .mapper = (uint16_t)dc_get_number(choice, 2),
                        .submapper = choice[2] & 15,
                        .region = choice[2] >> 4 & 3};
    music[NSF_CHIPS] = config.mapper & 0x3F;
    dc_bytes image = config.mapper >= DC_MAPPER_NSF   ? (dc_bytes){music, sizeof music}
                     : config.mapper == DC_MAPPER_FDS ? buffer_bytes(disk)
                                                      : (dc_bytes){cartridge, sizeof cartridge};
    return dc_open(image.data, image.size, &config, NULL);
}

static buffer save(const dc_console *console)
{
    buffer state = {allocate(dc_state_size(console)), dc_state_size(console)};
    require(dc_save_state(console, state.data, state.size));
    return state;
}

static bool seal_and_load(dc_console *console, buffer state)
{
    dc_writer checksum = {state.data, state.size - CHECKSUM_SIZE};
    dc_put_number(&checksum, dc_crc32(0, state.data, checksum.size), CHECKSUM_SIZE);
    return dc_load_state(console, state.data, state.size, NULL);
}

static void require_refusal_to_change_nothing(dc_console *console, buffer refused)
{
    buffer before = save(console);
    require(!seal_and_load(console, refused));
    buffer after = save(console);
    require(memcmp(before.data, after.data, before.size) == 0);
    free(before.data);
    free(after.data);
}

void fuzz_state(dc_bytes input)
{
    dc_console *console = input.size >= 3 ? open_game(input.data) : NULL;
    if (!console)
        return;
    dc_run_frame(console);
    buffer state = save(console);
    static field_list list;
    list.count = 0;
    list_fields(&list, state.data + STATE_HEADER_SIZE, state.data + state.size - CHECKSUM_SIZE, 0);

    buffer refused = {0};
    for (const uint8_t *edit = input.data + 3; edit + 4 <= input.data + input.size; edit += 4) {
        uint8_t *byte = find_byte(&list, edit);
        uint8_t was = *byte;
        *byte = edit[3];
        if (seal_and_load(console, state))
            continue;
        if (!refused.data)
            refused = buffer_copy(buffer_bytes(state));
        *byte = was;
    }
    dc_run_frame(console);
    if (refused.data)
        require_refusal_to_change_nothing(console, refused);
    free(refused.data);
    free(state.data);
    dc_close(console);
}
