#include "input.h"

#include <stdio.h>
#include <string.h>

/* A stick must come well back before it lets go, or it would chatter at the threshold. */
enum { AXIS_PRESS = 16000, AXIS_RELEASE = 11000, FRAMES_PER_SECOND = 60 };

static const double CHORD_SECONDS = 1;

/* ---- Holding actions ----------------------------------------------------------------------- */

static void hold(input *in, uint8_t *holding, action a)
{
    if (*holding || a == ACTION_NONE)
        return;
    *holding = (uint8_t)(a + 1);
    in->holders[a]++;
    in->tapped[a] = true;
}

static void let_go(input *in, uint8_t *holding)
{
    if (*holding)
        in->holders[*holding - 1]--;
    *holding = 0;
}

static void release_gamepad(input *in, gamepad *pad)
{
    for (int i = 0; i < GAMEPAD_BINDINGS; i++)
        let_go(in, &pad->holding[i]);
}

void input_release(input *in)
{
    for (int i = 0; i < SDL_NUM_SCANCODES; i++)
        let_go(in, &in->key_holding[i]);
    for (int i = 0; i < MAX_GAMEPADS; i++)
        release_gamepad(in, &in->gamepads[i]);
    memset(in->tapped, 0, sizeof in->tapped);
}

bool input_held(const input *in, action a)
{
    return in->holders[a] > 0;
}

bool input_active(const input *in, action a)
{
    return input_held(in, a) || in->tapped[a];
}

uint8_t input_buttons(const input *in, int player)
{
    const unsigned vertical = DC_BUTTON_UP | DC_BUTTON_DOWN;
    const unsigned horizontal = DC_BUTTON_LEFT | DC_BUTTON_RIGHT;
    unsigned half_cycles = in->turbo_frames[player] * 2 *
                           (unsigned)in->settings->value[SETTING_TURBO] / FRAMES_PER_SECOND;
    unsigned buttons = 0;

    for (int i = 0; i < PAD_ACTIONS; i++)
        buttons |= (unsigned)input_active(in, player * PAD_ACTIONS + i) << i;
    if (half_cycles % 2 == 0)
        buttons |= buttons >> ACTION_TURBO_A;
    /* A real pad cannot press opposite directions, and some games break when one does. */
    if ((buttons & vertical) == vertical)
        buttons &= ~vertical;
    if ((buttons & horizontal) == horizontal)
        buttons &= ~horizontal;
    return (uint8_t)buttons;
}

void input_end_frame(input *in)
{
    memset(in->tapped, 0, sizeof in->tapped);
    for (int player = 0; player < DC_PLAYERS; player++) {
        bool turbo = input_held(in, player * PAD_ACTIONS + ACTION_TURBO_A) ||
                     input_held(in, player * PAD_ACTIONS + ACTION_TURBO_B);
        in->turbo_frames[player] = turbo ? in->turbo_frames[player] + 1 : 0;
    }
}

/* ---- The keyboard -------------------------------------------------------------------------- */

/* A modifier that is bound to something, as Right Shift is to Select, modifies nothing. */
static binding modifiers(const input *in, unsigned held)
{
    static const struct {
        unsigned mask;
        binding key, bit;
    } KEYS[] = {
        {KMOD_LCTRL, SDL_SCANCODE_LCTRL, BINDING_CTRL},
        {KMOD_RCTRL, SDL_SCANCODE_RCTRL, BINDING_CTRL},
        {KMOD_LALT, SDL_SCANCODE_LALT, BINDING_ALT},
        {KMOD_RALT, SDL_SCANCODE_RALT, BINDING_ALT},
        {KMOD_LSHIFT, SDL_SCANCODE_LSHIFT, BINDING_SHIFT},
        {KMOD_RSHIFT, SDL_SCANCODE_RSHIFT, BINDING_SHIFT},
    };
    binding bits = 0;

    for (size_t i = 0; i < SDL_arraysize(KEYS); i++)
        if (held & KEYS[i].mask &&
            bindings_find(&in->settings->keyboard, KEYS[i].key, in->mat) == ACTION_NONE)
            bits |= KEYS[i].bit;
    return bits;
}

static press key_event(input *in, const SDL_KeyboardEvent *event)
{
    binding key = (binding)event->keysym.scancode;

    if (key == BINDING_NONE || key >= SDL_NUM_SCANCODES)
        return (press){.kind = PRESS_NOTHING};
    if (event->state == SDL_RELEASED) {
        let_go(in, &in->key_holding[key]);
        return (press){.kind = PRESS_UP, .binding = key, .action = ACTION_NONE};
    }
    binding chord = key | modifiers(in, event->keysym.mod);
    action a = bindings_find(&in->settings->keyboard, chord, in->mat);
    if (a == ACTION_NONE)
        a = bindings_find(&in->settings->keyboard, key, in->mat);
    if (!event->repeat)
        hold(in, &in->key_holding[key], a);
    return (press){.kind = PRESS_DOWN, .binding = chord, .action = a, .repeat = event->repeat};
}

/* ---- Gamepads ------------------------------------------------------------------------------ */

static gamepad *find_gamepad(input *in, SDL_JoystickID id)
{
    for (int i = 0; i < MAX_GAMEPADS; i++)
        if (in->gamepads[i].controller && in->gamepads[i].id == id)
            return &in->gamepads[i];
    return NULL;
}

static bool seated(const input *in, int player)
{
    for (int i = 0; i < MAX_GAMEPADS; i++)
        if (in->gamepads[i].controller && in->gamepads[i].player == player)
            return true;
    return false;
}

bool input_needs_four(const input *in)
{
    return seated(in, 2) || seated(in, 3);
}

/* The place that this model had before, or else one never used, or else any that is free. */
static gamepad *free_place(input *in, const char *guid)
{
    gamepad *best = NULL;

    for (gamepad *pad = in->gamepads; pad < in->gamepads + MAX_GAMEPADS; pad++) {
        if (pad->controller)
            continue;
        if (strcmp(pad->guid, guid) == 0)
            return pad;
        if (!best || (*best->guid && !*pad->guid))
            best = pad;
    }
    return best;
}

/* A guess for a pad that SDL does not know, after the usual wiring of USB copies of the NES and
 * SNES pads. Every button gets some name, so that it can be rebound. */
static void guess_mapping(int index, const char *guid)
{
    SDL_Joystick *stick = SDL_JoystickOpen(index);
    char mapping[512];

    if (!stick)
        return;
    int buttons = SDL_JoystickNumButtons(stick);
    bool hat = SDL_JoystickNumHats(stick) > 0, axes = SDL_JoystickNumAxes(stick) >= 2;
    SDL_JoystickClose(stick);
    if (buttons < 2 || (!hat && !axes))
        return;
    /* Digits 4 to 7 are a checksum of the name, with which SDL 2.26 does not find the mapping. */
    snprintf(mapping, sizeof mapping, "%.4s0000%s,*,%s%s%s", guid, guid + 8,
             buttons <= 4 ? "x:b0,a:b1,back:b2,start:b3,"
             : buttons <= 8
                 ? "x:b0,a:b1,b:b2,y:b3,leftshoulder:b4,rightshoulder:b5,back:b6,start:b7,"
                 : "x:b0,a:b1,b:b2,y:b3,leftshoulder:b4,rightshoulder:b5,lefttrigger:b6,"
                   "righttrigger:b7,back:b8,start:b9,leftstick:b10,rightstick:b11,guide:b12,",
             hat ? "dpup:h0.1,dpright:h0.2,dpdown:h0.4,dpleft:h0.8," : "",
             axes ? "leftx:a0,lefty:a1," : "");
    SDL_GameControllerAddMapping(mapping);
}

static press plug(input *in, int index)
{
    char guid[GUID_SIZE];

    SDL_JoystickGetGUIDString(SDL_JoystickGetDeviceGUID(index), guid, sizeof guid);
    if (!SDL_IsGameController(index))
        guess_mapping(index, guid);

    SDL_JoystickID id = SDL_JoystickGetDeviceInstanceID(index);
    gamepad *pad = find_gamepad(in, id) ? NULL : free_place(in, guid);
    SDL_GameController *controller = pad ? SDL_GameControllerOpen(index) : NULL;
    if (!controller)
        return (press){.kind = PRESS_NOTHING};

    int player = strcmp(pad->guid, guid) == 0 ? pad->player : 0;
    for (int other = 0; other < DC_PLAYERS && seated(in, player); other++)
        player = other;
    *pad = (gamepad){.controller = controller, .id = id, .player = player};
    memcpy(pad->guid, guid, sizeof guid);
    pad->profile = settings_gamepad(in->settings, guid);
    const char *name = SDL_GameControllerName(controller);
    SDL_utf8strlcpy(pad->profile->name, name ? name : "Gamepad", sizeof pad->profile->name);
    return (press){.kind = PRESS_PLUGGED, .action = ACTION_NONE, .gamepad = pad};
}

static press unplug(input *in, gamepad *pad)
{
    if (!pad || !pad->controller)
        return (press){.kind = PRESS_NOTHING};
    release_gamepad(in, pad);
    SDL_GameControllerClose(pad->controller);
    pad->controller = NULL;
    return (press){.kind = PRESS_UNPLUGGED, .action = ACTION_NONE, .gamepad = pad};
}

void input_close(input *in)
{
    for (int i = 0; i < MAX_GAMEPADS; i++)
        unplug(in, &in->gamepads[i]);
}

static press gamepad_change(input *in, gamepad *pad, int code, bool down)
{
    if (!pad || code >= GAMEPAD_BINDINGS || pad->down[code] == down)
        return (press){.kind = PRESS_NOTHING};
    pad->down[code] = down;

    action a = bindings_find(&pad->profile->bindings, (binding)code, in->mat);
    if (a < PAD_ACTIONS)
        a += pad->player * PAD_ACTIONS;
    if (down)
        hold(in, &pad->holding[code], a);
    else
        let_go(in, &pad->holding[code]);
    return (press){down ? PRESS_DOWN : PRESS_UP, (binding)code, a, false, pad};
}

static press axis_event(input *in, const SDL_ControllerAxisEvent *event)
{
    gamepad *pad = find_gamepad(in, event->which);

    if (!pad || event->axis >= SDL_CONTROLLER_AXIS_MAX)
        return (press){.kind = PRESS_NOTHING};
    int toward = BINDING_AXIS + 2 * event->axis + (event->value > 0);
    int threshold = pad->down[toward] ? AXIS_RELEASE : AXIS_PRESS;
    press away = gamepad_change(in, pad, toward ^ 1, false);
    press result = gamepad_change(in, pad, toward, SDL_abs(event->value) > threshold);
    return result.kind == PRESS_NOTHING ? away : result;
}

static bool gamepad_holds(const gamepad *pad, action a)
{
    return memchr(pad->holding, pad->player * PAD_ACTIONS + (int)a + 1, sizeof pad->holding);
}

bool input_menu_chord(input *in, double now)
{
    for (gamepad *pad = in->gamepads; pad < in->gamepads + MAX_GAMEPADS; pad++) {
        if (!gamepad_holds(pad, ACTION_SELECT) || !gamepad_holds(pad, ACTION_START)) {
            pad->chord_since = 0;
        } else if (pad->chord_since == 0) {
            pad->chord_since = now;
        } else if (now - pad->chord_since >= CHORD_SECONDS) {
            release_gamepad(in, pad);
            return true;
        }
    }
    return false;
}

press input_event(input *in, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_KEYDOWN:
    case SDL_KEYUP: return key_event(in, &event->key);
    case SDL_JOYDEVICEADDED: return plug(in, event->jdevice.which);
    case SDL_JOYDEVICEREMOVED: return unplug(in, find_gamepad(in, event->jdevice.which));
    case SDL_CONTROLLERAXISMOTION: return axis_event(in, &event->caxis);
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        return gamepad_change(in, find_gamepad(in, event->cbutton.which),
                              BINDING_BUTTON + event->cbutton.button,
                              event->cbutton.state == SDL_PRESSED);
    default: return (press){.kind = PRESS_NOTHING};
    }
}
