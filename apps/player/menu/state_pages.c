/* The state slots, with a picture of each. */
#include <stdlib.h>

#include "pages.h"

enum { HIDDEN_ROWS = 8 };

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

/* A state is drawn by running it for a frame, so any state file has a picture. */
static SDL_Texture *make_thumbnail(app *a, int slot)
{
    picture *p = allocate(sizeof *p);
    SDL_Texture *texture = NULL;

    if (slots_preview(&a->slots, slot, p, NULL))
        texture =
            SDL_CreateTexture(a->screen.renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STATIC,
                              DC_WIDTH, DC_HEIGHT - 2 * HIDDEN_ROWS);
    if (texture) {
        SDL_UpdateTexture(texture, NULL, screen_colours(&a->screen, p) + HIDDEN_ROWS * DC_WIDTH,
                          DC_WIDTH * sizeof(uint32_t));
        SDL_SetTextureScaleMode(texture, SDL_ScaleModeLinear);
    }
    free(p);
    return texture;
}

static void update_thumbnails(app *a)
{
    for (int slot = 0; slot <= SLOT_RESUME && !a->pages.thumbnails_current; slot++) {
        if (a->pages.thumbnails[slot])
            SDL_DestroyTexture(a->pages.thumbnails[slot]);
        a->pages.thumbnails[slot] = make_thumbnail(a, slot);
    }
    a->pages.thumbnails_current = true;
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
    update_thumbnails(a);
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
    a->pages.thumbnails_current = false;
    menu_do(&a->menu, MENU_BACK);
}

static void build_slot(app *a)
{
    int slot = a->menu.subject;
    bool filled = slots_time(&a->slots, slot) != 0;

    update_thumbnails(a);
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
