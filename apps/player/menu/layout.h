/* Where the parts of the menu are, for drawing them and for the mouse. */
#ifndef PLAYER_MENU_LAYOUT_H
#define PLAYER_MENU_LAYOUT_H

#include "menu.h"

enum { LIST_WIDTH = 580, LIST_HEIGHT = 492, ROW_HEIGHT = 41, ITEM_PADDING = 14 };

typedef struct {
    box panel, column, brand, header, list, footer;
} menu_frame;

menu_frame layout_frame(const canvas *c);
box layout_page(const menu_frame *frame, int index);

/* Sets each item's `place`, and the list's height. */
void layout_items(menu *m);
box layout_item(const menu *m, const menu_frame *frame, const item *it);
/* The part of a choice or slider that changes it. */
box layout_control(box place);

#endif
