#include "base/records.h"

#include <string.h>

enum { LENGTH_SIZE = 4, GROUP = 0 };

void dc_put_number(dc_writer *writer, uint64_t value, size_t size)
{
    for (size_t i = 0; writer->data && i < size; i++)
        writer->data[writer->size + i] = (uint8_t)(value >> 8 * i);
    writer->size += size;
}

uint64_t dc_get_number(const uint8_t *data, size_t size)
{
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value |= (uint64_t)data[i] << 8 * i;
    return value;
}

static void put_bytes(dc_writer *writer, const void *bytes, size_t size)
{
    if (writer->data && size)
        memcpy(writer->data + writer->size, bytes, size);
    writer->size += size;
}

static void put_header(dc_writer *writer, const char *name, size_t width, size_t length)
{
    dc_put_number(writer, strlen(name), 1);
    put_bytes(writer, name, strlen(name));
    dc_put_number(writer, width, 1);
    dc_put_number(writer, length, LENGTH_SIZE);
}

typedef union {
    uint8_t u8;
    uint16_t u16;
    uint32_t u32;
    uint64_t u64;
} native;

static uint64_t load_native(const uint8_t *member, size_t size)
{
    native n = {0};
    memcpy(&n, member, size);
    return size == 1 ? n.u8 : size == 2 ? n.u16 : size == 4 ? n.u32 : n.u64;
}

static void store_native(uint8_t *member, size_t size, uint64_t value)
{
    native n = size == 1   ? (native){.u8 = (uint8_t)value}
               : size == 2 ? (native){.u16 = (uint16_t)value}
               : size == 4 ? (native){.u32 = (uint32_t)value}
                           : (native){.u64 = value};
    memcpy(member, &n, size);
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as the field lists */
void dc_write_group(dc_writer *writer, const char *name, const dc_field *fields, const void *object)
{
    put_header(writer, name, GROUP, 0);
    size_t start = writer->size;
    for (const dc_field *field = fields; field && field->name; field++) {
        const uint8_t *member = (const uint8_t *)object + field->offset;
        if (!field->group)
            put_header(writer, field->name, field->size, (size_t)field->size * field->count);
        if (!field->group && field->size == 1) {
            put_bytes(writer, member, field->count);
            continue;
        }
        for (size_t i = 0; i < field->count; i++, member += field->size) {
            if (field->group)
                dc_write_group(writer, field->name, field->group, member);
            else
                dc_put_number(writer, load_native(member, field->size), field->size);
        }
    }
    dc_writer length = {writer->data, start - LENGTH_SIZE};
    dc_put_number(&length, writer->size - start, LENGTH_SIZE);
}

typedef struct {
    dc_bytes name, content;
    size_t width;
} record;

/* Takes the first record off `records`. */
static bool next_record(dc_bytes *records, record *next)
{
    const uint8_t *data = records->data;
    size_t header = 2 + (size_t)data[0] + LENGTH_SIZE;
    if (records->size < header)
        return false;
    size_t length = (size_t)dc_get_number(data + header - LENGTH_SIZE, LENGTH_SIZE);
    if (records->size - header < length)
        return false;
    *next = (record){{data + 1, data[0]}, {data + header, length}, data[1 + data[0]]};
    *records = (dc_bytes){data + header + length, records->size - header - length};
    return true;
}

static bool named(const record *it, const char *name)
{
    return it->name.size && it->name.data[0] == (uint8_t)name[0] && strlen(name) == it->name.size &&
           !memcmp(name, it->name.data, it->name.size);
}

static bool read_numbers(const record *from, const dc_field *field, uint8_t *member)
{
    if (from->width == GROUP || from->width > 8 || from->content.size % from->width)
        return false;
    size_t count = DC_MIN(from->content.size / from->width, field->count);
    if (from->width == 1 && field->size == 1 && !field->max) {
        if (member && count)
            memcpy(member, from->content.data, count);
        return true;
    }
    uint64_t max = field->max ? field->max : UINT64_MAX >> (64 - 8 * field->size);
    for (size_t i = 0; i < count; i++) {
        uint64_t value = dc_get_number(from->content.data + i * from->width, from->width);
        if (value > max)
            return false;
        if (member)
            store_native(member + i * field->size, field->size, value);
    }
    return true;
}

/* Records usually come in the list's order, so the search starts at `hint`. */
static const dc_field *find_field(const dc_field *fields, const dc_field *hint, const record *it)
{
    for (const dc_field *field = hint; field->name; field++)
        if (named(it, field->name))
            return field;
    for (const dc_field *field = fields; field < hint; field++)
        if (named(it, field->name))
            return field;
    return NULL;
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as the field lists */
static const char *read_fields(dc_bytes records, const char *name, const dc_field *fields,
                               uint8_t *object)
{
    const dc_field *last = fields;
    size_t repeats = 0; /* the elements of an array of groups follow one another */
    for (record it; records.size;) {
        if (!next_record(&records, &it))
            return name;
        const dc_field *field = find_field(fields, last, &it);
        if (!field)
            continue;
        size_t index = field == last ? repeats : 0;
        last = field;
        repeats = index + 1;
        if (!field->group && !read_numbers(&it, field, object ? object + field->offset : NULL))
            return field->name;
        if (!field->group || index >= field->count)
            continue;
        uint8_t *element = object ? object + field->offset + index * field->size : NULL;
        const char *fault = it.width == GROUP
                                ? read_fields(it.content, field->name, field->group, element)
                                : field->name;
        if (fault)
            return fault;
    }
    return NULL;
}

const char *dc_read_group(dc_bytes records, const char *name, const dc_field *fields, void *object)
{
    const dc_field none[] = {DC_END};
    const dc_field group[] = {{name, 0, 0, 1, 0, fields ? fields : none}, DC_END};
    return read_fields(records, name, group, object);
}
