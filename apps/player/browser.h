/* The folder that the menu's file list is showing. */
#ifndef PLAYER_BROWSER_H
#define PLAYER_BROWSER_H

#include "common/error.h"

#include <stddef.h>

/* What the player does with a file. Games are known by their content, so any name may be one. */
typedef enum { FILE_GAME, FILE_MOVIE, FILE_PALETTE, FILE_STATE, FILE_PATCH, FILE_OTHER } file_role;

file_role role_of_file(const char *path);

typedef struct {
    char text[1024];
} shown_path;

/* With "~" for the home folder. */
shown_path path_for_people(const char *path);

typedef struct {
    char *name;
    bool folder;
    long long size;
} browser_entry;

/* Start from zero. */
typedef struct {
    char *folder;
    browser_entry *entries; /* folders first, then by name; none that is hidden */
    size_t count;
} browser;

/* Leaves the browser as it was when the folder cannot be read. */
bool browser_enter(browser *b, const char *folder, app_error *error);
void browser_free(browser *b);

#endif
