/* Turns the keyboard and the gamepads, which come and go, into actions. */
#ifndef PLAYER_INPUT_H
#define PLAYER_INPUT_H

#include "settings.h"

enum { MAX_GAMEPADS = 8 };

/* A place for a gamepad. It remembers the last one, to seat it as the same player again. */
typedef struct {
    SDL_GameController *controller; /* NULL while unplugged */
    SDL_JoystickID id;
    char guid[GUID_SIZE];
    gamepad_profile *profile;
    int player;
    bool down[GAMEPAD_BINDINGS];
    uint8_t holding[GAMEPAD_BINDINGS]; /* the action that each button holds, + 1 */
    double chord_since;                /* when Select and Start were both down; 0 if not */
} gamepad;

typedef struct {
    settings *settings;
    bool mat; /* the Power Pad is plugged in */
    gamepad gamepads[MAX_GAMEPADS];
    uint8_t key_holding[SDL_NUM_SCANCODES];
    uint8_t holders[ACTION_COUNT];
    bool tapped[ACTION_COUNT]; /* since the last frame, so that the briefest press counts */
    unsigned turbo_frames[DC_PLAYERS];
} input;

typedef enum { PRESS_NOTHING, PRESS_DOWN, PRESS_UP, PRESS_PLUGGED, PRESS_UNPLUGGED } press_kind;

typedef struct {
    press_kind kind;
    binding binding;
    action action;
    bool repeat;
    gamepad *gamepad; /* NULL for the keyboard */
} press;

void input_close(input *in);

press input_event(input *in, const SDL_Event *event);

/* Lets go of every action. A key that stays down acts again only when pressed again. */
void input_release(input *in);

bool input_held(const input *in, action a);

/* Whether the action is held, or was tapped since the last input_end_frame. */
bool input_active(const input *in, action a);

/* A player's DC_BUTTON_* for this frame, with turbo. */
uint8_t input_buttons(const input *in, int player);

void input_end_frame(input *in);

/* True once, when Select and Start have been held together for a second: the way to the menu on
 * a gamepad that has no other buttons. */
bool input_menu_chord(input *in, double now);

/* Whether a gamepad is seated as player 3 or 4. */
bool input_needs_four(const input *in);

#endif
