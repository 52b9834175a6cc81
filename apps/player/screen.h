/* The window, and the console's picture in it. */
#ifndef PLAYER_SCREEN_H
#define PLAYER_SCREEN_H

#include "ntsc.h"
#include "session.h"
#include "settings.h"

typedef struct {
    SDL_Window *window;
    SDL_Renderer *renderer;
    const settings *settings;
    bool pal, composite; /* of the game */

    uint32_t palette[DC_PALETTE_SIZE];
    ntsc_filter ntsc;
    bool ntsc_ready;
    uint32_t pixels[NTSC_WIDTH * DC_HEIGHT];
    SDL_Texture *newest, *previous;
    SDL_Texture *enlarged; /* by whole numbers, on the way to a size in between */
} screen;

bool screen_open(screen *s, const settings *chosen, bool fullscreen, app_error *error);
void screen_close(screen *s);

/* Drops the textures, which a reset of the graphics device has spoilt. */
void screen_forget(screen *s);

void screen_set_game(screen *s, const dc_info *info, const uint32_t palette[DC_PALETTE_SIZE]);
void screen_set_fullscreen(screen *s, bool fullscreen);
bool screen_is_fullscreen(const screen *s);
/* Gives the window the size that the settings ask for. */
void screen_fit_window(screen *s);

/* Turns vertical sync on or off by the settings. Returns the display's rate in hertz, or 0 when
 * showing a picture will not wait for it. */
double screen_sync(screen *s);

/* The picture in plain colours, DC_WIDTH by DC_HEIGHT. It holds until the next call here. */
uint32_t *screen_colours(screen *s, const picture *p);

void screen_add_picture(screen *s, const picture *p);
/* `mix` is the newest picture's share; the one before has the rest. */
void screen_draw(screen *s, double mix);

/* Where the picture goes in an output of the given size in pixels. */
SDL_Rect screen_layout(const settings *chosen, bool pal, int width, int height);

/* From the window's coordinates, as in mouse events, to the output's pixels; and from those to
 * the console's picture, which they may be outside of. */
SDL_Point screen_to_output(const screen *s, int x, int y);
SDL_Point screen_to_picture(const screen *s, SDL_Point output);

#endif
