/* The menu's workings: a column of pages, and the items of one of them. A page lists its items
 * afresh after every change, so the menu keeps no copy of the player's state. */
#ifndef PLAYER_MENU_MENU_H
#define PLAYER_MENU_MENU_H

#include "player/bindings.h"
#include "player/canvas.h"

typedef struct app app;
typedef struct item item;
typedef struct page page;

typedef enum {
    ITEM_HEADING, /* this and the next three cannot be selected */
    ITEM_NOTE,
    ITEM_LEGEND, /* a compact line of key help */
    ITEM_PICTURE,
    ITEM_ROW,
    ITEM_TOGGLE,
    ITEM_CHOICE,
    ITEM_SLIDER,
    ITEM_BUTTON, /* lit when `value` is set, like a tile */
    ITEM_TILE,
    ITEM_FIELD /* shows what has been typed */
} item_kind;

/* `used` has the new value of a toggle, choice or slider. */
typedef void item_handler(app *a, const item *used);

enum { ITEM_TEXT_SIZE = 256 };

struct item {
    item_kind kind;
    char label[ITEM_TEXT_SIZE];
    char detail[LABEL_SIZE];   /* beside or under the label: a value, a time */
    char hint[ITEM_TEXT_SIZE]; /* at the foot of the menu while the item is selected */
    label keys[BINDINGS_PER_ACTION];
    icon icon;
    SDL_Texture *picture;
    int columns; /* how many items like it share a line; 0 is 1 */
    bool disabled;
    bool changes_picture; /* the rest of the menu stands aside while it is adjusted */

    int id; /* for the handlers; a page that the item opens finds it in `subject` */
    int value, low, high, step;
    item_handler *use, *remove;
    const page *opens;

    box place; /* from the top of the list */
};

struct page {
    const char *title;
    icon icon;
    const page *parent; /* NULL for a page in the column */
    void (*build)(app *a);
    bool (*offered)(const app *a); /* NULL: always */
    bool takes_text;
    void (*erase_more)(app *a); /* Backspace with nothing typed; may be NULL */
};

typedef enum {
    MENU_NOTHING,
    MENU_UP,
    MENU_DOWN,
    MENU_LEFT,
    MENU_RIGHT,
    MENU_SCREEN_UP,
    MENU_SCREEN_DOWN,
    MENU_FIRST,
    MENU_LAST,
    MENU_PREVIOUS_PAGE,
    MENU_NEXT_PAGE,
    MENU_ACCEPT,
    MENU_BACK,
    MENU_REMOVE,
    MENU_ERASE
} menu_command;

enum { MAX_PAGES = 16, NO_ITEM = -1 };

typedef struct {
    app *app;
    const page *const *all_pages; /* ends with NULL */
    const page *pages[MAX_PAGES]; /* those on offer */
    int page_count;

    bool open;
    const page *page;
    int subject;
    bool in_column; /* the keys choose a page, not an item */
    bool direct;    /* opened at this page, so that going back closes the menu */
    bool aside;     /* only the selected item is shown */
    char title[ITEM_TEXT_SIZE], subtitle[ITEM_TEXT_SIZE];
    char typed[LABEL_SIZE];

    item *items;
    int count, capacity;
    int selected, parent_selected;
    float scroll, list_height;
    bool gamepad_hints;
} menu;

/* Opens the column of pages; or with a page, that page. */
void menu_open(menu *m, const page *at);
void menu_close(menu *m);
void menu_free(menu *m);

/* Goes to a page, with its first item selected. */
void menu_go(menu *m, const page *to);
/* Lists the items again. */
void menu_refresh(menu *m);
void menu_select(menu *m, int index);
/* The page in the column that the current one belongs to, as an index into `pages`. */
int menu_section(const menu *m);

/* For a page's `build`. The item holds until the next is added. */
item *menu_add(menu *m, item_kind kind, const char *text);

void menu_do(menu *m, menu_command command);
void menu_type(menu *m, const char *text);
void menu_scroll(menu *m, float lines);

typedef enum { POINTER_MOVED, POINTER_DRAGGED, POINTER_CLICKED, POINTER_RIGHT_CLICKED } pointing;

/* The position is in points. */
void menu_point(menu *m, const canvas *c, float x, float y, pointing how);

#endif
