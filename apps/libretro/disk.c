#include "disk.h"

#include "input.h"

#include <stdio.h>

static dc_console *drive;
/* The side that goes in when the drive closes. While it is closed, the console knows best: a
 * state or an automatic change may have turned the disk over. */
static unsigned chosen_side;

static unsigned side_count(void)
{
    return drive ? (unsigned)dc_disk_sides(drive) : 0;
}

static bool is_ejected(void)
{
    return side_count() && dc_disk_side(drive) == DC_NO_DISK;
}

static unsigned current_side(void)
{
    return side_count() && !is_ejected() ? (unsigned)dc_disk_side(drive) : chosen_side;
}

static bool set_ejected(bool ejected)
{
    if (!side_count())
        return false;
    if (ejected != is_ejected()) {
        chosen_side = current_side();
        dc_insert_disk(drive,
                       ejected || chosen_side >= side_count() ? DC_NO_DISK : (int)chosen_side);
    }
    return true;
}

static bool choose_side(unsigned side)
{
    if (!is_ejected())
        return false;
    chosen_side = side;
    return true;
}

static bool label_side(unsigned side, char *label, size_t size)
{
    if (side >= side_count())
        return false;
    snprintf(label, size, "Disk %u side %c", side / 2 + 1, side % 2 ? 'B' : 'A');
    return true;
}

/* A game's sides all come from one file. */
static bool replace_image(unsigned index, const struct retro_game_info *image)
{
    (void)index;
    (void)image;
    return false;
}

static bool add_image(void)
{
    return false;
}

void disk_declare(void)
{
    static struct retro_disk_control_callback basic = {
        set_ejected, is_ejected, current_side, choose_side, side_count, replace_image, add_image};
    static struct retro_disk_control_ext_callback labelled = {
        set_ejected, is_ejected,    current_side, choose_side,
        side_count,  replace_image, add_image,    .get_image_label = label_side};

    unsigned version = 0;
    if (frontend.environment(RETRO_ENVIRONMENT_GET_DISK_CONTROL_INTERFACE_VERSION, &version) &&
        version >= 1)
        frontend.environment(RETRO_ENVIRONMENT_SET_DISK_CONTROL_EXT_INTERFACE, &labelled);
    else
        frontend.environment(RETRO_ENVIRONMENT_SET_DISK_CONTROL_INTERFACE, &basic);
}

void disk_attach(dc_console *console)
{
    drive = console;
    chosen_side = 0;
}

void disk_press(unsigned pressed)
{
    unsigned sides = pressed & (PAD(L) | PAD(R)) ? side_count() : 0;
    if (!sides)
        return;
    if (pressed & PAD(L))
        dc_insert_disk(drive, (int)((current_side() + 1) % sides));
    else
        set_ejected(!is_ejected());

    char label[32] = "Disk ejected";
    if (!is_ejected())
        label_side(current_side(), label, sizeof label);
    frontend_show("%s", label);
}
