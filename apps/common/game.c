#include "common/game.h"

#include <stdlib.h>
#include <string.h>

#include "common/database.h"
#include "common/files.h"
#include "common/game_archive.h"
#include "common/names.h"
#include "common/store.h"
#include "common/text.h"

static const game_options default_options;

/* Takes over `note`. */
static void add_note(game *g, char *note)
{
    char *printable = text_printable(note, false);
    char *all = string_format("%s%s%s", g->notes, g->notes[0] && note[0] ? "; " : "", printable);
    free(printable);
    free(note);
    free(g->notes);
    g->notes = all;
}

static bool fail_with(const game *g, const char *cause, app_error *error)
{
    if (g->entry)
        return app_fail(error, "%s: %s: %s", g->path, g->entry, cause);
    return app_fail(error, "%s: %s", g->path ? g->path : g->name, cause);
}

static void replace_image(game *g, buffer image)
{
    free(g->image.data);
    g->image = image;
}

char *game_find_beside(const game *g, const char *extension)
{
    if (!g->path)
        return NULL;
    char *folder = path_folder(g->path);
    char *stem = path_stem(g->entry ? g->entry : g->path);
    char *found = find_in_folder(folder, stem, extension);
    free(stem);
    if (!found && g->entry_count == 1) {
        stem = path_stem(g->path);
        found = find_in_folder(folder, stem, extension);
        free(stem);
    }
    if (!found && g->entry_count <= 1)
        found = find_in_folder(folder, path_name(g->path), extension);
    free(folder);
    return found;
}

/* ---- The header database ---- */

static bool has_ines_header(buffer image)
{
    return image.size >= INES_HEADER_SIZE && memcmp(image.data, "NES\x1A", 4) == 0;
}

static bool search_file(const game *g, const char *path, database_match *match, app_error *error)
{
    buffer xml;
    if (!file_read(path, &xml, error))
        return false;
    app_error cause;
    bool searched = database_search(buffer_bytes(xml), buffer_bytes(g->image), match, &cause);
    free(xml.data);
    return searched || app_fail(error, "%s: %s", path, cause.text);
}

static bool look_up(game *g, const game_options *options, database_match *match, app_error *error)
{
    bool other_format = dc_is_image(g->image.data, g->image.size) && !has_ines_header(g->image);
    if (options->no_database || other_format || !g->path)
        return true;
    if (options->database)
        return search_file(g, options->database, match, error);

    char *folder = path_folder(g->path);
    char **paths = database_paths(folder);
    for (char **path = paths; *path; path++) {
        app_error problem;
        if (!match->found && !search_file(g, *path, match, &problem))
            add_note(g, string_format("passed over %s", problem.text));
        free(*path);
    }
    free(paths);
    free(folder);
    return true;
}

static void note_corrections(game *g, const dc_info *was, const dc_info *now)
{
    if (was->repairs[0])
        add_note(g, string_format("%s", was->repairs));
    if (was->mapper != now->mapper)
        add_note(g,
                 string_format("the database corrects mapper %d to %d", was->mapper, now->mapper));
    if (was->prg_rom_size != now->prg_rom_size || was->chr_rom_size != now->chr_rom_size)
        add_note(g, string_format("the database corrects the ROM sizes"));
    if (was->mirroring != now->mirroring)
        add_note(g, string_format("the database corrects the mirroring to %s",
                                  mirroring_names[now->mirroring]));
    if (was->region != now->region)
        add_note(
            g, string_format("the database corrects the region to %s", region_names[now->region]));
    if (was->battery != now->battery)
        add_note(g,
                 string_format("the database %s the battery", now->battery ? "adds" : "removes"));
}

static void correct_header(game *g, const database_match *match)
{
    buffer image = {allocate(INES_HEADER_SIZE + match->size), INES_HEADER_SIZE + match->size};
    memcpy(image.data, match->header, INES_HEADER_SIZE);
    memcpy(image.data + INES_HEADER_SIZE, g->image.data + match->offset, match->size);
    dc_info *was = dc_inspect(g->image.data, g->image.size, NULL, NULL);
    dc_info *now = dc_inspect(image.data, image.size, NULL, NULL);
    if (was && now)
        note_corrections(g, was, now);
    else
        add_note(g, string_format("the database %s header",
                                  match->offset ? "corrects the" : "supplies the missing"));
    dc_free(was);
    dc_free(now);
    replace_image(g, image);
}

/* ---- Patches ---- */

static char *find_patch(const game *g, const game_options *options)
{
    static const char *const extensions[] = {".bps", ".ups", ".ips"};
    if (options->patch)
        return string_format("%s", options->patch);
    char *found = NULL;
    for (size_t i = 0; !options->no_patch && !found && i < 3; i++)
        found = game_find_beside(g, extensions[i]);
    return found;
}

/* Without data after a failure. */
static buffer apply_patch(const game *g, const char *advice, app_error *error)
{
    buffer patch;
    buffer patched = {0};
    if (!file_read(g->patch, &patch, error))
        return patched;
    dc_error cause;
    size_t size;
    uint8_t *result = dc_apply_patch(buffer_bytes(g->image), buffer_bytes(patch), &size, &cause);
    if (result)
        patched = buffer_copy((dc_bytes){result, size});
    else
        app_fail(error, "%s: %s%s", g->patch, cause.message, advice);
    dc_free(result);
    free(patch.data);
    return patched;
}

/* The database knows the game as it was sold. Its header still suits a patched game, unless the
 * patch brings one of its own. */
static bool mend(game *g, const game_options *options, database_match *match, app_error *error)
{
    if (!look_up(g, options, match, error))
        return false;
    bool headerless = match->found && !match->offset;
    if (headerless)
        correct_header(g, match);

    g->patch = find_patch(g, options);
    if (g->patch) {
        const char *advice = "; to play without it, move it or use --no-patch";
        buffer patched = apply_patch(g, options->patch ? "" : advice, error);
        if (!patched.data)
            return false;
        match->found = match->found && patched.size == g->image.size &&
                       memcmp(patched.data, g->image.data, INES_HEADER_SIZE) == 0;
        replace_image(g, patched);
        add_note(g, string_format("applied the patch %s", path_name(g->patch)));
    }
    if (match->found && !headerless)
        correct_header(g, match);
    return true;
}

/* ---- The rest ---- */

static void take_region_from_name(game *g, const database_match *match)
{
    bool open_question = match->found ? match->any_region : g->info->format == DC_FORMAT_INES;
    if (!g->path || !open_question || g->config.region || g->info->region == DC_REGION_PAL)
        return;
    if (name_says_pal(g->name) || (g->entry_count <= 1 && name_says_pal(path_name(g->path)))) {
        g->info->region = g->config.region = DC_REGION_PAL;
        add_note(g, string_format("the name says that this is a PAL game"));
    }
}

static char *make_key(const game *g)
{
    /* File systems allow 255 bytes, and users of the key add to it. Cut between characters. */
    enum { LONGEST_NAME = 160 };
    int length = (int)strnlen(g->name, LONGEST_NAME);
    while (length && (g->name[length] & 0xC0) == 0x80)
        length--;
    char *key = string_format("%.*s%s-%08X", length, g->name, g->patch ? "-patched" : "",
                              (unsigned)g->info->crc32);
    for (char *c = key; (c = strpbrk(c, "\\:*?\"<>|"));)
        *c = '_';
    return key;
}

static bool find_companions(game *g, const game_options *options, app_error *error)
{
    char *data = data_folder();
    char *beside = g->path ? path_folder(g->path) : NULL;
    const char *folders[] = {beside ? beside : data, data, NULL};
    companion_search search = {options->fds_bios, options->samples, folders, unpack};
    bool found = companions_find(&g->companions, g->info, &search, &g->config, error);
    free(beside);
    free(data);
    return found;
}

static bool read_image(game *g, const char *path, const char *entry, app_error *error)
{
    if (!path) {
        g->image = buffer_copy(dc_demo_image());
        g->name = string_format("Dotclock demo");
        return true;
    }
    g->path = string_format("%s", path);
    if (!file_read(path, &g->image, error))
        return false;
    if (is_archive(buffer_bytes(g->image)) && !game_unpack(g, entry, error))
        return false;
    char *stem = path_stem(g->entry ? g->entry : path);
    g->name = text_printable(stem, false);
    free(stem);
    return true;
}

bool game_read(game *g, const char *path, const game_options *options, app_error *error)
{
    options = options ? options : &default_options;
    *g = (game){.notes = allocate(1), .config = options->config};
    g->config.size = sizeof g->config;
    if (!read_image(g, path, options->entry, error))
        return false;

    bool was_ines = has_ines_header(g->image) && (g->image.data[7] & 0x0C) != 0x08;
    database_match match = {0};
    if (!mend(g, options, &match, error))
        return false;
    dc_error cause;
    g->info = dc_inspect(g->image.data, g->image.size, &g->config, &cause);
    if (!g->info)
        return fail_with(g, cause.message, error);
    if (was_ines && match.found)
        g->info->format = DC_FORMAT_INES;
    add_note(g, string_format("%s", g->info->repairs));
    take_region_from_name(g, &match);
    g->key = make_key(g);
    return find_companions(g, options, error);
}

dc_console *game_start(const game *g, const game_options *options, app_error *error)
{
    /* `g` may have moved since its configuration was made. */
    dc_config config = g->config;
    config.speech_tracks = g->companions.tracks;
    dc_error cause;
    dc_console *console = dc_open(g->image.data, g->image.size, &config, &cause);
    if (!console) {
        fail_with(g, cause.message, error);
        return NULL;
    }
    for (size_t i = 0; options && i < options->cheat_count; i++) {
        if (!dc_add_cheat(console, options->cheats[i], &cause)) {
            app_fail(error, "cheat %s: %s", options->cheats[i], cause.message);
            dc_close(console);
            return NULL;
        }
    }
    return console;
}

void game_free(game *g)
{
    for (size_t i = 0; i < g->entry_count; i++)
        free(g->entries[i]);
    free(g->entries);
    free(g->path);
    free(g->entry);
    free(g->patch);
    free(g->name);
    free(g->key);
    free(g->notes);
    free(g->image.data);
    dc_free(g->info);
    companions_free(&g->companions);
    *g = (game){0};
}

bool game_load_state(dc_console *console, const char *path, app_error *error)
{
    buffer state;
    if (!file_read(path, &state, error))
        return false;
    dc_error cause;
    bool loaded = dc_load_state(console, state.data, state.size, &cause);
    free(state.data);
    return loaded || app_fail(error, "%s: %s", path, cause.message);
}
