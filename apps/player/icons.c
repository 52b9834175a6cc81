#include "icons.h"

#include <math.h>
#include <stdlib.h>

static const float GRID = 24, PEN_RADIUS = 0.95F;

/* On a grid of 24: "M x y" lifts the pen to a point, "x y" draws to one, and "O x y r" is a
 * circle. */
static const char *const DRAWINGS[ICON_COUNT] = {
    [ICON_NONE] = "",
    [ICON_PLAY] = "M7 4 20 12 7 20 7 4",
    [ICON_PAUSE] = "M7 5 7 19 9 19 9 5 7 5 M15 5 15 19 17 19 17 5 15 5",
    [ICON_FORWARD] = "M3 6 11 12 3 18 3 6 M13 6 21 12 13 18 13 6",
    [ICON_REWIND] = "M21 6 13 12 21 18 21 6 M11 6 3 12 11 18 11 6",
    [ICON_RECORD] = "O12 12 9 O12 12 3.5 O12 12 2 O12 12 0.7",
    [ICON_FOLDER] = "M3 5 9 5 12 8 21 8 21 19 3 19 3 5",
    [ICON_CARTRIDGE] = "M4 3 20 3 20 18 18 18 18 21 6 21 6 18 4 18 4 3 M10 3 10 13 16 13 16 3",
    [ICON_CLOCK] = "O12 12 9 M12 7 12 12 15.5 14",
    [ICON_BOOKMARK] = "M6 3 18 3 18 21 12 16 6 21 6 3",
    [ICON_DISK] = "M4 4 17 4 20 7 20 20 4 20 4 4 M8 4 8 8 14 8 14 4 O12 14.5 2.3",
    [ICON_NOTE] = "M9.5 18 9.5 5 20 3 20 16 O6.7 18 2.8 O17.2 16 2.8",
    [ICON_CHIP] = ("M6 6 18 6 18 18 6 18 6 6 M10 3 10 6 M14 3 14 6 M10 18 10 21 M14 18 14 21 "
                   "M3 10 6 10 M3 14 6 14 M18 10 21 10 M18 14 21 14"),
    [ICON_STAR] = "M12 3 15 9 21 9.7 16.5 14 17.7 20.5 12 17.5 6.3 20.5 7.5 14 3 9.7 9 9 12 3",
    [ICON_SCREEN] = "M3 4 21 4 21 16 3 16 3 4 M12 16 12 20 M8 20 16 20",
    [ICON_SPEAKER] =
        "M3 9 7 9 12 5 12 19 7 15 3 15 3 9 M16 9.5 17 12 16 14.5 M19 6 21 10 21 14 19 18",
    [ICON_SLIDERS] = "M3 7 12 7 M18 7 21 7 O15 7 2.7 M3 17 6 17 M12 17 21 17 O9 17 2.7",
    [ICON_GAMEPAD] =
        "M2 6 22 6 22 18 2 18 2 6 M5.5 12 10.5 12 M8 9.5 8 14.5 O14.5 13 0.4 O18 11 0.4",
    [ICON_KEYBOARD] = "M2 6 22 6 22 18 2 18 2 6 M8 14.5 16 14.5 O6 10 0 O10 10 0 O14 10 0 O18 10 0",
    [ICON_HELP] =
        "O12 12 9 M9.3 9.5 10.2 7.8 12 7.2 13.8 7.8 14.6 9.5 13.8 11 12 12.3 12 13.3 O12 16.6 0.1",
    [ICON_POWER] =
        "M12 3 12 11 M7 6.5 4.8 9.3 4 13 5.1 17 8 19.9 12 21 16 19.9 18.9 17 20 13 19.2 9.3 17 6.5",
    [ICON_LEAVE] = "M10 4 4 4 4 20 10 20 M10 12 21 12 M16.5 7.5 21 12 16.5 16.5",
    [ICON_RESET] =
        "M4 4 4 9 9 9 M4 9 7.5 5.3 12 4 16 5.1 18.9 8 20 12 18.9 16 16 18.9 12 20 8 18.9 5.1 16",
    [ICON_CAMERA] = "M3 7 7 7 9 4 15 4 17 7 21 7 21 19 3 19 3 7 O12 12.5 3.2",
    [ICON_WARNING] = "M12 3 22 20 2 20 12 3 M12 10 12 13.5 O12 16.8 0.1",
    [ICON_CHECK] = "M5 12.5 10 17.5 19 7",
    [ICON_PLUS] = "M12 5 12 19 M5 12 19 12",
    [ICON_LEFT] = "M15 6 9 12 15 18",
    [ICON_RIGHT] = "M9 6 15 12 9 18",
    [ICON_UP] = "M12 20 12 5 M6 11 12 5 18 11",
};

#define QUARTER(x, y)                                                                              \
    {                                                                                              \
        x, y, 6, 6, 0, 0xFFFFFFFF                                                                  \
    }
#define HOUR(x, y)                                                                                 \
    {                                                                                              \
        x, y, 4, 4, 0, 0xFFB07CF0                                                                  \
    }
#define HAND(x, y, w, h)                                                                           \
    {                                                                                              \
        x, y, w, h, 0, 0xFFFFA73C                                                                  \
    }

const logo_part LOGO[LOGO_PARTS] = {
    {2, 2, 60, 60, 14, 0xFF1C1A6E},
    QUARTER(29, 9),
    QUARTER(49, 29),
    QUARTER(29, 49),
    QUARTER(9, 29),
    HOUR(40, 13),
    HOUR(47, 20),
    HOUR(47, 40),
    HOUR(40, 47),
    HOUR(20, 47),
    HOUR(13, 40),
    HOUR(13, 20),
    HOUR(20, 13),
    HAND(29, 18, 6, 17),
    HAND(29, 29, 15, 6),
};

typedef struct {
    float x, y;
} point;

static float take_number(const char **drawing)
{
    char *end;
    float number = strtof(*drawing, &end);

    *drawing = end + (*end == ' ');
    return number;
}

static float distance_to_line(point p, point from, point to)
{
    float dx = to.x - from.x, dy = to.y - from.y;
    float along = ((p.x - from.x) * dx + (p.y - from.y) * dy) / (dx * dx + dy * dy);

    along = fminf(fmaxf(along, 0), 1);
    return hypotf(p.x - from.x - along * dx, p.y - from.y - along * dy);
}

float icon_coverage(icon which, int size, int x, int y)
{
    float pixel = GRID / (float)size, nearest = GRID;
    point p = {((float)x + 0.5F) * pixel, ((float)y + 0.5F) * pixel}, pen = {0, 0};

    for (const char *drawing = DRAWINGS[which]; *drawing;) {
        int command = *drawing == 'M' || *drawing == 'O' ? *drawing++ : 'L';
        point to;

        to.x = take_number(&drawing);
        to.y = take_number(&drawing);
        if (command == 'O')
            nearest = fminf(nearest, fabsf(hypotf(p.x - to.x, p.y - to.y) - take_number(&drawing)));
        else if (command == 'L')
            nearest = fminf(nearest, distance_to_line(p, pen, to));
        pen = to;
    }
    return fminf(fmaxf((PEN_RADIUS - nearest) / pixel + 0.5F, 0), 1);
}
