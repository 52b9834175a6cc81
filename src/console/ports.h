/* What is plugged into $4016 and $4017. */
#ifndef DC_PORTS_H
#define DC_PORTS_H

#include "console/paddle.h"
#include "console/vs_system.h"

/* Saved. */
typedef struct {
    uint8_t out;         /* OUT0-OUT2 */
    uint32_t shift[2];   /* each port's D0 */
    uint32_t devices[2]; /* the shift registers of whatever else is plugged in */
    uint8_t data[2];     /* what each port's shift registers showed at its last clock */
    dc_paddle paddle;
    dc_vs_state vs;
} dc_ports_state;

/* The player's hands: not saved. */
typedef struct {
    dc_device device; /* never DC_DEVICE_AUTO */
    uint8_t buttons[DC_PLAYERS];
    int x, y;
    bool pressed;
    uint16_t mat;
    unsigned switches;
} dc_ports_input;

extern const dc_field dc_ports_fields[];

/* Plugs in the header's device. */
void dc_ports_init(dc_console *c);
/* The CPU's OUT pins took a new value in cycle `when`. */
void dc_ports_set_out(dc_console *c, uint8_t out, dc_time when);
/* What a read of port 0 or 1 puts over `open_bus`. `clocked` is false when the cycle before read
 * the same port: its /OE line has then stayed low, and shift registers have not moved. */
uint8_t dc_ports_read(dc_console *c, int port, uint8_t open_bus, bool clocked);

#endif
