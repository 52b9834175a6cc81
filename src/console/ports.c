/* Standard pads. Source: NESdev Wiki, "Standard controller". */
#include "console/console.h"

const dc_field dc_ports_fields[] = {
    DC_FIELD("out", dc_ports_state, out),
    DC_ARRAY("shift", dc_ports_state, shift),
    DC_ARRAY("data", dc_ports_state, data),
    DC_END,
};

/* After its eight buttons, a pad shifts out ones. */
static void load_pads(dc_console *c)
{
    for (int port = 0; port < 2; port++)
        c->m.ports.shift[port] = 0xFFFFFF00 | c->input.buttons[port];
}

void dc_ports_set_out(dc_console *c, uint8_t out)
{
    if ((c->m.ports.out | out) & 1)
        load_pads(c);
    c->m.ports.out = out;
}

uint8_t dc_ports_read(dc_console *c, int port, uint8_t open_bus, bool clocked)
{
    dc_ports_state *ports = &c->m.ports;
    if (ports->out & 1)
        load_pads(c);
    if (clocked) {
        ports->data[port] = ports->shift[port] & 1;
        ports->shift[port] = ports->shift[port] >> 1 | 0x80000000;
    }
    return (open_bus & 0xE0) | ports->data[port];
}

void dc_set_buttons(dc_console *c, int player, uint8_t buttons)
{
    if (player >= 0 && player < DC_PLAYERS)
        c->input.buttons[player] = buttons;
}
