/* The menu's line drawings, sharp at any size. */
#ifndef PLAYER_ICONS_H
#define PLAYER_ICONS_H

#include <stdint.h>

typedef enum {
    ICON_NONE,
    ICON_PLAY,
    ICON_PAUSE,
    ICON_FORWARD,
    ICON_REWIND,
    ICON_RECORD,
    ICON_FOLDER,
    ICON_CARTRIDGE,
    ICON_CLOCK,
    ICON_BOOKMARK,
    ICON_DISK,
    ICON_NOTE,
    ICON_CHIP,
    ICON_STAR,
    ICON_SCREEN,
    ICON_SPEAKER,
    ICON_SLIDERS,
    ICON_GAMEPAD,
    ICON_KEYBOARD,
    ICON_HELP,
    ICON_POWER,
    ICON_LEAVE,
    ICON_RESET,
    ICON_CAMERA,
    ICON_WARNING,
    ICON_CHECK,
    ICON_PLUS,
    ICON_LEFT,
    ICON_RIGHT,
    ICON_UP,
    ICON_COUNT
} icon;

/* How much of the pixel at (x, y) the icon covers when drawn `size` pixels wide: 0 to 1. */
float icon_coverage(icon which, int size, int x, int y);

enum { LOGO_GRID = 64, LOGO_PARTS = 15 };

/* The program's icon, as filled rectangles on that grid, from the back to the front. */
typedef struct {
    int x, y, w, h, radius;
    uint32_t colour;
} logo_part;

extern const logo_part LOGO[LOGO_PARTS];

#endif
