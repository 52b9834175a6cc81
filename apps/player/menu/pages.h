/* The menu's pages. */
#ifndef PLAYER_MENU_PAGES_H
#define PLAYER_MENU_PAGES_H

#include "player/app.h"

/* Those in the column, in order; ends with NULL. */
extern const page *const PAGES[];

extern const page GAME_PAGE, DISK_PAGE, CONSOLE_PAGE;
extern const page OPEN_PAGE, RECENT_PAGE, ARCHIVE_PAGE, MOVIE_PAGE, PALETTE_PAGE;
extern const page STATES_PAGE, CHEATS_PAGE;
extern const page VIDEO_PAGE, SOUND_PAGE, PLAY_PAGE;
extern const page CONTROLS_PAGE, HELP_PAGE;

/* Forgets what may have gone stale while the menu was closed. */
void pages_reset(app *a);
void pages_free(app *a);

/* Shows a folder in the file list that is open. */
void pages_browse(app *a, const char *folder);

/* While app.pages.rebinding waits. */
void pages_rebind(app *a, press p);
void pages_draw_rebinding(app *a);

/* "Today 14:05", or "Empty" for 0. */
label slot_time_label(time_t when);

/* ---- For building pages ---- */

#define SET_TEXT(field, ...) SDL_snprintf(field, sizeof(field), __VA_ARGS__)

item *add_row(app *a, icon sign, const char *text, item_handler *use, int id);
item *add_link(app *a, icon sign, const char *text, const page *opens, int id);
/* Runs the action, and shows its key. */
item *add_command(app *a, icon sign, const char *text, action what);
void add_settings(app *a, setting first, setting last);
void show_bindings(item *it, const binding_set *set, action what);

/* For a page's `offered`: false for a music file. */
bool is_game(const app *a);

#endif
