#include "screen.h"

#include <math.h>
#include <string.h>

#include "icons.h"

/* A pixel's width over its height: the NESdev Wiki's "Overscan". */
static const double NTSC_PIXEL = 8.0 / 7, PAL_PIXEL = 7375000 / 5320342.5;

/* ---- Layout -------------------------------------------------------------------------------- */

static SDL_Rect visible_part(const settings *chosen)
{
    int x = chosen->value[SETTING_CROP_COLUMNS], y = chosen->value[SETTING_CROP_ROWS];

    return (SDL_Rect){x, y, DC_WIDTH - 2 * x, DC_HEIGHT - 2 * y};
}

static double pixel_shape(const settings *chosen, bool pal)
{
    return chosen->value[SETTING_ASPECT] == ASPECT_SQUARE ? 1 : pal ? PAL_PIXEL : NTSC_PIXEL;
}

SDL_Rect screen_layout(const settings *chosen, bool pal, int width, int height)
{
    SDL_Rect part = visible_part(chosen);
    double natural_width = part.w * pixel_shape(chosen, pal);
    /* A window that was fitted to the picture has had its width rounded. */
    double scale = fmin((width + 0.5) / natural_width, (double)height / part.h);

    if (chosen->value[SETTING_ASPECT] == ASPECT_STRETCH)
        return (SDL_Rect){0, 0, width, height};
    if (chosen->value[SETTING_INTEGER_SCALE] && scale >= 1)
        scale = floor(scale);
    int w = SDL_clamp((int)lround(natural_width * scale), 1, width);
    int h = SDL_max((int)lround(part.h * scale), 1);
    return (SDL_Rect){(width - w) / 2, (height - h) / 2, w, h};
}

static SDL_Point output_size(const screen *s)
{
    SDL_Point size = {1, 1};

    SDL_GetRendererOutputSize(s->renderer, &size.x, &size.y);
    return (SDL_Point){SDL_max(size.x, 1), SDL_max(size.y, 1)};
}

static SDL_Rect picture_place(const screen *s)
{
    SDL_Point size = output_size(s);

    return screen_layout(s->settings, s->pal, size.x, size.y);
}

SDL_Point screen_to_output(const screen *s, int x, int y)
{
    SDL_Point window, output = output_size(s);

    SDL_GetWindowSize(s->window, &window.x, &window.y);
    return (SDL_Point){x * output.x / SDL_max(window.x, 1), y * output.y / SDL_max(window.y, 1)};
}

SDL_Point screen_to_picture(const screen *s, SDL_Point output)
{
    SDL_Rect part = visible_part(s->settings), place = picture_place(s);

    return (SDL_Point){part.x + (int)floor((output.x + 0.5 - place.x) * part.w / place.w),
                       part.y + (int)floor((output.y + 0.5 - place.y) * part.h / place.h)};
}

/* ---- The window ---------------------------------------------------------------------------- */

/* X11 measures windows in pixels however small those are; other systems scale them for us. */
static int density(int display)
{
    float dpi;

    if (strcmp(SDL_GetCurrentVideoDriver(), "x11") != 0 ||
        SDL_GetDisplayDPI(display, NULL, NULL, &dpi) != 0)
        return 1;
    return dpi >= 168 && dpi < 600 ? 2 : 1;
}

static SDL_Point wanted_size(const screen *s)
{
    int display = s->window ? SDL_max(SDL_GetWindowDisplayIndex(s->window), 0) : 0;
    int scale = s->settings->value[SETTING_WINDOW_SCALE] * density(display);
    SDL_Rect part = visible_part(s->settings), room;
    double width = part.w * pixel_shape(s->settings, s->pal);

    if (SDL_GetDisplayUsableBounds(display, &room) == 0)
        while (scale > 1 && (width * scale > room.w || part.h * scale > room.h))
            scale--;
    return (SDL_Point){(int)lround(width * scale), part.h * scale};
}

static void set_icon(SDL_Window *window)
{
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormat(0, LOGO_GRID, LOGO_GRID, 32, SDL_PIXELFORMAT_ARGB8888);

    for (const logo_part *p = LOGO; p < LOGO + LOGO_PARTS; p++)
        SDL_FillRect(surface, &(SDL_Rect){p->x, p->y, p->w, p->h}, p->colour);
    SDL_SetWindowIcon(window, surface);
    SDL_FreeSurface(surface);
}

bool screen_open(screen *s, const settings *chosen, bool fullscreen, app_error *error)
{
    if (SDL_InitSubSystem(SDL_INIT_VIDEO) != 0)
        return app_fail(error, "cannot open a window: %s", SDL_GetError());
    /* SDL falls back to drivers that show nothing. */
    const char *driver = SDL_GetCurrentVideoDriver();
    if (!SDL_getenv("SDL_VIDEODRIVER") &&
        (strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0))
        return app_fail(error,
                        "there is no display to open a window on; `dotclock run` needs none");

    s->settings = chosen;
    SDL_Point size = wanted_size(s);
    s->window =
        SDL_CreateWindow("Dotclock", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN |
                             (fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0));
    s->renderer = s->window ? SDL_CreateRenderer(s->window, -1, 0) : NULL;
    if (!s->renderer)
        return app_fail(error, "cannot open a window: %s", SDL_GetError());
    SDL_SetWindowMinimumSize(s->window, DC_WIDTH / 2, DC_HEIGHT / 2);
    set_icon(s->window);
    return true;
}

static void drop_texture(SDL_Texture **texture)
{
    if (*texture)
        SDL_DestroyTexture(*texture);
    *texture = NULL;
}

void screen_forget(screen *s)
{
    drop_texture(&s->newest);
    drop_texture(&s->previous);
    drop_texture(&s->enlarged);
}

void screen_close(screen *s)
{
    screen_forget(s);
    if (s->renderer)
        SDL_DestroyRenderer(s->renderer);
    if (s->window)
        SDL_DestroyWindow(s->window);
}

void screen_set_fullscreen(screen *s, bool fullscreen)
{
    SDL_SetWindowFullscreen(s->window, fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
}

bool screen_is_fullscreen(const screen *s)
{
    return SDL_GetWindowFlags(s->window) & SDL_WINDOW_FULLSCREEN;
}

void screen_fit_window(screen *s)
{
    SDL_Point size = wanted_size(s);

    if (!screen_is_fullscreen(s))
        SDL_SetWindowSize(s->window, size.x, size.y);
}

double screen_sync(screen *s)
{
    bool wanted = s->settings->value[SETTING_VSYNC];
    SDL_DisplayMode mode;

    /* A display that does not tell its rate is a virtual one, with nothing to wait for. */
    if (SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(s->window), &mode) != 0 ||
        mode.refresh_rate <= 0)
        wanted = false;
    return SDL_RenderSetVSync(s->renderer, wanted) == 0 && wanted ? mode.refresh_rate : 0;
}

/* ---- The picture --------------------------------------------------------------------------- */

void screen_set_game(screen *s, const dc_info *info, const uint32_t palette[DC_PALETTE_SIZE])
{
    s->pal = info->region != DC_REGION_NTSC;
    s->composite = info->ppu_model <= DC_PPU_COMPOSITE;
    memcpy(s->palette, palette, sizeof s->palette);
    s->ntsc_ready = false;
}

uint32_t *screen_colours(screen *s, const picture *p)
{
    for (size_t i = 0; i < PICTURE_PIXELS; i++)
        s->pixels[i] = s->palette[p->indices[i]];
    return s->pixels;
}

static SDL_Point texture_size(SDL_Texture *texture)
{
    SDL_Point size = {0, 0};

    if (texture)
        SDL_QueryTexture(texture, NULL, NULL, &size.x, &size.y);
    return size;
}

static bool provide_texture(screen *s, SDL_Texture **texture, int access, int width, int height)
{
    SDL_Point size = texture_size(*texture);

    if (size.x != width || size.y != height) {
        drop_texture(texture);
        *texture = SDL_CreateTexture(s->renderer, SDL_PIXELFORMAT_RGB888, access, width, height);
    }
    return *texture != NULL;
}

void screen_add_picture(screen *s, const picture *p)
{
    bool filtered = s->settings->value[SETTING_FILTER] == FILTER_NTSC && s->composite;
    int width = filtered ? NTSC_WIDTH : DC_WIDTH;
    SDL_Texture *older = s->previous;

    s->previous = s->newest;
    s->newest = older;
    if (filtered && !s->ntsc_ready) {
        ntsc_prepare(&s->ntsc, s->palette);
        s->ntsc_ready = true;
    }
    /* A PAL frame is a whole number of colour cycles, so its fringes stand still. */
    if (filtered)
        ntsc_apply(&s->ntsc, p->indices, s->pal ? 0 : p->frame, s->pixels);
    else
        screen_colours(s, p);
    if (provide_texture(s, &s->newest, SDL_TEXTUREACCESS_STREAMING, width, DC_HEIGHT))
        SDL_UpdateTexture(s->newest, NULL, s->pixels, width * (int)sizeof(uint32_t));
}

static SDL_Rect source_part(const screen *s, SDL_Texture *texture)
{
    SDL_Rect part = visible_part(s->settings);
    int density = texture_size(texture).x / DC_WIDTH;

    return (SDL_Rect){part.x * density, part.y, part.w * density, part.h};
}

static void draw_layer(screen *s, SDL_Texture *texture, const SDL_Rect *to, SDL_ScaleMode mode,
                       double opacity)
{
    SDL_Rect part = source_part(s, texture);

    SDL_SetTextureScaleMode(texture, mode);
    SDL_SetTextureBlendMode(texture, opacity < 1 ? SDL_BLENDMODE_BLEND : SDL_BLENDMODE_NONE);
    SDL_SetTextureAlphaMod(texture, (Uint8)lround(255 * opacity));
    SDL_RenderCopy(s->renderer, texture, &part, to);
}

static void draw_mix(screen *s, const SDL_Rect *to, SDL_ScaleMode mode, double mix)
{
    bool mixed = mix < 1 && s->previous;

    if (mixed)
        draw_layer(s, s->previous, to, mode, 1);
    draw_layer(s, s->newest, to, mode, mixed ? mix : 1);
}

/* Pixels of unequal widths would shimmer as they scroll. Enlarging by a whole number and then
 * smoothly the rest of the way softens only their edges. */
static bool draw_sharp(screen *s, const SDL_Rect *place, double mix)
{
    SDL_Rect part = source_part(s, s->newest);
    int width = part.w * SDL_max(place->w / part.w, 1);
    int height = part.h * SDL_max(place->h / part.h, 1);

    if ((width == place->w && height == place->h) ||
        !provide_texture(s, &s->enlarged, SDL_TEXTUREACCESS_TARGET, width, height) ||
        SDL_SetRenderTarget(s->renderer, s->enlarged) != 0)
        return false;
    draw_mix(s, NULL, SDL_ScaleModeNearest, mix);
    SDL_SetRenderTarget(s->renderer, NULL);
    SDL_SetTextureScaleMode(s->enlarged, SDL_ScaleModeLinear);
    SDL_RenderCopy(s->renderer, s->enlarged, NULL, place);
    return true;
}

void screen_draw(screen *s, double mix)
{
    SDL_Rect place = picture_place(s);

    if (!s->newest)
        return;
    if (s->settings->value[SETTING_FILTER] == FILTER_SMOOTH)
        draw_mix(s, &place, SDL_ScaleModeLinear, mix);
    else if (!draw_sharp(s, &place, mix))
        draw_mix(s, &place, SDL_ScaleModeNearest, mix);
}
