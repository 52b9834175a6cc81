/* Lays a disk image out as tracks, with the gaps, marks and CRCs that the file leaves out. */
#include <stdlib.h>
#include <string.h>

#include "formats/fds_blocks.h"
#include "formats/reader.h"

enum {
    USUAL_TRACK_SIZE = 0x14000, /* 6.8 seconds */
    TRACK_SIZE_STEP = 0x1000,   /* a longer track has at least this much room to spare */
    MARK_AND_CRC = 3
};

/* The walk is made twice: to measure, and then with `media` to fill. */
typedef struct {
    dc_disk_media *media;
    dc_info *info;
    size_t sides, position, longest;
    bool formatted;
    const char *last_fault;
} disk_layout;

static void record_block(uint8_t *track, const dc_disk_block *block, size_t size)
{
    *track++ = DC_DISK_MARK;
    memcpy(track, block->bytes.data, block->bytes.size);
    uint16_t crc = dc_disk_block_crc(track, size);
    track[size] = (uint8_t)crc;
    track[size + 1] = (uint8_t)(crc >> 8);
}

static void note_fault(disk_layout *layout, const dc_disk_block *block)
{
    bool harmless = block->kind == DC_BLOCK_OTHER && !block->damaged;
    if (!block->fault || harmless || block->fault == layout->last_fault)
        return;
    layout->last_fault = block->fault;
    dc_note_repair(layout->info, "side %d%c: %s", block->side / 2 + 1, 'A' + block->side % 2,
                   block->fault);
}

static void lay_block(void *user, const dc_disk_block *block)
{
    disk_layout *layout = user;
    if ((size_t)block->side == layout->sides) {
        layout->sides++;
        layout->position = DC_DISK_LEAD_IN;
    }
    /* The end that a short image lacks is taken for trimmed zeros. */
    size_t size = block->bytes.size + block->missing;
    dc_disk_media *media = layout->media;
    if (media) {
        note_fault(layout, block);
        if (size)
            record_block(media->tracks + block->side * media->track_size + layout->position, block,
                         size);
    }
    layout->position += size + MARK_AND_CRC + DC_DISK_GAP;
    layout->longest = DC_MAX(layout->longest, layout->position);
    layout->formatted |= block->kind == DC_BLOCK_FILE_COUNT && !block->missing;
}

static bool check_layout(const disk_layout *layout, size_t track_size, dc_error *error)
{
    if (!layout->formatted)
        return dc_fail(error, DC_ERROR_DAMAGED,
                       "the disk image has no side with a disk info block and a file count");
    if (layout->sides > DC_DISK_MAX_SIDES)
        return dc_fail(error, DC_ERROR_UNSUPPORTED, "the disk image has more than %d sides",
                       DC_DISK_MAX_SIDES);
    if (track_size > DC_DISK_MAX_TRACK)
        return dc_fail(error, DC_ERROR_DAMAGED, "a side holds far more than fits on a disk");
    return true;
}

static void describe(dc_bytes image, size_t sides, dc_cartridge *cartridge)
{
    dc_disk_file file = dc_open_disk_file(image);
    dc_info *info = &cartridge->info;
    info->format = file.has_crcs ? DC_FORMAT_QD : DC_FORMAT_FDS;
    info->mapper = DC_MAPPER_FDS;
    info->prg_ram_size = 32 * DC_KIB;
    info->chr_ram_size = 8 * DC_KIB;
    info->crc32 = dc_crc32(0, file.content.data, file.content.size);
    cartridge->exact_sizes = true;
    if (file.declared_sides && (size_t)file.declared_sides != sides)
        dc_note_repair(info, "the header counts %d sides, but the file holds %d",
                       file.declared_sides, (int)sides);
}

static bool read_disk(dc_bytes image, dc_cartridge *cartridge, dc_error *error)
{
    disk_layout measured = {0};
    dc_walk_disk(image, lay_block, &measured, NULL);
    size_t needed = (measured.longest / TRACK_SIZE_STEP + 2) * TRACK_SIZE_STEP;
    size_t track_size = DC_MAX(needed, USUAL_TRACK_SIZE);
    if (!check_layout(&measured, track_size, error))
        return false;

    dc_disk_media *media = calloc(1, sizeof *media + measured.sides * track_size);
    if (!media)
        return dc_fail(error, DC_ERROR_MEMORY, "out of memory");
    media->sides = measured.sides;
    media->track_size = track_size;
    cartridge->extension = cartridge->storage = media;
    describe(image, media->sides, cartridge);
    disk_layout layout = {.media = media, .info = &cartridge->info};
    return dc_walk_disk(image, lay_block, &layout, error);
}

const dc_reader dc_reader_fds = {dc_is_disk, read_disk};
