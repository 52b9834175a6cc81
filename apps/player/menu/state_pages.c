/* The state slots, with a picture of each. */
#include <stdlib.h>

#include "pages.h"

enum { SHOWN_ROWS = 224 };

static const page SLOT_PAGE;

label slot_time_label(time_t when)
{
    time_t now = time(NULL);
    struct tm then, today;
    label l = {"Empty"};

    if (when == 0 || !localtime_r(&when, &then) || !localtime_r(&now, &today))
        return l;
    bool this_year = then.tm_year == today.tm_year;
    if (this_year && then.tm_yday == today.tm_yday)
        strftime(l.text, sizeof l.text, "Today %H:%M:%S", &then);
    else
        strftime(l.text, sizeof l.text, this_year ? "%d %b %H:%M" : "%d %b %Y", &then);
    return l;
}

/* Averages each square of four pixels, in place: scaling down by more than half skips some. */
static void halve(uint32_t *pixels, int width, int height)
{
    uint32_t *out = pixels;

    for (int y = 0; y < height; y += 2)
        for (const uint32_t *p = pixels + y * width; p < pixels + (y + 1) * width; p += 2)
            *out++ = (p[0] >> 2 & 0x3F3F3F) + (p[1] >> 2 & 0x3F3F3F) + (p[width] >> 2 & 0x3F3F3F) +
                     (p[width + 1] >> 2 & 0x3F3F3F);
}

/* A state is drawn by running it for a frame, so any state file has a picture. */
static void update_thumbnail(app *a, int slot, bool small)
{
    SDL_Texture **texture = &a->pages.thumbnails[slot];
    picture *p = allocate(sizeof *p);
    int width = DC_WIDTH >> small, height = SHOWN_ROWS >> small;

    if (*texture)
        SDL_DestroyTexture(*texture);
    *texture = slots_preview(&a->slots, slot, p, NULL)
                   ? SDL_CreateTexture(a->screen.renderer, SDL_PIXELFORMAT_RGB888,
                                       SDL_TEXTUREACCESS_STATIC, width, height)
                   : NULL;
    if (*texture) {
        uint32_t *pixels = screen_colours(&a->screen, p) + (DC_HEIGHT - SHOWN_ROWS) / 2 * DC_WIDTH;
        if (small)
            halve(pixels, DC_WIDTH, SHOWN_ROWS);
        SDL_UpdateTexture(*texture, NULL, pixels, width * (int)sizeof *pixels);
        SDL_SetTextureScaleMode(*texture, SDL_ScaleModeLinear);
    }
    free(p);
}

static item *add_tile(app *a, int slot, int columns)
{
    time_t when = slots_time(&a->slots, slot);
    item *it = add_link(a, when ? ICON_WARNING : ICON_PLUS, "Where you left off", &SLOT_PAGE, slot);

    it->kind = ITEM_TILE;
    it->columns = columns;
    it->picture = a->pages.thumbnails[slot];
    it->value = slot == a->session->settings.slot;
    if (slot != SLOT_RESUME)
        SET_TEXT(it->label, "Slot %d", slot + 1);
    else if (!when)
        it->icon = ICON_CLOCK;
    SET_TEXT(it->detail, "%s",
             when && !it->picture ? "Cannot be loaded" : slot_time_label(when).text);
    return it;
}

static void build_states(app *a)
{
    for (int slot = 0; slot <= SLOT_RESUME && !a->pages.thumbnails_current; slot++)
        update_thumbnail(a, slot, a->canvas.scale < 1.4F);
    a->pages.thumbnails_current = true;
    SET_TEXT(a->menu.subtitle, "%s saves to the ticked slot, and %s loads from it",
             key_label(a, ACTION_SAVE_STATE).text, key_label(a, ACTION_LOAD_STATE).text);
    for (int slot = 0; slot < SLOT_COUNT; slot++)
        add_tile(a, slot, 4);
    add_tile(a, SLOT_RESUME, 4)->disabled = !slots_time(&a->slots, SLOT_RESUME);

    item *it = add_command(a, ICON_RESET, "Undo save", ACTION_UNDO_SAVE);
    it->columns = 2;
    it->disabled = a->slots.last_saved == NO_SLOT;
    it = add_command(a, ICON_RESET, "Undo load", ACTION_UNDO_LOAD);
    it->columns = 2;
    it->disabled = !a->slots.before_load;
}

const page STATES_PAGE = {"States", ICON_BOOKMARK, .build = build_states, .offered = is_game};

/* ---- One slot ------------------------------------------------------------------------------ */

static void tick_slot(app *a, int slot)
{
    if (slot == SLOT_RESUME)
        return;
    a->session->settings.slot = slot;
    a->game_settings_changed = true;
}

static void use_tick(app *a, const item *used)
{
    tick_slot(a, used->id);
    menu_do(&a->menu, MENU_BACK);
}

static void use_load(app *a, const item *used)
{
    tick_slot(a, used->id);
    command_load_slot(a, used->id);
}

static void use_save(app *a, const item *used)
{
    tick_slot(a, used->id);
    command_run(a, ACTION_SAVE_STATE);
    menu_do(&a->menu, MENU_BACK);
}

static void build_slot(app *a)
{
    int slot = a->menu.subject;
    bool filled = slots_time(&a->slots, slot) != 0;

    update_thumbnail(a, slot, false);
    a->pages.thumbnails_current = false;
    item *tile = add_tile(a, slot, 1);
    tile->kind = ITEM_PICTURE;
    SET_TEXT(a->menu.title, "%s", tile->label);
    SET_TEXT(a->menu.subtitle, "%s", tile->detail);

    add_row(a, ICON_PLAY, "Load", use_load, slot)->disabled = !filled;
    if (slot == SLOT_RESUME)
        return;
    add_row(a, ICON_BOOKMARK, filled ? "Save over it" : "Save here", use_save, slot);
    add_row(a, ICON_CHECK, "Use it for the keys", use_tick, slot);
}

static const page SLOT_PAGE = {"Slot", .parent = &STATES_PAGE, .build = build_slot};
