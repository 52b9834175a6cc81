#include "menu.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "common/text.h"
#include "layout.h"

/* ---- Items --------------------------------------------------------------------------------- */

item *menu_add(menu *m, item_kind kind, const char *text)
{
    char *printable = text_printable(text, false);

    if (m->count == m->capacity) {
        m->capacity = 2 * m->capacity + 32;
        m->items = reallocate(m->items, (size_t)m->capacity * sizeof(item));
    }
    item *added = &m->items[m->count++];
    *added = (item){.kind = kind, .high = 1, .step = 1};
    SDL_utf8strlcpy(added->label, printable, sizeof added->label);
    free(printable);
    return added;
}

static bool selectable(const menu *m, int index)
{
    return index >= 0 && index < m->count && m->items[index].kind >= ITEM_ROW &&
           !m->items[index].disabled;
}

/* The first that can be selected, from `index` on in `direction`. */
static int find_selectable(const menu *m, int index, int direction)
{
    for (; index >= 0 && index < m->count; index += direction)
        if (selectable(m, index))
            return index;
    return NO_ITEM;
}

static void set_scroll(menu *m, float scroll)
{
    m->scroll = fmaxf(0, fminf(scroll, m->list_height - LIST_HEIGHT));
}

static int nearest_selectable(const menu *m, int index)
{
    index = SDL_clamp(index, 0, m->count - 1);
    int found = find_selectable(m, index, 1);
    return found != NO_ITEM ? found : find_selectable(m, index, -1);
}

void menu_select(menu *m, int index)
{
    m->selected = nearest_selectable(m, index);
    if (m->selected == NO_ITEM)
        return;
    /* A line beyond the selection stays in view, as do the notes that end a list. */
    box place = m->items[m->selected].place;
    float bottom = find_selectable(m, m->selected + 1, 1) == NO_ITEM
                       ? fminf(m->list_height, place.y + LIST_HEIGHT)
                       : place.y + place.h + ROW_HEIGHT;
    set_scroll(m, fmaxf(fminf(m->scroll, place.y - ROW_HEIGHT), bottom - LIST_HEIGHT));
}

/* ---- Pages --------------------------------------------------------------------------------- */

void menu_refresh(menu *m)
{
    if (!m->open)
        return;
    m->page_count = 0;
    for (const page *const *p = m->all_pages; *p; p++)
        if (!(*p)->offered || (*p)->offered(m->app))
            m->pages[m->page_count++] = *p;

    m->count = 0;
    SDL_strlcpy(m->title, m->page->title, sizeof m->title);
    *m->subtitle = '\0';
    m->page->build(m->app);
    layout_items(m);
    set_scroll(m, m->scroll);
    m->selected = nearest_selectable(m, m->selected);
}

void menu_go(menu *m, const page *to)
{
    if (to->parent && to->parent == m->page)
        m->parent_selected = m->selected;
    m->page = to;
    m->aside = false;
    m->selected = 0;
    m->scroll = 0;
    *m->typed = '\0';
    /* An input method would take keys from the game, so it is on only where there is typing. */
    if (to->takes_text)
        SDL_StartTextInput();
    else
        SDL_StopTextInput();
    menu_refresh(m);
}

void menu_open(menu *m, const page *at)
{
    m->open = true;
    m->in_column = !at;
    m->direct = at != NULL;
    m->page = NULL;
    m->parent_selected = 0;
    menu_go(m, at ? at : m->all_pages[0]);
}

void menu_close(menu *m)
{
    m->open = false;
    SDL_StopTextInput();
}

void menu_free(menu *m)
{
    free(m->items);
}

int menu_section(const menu *m)
{
    for (int i = 0; i < m->page_count; i++)
        if (m->pages[i] == m->page || m->pages[i] == m->page->parent)
            return i;
    return 0;
}

static void go_to_section(menu *m, int index)
{
    m->direct = false;
    menu_go(m, m->pages[(index + m->page_count) % m->page_count]);
    m->in_column |= m->selected == NO_ITEM;
}

static void go_back(menu *m)
{
    if (m->page->parent) {
        menu_go(m, m->page->parent);
        menu_select(m, m->parent_selected);
    } else if (m->in_column || m->direct) {
        menu_close(m);
    } else {
        m->in_column = true;
    }
}

/* ---- Using an item ------------------------------------------------------------------------- */

/* Handlers get a copy, because they may cause the list to be built again. */
static void call(menu *m, item_handler *handler, int value)
{
    item used = m->items[m->selected];

    used.value = value;
    m->aside = used.changes_picture;
    if (handler)
        handler(m->app, &used);
    menu_refresh(m);
}

static void adjust(menu *m, int direction)
{
    const item *it = &m->items[m->selected];
    int value = it->value + direction * it->step;

    if (it->kind == ITEM_SLIDER)
        value = SDL_clamp(value, it->low, it->high);
    else
        value = value > it->high ? it->low : value < it->low ? it->high : value;
    call(m, it->use, value);
}

static void accept(menu *m)
{
    const item *it = &m->items[m->selected];

    if (it->opens) {
        m->subject = it->id;
        menu_go(m, it->opens);
    } else if (it->kind != ITEM_SLIDER) {
        adjust(m, 1);
    }
}

/* ---- Keys and buttons ---------------------------------------------------------------------- */

static float centre(const item *it)
{
    return it->place.x + it->place.w / 2;
}

/* To the nearest item on the next line that has one, and around the end of the list. */
static void move_vertically(menu *m, int direction)
{
    const item *from = &m->items[m->selected];
    int best = m->selected;

    while (best != NO_ITEM && m->items[best].place.y == from->place.y)
        best = find_selectable(m, best + direction, direction);
    if (best == NO_ITEM)
        best = find_selectable(m, direction > 0 ? 0 : m->count - 1, direction);

    float line = m->items[best].place.y;
    for (int i = best; i != NO_ITEM && m->items[i].place.y == line;
         i = find_selectable(m, i + direction, direction))
        if (fabsf(centre(&m->items[i]) - centre(from)) <
            fabsf(centre(&m->items[best]) - centre(from)))
            best = i;
    menu_select(m, best);
}

static void move_sideways(menu *m, int direction)
{
    const item *it = &m->items[m->selected];
    int next = find_selectable(m, m->selected + direction, direction);

    if (it->kind == ITEM_CHOICE || it->kind == ITEM_SLIDER)
        adjust(m, direction);
    else if (next != NO_ITEM && m->items[next].place.y == it->place.y)
        menu_select(m, next);
    else if (direction > 0 && it->opens && it->kind == ITEM_ROW)
        accept(m);
    else if (direction < 0 && m->page->parent)
        go_back(m);
    else if (direction < 0)
        m->in_column = true;
}

static void typing_changed(menu *m)
{
    m->in_column = false;
    menu_refresh(m);
    menu_select(m, 0);
}

static void erase(menu *m)
{
    size_t length = strlen(m->typed);

    if (length == 0) {
        if (m->page->erase_more)
            m->page->erase_more(m->app);
        return;
    }
    while (--length > 0 && (m->typed[length] & 0xC0) == 0x80) {
    }
    m->typed[length] = '\0';
    typing_changed(m);
}

void menu_type(menu *m, const char *text)
{
    if (!m->page->takes_text || strlen(m->typed) + strlen(text) >= sizeof m->typed)
        return;
    SDL_strlcat(m->typed, text, sizeof m->typed);
    typing_changed(m);
}

static void do_in_column(menu *m, menu_command command)
{
    if (command == MENU_UP || command == MENU_DOWN)
        go_to_section(m, menu_section(m) + (command == MENU_UP ? -1 : 1));
    else if (command == MENU_RIGHT || command == MENU_ACCEPT)
        m->in_column = m->selected == NO_ITEM;
}

static void do_in_list(menu *m, menu_command command)
{
    const int screen_rows = LIST_HEIGHT / ROW_HEIGHT - 1;

    switch (command) {
    case MENU_UP: move_vertically(m, -1); break;
    case MENU_DOWN: move_vertically(m, 1); break;
    case MENU_LEFT: move_sideways(m, -1); break;
    case MENU_RIGHT: move_sideways(m, 1); break;
    case MENU_SCREEN_UP: menu_select(m, m->selected - screen_rows); break;
    case MENU_SCREEN_DOWN: menu_select(m, m->selected + screen_rows); break;
    case MENU_FIRST: menu_select(m, 0); break;
    case MENU_LAST: menu_select(m, m->count); break;
    case MENU_ACCEPT: accept(m); break;
    case MENU_REMOVE: call(m, m->items[m->selected].remove, 0); break;
    default: break;
    }
}

void menu_do(menu *m, menu_command command)
{
    m->aside = false;
    if (command == MENU_BACK)
        go_back(m);
    else if (command == MENU_ERASE)
        erase(m);
    else if (command == MENU_PREVIOUS_PAGE || command == MENU_NEXT_PAGE)
        go_to_section(m, menu_section(m) + (command == MENU_NEXT_PAGE ? 1 : -1));
    else if (m->in_column || m->selected == NO_ITEM)
        do_in_column(m, command);
    else
        do_in_list(m, command);
}

/* ---- The mouse ----------------------------------------------------------------------------- */

void menu_scroll(menu *m, float lines)
{
    set_scroll(m, m->scroll + lines * ROW_HEIGHT);
}

static void slide(menu *m, box control, float x)
{
    const item *it = &m->items[m->selected];
    float fraction = fminf(fmaxf((x - control.x) / control.w, 0), 1);
    int steps = (it->high - it->low) / it->step;
    int value = it->low + (int)lroundf(fraction * (float)steps) * it->step;

    if (value != it->value)
        call(m, it->use, value);
}

static void point_at_selected(menu *m, box place, float x, pointing how)
{
    const item *it = &m->items[m->selected];
    box control = layout_control(place);
    bool on_control = x >= control.x - ITEM_PADDING;

    if (how == POINTER_RIGHT_CLICKED)
        call(m, it->remove, 0);
    else if (it->kind == ITEM_SLIDER && on_control && how != POINTER_MOVED)
        slide(m, control, x);
    else if (how == POINTER_CLICKED && it->kind == ITEM_CHOICE)
        adjust(m, on_control && x < control.x + control.w / 3 ? -1 : 1);
    else if (how == POINTER_CLICKED)
        accept(m);
}

static void click_outside_list(menu *m, const menu_frame *frame, float x, float y)
{
    if (!box_contains(frame->panel, x, y))
        menu_close(m);
    else if (box_contains(frame->header, x, y) && m->page->parent)
        go_back(m);
    for (int i = 0; i < m->page_count; i++)
        if (box_contains(layout_page(frame, i), x, y)) {
            m->in_column = true;
            go_to_section(m, i);
        }
}

void menu_point(menu *m, const canvas *c, float x, float y, pointing how)
{
    menu_frame frame = layout_frame(c);

    m->aside = m->aside && box_contains(layout_item(m, &frame, &m->items[m->selected]), x, y);
    if (!box_contains(frame.list, x, y)) {
        if (how == POINTER_CLICKED)
            click_outside_list(m, &frame, x, y);
        return;
    }
    for (int i = 0; i < m->count; i++) {
        box place = layout_item(m, &frame, &m->items[i]);
        /* A drag stays with the slider on which it began. */
        if (selectable(m, i) && box_contains(place, x, y) &&
            (how != POINTER_DRAGGED || i == m->selected)) {
            m->selected = i;
            m->in_column = false;
            point_at_selected(m, place, x, how);
            return;
        }
    }
}
