#include "input.h"

#include "options.h"

enum {
    DEVICE_PORT = 1, /* the Zapper, the paddle and the Power Pad plug into port 2 */
    ZAPPER = RETRO_DEVICE_SUBCLASS(RETRO_DEVICE_LIGHTGUN, 0),
    TOUCH_ZAPPER = RETRO_DEVICE_SUBCLASS(RETRO_DEVICE_POINTER, 0),
    PADDLE = RETRO_DEVICE_SUBCLASS(RETRO_DEVICE_MOUSE, 0),
    FAMICOM_PADDLE = RETRO_DEVICE_SUBCLASS(RETRO_DEVICE_MOUSE, 1),
    POWER_PAD = RETRO_DEVICE_SUBCLASS(RETRO_DEVICE_KEYBOARD, 0),
};

enum { PADDLE_MAX = 255, PADDLE_STICK_SPEED = 6, AXIS_LIMIT = 0x8000 };

static unsigned port_devices[DC_PLAYERS];
static bool has_bitmasks;
static unsigned held;
static int paddle;

void input_declare(void)
{
    static const struct retro_controller_description types[] = {
        {"Pad", RETRO_DEVICE_JOYPAD},
        {"Zapper", ZAPPER},
        {"Zapper (touch screen)", TOUCH_ZAPPER},
        {"Arkanoid paddle", PADDLE},
        {"Famicom Arkanoid paddle", FAMICOM_PADDLE},
        {"Power Pad", POWER_PAD},
    };
    static struct retro_controller_info ports[DC_PLAYERS + 1] = {
        {types, 1}, {types, COUNT(types)}, {types, 1}, {types, 1}};
    frontend.environment(RETRO_ENVIRONMENT_SET_CONTROLLER_INFO, ports);
}

void input_init(void)
{
    for (unsigned port = 0; port < DC_PLAYERS; port++)
        port_devices[port] = RETRO_DEVICE_JOYPAD;
    has_bitmasks = frontend.environment(RETRO_ENVIRONMENT_GET_INPUT_BITMASKS, NULL);
    held = 0;
    paddle = PADDLE_MAX / 2;
}

void input_set_port(unsigned port, unsigned device)
{
    if (port < DC_PLAYERS)
        port_devices[port] = device;
}

static dc_device wanted_device(void)
{
    unsigned device = port_devices[DEVICE_PORT];
    switch (device & RETRO_DEVICE_MASK) {
    case RETRO_DEVICE_LIGHTGUN:
    case RETRO_DEVICE_POINTER: return DC_DEVICE_ZAPPER;
    case RETRO_DEVICE_MOUSE:
        return device == FAMICOM_PADDLE ? DC_DEVICE_FAMICOM_PADDLE : DC_DEVICE_PADDLE;
    case RETRO_DEVICE_KEYBOARD: return DC_DEVICE_POWER_PAD;
    default: return (dc_device)options.device;
    }
}

static unsigned player_count(dc_device device)
{
    return device == DC_DEVICE_FOUR_SCORE || device == DC_DEVICE_FAMICOM_FOUR ? 4 : 2;
}

static void describe_controls(const dc_console *console)
{
    /* In the order of RETRO_DEVICE_ID_JOYPAD_B to _R3. */
    enum { PAD_BUTTONS = RETRO_DEVICE_ID_JOYPAD_X + 1, ALL_BUTTONS = 16 };
    const char *names[ALL_BUTTONS] = {"B",    "Turbo B", "Select", "Start", "Up",
                                      "Down", "Left",    "Right",  "A",     "Turbo A"};
    static struct retro_input_descriptor descriptors[DC_PLAYERS * ALL_BUTTONS + 1];

    if (dc_disk_sides(console)) {
        names[RETRO_DEVICE_ID_JOYPAD_L] = "Next disk side";
        names[RETRO_DEVICE_ID_JOYPAD_R] = "Eject or insert the disk";
    }
    if (dc_music_album(console)) {
        names[RETRO_DEVICE_ID_JOYPAD_LEFT] = "Previous track";
        names[RETRO_DEVICE_ID_JOYPAD_RIGHT] = "Next track";
        names[RETRO_DEVICE_ID_JOYPAD_A] = "Restart the track";
    }
    if (dc_game_info(console)->system == DC_SYSTEM_VS) {
        names[RETRO_DEVICE_ID_JOYPAD_L2] = "Coin 1";
        names[RETRO_DEVICE_ID_JOYPAD_R2] = "Coin 2";
        names[RETRO_DEVICE_ID_JOYPAD_R3] = "Service";
    } else {
        names[RETRO_DEVICE_ID_JOYPAD_L3] = "Microphone";
    }

    struct retro_input_descriptor *next = descriptors;
    for (unsigned port = 0; port < player_count(dc_connected(console)); port++)
        for (unsigned id = 0; id < (port ? PAD_BUTTONS : ALL_BUTTONS); id++)
            if (names[id])
                *next++ =
                    (struct retro_input_descriptor){port, RETRO_DEVICE_JOYPAD, 0, id, names[id]};
    *next = (struct retro_input_descriptor){0};
    frontend.environment(RETRO_ENVIRONMENT_SET_INPUT_DESCRIPTORS, descriptors);
}

void input_connect(dc_console *console)
{
    dc_connect(console, wanted_device());
    describe_controls(console);
}

static unsigned read_pad(unsigned port)
{
    if (port_devices[port] == RETRO_DEVICE_NONE)
        return 0;
    if (has_bitmasks)
        return (uint16_t)frontend.input(port, RETRO_DEVICE_JOYPAD, 0, RETRO_DEVICE_ID_JOYPAD_MASK);
    unsigned pad = 0;
    for (unsigned id = 0; id <= RETRO_DEVICE_ID_JOYPAD_R3; id++)
        if (frontend.input(port, RETRO_DEVICE_JOYPAD, 0, id))
            pad |= 1U << id;
    return pad;
}

static unsigned without_both(unsigned buttons, unsigned pair)
{
    return (buttons & pair) == pair ? buttons & ~pair : buttons;
}

static uint8_t buttons_of(const dc_console *console, unsigned pad)
{
    /* Turbo follows the console's frame count, so that a restored state repeats it. */
    if (pad & (PAD(X) | PAD(Y)) && options.turbo_frames &&
        dc_frame_count(console) / (unsigned)options.turbo_frames % 2 == 0)
        pad |= (pad & PAD(X) ? PAD(A) : 0) | (pad & PAD(Y) ? PAD(B) : 0);

    /* Select to Right have the same bits on both pads. */
    unsigned buttons =
        (pad & 0xFC) | (pad & PAD(A) ? DC_BUTTON_A : 0) | (pad & PAD(B) ? DC_BUTTON_B : 0);
    if (!options.opposite_directions) {
        buttons = without_both(buttons, DC_BUTTON_LEFT | DC_BUTTON_RIGHT);
        buttons = without_both(buttons, DC_BUTTON_UP | DC_BUTTON_DOWN);
    }
    return (uint8_t)buttons;
}

static unsigned switches_of(unsigned pad)
{
    return (pad & PAD(L2) ? DC_SWITCH_COIN_1 : 0) | (pad & PAD(R2) ? DC_SWITCH_COIN_2 : 0) |
           (pad & PAD(L3) ? DC_SWITCH_MICROPHONE : 0) | (pad & PAD(R3) ? DC_SWITCH_SERVICE : 0);
}

static int read_device(unsigned device, unsigned id)
{
    return frontend.input(DEVICE_PORT, device, 0, id);
}

/* An axis spans the picture as it is shown, after cropping. */
static int pixel_of(int axis, int size, int crop)
{
    return crop + (axis + AXIS_LIMIT) * (size - 2 * crop) / (2 * AXIS_LIMIT);
}

static void aim(dc_console *console, int x, int y, bool trigger)
{
    if (x == -AXIS_LIMIT || y == -AXIS_LIMIT)
        dc_set_pointer(console, -1, -1, trigger);
    else
        dc_set_pointer(console, pixel_of(x, DC_WIDTH, options.crop_columns),
                       pixel_of(y, DC_HEIGHT, options.crop_rows), trigger);
}

static void update_zapper(dc_console *console)
{
    enum { GUN = RETRO_DEVICE_LIGHTGUN, TOUCH = RETRO_DEVICE_POINTER };
    if ((port_devices[DEVICE_PORT] & RETRO_DEVICE_MASK) == TOUCH) {
        aim(console, read_device(TOUCH, RETRO_DEVICE_ID_POINTER_X),
            read_device(TOUCH, RETRO_DEVICE_ID_POINTER_Y),
            read_device(TOUCH, RETRO_DEVICE_ID_POINTER_PRESSED));
        return;
    }
    bool reload = read_device(GUN, RETRO_DEVICE_ID_LIGHTGUN_RELOAD);
    bool away = reload || read_device(GUN, RETRO_DEVICE_ID_LIGHTGUN_IS_OFFSCREEN);
    aim(console, away ? -AXIS_LIMIT : read_device(GUN, RETRO_DEVICE_ID_LIGHTGUN_SCREEN_X),
        read_device(GUN, RETRO_DEVICE_ID_LIGHTGUN_SCREEN_Y),
        reload || read_device(GUN, RETRO_DEVICE_ID_LIGHTGUN_TRIGGER));
}

/* The mouse turns the knob, and so does player 1's left stick. */
static void update_paddle(dc_console *console)
{
    int stick = frontend.input(0, RETRO_DEVICE_ANALOG, RETRO_DEVICE_INDEX_ANALOG_LEFT,
                               RETRO_DEVICE_ID_ANALOG_X);
    paddle += read_device(RETRO_DEVICE_MOUSE, RETRO_DEVICE_ID_MOUSE_X) +
              stick * PADDLE_STICK_SPEED / AXIS_LIMIT;
    paddle = paddle < 0 ? 0 : paddle > PADDLE_MAX ? PADDLE_MAX : paddle;
    dc_set_pointer(console, paddle, 0,
                   read_device(RETRO_DEVICE_MOUSE, RETRO_DEVICE_ID_MOUSE_LEFT) || held & PAD(A));
}

static void update_mat(dc_console *console)
{
    static const char keys[] = "qwerasdfzxcv"; /* a letter's RETROK_ number is its ASCII code */
    uint16_t buttons = 0;
    for (unsigned i = 0; keys[i]; i++)
        if (read_device(RETRO_DEVICE_KEYBOARD, (unsigned)keys[i]))
            buttons |= 1U << i;
    dc_set_mat(console, buttons);
}

unsigned input_update(dc_console *console)
{
    dc_device device = dc_connected(console);
    unsigned held_before = held;

    frontend.poll();
    held = read_pad(0);
    dc_set_buttons(console, 0, buttons_of(console, held));
    for (unsigned port = 1; port < player_count(device); port++)
        dc_set_buttons(console, (int)port, buttons_of(console, read_pad(port)));
    dc_set_switches(console, switches_of(held));

    if (device == DC_DEVICE_ZAPPER)
        update_zapper(console);
    else if (device == DC_DEVICE_PADDLE || device == DC_DEVICE_FAMICOM_PADDLE)
        update_paddle(console);
    else if (device == DC_DEVICE_POWER_PAD)
        update_mat(console);
    return held & ~held_before;
}
