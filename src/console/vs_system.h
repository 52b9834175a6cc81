/* The Vs. UniSystem's cabinet: its sticks, coin slots and switches, and the protection chips.
 * Source: NESdev Wiki, "Vs. System" and "NES 2.0". */
#ifndef DC_VS_SYSTEM_H
#define DC_VS_SYSTEM_H

#include "base/cartridge.h"
#include "base/field.h"

typedef struct {
    uint8_t coin_frames[2]; /* until the coin has passed its switch */
    bool coin_held[2];
    uint8_t protection_step;
} dc_vs_state;

extern const dc_field dc_vs_fields[];

static inline bool dc_is_vs(const dc_cartridge *cartridge)
{
    return cartridge->info.system == DC_SYSTEM_VS;
}

/* Fails for a game that needs the two-sided DualSystem. */
bool dc_vs_check(const dc_cartridge *cartridge, dc_error *error);

void dc_vs_begin_frame(dc_console *c);
/* What port 0 or 1 sends on D0, in the order of a pad's buttons; and what it has on D1-D7. */
uint8_t dc_vs_buttons(const dc_console *c, int port);
uint8_t dc_vs_switches(const dc_console *c, int port);
/* What a protection chip puts on the bus for a read of the cartridge's space, or `value`. */
uint8_t dc_vs_read(dc_console *c, uint16_t addr, uint8_t value);

#endif
