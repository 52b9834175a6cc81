/* The screen for a music file: titles, time, the playlist, and a scope for each voice. */
#ifndef PLAYER_MUSIC_VIEW_H
#define PLAYER_MUSIC_VIEW_H

#include "canvas.h"
#include "jukebox.h"
#include "settings.h"

/* `name` stands in for a missing title. */
void music_draw(const jukebox *j, canvas *c, const settings *chosen, const char *name);

/* A click on a track plays it. One on a scope mutes its voice, or with `solo` all the others. */
void music_click(jukebox *j, const canvas *c, float x, float y, bool solo);

#endif
