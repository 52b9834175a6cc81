/* The CPU's bus, a cycle at a time. */
#ifndef DC_BUS_H
#define DC_BUS_H

#include "console/console.h"

/* The access alone, within the current cycle. `core_addr` is where the 6502 core is pointing,
 * which differs from `addr` during DMA. */
uint8_t dc_bus_get(dc_console *c, uint16_t addr, uint16_t core_addr);
void dc_bus_put(dc_console *c, uint16_t addr, uint8_t value);

/* A whole cycle of the 6502 core, after any DMA that halts it. */
uint8_t dc_bus_read_fully(dc_console *c, uint16_t addr);
uint8_t dc_bus_read_vector(dc_console *c, uint16_t addr);
void dc_bus_write(dc_console *c, uint16_t addr, uint8_t value);

DC_INLINE uint8_t dc_bus_read(dc_console *c, uint16_t addr)
{
    const uint8_t *page = c->plain_readable[addr >> DC_CPU_PAGE_BITS];
    if (DC_UNLIKELY(!page || c->m.cycle >= c->quiet_until))
        return dc_bus_read_fully(c, addr);
    c->m.cycle++;
    return c->m.internal_bus = c->m.data_bus = page[addr % DC_CPU_PAGE];
}

/* Brings the plain page tables up to date with the board's mapping. */
void dc_bus_find_plain_pages(dc_console *c);
/* Passes a $4016 write on to the ports, if its time has come. */
void dc_bus_settle_out(dc_console *c);

#endif
