/* Codes that change what the CPU reads. */
#ifndef DC_CHEATS_H
#define DC_CHEATS_H

#include "base/base.h"

typedef struct {
    uint16_t address;
    uint8_t value;
    int compare; /* -1 for any */
} dc_cheat_code;

typedef struct {
    int count;
    uint32_t pages; /* the CPU pages that hold one */
    dc_cheat_code codes[DC_MAX_CHEATS];
} dc_cheats;

/* What the CPU gets when it reads `value` at `addr`. */
uint8_t dc_cheat(const dc_cheats *cheats, uint16_t addr, uint8_t value);

#endif
