#include "fonts.h"

#include <SDL_ttf.h>
#include <fontconfig/fontconfig.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_FACES = 24, MAX_IMAGES = 384, LONGEST_TEXT = 1024 };

static const char *const FAMILIES[] = {"Roboto", "Inter", "Noto Sans", "sans-serif"};
static const char ELLIPSIS[] = "\u2026";

typedef struct {
    TTF_Font *font;
    char *file;
    int size;
    unsigned used;
} face;

typedef struct {
    char *text;
    text_format format;
    text_image image;
    unsigned used;
} cached_image;

struct fonts {
    SDL_Renderer *renderer;
    FcConfig *config;
    FcFontSet *candidates[2]; /* regular and bold, each in order of preference */
    face faces[MAX_FACES];
    cached_image images[MAX_IMAGES];
    unsigned clock; /* for replacing what was least recently used */
};

/* ---- Choosing a font ----------------------------------------------------------------------- */

static FcFontSet *find_candidates(FcConfig *config, int weight)
{
    FcPattern *pattern = FcPatternCreate();
    FcResult result;

    if (!pattern)
        return NULL;
    for (size_t i = 0; i < SDL_arraysize(FAMILIES); i++)
        FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)FAMILIES[i]);
    FcPatternAddInteger(pattern, FC_WEIGHT, weight);
    FcPatternAddBool(pattern, FC_SCALABLE, FcTrue);
    FcConfigSubstitute(config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    FcFontSet *set = FcFontSort(config, pattern, FcTrue, NULL, &result);
    FcPatternDestroy(pattern);
    return set;
}

static const FcPattern *font_for(const FcFontSet *set, FcChar32 character)
{
    for (int i = 0; i < set->nfont; i++) {
        FcCharSet *has;
        FcBool colour = FcFalse;
        FcPatternGetBool(set->fonts[i], FC_COLOR, 0, &colour);
        if (!colour && FcPatternGetCharSet(set->fonts[i], FC_CHARSET, 0, &has) == FcResultMatch &&
            FcCharSetHasChar(has, character))
            return set->fonts[i];
    }
    return set->fonts[0];
}

static void close_face(face *slot)
{
    if (slot->font)
        TTF_CloseFont(slot->font);
    free(slot->file);
    *slot = (face){0};
}

static TTF_Font *open_face(fonts *f, const FcPattern *pattern, int size)
{
    FcChar8 *file;
    int index = 0;
    face *oldest = f->faces;

    if (FcPatternGetString(pattern, FC_FILE, 0, &file) != FcResultMatch)
        return NULL;
    for (face *slot = f->faces; slot < f->faces + MAX_FACES; slot++) {
        if (slot->file && slot->size == size && strcmp(slot->file, (char *)file) == 0) {
            slot->used = ++f->clock;
            return slot->font;
        }
        if (slot->used < oldest->used)
            oldest = slot;
    }
    close_face(oldest);
    FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
    *oldest = (face){TTF_OpenFontIndex((char *)file, size, index), strdup((char *)file), size,
                     ++f->clock};
    if (oldest->font)
        TTF_SetFontHinting(oldest->font, TTF_HINTING_LIGHT_SUBPIXEL);
    return oldest->font;
}

/* ---- Setting a line ------------------------------------------------------------------------ */

/* The length of the start of `text` that one font draws: a file's name may mix scripts. */
static size_t next_run(const FcFontSet *set, const char *text, const FcPattern **font)
{
    size_t length = 0, size = strlen(text);

    for (*font = NULL; length < size;) {
        FcChar32 character = '?';
        int bytes = FcUtf8ToUcs4((const FcChar8 *)text + length, &character, (int)(size - length));
        const FcPattern *needed = font_for(set, character);
        if (*font && needed != *font)
            break;
        *font = needed;
        length += bytes > 0 ? (size_t)bytes : 1;
    }
    return length;
}

static int baseline(text_format format)
{
    return format.size * 11 / 10;
}

static int line_height(text_format format)
{
    return format.size * 29 / 20;
}

/* Returns the width of the first `length` bytes, and draws them if there is a `target`. */
static int set_line(fonts *f, const char *text, size_t length, text_format format,
                    SDL_Surface *target, int y)
{
    char line[LONGEST_TEXT + sizeof ELLIPSIS], run[sizeof line];
    int x = 0;

    SDL_strlcpy(line, text, length + 1);
    for (const char *rest = line; *rest; rest += strlen(run)) {
        const FcPattern *pattern;
        int width = 0;

        SDL_strlcpy(run, rest, next_run(f->candidates[format.bold], rest, &pattern) + 1);
        TTF_Font *font = open_face(f, pattern, format.size);
        if (!font || TTF_SizeUTF8(font, run, &width, NULL) != 0)
            continue;
        SDL_Surface *glyphs =
            target ? TTF_RenderUTF8_Blended(font, run, (SDL_Color){255, 255, 255, 255}) : NULL;
        if (glyphs) {
            SDL_Rect place = {x, y + baseline(format) - TTF_FontAscent(font), 0, 0};
            SDL_SetSurfaceBlendMode(glyphs, SDL_BLENDMODE_NONE);
            SDL_BlitSurface(glyphs, NULL, target, &place);
            SDL_FreeSurface(glyphs);
        }
        x += width;
    }
    return x;
}

/* The most whole characters, at least one, that fit in `width`. */
static size_t fitting_length(fonts *f, const char *text, text_format format, int width)
{
    size_t fits = 1, too_long = strlen(text) + 1;

    while (fits + 1 < too_long) {
        size_t middle = (fits + too_long) / 2;
        if (set_line(f, text, middle, format, NULL, 0) <= width)
            fits = middle;
        else
            too_long = middle;
    }
    while (fits > 1 && (text[fits] & 0xC0) == 0x80)
        fits--;
    return fits;
}

/* Returns the size of the text, and draws it if there is a `target`. */
static SDL_Point set_text(fonts *f, const char *text, text_format format, SDL_Surface *target)
{
    SDL_Point size = {0, 0};

    while (*text) {
        size_t length = strlen(text);
        if (format.wrap && set_line(f, text, length, format, NULL, 0) > format.width) {
            size_t word_end = length = fitting_length(f, text, format, format.width);
            while (word_end > 0 && text[word_end] != ' ')
                word_end--;
            length = word_end > 0 ? word_end : length;
        }
        int width = set_line(f, text, length, format, target, size.y);
        size = (SDL_Point){SDL_max(size.x, width), size.y + line_height(format)};
        text += length + (text[length] == ' ');
    }
    return size;
}

static text_image make_image(fonts *f, const char *whole, text_format format)
{
    char text[LONGEST_TEXT + sizeof ELLIPSIS];

    SDL_utf8strlcpy(text, whole, LONGEST_TEXT);
    if (!format.wrap && *text && set_text(f, text, format, NULL).x > format.width)
        memcpy(text + fitting_length(f, text, format, format.width - format.size), ELLIPSIS,
               sizeof ELLIPSIS);

    SDL_Point size = set_text(f, text, format, NULL);
    SDL_Surface *surface =
        size.x ? SDL_CreateRGBSurfaceWithFormat(0, size.x, size.y, 32, SDL_PIXELFORMAT_ARGB8888)
               : NULL;
    if (!surface)
        return (text_image){0};
    set_text(f, text, format, surface);
    text_image image = {SDL_CreateTextureFromSurface(f->renderer, surface), size.x, size.y,
                        baseline(format) - (format.size * 36 + 50) / 100};
    SDL_FreeSurface(surface);
    return image;
}

/* ---- The cache ----------------------------------------------------------------------------- */

static void drop_image(cached_image *slot)
{
    if (slot->image.texture)
        SDL_DestroyTexture(slot->image.texture);
    free(slot->text);
    *slot = (cached_image){0};
}

static bool same_format(text_format a, text_format b)
{
    return a.size == b.size && a.bold == b.bold && a.width == b.width && a.wrap == b.wrap;
}

text_image fonts_render(fonts *f, const char *text, text_format format)
{
    cached_image *oldest = f->images;

    if (!fonts_available(f))
        return (text_image){0};
    for (cached_image *slot = f->images; slot < f->images + MAX_IMAGES; slot++) {
        if (slot->text && same_format(slot->format, format) && strcmp(slot->text, text) == 0) {
            slot->used = ++f->clock;
            return slot->image;
        }
        if (slot->used < oldest->used)
            oldest = slot;
    }
    drop_image(oldest);
    text_image image = make_image(f, text, format);
    *oldest = (cached_image){strdup(text), format, image, ++f->clock};
    return image;
}

void fonts_forget(fonts *f)
{
    for (int i = 0; i < MAX_IMAGES; i++)
        drop_image(&f->images[i]);
}

bool fonts_available(const fonts *f)
{
    return f->candidates[0] && f->candidates[0]->nfont > 0 && f->candidates[1] &&
           f->candidates[1]->nfont > 0;
}

fonts *fonts_open(SDL_Renderer *renderer)
{
    fonts *f = calloc(1, sizeof *f);

    if (!f)
        return NULL;
    f->renderer = renderer;
    f->config = TTF_Init() == 0 ? FcInitLoadConfigAndFonts() : NULL;
    if (f->config) {
        f->candidates[0] = find_candidates(f->config, FC_WEIGHT_REGULAR);
        f->candidates[1] = find_candidates(f->config, FC_WEIGHT_MEDIUM + 20);
    }
    return f;
}

void fonts_close(fonts *f)
{
    if (!f)
        return;
    fonts_forget(f);
    for (int i = 0; i < MAX_FACES; i++)
        close_face(&f->faces[i]);
    for (int i = 0; i < 2; i++)
        if (f->candidates[i])
            FcFontSetDestroy(f->candidates[i]);
    if (f->config)
        FcConfigDestroy(f->config);
    TTF_Quit();
    free(f);
}
