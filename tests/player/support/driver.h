/* Runs the player in this process, in a real window under Xvfb, a step at a time. */
#ifndef TESTS_PLAYER_DRIVER_H
#define TESTS_PLAYER_DRIVER_H

#include "player/app.h"
#include "support/unit.h"

extern app *player;

/* False when Xvfb is not installed. */
bool display_start(void);
void display_stop(void);

void player_start(const player_options *options);
/* Asserts that everything was saved. */
void player_stop(void);

/* Steps the player until the condition holds. The deadline is only for ending a failed test. */
#define UNTIL(condition)                                                                           \
    for (double deadline = app_clock() + 60; app_step(player), !(condition);)                      \
        if (app_clock() > deadline)                                                                \
    fail_msg("never came true: %s", #condition)

void run_frames(uint32_t count);
int peek(uint16_t address);

void key_down(binding key);
void key_up(binding key);
void tap(binding key);
void type_text(const char *text);
void drop_file(const char *path);

/* Positions are in the window's pixels. */
void mouse_move(SDL_Point to);
void mouse_button(SDL_Point at, uint8_t button, bool down);
void click(SDL_Point at, uint8_t button);

/* SDL's virtual joysticks. An unknown one has no layout as a gamepad. */
SDL_Joystick *plug_gamepad(bool known);
void unplug_gamepad(SDL_Joystick *pad);
void set_button(SDL_Joystick *pad, int button, bool down);
void tap_button(SDL_Joystick *pad, int button);

/* With the keyboard: opens the menu at a page; goes to an item; and presses Enter there too. */
void open_page(const char *title);
const item *go_to_item(const char *text);
void choose(const char *text);

const item *find_item(const char *text);
/* A place in an item, from 0 at its left end to 1 at its right. */
SDL_Point item_point(const char *text, float across);
SDL_Point page_point(const char *title);

/* Whether a message on the screen has these words. */
bool says(const char *words);
/* What the window shows there, as 0xRRGGBB. */
uint32_t window_pixel(SDL_Point at);

#endif
