/* What the menu looks like. */
#ifndef PLAYER_MENU_VIEW_H
#define PLAYER_MENU_VIEW_H

#include "menu.h"

void menu_draw(const menu *m, canvas *c);

/* A card over the menu that waits for something. */
void menu_draw_prompt(canvas *c, icon picture, const char *request, const char *way_out);

#endif
