/* Pads, and what joins them or takes their place.
 *
 *                    $4016                        $4017
 *   pads             D0 pad 1, D2 microphone      D0 pad 2
 *   Four Score       D0 pads 1, 3, signature      D0 pads 2, 4, signature
 *   Famicom adapter  D1 pad 3                     D1 pad 4
 *   Zapper                                        D3 no light, D4 trigger
 *   paddle                                        D3 button, D4 knob
 *   Famicom paddle   D1 button                    D1 knob
 *   Power Pad                                     D3 eight buttons, D4 four
 *   Family Trainer   (OUT0-2 pick rows)           D1-D4 columns
 *
 * Source: NESdev Wiki, "Standard controller", "Four player adapters", "Zapper", "Arkanoid
 * controller" and "Power Pad". */
#include "console/console.h"

enum { D0 = 0x01, D1 = 0x02, D2 = 0x04, D3 = 0x08, D4 = 0x10, STROBE = 0x01 };
enum { HEADER_TRAINER_A = 0x0D, HEADER_TRAINER_B = 0x0E };
enum {
    LIGHT_LINES = 24,    /* how long the gun's sensor holds: 19 to 26, by the brightness */
    VOICE_PERIOD = 4096, /* cycles; the microphone is a comparator, and flickers with the sound */
    VS_GUN_PRESENT = 0x10,
    VS_GUN_LIGHT = 0x40,
    VS_GUN_TRIGGER = 0x80
};

/* A shift register that has sent its eight bits sends ones. */
#define THEN_ONES 0xFFFFFF00

const dc_field dc_ports_fields[] = {
    DC_FIELD("out", dc_ports_state, out),
    DC_ARRAY("shift", dc_ports_state, shift),
    DC_ARRAY("devices", dc_ports_state, devices),
    DC_ARRAY("data", dc_ports_state, data),
    DC_GROUP("paddle", dc_ports_state, paddle, dc_paddle_fields),
    DC_GROUP("vs", dc_ports_state, vs, dc_vs_fields),
    DC_END,
};

static bool is_family_trainer(const dc_console *c)
{
    uint8_t header = c->cartridge.info.input_device;
    return header == HEADER_TRAINER_A || header == HEADER_TRAINER_B;
}

static bool is_paddle(dc_device device)
{
    return device == DC_DEVICE_PADDLE || device == DC_DEVICE_FAMICOM_PADDLE;
}

static bool sees_light(dc_console *c)
{
    dc_catch_up_ppu(c, c->timing->access_phase);
    return dc_ppu_light_age(&c->ppu) < LIGHT_LINES;
}

/* ---- The strobe ---- */

static uint32_t mat_line(uint16_t mat, const uint8_t *buttons, int count)
{
    uint32_t line = UINT32_MAX << count;
    for (int i = 0; i < count; i++)
        line |= (mat >> (buttons[i] - 1) & 1U) << i;
    return line;
}

static void load_vs_controls(dc_console *c)
{
    dc_ports_state *ports = &c->m.ports;
    for (int port = 0; port < 2; port++) {
        ports->shift[port] = THEN_ONES | dc_vs_buttons(c, port);
        ports->devices[port] = 0;
    }
    /* The PPU cannot be asked about the moment of the strobe, so the light's bit is marked, and
     * filled in as it is read. */
    if (c->input.device == DC_DEVICE_ZAPPER) {
        ports->shift[0] = THEN_ONES | VS_GUN_PRESENT | (c->input.pressed ? VS_GUN_TRIGGER : 0);
        ports->devices[0] = VS_GUN_LIGHT;
    }
}

static void load_home_controls(dc_console *c)
{
    static const uint32_t four_score_signatures[2] = {0xFF080000, 0xFF040000};
    dc_ports_state *ports = &c->m.ports;
    const dc_ports_input *input = &c->input;
    for (int port = 0; port < 2; port++) {
        uint32_t later_pad = input->buttons[port + 2];
        uint32_t rest = input->device == DC_DEVICE_FOUR_SCORE
                            ? four_score_signatures[port] | later_pad << 8
                            : THEN_ONES;
        ports->shift[port] = rest | input->buttons[port];
        ports->devices[port] = THEN_ONES | later_pad;
    }
    if (input->device == DC_DEVICE_POWER_PAD) {
        ports->devices[0] = mat_line(input->mat, (const uint8_t[]){2, 1, 5, 9, 6, 10, 11, 7}, 8);
        ports->devices[1] = mat_line(input->mat, (const uint8_t[]){4, 3, 12, 8}, 4);
    }
}

static void load_controls(dc_console *c)
{
    if (dc_is_vs(&c->cartridge))
        load_vs_controls(c);
    else
        load_home_controls(c);
}

/* In the counter's steps. The Famicom's range is what Arkanoid II expects. */
static unsigned knob_position(const dc_ports_input *input)
{
    bool famicom = input->device == DC_DEVICE_FAMICOM_PADDLE;
    int left = 2 * (famicom ? 0x4D : 0x5C), right = 2 * (famicom ? 0xF2 : 0xFC);
    return (unsigned)(left + (right - left) * DC_MAX(0, DC_MIN(input->x, 255)) / 255);
}

void dc_ports_set_out(dc_console *c, uint8_t out, dc_time when)
{
    dc_ports_state *ports = &c->m.ports;
    if ((ports->out | out) & STROBE)
        load_controls(c);
    if ((ports->out ^ out) & STROBE && is_paddle(c->input.device))
        dc_paddle_strobe(&ports->paddle, out & STROBE, when, knob_position(&c->input));
    ports->out = out;
}

/* ---- Reads ---- */

static bool shift_out(uint32_t *shift)
{
    bool bit = *shift & 1;
    *shift = *shift >> 1 | 0x80000000;
    return bit;
}

static uint8_t clock_vs_port(dc_console *c, int port)
{
    dc_ports_state *ports = &c->m.ports;
    bool light = ports->devices[port] & 1 && sees_light(c);
    ports->devices[port] >>= 1;
    return shift_out(&ports->shift[port]) || light;
}

static uint8_t clock_home_port(dc_console *c, int port)
{
    dc_ports_state *ports = &c->m.ports;
    dc_device device = c->input.device;
    uint8_t pad = shift_out(&ports->shift[port]) ? D0 : 0;
    if (device == DC_DEVICE_FAMICOM_FOUR)
        return pad | (shift_out(&ports->devices[port]) ? D1 : 0);
    if (port == 1 && is_paddle(device)) {
        bool knob = dc_paddle_clock(&ports->paddle, ports->out & STROBE, c->m.cycle);
        return device == DC_DEVICE_PADDLE ? knob * D4 : pad | knob * D1;
    }
    if (port == 1 && device == DC_DEVICE_POWER_PAD && !is_family_trainer(c))
        return shift_out(&ports->devices[0]) * D3 | shift_out(&ports->devices[1]) * D4;
    return port == 1 && device == DC_DEVICE_ZAPPER ? 0 : pad;
}

/* A low OUT pin includes a row, and a column with a foot on it reads 0. */
static uint8_t trainer_columns(uint16_t mat, uint8_t out)
{
    uint8_t columns = D4 | D3 | D2 | D1;
    for (int button = 0; button < 12; button++)
        if (mat >> button & 1 && !(out & 4 >> button / 4))
            columns &= ~(D4 >> button % 4);
    return columns;
}

/* The lines that do not wait for a clock. */
static uint8_t live_lines(dc_console *c, int port)
{
    const dc_ports_input *input = &c->input;
    if (port == 0) {
        bool voice =
            input->switches & DC_SWITCH_MICROPHONE && c->m.cycle % VOICE_PERIOD < VOICE_PERIOD / 2;
        bool button = input->device == DC_DEVICE_FAMICOM_PADDLE && input->pressed;
        return voice * D2 | button * D1;
    }
    switch (input->device) {
    case DC_DEVICE_ZAPPER: return !sees_light(c) * D3 | input->pressed * D4;
    case DC_DEVICE_PADDLE: return input->pressed * D3;
    case DC_DEVICE_POWER_PAD:
        return is_family_trainer(c) ? trainer_columns(input->mat, c->m.ports.out) : 0;
    default: return 0;
    }
}

uint8_t dc_ports_read(dc_console *c, int port, uint8_t open_bus, bool clocked)
{
    dc_ports_state *ports = &c->m.ports;
    bool vs = dc_is_vs(&c->cartridge);
    if (ports->out & STROBE)
        load_controls(c);
    if (clocked)
        ports->data[port] = vs ? clock_vs_port(c, port) : clock_home_port(c, port);
    return ports->data[port] |
           (vs ? dc_vs_switches(c, port) : (open_bus & 0xE0) | live_lines(c, port));
}

/* ---- The player's side ---- */

static dc_device header_device(uint8_t code)
{
    switch (code) {
    case 0x02: return DC_DEVICE_FOUR_SCORE;
    case 0x03: return DC_DEVICE_FAMICOM_FOUR;
    case 0x07:
    case 0x08:
    case 0x09: return DC_DEVICE_ZAPPER;
    case 0x0B:
    case 0x0C:
    case HEADER_TRAINER_A:
    case HEADER_TRAINER_B: return DC_DEVICE_POWER_PAD;
    case 0x0F: return DC_DEVICE_PADDLE;
    case 0x10:
    case 0x11: return DC_DEVICE_FAMICOM_PADDLE;
    default: return DC_DEVICE_PADS;
    }
}

/* Watching a spot slows the PPU, so it only does that for a gun. */
static void aim_gun(dc_console *c)
{
    bool gun = c->input.device == DC_DEVICE_ZAPPER;
    dc_ppu_aim(&c->ppu, gun ? c->input.x : -1, c->input.y);
}

void dc_ports_init(dc_console *c)
{
    c->input = (dc_ports_input){.x = -1, .y = -1};
    dc_connect(c, DC_DEVICE_AUTO);
}

void dc_connect(dc_console *c, dc_device device)
{
    bool known = device > DC_DEVICE_AUTO && device <= DC_DEVICE_POWER_PAD;
    c->input.device = known ? device : header_device(c->cartridge.info.input_device);
    aim_gun(c);
}

dc_device dc_connected(const dc_console *c)
{
    return c->input.device;
}

void dc_set_buttons(dc_console *c, int player, uint8_t buttons)
{
    if (player >= 0 && player < DC_PLAYERS)
        c->input.buttons[player] = buttons;
}

void dc_set_pointer(dc_console *c, int x, int y, bool pressed)
{
    c->input.x = x;
    c->input.y = y;
    c->input.pressed = pressed;
    aim_gun(c);
}

void dc_set_mat(dc_console *c, uint16_t buttons)
{
    c->input.mat = buttons;
}

void dc_set_switches(dc_console *c, unsigned switches)
{
    c->input.switches = switches;
}

void dc_set_dip_switches(dc_console *c, uint8_t switches)
{
    if (switches != c->config.dip_switches) {
        c->config.dip_switches = switches;
        dc_slot_remap(&c->board);
    }
}
