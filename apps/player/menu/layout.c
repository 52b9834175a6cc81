#include "layout.h"

#include <math.h>

enum {
    COLUMN_WIDTH = 196,
    MARGIN = 22,
    HEADER_HEIGHT = 76,
    FOOTER_HEIGHT = 52,
    PAGE_HEIGHT = 42,
    CONTROL_WIDTH = 190
};

menu_frame layout_frame(const canvas *c)
{
    const float width = COLUMN_WIDTH + LIST_WIDTH + 2 * MARGIN;
    const float height = HEADER_HEIGHT + LIST_HEIGHT + FOOTER_HEIGHT;
    box rest = {floorf((c->width - width) / 2), floorf((c->height - height) / 2), width, height};
    menu_frame frame = {.panel = rest};

    frame.column = box_cut_left(&rest, COLUMN_WIDTH);
    frame.brand = (box){frame.column.x, frame.column.y, COLUMN_WIDTH, HEADER_HEIGHT};
    rest = box_inset(rest, MARGIN, 0);
    frame.header = box_cut_top(&rest, HEADER_HEIGHT);
    frame.footer = box_cut_bottom(&rest, FOOTER_HEIGHT);
    frame.list = rest;
    return frame;
}

box layout_page(const menu_frame *frame, int index)
{
    return (box){frame->column.x + 12, frame->list.y + (float)(index * PAGE_HEIGHT),
                 COLUMN_WIDTH - 24, PAGE_HEIGHT - 2};
}

static float item_height(const item *it, float width)
{
    switch (it->kind) {
    case ITEM_HEADING: return 36;
    case ITEM_NOTE: return 28;
    case ITEM_LEGEND: return 25.5F;
    case ITEM_PICTURE: return 352;
    case ITEM_BUTTON: return 46;
    case ITEM_FIELD: return 50;
    case ITEM_TILE: return floorf(width * 0.7F) + 46;
    default: return ROW_HEIGHT;
    }
}

void layout_items(menu *m)
{
    float top = 0;
    int column = 0;

    m->list_height = 0;
    for (item *it = m->items; it < m->items + m->count; it++) {
        int columns = SDL_max(it->columns, 1);
        float width = (float)LIST_WIDTH / (float)columns;

        if (it == m->items || it->columns != it[-1].columns || column == columns) {
            top = m->list_height;
            column = 0;
        }
        it->place = (box){(float)column++ * width, top, width, item_height(it, width)};
        m->list_height = fmaxf(m->list_height, top + it->place.h);
    }
}

box layout_item(const menu *m, const menu_frame *frame, const item *it)
{
    return (box){frame->list.x + it->place.x, frame->list.y + it->place.y - m->scroll, it->place.w,
                 it->place.h};
}

box layout_control(box place)
{
    place = box_inset(place, ITEM_PADDING, 0);
    return box_cut_right(&place, CONTROL_WIDTH);
}
