/* RetroPads, light guns, mice and keyboards, as the console's controllers. */
#ifndef LIBRETRO_INPUT_H
#define LIBRETRO_INPUT_H

#include "frontend.h"

/* A RetroPad's button as a bit. */
#define PAD(name) (1U << RETRO_DEVICE_ID_JOYPAD_##name)

/* Tells the front end which devices each port takes. */
void input_declare(void);
/* Puts a RetroPad in every port. */
void input_init(void);
void input_set_port(unsigned port, unsigned device);
/* Plugs in what the ports, the options or the header ask for, and names the controls. */
void input_connect(dc_console *console);
/* Gives the console this frame's input. Returns the buttons that player 1 has just pressed. */
unsigned input_update(dc_console *console);

#endif
