#include "game_settings.h"

#include <stdlib.h>
#include <string.h>

#include "common/names.h"
#include "common/store.h"
#include "ini_file.h"

static const char CHEAT_SECTION[] = "cheat_";

cheat *game_settings_cheat(game_settings *s, const char *code)
{
    for (int i = 0; i < s->cheat_count; i++)
        if (SDL_strcasecmp(s->cheats[i].code, code) == 0)
            return &s->cheats[i];
    if (s->cheat_count == DC_MAX_CHEATS || strlen(code) >= CHEAT_CODE_SIZE)
        return NULL;

    cheat *added = &s->cheats[s->cheat_count++];
    *added = (cheat){.enabled = true};
    SDL_strlcpy(added->code, code, sizeof added->code);
    SDL_strupr(added->code);
    return added;
}

void game_settings_remove_cheat(game_settings *s, int index)
{
    s->cheat_count--;
    memmove(&s->cheats[index], &s->cheats[index + 1],
            (size_t)(s->cheat_count - index) * sizeof(cheat));
}

static bool read_cheat(game_settings *s, const ini_entry *entry, app_error *error)
{
    cheat *c = game_settings_cheat(s, entry->section + strlen(CHEAT_SECTION));

    if (!c)
        return app_fail(error, "the cheat's code is too long, or there are over %d", DC_MAX_CHEATS);
    if (strcmp(entry->key, "enabled") == 0)
        return ini_switch(entry, &c->enabled, error);
    if (strcmp(entry->key, "name") != 0)
        return app_fail(error, "a cheat has \"name\" and \"enabled\", but no \"%s\"", entry->key);
    SDL_utf8strlcpy(c->name, entry->value, sizeof c->name);
    return true;
}

static bool read_entry(void *user, const ini_entry *entry, app_error *error)
{
    game_settings *s = user;
    int slot;

    if (strncmp(entry->section, CHEAT_SECTION, strlen(CHEAT_SECTION)) == 0)
        return read_cheat(s, entry, error);
    if (strcmp(entry->key, "region") == 0)
        return ini_choice(entry, region_names, &s->region, error);
    if (strcmp(entry->key, "device") == 0)
        return ini_choice(entry, device_names, &s->device, error);
    if (strcmp(entry->key, "dip_switches") == 0)
        return ini_number(entry, 0, UINT8_MAX, "", &s->dip_switches, error);
    if (strcmp(entry->key, "slot") != 0)
        return app_fail(error, "there is no setting \"%s\" in [%s]", entry->key, entry->section);
    if (!ini_number(entry, 1, SLOT_COUNT, "", &slot, error))
        return false;
    s->slot = slot - 1;
    return true;
}

static void write_settings(const void *user, FILE *out)
{
    const game_settings *s = user;

    fprintf(out, "[game]\nregion = %s\ndevice = %s\ndip_switches = 0x%02X\nslot = %d\n",
            region_names[s->region], device_names[s->device], (unsigned)s->dip_switches,
            s->slot + 1);
    for (const cheat *c = s->cheats; c < s->cheats + s->cheat_count; c++)
        fprintf(out, "\n[cheat %s]\nname = \"%s\"\nenabled = %s\n", c->code, c->name,
                c->enabled ? "on" : "off");
}

static char *settings_path(const char *key)
{
    char *folder = config_folder();
    char *path = string_format("%s/games/%s.ini", folder, key);

    free(folder);
    return path;
}

bool game_settings_load(game_settings *s, const char *key, app_error *error)
{
    char *path = settings_path(key);

    *s = (game_settings){0};
    bool done = ini_file_read(path, read_entry, s, error);
    free(path);
    return done;
}

bool game_settings_save(const game_settings *s, const char *key, app_error *error)
{
    char *path = settings_path(key);
    bool done = ini_file_write(path, write_settings, s, error);

    free(path);
    return done;
}
