/* What the player's hands can reach of the Disk System. `b` is a DC_MAPPER_FDS board. */
#ifndef DC_FDS_H
#define DC_FDS_H

#include "boards/board.h"
#include "chips/disk_drive.h"

/* The automatic side changer's memory, kept with the board so that states hold it. */
typedef struct {
    uint8_t polling_frames, quiet_frames;
} dc_side_changer;

dc_disk_drive *dc_fds_drive(const dc_board *b);
dc_disk_box dc_fds_box(const dc_board *b);
dc_side_changer *dc_fds_side_changer(const dc_board *b);

#endif
