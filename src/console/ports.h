/* What is plugged into $4016 and $4017. */
#ifndef DC_PORTS_H
#define DC_PORTS_H

#include "base/base.h"
#include "base/field.h"

/* Saved. */
typedef struct {
    uint8_t out; /* OUT0-OUT2 */
    uint32_t shift[2];
    uint8_t data[2]; /* what each port showed at its last clock */
} dc_ports_state;

/* The player's hands: not saved. */
typedef struct {
    uint8_t buttons[DC_PLAYERS];
} dc_ports_input;

extern const dc_field dc_ports_fields[];

/* The CPU's OUT pins take a new value. */
void dc_ports_set_out(dc_console *c, uint8_t out);
/* What a read of port 0 or 1 puts over `open_bus`. `clocked` is false when the cycle before read
 * the same port: its /OE line has then stayed low, and shift registers have not moved. */
uint8_t dc_ports_read(dc_console *c, int port, uint8_t open_bus, bool clocked);

#endif
