/* Rebinding keys and buttons, and the key help. */
#include <string.h>

#include "pages.h"
#include "view.h"

/* A gamepad has no button to cancel with, since any could be the one that is wanted. */
static const double REBINDING_SECONDS = 8;

/* The subjects of the keyboard's page: the four players, then these. */
enum { KEYS_SHORTCUTS = DC_PLAYERS, KEYS_MAT };

static const page KEYBOARD_PAGE, GAMEPAD_PAGE;

typedef struct {
    binding_set *set;
    action first, end;
} binding_group;

static binding_group shown_group(app *a)
{
    int subject = a->menu.subject;

    if (a->menu.page == &GAMEPAD_PAGE)
        return (binding_group){&a->input.gamepads[subject].profile->bindings, 0, ACTION_COUNT};
    if (subject == KEYS_SHORTCUTS)
        return (binding_group){&a->settings.keyboard, ACTION_MENU, ACTION_MAT_1};
    if (subject == KEYS_MAT)
        return (binding_group){&a->settings.keyboard, ACTION_MAT_1, ACTION_COUNT};
    return (binding_group){&a->settings.keyboard, subject * PAD_ACTIONS,
                           (subject + 1) * PAD_ACTIONS};
}

/* ---- Rebinding ----------------------------------------------------------------------------- */

static void start_rebinding(app *a, const item *used)
{
    a->pages.rebinding = shown_group(a).set;
    a->pages.rebound = used->id;
    a->pages.rebinding_until = a->now + REBINDING_SECONDS;
}

static bool is_modifier(binding key)
{
    key &= ~BINDING_MODIFIERS;
    return key >= SDL_SCANCODE_LCTRL && key <= SDL_SCANCODE_RGUI;
}

/* A shortcut may have modifiers, so one that is pressed alone counts only when it is let go. */
static binding offered_binding(const app *a, press p)
{
    const page_state *pages = &a->pages;
    bool shortcut = pages->rebound >= ACTION_MENU && pages->rebound < ACTION_MAT_1;

    if (p.repeat ||
        pages->rebinding != (p.gamepad ? &p.gamepad->profile->bindings : &a->settings.keyboard))
        return BINDING_NONE;
    if (p.kind != (!p.gamepad && shortcut && is_modifier(p.binding) ? PRESS_UP : PRESS_DOWN))
        return BINDING_NONE;
    return shortcut ? p.binding : p.binding & ~BINDING_MODIFIERS;
}

void pages_rebind(app *a, press p)
{
    page_state *pages = &a->pages;
    binding offered = offered_binding(a, p);
    bool escape = p.kind == PRESS_DOWN && !p.gamepad && p.binding == SDL_SCANCODE_ESCAPE;

    if (offered != BINDING_NONE && (!escape || pages->rebound == ACTION_MENU)) {
        bindings_assign(pages->rebinding, pages->rebound, offered);
        a->settings_changed = true;
    } else if (!escape) {
        return;
    }
    pages->rebinding = NULL;
    menu_refresh(&a->menu);
}

void pages_draw_rebinding(app *a)
{
    bool keyboard = a->pages.rebinding->source == SOURCE_KEYBOARD;
    char request[ITEM_TEXT_SIZE];

    SET_TEXT(request, "Press a %s for %s", keyboard ? "key" : "button",
             action_label(a->pages.rebound).text);
    menu_draw_prompt(&a->canvas, keyboard ? ICON_KEYBOARD : ICON_GAMEPAD, request,
                     "Press Esc, or wait, to leave it as it is");
}

static void unbind(app *a, const item *used)
{
    binding_set *set = shown_group(a).set;

    memset(set->of[used->id], 0, sizeof set->of[used->id]);
    a->settings_changed = true;
}

static void restore_bindings(app *a, const item *used)
{
    binding_group group = shown_group(a);
    binding_set usual;

    (void)used;
    bindings_reset(&usual, group.set->source);
    for (action what = group.first; what < group.end; what++) {
        memset(group.set->of[what], 0, sizeof usual.of[what]);
        for (int i = BINDINGS_PER_ACTION - 1; i >= 0; i--)
            if (usual.of[what][i] != BINDING_NONE)
                bindings_assign(group.set, what, usual.of[what][i]);
    }
    a->settings_changed = true;
}

static void add_bindings(app *a, const binding_set *set, action first, action end)
{
    for (action what = first; what < end; what++) {
        item *it = add_row(a, ICON_NONE, action_label(what).text, start_rebinding, (int)what);

        show_bindings(it, set, what);
        if (set->of[what][0] != BINDING_NONE)
            it->remove = unbind;
        else
            SET_TEXT(it->detail, "None");
    }
}

/* ---- Controls ------------------------------------------------------------------------------ */

static label keyboard_title(int subject)
{
    label l;

    if (subject < DC_PLAYERS)
        SET_TEXT(l.text, "Player %d", subject + 1);
    else
        SET_TEXT(l.text, "%s", subject == KEYS_MAT ? "Power Pad" : "Shortcuts");
    return l;
}

static void build_keyboard(app *a)
{
    binding_group group = shown_group(a);

    SET_TEXT(a->menu.title, "%s", keyboard_title(a->menu.subject).text);
    SET_TEXT(a->menu.subtitle, "On the keyboard. Each action keeps the last two keys you give it.");
    add_bindings(a, group.set, group.first, group.end);
    add_row(a, ICON_RESET, "Restore the usual keys", restore_bindings, 0);
}

static void seat_gamepad(app *a, const item *used)
{
    a->input.gamepads[a->menu.subject].player = used->value;
    choices_apply(a);
}

static void build_gamepad(app *a)
{
    const gamepad *pad = &a->input.gamepads[a->menu.subject];
    item *it = add_row(a, ICON_NONE, "Plays as", seat_gamepad, 0);

    SET_TEXT(a->menu.title, "%s", pad->profile->name);
    SET_TEXT(a->menu.subtitle, "%s",
             pad->controller ? "Its buttons are kept for every gamepad of this model"
                             : "Unplugged");
    it->kind = ITEM_CHOICE;
    it->value = pad->player;
    it->high = DC_PLAYERS - 1;
    SET_TEXT(it->detail, "Player %d", pad->player + 1);
    add_bindings(a, &pad->profile->bindings, 0, PAD_ACTIONS);
    menu_add(&a->menu, ITEM_HEADING, "Shortcuts");
    add_bindings(a, &pad->profile->bindings, ACTION_MENU, ACTION_SLOT_1);
    menu_add(&a->menu, ITEM_HEADING, "Power Pad");
    add_bindings(a, &pad->profile->bindings, ACTION_MAT_1, ACTION_COUNT);
    add_row(a, ICON_RESET, "Restore the usual buttons", restore_bindings, 0);
}

static void build_controls(app *a)
{
    menu_add(&a->menu, ITEM_HEADING, "Gamepads");
    for (int i = 0; i < MAX_GAMEPADS; i++) {
        const gamepad *pad = &a->input.gamepads[i];
        if (pad->controller)
            SET_TEXT(add_link(a, ICON_GAMEPAD, pad->profile->name, &GAMEPAD_PAGE, i)->detail,
                     "Player %d", pad->player + 1);
    }
    if (a->menu.count == 1)
        menu_add(&a->menu, ITEM_NOTE, "Plug one in at any time, and it will play at once.");
    menu_add(&a->menu, ITEM_HEADING, "Keyboard");
    for (int subject = 0; subject <= KEYS_MAT; subject++)
        add_link(a, ICON_KEYBOARD, keyboard_title(subject).text, &KEYBOARD_PAGE, subject);
}

const page CONTROLS_PAGE = {"Controls", ICON_GAMEPAD, .build = build_controls};
static const page KEYBOARD_PAGE = {"Keyboard", .parent = &CONTROLS_PAGE, .build = build_keyboard};
static const page GAMEPAD_PAGE = {"Gamepad", .parent = &CONTROLS_PAGE, .build = build_gamepad};

/* ---- Help ---------------------------------------------------------------------------------- */

static const action HELP_COLUMNS[][2] = {
    {ACTION_UP, ACTION_SAVE_STATE},       {ACTION_DOWN, ACTION_LOAD_STATE},
    {ACTION_LEFT, ACTION_UNDO_SAVE},      {ACTION_RIGHT, ACTION_UNDO_LOAD},
    {ACTION_A, ACTION_NEXT_SLOT},         {ACTION_B, ACTION_PREVIOUS_SLOT},
    {ACTION_TURBO_A, ACTION_CHANGE_DISK}, {ACTION_TURBO_B, ACTION_RECORD_SOUND},
    {ACTION_START, ACTION_RECORD_INPUT},  {ACTION_SELECT, ACTION_FULLSCREEN},
    {ACTION_REWIND, ACTION_SCREENSHOT},   {ACTION_FAST_FORWARD, ACTION_MUTE},
    {ACTION_PAUSE, ACTION_RESET},         {ACTION_SLOW_MOTION, ACTION_POWER},
    {ACTION_FRAME_ADVANCE, ACTION_OPEN},  {ACTION_COIN_1, ACTION_QUIT},
    {ACTION_MICROPHONE, ACTION_SLOT_1},   {ACTION_MENU, ACTION_SLOT_1 + SLOT_COUNT - 1},
};

static void build_help(app *a)
{
    const binding_set *set = &a->settings.keyboard;

    for (int i = 0; i < MAX_GAMEPADS && a->menu.gamepad_hints; i++)
        if (a->input.gamepads[i].controller && set->source == SOURCE_KEYBOARD)
            set = &a->input.gamepads[i].profile->bindings;
    SET_TEXT(a->menu.subtitle, "Any of them can be changed under Controls");
    for (size_t line = 0; line < SDL_arraysize(HELP_COLUMNS); line++)
        for (int column = 0; column < 2; column++) {
            action what = HELP_COLUMNS[line][column];
            item *it = menu_add(&a->menu, ITEM_LEGEND, action_label(what).text);
            it->columns = 2;
            show_bindings(it, set->of[what][0] ? set : &a->settings.keyboard, what);
        }
    menu_add(&a->menu, ITEM_NOTE, "On any gamepad, holding Select and Start opens this menu.");
}

const page HELP_PAGE = {"Keys", ICON_HELP, .build = build_help};
