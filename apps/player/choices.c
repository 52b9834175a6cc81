/* Carries the settings out, and writes them when they have changed. */
#include <stdlib.h>
#include <string.h>

#include "app.h"
#include "common/palette.h"

dc_device chosen_device(const app *a)
{
    return a->launched.device ? a->launched.device : (dc_device)a->session->settings.device;
}

uint8_t chosen_switches(const app *a)
{
    uint8_t given = a->launched.options.config.dip_switches;

    return given ? given : (uint8_t)a->session->settings.dip_switches;
}

static void apply_device(app *a)
{
    session *s = a->session;
    dc_device chosen = chosen_device(a);

    dc_connect(s->console, chosen);
    if (chosen == DC_DEVICE_AUTO && dc_connected(s->console) == DC_DEVICE_PADS &&
        input_needs_four(&a->input))
        dc_connect(s->console, DC_DEVICE_FOUR_SCORE);
}

static void apply_cheats(app *a)
{
    session *s = a->session;
    const game_options *given = &a->launched.options;
    dc_error error;

    dc_clear_cheats(s->console);
    for (size_t i = 0; i < given->cheat_count; i++)
        dc_add_cheat(s->console, given->cheats[i], NULL);
    for (cheat *c = s->settings.cheats; c < s->settings.cheats + s->settings.cheat_count; c++)
        if (c->enabled && !dc_add_cheat(s->console, c->code, &error)) {
            overlay_warn(&a->overlay, error.message);
            c->enabled = false;
        }
}

void choices_apply(app *a)
{
    session *s = a->session;
    const int *chosen = a->settings.value;

    dc_set_sprite_limit(s->console, chosen[SETTING_SPRITE_LIMIT]);
    speaker_set_volume(&a->speaker, a->muted ? 0 : chosen[SETTING_VOLUME]);
    if (!session_allow_rewind(s, chosen[SETTING_REWIND] && !a->jukebox.album))
        overlay_say(&a->overlay, ICON_WARNING, "This game is too large to rewind");
    /* A movie holds nothing but input, so the console stays as any replay will find it. */
    if (s->movie_mode == MOVIE_OFF) {
        apply_device(a);
        apply_cheats(a);
        dc_set_dip_switches(s->console, chosen_switches(a));
        dc_set_disk_auto_change(s->console, chosen[SETTING_AUTO_DISK]);
    }
    a->input.mat = dc_connected(s->console) == DC_DEVICE_POWER_PAD;
}

void choices_apply_palette(app *a)
{
    const dc_info *info = dc_game_info(a->session->console);
    uint32_t palette[DC_PALETTE_SIZE];
    app_error error;
    /* Arcade chips have their colours in other orders, which a .pal file does not know. */
    bool custom = a->settings.palette && info->ppu_model <= DC_PPU_COMPOSITE;

    if (custom && !palette_load(a->settings.palette, palette, &error)) {
        overlay_warn(&a->overlay, error.text);
        custom = false;
    }
    screen_set_game(&a->screen, info, custom ? palette : a->session->palette);
    playback_jumped(a);
}

void choose_palette(app *a, const char *path)
{
    uint32_t palette[DC_PALETTE_SIZE];
    app_error error;

    if (path && !palette_load(path, palette, &error)) {
        overlay_warn(&a->overlay, error.text);
        return;
    }
    free(a->settings.palette);
    a->settings.palette = path ? realpath(path, NULL) : NULL;
    a->settings_changed = true;
    choices_apply_palette(a);
}

void choose_setting(app *a, setting which, int value)
{
    a->settings.value[which] = value;
    a->settings_changed = true;
    switch (which) {
    case SETTING_FULLSCREEN: screen_set_fullscreen(&a->screen, value); break;
    case SETTING_WINDOW_SCALE: screen_fit_window(&a->screen); break;
    case SETTING_FILTER: playback_jumped(a); break;
    case SETTING_VSYNC: playback_sync(a); break;
    case SETTING_LATENCY: speaker_open(&a->speaker, value); break;
    default: choices_apply(a); break;
    }
}

void choices_save(app *a)
{
    const session *s = a->session;
    app_error error;

    if (a->settings_changed && !settings_save(&a->settings, a->settings_path, &error))
        overlay_warn(&a->overlay, error.text);
    if (a->game_settings_changed && !game_settings_save(&s->settings, s->game.key, &error))
        overlay_warn(&a->overlay, error.text);
    a->settings_changed = a->game_settings_changed = false;
}
