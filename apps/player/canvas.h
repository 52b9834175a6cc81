/* Draws the menu's shapes and text. Lengths are in points, which grow with the window and the
 * display's density. Colours are 0xAARRGGBB. */
#ifndef PLAYER_CANVAS_H
#define PLAYER_CANVAS_H

#include "fonts.h"
#include "icons.h"

#define COLOUR_BACKDROP 0xFF0E1016U
#define COLOUR_PANEL 0xFF171A23U
#define COLOUR_RAISED 0xFF232734U
#define COLOUR_SELECTED 0xFF323849U
#define COLOUR_OUTLINE 0xFF474E63U
#define COLOUR_TEXT 0xFFF1F2F6U
#define COLOUR_MUTED 0xFFA0A7BAU
#define COLOUR_FAINT 0xFF6B7388U
#define COLOUR_ACCENT 0xFFB794FFU
#define COLOUR_WARNING 0xFFFFB454U

typedef struct {
    float x, y, w, h;
} box;

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } alignment;

typedef struct {
    float size;
    uint32_t colour;
    bool bold;
    alignment align;
} text_style;

enum { MAX_MASKS = 96 };

typedef struct {
    SDL_Renderer *renderer;
    fonts *fonts;
    float scale;         /* pixels to a point */
    float width, height; /* of the window */
    struct {
        SDL_Texture *texture;
        int shape, size;
    } masks[MAX_MASKS];
    int next_mask;
} canvas;

bool canvas_open(canvas *c, SDL_Renderer *renderer);
void canvas_close(canvas *c);

/* Drops the textures, which a reset of the graphics device has spoilt. */
void canvas_forget(canvas *c);

/* Call before drawing, to follow the window's size. */
void canvas_begin(canvas *c);

SDL_Rect canvas_pixels(const canvas *c, box b);
/* NULL ends the clipping. */
void canvas_clip(canvas *c, const box *b);

void canvas_fill(canvas *c, box b, float radius, uint32_t colour);
/* `b` is filled with the largest centred square. */
void canvas_icon(canvas *c, icon which, box b, uint32_t colour);
/* Joins `count` heights, from 0 at the top of `b` to 1 at its bottom, from left to right. */
void canvas_trace(canvas *c, box b, const float *heights, int count, uint32_t colour);

/* One line, centred in the height of `b` and cut short to its width. Returns the width drawn. */
float canvas_text(canvas *c, box b, text_style style, const char *text);
/* Wrapped to the width of `b`, from its top. */
void canvas_paragraph(canvas *c, box b, text_style style, const char *text);
/* The size of `text`, wrapped to `width`. */
box canvas_measure(canvas *c, float width, text_style style, const char *text);

/* A key's name in a cap, at the right of `b`. Returns the width drawn. */
float canvas_keycap(canvas *c, box b, const char *name);

box box_inset(box b, float x, float y);
bool box_contains(box b, float x, float y);
/* Each removes a strip from a side of `b`, and returns it. */
box box_cut_left(box *b, float width);
box box_cut_right(box *b, float width);
box box_cut_top(box *b, float height);
box box_cut_bottom(box *b, float height);

uint32_t with_opacity(uint32_t colour, float opacity);

#endif
