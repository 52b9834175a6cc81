/* The pages about the game in play, its disks and the console around it. */
#include <stdlib.h>

#include "common/text.h"
#include "pages.h"

static const char *const REGIONS[] = {"Automatic", "NTSC", "PAL", "Dendy"};

static const struct {
    const char *name, *hint;
} DEVICES[] = {
    [DC_DEVICE_AUTO] = {"Automatic",
                        "As the game's header says; a Four Score for a third gamepad."},
    [DC_DEVICE_PADS] = {"Two pads", "As the console was sold."},
    [DC_DEVICE_FOUR_SCORE] = {"Four Score", "Four pads, for NES games."},
    [DC_DEVICE_FAMICOM_FOUR] = {"Famicom four-player", "Four pads, for Famicom games."},
    [DC_DEVICE_ZAPPER] = {"Zapper",
                          "Aim and fire with the mouse; the right button fires off screen."},
    [DC_DEVICE_PADDLE] = {"Arkanoid paddle", "Move the mouse across the picture, and click."},
    [DC_DEVICE_FAMICOM_PADDLE] = {"Famicom paddle",
                                  "Move the mouse across the picture, and click."},
    [DC_DEVICE_POWER_PAD] = {"Power Pad", "Twelve keys are the mat's buttons: see Controls."},
};

/* ---- Game ---------------------------------------------------------------------------------- */

static void describe_game(app *a)
{
    const dc_info *info = dc_game_info(a->session->console);
    char *name = text_printable(a->session->game.name, false);
    bool cartridge = is_game(a) && dc_disk_sides(a->session->console) == 0;

    SDL_utf8strlcpy(a->menu.title, name, sizeof a->menu.title);
    free(name);
    if (cartridge)
        SET_TEXT(a->menu.subtitle, "%s  \u00B7  Mapper %d  \u00B7  %s%s", REGIONS[info->region],
                 info->mapper, info->board, a->session->game.patch ? "  \u00B7  Patched" : "");
    else
        SET_TEXT(a->menu.subtitle, "%s  \u00B7  %s", REGIONS[info->region],
                 is_game(a) ? "Famicom Disk System" : "Music");
}

static void go_on(app *a, const item *used)
{
    (void)used;
    a->playback.paused = false;
    menu_close(&a->menu);
}

static void add_movie_rows(app *a)
{
    static const char *const LABELS[] = {[MOVIE_OFF] = "Record input",
                                         [MOVIE_RECORDING] = "Stop recording input",
                                         [MOVIE_REPLAYING] = "Leave the replay"};
    item *it = add_command(a, ICON_RECORD, LABELS[a->session->movie_mode], ACTION_RECORD_INPUT);

    SET_TEXT(it->hint, "A movie starts from power-on. Your own game waits, untouched.");
    it = add_link(a, ICON_FORWARD, "Replay input", &MOVIE_PAGE, 0);
    SET_TEXT(it->hint, "One of Dotclock's input files, or FCEUX's .fm2.");
}

static void build_game(app *a)
{
    describe_game(a);
    add_row(a, ICON_PLAY, "Continue", go_on, 0);
    if (dc_game_info(a->session->console)->system == DC_SYSTEM_VS)
        add_command(a, ICON_PLUS, "Insert a coin", ACTION_COIN_1);
    add_command(a, ICON_RESET, is_game(a) ? "Reset" : "Restart the track", ACTION_RESET);
    if (is_game(a))
        add_command(a, ICON_POWER, "Power off and on", ACTION_POWER);

    menu_add(&a->menu, ITEM_HEADING, "Capture");
    if (is_game(a))
        add_command(a, ICON_CAMERA, "Take a screenshot", ACTION_SCREENSHOT);
    add_command(a, ICON_NOTE, a->wav ? "Stop recording sound" : "Record sound",
                ACTION_RECORD_SOUND);
    if (is_game(a))
        add_movie_rows(a);

    menu_add(&a->menu, ITEM_HEADING, "Dotclock " DC_VERSION);
    add_command(a, ICON_LEAVE, "Quit", ACTION_QUIT);
}

const page GAME_PAGE = {"Game", ICON_PLAY, .build = build_game};

/* ---- Disk ---------------------------------------------------------------------------------- */

static bool has_disk(const app *a)
{
    return dc_disk_sides(a->session->console) > 0;
}

static void insert_disk(app *a, const item *used)
{
    command_insert_disk(a, used->id);
}

static void build_disk(app *a)
{
    int inserted = dc_disk_side(a->session->console);

    SET_TEXT(a->menu.subtitle, "%s goes on to the next side",
             key_label(a, ACTION_CHANGE_DISK).text);
    for (int side = 0; side < dc_disk_sides(a->session->console); side++) {
        item *it = add_row(a, ICON_DISK, disk_side_label(side).text, insert_disk, side);
        SET_TEXT(it->detail, "%s", side == inserted ? "In the drive" : "");
    }
    add_row(a, ICON_UP, "Eject", insert_disk, DC_NO_DISK)->disabled = inserted == DC_NO_DISK;
    menu_add(&a->menu, ITEM_HEADING, "The drive");
    add_settings(a, SETTING_AUTO_DISK, SETTING_FAST_DISK);
}

const page DISK_PAGE = {"Disk", ICON_DISK, .build = build_disk, .offered = has_disk};

/* ---- Console ------------------------------------------------------------------------------- */

static void change_device(app *a, const item *used)
{
    if (refused_by_movie(a))
        return;
    a->launched.device = DC_DEVICE_AUTO;
    a->session->settings.device = used->value;
    a->game_settings_changed = true;
    choices_apply(a);
}

static void change_region(app *a, const item *used)
{
    a->launched.options.config.region = DC_REGION_AUTO;
    a->session->settings.region = used->value;
    a->game_settings_changed = true;
}

static void start_afresh(app *a, const item *used)
{
    launch how = launch_again(a, START_AFRESH);

    (void)used;
    game_open(a, &how);
}

static void flip_switch(app *a, const item *used)
{
    if (refused_by_movie(a))
        return;
    a->session->settings.dip_switches = chosen_switches(a) ^ 1 << used->id;
    a->launched.options.config.dip_switches = 0;
    a->game_settings_changed = true;
    choices_apply(a);
}

static item *add_choice(app *a, const char *text, item_handler *use, int value, size_t count)
{
    item *it = add_row(a, ICON_NONE, text, use, 0);

    it->kind = ITEM_CHOICE;
    it->value = value;
    it->high = (int)count - 1;
    return it;
}

static void add_switches(app *a, bool arcade)
{
    menu_add(&a->menu, ITEM_HEADING, arcade ? "DIP switches" : "Jumpers and solder pads");
    for (int bit = 0; bit < 8; bit++) {
        item *it = add_row(a, ICON_NONE, (char[]){(char)('1' + bit), '\0'}, flip_switch, bit);
        it->kind = ITEM_BUTTON;
        it->columns = 8;
        it->value = chosen_switches(a) >> bit & 1;
        SET_TEXT(it->hint, "%s Most games read them at power-on.",
                 arcade ? "Price, lives and difficulty."
                        : "Some boards choose a menu or title by these.");
    }
    if (!arcade)
        return;
    add_command(a, ICON_NONE, "Coin in slot 1", ACTION_COIN_1);
    add_command(a, ICON_NONE, "Coin in slot 2", ACTION_COIN_2);
    add_command(a, ICON_NONE, "Service button", ACTION_SERVICE);
}

static void build_console(app *a)
{
    const game_settings *own = &a->session->settings;
    int device = (int)chosen_device(a);

    SET_TEXT(a->menu.subtitle, "These are kept for this game only");
    item *it = add_choice(a, "Plugged in", change_device, device, SDL_arraysize(DEVICES));
    SET_TEXT(it->detail, "%s", DEVICES[device].name);
    SET_TEXT(it->hint, "%s", DEVICES[device].hint);

    it = add_choice(a, "Region", change_region, own->region, SDL_arraysize(REGIONS));
    SET_TEXT(it->detail, "%s", REGIONS[own->region]);
    SET_TEXT(it->hint, "Now %s. A change applies when the game is opened again.",
             REGIONS[dc_game_info(a->session->console)->region]);
    it = add_row(a, ICON_NONE, "Open the game again", start_afresh, 0);
    SET_TEXT(it->hint, "Reads its file anew, and starts from power-on.");
    if (!has_disk(a))
        add_switches(a, dc_game_info(a->session->console)->system == DC_SYSTEM_VS);
}

const page CONSOLE_PAGE = {"Console", ICON_CHIP, .build = build_console, .offered = is_game};
