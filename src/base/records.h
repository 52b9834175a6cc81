/* Field lists to and from bytes. docs/states.md describes the records. */
#ifndef DC_RECORDS_H
#define DC_RECORDS_H

#include "base/base.h"
#include "base/field.h"

/* With `data` NULL, only counts. */
typedef struct {
    uint8_t *data;
    size_t size;
} dc_writer;

void dc_put_number(dc_writer *writer, uint64_t value, size_t size);
uint64_t dc_get_number(const uint8_t *data, size_t size);

/* Writes one record named `name` that holds a record for each field. */
void dc_write_group(dc_writer *writer, const char *name, const dc_field *fields,
                    const void *object);

/* Reads the group `name` from among `records`. Fields and elements that are missing are left
 * alone, and those that nothing wants are skipped. Numbers may have any width, if they fit. With
 * `object` NULL, only checks. Returns NULL, or the name of the field or group that is malformed or
 * out of range. */
const char *dc_read_group(dc_bytes records, const char *name, const dc_field *fields, void *object);

#endif
