/* The pages that choose a file: from a folder, from the recent games, or from an archive. */
#include <stdlib.h>
#include <string.h>

#include "common/files.h"
#include "common/store.h"
#include "common/text.h"
#include "pages.h"

static void set_path_text(char *out, size_t size, const char *path)
{
    char *printable = text_printable(path_for_people(path).text, false);

    SDL_utf8strlcpy(out, printable, size);
    free(printable);
}

static bool matches_typed(const app *a, const char *name)
{
    size_t length = strlen(a->menu.typed);

    for (; *name; name++)
        if (SDL_strncasecmp(name, a->menu.typed, length) == 0)
            return true;
    return false;
}

static void describe_list(app *a, const char *path)
{
    if (*a->menu.typed)
        SET_TEXT(a->menu.subtitle, "Names with \u201C%s\u201D", a->menu.typed);
    else
        set_path_text(a->menu.subtitle, sizeof a->menu.subtitle, path);
}

/* ---- Folders ------------------------------------------------------------------------------- */

void pages_browse(app *a, const char *folder)
{
    app_error error;

    if (browser_enter(&a->pages.browser, folder, &error))
        menu_go(&a->menu, a->menu.page);
    else
        overlay_warn(&a->overlay, error.text);
}

static void go_up(app *a)
{
    const browser *b = &a->pages.browser;

    if (!b->folder)
        return;
    char *child = string_format("%s", path_name(b->folder));
    char *parent = string_format("%s/..", b->folder);
    pages_browse(a, parent);
    for (int i = 0; i < a->menu.count; i++)
        if (strcmp(a->menu.items[i].label, child) == 0)
            menu_select(&a->menu, i);
    free(parent);
    free(child);
}

static void use_parent(app *a, const item *used)
{
    (void)used;
    go_up(a);
}

static void use_entry(app *a, const item *used)
{
    const browser *b = &a->pages.browser;
    char *path = string_format("%s/%s", b->folder, b->entries[used->id].name);
    file_role role = a->pages.wanted;

    if (b->entries[used->id].folder) {
        pages_browse(a, path);
    } else {
        command_open_file(a, path, role);
        if (role == FILE_PALETTE)
            menu_do(&a->menu, MENU_BACK);
    }
    free(path);
}

/* Where such files are likely to be; failing that, where the program was started. */
static void enter_first_folder(app *a, file_role wanted)
{
    const char *last = wanted == FILE_PALETTE && a->settings.palette ? a->settings.palette
                       : a->recent.count > 0                         ? a->recent.games[0].path
                                                                     : "./";
    char *data = data_folder(), *movies = string_format("%s/movies", data);
    char *beside = path_folder(last);
    const char *const folders[] = {wanted == FILE_MOVIE ? movies : beside, beside, ".", "/"};

    for (size_t i = 0; i < SDL_arraysize(folders); i++)
        if (browser_enter(&a->pages.browser, folders[i], NULL))
            break;
    a->pages.wanted = wanted;
    free(beside);
    free(movies);
    free(data);
}

static void build_files(app *a, file_role wanted, icon sign)
{
    const browser *b = &a->pages.browser;

    if (!b->folder || a->pages.wanted != wanted)
        enter_first_folder(a, wanted);
    if (!b->folder)
        return;
    describe_list(a, b->folder);
    if (!*a->menu.typed && strcmp(b->folder, "/") != 0)
        SET_TEXT(add_row(a, ICON_UP, "Up a folder", use_parent, 0)->hint,
                 "Type to search this folder, or drop a file on the window.");

    int before = a->menu.count;
    for (size_t i = 0; i < b->count; i++) {
        const browser_entry *entry = &b->entries[i];
        if ((!entry->folder && role_of_file(entry->name) != wanted) ||
            !matches_typed(a, entry->name))
            continue;
        item *it = add_row(a, entry->folder ? ICON_FOLDER : sign, entry->name, use_entry, (int)i);
        if (!entry->folder)
            SET_TEXT(it->detail, "%lld KiB", (entry->size + 1023) / 1024);
    }
    if (a->menu.count == before)
        menu_add(&a->menu, ITEM_NOTE, "Nothing here");
}

static void build_games(app *a)
{
    build_files(a, FILE_GAME, ICON_CARTRIDGE);
}

static void build_movies(app *a)
{
    build_files(a, FILE_MOVIE, ICON_FORWARD);
}

static void build_palettes(app *a)
{
    build_files(a, FILE_PALETTE, ICON_SCREEN);
}

const page OPEN_PAGE = {"Open", ICON_FOLDER, .build = build_games, .takes_text = true,
                        .erase_more = go_up};
const page MOVIE_PAGE = {"Replay input", .parent = &GAME_PAGE, .build = build_movies,
                         .takes_text = true, .erase_more = go_up};
const page PALETTE_PAGE = {"Palette", .parent = &VIDEO_PAGE, .build = build_palettes,
                           .takes_text = true, .erase_more = go_up};

/* ---- Recent games -------------------------------------------------------------------------- */

static void use_recent(app *a, const item *used)
{
    const recent_game *g = &a->recent.games[used->id];
    launch how = launch_file(a, g->path);

    how.options.entry = g->entry;
    how.options.patch = g->patch;
    game_open(a, &how);
}

static void forget_recent(app *a, const item *used)
{
    recent_remove(&a->recent, used->id);
    recent_save(&a->recent);
}

static void use_demo(app *a, const item *used)
{
    (void)used;
    game_open(a, &(launch){0});
}

static void build_recent(app *a)
{
    for (int i = 0; i < a->recent.count; i++) {
        const recent_game *g = &a->recent.games[i];
        item *it = add_row(a, ICON_CARTRIDGE, g->name, use_recent, i);

        it->remove = forget_recent;
        set_path_text(it->hint, sizeof it->hint, g->path);
        SET_TEXT(it->detail, "%s", !file_exists(g->path) ? "Missing" : g->patch ? "Patched" : "");
    }
    SET_TEXT(add_row(a, ICON_STAR, "Demo cartridge", use_demo, 0)->detail, "Built in");
}

const page RECENT_PAGE = {"Recent", ICON_CLOCK, .build = build_recent};

/* ---- Archives ------------------------------------------------------------------------------ */

static void use_archived(app *a, const item *used)
{
    launch how = a->pages.archive_launch;

    how.options.entry = a->pages.archive.entries[used->id];
    game_open(a, &how);
}

static void build_archive(app *a)
{
    const game *archive = &a->pages.archive;

    describe_list(a, a->pages.archive_path);
    for (size_t i = 0; i < archive->entry_count; i++)
        if (matches_typed(a, archive->entries[i]))
            add_row(a, ICON_CARTRIDGE, archive->entries[i], use_archived, (int)i);
}

const page ARCHIVE_PAGE = {"Choose a game", .parent = &OPEN_PAGE, .build = build_archive,
                           .takes_text = true};
