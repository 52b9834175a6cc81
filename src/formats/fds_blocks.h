/* The outside of a disk image. dc_walk_disk, in fds_blocks.c, finds the blocks inside. */
#ifndef DC_FDS_BLOCKS_H
#define DC_FDS_BLOCKS_H

#include "base/disk_media.h"

typedef struct {
    dc_bytes content;   /* without the header */
    int declared_sides; /* 0 without a header */
    bool has_crcs;      /* a .qd file */
} dc_disk_file;

bool dc_is_disk(dc_bytes image);
dc_disk_file dc_open_disk_file(dc_bytes image);

#endif
