/* Finds fonts on the user's machine, and makes textures of text. */
#ifndef PLAYER_FONTS_H
#define PLAYER_FONTS_H

#include <SDL.h>
#include <stdbool.h>

typedef struct fonts fonts;

typedef struct {
    SDL_Texture *texture; /* white; NULL for empty text, or when there is no font at all */
    int width, height;
    int centre; /* from the top to the middle of a capital letter */
} text_image;

typedef struct {
    int size; /* in pixels, like the rest */
    bool bold;
    int width; /* longer text is cut short with an ellipsis, or wrapped */
    bool wrap;
} text_format;

/* NULL when out of memory. */
fonts *fonts_open(SDL_Renderer *renderer);
void fonts_close(fonts *f);

/* Whether any font was found. */
bool fonts_available(const fonts *f);

/* `text` is UTF-8, in any script. The image holds until the next call. */
text_image fonts_render(fonts *f, const char *text, text_format format);

/* Drops the textures, which a reset of the graphics device has spoilt. */
void fonts_forget(fonts *f);

#endif
