#include "console/console.h"

/* NES 2.0's hardware types. */
enum { RBI_BASEBALL = 1, TKO_BOXING, SUPER_XEVIOUS, ICE_CLIMBER, DUAL, DUAL_BUNGELING_BAY };
enum { HEADER_PLAYER_1_ON_4017 = 0x05 };
enum { SERVICE = 0x04, COIN_1 = 0x20, COIN_FRAMES = 4 };

const dc_field dc_vs_fields[] = {
    DC_ARRAY("coin_frames", dc_vs_state, coin_frames),
    DC_ARRAY("coin_held", dc_vs_state, coin_held),
    DC_FIELD("protection_step", dc_vs_state, protection_step),
    DC_END,
};

bool dc_vs_check(const dc_cartridge *cartridge, dc_error *error)
{
    const dc_info *info = &cartridge->info;
    /* An iNES header cannot say so, but one side's sockets hold no more than 40 KiB. */
    bool two_programs = info->mapper == 99 && info->prg_rom_size >= 64 * DC_KIB;
    if (dc_is_vs(cartridge) &&
        (info->vs_type == DUAL || info->vs_type == DUAL_BUNGELING_BAY || two_programs))
        return dc_fail(error, DC_ERROR_UNSUPPORTED,
                       "made for the Vs. DualSystem, two linked consoles, which is not supported");
    return true;
}

/* A coin closes its switch for 40 to 70 ms, and games take anything longer for fraud. */
void dc_vs_begin_frame(dc_console *c)
{
    dc_vs_state *vs = &c->m.ports.vs;
    for (int slot = 0; slot < 2; slot++) {
        bool held = c->input.switches & DC_SWITCH_COIN_1 << slot;
        if (vs->coin_frames[slot])
            vs->coin_frames[slot]--;
        else if (held && !vs->coin_held[slot])
            vs->coin_frames[slot] = COIN_FRAMES;
        vs->coin_held[slot] = held;
    }
}

/* The cabinet has buttons 1 and 2, which start games, where the ports' pads would have Select, and
 * 3 and 4 where they would have Start. Each player's Start is the button of that number. */
uint8_t dc_vs_buttons(const dc_console *c, int port)
{
    const dc_info *info = &c->cartridge.info;
    uint8_t stick = c->input.buttons[port ^ (info->input_device == HEADER_PLAYER_1_ON_4017)];
    uint8_t panel = c->input.buttons[port];
    uint8_t buttons = stick & ~(DC_BUTTON_SELECT | DC_BUTTON_START);
    if (panel & DC_BUTTON_START)
        buttons |= DC_BUTTON_SELECT;
    /* A guess, as the wiki only names it: the Japanese Ice Climber wants these lines tied. */
    if (panel & DC_BUTTON_SELECT || info->vs_type == ICE_CLIMBER)
        buttons |= DC_BUTTON_START;
    return buttons;
}

uint8_t dc_vs_switches(const dc_console *c, int port)
{
    const uint8_t *coins = c->m.ports.vs.coin_frames;
    uint8_t dips = c->config.dip_switches;
    if (port == 1)
        return dips & 0xFC;
    return (c->input.switches & DC_SWITCH_SERVICE ? SERVICE : 0) | (dips & 3) << 3 |
           (coins[0] ? COIN_1 : 0) | (coins[1] ? COIN_1 << 1 : 0);
}

/* ---- Protection chips ----
 *
 * The wiki does not describe them. These are the answers that Nestopia gives, run as a black box:
 * enough for the three games' checks, and not a model of the chips. */

static uint8_t read_sequence(uint8_t *step, int type, uint16_t addr, uint8_t value)
{
    static const uint8_t boxing[32] = {0xFF, 0xBF, 0xB7, 0x97, 0x97, 0x17, 0x57, 0x4F,
                                       0x6F, 0x6B, 0xEB, 0xA9, 0xB1, 0x90, 0x94, 0x14,
                                       0x56, 0x4E, 0x6F, 0x6B, 0xEB, 0xA9, 0xB1, 0x90,
                                       0xD4, 0x5C, 0x3E, 0x26, 0x87, 0x83, 0x13, 0x00};
    if (addr == 0x5E00)
        return *step = 0;
    if (addr != 0x5E01)
        return value;
    uint8_t index = (*step)++;
    if (type == TKO_BOXING)
        return boxing[index % sizeof boxing];
    return index == 9 ? 0x6F : 0xB4;
}

static uint8_t read_xevious(uint8_t *flipped, uint16_t addr, uint8_t value)
{
    switch (addr) {
    case 0x54FF: return 0x05;
    case 0x5678: return *flipped ? 0x00 : 0x01;
    case 0x578F: return *flipped ? 0xD1 : 0x89;
    case 0x5567: *flipped = !*flipped; return *flipped ? 0x37 : 0x3E;
    default: return value;
    }
}

uint8_t dc_vs_read(dc_console *c, uint16_t addr, uint8_t value)
{
    uint8_t *step = &c->m.ports.vs.protection_step;
    int type = c->cartridge.info.vs_type;
    if (type == RBI_BASEBALL || type == TKO_BOXING)
        return read_sequence(step, type, addr, value);
    return type == SUPER_XEVIOUS ? read_xevious(step, addr, value) : value;
}
