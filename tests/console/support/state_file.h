/* A reader of states that follows docs/states.md, and shares no code with the library's. */
#ifndef TESTS_STATE_FILE_H
#define TESTS_STATE_FILE_H

#include "support/unit.h"

enum { STATE_VERSION_AT = 8, STATE_SIZE_AT = 12, STATE_GAME_AT = 16, STATE_MAPPER_AT = 20 };
enum { STATE_REGION_AT = 22, STATE_HEADER = 24, STATE_CHECKSUM = 4 };

typedef struct {
    char path[96]; /* "console.apu.pulse#1.period" is in the second pulse */
    uint8_t *name, *content;
    size_t width, size;
} state_record;

uint64_t read_number(const uint8_t *at, size_t width);
void write_number(uint8_t *at, size_t width, uint64_t value);

/* Every record, groups before their members. The list holds until the next call, and ends with
 * one that has no name. */
const state_record *state_records(uint8_t *state);
/* Fails the test when there is none. */
state_record state_find(uint8_t *state, const char *path);

/* Makes the size and the checksum right. */
void state_seal(uint8_t *state, size_t size);

#endif
