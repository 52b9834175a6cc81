/* The game's cheats, and typing a new one with a keyboard or without. */
#include <stdlib.h>
#include <string.h>

#include "pages.h"

/* The Game Genie's letters, then what else hexadecimal codes need. */
static const char CODE_KEYS[] = "APZLGITYEOXUKSVN0123456789BCDF:?";

static const page NEW_CHEAT_PAGE;

static void cheats_changed(app *a)
{
    a->game_settings_changed = true;
    choices_apply(a);
}

static void toggle_cheat(app *a, const item *used)
{
    if (refused_by_movie(a))
        return;
    a->session->settings.cheats[used->id].enabled = used->value;
    cheats_changed(a);
}

static void remove_cheat(app *a, const item *used)
{
    game_settings_remove_cheat(&a->session->settings, used->id);
    cheats_changed(a);
}

static void build_cheats(app *a)
{
    const game_settings *own = &a->session->settings;

    SET_TEXT(a->menu.subtitle, "Game Genie and RAM codes, kept for this game");
    add_link(a, ICON_PLUS, "Add a cheat", &NEW_CHEAT_PAGE, 0)->disabled =
        own->cheat_count == DC_MAX_CHEATS;
    for (int i = 0; i < own->cheat_count; i++) {
        const cheat *c = &own->cheats[i];
        item *it = add_row(a, ICON_STAR, *c->name ? c->name : c->code, toggle_cheat, i);

        it->kind = ITEM_TOGGLE;
        it->value = c->enabled;
        it->remove = remove_cheat;
        SET_TEXT(it->detail, "%s", *c->name ? c->code : "");
    }
}

const page CHEATS_PAGE = {"Cheats", ICON_STAR, .build = build_cheats, .offered = is_game};

/* ---- A new cheat --------------------------------------------------------------------------- */

static bool add_code(app *a, const char *code, const char *name)
{
    dc_error error;

    if (!dc_add_cheat(a->session->console, code, &error)) {
        overlay_say(&a->overlay, ICON_WARNING, "%s", error.message);
        return false;
    }
    cheat *added = game_settings_cheat(&a->session->settings, code);
    if (added) {
        added->enabled = true;
        SDL_utf8strlcpy(added->name, name, sizeof added->name);
    }
    return added != NULL;
}

/* "CODE+CODE a name" */
static void add_typed(app *a, const item *used)
{
    char *codes = string_format("%s", a->menu.typed + strspn(a->menu.typed, " "));
    char *name = codes + strcspn(codes, " "), *rest;
    bool added = *codes && !refused_by_movie(a);

    (void)used;
    if (*name)
        *name++ = '\0';
    for (char *code = strtok_r(codes, "+", &rest); code && added; code = strtok_r(NULL, "+", &rest))
        added = add_code(a, code, name + strspn(name, " "));
    free(codes);
    cheats_changed(a);
    if (added)
        menu_do(&a->menu, MENU_BACK);
}

static void press_key(app *a, const item *used)
{
    int selected = a->menu.selected;

    if (used->id)
        menu_type(&a->menu, used->label);
    else
        menu_do(&a->menu, MENU_ERASE);
    menu_select(&a->menu, selected);
}

static void add_button(app *a, const char *text, item_handler *use, int id, int columns)
{
    item *it = add_row(a, ICON_NONE, text, use, id);

    it->kind = ITEM_BUTTON;
    it->columns = columns;
}

static void build_new_cheat(app *a)
{
    menu_add(&a->menu, ITEM_FIELD, "A code, then a name if you like")->use = add_typed;
    menu_add(&a->menu, ITEM_NOTE, "Game Genie: six or eight letters. Join several codes with +.");
    menu_add(&a->menu, ITEM_NOTE, "RAM: 075A:09 holds address $075A at $09.");
    for (const char *key = CODE_KEYS; *key; key++) {
        if (key == CODE_KEYS || *key == '0')
            menu_add(&a->menu, ITEM_HEADING, *key == '0' ? "Hexadecimal" : "Game Genie");
        add_button(a, (char[]){*key, '\0'}, press_key, *key, 8);
    }
    menu_add(&a->menu, ITEM_NOTE, "");
    add_button(a, "Erase", press_key, 0, 2);
    add_button(a, "Add", add_typed, 0, 2);
}

static const page NEW_CHEAT_PAGE = {"Add a cheat", .parent = &CHEATS_PAGE, .build = build_new_cheat,
                                    .takes_text = true};
