/* Changing sides, by hand or automatically. */
#include "console/disk.h"

#include "boards/nintendo/fds.h"
#include "console/console.h"

/* A game that looks at the drive for so many frames, with no pause as long, is waiting. */
enum { PATIENCE = 30 };
enum { ANY = 0xFF, DISK_ID_POINTER = 0x00 };

int dc_disk_sides(const dc_console *c)
{
    return c->board.mapper == DC_MAPPER_FDS ? (int)dc_fds_box(&c->board).sides : 0;
}

int dc_disk_side(const dc_console *c)
{
    const dc_board *b = &c->board;
    return dc_disk_sides(c) ? dc_drive_side(dc_fds_drive(b), dc_fds_box(b)) : DC_NO_DISK;
}

void dc_insert_disk(dc_console *c, int side)
{
    int sides = dc_disk_sides(c);
    if (sides && side >= DC_NO_DISK && side < sides)
        dc_drive_change_side(dc_fds_drive(&c->board), side);
}

bool dc_disk_busy(const dc_console *c)
{
    return dc_disk_sides(c) && dc_drive_busy(dc_fds_drive(&c->board));
}

void dc_set_disk_auto_change(dc_console *c, bool enabled)
{
    c->disk_auto_change = enabled;
}

/* Either BIOS keeps a pointer to the ID that it was asked for. */
static bool is_wanted(const dc_console *c, int side)
{
    dc_disk_box box = dc_fds_box(&c->board);
    const uint8_t *track = box.tracks + side * box.track_size;
    size_t id = 0;
    while (id + 1 + DC_DISK_ID_OFFSET + DC_DISK_ID_SIZE < box.track_size && !track[id])
        id++;
    id += 1 + DC_DISK_ID_OFFSET;

    unsigned wanted = dc_peek(c, DISK_ID_POINTER) | dc_peek(c, DISK_ID_POINTER + 1) << 8;
    for (unsigned i = 0; i < DC_DISK_ID_SIZE; i++) {
        uint8_t byte = dc_peek(c, (uint16_t)(wanted + i));
        if (byte != ANY && byte != track[id + i])
            return false;
    }
    return true;
}

/* The BIOS has found the wrong ID and is about to try again. The sides are swapped under the head,
 * so that the game never hears of it. */
static void supply_wanted_side(dc_console *c, dc_disk_drive *drive)
{
    for (int side = 0; side < dc_disk_sides(c); side++) {
        if (is_wanted(c, side)) {
            drive->side = (uint8_t)side;
            return;
        }
    }
}

/* True once for each wait, since some games never stop looking. */
static bool is_waiting(dc_side_changer *changer, const dc_disk_drive *drive)
{
    if (drive->insert_wait)
        return false;
    if (drive->polled)
        changer->quiet_frames = 0;
    else if (changer->quiet_frames < PATIENCE)
        changer->quiet_frames++;
    if (changer->quiet_frames == PATIENCE)
        changer->polling_frames = 0;
    return drive->polled && changer->polling_frames < PATIENCE &&
           ++changer->polling_frames == PATIENCE;
}

void dc_disk_end_frame(dc_console *c)
{
    int sides = dc_disk_sides(c);
    if (!sides)
        return;
    dc_disk_drive *drive = dc_fds_drive(&c->board);
    if (c->disk_auto_change && sides > 1 && dc_disk_side(c) != DC_NO_DISK) {
        if (drive->refused)
            supply_wanted_side(c, drive);
        /* A game that waits has not said for what. If the next side is wrong, its ID will tell. */
        if (is_waiting(dc_fds_side_changer(&c->board), drive))
            dc_insert_disk(c, (dc_disk_side(c) + 1) % sides);
    }
    drive->refused = drive->polled = false;
}
