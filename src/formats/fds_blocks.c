/* The sides and blocks of .fds and .qd images.
 *
 *   header   "FDS" $1A, the number of sides, zeros: 16 bytes, often left out
 *   side     block 1 (56 bytes), block 2 (2), then for each file block 3 (16) and block 4
 *            (1 + size), padded with zeros to 65,500 bytes. A .qd side has a CRC after each
 *            block and 65,536 bytes.
 *
 * Many images pad their sides wrongly or not at all, so sides are found by their content.
 * Source: NESdev Wiki, "FDS file format", "FDS disk format" and "QD". */
#include "formats/fds_blocks.h"

#include "formats/reader.h"

enum { HEADER_SIZE = 16, FDS_SIDE_SIZE = 65500, QD_SIDE_SIZE = 65536, CRC_SIZE = 2 };
enum { INFO_SIZE = 56, COUNT_SIZE = 2, FILE_HEADER_SIZE = 16, FILE_SIZE_OFFSET = 13 };

static const char header_magic[] = "FDS\x1A";
static const char side_magic[] = "\1*NINTENDO-HVC*";

typedef struct {
    dc_bytes content;
    size_t crc_size, side_size;
    dc_disk_block_function *visit;
    void *user;

    int side;
    size_t at;
    size_t padded_end; /* where this side ends if it has the usual size */
    size_t limit;      /* no block reaches past this */
} disk_walk;

bool dc_is_disk(dc_bytes image)
{
    return dc_starts_with(image, header_magic) || dc_starts_with(image, side_magic);
}

dc_disk_file dc_open_disk_file(dc_bytes image)
{
    dc_disk_file file = {.content = image};
    if (dc_starts_with(image, header_magic)) {
        size_t header = DC_MIN(image.size, HEADER_SIZE);
        file.content = (dc_bytes){image.data + header, image.size - header};
        file.declared_sides = header == HEADER_SIZE ? image.data[4] : 0;
    }
    /* Where a .qd file has block 2, an .fds file has block 3 or nothing. */
    file.has_crcs = file.content.size > INFO_SIZE + CRC_SIZE &&
                    file.content.data[INFO_SIZE + CRC_SIZE] == DC_BLOCK_FILE_COUNT;
    return file;
}

static bool side_starts_at(const disk_walk *walk, size_t at)
{
    return at < walk->content.size &&
           dc_starts_with((dc_bytes){walk->content.data + at, walk->content.size - at}, side_magic);
}

static bool block_starts_at(const disk_walk *walk, size_t at, dc_block_kind kind)
{
    return at < walk->limit && walk->content.data[at] == kind;
}

/* Steps over a block of `size` bytes. */
static dc_disk_block take_block(disk_walk *walk, size_t size, bool hidden)
{
    const uint8_t *data = walk->content.data + walk->at;
    size_t left = walk->limit - walk->at;
    dc_disk_block block = {.side = walk->side,
                           .kind = (dc_block_kind)data[0],
                           .bytes = {data, DC_MIN(size, left)},
                           .hidden = hidden};
    if (left < size) {
        block.missing = size - left;
        block.fault = "a block is cut short";
        block.damaged = !hidden;
    } else if (walk->crc_size && left >= size + CRC_SIZE &&
               dc_le16(data + size) != dc_disk_block_crc(data, size)) {
        block.fault = "a block has the wrong CRC";
    }
    walk->at += DC_MIN(size + walk->crc_size, left);
    return block;
}

/* Returns the block's bytes, or NULL when the next block is not of this kind or not whole. */
static const uint8_t *visit_block(disk_walk *walk, dc_block_kind kind, size_t size, bool hidden)
{
    if (!block_starts_at(walk, walk->at, kind))
        return NULL;
    bool unsigned_side = kind == DC_BLOCK_DISK_INFO && !side_starts_at(walk, walk->at);
    dc_disk_block block = take_block(walk, size, hidden);
    if (unsigned_side && !block.damaged) {
        block.fault = "the disk info block lacks its signature";
        block.damaged = true;
    }
    walk->visit(walk->user, &block);
    return block.missing ? NULL : block.bytes.data;
}

/* Past the file count, a stray 3 is not yet a file. */
static bool file_follows(const disk_walk *walk, bool hidden)
{
    size_t data = walk->at + FILE_HEADER_SIZE + walk->crc_size;
    return block_starts_at(walk, walk->at, DC_BLOCK_FILE_HEADER) &&
           (!hidden || block_starts_at(walk, data, DC_BLOCK_FILE_DATA));
}

static dc_disk_block damage(const char *fault)
{
    return (dc_disk_block){.fault = fault, .damaged = true};
}

/* Returns the start of a description of whatever follows these blocks. */
static dc_disk_block visit_known_blocks(disk_walk *walk)
{
    if (!block_starts_at(walk, walk->at, DC_BLOCK_DISK_INFO))
        return (dc_disk_block){.fault = "the side is not formatted"};
    visit_block(walk, DC_BLOCK_DISK_INFO, INFO_SIZE, false);
    const uint8_t *count = visit_block(walk, DC_BLOCK_FILE_COUNT, COUNT_SIZE, false);
    if (!count)
        return damage("the file count is missing");

    int files = 0;
    for (; file_follows(walk, files >= count[1]); files++) {
        bool hidden = files >= count[1];
        const uint8_t *header = visit_block(walk, DC_BLOCK_FILE_HEADER, FILE_HEADER_SIZE, hidden);
        if (!header || !block_starts_at(walk, walk->at, DC_BLOCK_FILE_DATA))
            return damage("a file's data block is missing");
        visit_block(walk, DC_BLOCK_FILE_DATA, 1U + dc_le16(header + FILE_SIZE_OFFSET), hidden);
    }
    /* Disks that bypass the licence check do this on purpose, to keep the BIOS searching. */
    if (files < count[1])
        return (dc_disk_block){.fault = "the side counts more files than it holds"};
    return (dc_disk_block){0};
}

static size_t without_padding(const disk_walk *walk, size_t end)
{
    while (end > walk->at && !walk->content.data[end - 1])
        end--;
    return end;
}

static size_t find_next_side(const disk_walk *walk)
{
    size_t next = walk->at;
    size_t last = DC_MIN(DC_MAX(next, walk->padded_end) + walk->side_size, walk->content.size);
    while (next < last && !side_starts_at(walk, next))
        next++;
    if (walk->at > walk->padded_end)
        return next;
    /* An unformatted side has no signature, but it takes its room. */
    if (next >= walk->padded_end + walk->side_size)
        return walk->padded_end;
    /* A signature amid the leftovers of a well padded side is a leftover too. */
    bool well_padded = walk->limit == walk->padded_end;
    return well_padded && without_padding(walk, next) > walk->at ? walk->padded_end : next;
}

static void visit_side(disk_walk *walk)
{
    walk->padded_end = walk->at + walk->side_size;
    walk->limit = side_starts_at(walk, walk->padded_end) ? walk->padded_end : walk->content.size;
    dc_disk_block rest = visit_known_blocks(walk);
    size_t next = find_next_side(walk);
    rest.side = walk->side;
    rest.bytes = (dc_bytes){walk->content.data + walk->at, without_padding(walk, next) - walk->at};
    if (rest.bytes.size || rest.fault)
        walk->visit(walk->user, &rest);
    walk->at = next;
    walk->side++;
}

bool dc_walk_disk(dc_bytes image, dc_disk_block_function *visit, void *user, dc_error *error)
{
    if (!dc_is_disk(image))
        return dc_fail(error, DC_ERROR_FORMAT, "not a disk image");
    dc_disk_file file = dc_open_disk_file(image);
    disk_walk walk = {.content = file.content,
                      .crc_size = file.has_crcs ? CRC_SIZE : 0,
                      .side_size = file.has_crcs ? QD_SIDE_SIZE : FDS_SIDE_SIZE,
                      .visit = visit,
                      .user = user};
    while (walk.at < walk.content.size)
        visit_side(&walk);
    return true;
}
