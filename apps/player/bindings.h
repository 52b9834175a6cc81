/* Which key or gamepad button does what. */
#ifndef PLAYER_BINDINGS_H
#define PLAYER_BINDINGS_H

#include <SDL.h>
#include <stdbool.h>

#include "dotclock.h"

enum { SLOT_COUNT = 10, MAT_BUTTONS = 12, BINDINGS_PER_ACTION = 2, LABEL_SIZE = 96 };

typedef enum {
    /* Player 1's pad, in the order of DC_BUTTON_*. The other players' follow. */
    ACTION_A,
    ACTION_B,
    ACTION_SELECT,
    ACTION_START,
    ACTION_UP,
    ACTION_DOWN,
    ACTION_LEFT,
    ACTION_RIGHT,
    ACTION_TURBO_A,
    ACTION_TURBO_B,
    PAD_ACTIONS,

    ACTION_MENU = PAD_ACTIONS * DC_PLAYERS,
    ACTION_HELP,
    ACTION_OPEN,
    ACTION_QUIT,
    ACTION_PAUSE,
    ACTION_FRAME_ADVANCE,
    ACTION_REWIND,
    ACTION_FAST_FORWARD,
    ACTION_SLOW_MOTION,
    ACTION_RESET,
    ACTION_POWER,
    ACTION_SAVE_STATE,
    ACTION_LOAD_STATE,
    ACTION_UNDO_SAVE,
    ACTION_UNDO_LOAD,
    ACTION_NEXT_SLOT,
    ACTION_PREVIOUS_SLOT,
    ACTION_FULLSCREEN,
    ACTION_MUTE,
    ACTION_SCREENSHOT,
    ACTION_RECORD_SOUND,
    ACTION_RECORD_INPUT,
    ACTION_CHANGE_DISK,
    ACTION_COIN_1,
    ACTION_COIN_2,
    ACTION_SERVICE,
    ACTION_MICROPHONE,

    ACTION_SLOT_1,
    /* The Power Pad's keys may have a second use, which gives way while it is plugged in. */
    ACTION_MAT_1 = ACTION_SLOT_1 + SLOT_COUNT,
    ACTION_COUNT = ACTION_MAT_1 + MAT_BUTTONS,
    ACTION_NONE = ACTION_COUNT
} action;

typedef enum { SOURCE_KEYBOARD, SOURCE_GAMEPAD } input_source;

/* A key is its SDL_Scancode with modifiers. A gamepad's button is BINDING_BUTTON + its
 * SDL_GameControllerButton; each axis has two codes, the negative direction first. */
typedef uint16_t binding;

enum {
    BINDING_NONE = 0,
    BINDING_BUTTON = 1,
    BINDING_AXIS = 48,
    GAMEPAD_BINDINGS = BINDING_AXIS + 2 * SDL_CONTROLLER_AXIS_MAX,
    BINDING_CTRL = 0x1000,
    BINDING_ALT = 0x2000,
    BINDING_SHIFT = 0x4000,
    BINDING_MODIFIERS = BINDING_CTRL | BINDING_ALT | BINDING_SHIFT
};

/* A gamepad's set uses player 1's actions, whichever player has it. */
typedef struct {
    input_source source;
    binding of[ACTION_COUNT][BINDINGS_PER_ACTION];
} binding_set;

typedef struct {
    char text[LABEL_SIZE];
} label;

void bindings_reset(binding_set *set, input_source source);

/* With `mat`, the Power Pad's keys come first; without, they are left out. */
action bindings_find(const binding_set *set, binding input, bool mat);

/* Makes `input` the first for the action, and takes it from any other. */
void bindings_assign(binding_set *set, action a, binding input);

/* An action's name in the settings file, and for people. */
label action_key(action a);
label action_label(action a);

/* An action's bindings in the settings file: "Ctrl+R, F2". */
label bindings_format(const binding_set *set, action a);
/* Leaves the set as it was when `text` is not such a list. */
bool bindings_parse(binding_set *set, action a, const char *text);

/* What is printed on the key, in the user's layout, or on the button. */
label binding_label(input_source source, binding input);

#endif
