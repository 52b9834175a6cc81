/* Lists of saved fields. One list serves saving and loading.
 *
 * A field's name is part of the state format: never rename one. A field that an older state
 * lacks loads as its power-on value, and one that this release does not know is skipped. */
#ifndef DC_FIELD_H
#define DC_FIELD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct dc_field {
    const char *name;
    uint32_t offset;
    uint32_t size;  /* of one element */
    uint32_t count; /* of elements */
    uint64_t max;   /* a state with a larger value is refused; 0 allows any */
    const struct dc_field *group;
} dc_field;

/* clang-format off */
#define DC_MEMBER(type, member) (((type *)0)->member)
#define DC_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define DC_NATURAL_MAX(value) _Generic((value), bool: 1, default: 0)

/* An integer or bool; an array of them; and the same with a largest allowed value, for members
 * that index a table or bound a loop. */
#define DC_FIELD(name, type, member) \
    DC_FIELD_MAX(name, type, member, DC_NATURAL_MAX(DC_MEMBER(type, member)))
#define DC_ARRAY(name, type, member) \
    DC_ARRAY_MAX(name, type, member, DC_NATURAL_MAX(DC_MEMBER(type, member)[0]))
#define DC_FIELD_MAX(name, type, member, max) \
    {name, offsetof(type, member), sizeof(DC_MEMBER(type, member)), 1, max, NULL}
#define DC_ARRAY_MAX(name, type, member, max) \
    {name, offsetof(type, member), sizeof(DC_MEMBER(type, member)[0]), \
     DC_COUNT(DC_MEMBER(type, member)), max, NULL}

/* A struct that has a list of its own; an array of them. */
#define DC_GROUP(name, type, member, fields) \
    {name, offsetof(type, member), sizeof(DC_MEMBER(type, member)), 1, 0, fields}
#define DC_GROUPS(name, type, member, fields) \
    {name, offsetof(type, member), sizeof(DC_MEMBER(type, member)[0]), \
     DC_COUNT(DC_MEMBER(type, member)), 0, fields}

#define DC_END {NULL, 0, 0, 0, 0, NULL}
/* clang-format on */

#endif
