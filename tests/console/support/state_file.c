#include "console/support/state_file.h"
#include "base/base.h"

#include <stdio.h>
#include <string.h>

enum { MAX_RECORDS = 1024 };

static state_record records[MAX_RECORDS];
static size_t count;

uint64_t read_number(const uint8_t *at, size_t width)
{
    uint64_t value = 0;
    while (width--)
        value = value << 8 | at[width];
    return value;
}

void write_number(uint8_t *at, size_t width, uint64_t value)
{
    for (; width--; value >>= 8)
        *at++ = (uint8_t)value;
}

static void list_group(const char *group, uint8_t *at, const uint8_t *end)
{
    const uint8_t *previous = NULL;
    for (int element = 0; at < end;) {
        assert_true(count + 1 < MAX_RECORDS);
        size_t name = at[0];
        element =
            previous && previous[0] == name && !memcmp(previous, at, name + 1) ? element + 1 : 0;
        previous = at;
        state_record *record = &records[count++];
        *record = (state_record){.name = at + 1,
                                 .width = at[name + 1],
                                 .size = (size_t)read_number(at + name + 2, 4),
                                 .content = at + name + 6};
        char path[sizeof record->path];
        snprintf(path, sizeof path, "%s%s%.*s%s%.0d", group, *group ? "." : "", (int)name, at + 1,
                 element ? "#" : "", element);
        memcpy(record->path, path, sizeof path);
        at = record->content + record->size;
        if (!record->width)
            list_group(path, record->content, at);
    }
    assert_ptr_equal(at, end);
}

const state_record *state_records(uint8_t *state)
{
    count = 0;
    list_group("", state + STATE_HEADER,
               state + read_number(state + STATE_SIZE_AT, 4) - STATE_CHECKSUM);
    records[count].name = NULL;
    return records;
}

state_record state_find(uint8_t *state, const char *path)
{
    const state_record *record = state_records(state);
    while (record->name && strcmp(record->path, path) != 0)
        record++;
    if (!record->name)
        fail_msg("the state has no %s", path);
    return *record;
}

void state_seal(uint8_t *state, size_t size)
{
    write_number(state + STATE_SIZE_AT, 4, size);
    size -= STATE_CHECKSUM;
    write_number(state + size, STATE_CHECKSUM, dc_crc32(0, state, size));
}
