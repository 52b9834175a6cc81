#include "bindings.h"

#include <stdio.h>
#include <string.h>

#define KEY(name) SDL_SCANCODE_##name
#define CTRL(name) (BINDING_CTRL | KEY(name))
#define SHIFT(name) (BINDING_SHIFT | KEY(name))
#define BUTTON(name) (BINDING_BUTTON + SDL_CONTROLLER_BUTTON_##name)
#define MINUS(name) (BINDING_AXIS + 2 * SDL_CONTROLLER_AXIS_##name)
#define PLUS(name) (MINUS(name) + 1)

static const struct {
    const char *key, *label;
    binding keyboard[BINDINGS_PER_ACTION], gamepad[BINDINGS_PER_ACTION];
} ACTIONS[ACTION_SLOT_1] = {
    [ACTION_A] = {"a", "A", {KEY(X)}, {BUTTON(A)}},
    [ACTION_B] = {"b", "B", {KEY(Z)}, {BUTTON(X), BUTTON(B)}},
    [ACTION_SELECT] = {"select", "Select", {KEY(RSHIFT), KEY(SPACE)}, {BUTTON(BACK)}},
    [ACTION_START] = {"start", "Start", {KEY(RETURN)}, {BUTTON(START)}},
    [ACTION_UP] = {"up", "Up", {KEY(UP)}, {BUTTON(DPAD_UP), MINUS(LEFTY)}},
    [ACTION_DOWN] = {"down", "Down", {KEY(DOWN)}, {BUTTON(DPAD_DOWN), PLUS(LEFTY)}},
    [ACTION_LEFT] = {"left", "Left", {KEY(LEFT)}, {BUTTON(DPAD_LEFT), MINUS(LEFTX)}},
    [ACTION_RIGHT] = {"right", "Right", {KEY(RIGHT)}, {BUTTON(DPAD_RIGHT), PLUS(LEFTX)}},
    [ACTION_TURBO_A] = {"turbo_a", "Turbo A", {KEY(S)}, {BUTTON(RIGHTSHOULDER)}},
    [ACTION_TURBO_B] = {"turbo_b", "Turbo B", {KEY(A)}, {BUTTON(LEFTSHOULDER)}},

    [ACTION_MENU] = {"menu", "Menu", {KEY(ESCAPE)}, {BUTTON(GUIDE), BUTTON(RIGHTSTICK)}},
    [ACTION_HELP] = {"help", "Key help", {KEY(F1)}, {0}},
    [ACTION_OPEN] = {"open", "Open a game", {CTRL(O)}, {0}},
    [ACTION_QUIT] = {"quit", "Quit", {CTRL(Q)}, {0}},
    [ACTION_PAUSE] = {"pause", "Pause", {KEY(P), KEY(PAUSE)}, {0}},
    [ACTION_FRAME_ADVANCE] = {"frame_advance", "Frame advance", {KEY(PERIOD)}, {0}},
    [ACTION_REWIND] = {"rewind", "Rewind (hold)", {KEY(BACKSPACE)}, {PLUS(TRIGGERLEFT)}},
    [ACTION_FAST_FORWARD] = {"fast_forward",
                             "Fast-forward (hold)",
                             {KEY(TAB)},
                             {PLUS(TRIGGERRIGHT)}},
    [ACTION_SLOW_MOTION] = {"slow_motion", "Slow motion", {KEY(COMMA)}, {0}},
    [ACTION_RESET] = {"reset", "Reset", {CTRL(R)}, {0}},
    [ACTION_POWER] = {"power", "Power off and on", {CTRL(T)}, {0}},
    [ACTION_SAVE_STATE] = {"save_state", "Save state", {KEY(F5)}, {0}},
    [ACTION_LOAD_STATE] = {"load_state", "Load state", {KEY(F7)}, {0}},
    [ACTION_UNDO_SAVE] = {"undo_save", "Undo save", {SHIFT(F5)}, {0}},
    [ACTION_UNDO_LOAD] = {"undo_load", "Undo load", {SHIFT(F7)}, {0}},
    [ACTION_NEXT_SLOT] = {"next_slot", "Next slot", {KEY(F6)}, {0}},
    [ACTION_PREVIOUS_SLOT] = {"previous_slot", "Previous slot", {SHIFT(F6)}, {0}},
    [ACTION_FULLSCREEN] = {"fullscreen", "Fullscreen", {KEY(F11), BINDING_ALT | KEY(RETURN)}, {0}},
    [ACTION_MUTE] = {"mute", "Mute", {CTRL(M)}, {0}},
    [ACTION_SCREENSHOT] = {"screenshot", "Screenshot", {KEY(F12)}, {0}},
    [ACTION_RECORD_SOUND] = {"record_sound", "Record sound", {KEY(F9)}, {0}},
    [ACTION_RECORD_INPUT] = {"record_input", "Record input", {KEY(F10)}, {0}},
    [ACTION_CHANGE_DISK] = {"change_disk", "Next disk side", {KEY(F8)}, {BUTTON(LEFTSTICK)}},
    [ACTION_COIN_1] = {"coin_1", "Insert coin", {KEY(C)}, {BUTTON(Y)}},
    [ACTION_COIN_2] = {"coin_2", "Coin in slot 2", {KEY(V)}, {0}},
    [ACTION_SERVICE] = {"service", "Service button", {KEY(B)}, {0}},
    [ACTION_MICROPHONE] = {"microphone", "Microphone (hold)", {KEY(M)}, {0}},
};

static const binding PLAYER_2_KEYS[] = {KEY(H), KEY(G), KEY(T), KEY(Y),
                                        KEY(I), KEY(K), KEY(J), KEY(L)};

/* Three rows of four, as on the mat. */
static const binding MAT_KEYS[MAT_BUTTONS] = {KEY(R), KEY(T), KEY(Y), KEY(U), KEY(F), KEY(G),
                                              KEY(H), KEY(J), KEY(V), KEY(B), KEY(N), KEY(M)};

static const struct {
    binding bit;
    const char *prefix;
} MODIFIERS[] = {{BINDING_CTRL, "Ctrl+"}, {BINDING_ALT, "Alt+"}, {BINDING_SHIFT, "Shift+"}};

/* Plainer than SDL's own names. */
static const struct {
    binding code;
    SDL_Keycode key;
    const char *name;
} PLAIN_NAMES[] = {{KEY(RETURN), SDLK_RETURN, "Enter"},
                   {KEY(ESCAPE), SDLK_ESCAPE, "Esc"},
                   {KEY(PERIOD), SDLK_PERIOD, "Period"},
                   {KEY(COMMA), SDLK_COMMA, "Comma"}};

static const char *const GAMEPAD_LABELS[GAMEPAD_BINDINGS] = {
    [BUTTON(A)] = "A",
    [BUTTON(B)] = "B",
    [BUTTON(X)] = "X",
    [BUTTON(Y)] = "Y",
    [BUTTON(BACK)] = "Back",
    [BUTTON(GUIDE)] = "Home",
    [BUTTON(START)] = "Start",
    [BUTTON(LEFTSTICK)] = "L3",
    [BUTTON(RIGHTSTICK)] = "R3",
    [BUTTON(LEFTSHOULDER)] = "L1",
    [BUTTON(RIGHTSHOULDER)] = "R1",
    [BUTTON(DPAD_UP)] = "Pad up",
    [BUTTON(DPAD_DOWN)] = "Pad down",
    [BUTTON(DPAD_LEFT)] = "Pad left",
    [BUTTON(DPAD_RIGHT)] = "Pad right",
    [MINUS(LEFTX)] = "Stick left",
    [PLUS(LEFTX)] = "Stick right",
    [MINUS(LEFTY)] = "Stick up",
    [PLUS(LEFTY)] = "Stick down",
    [MINUS(RIGHTX)] = "Right stick left",
    [PLUS(RIGHTX)] = "Right stick right",
    [MINUS(RIGHTY)] = "Right stick up",
    [PLUS(RIGHTY)] = "Right stick down",
    [PLUS(TRIGGERLEFT)] = "L2",
    [PLUS(TRIGGERRIGHT)] = "R2",
};

static void append(label *l, const char *text)
{
    SDL_strlcat(l->text, text, sizeof l->text);
}

/* ---- Sets ---------------------------------------------------------------------------------- */

void bindings_reset(binding_set *set, input_source source)
{
    *set = (binding_set){.source = source};
    for (int a = 0; a < ACTION_SLOT_1; a++)
        memcpy(set->of[a], source == SOURCE_KEYBOARD ? ACTIONS[a].keyboard : ACTIONS[a].gamepad,
               sizeof set->of[a]);
    if (source == SOURCE_GAMEPAD)
        return;
    for (size_t i = 0; i < SDL_arraysize(PLAYER_2_KEYS); i++)
        set->of[PAD_ACTIONS + i][0] = PLAYER_2_KEYS[i];
    for (int i = 0; i < SLOT_COUNT; i++)
        set->of[ACTION_SLOT_1 + i][0] = (binding)(KEY(1) + i);
    for (int i = 0; i < MAT_BUTTONS; i++)
        set->of[ACTION_MAT_1 + i][0] = MAT_KEYS[i];
}

static action find_among(const binding_set *set, binding input, int first, int end)
{
    for (int a = first; a < end && input != BINDING_NONE; a++)
        for (int i = 0; i < BINDINGS_PER_ACTION; i++)
            if (set->of[a][i] == input)
                return (action)a;
    return ACTION_NONE;
}

action bindings_find(const binding_set *set, binding input, bool mat)
{
    action found = mat ? find_among(set, input, ACTION_MAT_1, ACTION_COUNT) : ACTION_NONE;

    return found != ACTION_NONE ? found : find_among(set, input, 0, ACTION_MAT_1);
}

void bindings_assign(binding_set *set, action a, binding input)
{
    bool mat = a >= ACTION_MAT_1;
    action rival =
        find_among(set, input, mat ? ACTION_MAT_1 : 0, mat ? ACTION_COUNT : ACTION_MAT_1);

    if (rival != ACTION_NONE) {
        if (set->of[rival][0] == input)
            set->of[rival][0] = set->of[rival][1];
        set->of[rival][1] = BINDING_NONE;
    }
    set->of[a][1] = set->of[a][0];
    set->of[a][0] = input;
}

/* ---- Names of actions ---------------------------------------------------------------------- */

label action_key(action a)
{
    label l = {""};

    if (a >= ACTION_MAT_1)
        snprintf(l.text, sizeof l.text, "power_pad_%d", (int)a - ACTION_MAT_1 + 1);
    else if (a >= ACTION_SLOT_1)
        snprintf(l.text, sizeof l.text, "slot_%d", (int)a - ACTION_SLOT_1 + 1);
    else if (a >= PAD_ACTIONS && a < ACTION_MENU)
        snprintf(l.text, sizeof l.text, "player_%d_%s", (int)a / PAD_ACTIONS + 1,
                 ACTIONS[a % PAD_ACTIONS].key);
    else
        append(&l, ACTIONS[a].key);
    return l;
}

label action_label(action a)
{
    label l = {""};

    if (a >= ACTION_MAT_1)
        snprintf(l.text, sizeof l.text, "Power Pad %d", (int)a - ACTION_MAT_1 + 1);
    else if (a >= ACTION_SLOT_1)
        snprintf(l.text, sizeof l.text, "Choose slot %d", (int)a - ACTION_SLOT_1 + 1);
    else
        append(&l, ACTIONS[a < ACTION_MENU ? a % PAD_ACTIONS : a].label);
    return l;
}

/* ---- Names of keys and buttons ------------------------------------------------------------- */

static label modifier_prefix(binding input)
{
    label l = {""};

    for (size_t i = 0; i < SDL_arraysize(MODIFIERS); i++)
        if (input & MODIFIERS[i].bit)
            append(&l, MODIFIERS[i].prefix);
    return l;
}

/* SDL's name, where it is unique and cannot be taken for the file's punctuation. */
static label key_name(SDL_Scancode code)
{
    const char *name = SDL_GetScancodeName(code);
    label l = {""};

    if (code == KEY(COMMA) || code == KEY(SEMICOLON))
        append(&l, code == KEY(COMMA) ? "Comma" : "Semicolon");
    else if (!*name || strpbrk(name, ",;#") || SDL_GetScancodeFromName(name) != code)
        snprintf(l.text, sizeof l.text, "Key %d", (int)code);
    else
        append(&l, name);
    return l;
}

static label gamepad_name(binding input)
{
    bool axis = input >= BINDING_AXIS;
    const char *name = axis ? SDL_GameControllerGetStringForAxis((input - BINDING_AXIS) / 2)
                            : SDL_GameControllerGetStringForButton(input - BINDING_BUTTON);
    label l = {""};

    if (name)
        snprintf(l.text, sizeof l.text, "%s%s", name, !axis ? "" : input & 1 ? "+" : "-");
    return l;
}

static label binding_name(input_source source, binding input)
{
    if (source == SOURCE_GAMEPAD)
        return gamepad_name(input);
    label l = modifier_prefix(input);
    append(&l, key_name(input & ~BINDING_MODIFIERS).text);
    return l;
}

static const char *name_on_key(SDL_Keycode key)
{
    for (size_t i = 0; i < SDL_arraysize(PLAIN_NAMES); i++)
        if (PLAIN_NAMES[i].key == key)
            return PLAIN_NAMES[i].name;
    return SDL_GetKeyName(key);
}

label binding_label(input_source source, binding input)
{
    label l = modifier_prefix(input);

    if (source == SOURCE_GAMEPAD) {
        append(&l, GAMEPAD_LABELS[input] ? GAMEPAD_LABELS[input] : gamepad_name(input).text);
        return l;
    }
    SDL_Scancode code = input & ~BINDING_MODIFIERS;
    const char *name = name_on_key(SDL_GetKeyFromScancode(code));
    append(&l, *name ? name : key_name(code).text);
    return l;
}

label bindings_format(const binding_set *set, action a)
{
    label l = {""};

    for (int i = 0; i < BINDINGS_PER_ACTION && set->of[a][i] != BINDING_NONE; i++) {
        append(&l, i ? ", " : "");
        append(&l, binding_name(set->source, set->of[a][i]).text);
    }
    append(&l, *l.text ? "" : "none");
    return l;
}

/* Drops spaces and capitals, which mean nothing in a name. */
static label squeeze(const char *text, size_t length)
{
    label l = {""};
    size_t used = 0;

    for (size_t i = 0; i < length && text[i] && used + 1 < sizeof l.text; i++)
        if (!SDL_isspace((unsigned char)text[i]))
            l.text[used++] = (char)SDL_tolower((unsigned char)text[i]);
    return l;
}

static binding take_modifiers(const char **name)
{
    for (size_t i = 0; i < SDL_arraysize(MODIFIERS); i++) {
        size_t length = strlen(MODIFIERS[i].prefix);
        if (SDL_strncasecmp(*name, MODIFIERS[i].prefix, length) == 0) {
            *name += length;
            return MODIFIERS[i].bit;
        }
    }
    return 0;
}

static binding binding_from_name(input_source source, const char *name)
{
    int end = source == SOURCE_KEYBOARD ? SDL_NUM_SCANCODES : GAMEPAD_BINDINGS;
    binding modifiers = 0;

    if (source == SOURCE_KEYBOARD) {
        for (binding bit; (bit = take_modifiers(&name)) != 0;)
            modifiers |= bit;
        for (size_t i = 0; i < SDL_arraysize(PLAIN_NAMES); i++)
            if (SDL_strcasecmp(name, PLAIN_NAMES[i].name) == 0)
                return modifiers | PLAIN_NAMES[i].code;
    }
    for (int input = 1; input < end && *name; input++)
        if (strcmp(squeeze(binding_name(source, (binding)input).text, LABEL_SIZE).text, name) == 0)
            return (binding)(input | modifiers);
    return BINDING_NONE;
}

bool bindings_parse(binding_set *set, action a, const char *text)
{
    binding parsed[BINDINGS_PER_ACTION];
    int count = 0;

    while (*text) {
        size_t length = strcspn(text, ",");
        label name = squeeze(text, length);

        text += length + (text[length] == ',');
        if (!*name.text || strcmp(name.text, "none") == 0)
            continue;
        if (count == BINDINGS_PER_ACTION)
            return false;
        parsed[count] = binding_from_name(set->source, name.text);
        if (parsed[count++] == BINDING_NONE)
            return false;
    }
    memset(set->of[a], 0, sizeof set->of[a]);
    while (count > 0)
        bindings_assign(set, a, parsed[--count]);
    return true;
}
