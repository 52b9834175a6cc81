#include "canvas.h"

#include <math.h>

/* The layout is made for at least this many points. */
static const float DESIGN_WIDTH = 860, DESIGN_HEIGHT = 660;

/* A mask's shape is an icon, or this. */
enum { SHAPE_DISC = ICON_COUNT };

bool canvas_open(canvas *c, SDL_Renderer *renderer)
{
    *c = (canvas){.renderer = renderer, .fonts = fonts_open(renderer)};
    canvas_begin(c);
    return c->fonts != NULL;
}

static void drop_mask(canvas *c, int index)
{
    if (c->masks[index].texture)
        SDL_DestroyTexture(c->masks[index].texture);
    c->masks[index].texture = NULL;
}

void canvas_forget(canvas *c)
{
    for (int i = 0; i < MAX_MASKS; i++)
        drop_mask(c, i);
    if (c->fonts)
        fonts_forget(c->fonts);
}

void canvas_close(canvas *c)
{
    canvas_forget(c);
    fonts_close(c->fonts);
}

void canvas_begin(canvas *c)
{
    int width = 1, height = 1;

    SDL_GetRendererOutputSize(c->renderer, &width, &height);
    float fit = fminf((float)width / DESIGN_WIDTH, (float)height / DESIGN_HEIGHT);
    /* In steps, so that dragging the window's edge does not remake every texture each time. */
    c->scale = fmaxf(floorf(fit * 32), 8) / 32;
    c->width = (float)width / c->scale;
    c->height = (float)height / c->scale;
    SDL_SetRenderDrawBlendMode(c->renderer, SDL_BLENDMODE_BLEND);
}

static int to_pixels(const canvas *c, float points)
{
    return (int)lroundf(points * c->scale);
}

SDL_Rect canvas_pixels(const canvas *c, box b)
{
    int x = to_pixels(c, b.x), y = to_pixels(c, b.y);

    return (SDL_Rect){x, y, to_pixels(c, b.x + b.w) - x, to_pixels(c, b.y + b.h) - y};
}

void canvas_clip(canvas *c, const box *b)
{
    SDL_Rect rect = b ? canvas_pixels(c, *b) : (SDL_Rect){0};

    SDL_RenderSetClipRect(c->renderer, b ? &rect : NULL);
}

/* ---- Shapes -------------------------------------------------------------------------------- */

static float coverage(int shape, int size, int x, int y)
{
    float radius = (float)size / 2;

    if (shape != SHAPE_DISC)
        return icon_coverage(shape, size, x, y);
    float distance = hypotf((float)x + 0.5F - radius, (float)y + 0.5F - radius);
    return fminf(fmaxf(radius - distance + 0.5F, 0), 1);
}

static SDL_Texture *make_mask(canvas *c, int shape, int size)
{
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormat(0, size, size, 32, SDL_PIXELFORMAT_ARGB8888);

    if (!surface)
        return NULL;
    uint32_t *pixel = surface->pixels;
    for (int y = 0; y < size; y++)
        for (int x = 0; x < size; x++)
            *pixel++ = with_opacity(0xFFFFFFFF, coverage(shape, size, x, y));
    SDL_Texture *texture = SDL_CreateTextureFromSurface(c->renderer, surface);
    SDL_FreeSurface(surface);
    return texture;
}

static SDL_Texture *mask(canvas *c, int shape, int size)
{
    for (int i = 0; i < MAX_MASKS; i++)
        if (c->masks[i].texture && c->masks[i].shape == shape && c->masks[i].size == size)
            return c->masks[i].texture;

    int i = c->next_mask;
    c->next_mask = (i + 1) % MAX_MASKS;
    drop_mask(c, i);
    c->masks[i].shape = shape;
    c->masks[i].size = size;
    return c->masks[i].texture = make_mask(c, shape, size);
}

static void stamp(canvas *c, SDL_Texture *texture, const SDL_Rect *from, SDL_Rect to,
                  uint32_t colour)
{
    if (!texture)
        return;
    SDL_SetTextureColorMod(texture, colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF);
    SDL_SetTextureAlphaMod(texture, colour >> 24);
    SDL_RenderCopy(c->renderer, texture, from, &to);
}

static void fill_pixels(canvas *c, SDL_Rect rect, uint32_t colour)
{
    if (rect.w <= 0 || rect.h <= 0)
        return;
    SDL_SetRenderDrawColor(c->renderer, colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF,
                           colour >> 24);
    SDL_RenderFillRect(c->renderer, &rect);
}

void canvas_fill(canvas *c, box b, float radius, uint32_t colour)
{
    SDL_Rect p = canvas_pixels(c, b);
    int r = SDL_max(0, SDL_min(to_pixels(c, radius), SDL_min(p.w, p.h) / 2));

    fill_pixels(c, (SDL_Rect){p.x + r, p.y, p.w - 2 * r, r}, colour);
    fill_pixels(c, (SDL_Rect){p.x, p.y + r, p.w, p.h - 2 * r}, colour);
    fill_pixels(c, (SDL_Rect){p.x + r, p.y + p.h - r, p.w - 2 * r, r}, colour);
    for (int corner = 0; corner < 4 && r > 0; corner++) {
        int right = corner & 1, bottom = corner >> 1;
        stamp(c, mask(c, SHAPE_DISC, 2 * r), &(SDL_Rect){right * r, bottom * r, r, r},
              (SDL_Rect){p.x + right * (p.w - r), p.y + bottom * (p.h - r), r, r}, colour);
    }
}

void canvas_icon(canvas *c, icon which, box b, uint32_t colour)
{
    SDL_Rect p = canvas_pixels(c, b);
    int size = to_pixels(c, fminf(b.w, b.h));

    stamp(c, mask(c, (int)which, size), NULL,
          (SDL_Rect){p.x + (p.w - size) / 2, p.y + (p.h - size) / 2, size, size}, colour);
}

void canvas_trace(canvas *c, box b, const float *heights, int count, uint32_t colour)
{
    SDL_Rect p = canvas_pixels(c, b);
    int pen = SDL_max(1, to_pixels(c, 1.75F));
    float span = (float)(p.h - pen);

    for (int i = 0, run = 0; i + 1 < count; i++) {
        int from = (int)(heights[i] * span), to = (int)(heights[i + 1] * span);
        int x = (i + 1) * (p.w - pen) / (count - 1);

        if (from == to && i + 2 < count)
            continue;
        fill_pixels(c, (SDL_Rect){p.x + run, p.y + from, x - run, pen}, colour);
        fill_pixels(c, (SDL_Rect){p.x + x, p.y + SDL_min(from, to), pen, SDL_abs(to - from) + pen},
                    colour);
        run = x;
    }
}

/* ---- Text ---------------------------------------------------------------------------------- */

static text_image render(canvas *c, float width, text_style style, const char *text, bool wrap)
{
    text_format format = {to_pixels(c, style.size), style.bold, to_pixels(c, width) + 1, wrap};

    return fonts_render(c->fonts, text, format);
}

static void place_text(canvas *c, text_image image, box b, int top, text_style style)
{
    SDL_Rect p = canvas_pixels(c, b);
    int x = p.x + (p.w - image.width) * (int)style.align / 2;

    stamp(c, image.texture, NULL, (SDL_Rect){x, top, image.width, image.height}, style.colour);
}

float canvas_text(canvas *c, box b, text_style style, const char *text)
{
    text_image image = render(c, b.w, style, text, false);

    place_text(c, image, b, to_pixels(c, b.y + b.h / 2) - image.centre, style);
    return (float)image.width / c->scale;
}

void canvas_paragraph(canvas *c, box b, text_style style, const char *text)
{
    place_text(c, render(c, b.w, style, text, true), b, to_pixels(c, b.y), style);
}

box canvas_measure(canvas *c, float width, text_style style, const char *text)
{
    text_image image = render(c, width, style, text, true);

    return (box){0, 0, (float)image.width / c->scale, (float)image.height / c->scale};
}

float canvas_keycap(canvas *c, box b, const char *name)
{
    const text_style style = {12, COLOUR_TEXT, true, ALIGN_CENTRE};
    const float height = 22;
    float width = fmaxf(canvas_measure(c, c->width, style, name).w + 14, height + 2);
    box cap = box_inset(box_cut_right(&b, width), 0, (b.h - height) / 2);

    canvas_fill(c, cap, 5, COLOUR_OUTLINE);
    canvas_fill(c, (box){cap.x + 1, cap.y + 1, cap.w - 2, cap.h - 3}, 4, COLOUR_RAISED);
    canvas_text(c, cap, style, name);
    return width;
}

/* ---- Boxes and colours --------------------------------------------------------------------- */

box box_inset(box b, float x, float y)
{
    return (box){b.x + x, b.y + y, b.w - 2 * x, b.h - 2 * y};
}

bool box_contains(box b, float x, float y)
{
    return x >= b.x && x < b.x + b.w && y >= b.y && y < b.y + b.h;
}

box box_cut_left(box *b, float width)
{
    b->x += width;
    b->w -= width;
    return (box){b->x - width, b->y, width, b->h};
}

box box_cut_right(box *b, float width)
{
    b->w -= width;
    return (box){b->x + b->w, b->y, width, b->h};
}

box box_cut_top(box *b, float height)
{
    b->y += height;
    b->h -= height;
    return (box){b->x, b->y - height, b->w, height};
}

box box_cut_bottom(box *b, float height)
{
    b->h -= height;
    return (box){b->x, b->y + b->h, b->w, height};
}

uint32_t with_opacity(uint32_t colour, float opacity)
{
    return (uint32_t)lroundf((float)(colour >> 24) * opacity) << 24 | (colour & 0xFFFFFF);
}
